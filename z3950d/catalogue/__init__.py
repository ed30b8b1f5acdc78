"""The one narrow interface under every door, and the catalogues that implement it."""
