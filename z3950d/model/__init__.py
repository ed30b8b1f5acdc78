"""Records, queries and errors: the terms in which every other package speaks."""
