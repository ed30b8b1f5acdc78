import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.clients.mocks import message_of, sru_body
from tests.harvest.sources import Csw, RecordsApi, Server, harvest, numbered
from tests.harvest.test_files import as_format_4_stored
from tests.support import dublin_core, fgdc
from z3950d.clients.target import FetchedRecord, RemotePage
from z3950d.formats.reading import read
from z3950d.gateway.duplicates import fingerprint
from z3950d.harvest.from_servers import ServerReader
from z3950d.harvest.items import Failure, HarvestedRecord, Shortfall
from z3950d.model.query import EVERYTHING


def formats(instance):
    return {each.format for each in instance.catalogue().get(list(instance.titles()))}


@pytest.mark.parametrize("bad", [["r000"], ["r099", "r100"], ["r150", "r249"]])
@pytest.mark.parametrize("locator", ["outputSchema", ""])
def test_a_record_that_spoils_its_page_is_named_and_the_rest_stay_iso(instance, bad, locator):
    with Csw(numbered(250), without_iso=bad, locator=locator).running() as server:
        report = harvest(instance, server.url, prune=True)
    assert report.added == 250 - len(bad) and formats(instance) == {"iso19139"}
    assert [cause.partition(":")[0] for _, cause in report.first_refusals] == list(map(repr, bad))
    assert report.not_pruned.startswith("the harvest was not complete")


@pytest.mark.parametrize("hidden", [range(5, 8), range(95, 105), range(90, 230), range(100), range(240, 250)])
def test_short_and_empty_pages_are_followed_and_said(instance, hidden):
    with Csw(numbered(250), hidden=[f"r{number:03}" for number in hidden]).running() as server:
        report = harvest(instance, f"{server.url}/csw?service=CSW&request=GetCapabilities")
    assert str(report) == f"{250 - len(hidden)} added, 0 replaced, 0 unchanged, 0 refused"
    assert report.first_warnings == [f"it counts 250 records, but left {len(hidden)} of them out"]


@pytest.mark.parametrize("adds_too", [False, True])
@pytest.mark.parametrize("kind", [Csw, RecordsApi])
def test_a_deletion_during_the_harvest_costs_no_other_record(instance, kind, adds_too):
    titles = numbered(250)

    def change(number):
        if number == 5:
            del titles["r001"], titles["r002"]
            titles.update({"s1": "New", "s2": "New"} if adds_too else {})

    with kind(titles, change).running() as server:
        assert harvest(instance, server.url).refused == 0
    assert instance.titles().keys() >= titles.keys()


@settings(max_examples=300)
@given(
    size=st.integers(0, 40),
    most=st.integers(2, 12),
    hidden=st.sets(st.integers(0, 39), max_size=6) | st.just(set()),
    changes=st.dictionaries(
        st.integers(1, 8),
        st.tuples(
            st.sampled_from(["delete", "add", "to end", "to start"]), st.integers(0, 39), st.integers(1, 15)
        ),
        max_size=2,
    ),
)
def test_no_record_that_was_there_throughout_is_missed_in_silence(size, most, hidden, changes):
    records, requests = list(range(size)), []

    def ask(search, start, count):
        requests.append(start)
        action, place, length = changes.get(len(requests), ("", 0, 0))
        moved = records[place : place + length]
        if action:
            records[place : place + length] = (
                [100 * len(requests) + each for each in range(length)] + moved if action == "add" else []
            )
            records[:0] = moved if action == "to start" else []
            records.extend(moved if action == "to end" else [])
        stop = min(start + min(count, most), len(records))
        page = [FetchedRecord(dublin_core(str(each))) for each in records[start:stop] if each not in hidden]
        return RemotePage(len(records), page, stated_next=stop)

    items = list(ServerReader("sru+http://test", ask, EVERYTHING).items(None))
    found = [int(each.record.id) for each in items if isinstance(each, HarvestedRecord)]
    assert len(found) == len(set(found)) and not any(isinstance(each, Failure) for each in items)
    has_said = any(isinstance(each, Shortfall) for each in items)
    assert set(found) >= set(range(size)).intersection(records) - hidden or (changes and hidden and has_said)
    assert hidden or not has_said


def test_a_server_whose_order_never_holds_is_not_a_complete_harvest(instance):
    titles = numbered(30)

    def turn(number):
        for id in list(titles)[-7:]:
            rest = {other: titles.pop(other) for other in list(titles) if other != id}
            titles.update(rest)

    with Csw(titles, turn, most=10).running() as server:
        assert "kept changing" in harvest(instance, server.url, prune=True).not_pruned


@pytest.mark.parametrize("has_changed", [False, True])
def test_an_interrupted_harvest_resumes_unless_the_source_has_changed(sql_instance, has_changed):
    titles = numbered(350)
    source = Csw(titles)
    source.before = lambda number: (403, {}, b"") if source.asked[-2:][0].get("start") == 99 else None
    with source.running() as server:
        assert (
            message_of(harvest, sql_instance, f"csw+{server.url}", prune=True)
            == "TargetError: HTTP status 403"
        )
        assert len(sql_instance.titles()) == 199
        source.before, source.asked = lambda number: None, []
        if has_changed:
            del titles["r005"]
        assert harvest(sql_instance, f"csw+{server.url}", prune=True).added == 151
    assert min(each["start"] for each in source.asked) == (0 if has_changed else 198)
    assert sql_instance.titles().keys() == titles.keys()


def test_a_server_that_answers_an_unknown_schema_in_dublin_core_is_asked_for_iso(instance):
    class Lenient(Csw):
        def answer(self, path, parameters, body):
            known = body.replace(b"urn:x-z3950d:schema:original", b"http://www.opengis.net/cat/csw/2.0.2")
            return super().answer(path, parameters, known)

    with Lenient(numbered(5)).running() as server:
        harvest(instance, f"csw+{server.url}")
    assert formats(instance) == {"iso19139"}


class Sru(Server):
    """Its `titles` are a list of records, to which it gives no identifiers."""

    def answer(self, path, parameters, body):
        start = int(parameters["startRecord"]) - 1
        return sru_body(
            len(self.titles), *(each.decode() for each in self.titles[start : start + 2])
        ).decode()


def edition(year, abstract=""):
    return fgdc("Soils", origin="Survey", boxes=[(1, 2, 3, 4)], pubdate=str(year), abstract=abstract)


def years(instance):
    return {
        each.ref.id[22:]: each.record.date("pubdate").iso()
        for each in instance.catalogue().get(list(instance.titles()))
    }


def test_like_titled_records_with_no_identifiers_keep_their_identities(sql_instance):
    records = [edition(year) for year in (1990, 2000, 2010)]
    with Sru(records).running() as server:
        harvest(sql_instance, f"sru+{server.url}")
        # The name must stay the same from release to release.
        assert "x-d97a3716f914190642c3" in sql_instance.titles()
        records[:] = [edition(2020), edition(2010, "Corrected"), edition(2000)]
        assert (
            str(harvest(sql_instance, f"sru+{server.url}")) == "1 added, 1 replaced, 1 unchanged, 0 refused"
        )
        assert years(sql_instance) == {"": "1990", "-2": "2000", "-3": "2010", "-4": "2020"}
        assert harvest(sql_instance, f"sru+{server.url}", prune=True).pruned == 1
        assert "" not in years(sql_instance)


def test_those_of_format_4_do_too(instance):
    name = "x-" + fingerprint(read(edition(1), "").record)
    as_format_4_stored(
        instance, **{name: edition(1990), f"{name}-2": edition(2000), f"x-{'0' * 20}-3": edition(2010)}
    )
    with Sru([edition(2010), edition(2000)]).running() as server:
        assert harvest(instance, f"sru+{server.url}").added == 0
    assert years(instance) == {"": "1990", "-2": "2000", "-3": "2010"}


def test_a_series_of_like_sheets_is_numbered_in_steps_that_do_not_grow(instance, monkeypatch):
    store, asked = instance.repository.store, []
    query = store.query
    monkeypatch.setattr(store, "query", lambda *arguments: asked.append(arguments) or query(*arguments))
    with Sru([edition(year) for year in range(1900, 2000)]).running() as server:
        assert harvest(instance, f"sru+{server.url}").added == 100
    assert len(asked) < 20 * 100 and years(instance)["-100"] == "1999"


def test_twins_are_two_records(instance):
    with Sru([fgdc("A"), fgdc("B"), fgdc("A"), fgdc("C"), fgdc("A")]).running() as server:
        assert [harvest(instance, f"sru+{server.url}", prune=True).unchanged for _ in range(2)] == [0, 5]


def test_two_records_with_one_identifier_are_reported(instance):
    with Sru([dublin_core("a", "First"), dublin_core("b"), dublin_core("a", "Second")]).running() as server:
        assert harvest(instance, f"sru+{server.url}").refused == 1
    assert instance.titles()["a"] == "First"


@pytest.mark.parametrize("later", [sru_body(5), sru_body(5, fgdc("A").decode(), fgdc("B").decode())])
def test_a_server_that_stops_or_repeats_itself_is_an_error(instance, later):
    source = Sru([fgdc(title) for title in "ABCDE"], lambda number: later.decode() if number > 1 else None)
    with source.running() as server:
        assert "it has 5 records, but gave none after number 2" in message_of(
            harvest, instance, f"sru+{server.url}"
        )


@pytest.mark.parametrize(("paging", "gives_count"), [("offset", True), ("cursor", True), ("cursor", False)])
@pytest.mark.parametrize("path", ["/", "/collections/a/items?limit=5"])
def test_an_ogc_api_server_is_read_by_its_own_way_of_paging(instance, paging, gives_count, path):
    titles = numbered(125)
    with RecordsApi(titles, paging=paging, gives_count=gives_count).running() as server:
        assert harvest(instance, server.url + path).added == 125
        del titles["r007"]
        assert str(harvest(instance, server.url + path, prune=True)).endswith(
            "124 unchanged, 0 refused, 1 pruned"
        )
