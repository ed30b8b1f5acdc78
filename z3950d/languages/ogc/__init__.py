"""The OGC catalogue languages: Filter, and the text language of OGC 07-006r1 clause 6.2.2."""
