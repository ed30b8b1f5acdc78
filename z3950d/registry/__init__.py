"""The ebRIM registry of OGC 04-017r1: objects that are published, and the records seen as objects beside them."""
