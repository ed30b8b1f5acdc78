"""Encodings and envelopes that the doors and the gateway share."""
