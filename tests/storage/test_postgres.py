import random
import re
import threading
import urllib.request
from collections import Counter
from contextlib import closing

import pytest

from benchmarks import cluster
from tests.commands import run, serving
from tests.protocols.csw.requests import request
from tests.support import EXAMPLES, Instance, basic, condition, dublin_core, eventually, fgdc, term
from z3950d.harvest.schedule import Schedule
from z3950d.languages.cql import read_cql
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.settings import PostgresSettings
from z3950d.storage.opening import open_repository
from z3950d.storage.postgres import facets
from z3950d.storage.postgres.sql import Sql
from z3950d.storage.postgres.translate import Translator


def test_a_catalogue_is_copied_in_and_out_whole(postgres, own_data, tmp_path):
    url = postgres.new_database()
    run("user", "add", "ann", "--role", "order", "--data", own_data, stdin="pw\n")
    with serving("--data", own_data) as server:
        placed = run(
            "order",
            "submit",
            server.address,
            "birmingham-air-quality",
            "--user",
            "ann",
            stdin="pw\n",
        )
        assert placed.returncode == 0, placed
    for source, target in ((own_data, url), (url, tmp_path / "back")):
        assert (
            run("copy", "--data", source, "--to", target).stdout == "32 records, 1 user and 1 order copied\n"
        )
        assert "no faults" in run("check", "--data", target).stdout
        assert (
            run("order", "list", "--data", target).stdout == run("order", "list", "--data", own_data).stdout
        )
    assert "already holds" in run("copy", "--data", own_data, "--to", url).stderr
    assert "32 unchanged" in run("load", EXAMPLES, "--data", url).stdout
    assert "32 records indexed" in run("reindex", "--data", url).stdout
    run("export", tmp_path / "out", "--data", tmp_path / "back")
    assert {each.read_bytes() for each in (tmp_path / "out").iterdir()} == {
        each.read_bytes() for each in EXAMPLES.glob("*.xml")
    }


def test_two_servers_share_records_orders_and_result_sets(postgres):
    url = postgres.new_database()
    run("load", EXAMPLES, "--data", url)
    run("user", "add", "ann", "--role", "order", "--role", "publish", "--data", url, stdin="pw\n")

    def get(address, body=None):
        return (
            urllib.request.urlopen(urllib.request.Request(address, body, {"Authorization": basic("ann:pw")}))
            .read()
            .decode()
        )

    with serving("--data", url) as one, serving("--data", url) as two:
        get(
            f"{one.url}/Default/csw",
            request(
                "Transaction", f"<csw:Insert>{dublin_core('new', 'Zanzibar').decode()}</csw:Insert>"
            ).encode(),
        )
        set_id = (
            get(f"{two.url}/Default?query=zanzibar&resultSetTTL=60")
            .partition("resultSetId>")[2]
            .partition("<")[0]
        )
        assert "Zanzibar" in get(f"{one.url}/Default?query=cql.resultSetId%3D{set_id}")
        run("order", "submit", one.address, "new", "--user", "ann", stdin="pw\n")
        order = run("order", "list", "--data", url).stdout.splitlines()[1].split()[0]
        assert run("order", "status", two.address, order, "--user", "ann", stdin="pw\n").returncode == 0


def test_one_of_many_claims_a_harvest(new_instance):
    with new_instance("postgres") as instance:
        schedule, claimed = Schedule(instance.repository.store), []
        schedule.add("Default", "http://127.0.0.1/", "x", None, [], 0)
        threads = [threading.Thread(target=lambda: claimed.append(schedule.claim(60))) for _ in range(8)]
        for step in (threading.Thread.start, threading.Thread.join):
            for thread in threads:
                step(thread)
        assert sum(map(bool, claimed)) == 1


def test_a_statement_ends_with_its_budget(new_instance):
    with new_instance("postgres") as instance, pytest.raises(Refused) as refusal:
        instance.repository.store.search("SELECT pg_sleep(60)", (), Budget(0.05))
    assert refusal.value.fault is Fault.TIMED_OUT


def test_a_newer_database_is_refused(postgres):
    with closing(open_repository(url := postgres.new_database(), create=True)) as repository:
        repository.store.query("INSERT INTO z3950d_migrations VALUES (999)")
    with pytest.raises(StoreError, match="newer z3950d"):
        open_repository(url)


@pytest.mark.slow
def test_replicas_take_searches_and_service_resumes_after_failover(postgres, tmp_path):
    with cluster.cluster("fsync=off") as primary:
        name = primary.new_database().rpartition("/")[2]
        run("load", EXAMPLES, "--data", primary.url(name))
        with cluster.cluster("fsync=off", replica_of=primary) as replica:
            both = f"postgresql://z3950d@127.0.0.1:{replica.port},127.0.0.1:{primary.port}/{name}"
            with (
                closing(open_repository(both)) as plain,
                closing(open_repository(both, postgres=PostgresSettings(replica.url(name)))) as split,
            ):
                origin = Instance(plain, tmp_path).origin()
                count = origin.count(term("flood"))
                primary.stop()
                assert condition(origin.search(term("flood"))) == 2
                assert len(Instance(split, tmp_path).ids("flood")) == count
                replica.run("pg_ctl", "promote", "-D", replica.folder)
                eventually(lambda: origin.search(term("flood"))["resultCount"] == count)
                assert Instance(plain, tmp_path).add({"new": dublin_core("new")}).added == 1


@pytest.mark.slow
@pytest.mark.parametrize("cql", ["w*", "dc.title = w*", "w* or dc.title = w1*"])
def test_a_mask_of_many_words_is_asked_of_the_index(postgres, tmp_path, cql):
    """The planner would rather read every record's lexemes for each word, which takes a minute on real records."""
    with closing(open_repository(postgres.new_database(), create=True)) as repository:
        instance = Instance(repository, tmp_path)
        instance.add({f"r{number}": dublin_core(f"r{number}", f"w{number % 200}") for number in range(600)})
        repository.store.query("ANALYZE entries")
        translator = Translator(repository.store, ("Default",), Budget())
        condition = translator.condition(read_cql(cql).query)
        plan = repr(translator.ask(Sql("EXPLAIN SELECT id FROM entries WHERE ?", condition)))
        assert "entries_by_lexeme" in plan and not re.search("Filter: [^']*lexemes", plan)
        assert len(instance.ids(cql)) == 600


@pytest.mark.parametrize("run_length", [1, 7, 1024])
def test_facets_are_the_same_for_hits_near_together_and_far_apart(postgres_instance, monkeypatch, run_length):
    monkeypatch.setattr(facets, "_RUN", run_length)
    chance = random.Random(1)
    keywords = {number: chance.sample("abcdefgh", number % 4) for number in range(60)}
    steps = (1, 2, 5, 19, 59)
    records = {
        f"r{number:02}": fgdc(" ".join(f"step{step}" for step in steps if not number % step), keywords=own)
        for number, own in keywords.items()
    }
    for half in (slice(30), slice(30, None)):
        for database in ("Default", "Other"):
            postgres_instance.add(dict(list(records.items())[half]), database)
    for step in steps:
        hits = postgres_instance.catalogue().search(read_cql(f"step{step}").query)
        expected = Counter(keyword for number in range(0, 60, step) for keyword in keywords[number])
        assert {each.key: each.records for each in hits.facet("keywords", 10)} == expected != {}
