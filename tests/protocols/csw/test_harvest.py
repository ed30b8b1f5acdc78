import logging
import time
from pathlib import Path

import pytest
import requests
from lxml import etree

from tests.commands import serving
from tests.protocols.csw.exchanges import exchange, masked
from tests.protocols.csw.requests import KVP, problem, refusal, request, send, totals
from tests.support import basic, dublin_core, eventually, fgdc, texts, web_server
from z3950d.harvest.schedule import Schedule
from z3950d.model.settings import HarvestSettings, LimitSettings, SmtpSettings
from z3950d.protocols.csw.harvest import run_due_harvests

EXPECTED = Path(__file__).parent / "expected"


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


def harvest(instance, url, more=""):
    return send(
        instance,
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


def ask(instance, url, **more):
    parameters = KVP | {"request": "Harvest", "Source": url, "ResourceType": "urn:geoss:waf"} | more
    return instance.xml("/Default/csw", parameters, authorization=basic("ann:pw"))


def scheduled(instance):
    return [
        (each.seconds, each.handlers, each.due, each.outcome)
        for each in Schedule(instance.repository.store).all()
    ]


@pytest.fixture
def now(monkeypatch):
    """The clock stands still."""
    moment = int(time.time())
    monkeypatch.setattr(time, "time", lambda: moment)
    return moment


def test_stored_harvests(published, source, expect):
    pairs = []
    for more in ("", f"<csw:ResponseHandler>{source.url}/handler</csw:ResponseHandler>"):
        body = request(
            "Harvest",
            f"<csw:Source>{source.url}/waf/</csw:Source><csw:ResourceType>urn:geoss:waf</csw:ResourceType>{more}",
        )
        pairs.append(exchange(body, published.http("/Default/csw", body=body, authorization=basic("ann:pw"))))
    expect(EXPECTED / "harvest.txt", "\n".join(pairs).replace(source.address, "SOURCE"))


def test_each_refused_harvest_says_why(published, source, expect):
    one = f"{source.url}/waf/one.xml"
    source.pages |= {"/bad/": b'<html><a href="bad.xml">1</a></html>', "/bad/bad.xml": b"<nonsense/>"}
    cases = {
        "a folder of bad records": ask(published, f"{source.url}/bad/"),
        "no source": ask(published, ""),
        "a long source": ask(published, f"{one}?".ljust(2048, "x") + "x"),
        "no type": ask(published, one, ResourceType=""),
        "another type": ask(published, one, ResourceType="urn:other"),
        "another format": ask(published, one, ResourceFormat="image/png"),
        "a bad interval": ask(published, one, HarvestInterval="daily"),
        "a bad record": ask(published, f"{source.url}/waf/bad.xml"),
        "a host that is not allowed": ask(published, source.forbidden.url),
        "a redirection to one": ask(published, f"{source.url}/moved"),
        "mail with no server": ask(published, one, ResponseHandler="mailto:ann@example.org"),
    }
    text = "".join(f"{case}\n    {refusal(root)}\n" for case, root in cases.items())
    expect(
        EXPECTED / "harvest-faults.txt",
        masked(text).replace(source.address, "SOURCE").replace(source.forbidden.address, "OTHER"),
    )
    assert published.http("/Default/csw", KVP | {"request": "Harvest", "Source": one}).status == 401


def test_the_types_formats_and_longest_source_that_are_accepted(published, source):
    url = f"{source.url}/".ljust(2048, "x")
    types = (
        "http://www.isotc211.org/schemas/2005/gmd/",
        "http://www.isotc211.org/2005/gmi",
        "http://www.fgdc.gov/metadata/csdgm",
        "http://www.opengis.net/cat/csw",
        "csw:Record",
    )
    for kind in types:
        root = ask(published, url, ResourceType=kind, ResourceFormat="text/html", ResponseHandler=source.url)
        assert root[0].tag.endswith("Acknowledgement")


def test_a_harvest_counts_replaced_records_and_lists_one_page_of_new_ones(published, source):
    root = ask(published.configure(limits=LimitSettings(page_records=1)), f"{source.url}/waf/")
    assert totals(root) == [2, 0, 0] and len(texts(root, "identifier")) == 1
    assert totals(ask(published, f"{source.url}/waf/")) == [0, 2, 0]
    source.pages |= {"/waf/one.xml": fgdc("Revised"), "/waf/more/two.xml": dublin_core("two", "Revised")}
    assert totals(ask(published, f"{source.url}/waf/")) == [0, 2, 0]
    assert not scheduled(published)


def test_a_harvest_that_fails_says_what_it_kept(published, source):
    enough = len(source.pages["/waf/"] + source.pages["/waf/one.xml"]) + 1
    published.configure(harvest=HarvestSettings(allowed_hosts=(source.address,), total_bytes=enough))
    assert refusal(ask(published, f"{source.url}/waf/")).endswith(
        "(1 added, 0 replaced, 0 unchanged, 0 refused before that)"
    )


def test_an_interval_with_no_handler_harvests_now_and_again_later(published, source, now):
    assert totals(ask(published, f"{source.url}/waf/one.xml", HarvestInterval="P1MT5S")) == [1, 0, 0]
    assert scheduled(published) == [(2_592_005, [], now + 2_592_005, "")]


def test_a_running_harvest_renews_its_claim_and_its_outcome_is_kept(
    published, source, now, monkeypatch, caplog
):
    url, claims = f"{source.url}/waf/one.xml", []
    ask(published, url, HarvestInterval="PT1H", ResponseHandler=f"{source.url}/handler")
    assert scheduled(published) == [(3600, [f"{source.url}/handler"], now, "")]
    monkeypatch.setattr(Schedule, "postpone", lambda self, id, seconds: claims.append(seconds))
    with caplog.at_level(logging.INFO, "z3950d.protocols"):
        run_due_harvests(published.site)
    outcome = "1 added, 0 replaced, 0 unchanged, 0 refused"
    assert len(claims) > 1 and set(claims) == {120}
    assert scheduled(published)[0][2:] == (now + 3600, outcome)
    assert [(each.levelname, each.message) for each in caplog.records] == [
        ("INFO", f"Harvest of {url!r}: {outcome!r}")
    ]


def test_a_harvest_is_cancelled_when_its_own_user_cannot_publish(published, source, caplog):
    ask(published, source.url, ResponseHandler=source.url)
    published.site.accounts.add("bob", "pw", ["publish"])
    published.site.accounts.remove("ann")
    run_due_harvests(published.site)
    assert not source.requests and not scheduled(published)
    assert caplog.messages == [f"The harvest of {source.url!r} is cancelled: its user can no longer publish"]


def test_a_failure_is_mailed_to_an_allowed_address(published, source, caplog):
    allowed = HarvestSettings(allowed_hosts=(source.address, "example.org:25"))
    published.configure(harvest=allowed, smtp=SmtpSettings(host="127.0.0.1"))  # Mail is only queued here.
    url = f"{source.url}/waf/bad.xml"
    for handler in ("mailto:ann@example.net", "mailto:a b@example.org"):
        assert refusal(ask(published, url, ResponseHandler=handler)).endswith(
            f"does not allow mail to {handler}"
        )
    ask(published, url, ResponseHandler="mailto:ann@Example.org")
    run_due_harvests(published.site)
    ((recipient, subject, body),) = published.repository.store.query(
        "SELECT recipient, subject, body FROM outbox"
    )
    assert (recipient, subject) == ("ann@Example.org", f"Harvest of {url}") and body.startswith("<?xml")
    assert problem(etree.fromstring(body.encode())) == ("InvalidParameterValue", "source")
    (logged,) = caplog.records
    assert logged.levelname == "WARNING" and logged.message.startswith(f"Harvest of {url!r}: 'failed: ")


def test_a_handler_that_refuses_or_is_no_longer_allowed_is_logged(published, source, caplog):
    with web_server(lambda path, body: (int(path[1:]), {}, b"")) as handler:
        both = HarvestSettings(allowed_hosts=(source.address, handler.address, "example.org"))
        published.configure(harvest=both, smtp=SmtpSettings(host="127.0.0.1"))
        handlers = f"{handler.url}/300,{handler.url}/299,mailto:ann@example.org"
        ask(published, f"{source.url}/waf/one.xml", ResponseHandler=handlers)
        run_due_harvests(published.configure(smtp=SmtpSettings()).site)
    assert [each.message for each in caplog.records if each.levelname == "WARNING"] == [
        f"A response was not sent to '{handler.url}/300': HTTP status 300",
        "A response was not sent to 'mailto:ann@example.org': this server sends no mail",
    ]


@pytest.mark.parametrize("password", ["s3cret", "a/s3cret", "a s3cret", "12/s3cret"])
def test_the_password_in_a_harvests_source_is_not_logged(instance, tmp_path, password):
    instance.load()
    instance.site.accounts.add("ann", "pw", ["publish"])
    with web_server(lambda path, body: (200, {}, fgdc()) if path == "/a.xml" else (500, {}, b"")) as source:
        (tmp_path / "z.toml").write_text(f'harvest.allowed_hosts = ["{source.address}"]')
        with serving("--data", instance.data, "--config", tmp_path / "z.toml") as server:
            asked = {
                "service": "CSW",
                "version": "2.0.2",
                "request": "Harvest",
                "ResourceType": "urn:geoss:waf",
            }
            for place in (f"{source.address}/a.xml", f"{source.address}/broken", "127.0.0.1:port/"):
                for more in ({}, {"ResponseHandler": f"http://bob:{password}@{source.address}/handler"}):
                    for login in (("ann", "pw"), None):
                        parameters = asked | {"Source": f"http://bob:{password}@{place}"} | more
                        requests.get(f"{server.url}/Default/csw", parameters, auth=login)
            eventually(
                lambda: not instance.repository.store.query("SELECT 1 FROM harvests WHERE outcome = ''")
            )
            eventually(lambda: server.log.read_text().count("request=Harvest") == 12)
            assert "s3cret" not in server.log.read_text()
