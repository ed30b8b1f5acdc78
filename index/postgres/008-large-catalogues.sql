-- A load of a few files asks about each by its place.
CREATE INDEX records_by_place ON records (database, left(place COLLATE "C", 400));

-- The box round all a record's boxes. Being beside the lexemes, it lets one search use both indexes.
ALTER TABLE entries ADD COLUMN envelope box;
CREATE INDEX entries_by_envelope ON entries USING gist (envelope);

-- A 64-bit code for each of a record's values in the usual facets, so that one short row has all that is counted.
CREATE TABLE facets (
    record   integer PRIMARY KEY,
    database smallint NOT NULL,
    codes    bytea NOT NULL
);
ALTER TABLE facets ALTER codes SET STORAGE MAIN;
