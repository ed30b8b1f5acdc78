"""NGDF Discovery Metadata."""
