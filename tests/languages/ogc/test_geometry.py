import pytest
import shapely
from lxml import etree

from tests.languages.ogc.trees import boxed, outline, refusal
from z3950d.languages.ogc import geometry
from z3950d.markup.parse import parse
from z3950d.model import limits, tangles
from z3950d.model import query as q

MERCATOR = geometry.crs_named("EPSG:3857")
RING, HOLE = "<posList>0 0 0 9 8 9 0 0</posList>", "<posList>1 5 1 7 2 7 1 5</posList>"
HOLED = "POLYGON ((0 0, 9 0, 9 8, 0 0), (5 1, 7 1, 7 2, 5 1))"


def gml(text):
    return geometry.from_gml(etree.fromstring(text))


def around(place, distance, unit="deg"):
    return geometry.distance_test(geometry.from_wkt(place), distance, unit, beyond=False)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ((1, 2, 1, 2), (1, 2, 1, 2)),
        ((170, -95, -170, 95), (170, -90, -170, 90)),
        ((170, 90, 190, 91), (170, 90, -170, 90)),
        ((-181, -91, 0, -90), (179, -90, 0, -90)),
        ((170, 0, 180, 1), (170, 0, 180, 1)),
        ((0, 0, 181, 1), (0, 0, -179, 1)),
        ((10, 0, 370, 1), (-180, 0, 180, 1)),
        ((10, 0, 369, 1), (10, 0, 9, 1)),
        ((-1000, 0, 1000, 1), (-180, 0, 180, 1)),
        ((179.5, 0, 539, 1), (179.5, 0, 179, 1)),
        ((-540, 0, -530, 1), (-180, 0, -170, 1)),
    ],
)
def test_an_envelope_in_degrees_is_brought_within_range(given, expected):
    assert geometry.envelope(*given).box == expected


def test_an_envelope_that_cannot_be_meant_is_refused():
    for edges in ((0, 2, 1, 1), (2, 0, 1, 1, MERCATOR)):
        assert (
            refusal(geometry.envelope, *edges)
            == "value out of range: the envelope's lower corner is above its upper corner"
        )
    for edges in ((0, 90.5, 1, 92), (0, -92, 1, -90.5), (-1000.5, 0, 1, 1), (0, 0, 1000.5, 1)):
        assert (
            refusal(geometry.envelope, *edges)
            == "value out of range: the envelope is not in degrees; check the order of its axes"
        )


def test_an_envelope_across_the_antimeridian_is_two_shapes_and_one_with_no_width_is_a_line():
    halves = shapely.box(170, 1, 180, 2) | shapely.box(-180, 1, -160, 2)
    assert geometry.envelope(170, 1, -160, 2).geometry().equals(halves)
    assert geometry.envelope(5, 1, 5, 2).geometry().wkt == "LINESTRING (5 1, 5 2)"


def test_a_projected_outline_is_followed_closely():
    assert geometry.envelope(0, 0, 0, 0, MERCATOR).shape.wkt == "POINT (0 0)"
    square = geometry.envelope(0, 0, 1024 * 50, 1024 * 50, MERCATOR).shape
    assert shapely.get_num_coordinates(square) == 201
    assert square.bounds == pytest.approx((0, 0, 0.45994, 0.45993), abs=1e-5)
    assert shapely.get_num_coordinates(geometry.from_wkt("LINESTRING(0 0, 9 9)").shape) == 2


@pytest.mark.parametrize(
    "text",
    [
        "<pos>1.5 2</pos><pos>3,4 9</pos>",
        "<lowerCorner>1.5 2</lowerCorner><upperCorner>3 4</upperCorner>",
        "<coord><X>1.5</X> <Y>2</Y></coord><coord><X>3</X> <Y>4</Y></coord>",
        "<posList>1.5 2 3 4</posList>",
        '<posList srsDimension="3">1.5 2 9 3 4 9</posList>',
        "<coordinates>1.5, 2 3,4</coordinates>",
        '<coordinates cs=";" ts="|" decimal=",">1,5;2|3;4</coordinates>',
    ],
)
def test_each_way_of_writing_positions(text):
    assert geometry.points_in(etree.fromstring(f"<any>{text}</any>")) == [(1.5, 2), (3, 4)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("<Point><pos>1 2</pos></Point>", "POINT (2 1)"),
        ('<LineString srsName="CRS:84"><posList>1 2 3 4</posList></LineString>', "LINESTRING (1 2, 3 4)"),
        (f"<Polygon><name>x</name><exterior>{RING}</exterior><interior>{HOLE}</interior></Polygon>", HOLED),
        (
            f"<Polygon><outerBoundaryIs>{RING}</outerBoundaryIs><innerBoundaryIs>{HOLE}</innerBoundaryIs></Polygon>",
            HOLED,
        ),
        (
            "<MultiPoint><member><Point><pos>1 2</pos></Point><Point><pos>3 4</pos></Point></member></MultiPoint>",
            "MULTIPOINT (2 1, 4 3)",
        ),
        (
            '<Box srsName="EPSG:4326"><coordinates>1,2 3,4</coordinates></Box>',
            "POLYGON ((1 2, 3 2, 3 4, 1 4, 1 2))",
        ),
    ],
)
def test_each_kind_of_gml_geometry(text, expected):
    assert gml(text).geometry().equals(shapely.from_wkt(expected))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("<Point><pos>1</pos></Point>", "unreadable term: a position is not two numbers"),
        ("<Point><pos>1 2 3 4</pos></Point>", "unreadable term: a position is not two numbers"),
        ("<Envelope><pos>1 2</pos></Envelope>", "unreadable term: an envelope needs two corners"),
        ("<Polygon/>", "unreadable term: the geometry is empty"),
        ("<LineString><pos>1 2</pos></LineString>", "unreadable term: the geometry cannot be read: "),
        (
            "<Polygon><exterior><pos>1 2</pos></exterior></Polygon>",
            "unreadable term: the geometry cannot be read: ",
        ),
        ("<Curve/>", "unsupported term type: Curve; the geometries are Envelope, Point, LineString, Polygon"),
        ('<Point srsName="Mars"/>', "unreadable term: unknown coordinate reference system 'Mars'"),
        (
            "<Point><pos>90.01 0</pos></Point>",
            "value out of range: the geometry lies outside EPSG:4326; check the order of its axes",
        ),
        ("<Point><pos>0 -180.01</pos></Point>", "value out of range: the geometry lies outside EPSG:4326"),
    ],
)
def test_gml_that_is_refused(text, expected):
    assert refusal(gml, text).startswith(expected)


def test_well_known_text_is_flattened_and_must_be_readable():
    assert geometry.from_wkt("POINT Z (-180 90 7)").shape.wkt == "POINT (-180 90)"
    assert refusal(geometry.from_wkt, "POINT (1)").startswith("unreadable term: the geometry cannot be read")
    assert refusal(geometry.from_wkt, "POINT (1 inf)") == "unreadable term: the geometry is empty"


def test_a_shape_may_have_only_so_many_points(monkeypatch):
    monkeypatch.setattr(limits, "SHAPE_POINTS", 2)
    assert geometry.from_wkt("LINESTRING (0 0, 0 1)").shape.length == 1
    assert (
        refusal(geometry.from_wkt, "LINESTRING (0 0, 0 1, 1 1)")
        == "the query is too long: a geometry has over 2 points"
    )


def test_a_polygon_that_crosses_itself_is_mended_unless_it_is_large():
    def ring(points, corners="2 2, 2 0"):
        side = ", ".join(f"0 {2 * step / points}" for step in range(points - 4, 0, -1))
        return f"(0 0, {corners}, {side}, 0 0)"

    assert geometry.from_wkt(f"POLYGON ({ring(2000)})").shape.geom_type == "MultiPolygon"
    assert (
        refusal(geometry.from_wkt, f"POLYGON ({ring(2001)})") == "unreadable term: the polygon crosses itself"
    )
    assert geometry.from_wkt(f"POLYGON ({ring(2001, '2 0, 2 2')})").shape.geom_type == "Polygon"
    assert geometry.from_wkt(f"LINESTRING {ring(2001)}").shape.geom_type == "LineString"


def test_a_tangle_is_refused_since_it_would_take_minutes_to_mend():
    scribble = " ".join(f"{step * 37 % 101} {step * step % 89}" for step in range(120))
    polygon = f"<Polygon srsName='CRS84'><exterior><posList>{scribble}</posList></exterior></Polygon>"
    for gml in (
        polygon,
        f"<MultiSurface srsName='CRS84'><surfaceMember>{polygon}</surfaceMember></MultiSurface>",
        f"<LineString srsName='CRS84'><posList>{scribble}</posList></LineString>",
        # A northing this great goes round the world many times.
        "<Polygon srsName='EPSG:27700'><exterior><posList>1 1 9 1 5 7 1 2e17</posList></exterior></Polygon>",
    ):
        assert "crosses itself more than 1,000 times" in refusal(geometry.from_gml, parse(gml.encode()))


def test_a_records_polygon_that_is_a_tangle_is_taken_for_its_hull():
    tangle = shapely.Polygon([(step * 37 % 101, step * step % 89) for step in range(120)])
    assert tangles.mended(tangle).equals(tangle.convex_hull)
    assert tangles.mended(shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])).area == 2


def test_only_an_upright_rectangle_is_tested_as_a_box():
    def test(text):
        return geometry.spatial_test(q.ShapeRelation.WITHIN, geometry.from_wkt(text))

    assert test("POLYGON ((1 2, 3 2, 3 4, 1 4, 1 2))") == boxed("WITHIN", 1, 2, 3, 4)
    assert isinstance(test("POLYGON ((1 2, 3 2, 3 4, 1 2))"), q.ShapeTest)
    assert isinstance(test("POINT (1 2)"), q.ShapeTest)


@pytest.mark.parametrize(
    ("metres", "units"),
    [
        (1, "m meter meters metre Metres urn:ogc:def:uom:EPSG::9001"),
        (1000, "km kilometer kilometers kilometre kilometres units.xml#9036"),
        (0.3048, "ft foot feet 9002"),
        (1609.344, "mi mile miles statutemiles 9093"),
        (1852, "nmi nauticalmiles 9030"),
        (111_195, "deg degree degrees 9102"),
    ],
)
def test_each_unit_of_distance(metres, units):
    for unit in units.split():
        north = shapely.from_wkb(around("POINT (0 0)", 2, unit).wkb).bounds[3]
        assert north * 111_195 == pytest.approx(2 * metres, rel=1e-9), unit


def test_a_distance_spans_more_longitude_near_a_pole_and_stops_at_the_worlds_edge():
    assert outline(around("POINT (10 60)", 1)) == ("intersects", 8, 59, 12, 61)
    assert outline(around("POINT (0 90)", 1)) == ("intersects", -100, 89, 100, 90)
    assert outline(around("POINT (0 0)", 39_999, "km")) == ("intersects", -180, -90, 180, 90)
    assert outline(around("POINT (10 60)", 0)) == ("intersects", 10, 60, 10, 60)
    assert shapely.get_num_coordinates(shapely.from_wkb(around("POINT (0 0)", 1).wkb)) == 129


@pytest.mark.parametrize(("distance", "unit"), [(-0.5, "m"), (40_000, "km"), (1, "furlong")])
def test_a_distance_that_is_refused(distance, unit):
    assert (
        refusal(around, "POINT (0 0)", distance, unit)
        == f"unreadable term: {distance} {unit} is not a distance in metres, kilometres, feet or miles"
    )
