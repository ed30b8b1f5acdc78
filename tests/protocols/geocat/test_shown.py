"""Polygons, and finding whatever a reply shows."""

from xml.sax.saxutils import escape

import pytest
from lxml import etree

from tests.formats.samples import NAMES, source
from tests.support import STORES, fgdc, texts

POLYGON = "extent/geographicElement/polygon"


@pytest.fixture(scope="module", params=STORES[::2])
def filled(request, new_instance):
    with new_instance(request.param) as instance:
        instance.add({name: source(name) for name in NAMES})
        instance.add({"polders": source("iso19139-inspire"), "boxed": fgdc(boxes=[(4, 52, 6, 53)])}, "shapes")
        yield instance


def ask(instance, attribute, operator, value, database="Default"):
    expression = f"<expression><attribute>/MD_Metadata/{attribute}</attribute><operator>{operator}</operator><value>{value}</value></expression>"
    answer = instance.xml(
        f"/{database}/geocat", body=f"<queryRequest><criteria>{expression}</criteria></queryRequest>"
    )
    assert not texts(answer, "faultstring"), (attribute, value, texts(answer, "faultstring"))
    return {each.get("objid"): each for each in answer.iter("{*}MD_Metadata")}


def square(west, south):
    corners = [
        (west, south),
        (west + 0.1, south),
        (west + 0.1, south + 0.1),
        (west, south + 0.1),
        (west, south),
    ]
    return [f"{x} {y}" for x, y in corners]


def as_gml(points):
    positions = "".join(f"<gml:pos>{point}</gml:pos>" for point in points)
    return f'<gml:Polygon srsName="EPSG:4326"><gml:exteriorRing>{positions}</gml:exteriorRing></gml:Polygon>'


@pytest.mark.parametrize(
    "write", [as_gml, lambda points: escape(as_gml(points)), lambda points: f"POLYGON(({', '.join(points)}))"]
)
def test_the_polygon_is_tested_where_a_record_has_one(filled, write):
    inside, in_the_boxs_corner = write(square(4.1, 52.1)), write(square(5.8, 52.8))
    for operator in ("OVERLAPS", "CONTAINS"):
        assert sorted(ask(filled, POLYGON, operator, inside, "shapes")) == ["boxed", "polders"]
        assert list(ask(filled, POLYGON, operator, in_the_boxs_corner, "shapes")) == ["boxed"]
    assert list(ask(filled, POLYGON, "DISJOINT", in_the_boxs_corner, "shapes")) == ["polders"]


@pytest.mark.parametrize(
    ("operator", "text", "ids"),
    [
        ("OVERLAPS", "POINT(5.9 52.9)", ["boxed"]),
        ("WITHIN", "POLYGON((3 51, 9 51, 3 54, 3 51))", ["polders"]),
        ("EQUALS", "ENVELOPE(4, 6, 53, 52)", ["boxed"]),
        ("DISJOINT", "POINT(600000 200000)", ["boxed", "polders"]),
        ("DISJOINT", "ENVELOPE(2600000,2601000,1201000,1200000)", ["boxed", "polders"]),
    ],
)
def test_a_geometry_may_be_well_known_text(filled, operator, text, ids):
    assert sorted(ask(filled, POLYGON, operator, text, "shapes")) == ids


def test_the_polygon_and_every_description_are_returned(filled):
    shown = ask(filled, "fileIdentifier", "eq", "polders")["polders"]
    assert texts(shown, "pos") == ["4 52", "6 52", "4 53", "4 52"]
    assert [each.findtext(".//{*}plainText") for each in shown.iter("{*}description")] == [
        "The low land",
        "And its dykes",
    ]


def test_whatever_a_reply_shows_can_be_searched(filled):
    for id, shown in ask(filled, "fileIdentifier", "like", "%").items():
        for leaf in shown.iter():
            steps = [etree.QName(each).localname for each in (leaf, *leaf.iterancestors())]
            path = "/".join(reversed(steps[: steps.index("MD_Metadata")]))
            is_searchable = not path.endswith(("URI", "textGroup/language", "/pos")) and (
                leaf.text,
                path,
            ) != (id, "identificationInfo/citation/title/textGroup/plainText")
            if leaf.text and is_searchable:
                for operator in (
                    ("eq",) if "Bound" in path or path.endswith(("date", "Stamp")) else ("eq", "like")
                ):
                    assert id in ask(filled, path, operator, escape(leaf.text)), (path, operator, leaf.text)


def test_a_date_stamp_that_stands_for_a_missing_one_finds_only_its_day(filled):
    assert sorted(ask(filled, "dateStamp", "gt", "2022-01-01", "shapes")) == ["boxed"]
    assert ask(filled, "dateStamp", "lt", "2000-01-01", "shapes") == {}
