"""The door for the geocat.ch Catalog Gateway Protocol 1.0."""
