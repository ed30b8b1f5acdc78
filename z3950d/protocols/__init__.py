"""The protocols: a package for each, the registry that lists them, and what they share."""
