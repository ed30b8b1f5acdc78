"""Asking other servers: the client side of Z39.50, SRU and CSW."""
