"""Benchmarks, each run beside a peer. docs/performance.md has the commands and the figures."""
