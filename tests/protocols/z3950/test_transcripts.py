"""Each service's requests and responses, decoded, against the files in expected/."""

import time

import pytest

from tests.protocols.z3950.transcripts import scan, sort, sort_key
from tests.support import init_request, result_set, term
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.wire import codec, oids

UTF_8 = "iso10646", {"encodingLevel": "1.0.10646.1.0.8"}


def by_name(name, oid="1.2.840.10003.15.1000.81.1"):
    return "private", ("externallySpecified", codec.octets(oid, name))


def proposal(oid="1.2.840.10003.15.3", **fields):
    return codec.other_info(codec.external(oid, "CharSetAndLanguageNegotiation", ("proposal", fields)))


def test_init(maps, transcript, stored):
    cases = {
        "Every option": {},
        "Version 1 alone, and sizes left to the target": {"versions": [0], "options": [0, 6], "size": 0},
        "Version 2 alone, and the smallest sizes": {"versions": [1], "options": [], "size": 1},
        "Version 3 alone, and sizes past the target's": {"versions": [2], "options": [1], "size": 1 << 30},
        "No message is larger than a record": {"options": [], "exceptionalRecordSize": 500},
        "No version in common": {"versions": [3], "options": [0]},
    }
    for heading, fields in cases.items():
        transcript.heading(heading)
        transcript.unopened(maps).init(**fields)
    stored("init")


def test_negotiation(maps, transcript, stored):
    unknown = [
        ("iso10646", {"encodingLevel": "1.0.10646.1.0.4"}),
        by_name(b"utf-8", "1.2.3"),
        by_name(b"KOI8-R"),
        ("private", ("previouslyAgreedUpon", None)),
    ]
    proposals = {
        "UTF-8, a language, and records in UTF-8": proposal(
            proposedCharSets=[UTF_8], proposedLanguages=[b"wel"], recordsInSelectedCharSets=True
        ),
        "Records are never Latin-1": proposal(
            "1.2.840.10003.15.4", proposedCharSets=[by_name(b"Latin_1")], recordsInSelectedCharSets=True
        ),
        "UTF-8 by its name": proposal(proposedCharSets=[by_name(b"UTF-8")], recordsInSelectedCharSets=True),
        "Records as they are": proposal(proposedCharSets=[UTF_8], recordsInSelectedCharSets=False),
        "Nothing that the target has": proposal(proposedCharSets=unknown),
        "Only a language": proposal(proposedLanguages=[b"fre"]),
    }
    for heading, other_info in proposals.items():
        transcript.heading(heading)
        transcript.unopened(maps).init(options=[17], otherInfo=other_info)
    stored("negotiation")


@pytest.mark.parametrize(
    ("init", "title"),
    [({}, b"\xc9 map"), ({"options": [0, 1]}, "É map".encode()), ({"versions": [1]}, "É map".encode())],
)
def test_latin_1_is_used_only_if_the_origin_is_told_so(maps, init, title):
    origin = maps.origin(otherInfo=proposal(proposedCharSets=[by_name(b"latin1")]), **init)
    origin.search(term("4", "1=12"))
    assert title in codec.contents(
        origin.present(syntax=oids.SUTRS, elements="B")["records"][1][0]["record"][1]
    )


def test_text_is_read_and_written_in_the_negotiated_character_set(maps):
    session = maps.origin(otherInfo=proposal(proposedCharSets=[by_name(b"latin1")])).association.session
    assert (session.decode("é".encode()), session.encode("éŵ")) == ("Ã©", b"\xe9?")


def test_close(maps, transcript, stored):
    def send(origin, name, request):
        origin.send(codec.encode("PDU", (name, request)))

    transcript.heading("The origin closes")
    send(transcript.origin(maps), "close", {"closeReason": 8, "referenceId": b"r"})
    transcript.heading("Before Init")
    send(transcript.unopened(maps), "triggerResourceControlRequest", {"requestedAction": 1})
    transcript.heading("A second Init")
    send(transcript.origin(maps), "initRequest", init_request(options=[], referenceId=b""))
    stored("close")


def test_search(maps, transcript, stored):
    origin = transcript.origin(maps)
    brief = "genericElementSetName", b"B"
    transcript.heading("A large set, and an empty one")
    origin.search(term("map"))
    origin.search(term("nothing"), "2", replaceIndicator=False)
    transcript.heading("A small set, of a query in CQL")
    query = "type-104", codec.octets("1.2.840.10003.16.2", b"map sortBy title/sort.descending")
    origin.search(
        None,
        query=query,
        smallSetUpperBound=4,
        smallSetElementSetNames=brief,
        preferredRecordSyntax=oids.SUTRS,
    )
    transcript.heading("A medium set")
    origin.search(
        result_set("1"), "2", largeSetLowerBound=5, mediumSetPresentNumber=1, mediumSetElementSetNames=brief
    )
    transcript.heading("The search stands though its records cannot be given")
    origin.search(term("map"), smallSetUpperBound=9, preferredRecordSyntax="1.2.3")
    transcript.heading("A refusal")
    origin.search(term("x", "1=9999"))
    stored("search")


def test_a_gateways_search(maps, transcript, stored):
    targets = {"Both": ("Default", "Other"), "Half": ("Other", "Absent")}
    maps.configure(databases={name: DatabaseSettings(targets=nodes) for name, nodes in targets.items()})
    origin = transcript.origin(maps)
    transcript.heading("The count is an estimate")
    origin.search(term("map"), databases=["Both"])
    transcript.heading("A node has failed, so the set is a subset")
    origin.search(term("map"), databases=["Half"])
    stored("gateway")


def test_present(maps, transcript, stored):
    origin = transcript.origin(maps)
    origin.search(term("walls"))
    syntaxes = {
        "XML": "109.10",
        "application/xml": "109.11",
        "SGML": "109.9",
        "Isite's SGML": "1000.34.2",
        "HTML": "109.3",
        "The older HTML": "108",
        "Isite's HTML": "1000.34.1",
        "SUTRS": "101",
        "GRS-1": "105",
        "USMARC": "10",
    }
    for heading, number in syntaxes.items():
        transcript.heading(heading)
        origin.present(syntax=f"1.2.840.10003.5.{number}", elements="B")
    transcript.heading("A full record in GRS-1")
    origin.present(syntax=oids.GRS_1)
    transcript.heading("No records")
    origin.present(1, 0)
    transcript.heading("A refusal")
    origin.present(2)
    transcript.heading("Another z3950d is told each record's identifier")
    origin = transcript.origin(maps, implementationName=b"z3950d")
    origin.search(term("walls"))
    origin.ask("present", {"resultSetId": b"1", "resultSetStartPoint": 1, "numberOfRecordsRequested": 1})
    stored("present")


def test_scan(maps, transcript, stored):
    origin = transcript.origin(maps)
    transcript.heading("The term comes first unless the origin says otherwise")
    scan(origin, "b", "1=4", count=2, position=None, stepSize=0)
    transcript.heading("No terms are asked for, and none are left")
    scan(origin, "b", "1=4", count=0)
    scan(origin, "z", "1=4")
    transcript.heading("Version 2 has no displayTerm")
    scan(transcript.origin(maps, versions=[0, 1]), "s", "1=1005", "6=3")
    transcript.heading("Refusals")
    scan(origin, "b", count=-1)
    scan(origin, "b", stepSize=2)
    scan(origin, "b", "1=4", attributeSet="1.2.3")
    stored("scan")


def test_sort(maps, transcript, stored):
    origin = transcript.origin(maps)
    origin.search(term("map"))
    sort(origin, sort_key("1=4", True))
    transcript.heading("A refusal says whether the output set exists")
    sort(origin, sort_key("1=9999"))
    sort(origin, output="2")
    transcript.heading("Without the resultCount option")
    origin = transcript.origin(maps, options=[0, 8])
    origin.search(term("map"))
    sort(origin, sort_key("title"))
    stored("sort")


def test_delete(maps, transcript, stored):
    origin = transcript.origin(maps.configure(limits=LimitSettings(result_sets=2)))

    def delete(function, *names):
        origin.ask(
            "deleteResultSet", {"deleteFunction": function} | ({"resultSetList": names} if names else {})
        )

    for name in "abcd":
        origin.search(term("map"), name)
    transcript.heading("One that exists")
    delete(0, b"c")
    transcript.heading("One that the target has dropped, twice; one that never was; one that exists")
    delete(0, b"a", b"a", b"z", b"d")
    transcript.heading("All, after which the dropped sets are forgotten too")
    delete(1)
    delete(0, b"b")
    transcript.heading("An empty list, and an unknown function")
    delete(0)
    delete(2)
    stored("delete")


def test_resource_reports(maps, transcript, stored, monkeypatch):
    origin = transcript.origin(maps)
    now = [5000.0]
    monkeypatch.setattr(time, "monotonic", lambda: now[0])
    origin.association.session.started = 4990.0
    catalogue = maps.site.catalogue

    def slow_catalogue(*arguments, **options):
        now[0] += 2.5
        return catalogue(*arguments, **options)

    monkeypatch.setattr(maps.site, "catalogue", slow_catalogue)
    origin.search(term("map"), largeSetLowerBound=9, mediumSetPresentNumber=1, referenceId=b"s")
    now[0] += 1
    transcript.heading("The last operation, in each format")
    origin.ask("resourceReport", {})
    origin.ask("resourceReport", {"opId": b"s", "prefResourceReportFormat": "1.2.840.10003.7.1"})
    origin.ask("resourceReport", {"prefResourceReportFormat": "1.2.840.10003.7.2"})
    transcript.heading("An unknown format, and an unknown operation")
    origin.ask("resourceReport", {"prefResourceReportFormat": "1.2.3"})
    origin.ask("resourceReport", {"opId": b"other"})
    transcript.heading("A sort's count is reported")
    sort(origin, sort_key("title"))
    origin.ask("resourceReport", {})
    transcript.heading("Triggers with no operation in progress")
    for action in (1, 2, 3, 4):
        request = {"requestedAction": action}
        if action == 2:
            request |= {"referenceId": b"t", "prefResourceReportFormat": oids.RESOURCE_2}
        origin.send(codec.encode("PDU", ("triggerResourceControlRequest", request)))
    stored("resources")
