"""Bytes to Record and back: one module for each format, and the tables that list them."""
