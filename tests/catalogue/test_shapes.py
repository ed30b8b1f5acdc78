import numpy as np
import shapely

from tests.catalogue.refusals import refusal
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
