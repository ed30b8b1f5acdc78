"""A catalogue whose records are on other servers."""
