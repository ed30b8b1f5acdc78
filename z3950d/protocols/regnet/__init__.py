"""The Regnet SearchService."""
