"""Ordering: its rules, states and records, with no protocol in them."""
