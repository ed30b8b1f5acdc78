-- With no statistics, SQLite takes `database = ?` to pick out ten rows, and so reads the whole of a database's values
-- where an index would give one. These fixed figures describe a large registry, and suit a small one too.
ANALYZE sqlite_master;
INSERT INTO sqlite_stat1 VALUES
    ('registry_objects', 'sqlite_autoindex_registry_objects_1', '100000 100000 1'),
    ('registry_objects', 'registry_objects_by_kind', '100000 100000 10000 1'),
    ('registry_values', 'registry_values', '1000000 1000000 10 1 1'),
    ('registry_values', 'registry_values_by_start', '1000000 1000000 20000 5 5');
ANALYZE sqlite_master;
