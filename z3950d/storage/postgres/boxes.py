"""Tests on place, as queries for the numbers of the records that pass."""

from z3950d.catalogue.shapes import OF_ALL_BOXES
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.storage.postgres.sql import Sql, joined

#: What a number field is in terms of a box's edges.
EDGES = {
    "westbc": "west",
    "southbc": "south",
    "eastbc": "east",
    "northbc": "north",
    "extent": "(east - west + CASE WHEN west > east THEN 360 ELSE 0 END) * (north - south)",
}
#: PostGIS's function for each relation that does not go by its own name. Edges count, as they do for boxes, and a
#: record is disjoint if none of its boxes intersects.
_FUNCTIONS = {
    q.ShapeRelation.WITHIN: "CoveredBy",
    q.ShapeRelation.CONTAINS: "Covers",
    q.ShapeRelation.DISJOINT: "Intersects",
}


def _longitudes(relation: q.BoxRelation, box: Box) -> Sql:
    """Return the condition on a box's west and east edges.

    Each test has one form where neither box crosses 180°, and others where the record's or the query's does.
    """
    crossing = box.west > box.east
    if relation is q.BoxRelation.WITHIN:
        west, east = Sql("west >= ?", box.west), Sql("east <= ?", box.east)
    elif relation is q.BoxRelation.ENCLOSES:
        west, east = Sql("west <= ?", box.west), Sql("east >= ?", box.east)
    else:
        west, east = Sql("west <= ?", box.east), Sql("east >= ?", box.west)
    both, either = Sql("? AND ?", west, east), Sql("? OR ?", west, east)
    plain, crossed = {
        q.BoxRelation.OVERLAPS: (either, Sql("true")) if crossing else (both, either),
        q.BoxRelation.WITHIN: (either, both) if crossing else (both, Sql("?", box.width == 360)),
        q.BoxRelation.ENCLOSES: (Sql("east - west = 360"), both) if crossing else (both, either),
    }[relation]
    return Sql("CASE WHEN west <= east THEN ? ELSE ? END", plain, crossed)


def _passes(relation: q.BoxRelation, box: Box) -> Sql:
    """Return the condition on one box.

    The index finds the boxes that are near, in single precision. The edges then decide.
    """
    spans = [(box.west, 180.0), (-180.0, box.east)] if box.west > box.east else [(box.west, box.east)]
    near = joined(
        " OR ",
        [
            Sql("shape && ST_MakeEnvelope(?, ?, ?, ?)", west, box.south, east, box.north)
            for west, east in spans
        ],
    )
    if relation is q.BoxRelation.EQUALS:
        return Sql("(?) AND (west, south, east, north) = (?, ?, ?, ?)", near, *box)
    latitudes = {
        q.BoxRelation.OVERLAPS: Sql("south <= ? AND north >= ?", box.north, box.south),
        q.BoxRelation.WITHIN: Sql("south >= ? AND north <= ?", box.south, box.north),
        q.BoxRelation.ENCLOSES: Sql("south <= ? AND north >= ?", box.south, box.north),
    }
    return Sql("(?) AND ? AND ?", near, latitudes[relation], _longitudes(relation, box))


def _records(passes: Sql, quantity: str) -> Sql:
    """Return a query for the records of which `quantity` of the boxes pass: "any", "all" or "none"."""
    some = Sql("SELECT record FROM boxes WHERE ?", passes)
    if quantity == "none":
        return Sql("SELECT record FROM boxes EXCEPT ?", some)
    if quantity == "any":
        return some
    failing = Sql("SELECT FROM boxes WHERE record = own.record AND NOT (?)", passes)
    return Sql("SELECT record FROM boxes AS own WHERE ? AND NOT EXISTS (?)", passes, failing)


def box_test(test: q.BoxTest) -> Sql:
    """Return a query for the records that stand in a relation to a box."""
    box = Box(*map(float, test.box))
    if test.relation is q.BoxRelation.OUTSIDE:
        return _records(_passes(q.BoxRelation.OVERLAPS, box), "none")
    return _records(_passes(test.relation, box), "all" if test.relation is q.BoxRelation.WITHIN else "any")


def entry_condition(test: q.BoxTest) -> Sql | None:
    """Return a box test as a condition on the table of entries, if one box that passes is enough."""
    if test.relation in (q.BoxRelation.OUTSIDE, q.BoxRelation.WITHIN):
        return None
    box = Box(*map(float, test.box))
    near = joined(
        " OR ", [Sql("envelope && box(point(?, ?), point(?, ?))", *map(float, half)) for half in box.halves]
    )
    # OFFSET keeps it a look-up for each entry, where the planner would first find every box that passes.
    exact = Sql(
        "SELECT FROM boxes WHERE record = entries.record AND (?) IS TRUE OFFSET 0",
        _passes(test.relation, box),
    )
    return Sql("(?) AND EXISTS (?)", near, exact)


def shape_test(test: q.ShapeTest) -> Sql:
    """Return a query for the records that stand in a relation to a shape."""
    function = _FUNCTIONS.get(test.relation, test.relation.value)
    passes = Sql(f"ST_{function}(shape, ST_GeomFromWKB(?))", test.wkb)
    if test.relation is q.ShapeRelation.DISJOINT:
        return _records(passes, "none")
    return _records(passes, "all" if test.relation in OF_ALL_BOXES else "any")
