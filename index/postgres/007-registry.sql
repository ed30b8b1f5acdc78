-- The ebRIM objects that have been published. Records are not among them.
CREATE TABLE registry_objects (
    database text COLLATE "C" NOT NULL,  -- the name with its case folded
    id       text COLLATE "C" NOT NULL,
    kind     text COLLATE "C" NOT NULL,
    owner    text NOT NULL,  -- an account
    packed   text NOT NULL,  -- JSON
    PRIMARY KEY (database, id)
);
CREATE INDEX registry_objects_by_kind ON registry_objects (database, kind, id);

CREATE TABLE registry_contents (
    database text COLLATE "C" NOT NULL,
    id       text COLLATE "C" NOT NULL,
    content  bytea NOT NULL,
    PRIMARY KEY (database, id)
);

-- Each value by which an object can be found. It follows from registry_objects.
CREATE TABLE registry_values (
    database text COLLATE "C" NOT NULL,
    id       text COLLATE "C" NOT NULL,
    path     text COLLATE "C" NOT NULL,
    number   integer NOT NULL,  -- its place among the values at that path
    kind     text COLLATE "C" NOT NULL,
    start    text COLLATE "C" NOT NULL,  -- as much of the value as an index can hold
    whole    text,  -- NULL if that is all of it
    folded   text,  -- without case and accents; NULL for an attribute or a place
    PRIMARY KEY (database, id, path, number)
);
CREATE INDEX registry_values_by_start ON registry_values (database, path, start, kind) INCLUDE (id);

-- For a harvest that the registry was asked for: the kind of object that it makes.
ALTER TABLE harvests ADD COLUMN object_kind text NOT NULL DEFAULT '';
