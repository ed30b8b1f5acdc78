from pathlib import Path
from urllib.parse import urlencode

import pytest
from lxml import etree

from tests.support import fgdc, texts
from z3950d.catalogue.interface import Changes, MissingRecord
from z3950d.catalogue.result_sets import StoredHits
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.model.record import Ref

#: Each number is the one that SRU's list of diagnostics gives for the mistake.
REFUSED = [
    ({"operation": "update"}, 4),
    ({"version": "0.9"}, 5),
    ({"query": "a", "startRecord": 0}, 6),
    ({"query": "a", "maximumRecords": "ten"}, 6),
    ({"query": "a", "resultSetTTL": -1}, 6),
    ({"query": ["a", "b"]}, 6),
    ({"query": "a sortBy title", "sortKeys": "title"}, 6),
    ({"query": "a", "renderedBy": "server"}, 6),
    ({"query": "a", "facetLimit": "many"}, 6),
    ({"query": "a", "facetStart": "-2"}, 6),
    ({"query": "a", "facetSort": "random"}, 6),
    ({"scanClause": "a", "maximumTerms": 0}, 6),
    ({"operation": "searchRetrieve"}, 7),
    ({"operation": "scan"}, 7),
    ({"query": "a", "colour": "red"}, 8),
    ({"query": "a", "scanClause": "b"}, 8),
    ({"query": "a", "facetLimit": 1, "version": "1.2"}, 8),
    ({"query": '"a'}, 10),
    ({"scanClause": "a or b"}, 10),
    ({"query": "a", "queryType": "sql"}, 11),
    ({"query": "zz.a = b"}, 15),
    ({"query": "dc.zz = b"}, 16),
    ({"query": "a", "facetLimit": "1:dc.description"}, 16),
    ({"scanClause": "dc.description == a"}, 16),
    ({"query": "title near b"}, 19),
    ({"query": "title =/phonetic b"}, 20),
    ({"query": "title > b"}, 22),
    ({"query": '""'}, 27),
    ({"query": '"a^b"'}, 32),
    ({"query": "geo.bounds within x"}, 36),
    ({"query": 'geo.bounds within "1 2 3 4"'}, 36),
    ({"query": "title = a prox b"}, 39),
    ({"query": "a prox/distance b"}, 40),
    ({"query": "a prox/distance=x b"}, 41),
    ({"query": "a prox/unit=page b"}, 42),
    ({"query": "a and/x b"}, 46),
    ({"query": "cql.resultSetId = x"}, 51),
    ({"query": "peat", "startRecord": 5}, 61),
    ({"query": "a", "recordSchema": "onix"}, 66),
    ({"query": "zzz", "recordPacking": "json"}, 71),
    ({"query": "zzz", "recordPacking": "packed", "version": "1.2"}, 71),
    ({"query": "a", "recordXPath": "/a"}, 72),
    ({"query": "a sortBy title/sideways"}, 82),
    ({"query": "a", "sortKeys": "title " * 11}, 84),
    ({"query": "a", "sortKeys": "abstract"}, 88),
    ({"query": "a", "sortKeys": "title,,up"}, 90),
    ({"query": "a", "sortKeys": "title,,,some"}, 91),
    ({"query": "a sortBy title/missingFirst"}, 92),
    ({"query": "soil", "sortKeys": "dc.creator,,,,abort"}, 93),
    ({"scanClause": "a", "responsePosition": 22}, 120),
    ({"scanClause": "a", "maximumTerms": 1001}, 121),
]


def diagnostic(root):
    (uri,) = texts(root, "uri")
    return (
        int(uri.removeprefix("info:srw/diagnostic/1/")),
        "".join(texts(root, "details")),
        *texts(root, "message"),
    )


def test_each_mistake_gets_its_number_and_the_stored_words(small, expect):
    entries = []
    for parameters, expected in REFUSED:
        response = small.http("/Default", parameters)
        number, details, message = diagnostic(etree.fromstring(response.body))
        assert (response.status, number) == (200, expected), parameters
        entries.append(f"{urlencode(parameters, doseq=True)}\n  {number} [{details}] {message}\n")
    expect(Path(__file__).parent / "expected/diagnostics.txt", "".join(entries))


@pytest.mark.parametrize(
    ("error", "number"),
    [
        (Error("unforeseen"), 1),
        (StoreError("/secret/path"), 2),
        (Refused(Fault.UNAVAILABLE), 2),
        (Refused(Fault.NODES_FAILED), 2),
        (Refused(Fault.LOGIN_NEEDED), 3),
        (Refused(Fault.BAD_LOGIN), 3),
        (Refused(Fault.QUERY_TOO_LONG), 12),
        (Refused(Fault.MASK_TOO_WIDE), 29),
        (Refused(Fault.TOO_MANY_OPERATORS), 38),
        (Refused(Fault.PROXIMITY_SETS), 39),
        (Refused(Fault.TIMED_OUT), 47),
        (Refused(Fault.CANCELLED), 47),
        (Refused(Fault.SET_OPERAND), 55),
        (Refused(Fault.TOO_DEEP), 60),
        (Refused(Fault.BAD_RECORD), 63),
        (Refused(Fault.UNKNOWN_DATABASE), 235),
    ],
    ids=str,
)
def test_what_a_catalogue_raises_gets_its_number(small, error, number):
    def fail(*arguments):
        raise error

    small.site.catalogue = fail
    root = small.xml("/Default", {"query": "a"})
    assert diagnostic(root)[:2] == (number, "") and b"secret" not in etree.tostring(root)


def test_a_diagnostic_repeats_only_so_much_of_a_request(small):
    _, details, message = diagnostic(small.xml("/Default", {"query": f"{'x' * 700} = a"}))
    assert (len(details), len(message)) == (500, 600)


@pytest.mark.parametrize(
    ("version", "namespace"), [("1.0", "srw/diagnostic/"), ("2.0", "search-ws/diagnostic")]
)
def test_a_deleted_record_leaves_a_diagnostic_in_its_place(instance, version, namespace):
    instance.add({"gone": fgdc()})
    (name,) = texts(instance.xml("/Default", {"query": "map", "resultSetTTL": 600}), "resultSetId")
    instance.catalogue().apply(Changes(delete=["gone"]))
    root = instance.xml(
        "/Default", {"query": f"cql.resultSetId = {name}", "version": version, "recordPacking": "xml"}
    )
    assert diagnostic(root) == (65, "gone", "the record has been deleted")
    assert texts(root, "recordSchema") + texts(root, "recordPosition") == [
        "info:srw/schema/1/diagnostics-v1.1",
        "1",
    ]
    assert root.find(".//{*}recordData")[0].tag.endswith(f"{namespace}}}diagnostic")


def test_a_record_that_cannot_be_fetched_says_why(small, monkeypatch):
    (name,) = texts(small.xml("/Default", {"query": "fen", "resultSetTTL": 600}), "resultSetId")
    missing = MissingRecord(Ref("Default", "fen"), Refused(Fault.BAD_RECORD, "node"))
    monkeypatch.setattr(StoredHits, "fetch", lambda *arguments: [missing])
    assert diagnostic(small.xml("/Default", {"query": f"cql.resultSetId = {name}"}))[:2] == (63, "node")
