"""CQL2 (OGC 21-065r2). Its text is parsed into its JSON, and one translator turns that into the query tree."""
