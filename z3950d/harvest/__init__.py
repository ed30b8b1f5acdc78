"""Copying records from other servers into a database."""
