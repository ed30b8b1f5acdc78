"""The geocat.ch Catalog Gateway Protocol 1.0."""
