CREATE TABLE users (
    name     text COLLATE "C" PRIMARY KEY,
    -- Orders belong to this and not to the name, so that a new user with an old name does not inherit them.
    account  text NOT NULL UNIQUE,
    password text NOT NULL,  -- an Argon2 hash
    roles    text NOT NULL
);

CREATE TABLE orders (
    id        text PRIMARY KEY,
    account   text NOT NULL,
    user_name text NOT NULL,
    state     text NOT NULL,
    created   text COLLATE "C" NOT NULL,
    details   text NOT NULL,  -- JSON: the request, its prices and its problems
    document  bytea NOT NULL   -- the request as its protocol encoded it
);
CREATE INDEX orders_by_state ON orders (state, created);

CREATE TABLE order_events (
    order_id text NOT NULL REFERENCES orders,
    number   integer NOT NULL,
    at       text NOT NULL,
    actor    text NOT NULL,
    state    text NOT NULL,
    note     text NOT NULL,
    PRIMARY KEY (order_id, number)
);

-- One for each request that changed an order.
CREATE TABLE tasks (
    reference   text PRIMARY KEY,
    account     text NOT NULL,
    order_id    text NOT NULL REFERENCES orders,
    action      text NOT NULL,
    created     text COLLATE "C" NOT NULL,
    service     text NOT NULL,
    name        text COLLATE "C",
    description text NOT NULL,
    digest      text NOT NULL,
    document    bytea NOT NULL,
    UNIQUE (account, service, action, name)
);

CREATE TABLE outbox (
    id        text PRIMARY KEY,
    recipient text NOT NULL,
    subject   text NOT NULL,
    body      text NOT NULL,
    created   text COLLATE "C" NOT NULL,
    due       double precision,  -- seconds since 1970; NULL once it has been given up
    attempts  integer NOT NULL DEFAULT 0,
    failure   text NOT NULL DEFAULT ''
);
