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

-- With no statistics, SQLite takes `database = ?` to pick out ten rows, and so reads the whole of a database's values
-- where an index would give one. These fixed figures describe a large registry, and suit a small one too.
ANALYZE sqlite_master;
INSERT INTO sqlite_stat1 VALUES
    ('registry_objects', 'sqlite_autoindex_registry_objects_1', '100000 100000 1'),
    ('registry_objects', 'registry_objects_by_kind', '100000 100000 10000 1'),
    ('registry_values', 'registry_values', '1000000 1000000 10 1 1'),
    ('registry_values', 'registry_values_by_start', '1000000 1000000 20000 5 5');
ANALYZE sqlite_master;

-- For a harvest that the registry was asked for: the kind of object that it makes.
ALTER TABLE harvests ADD COLUMN object_kind TEXT NOT NULL DEFAULT '';
