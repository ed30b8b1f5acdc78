-- Harvests that are waiting to run, once or at an interval.
CREATE TABLE harvests (
    id       text PRIMARY KEY,
    database text NOT NULL,
    source   text NOT NULL,
    account  text NOT NULL,  -- who asked for it
    seconds  double precision,           -- the interval; NULL to run once
    handlers text NOT NULL,  -- a JSON list of where to send the outcome
    due      double precision NOT NULL,  -- seconds since 1970; while it runs, when its runner's claim ends
    outcome  text NOT NULL DEFAULT '',
    UNIQUE (database, source)
);
