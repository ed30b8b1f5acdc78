import sqlite3

import pytest

from z3950d.storage.embedded.connections import SqlitePool


def test_a_connection_is_not_closed_under_a_statement(tmp_path):
    pool = SqlitePool(tmp_path / "store", "mode=rwc")
    lent = pool.connection()
    connection = lent.connection
    connection.create_function("shut", 0, pool.close)
    assert lent.rows("SELECT shut() UNION ALL SELECT 2") == [(None,), (2,)]
    with pytest.raises(sqlite3.ProgrammingError, match="closed"):
        connection.execute("SELECT 1")
