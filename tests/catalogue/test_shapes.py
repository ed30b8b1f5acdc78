import numpy as np
import shapely

from tests.catalogue.refusals import refusal
from tests.support import fgdc
from z3950d.catalogue import shapes
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault


def intersecting(wkt):
    return q.ShapeTest(q.ShapeRelation.INTERSECTS, shapely.from_wkt(wkt).wkb)


def test_every_one_of_many_boxes_is_tested_within_the_budget():
    edges, test = (
        np.array([(0, 0, 2, 2), (0, 0, 2, 2), (5, 5, 6, 6)] * 700, float),
        intersecting("POINT(1 1)"),
    )
    assert shapes.passing(edges, test, UNLIMITED).tolist() == [True, True, False] * 700
    assert refusal(shapes.passing, edges, test, Budget(-1))[0] is Fault.TIMED_OUT


def test_a_box_across_180_reaches_it_from_both_sides_and_goes_no_further():
    edges = np.array([(170, 0, -170, 2)], float)
    found = [
        bool(shapes.passing(edges, intersecting(f"POINT({x} 1)"), UNLIMITED)[0])
        for x in (180, -180, 180.5, -180.5, 0)
    ]
    assert found == [True, True, False, False, False]


def test_each_edge_of_a_box_is_a_number_of_its_own(any_instance):
    any_instance.add({"a": fgdc(boxes=[(1, 2, 3, 4)])})
    for value, edge in enumerate(("westbc", "southbc", "eastbc", "northbc"), 1):
        assert [number for number in range(1, 5) if any_instance.ids(f"geo.{edge} = {number}")] == [value]


def test_a_box_of_no_width_does_not_go_round_the_world(any_instance):
    any_instance.add({"here": fgdc(boxes=[(1, 2, 3, 4)]), "far": fgdc(boxes=[(50, 2, 60, 4)])})
    assert any_instance.ids('geo.bounds within/partial "3 2 3 2"') == ["here"]
