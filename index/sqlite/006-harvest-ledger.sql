-- Each source that has been harvested into a database.
CREATE TABLE harvest_sources (
    database      TEXT NOT NULL,  -- the name with its case folded
    source        TEXT NOT NULL,  -- a digest of the URL and the query
    shown         TEXT NOT NULL,  -- the URL without its secrets, and the query
    attempt       INTEGER NOT NULL,  -- counts the harvests that have begun
    state         TEXT NOT NULL,  -- JSON: where an unfinished harvest goes on, and from when changes are wanted
    ended         REAL NOT NULL,  -- seconds since 1970
    outcome       TEXT NOT NULL,
    claimed       REAL NOT NULL,  -- until when no server starts it
    PRIMARY KEY (database, source)
) WITHOUT ROWID;

-- Each record that a source has given.
CREATE TABLE harvested_records (
    database      TEXT NOT NULL,
    source        TEXT NOT NULL,
    id            TEXT NOT NULL,
    address       TEXT NOT NULL,  -- a digest of what the source knows it by
    seen          INTEGER NOT NULL,  -- the last attempt that met it, or -1 if the source has said that it is deleted
    PRIMARY KEY (database, id, source)
) WITHOUT ROWID;
CREATE INDEX harvested_by_address ON harvested_records (database, address, source);

-- Each file on the web that has been harvested whole.
CREATE TABLE harvested_files (
    database      TEXT NOT NULL,
    source        TEXT NOT NULL,
    address       TEXT NOT NULL,  -- how its records' addresses start
    version       TEXT NOT NULL,  -- JSON: the headers that ask for it only if it has changed
    records       INTEGER NOT NULL,
    seen          INTEGER NOT NULL,
    PRIMARY KEY (database, source, address)
) WITHOUT ROWID;
