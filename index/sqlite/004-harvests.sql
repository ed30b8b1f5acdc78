-- Harvests that are waiting to run, once or at an interval.
CREATE TABLE harvests (
    id       TEXT PRIMARY KEY,
    database TEXT NOT NULL,
    source   TEXT NOT NULL,
    account  TEXT NOT NULL,  -- who asked for it
    seconds  REAL,           -- the interval; NULL to run once
    handlers TEXT NOT NULL,  -- a JSON list of where to send the outcome
    due      REAL NOT NULL,  -- seconds since 1970; while it runs, when its runner's claim ends
    outcome  TEXT NOT NULL DEFAULT '',
    UNIQUE (database, source)
);
