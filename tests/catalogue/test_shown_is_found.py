"""What a record shows can be found, under the name that it is shown by, in every store."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests.formats.samples import NAMES, edited, source
from tests.support import STORES, dublin_core, fgdc, ids, term
from z3950d.languages.cql_syntax import quoted
from z3950d.languages.ogc import predicates
from z3950d.languages.ogc.queryables import queryable
from z3950d.model import query as q

TITLES = {
    "yangtze": "長江流域水質調査",
    "water": "水と質",
    "thai": "แผนที่คุณภาพน้ำแม่น้ำเจ้าพระยา",
    "mixed": "GISデータ集",
}


@pytest.fixture(scope="module", params=STORES)
def filled(request, new_instance):
    with new_instance(request.param) as instance:
        instance.add({name: source(name) for name in NAMES})
        instance.add({name: fgdc(title) for name, title in TITLES.items()}, "scripts")
        place = "<keywords><place><placekey>Massachusetts</placekey></place><stratum><stratkey>Seafloor</stratkey></stratum><temporal><tempkey>Winter</tempkey></temporal></keywords>"
        instance.add(
            {
                "iso": source("iso19139-inspire"),
                "fgdc": fgdc(keywords=["inlandWaters"], extra=place, dates=[("cc10000", "bc0500")]),
                "table": edited(
                    "iso19139-inspire",
                    ">polders</gco:CharacterString></gmd:file",
                    ">table</gco:CharacterString></gmd:file",
                    '"dataset"',
                    '"nonGeographicDataset"',
                    "inlandWaters",
                    "oceans",
                ),
            },
            "codes",
        )
        yield instance


def shown(instance, id, schema, database="Default"):
    return etree.fromstring(instance.http(f"/{database}/records/{id}", {"recordSchema": schema}).body)


def check_dublin_core(instance, id, database="Default"):
    for element in shown(instance, id, "dc", database):
        for relation in ("=", "==", "all"):
            name = etree.QName(element).localname
            if relation == "all" and name in ("date", "identifier"):
                continue
            clause = f"dc.{name} {relation} {quoted(element.text)}"
            assert id in instance.ids(clause, database), clause


def check_csw_record(instance, id, database="Default"):
    for element in shown(instance, id, "csw", database):
        name = f"{element.prefix}:{etree.QName(element).localname}"
        if element.text and name in SEARCHED:
            query = predicates.compare(queryable(name, {}), q.Comparison.EQ, element.text)
            assert id in ids(instance.catalogue(database).search(query)), (name, element.text)


SEARCHED = [
    *(
        f"dc:{name}"
        for name in (
            "identifier",
            "title",
            "type",
            "subject",
            "format",
            "relation",
            "creator",
            "description",
            "publisher",
            "contributor",
            "date",
            "source",
            "language",
            "coverage",
            "rights",
        )
    ),
    *(
        f"dct:{name}"
        for name in (
            "modified",
            "abstract",
            "alternative",
            "accessRights",
            "created",
            "issued",
            "license",
            "references",
        )
    ),
]


def test_each_element_of_each_record_finds_it(filled):
    for id in filled.ids("cql.allRecords = 1"):
        check_dublin_core(filled, id)
        check_csw_record(filled, id)


WORDS = st.lists(
    st.sampled_from(
        [
            "Môn",
            "inlandWaters",
            "a*b",
            "^up",
            "1990",
            "水質",
            "x\\y",
            '"q"',
            "4",
            "-3.5",
            "10.5555/a",
            "R&amp;D",
        ]
    ),
    min_size=1,
    max_size=4,
).map(" ".join)
DEGREES = st.floats(-90, 90)
YEARS = st.sampled_from(["1990", "199002", "19900203", "bc0100", "Unknown"])


@st.composite
def records(draw):
    def some(form, name):
        return "".join(form.format(name=name, text=text) for text in draw(st.lists(WORDS, max_size=2)))

    if draw(st.booleans()):
        names = (
            "creator",
            "subject",
            "description",
            "publisher",
            "contributor",
            "type",
            "format",
            "source",
            "language",
            "relation",
            "coverage",
            "rights",
            "identifier",
        )
        return dublin_core("r", extra="".join(some("<dc:{name}>{text}</dc:{name}>", name) for name in names))
    edges = sorted(draw(st.tuples(DEGREES, DEGREES))), sorted(draw(st.tuples(DEGREES, DEGREES)))
    plain = "<{name}>{text}</{name}>"
    lists = "".join(
        f"<{kind}>{some(plain, name)}</{kind}>"
        for kind, name in (("place", "placekey"), ("temporal", "tempkey"), ("stratum", "stratkey"))
    )
    return fgdc(
        boxes=[(f"{edges[0][0]:.12f}", f"{edges[1][0]:.12f}", f"{edges[0][1]:.12f}", f"{edges[1][1]:.12f}")],
        dates=[(draw(YEARS), draw(st.sampled_from(["Present", "2000"])))],
        pubdate=draw(YEARS),
        extra=f"<keywords>{lists}</keywords>{some(plain, 'accconst')}{some(plain, 'useconst')}",
    )


@settings(max_examples=12)
@given(records())
def test_each_element_of_any_record_finds_it(filled, data):
    filled.add({"r": data}, "any")
    check_dublin_core(filled, "r", "any")
    check_csw_record(filled, "r", "any")


def test_subject_takes_in_places_strata_times_and_topics_and_the_theme_keyword_does_not(filled):
    origin = filled.origin()
    for word in ("Massachusetts", "Seafloor", "Winter"):
        counts = [origin.count(term(word, f"1={use}"), databases=["codes"]) for use in (21, 3121, 2002)]
        assert counts == [1, 1, 0]
        assert (
            filled.ids(f"dc.subject = {word}", "codes"),
            filled.ids(f"geo.themekey = {word}", "codes"),
        ) == (["fgdc"], [])


@pytest.mark.parametrize("text", ["inlandWaters", "inland waters"])
def test_a_code_is_found_as_it_is_and_as_words(filled, text):
    for clause in ("", "dc.subject =", "dc.subject ==", "geo.themekey ==", "geo.topic ="):
        assert sorted(filled.ids(f'{clause} "{text}"', "codes")) == ["fgdc", "polders"], clause
    equal = predicates.compare(queryable("TopicCategory", {}), q.Comparison.EQ, text)
    assert filled.catalogue("codes").search(equal).count == 2


def test_the_same_code_from_two_formats_is_one_facet_value(filled):
    hits = filled.catalogue("codes").search(q.EVERYTHING)
    assert [each[1:] for each in hits.facet("subject", 50) if "inland" in each.key] == [("inlandWaters", 2)]


@pytest.mark.parametrize(
    "clause",
    ["dc.type = nonGeographicDataset", 'dc.type == "non geographic dataset"', "nonGeographicDataset"],
)
def test_the_kind_of_resource_is_found_by_its_code(filled, clause):
    assert filled.ids(clause, "codes") == ["table"]


def test_periods_that_are_open_or_long_ago_are_found(filled):
    assert sorted(filled.ids("geo.timeperd = 2500", "codes")) == ["polders", "table"]
    assert (
        filled.ids('geo.timeperd = "-9000"', "codes"),
        filled.ids('geo.timeperd = "-11000"', "codes"),
    ) == (["fgdc"], [])
    assert ids(filled.catalogue("codes").search(q.Like("timeperd", "-10000*"))) == ["fgdc"]


def test_four_numbers_in_coverage_stay_a_box(filled):
    assert sorted(filled.ids('dc.coverage = "53 3 52 5"', "codes")) == ["polders", "table"]
    assert filled.ids('dc.coverage within "53 5 52 7"', "codes") == []
    assert filled.ids("dc.coverage < 1000", "codes") == ["fgdc"]


@pytest.mark.parametrize(
    ("clause", "found"),
    [
        ("dc.title = 水質", ["yangtze"]),
        ("水質", ["yangtze"]),
        ('dc.title all "調査 水質"', ["yangtze"]),
        ('dc.title any "水質 湖"', ["yangtze"]),
        ("dc.title = 質水", []),
        ("dc.title = 調査*", ["yangtze"]),
        ("dc.title = *水質*", ["yangtze"]),
        ("dc.title = 長江*調査", ["yangtze"]),
        ("dc.title = 水?質", ["water"]),
        ("dc.title == 長江流域水質調査", ["yangtze"]),
        ("dc.title = คุณภาพน้ำ", ["thai"]),
        ("dc.title = คิณภาพ", []),
        ("dc.title = gis and dc.title = データ", ["mixed"]),
    ],
)
def test_words_are_found_in_scripts_that_have_no_spaces(filled, clause, found):
    assert filled.ids(clause, "scripts") == found


@pytest.mark.parametrize(("field", "pattern"), [("any", "水質"), ("any", "*水質*"), ("title", "*流域水*")])
def test_a_pattern_finds_them_too(filled, field, pattern):
    assert ids(filled.catalogue("scripts").search(q.Like(field, pattern))) == ["yangtze"]
