-- Where each record came from and when its content last changed. The row stays when the record is deleted.
CREATE TABLE provenance (
    database    TEXT NOT NULL,     -- the name with its case folded
    id          TEXT NOT NULL,
    channel     TEXT NOT NULL,     -- file, harvest, csw, direct or unknown
    source      TEXT NOT NULL,     -- the file, the harvest's URL, or the user
    changed     REAL NOT NULL,     -- seconds since 1970
    deleted     INTEGER NOT NULL,
    -- The file, and its version, that a change by another channel has set aside.
    file_place  TEXT,
    file_digest BLOB,
    PRIMARY KEY (database, id)
) WITHOUT ROWID;
CREATE INDEX provenance_set_aside ON provenance (database, file_place) WHERE file_place IS NOT NULL;

-- Format 4 knows only when a database last changed, and none of its records can have changed later than that.
INSERT INTO provenance
SELECT database, id, CASE place WHEN '' THEN 'unknown' ELSE 'file' END, place, changed, 0, NULL, NULL
FROM records JOIN databases ON key = database;

-- The databases that were last served as private, by their names with the case folded.
CREATE TABLE private_databases (key TEXT PRIMARY KEY) WITHOUT ROWID;
