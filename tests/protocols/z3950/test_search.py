import csv
from functools import reduce

import pytest

from benchmarks.harness import SHARED
from tests.support import condition, dublin_core, fgdc, joined, records_of, result_set, shared_archive, term
from z3950d.languages import rpn
from z3950d.model.settings import LimitSettings
from z3950d.wire import codec, oids

BOX = "1=2060", "4=201"


def near(left, right, distance, ordered=True, relation=2, **more):
    detail = {
        "distance": distance,
        "ordered": ordered,
        "relationType": relation,
        "proximityUnitCode": ("known", 2),
    } | more
    return joined("prox", left, right, detail)


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        *[
            (term(text, "1=4"), 1)
            for text in ("mon", "MÔN", "Mo\u0302n", "MÔN".encode("latin-1"), "ynys mô*")
        ],
        (term("flood", "1=1016", "2=3", "3=3", "4=1", "5=100", "6=1"), 4),
        (term("flood", "1=title", "2=102"), 2),
        (term("risk flood", "1=4"), 0),
        (term("risk flood", "1=4", "4=6"), 1),
        (term("ris* flo*", "1=4", "4=6"), 1),
        (term("rail", "1=4", "5=1"), 1),
        (term("woods", "1=4", "5=2"), 1),
        (term("newoo", "1=4", "5=3"), 1),
        (term("p#at", "1=4", "5=104"), 2),
        (term("river", "1=4", "3=1"), 1),
        (term("water", "1=2002", "6=3"), 3),
        (term("quality", "1=3121", "6=3"), 0),
        (term("flood", "1=4", "2=6"), 30),
        (term("wales-castles", "1=12"), 1),
        (term("wales", "1=12"), 0),
        (term("wales", "1=12", "5=1"), 1),
        (term("britishNationalGrid"), 22),
        (term("irish grid", "1=2050"), 2),
        (term("paper", "1=3632"), 6),
        (term("", "1=3137", "2=103"), 9),
        (term("60", "1=2040", "2=5", "4=109"), 4),
        (joined("and", term("51.5 -3.2 51.45 -3.15", *BOX, "2=7"), term("castles")), 1),
        (joined("and", term("52.7,1.2,52.6,1.4", *BOX, "2=7"), term("castles")), 0),
        (term("55.4 -8.2 54 -5.4", *BOX, "2=8"), 2),
        (term("1800", "1=2062", "4=210", "2=14"), 1),
        (term("18400101/18451231", "1=2062", "4=210", "2=16"), 4),
        (term("2025", "1=2073", "2=18"), 10),
        (term("202511", "1=1012", "4=210", "2=3"), 1),
        (near(term("flood", "1=4"), term("river", "1=4"), 4), 1),
        (near(term("flood", "1=4"), term("river", "1=4"), 3), 0),
        (near(term("river", "1=4"), term("flood", "1=4"), 4), 0),
        (near(term("river", "1=4"), term("flood", "1=4"), 4, ordered=False), 1),
        (near(term("flood", "1=4"), term("river", "1=4"), 4, exclusion=True), 1),
        (joined("and-not", term("peat"), term("scotland", "1=2042")), 1),
    ],
)
def test_hits(library, query, hits):
    assert library.origin().count(query) == hits


@pytest.mark.parametrize(
    ("query", "fields", "diagnostic"),
    [
        (term("x", "1=9999"), {}, 114),
        (term("x", "1=nothing"), {}, 114),
        (term("x", "9=1"), {}, 113),
        (term("1 0 0 1", *BOX, "2=11"), {}, 117),
        (term("x", "4=999"), {}, 118),
        (term("x", "3=9"), {}, 119),
        (term("x", "5=102"), {}, 120),
        (term("x"), {"attribute_set": "1.2.3"}, 121),
        (term("x", "6=9"), {}, 122),
        (term("x", "1=4", "2=7"), {}, 123),
        (term("x", "1=4", "4=201"), {}, 123),
        (term("1 2 3", *BOX), {}, 125),
        (term("soon", "1=2062"), {}, 125),
        (term("!"), {}, 125),
        (term("95 0 0 1", *BOX), {}, 126),
        (near(term("a", "1=4"), term("b", "1=62"), 1), {}, 201),
        (near(term("a"), term("b"), 1, proximityUnitCode=("known", 3)), {}, 132),
        (("op", ("attrTerm", {"attributes": [], "term": ("oid", "1.2.3")})), {}, 229),
        (result_set("none"), {}, 30),
        (term("x"), {"databases": ["Nowhere"]}, 235),
        (term("x"), {"databases": ["Default", "IR-Explain-1"]}, 23),
        (term("x"), {"query": ("type-2", b"ti=x")}, 107),
        (term("x"), {"query": ("type-104", codec.external(oids.CQL, "InternationalString", b'"x'))}, 108),
    ],
)
def test_diagnostics_and_the_association_goes_on(library, query, fields, diagnostic):
    origin = library.origin()
    response = origin.search(query, **fields)
    assert (response["searchStatus"], condition(response)) == (False, diagnostic) and response["records"][1][
        "addinfo"
    ][1]
    assert origin.count(term("flood")) == 4


def test_every_attested_use_attribute_is_known():
    shared_archive("fgdc")
    with (SHARED / "reference/geo-use-attributes.tsv").open() as file:
        wanted = {
            int(row["number"])
            for row in csv.DictReader(file, delimiter="\t")
            if row["status"] != "unverified"
        }
    assert wanted - set(rpn.USES) == set()


@pytest.mark.parametrize("attribute_set", [oids.BIB_1, "1.2.840.10003.3.5", oids.GEO])
def test_one_table_serves_three_attribute_sets(library, attribute_set):
    query = "type-101", {"attributeSet": attribute_set, "rpn": term("55.4 -8.2 54 -5.4", *BOX, "2=8")}
    assert library.origin().count(None, query=query) == 2


def test_a_batch_look_up_is_answered_up_to_the_limit(library):
    def chain(length):
        return reduce(
            lambda left, right: joined("or", left, right),
            [term("peat"), *(term(f"w{n}") for n in range(length - 1))],
        )

    origin = library.origin()
    assert (origin.count(chain(300)), origin.count(chain(2000)), condition(origin.search(chain(2001)))) == (
        2,
        2,
        6,
    )


def test_named_sets_as_operands(library):
    origin = library.configure(limits=LimitSettings(result_sets=3)).origin()
    assert [origin.count(term("flood"), "a"), origin.count(term("wetlands"), "b")] == [4, 4]
    assert origin.count(joined("and", result_set("a"), result_set("b")), "a") == 2
    assert (
        condition(origin.search(term("x"), "a", replaceIndicator=False)) == 21
        and len(origin.titles("a")) == 2
    )
    origin.search(term("x"), "c")
    origin.search(term("x"), "d")
    assert condition(origin.present(name="b")) == 27
    origin.search(term("x", "1=9999"), "a")
    assert condition(origin.present(name="a")) == 30


@pytest.mark.parametrize(
    ("bounds", "given", "full"),
    [((4, 9, 1), 4, True), ((3, 5, 2), 2, False), ((3, 4, 2), 0, None), ((0, 200, 0), 0, None)],
)
def test_piggybacked_records(library, bounds, given, full):
    fields = dict(
        zip(("smallSetUpperBound", "largeSetLowerBound", "mediumSetPresentNumber"), bounds, strict=True)
    )
    names = {
        "smallSetElementSetNames": ("genericElementSetName", b"F"),
        "mediumSetElementSetNames": ("genericElementSetName", b"B"),
    }
    response = library.origin().search(term("flood"), **fields, **names)
    assert (response["numberOfRecordsReturned"], response["nextResultSetPosition"]) == (
        given,
        (given + 1) % 5,
    )
    assert (b"<abstract>" in records_of(response)[0] if given else None) == full


def test_a_search_stands_when_its_records_cannot_be_given(library):
    origin = library.origin()
    response = origin.search(term("flood"), smallSetUpperBound=9, preferredRecordSyntax="1.2.3")
    assert (
        response["searchStatus"],
        response["presentStatus"],
        condition(response),
        len(origin.titles()),
    ) == (True, 5, 239, 4)


def test_records_say_which_database_they_are_from(examples):
    examples.add({"a": fgdc("Peat")}, "Other")
    origin = examples.origin()
    assert origin.count(term("peat"), databases=["default", "OTHER"]) == 3
    assert sorted(entry["name"] for entry in origin.present(1, 3)["records"][1]) == [
        b"Default",
        b"Default",
        b"Other",
    ]


def test_search_control_narrows_by_kind(instance):
    service = (
        b'<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd"><identificationInfo><SV_ServiceIdentification><abstract><a>map</a>'
        b"</abstract><serviceType><a>discovery</a></serviceType></SV_ServiceIdentification></identificationInfo></MD_Metadata>"
    )
    typed = {
        name: dublin_core(name, extra=f"<dc:type>http://purl.org/dc/dcmitype/{name}</dc:type>")
        for name in ("Collection", "Service", "Image")
    }
    instance.add(typed | {"catalogue": service, "plain": fgdc(), "also plain": fgdc()})
    origin, oid = instance.origin(), instance.site.settings.cip.search_control_oid

    def searched(kind):
        control = {
            "direct-reference": oid,
            "encoding": ("single-ASN1-type", bytes([0x30, 6, 0x81, 1, kind, 0x82, 1, 1])),
        }
        return origin.search(
            term("map"), otherInfo=codec.other_info(codec.octets("1.2.3", b"unknown"), control)
        )

    assert [searched(kind)["resultCount"] for kind in (1, 3, 4, 5)] == [1, 3, 2, 1] and condition(
        searched(2)
    ) == 3
