import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psutil
import pytest

from z3950d.storage.embedded.connections import SqlitePool
from z3950d.storage.embedded.store import SqliteStore


def test_a_connection_is_not_closed_under_a_statement(tmp_path):
    pool = SqlitePool(tmp_path / "store", "mode=rwc")
    lent = pool.connection()
    connection = lent.connection
    connection.create_function("shut", 0, pool.close)
    assert lent.rows("SELECT shut() UNION ALL SELECT 2") == [(None,), (2,)]
    with pytest.raises(sqlite3.ProgrammingError, match="closed"):
        connection.execute("SELECT 1")


@pytest.fixture
def store(tmp_path):
    (tmp_path / "store").touch()
    with closing(SqliteStore(tmp_path / "store")) as store:
        store.set("name", "old")
        yield store


def test_any_thread_reads_through_the_one_memory_map(store):
    """A server's background tasks start before its first search, and must not leave that without a map."""

    def maps():
        every = psutil.Process().memory_maps(grouped=False)
        return [each for each in every if each.path == str(store.path)]

    all_open = threading.Barrier(6)

    def use_own_connection(_):
        with store.transaction(writing=False):
            store.setting("name")
            all_open.wait(30)

    store.query("PRAGMA wal_checkpoint(TRUNCATE)")
    with ThreadPoolExecutor(6) as tasks, ThreadPoolExecutor(1) as searches:
        list(tasks.map(use_own_connection, range(6)))
        assert not maps()
        assert searches.submit(store.setting, "name").result() == "old"
        assert len(maps()) == 1


def test_a_transaction_reads_its_own_changes_and_other_threads_wait_for_its_commit_to_see_them(store):
    with ThreadPoolExecutor(1) as other:
        with store.transaction():
            store.set("name", "new")
            assert (store.setting("name"), other.submit(store.setting, "name").result()) == ("new", "old")
        assert other.submit(store.setting, "name").result() == "new"


def test_a_read_does_not_wait_for_a_long_one(tmp_path):
    pool = SqlitePool(tmp_path / "store", "mode=rwc")
    pool.read("SELECT 1")
    with closing(pool), ThreadPoolExecutor(1) as other:
        pool._shared.connection.create_function(
            "meanwhile", 0, lambda: other.submit(pool.read, "SELECT 2").result(30)[0][0]
        )
        assert pool.read("SELECT meanwhile()") == [(2,)]
