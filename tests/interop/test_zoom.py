from contextlib import closing

import pymarc
import pytest
import requests
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from benchmarks import zoom
from tests.support import need, texts


@pytest.fixture(scope="module")
def client(server):
    need(zoom.available(), "libyaz")
    with closing(
        zoom.Zoom(f"{server.address}/Default", preferredRecordSyntax="xml", elementSetName="dc")
    ) as connection:
        yield connection


def test_marc_and_diagnostics(client, server):
    with closing(zoom.Zoom(f"{server.address}/Default", preferredRecordSyntax="usmarc")) as library:
        hits, records = library.search("@attr 1=4 peat", 5)
        assert hits == 2 and all("Peat" in pymarc.Record(record).title for record in records)
        with pytest.raises(zoom.ZoomError, match="114"):
            library.search("@attr 1=9999 x")


def pair(pqf, cql):
    return lambda *values: (pqf.format(*values), cql.format(*values))


fields = st.sampled_from(
    [
        (4, "dc.title"),
        (62, "dc.description"),
        (1016, "cql.serverChoice"),
        (21, "dc.subject"),
        (2002, "geo.themekey"),
        (1005, "geo.origin"),
    ]
)
words = st.sampled_from(["water", "flood", "of", "the", "maps", "coast", "survey", "môn"])
boxes = st.sampled_from(["56 -4 54 -1", "61 -9 49 2", "52 -3 51.9 -2.9"])
leaves = st.one_of(
    st.builds(pair("@attr 1={0[0]} {1}", "{0[1]} = {1}"), fields, words),
    st.builds(pair('@attr 1={0[0]} @attr 4=1 "{1} {2}"', '{0[1]} adj "{1} {2}"'), fields, words, words),
    st.builds(pair('@attr 1={0[0]} @attr 4=6 "{1} {2}"', '{0[1]} all "{1} {2}"'), fields, words, words),
    st.builds(pair("@attr 1={0[0]} @attr 5=1 {1:.3}", "{0[1]} = {1:.3}*"), fields, words),
    st.builds(pair("@attr 1={0[0]} @attr 6=3 {1}", "{0[1]} == {1}"), fields, words),
    st.builds(pair("@attr 1={0[0]} @attr 2=6 {1}", "{0[1]} <> {1}"), fields, words),
    st.builds(
        pair("@prox 0 {2} 0 2 k 2 {0} {1}", "({0} prox/distance<={2} {1})"), words, words, st.integers(1, 6)
    ),
    st.builds(
        pair('@attr 1=2060 @attr 2={0[0]} "{1}"', 'gils.bounds {0[1]} "{1}"'),
        st.sampled_from([(7, "within/partial/nwse"), (8, "within"), (9, "encloses"), (10, "notWithin")]),
        boxes,
    ),
    st.builds(
        pair("@attr 1=2062 @attr 2={0[0]} {1}", "geo.timeperd {0[1]} {1}"),
        st.sampled_from(list(enumerate(["<", "<=", "=", ">=", ">"], 14))),
        st.integers(1900, 2025),
    ),
)
operators = st.sampled_from(["and", "or", "not"])
questions = st.recursive(
    leaves,
    lambda below: st.builds(pair("@{0} {1[0]} {2[0]}", "({1[1]} {0} {2[1]})"), operators, below, below),
    max_leaves=5,
)


@given(question=questions)
def test_pqf_and_cql_give_the_same_records_in_the_same_order(client, server, question):
    pqf, cql = question
    by_pqf, by_type_104 = (
        [
            texts(etree.fromstring(record), "identifier")[0]
            for record in client.search(text, 40, cql=text is cql)[1]
        ]
        for text in (pqf, cql)
    )
    root = etree.fromstring(
        requests.get(f"{server.url}/Default", {"query": cql, "maximumRecords": 40}).content
    )
    assert not texts(root, "uri") and by_pqf == by_type_104 == [
        texts(record, "identifier")[0] for record in root.iter("{*}dc")
    ]
