"""Each service at its limits, and just past them."""

from types import SimpleNamespace

import pytest
from lxml import etree

from tests.protocols.z3950.transcripts import refusal, scan, sort, sort_key
from tests.support import fgdc, records_of, result_set, term
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.protocols.z3950 import present
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import NamedResultSets
from z3950d.wire import codec, oids


def searched(instance, **init):
    """An origin whose result set 1 has the four maps, in the order of their identifiers."""
    origin = instance.origin(**init)
    assert origin.count(term("", "1=12", "2=103")) == 4
    return origin


def shape(response):
    kinds = [record if isinstance(record, int) else "record" for record in records_of(response)]
    return kinds, response["presentStatus"], response["nextResultSetPosition"]


def test_a_result_sets_name_may_have_255_characters(maps):
    origin = maps.origin()
    assert origin.count(term("map"), "n" * 255) == 4
    assert refusal(origin.search(term("map"), "n" * 256)) == (128, "a name may have up to 255 characters")


def test_the_set_that_has_gone_longest_unused_is_dropped(maps):
    origin = maps.configure(limits=LimitSettings(result_sets=2)).origin()
    for name in "abac":
        origin.search(term("map"), name)
    assert refusal(origin.present(name="b")) == (27, "b")
    assert len(origin.titles("c")) == len(origin.titles("a")) == 4
    origin.search(term("map"), "d")
    assert refusal(origin.present(name="c")) == (27, "c")


def test_a_thousand_dropped_names_are_remembered():
    sets = NamedResultSets(1)
    for number in range(1002):
        sets[str(number)] = None
    for name, condition in (("0", 30), ("1", 27)):
        with pytest.raises(Bib1Diagnostic, match=f"^diagnostic {condition}: {name}$"):
            sets[name]


def test_a_search_names_from_one_to_a_hundred_databases(maps):
    origin = maps.origin()

    def search(count):
        return refusal(origin.search(term("map"), databases=[f"d{number}" for number in range(count)]))

    assert [search(0), search(100), search(101)] == [(235, "none is named"), (235, "d0"), (111, "100")]
    assert origin.association.session.last_stats.databases == "d0+d1+d2+d3+d4"
    assert origin.count(term("map"), databases=["Default"] * 101) == 4
    assert origin.association.session.last_stats.query == "any=map"


@pytest.mark.parametrize(
    ("external", "diagnostic"),
    [
        (codec.octets("1.2.3", b"map"), (107, "type 104 with 1.2.3; CQL is 1.2.840.10003.16.2")),
        (
            {"direct-reference": oids.CQL, "encoding": ("single-ASN1-type", b"\x02\x01\x00")},
            (108, "not a valid"),
        ),
    ],
)
def test_type_104_is_only_cql(maps, external, diagnostic):
    condition, addinfo = refusal(maps.origin().search(None, query=("type-104", external)))
    assert (condition, addinfo[: len(diagnostic[1])]) == diagnostic


def control(instance, *fields):
    encoding = "single-ASN1-type", bytes(fields)
    return codec.other_info(
        {"direct-reference": instance.site.settings.cip.search_control_oid, "encoding": encoding}
    )


def test_search_control_widens_a_search_to_the_peers(maps):
    origin = maps.configure(databases={"Default": DatabaseSettings(peers=("Other",))}).origin()

    def scoped(scope):
        return origin.search(
            term("map"), additionalSearchInfo=control(maps, 0x30, 6, 0x81, 1, 3, 0x82, 1, scope)
        )

    assert [origin.count(term("map")), scoped(1)["resultCount"], scoped(2)["resultCount"]] == [4, 4, 5]
    assert refusal(scoped(3)) == (3, "SearchControl's searchScope must be 1 or 2")
    assert refusal(origin.search(term("map"), otherInfo=control(maps, 0x30, 0)))[0] == 1001


def test_search_control_knows_each_name_for_a_catalogue_service(instance):
    def described(level, kind):
        return (
            f'<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd"><hierarchyLevel><a codeListValue="{level}">{level}</a></hierarchyLevel>'
            "<identificationInfo><SV_ServiceIdentification><abstract><a>map</a></abstract>"
            f"<serviceType><a>{kind}</a></serviceType></SV_ServiceIdentification></identificationInfo></MD_Metadata>"
        ).encode()

    kinds = ("discovery", "OGC:CSW", "catalogue", "Z39.50", "SRU", "view")
    instance.add(
        {f"s{n}": described("service", kind) for n, kind in enumerate(kinds)}
        | {"x": described("series", "csw")}
    )
    origin = instance.origin()
    counts = [
        origin.count(term("map"), otherInfo=control(instance, 0x30, 6, 0x81, 1, kind, 0x82, 1, 1))
        for kind in (1, 5)
    ]
    assert counts == [1, 5]


def test_a_search_learns_how_it_came_through_gateways(maps, monkeypatch):
    catalogue, seen = maps.catalogue(), []

    def search(query, budget, keys):
        seen.append(budget.forwarding)
        return catalogue.search(query)

    monkeypatch.setattr(maps.site, "catalogue", lambda *arguments, **options: SimpleNamespace(search=search))
    units = [("binaryInfo", b"x"), ("characterInfo", b"z3950d-trail id 2 1.000 a,b"), ("characterInfo", b"y")]
    maps.origin().search(term("map"), otherInfo=[{"information": unit} for unit in units])
    assert [each[:4] for each in seen] == [("id", 2, 1.0, ("a", "b"))]


def test_a_range_must_start_within_the_set(maps):
    origin = searched(maps)
    assert shape(origin.present(4, 2)) == (["record"], 0, 0)
    for start, number in ((5, 1), (5, 0), (0, 0), (1, -1)):
        assert refusal(origin.present(start, number)) == (13, "the result set has 4 records")
    origin.search(term("nothing"))
    assert origin.present(1, 0) == {
        "numberOfRecordsReturned": 0,
        "nextResultSetPosition": 0,
        "presentStatus": 0,
    }
    assert (
        refusal(origin.present(1, 1)) == refusal(origin.present(2, 0)) == (13, "the result set has 0 records")
    )


def test_a_set_that_turns_out_shorter_than_its_count_is_out_of_range(maps, monkeypatch):
    monkeypatch.setattr(present, "iter_hits", lambda *arguments: iter(()))
    assert refusal(searched(maps).present()) == (13, "the result set has 4 records")


def test_records_fill_a_message_to_the_byte(maps):
    first, second, *_ = map(len, records_of(searched(maps).present(1, 4)))
    assert second + 1 < first

    def given(size, number, record_size=10_000):
        return shape(searched(maps, size=size, exceptionalRecordSize=record_size).present(1, number))

    assert given(first + second, 2) == (["record", "record"], 0, 3)
    assert given(first + second - 1, 2) == given(first, 2) == (["record"], 2, 2)
    assert given(first - 1, 2) == ([16], 2, 2)
    assert given(1, 1, first) == (["record"], 0, 2)
    assert given(1, 1, first - 1) == ([17], 0, 2)
    # A surrogate diagnostic is reckoned at 100 bytes, and one is given however small the message.
    assert [given(size, 3)[0] for size in (1, 199, 200)] == [[16], [16], [16, 16]]


def test_a_record_in_a_search_response_is_never_alone(maps):
    origin = maps.origin(size=100, exceptionalRecordSize=10_000)
    assert records_of(origin.search(term("walls"), smallSetUpperBound=1)) == [16]


def test_a_present_that_runs_out_of_time_gives_what_it_has(maps, monkeypatch):
    origin = searched(maps)
    monkeypatch.setattr(Budget, "pause_and_test", lambda self: True)
    monkeypatch.setattr(Budget, "check", lambda self: None)
    assert [shape(origin.present(2, number)) for number in (1, 2)] == [(["record"], 0, 3), (["record"], 4, 3)]


def roots(response):
    return [etree.QName(etree.fromstring(record)).localname for record in records_of(response)]


def composed(origin, number=1, alternative=False, **fields):
    return origin.present(
        1, number, recordComposition=("complex", {"selectAlternativeSyntax": alternative} | fields)
    )


def test_each_database_may_have_its_own_element_set(maps):
    (origin := maps.origin()).search(term("", "1=12", "2=103"), databases=["Default", "Other"])
    names = "databaseSpecific", [{"dbName": b"OTHER", "esn": b"dc"}]
    assert roots(origin.present(1, 5, recordComposition=("simple", names))) == ["metadata"] * 4 + ["dc"]
    specific = [{"db": b"other", "spec": {"elementSpec": ("elementSetName", b"marcxml")}}]
    response = composed(origin, 5, generic={"schema": ("uri", b"dc")}, dbSpecific=specific)
    assert roots(response) == ["dc"] * 4 + ["record"]


def test_a_gateways_records_take_the_gateways_element_set(maps):
    origin = maps.configure(databases={"Both": DatabaseSettings(targets=("Default", "Other"))}).origin()
    origin.search(term("map"), databases=["Both"])
    assert roots(origin.present(1, 5, elements="dc")) == ["dc"] * 5


def test_a_compspecs_syntaxes_outrank_the_preferred_one(maps):
    origin = searched(maps)

    def syntax(**fields):
        return composed(origin, **fields)["records"][1][0]["record"][1]["direct-reference"]

    assert syntax(recordSyntax=["1.2.3", oids.SUTRS, oids.HTML]) == oids.SUTRS
    assert syntax(recordSyntax=["1.2.3"], alternative=True) == oids.XML
    assert refusal(composed(origin, recordSyntax=["1.2.3", "1.2.4"])) == (
        239,
        "1.2.3; try XML, SGML, HTML, SUTRS, GRS-1, USMARC",
    )


@pytest.mark.parametrize(
    ("syntax", "elements", "schema", "diagnostic"),
    [
        (oids.SUTRS, b"B", b"fgdc", None),
        (oids.SUTRS, b"F", b"dc", (1066, "dc")),
        (oids.XML, b"dc", b"dc", None),
        (oids.XML, b"marcxml", b"dc", (25, "marcxml")),
        (oids.XML, b"b", b"dc", (25, "b with the schema dc")),
    ],
)
def test_an_element_set_must_agree_with_the_schema(maps, syntax, elements, schema, diagnostic):
    generic = {"schema": ("uri", schema), "elementSpec": ("elementSetName", elements)}
    response = composed(searched(maps), generic=generic, recordSyntax=[syntax])
    assert (refusal(response) if response["presentStatus"] else None) == diagnostic


def test_a_scan_is_cut_at_the_limit(maps, monkeypatch):
    monkeypatch.setattr(limits, "SCAN_TERMS", 2)
    origin = maps.origin()
    responses = [scan(origin, "a", "1=4", count=count) for count in (2, 3)]
    assert [(each["numberOfEntriesReturned"], each["scanStatus"]) for each in responses] == [(2, 0), (2, 4)]
    assert [refusal(scan(origin, "a", count=2, position=at)) for at in (-1, 4)] == [(233, "-1"), (233, "4")]


@pytest.mark.parametrize("name", ["Relevance", "score", "RANK"])
def test_relevance_is_a_sort_key(instance, name):
    instance.add(
        {"a": fgdc("a", abstract="a long account of peat and much else"), "b": fgdc("peat", abstract="peat")}
    )
    (origin := instance.origin()).search(term("peat"))
    sort(origin, sort_key("title"))
    assert sort(origin, sort_key(name, True))["sortStatus"] == 0 and origin.titles()[0].startswith("peat")


@pytest.mark.parametrize(
    ("key", "fields", "diagnostic"),
    [
        (sort_key("nothing"), {}, (207, "nothing")),
        (sort_key("2=999"), {}, (117, "999")),
        (sort_key("title", sortRelation=2), {}, (214, "2")),
        (sort_key("title", caseSensitivity=2), {}, (215, "2")),
        (sort_key("title"), {"inputs": []}, (208, "name the input and the sorted result set")),
        (sort_key("", sortElement=("databaseSpecific", [])), {}, (210, "use a generic sort element")),
        (
            sort_key("", sortElement=("generic", ("elementSpec", {}))),
            {},
            (207, "an element specification; give attributes or a field name"),
        ),
    ],
)
def test_sort_refusals(maps, key, fields, diagnostic):
    assert refusal(sort(searched(maps), key, **fields)) == diagnostic


def test_sort_merges_sets_from_different_databases(maps):
    origin = searched(maps)
    origin.search(term("map"), "2", databases=["Other"])
    sort(origin, sort_key("title"), inputs=["1", "2"], output="3")
    assert "".join(title[0] for title in origin.titles("3")) == "abCdÉ"


def test_a_removed_account_loses_its_private_databases_at_once(instance):
    instance.add({"a": fgdc()})
    instance.configure(databases={"default": DatabaseSettings(private=True)}).site.accounts.add(
        "ann", "pw", []
    )
    (ann := instance.origin(login="ann/pw")).count(term("map"))
    assert len(ann.titles()) == 1
    instance.site.accounts.remove("ann")
    instance.site.accounts.add("ann", "pw", [])  # Someone else, with the same name.
    responses = [
        ann.present(),
        ann.search(term("map"), "2"),
        ann.search(result_set("1"), "2"),
        scan(ann, "map"),
        sort(ann, sort_key("title")),
    ]
    assert [refusal(response) for response in responses] == [(236, "Default")] * 5
    assert ann.count(term("DatabaseInfo", "1=1"), databases=["IR-Explain-1"]) == 0
