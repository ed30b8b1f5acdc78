CREATE EXTENSION IF NOT EXISTS postgis;
CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TABLE settings (
    name  text PRIMARY KEY,
    value text NOT NULL
);

CREATE TABLE databases (
    number  smallint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key     text COLLATE "C" NOT NULL UNIQUE,  -- the name with its case folded
    name    text NOT NULL,
    changed double precision NOT NULL,         -- seconds since 1970
    records bigint NOT NULL DEFAULT 0
);

CREATE TABLE records (
    number   serial PRIMARY KEY,  -- kept when the record is replaced
    database smallint NOT NULL,
    id       text COLLATE "C" NOT NULL,
    place    text NOT NULL,       -- where it was loaded from
    stamp    text NOT NULL,
    digest   bytea NOT NULL,
    size     integer NOT NULL,
    format   text NOT NULL,
    clean    boolean NOT NULL,
    parsed   bytea NOT NULL,      -- JSON, compressed with Zstandard
    original bytea NOT NULL,      -- the bytes as loaded, compressed with Zstandard
    UNIQUE (database, id)
);
ALTER TABLE records ALTER parsed SET STORAGE EXTERNAL, ALTER original SET STORAGE EXTERNAL;

-- The tables below are the index. `z3950d reindex` makes them again from the records.

-- A tsvector holds at most 1 MB and 16,383 positions, which long records pass. So each word of each field, and
-- in a long record each pair of neighbours, is a 64-bit hash in `lexemes`. Other phrases are checked in `texts`.
CREATE TABLE entries (
    record   integer PRIMARY KEY,
    database smallint NOT NULL,
    id       text COLLATE "C" NOT NULL,
    title    text COLLATE "C" NOT NULL,  -- the start of its tokens, for ranking
    edges    bytea NOT NULL,             -- the boxes, for ranking
    lexemes  bigint[] NOT NULL
) WITH (toast_tuple_target = 512);
ALTER TABLE entries ALTER lexemes SET STORAGE EXTERNAL, ALTER lexemes SET STATISTICS 0,
    ALTER id SET STORAGE PLAIN, ALTER title SET STORAGE PLAIN, ALTER edges SET STORAGE MAIN;
CREATE INDEX entries_by_lexeme ON entries USING gin (lexemes) WITH (gin_pending_list_limit = 262144);

CREATE TABLE texts (
    record  integer PRIMARY KEY,
    fields  text[] NOT NULL,
    tokens  text COLLATE "C" NOT NULL,  -- a line for each of `fields`
    written bytea NOT NULL              -- the values as written, compressed with Zstandard
);
ALTER TABLE texts ALTER written SET STORAGE EXTERNAL;

-- Every word that has been seen, for masks and for scan.
CREATE TABLE lexicon (
    lexeme bigint PRIMARY KEY,
    field  text COLLATE "C" NOT NULL,
    word   text COLLATE "C" NOT NULL
);
CREATE INDEX lexicon_in_order ON lexicon (field, left(word, 200));
CREATE INDEX lexicon_by_trigram ON lexicon USING gin (word gin_trgm_ops);

CREATE TABLE listed (
    record   integer NOT NULL,
    field    text COLLATE "C" NOT NULL,
    position integer NOT NULL,
    key      text COLLATE "C" NOT NULL,
    value    text COLLATE "C" NOT NULL
);
CREATE INDEX listed_by_record ON listed (record, field);
CREATE INDEX listed_in_order ON listed (field, left(key, 200));

CREATE TABLE boxes (
    record   integer NOT NULL,
    position integer NOT NULL,
    west     double precision NOT NULL,  -- greater than east where the box crosses 180°
    south    double precision NOT NULL,
    east     double precision NOT NULL,
    north    double precision NOT NULL,
    -- The envelope of a line is a point or a line where the box has no area.
    shape    geometry NOT NULL GENERATED ALWAYS AS (
        CASE WHEN west <= east THEN ST_Envelope(ST_MakeLine(ST_Point(west, south), ST_Point(east, north)))
        ELSE ST_Union(
            ST_Envelope(ST_MakeLine(ST_Point(west, south), ST_Point(180, north))),
            ST_Envelope(ST_MakeLine(ST_Point(-180, south), ST_Point(east, north)))
        ) END
    ) STORED
);
CREATE INDEX boxes_by_record ON boxes (record);
CREATE INDEX boxes_by_shape ON boxes USING gist (shape);

-- Periods, whose days are numbers YYYYMMDD, and plain numbers, for which first and last are the same.
CREATE TABLE spans (
    record   integer NOT NULL,
    field    text COLLATE "C" NOT NULL,
    position integer NOT NULL,
    first    double precision NOT NULL,
    last     double precision NOT NULL
);
CREATE INDEX spans_by_record ON spans (record, field);
CREATE INDEX spans_in_order ON spans (field, first, last, record);
