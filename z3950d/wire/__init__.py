"""Encodings and envelopes that the protocols and the gateway share."""
