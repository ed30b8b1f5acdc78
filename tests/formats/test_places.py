"""Coordinates as records give them, and the gazetteer."""

import pytest

from z3950d.formats.extents import BRITISH_GRID, IRISH_GRID, read_box, read_number
from z3950d.formats.gazetteer import read_gazetteer
from z3950d.model.errors import BadInput

HEADER = "name,west,south,east,north\n"


def box(edges, grid=None):
    mended = []
    return read_box(edges.split(), grid, mended), mended


@pytest.mark.parametrize(
    ("text", "number"),
    [
        (" 1.5 ", 1.5),
        ("1,500", 1.5),
        ("−2", -2),
        ("–2", -2),
        ("+.5", 0.5),
        ("1E2", 100),
        ("3 ° W", -3),
        ("-3S", -3),
        ("3n", 3),
        ("-3E", -3),
        ("0" * 58 + "1", 1),
    ],
)
def test_a_number_is_read_however_it_is_written(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize("text", ["", "inf", "1e100", "1 000", "٣", "0" * 60])
def test_anything_else_is_not_a_number(text):
    with pytest.raises(ValueError, match="is not a number"):
        read_number(text)


def test_only_groups_of_three_are_thousands():
    texts = ("1,500", "-1 200'000.5", "1,50", "1234,567")
    assert [read_number(text, grouped=True) for text in texts] == [1500, -1200000.5, 1.5, 1234.567]


@pytest.mark.parametrize(
    ("edges", "expected"),
    [
        ("-180.51 -90.51 10 90.51", (-180, -90, 10, 90)),
        ("10 0 180.51 1", (10, 0, 180, 1)),
        ("10 0 180.52 1", (10, 0, -179.48, 1)),
        ("-200 0 -190 1", (160, 0, 170, 1)),
        ("350 0 360.51 1", (-10, 0, 0.51, 1)),
        ("-10 0 349 1", (-10, 0, -11, 1)),
        ("-10 0 350 1", (-180, 0, 180, 1)),
        ("170 0 -170 1", (170, 0, -170, 1)),
        ("10 0 200.12345678912 1", (10, 0, -159.8765432109, 1)),
        ("1,500 0 2 1", (1.5, 0, 2, 1)),
    ],
)
def test_degrees_are_brought_into_range(edges, expected):
    assert box(edges) == (expected, [])


@pytest.mark.parametrize("edges", ["-360.52 0 1 1", "0 0 360.52 1", "0 -90.52 1 1", "0 0 1 90.52"])
def test_larger_numbers_are_not_degrees(edges):
    with pytest.raises(ValueError) as caught:
        box(edges)
    assert str(caught.value) == f"{edges.replace(' ', ', ')} (W, S, E, N) are not degrees"


@pytest.mark.parametrize(("place", "name"), list(enumerate(["west", "south", "east", "north"])))
def test_a_missing_edge_is_named(place, name):
    edges = ["1"] * 4
    edges[place] = ""
    with pytest.raises(ValueError, match=f"^the {name} edge is missing$"):
        read_box(edges, None, [])


def test_swapped_grid_edges_are_put_right():
    mended = ["south 40 and north 30 were swapped", "west 20 and east 10 were swapped"]
    assert box("20 40 10 30", BRITISH_GRID) == (box("10 30 20 40", BRITISH_GRID)[0], mended)
    assert box("10 30 10 30", BRITISH_GRID)[1] == []


@pytest.mark.parametrize(("grid", "east", "north"), [(BRITISH_GRID, 700, 1300), (IRISH_GRID, 500, 500)])
def test_numbers_that_fit_the_grid_as_kilometres_are_kilometres(grid, east, north):
    assert box(f"0 0 {east} {north}", grid) == box(f"0 0 {east}000 {north}000", grid)
    assert box(f"100 200 {east} {north}", grid) == box(f"100000 200000 {east}000 {north}000", grid)
    for edges in (f"0 0 {east}.1 1", f"0 0 1 {north}.1", "-1 0 100 100", "0 -1 100 100"):
        assert box(edges, grid)[0].area < 0.001


def test_a_box_may_reach_700_km_past_its_grid():
    widest = [-700_000, -700_000, 1_400_000, 2_000_000]
    assert box(" ".join(map(str, widest)), BRITISH_GRID)[0].is_valid
    for place, step in enumerate((-1, -1, 1, 1)):
        edges = [str(edge + step if index == place else edge) for index, edge in enumerate(widest)]
        with pytest.raises(ValueError) as caught:
            read_box(edges, BRITISH_GRID, [])
        assert str(caught.value) == f"{', '.join(edges)} (W, S, E, N) lie off the grid"


def test_any_other_system_is_in_metres_and_rounded_to_six_places():
    # In spherical Mercator a degree of longitude is 111,319.49 m.
    assert box("1000000 0 2000000 100", "EPSG:3857")[0] == (8.983153, 0, 17.966306, 0.000898)
    assert box("0 0 1 1", "EPSG:3857")[0] == (0, 0, 0.000009, 0.000009)
    with pytest.raises(ValueError, match="^the coordinates lie outside EPSG:4258$"):
        box("0 0 10 100", "EPSG:4258")


@pytest.mark.parametrize("delimiter", ",;\t|")
def test_a_gazetteer_may_be_untidy(delimiter):
    text = 'Title\nNorth,Note,NAME,west,south,east\n4,, "Ynys Môn",1,2,3, \n\n , \n#4,,Not,1,2,3\n'
    text += "North,Note,NAME,west,south,east\n4,,ynys mon,1,2,3\n8,,B,5,6,7"
    gazetteer = read_gazetteer(text.replace(",", delimiter).encode())
    assert gazetteer.boxes == {"ynys mon": (1, 2, 3, 4), "b": (5, 6, 7, 8)}
    assert (gazetteer.find("YNYS-MÔN"), gazetteer.find("C")) == ((1, 2, 3, 4), None)


def test_a_quoted_name_may_follow_a_space():
    assert list(read_gazetteer(b'west,name,south,east,north\n1, "A, B",2,3,4').boxes) == ["a b"]


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("name,west,south,east\n", "line 1: no header line with the columns name, west, south, east, north"),
        ("\n" * 20 + HEADER, "line 1: no header line with the columns name, west, south, east, north"),
        ("\n" * 19 + HEADER + "A,1,2,3", "line 21: the north edge is missing"),
        (HEADER + "A,B,1,2,3,4", "line 2: 6 columns under a header of 5; quote a value that holds ','"),
        (HEADER + "A,1,2,3,4,5,", "line 2: 7 columns under a header of 5; quote a value that holds ','"),
        (HEADER + "?,1,2,3,4", "line 2: the name is missing"),
        (HEADER + "A,1,2,3,4\n a ,1,2,3,5", "line 3: 'a' is listed twice, with different boxes"),
        (HEADER + "A" * 200_000, "line 2: field larger than field limit (131072)"),
    ],
    ids=range(8),
)
def test_a_fault_in_a_gazetteer_is_named_with_its_line(text, error):
    with pytest.raises(BadInput) as caught:
        read_gazetteer(text.encode())
    assert str(caught.value) == error
