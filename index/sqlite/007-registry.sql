-- The ebRIM objects that have been published. Records are not among them.
CREATE TABLE registry_objects (
    database TEXT NOT NULL,  -- the name with its case folded
    id       TEXT NOT NULL,
    kind     TEXT NOT NULL,
    owner    TEXT NOT NULL,  -- an account
    packed   TEXT NOT NULL,  -- JSON
    PRIMARY KEY (database, id)
);
CREATE INDEX registry_objects_by_kind ON registry_objects (database, kind, id);

CREATE TABLE registry_contents (
    database TEXT NOT NULL,
    id       TEXT NOT NULL,
    content  BLOB NOT NULL,
    PRIMARY KEY (database, id)
);

-- Each value by which an object can be found. It follows from registry_objects.
CREATE TABLE registry_values (
    database TEXT NOT NULL,
    id       TEXT NOT NULL,
    path     TEXT NOT NULL,
    number   INTEGER NOT NULL,  -- its place among the values at that path
    kind     TEXT NOT NULL,
    start    TEXT NOT NULL,  -- as much of the value as an index can hold
    whole    TEXT,  -- NULL if that is all of it
    folded   TEXT,  -- without case and accents; NULL for an attribute or a place
    PRIMARY KEY (database, id, path, number)
) WITHOUT ROWID;
CREATE INDEX registry_values_by_start ON registry_values (database, path, start, kind);

-- For a harvest that the registry was asked for: the kind of object that it makes.
ALTER TABLE harvests ADD COLUMN object_kind TEXT NOT NULL DEFAULT '';
