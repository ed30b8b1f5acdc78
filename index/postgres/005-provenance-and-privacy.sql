-- Where each record came from and when its content last changed. The row stays when the record is deleted.
CREATE TABLE provenance (
    database    text COLLATE "C" NOT NULL,  -- the name with its case folded
    id          text COLLATE "C" NOT NULL,
    channel     text NOT NULL,              -- file, harvest, csw, direct or unknown
    source      text NOT NULL,              -- the file, the harvest's URL, or the user
    changed     double precision NOT NULL,  -- seconds since 1970
    deleted     smallint NOT NULL,
    -- The file, and its version, that a change by another channel has set aside.
    file_place  text,
    file_digest bytea,
    PRIMARY KEY (database, id)
);
CREATE INDEX provenance_set_aside ON provenance (database) WHERE file_place IS NOT NULL;

-- Format 4 knows only when a database last changed, and none of its records can have changed later than that.
INSERT INTO provenance
SELECT key, id, CASE place WHEN '' THEN 'unknown' ELSE 'file' END, place, changed, 0, NULL, NULL
FROM records JOIN databases ON databases.number = database;

-- The databases that were last served as private, by their names with the case folded.
CREATE TABLE private_databases (key text COLLATE "C" PRIMARY KEY);
