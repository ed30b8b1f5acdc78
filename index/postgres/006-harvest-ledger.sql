-- Each source that has been harvested into a database.
CREATE TABLE harvest_sources (
    database      text COLLATE "C" NOT NULL,  -- the name with its case folded
    source        text COLLATE "C" NOT NULL,  -- a digest of the URL and the query
    shown         text NOT NULL,  -- the URL without its secrets, and the query
    attempt       integer NOT NULL,  -- counts the harvests that have begun
    state         text NOT NULL,  -- JSON: where an unfinished harvest goes on, and from when changes are wanted
    ended         double precision NOT NULL,  -- seconds since 1970
    outcome       text NOT NULL,
    claimed       double precision NOT NULL,  -- until when no server starts it
    PRIMARY KEY (database, source)
);

-- Each record that a source has given.
CREATE TABLE harvested_records (
    database      text COLLATE "C" NOT NULL,
    source        text COLLATE "C" NOT NULL,
    id            text COLLATE "C" NOT NULL,
    address       text COLLATE "C" NOT NULL,  -- a digest of what the source knows it by
    seen          integer NOT NULL,  -- the last attempt that met it, or -1 if the source has said that it is deleted
    PRIMARY KEY (database, id, source)
);
CREATE INDEX harvested_by_address ON harvested_records (database, address, source);

-- Each file on the web that has been harvested whole.
CREATE TABLE harvested_files (
    database      text COLLATE "C" NOT NULL,
    source        text COLLATE "C" NOT NULL,
    address       text COLLATE "C" NOT NULL,  -- how its records' addresses start
    version       text NOT NULL,  -- JSON: the headers that ask for it only if it has changed
    records       integer NOT NULL,
    seen          integer NOT NULL,
    PRIMARY KEY (database, source, address)
);
