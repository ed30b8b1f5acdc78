"""PostgreSQL's connections, locks, checks and repairs."""

import os
import socket
import threading
from contextlib import ExitStack, closing
from types import SimpleNamespace

import psycopg
import pytest
from psycopg.conninfo import conninfo_to_dict

from tests.catalogue.refusals import refusal
from tests.support import Instance, fgdc
from z3950d.catalogue.interface import Changes
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Error, Fault, StoreError
from z3950d.model.settings import PostgresSettings
from z3950d.storage.opening import open_repository
from z3950d.storage.postgres import lexemes
from z3950d.storage.postgres import store as postgres_store
from z3950d.storage.postgres.indexer import TABLES

AWAY = (Fault.UNAVAILABLE, "the database is away; try again shortly")


@pytest.fixture
def store(postgres_instance):
    return postgres_instance.repository.store


@pytest.fixture
def url(postgres, store):
    return postgres.url(store.query("SELECT current_database()")[0][0])


def test_a_url_that_is_wrong_is_explained_without_its_password(postgres):
    with pytest.raises(
        Error, match="^the PostgreSQL URL cannot be read; write postgresql://USER@HOST:PORT/DATABASE$"
    ):
        open_repository(postgres.url("postgres") + "?no_such_option=secret")
    with pytest.raises(Error, match="URL cannot be read"):
        open_repository(postgres.url("postgres") + "?password=%D3")
    with pytest.raises(StoreError, match='^cannot connect to PostgreSQL: .*"absent" does not exist$'):
        open_repository(postgres.url("absent"))
    with pytest.raises(StoreError, match="there is no catalogue in this PostgreSQL database"):
        open_repository(postgres.url("postgres"))


def test_a_database_must_be_in_utf8(postgres):
    postgres.sql("CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'")
    with pytest.raises(StoreError, match="encoding must be UTF8"):
        open_repository(postgres.url("latin"), create=True)


def test_a_connection_notices_a_lost_host_soon_unless_the_url_says_otherwise(url):
    expected = {
        "application_name": "z3950d",
        "connect_timeout": "3",
        "keepalives_idle": "5",
        "keepalives_interval": "2",
        "keepalives_count": "9",
        "tcp_user_timeout": "15000",
        "target_session_attrs": "read-write",
    }
    with (
        closing(open_repository(f"{url}?keepalives_count=9")) as other,
        other.store.connection() as connection,
    ):
        assert expected.items() <= conninfo_to_dict(connection.info.dsn).items()
        assert other.store.query("SELECT current_setting('enable_seqscan'), current_setting('jit')") == [
            ("off", "off")
        ]


def test_passing_faults_are_told_from_lasting_ones(store):
    def fail(state):
        with store.connection() as connection:
            connection.execute(f"DO $$ BEGIN RAISE 'first\nsecond' USING ERRCODE = '{state}'; END $$")

    for state in ("08006", "57P03", "40001", "25006", "55P03"):
        assert refusal(fail, state) == AWAY
    for state in ("22012", "23505", "25001", "53100", "55000"):
        with pytest.raises(StoreError, match="^PostgreSQL: first$"):
            fail(state)
    with pytest.raises(StoreError, match="PostgreSQL: "):
        store.query("SELECT ?")


def test_a_connection_that_died_in_the_pool_is_replaced_unnoticed(store, url):
    others = "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'z3950d'"
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(others)
        assert store.query("SELECT 1") == [(1,)]
        connection.execute(others)
        store.set("name", "a\0b")
    assert store.setting("name") == "a\ufffdb"


def test_a_busy_pool_is_waited_for_until_the_budget_or_the_patience_ends(url, monkeypatch):
    with (
        closing(open_repository(url, postgres=PostgresSettings(connections=1))) as other,
        ExitStack() as stack,
    ):
        store = other.store
        for _ in range(3):  # The least that a pool has.
            stack.enter_context(store._borrowed(store._primary, UNLIMITED))
        monkeypatch.setattr(store._primary, "timeout", 0.001)
        assert refusal(store.query, "SELECT 1", (), Budget(-1))[0] is Fault.TIMED_OUT
        budget, tries = Budget(), []
        budget.give_way = tries.append
        assert refusal(store.query, "SELECT 1", (), budget) == AWAY and len(tries) == 11


def test_searches_go_to_a_replica_unless_it_has_lately_failed_or_this_thread_is_writing(
    url, monkeypatch, caplog
):
    clock = SimpleNamespace(now=100)
    monkeypatch.setattr(postgres_store, "time", SimpleNamespace(monotonic=lambda: clock.now))
    name = "SELECT current_setting('application_name')"
    failing = "DO $$ BEGIN IF current_setting('application_name') = 'replica' THEN RAISE USING ERRCODE = '40001'; END IF; END $$"
    with closing(open_repository(url, postgres=PostgresSettings(f"{url}?application_name=replica"))) as split:
        store = split.store
        assert (store.search(name), store.query(name)) == ([("replica",)], [("z3950d",)])
        with split.exclusive():
            assert store.search(name) == [("z3950d",)]
        assert refusal(store.search, "SELECT pg_sleep(60)", (), Budget(0))[0] is Fault.TIMED_OUT
        assert store.search(name) == [("replica",)]
        assert store.search(failing) == [] and "searching the primary for 15 seconds" in caplog.text
        for clock.now, expected in ((115, "z3950d"), (115.5, "replica")):
            assert store.search(name) == [(expected,)]


def test_another_process_waits_for_the_locks_and_says_so_once(store, url, monkeypatch, caplog):
    monkeypatch.setattr(limits, "WRITE_WAIT_SECONDS", 0.2)
    monkeypatch.setattr(postgres_store, "_LOCK_SECONDS", 0.05)
    with closing(open_repository(url)) as other:
        with store.writing():
            assert refusal(other.exclusive().__enter__) == (
                Fault.UNAVAILABLE,
                "another process is changing the catalogue",
            )
            with other.store.transaction():  # Orders go on during a load.
                other.store.set("a", "1")
        assert caplog.text.count("Waiting for another process") == 1
        with store.transaction(), other.exclusive():
            assert refusal(other.store.transaction().__enter__) == AWAY


@pytest.mark.parametrize(
    ("harm", "faults"),
    [
        ("DELETE FROM texts WHERE record = 1", ["the index and the store disagree on record a"]),
        ("UPDATE databases SET records = 5", ["Default counts 5 records but holds 2"]),
        (
            "DELETE FROM records WHERE id = 'b'",
            ["the index and the store disagree on record b", "Default counts 2 records but holds 1"],
        ),
    ],
)
def test_check_finds_what_reindex_mends(postgres_instance, store, harm, faults):
    postgres_instance.add({"a": fgdc(), "b": fgdc()})
    store.query(harm)
    assert list(postgres_instance.repository.check()) == [
        f"{fault}; `z3950d reindex` mends that" for fault in faults
    ]
    with pytest.raises(Error, match="PostgreSQL has its own text index"):
        postgres_instance.repository.reindex("whoosh")
    postgres_instance.repository.reindex()
    assert list(postgres_instance.repository.check()) == []


def test_an_index_in_another_layout_is_rebuilt_once_on_opening(
    postgres_instance, store, url, tmp_path, caplog
):
    postgres_instance.add({"a": fgdc()})
    store.query(f"TRUNCATE {', '.join(TABLES)}")
    store.set("layout", "old")
    for _ in range(2):
        with closing(open_repository(url)) as again:
            assert Instance(again, tmp_path).ids("map") == ["a"]
    assert caplog.text.count("written by another version") == 1


def test_a_load_leaves_nothing_pending_and_a_large_one_is_analysed(postgres_instance, store):
    store.query("ALTER TABLE records SET (autovacuum_enabled = false)")
    rows = "SELECT reltuples FROM pg_class WHERE relname = 'records'"
    postgres_instance.add({f"a{number}": fgdc() for number in range(100)})
    assert store.query(rows) != [(100,)]
    assert store.query("SELECT gin_clean_pending_list('entries_by_lexeme')") == [(0,)]
    postgres_instance.add({f"b{number}": fgdc() for number in range(101)})
    assert store.query(rows) == [(201,)]


def test_lexemes_are_those_that_existing_indexes_hold():
    assert (
        lexemes.of_words("title", ["map"]),
        lexemes.of_pair("title", "soil", "map"),
        lexemes.UNPAIRED,
    ) == ([-8306047693113842998], -3289862149986957736, 2065347777687532208)


@pytest.mark.skipif(not hasattr(socket, "TCP_USER_TIMEOUT"), reason="only Linux has this option")
def test_the_server_may_stall_for_longer_while_records_are_written(store):
    with store.connection() as connection, socket.socket(fileno=os.dup(connection.fileno())) as link:
        with store.writing():
            assert link.getsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT) == 900_000
        assert link.getsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT) == 15_000


def test_closing_ends_both_pools_and_the_cancelling_thread(url):
    before = set(threading.enumerate())
    repository = open_repository(url, postgres=PostgresSettings(url))
    (canceller,) = [thread for thread in set(threading.enumerate()) - before if thread.name == "cancel"]
    repository.close()
    canceller.join(30)
    assert not canceller.is_alive() and refusal(repository.store.search, "SELECT 1") == AWAY


def test_a_change_stands_even_if_the_index_cannot_be_tidied(postgres_instance, store):
    postgres_instance.load()
    postgres_instance.catalogue().apply(Changes([(fgdc(), "a")]))
    assert store.query("SELECT gin_clean_pending_list('entries_by_lexeme')") == [(0,)]
    store.query("ALTER INDEX entries_by_lexeme RENAME TO hidden")
    try:
        postgres_instance.catalogue().apply(Changes([(fgdc(), "b")]))
    finally:
        store.query("ALTER INDEX hidden RENAME TO entries_by_lexeme")
    assert postgres_instance.ids("map") == ["a", "b"]
