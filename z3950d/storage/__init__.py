"""Where records are kept: a data folder or PostgreSQL, and copying between the two."""
