"""Searching as people do, on top of any catalogue: a forgiving search box, suggestions and similar records."""
