"""Loading: files go in, and records that are ready for a store come out."""
