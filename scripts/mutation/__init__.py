"""A mutation run: how many one-line bugs the tests catch. CONTRIBUTING.md says how to use it."""
