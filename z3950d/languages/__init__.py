"""The query languages, each turned into the one query tree."""
