CREATE TABLE users (
    name     TEXT PRIMARY KEY,
    -- Orders belong to this and not to the name, so that a new user with an old name does not inherit them.
    account  TEXT NOT NULL UNIQUE,
    password TEXT NOT NULL,  -- an Argon2 hash
    roles    TEXT NOT NULL
);

CREATE TABLE orders (
    id        TEXT PRIMARY KEY,
    account   TEXT NOT NULL,
    user_name TEXT NOT NULL,
    state     TEXT NOT NULL,
    created   TEXT NOT NULL,
    details   TEXT NOT NULL,  -- JSON: the request, its prices and its problems
    document  BLOB NOT NULL   -- the request as its protocol encoded it
);
CREATE INDEX orders_by_state ON orders (state, created);

CREATE TABLE order_events (
    order_id TEXT NOT NULL REFERENCES orders,
    number   INTEGER NOT NULL,
    at       TEXT NOT NULL,
    actor    TEXT NOT NULL,
    state    TEXT NOT NULL,
    note     TEXT NOT NULL,
    PRIMARY KEY (order_id, number)
);

-- One for each request that changed an order.
CREATE TABLE tasks (
    reference   TEXT PRIMARY KEY,
    account     TEXT NOT NULL,
    order_id    TEXT NOT NULL REFERENCES orders,
    action      TEXT NOT NULL,
    created     TEXT NOT NULL,
    service     TEXT NOT NULL,
    name        TEXT,
    description TEXT NOT NULL,
    digest      TEXT NOT NULL,
    document    BLOB NOT NULL,
    UNIQUE (account, service, action, name)
);

CREATE TABLE outbox (
    id        TEXT PRIMARY KEY,
    recipient TEXT NOT NULL,
    subject   TEXT NOT NULL,
    body      TEXT NOT NULL,
    created   TEXT NOT NULL,
    due       REAL,  -- seconds since 1970; NULL once it has been given up
    attempts  INTEGER NOT NULL DEFAULT 0,
    failure   TEXT NOT NULL DEFAULT ''
);
