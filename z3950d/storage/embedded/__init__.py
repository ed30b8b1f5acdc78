"""The default catalogue: a SQLite store in a folder, with a derived index beside it."""
