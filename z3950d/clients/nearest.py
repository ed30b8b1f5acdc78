"""The nearest field that other servers know, for each of ours that they may not."""

from collections.abc import Mapping
from dataclasses import replace

from z3950d.clients.target import RemoteSearch
from z3950d.languages.ogc.geometry import Region, spatial_test
from z3950d.model import query as q
from z3950d.model.fields import known_fields

#: For Z39.50, where these fields go by a name or by a use attribute that few servers have.
NARROWER = known_fields(
    {
        "date": "pubdate",
        "genre": "geoform",
        "rights": "useconst",
        "coverage": "placekey",
        "identifier": "catid",
        "stdid": "catid",
        "dcid": "catid",
        "link": "onlink",
        "cntorgp": "cntorg",
    }
)
#: For SRU, where only the wider field has a Dublin Core index.
WIDER = known_fields(
    {
        "pubdate": "date",
        "geoform": "genre",
        "useconst": "rights",
        "keywords": "subject",
        "dcid": "catid",
        "stdid": "catid",
    }
)


def with_fields(query: q.Query, others: Mapping[str, str]) -> q.Query:
    """Return the query with each of its fields that has another in the table replaced by that."""

    def change(test: q.Query) -> q.Query:
        if isinstance(test, q.Near):
            field = others.get(test.left.field, test.left.field)
            return replace(test, left=replace(test.left, field=field), right=replace(test.right, field=field))
        if isinstance(test, q.Phrase | q.Like | q.TextOrder | q.HasId | q.HasValue | q.DateTest):
            return replace(test, field=others.get(test.field, test.field))
        return test

    return q.rewritten(query, change)


def nearest_search(search: RemoteSearch, others: Mapping[str, str]) -> RemoteSearch:
    """Return a search whose query and sort keys have the table's other fields, or the same one if none has."""
    query = with_fields(search.query, others)
    keys = [replace(key, field=others.get(key.field, key.field)) for key in search.keys]
    return (
        search
        if (query, keys) == (search.query, list(search.keys))
        else search._replace(query=query, keys=keys)
    )


def by_boxes(query: q.Query) -> q.Query:
    """Return the query with its tests of polygons as tests of boxes, which is all that other protocols have."""

    def change(test: q.Query) -> q.Query:
        if isinstance(test, q.ShapeTest) and test.by_polygons:
            import shapely

            return spatial_test(test.relation, Region(shape=shapely.from_wkb(test.wkb)))
        return test

    return q.rewritten(query, change)


def in_halves(query: q.Query, *, even_within: bool = False) -> q.Query:
    """Return the query with each box across 180° as two, since many servers take it for the rest of the world.

    A record that crosses 180° itself is within neither half, so that test is split only if `even_within`.
    """

    def change(test: q.Query) -> q.Query:
        if not isinstance(test, q.BoxTest) or test.relation is q.BoxRelation.EQUALS:
            return test
        if test.relation is q.BoxRelation.WITHIN and not even_within:
            return test
        needs_both = test.relation in (q.BoxRelation.ENCLOSES, q.BoxRelation.OUTSIDE)
        halves = [replace(test, box=half) for half in test.box.halves]
        return q.all_of(halves) if needs_both else q.any_of(halves)

    return q.rewritten(query, change)
