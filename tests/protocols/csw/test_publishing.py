import time

import pytest

from tests.protocols.csw.requests import constraint, problem, request
from tests.support import EXAMPLES, basic, dublin_core, fgdc, term, texts, web_server
from z3950d.formats.schemas import SCHEMAS
from z3950d.harvest.schedule import Schedule
from z3950d.model.settings import HarvestSettings
from z3950d.protocols.csw.harvest import run_due_harvests


@pytest.fixture
def published(shelf):
    shelf.add({"a": dublin_core("a", "Old peat"), "f": fgdc("Federal peat")})
    shelf.site.accounts.add("ann", "pw", ["publish"])
    return shelf


def send(shelf, name, content, login="ann:pw", **headers):
    return shelf.http("/Default/csw", body=request(name, content), authorization=basic(login), **headers)


def insert(*records):
    return f'<csw:Insert handle="in">{b"".join(records).decode()}</csw:Insert>'


def setting(name, value, where):
    value = "" if value is None else f"<csw:Value>{value}</csw:Value>"
    return f"<csw:Update><csw:RecordProperty><csw:Name>{name}</csw:Name>{value}</csw:RecordProperty>{constraint(where)}</csw:Update>"


def totals(root):
    return [int(texts(root, f"total{name}")[0]) for name in ("Inserted", "Updated", "Deleted")]


def test_each_action_sees_those_before_it_and_every_protocol_sees_the_result(published, valid):
    actions = (
        insert(dublin_core("b", "New peat"), dublin_core("c", "Chalk")),
        f"<csw:Update>{dublin_core('a', 'Old bog').decode()}</csw:Update>",
        setting("dc:subject", "mire", "dc:title like '%peat'"),
        "<csw:Delete>" + constraint("dc:title = 'Chalk'") + "</csw:Delete>",
    )
    root = valid(send(published, "Transaction", "".join(actions)))
    assert totals(root) == [2, 3, 1] and texts(root, "identifier") == ["b"]
    assert sorted(published.ids("dc.subject = mire")) == ["b", "f"]
    assert published.origin().count(term("bog")) == 1
    assert texts(published.xml("/Default", {"query": "chalk"}), "numberOfRecords") == ["0"]


@pytest.mark.parametrize(
    "bad",
    [
        insert(dublin_core("a")),
        insert(b"<nonsense/>"),
        f"<csw:Update>{dublin_core('absent').decode()}</csw:Update>",
        "<csw:Delete/>",
        setting("dc:identifier", "z", "dc:identifier = 'a'"),
        setting("dct:modified", "soon", "dc:identifier = 'a'"),
    ],
)
def test_a_failed_transaction_changes_nothing(published, valid, bad):
    root = valid(send(published, "Transaction", insert(dublin_core("b")) + bad))
    assert "Nothing was changed" in texts(root, "ExceptionText")[0]
    assert sorted(published.ids("cql.allRecords = 1")) == ["a", "f"]


@pytest.mark.parametrize("format", ["ngdf", "fgdc", "iso19139", "csw"])
def test_a_property_is_set_in_the_records_own_format(published, format):
    published.load(EXAMPLES / "birmingham-air-quality.xml", database="source")
    (source,) = published.catalogue("source").get(["birmingham-air-quality"])
    published.add({"birmingham-air-quality": SCHEMAS[format].document(source)})
    changes = {"dc:title": "A &amp; B", "dct:modified": "2024-05-06", "apiso:Abstract": None}
    send(
        published,
        "Transaction",
        "".join(setting(*change, "dc:identifier like 'birm%'") for change in changes.items()),
    )
    record = published.catalogue().get(["birmingham-air-quality"])[0].record
    assert (record.title, record.date("metd").iso(), record.all("abstract")) == ("A & B", "2024-05-06", ())
    assert record.all("keywords") == source.record.all("keywords")


def test_a_property_may_be_an_xpath(published):
    send(
        published,
        "Transaction",
        setting("/metadata/idinfo/citation/citeinfo/title", "Fens", "dc:identifier = 'f'"),
    )
    assert published.ids("dc.title = fens") == ["f"]


def test_only_publishers_publish(published):
    published.site.accounts.add("bob", "pw", ["order"])
    change = insert(dublin_core("b"))
    assert [send(published, "Transaction", change, login).status for login in (":", "ann:no", "bob:pw")] == [
        401,
        401,
        403,
    ]
    assert send(published, "Transaction", change, origin="https://elsewhere.example").status == 403
    assert not published.ids("rec.id = b")


@pytest.fixture
def source(published):
    pages = {
        "/waf/": b'<html><a href="one.xml">1</a><a href="bad.xml">2</a><a href="more/">3</a><a href="../">up</a></html>',
        "/waf/more/": b'<html><a href="two.xml">1</a></html>',
        "/waf/one.xml": fgdc("One"),
        "/waf/bad.xml": b"<metadata>",
        "/waf/more/two.xml": dublin_core("two"),
        "/handler": b"",
    }
    with web_server(lambda path, body: (200, {}, b"")) as forbidden:

        def answer(path, body):
            return (200, {}, pages[path]) if path in pages else (302, {"Location": forbidden.url}, b"")

        with web_server(answer) as server:
            published.configure(harvest=HarvestSettings(allowed_hosts=(server.address,)))
            server.pages, server.forbidden = pages, forbidden
            yield server
        assert not forbidden.requests


def harvest(shelf, url, more=""):
    return send(
        shelf,
        "Harvest",
        f"<csw:Source>{url}</csw:Source><csw:ResourceType>urn:geoss:waf</csw:ResourceType>{more}",
    )


def test_harvest_of_a_record_and_of_a_folder(published, source, valid):
    assert totals(valid(harvest(published, f"{source.url}/waf/one.xml"))) == [1, 0, 0]
    answer = harvest(published, f"{source.url}/waf/")
    assert totals(valid(answer)) == [1, 1, 0] and b"bad.xml: line 1: not well-formed" in answer.body
    assert sorted(published.ids("cql.allRecords = 1")) == ["a", "f", "one", "two"]


def test_harvest_contacts_only_allowed_hosts(published, source, valid):
    for url in (source.forbidden.url, f"{source.url}/redirected", "file:///records.xml"):
        assert problem(valid(harvest(published, url))) == ("InvalidParameterValue", "source")
    for handler in (source.forbidden.url, "mailto:ann@example.org"):
        more = f"<csw:ResponseHandler>{handler}</csw:ResponseHandler>"
        assert problem(valid(harvest(published, f"{source.url}/waf/", more)))[1] == "responsehandler"


def test_harvest_stops_at_its_limit(published, source):
    published.configure(harvest=HarvestSettings(allowed_hosts=(source.address,), total_bytes=50))
    assert b"limit of 50 bytes" in harvest(published, f"{source.url}/waf/").body


def test_a_scheduled_harvest_repeats_and_reports(published, source, valid, monkeypatch):
    more = f"<csw:HarvestInterval>PT1H</csw:HarvestInterval><csw:ResponseHandler>{source.url}/handler</csw:ResponseHandler>"
    assert valid(harvest(published, f"{source.url}/waf/one.xml", more))[0].tag.endswith("Acknowledgement")
    assert not source.requests
    for _ in range(2):
        run_due_harvests(published.configure().site)  # As after a restart.
    assert [path for path, _ in source.requests] == ["/waf/one.xml", "/handler"]
    assert b"totalInserted>1<" in source.requests[1][1]
    source.pages["/waf/one.xml"], now = fgdc("Revised"), time.time()
    monkeypatch.setattr(time, "time", lambda: now + 3700)
    run_due_harvests(published.site)
    assert published.ids("revised") == ["one"]
    published.site.accounts.remove("ann")
    monkeypatch.setattr(time, "time", lambda: now + 9000)
    run_due_harvests(published.site)
    assert not Schedule(published.repository.store).all() and len(source.requests) == 4
