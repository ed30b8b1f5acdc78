-- SRU result sets, which any server process must be able to answer for.
CREATE TABLE result_sets (
    id       TEXT PRIMARY KEY,
    database TEXT NOT NULL,
    lifetime INTEGER NOT NULL,
    expires  REAL NOT NULL,
    size     INTEGER NOT NULL,
    members  BLOB NOT NULL  -- identifiers in order, each ended by a NUL, compressed with Zstandard
);
