CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value NOT NULL
) WITHOUT ROWID;

CREATE TABLE databases (
    key     TEXT PRIMARY KEY,           -- the name with its case folded
    name    TEXT NOT NULL,
    changed REAL NOT NULL,              -- seconds since 1970
    version INTEGER NOT NULL DEFAULT 0  -- goes up with every commit that a reader must notice
) WITHOUT ROWID;

-- The index is a set of segments: folders that are written once and never changed. A segment is part of
-- the index from the commit that lists it here, which is the commit that stores its records.
CREATE TABLE segments (
    number   INTEGER PRIMARY KEY AUTOINCREMENT,
    database TEXT NOT NULL REFERENCES databases,
    folder   TEXT NOT NULL UNIQUE,
    engine   TEXT NOT NULL,
    layout   TEXT NOT NULL,             -- a segment in another layout is rebuilt
    checksum INTEGER NOT NULL,
    rows     INTEGER NOT NULL,
    live     INTEGER NOT NULL DEFAULT 0,  -- how many of the rows are still current records
    size     INTEGER NOT NULL DEFAULT 0   -- and their size as loaded
);

CREATE TABLE records (
    database TEXT NOT NULL REFERENCES databases,
    id       TEXT NOT NULL,
    segment  INTEGER NOT NULL,
    row      INTEGER NOT NULL,
    place    TEXT NOT NULL,             -- where it was loaded from
    stamp    TEXT NOT NULL,
    digest   BLOB NOT NULL,
    size     INTEGER NOT NULL,
    format   TEXT NOT NULL,
    clean    INTEGER NOT NULL,
    parsed   BLOB NOT NULL,             -- JSON, compressed with Zstandard
    original BLOB NOT NULL,             -- the bytes as loaded, compressed with Zstandard
    UNIQUE (database, id)
);
CREATE INDEX records_by_segment ON records (segment, row);
CREATE INDEX records_by_place ON records (database, place, id, stamp, digest);

CREATE TRIGGER record_added AFTER INSERT ON records BEGIN
    UPDATE segments SET live = live + 1, size = size + new.size WHERE number = new.segment;
END;
CREATE TRIGGER record_removed AFTER DELETE ON records BEGIN
    UPDATE segments SET live = live - 1, size = size - old.size WHERE number = old.segment;
END;
