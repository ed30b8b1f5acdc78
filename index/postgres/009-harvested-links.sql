-- Each link in a web page that has led to a file of records.
CREATE TABLE harvested_links (
    database      text COLLATE "C" NOT NULL,
    source        text COLLATE "C" NOT NULL,
    address       text COLLATE "C" NOT NULL,  -- how the addresses of the file's records start
    url           text NOT NULL,  -- without its secrets
    digest        text COLLATE "C" NOT NULL,  -- of the file, when it was last fetched
    page          text NOT NULL,  -- a digest of the page's URL
    outline       text NOT NULL,  -- a digest of the page's title, and of whether it came to its end
    siblings      integer NOT NULL,  -- how many of the page's links led to records
    last          text NOT NULL,  -- the address of the last file in the same part of the page
    seen          integer NOT NULL,  -- the last attempt that met it
    PRIMARY KEY (database, source, address)
);
CREATE INDEX harvested_links_by_digest ON harvested_links (database, source, digest, seen);
