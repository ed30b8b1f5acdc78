"""The one narrow interface under every protocol, and the catalogues that implement it."""
