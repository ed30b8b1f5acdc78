"""The CSW 2.0.2 service: OGC 07-006r1 clause 10."""
