-- Each link in a web page that has led to a file of records.
CREATE TABLE harvested_links (
    database      TEXT NOT NULL,
    source        TEXT NOT NULL,
    address       TEXT NOT NULL,  -- how the addresses of the file's records start
    url           TEXT NOT NULL,  -- without its secrets
    digest        TEXT NOT NULL,  -- of the file, when it was last fetched
    page          TEXT NOT NULL,  -- a digest of the page's URL
    outline       TEXT NOT NULL,  -- a digest of the page's title, and of whether it came to its end
    siblings      INTEGER NOT NULL,  -- how many of the page's links led to records
    last          TEXT NOT NULL,  -- the address of the last file in the same part of the page
    seen          INTEGER NOT NULL,  -- the last attempt that met it
    PRIMARY KEY (database, source, address)
) WITHOUT ROWID;
CREATE INDEX harvested_links_by_digest ON harvested_links (database, source, digest, seen);
