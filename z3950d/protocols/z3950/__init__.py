"""The Z39.50 target: the association, and one module for each service."""
