"""A geospatial metadata catalogue server."""

__version__ = "0.2.0"
