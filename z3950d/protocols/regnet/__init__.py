"""The door for the Regnet SearchService."""
