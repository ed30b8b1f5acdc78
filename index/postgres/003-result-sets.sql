-- SRU result sets, which any server process must be able to answer for.
CREATE TABLE result_sets (
    id       text PRIMARY KEY,
    database text NOT NULL,
    lifetime integer NOT NULL,
    expires  double precision NOT NULL,
    size     integer NOT NULL,
    members  bytea NOT NULL  -- identifiers in order, each ended by a NUL, compressed with Zstandard
);
