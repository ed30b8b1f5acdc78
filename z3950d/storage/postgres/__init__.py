"""The catalogue in PostgreSQL with PostGIS, for several servers at once."""
