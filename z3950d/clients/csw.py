"""A CSW 2.0.2 target, and a query tree as an OGC Filter."""

import re
from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import unquote

from z3950d.clients import http
from z3950d.clients.by_words import kind_of, unanchored
from z3950d.clients.target import (
    CannotAsk,
    CannotSort,
    FetchedRecord,
    RemotePage,
    RemoteSearch,
    count_in,
    detached,
    root_of,
    without_password,
)
from z3950d.formats.schemas import ORIGINAL
from z3950d.languages import terms
from z3950d.languages.ogc.filter import COMPARISONS
from z3950d.languages.ogc.queryables import CORE, ISO, WELL_KNOWN
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import DECLARATION, Content, Xml, namespaces, tag
from z3950d.model import query as q
from z3950d.model.box import Box, degrees
from z3950d.model.period import Date, Period
from z3950d.wire.origin import TargetError

_NAMES = {field: name for name, field in reversed((CORE | ISO).items())}
_OPERATORS = {comparison: name for name, comparison in COMPARISONS.items()}
_BOX_OPERATORS = {
    "overlaps": "BBOX",
    "within": "Within",
    "encloses": "Contains",
    "equals": "Equals",
    "outside": "Disjoint",
}
_CRS = {"srsName": "urn:ogc:def:crs:EPSG::4326"}
#: The richest first. Only another z3950d has the first.
_SCHEMAS = (ORIGINAL.uri, WELL_KNOWN["gmd"], WELL_KNOWN["csw"])
#: How our own CSW service says that a node failed, since the response has no element for it.
FAILED_NODE = "Not included"


def _property(field: str) -> Xml:
    if field not in _NAMES:
        raise CannotAsk("CSW", f"a search of {field}")
    return tag("ogc:PropertyName", _NAMES[field])


def _compared(field: str, comparison: q.Comparison, text: str, match_case: bool = True) -> Xml:
    attrs = {"matchCase": None if match_case else "false"}
    return tag(f"ogc:{_OPERATORS[comparison]}", _property(field), tag("ogc:Literal", text), attrs=attrs)


def _like(field: str, pattern: str, match_case: bool = False) -> Xml:
    """With SQL's wildcards, which some servers take whatever is declared."""
    text = "".join(
        {"*": "%", "?": "_"}.get(piece) or re.sub(r"([%_\\])", r"\\\1", terms.literal(piece))
        for piece in terms.pieces(pattern)
    )
    marks = {
        "wildCard": "%",
        "singleChar": "_",
        "escapeChar": "\\",
        "matchCase": "true" if match_case else None,
    }
    return tag("ogc:PropertyIsLike", _property(field), tag("ogc:Literal", text), attrs=marks)


def _joined(operator: str, parts: Sequence[Xml]) -> Xml:
    return parts[0] if len(parts) == 1 else tag(f"ogc:{operator}", parts)


def _box(relation: q.BoxRelation, box: Box) -> Xml:
    corners = (
        tag("gml:lowerCorner", f"{degrees(box.south)} {degrees(box.west)}"),
        tag("gml:upperCorner", f"{degrees(box.north)} {degrees(box.east)}"),
    )
    return tag(
        f"ogc:{_BOX_OPERATORS[relation.value]}",
        _property("bounding"),
        tag("gml:Envelope", corners, attrs=_CRS),
    )


def _shape(test: q.ShapeTest) -> Xml:
    import shapely

    if (shape := shapely.from_wkb(test.wkb)).geom_type != "Polygon":
        raise CannotAsk("CSW", "a shape other than one polygon")

    def ring(name: str, outline: Content) -> Xml:
        return tag(f"gml:{name}", tag("gml:LinearRing", tag("gml:posList", outline)))

    outlines = [
        " ".join(f"{y!r} {x!r}" for x, y in each.coords) for each in (shape.exterior, *shape.interiors)
    ]
    polygon = tag(
        "gml:Polygon",
        ring("exterior", outlines[0]),
        [ring("interior", each) for each in outlines[1:]],
        attrs=_CRS,
    )
    return tag(f"ogc:{test.relation.value.title()}", _property("bounding"), polygon)


def _dates(field: str, relation: q.DateRelation, period: Period) -> Xml:
    if relation is q.DateRelation.OUTSIDE:
        return _joined(
            "Or",
            [
                _dates(field, each, period)
                for each in (q.DateRelation.WHOLLY_BEFORE, q.DateRelation.WHOLLY_AFTER)
            ],
        )
    ends = {"first": "begdate", "last": "enddate"} if field == "timeperd" else {"first": field, "last": field}
    days = {"first": period.first, "last": min(period.last, 99981231)}
    return _joined(
        "And",
        [
            _compared(ends[own], q.Comparison(symbol), Date.of(days[other]).iso())
            for own, symbol, other in q.DATE_TESTS[relation]
        ],
    )


def _written(query: q.Query) -> Xml:
    match query:
        case q.And(()):
            return _like("catid", "*")
        case q.Or(()):
            return _written(q.Not(q.EVERYTHING))
        case q.And(parts) | q.Or(parts):
            return _joined(type(query).__name__, [_written(part) for part in parts])
        case q.Not(part):
            return tag("ogc:Not", _written(part))
        case q.Phrase(field):  # CSW has no words, so this also finds them inside longer ones.
            words, first, last = unanchored(query)
            return _like(field, re.sub(r"\*+", "*", "*" * (not first) + "?".join(words) + "*" * (not last)))
        case q.Like(field, pattern, match_case):
            return _like(field, pattern, match_case)
        case q.TextOrder(field, comparison, text, match_case):
            return _compared(field, comparison, text, match_case)
        case q.HasId(id, masked):
            return _like("catid", id, True) if masked else _compared("catid", q.Comparison.EQ, id)
        case q.HasValue(field):
            return tag("ogc:Not", tag("ogc:PropertyIsNull", _property(field)))
        case q.BoxTest(relation, box):
            return _box(relation, box)
        case q.ShapeTest():
            return _shape(query)
        case q.DateTest(field, when, period):
            return _dates(field, when, period)
        case q.NumberTest(field, comparison, value):
            return _compared(field, comparison, f"{value:.12g}")
    raise CannotAsk("CSW", kind_of(query))


def _request(remote_search: RemoteSearch, start: int, count: int, schema: str) -> bytes:
    query, keys, forwarding = remote_search
    if unknown := [key.field for key in keys if key.field not in _NAMES]:
        raise CannotSort(f"CSW has no name for {unknown[0]}")
    order = [
        tag(
            "ogc:SortProperty",
            _property(key.field),
            tag("ogc:SortOrder", "DESC" if key.descending else "ASC"),
        )
        for key in keys
    ]
    constraint = query != q.EVERYTHING and tag(
        "csw:Constraint", tag("ogc:Filter", _written(query)), attrs={"version": "1.1.0"}
    )
    parts = tag("csw:ElementSetName", "full"), constraint or None, tag("ogc:SortBy", order) if order else None
    options: dict[str, str | int | None] = {
        "service": "CSW",
        "version": "2.0.2",
        "resultType": "results",
        "startPosition": start + 1,
        "maxRecords": count,
        "outputSchema": schema,
        "requestId": forwarding.request_id or None,
    }
    onward = (
        tag("csw:DistributedSearch", attrs={"hopCount": forwarding.hops + 1})
        if forwarding.wide and forwarding.hops
        else None
    )
    body = onward, tag("csw:Query", parts, attrs={"typeNames": "csw:Record"})
    return (DECLARATION + tag("csw:GetRecords", body, attrs=options | namespaces(**WELL_KNOWN))).encode()


class _ExceptionReport(TargetError):
    """The target refused a request. `locator` is the parameter that it blames, in lower case, if it names one."""

    def __init__(self, root: Element) -> None:
        locator = root[0].get("locator", "") if len(root) else ""
        super().__init__(f"{locator or 'exception'}: {text_of(root)}"[:300])
        self.locator = locator.lower()


class CswTarget:
    """A client for one CSW server."""

    def __init__(self, url: str, allowed: http.HostFilter | None = None) -> None:
        self.name, self._url = without_password(url), url.removeprefix("csw+")
        self._allowed = allowed or http.only(self._url)
        self._schemas: Sequence[str] = _SCHEMAS
        self._schema_has_worked = False

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Run GetRecords, in the richest schema that the target accepts."""
        try:
            return self._ask_in_best_schema(remote_search, start, count, deadline)
        except _ExceptionReport as refusal:
            if "sortby" in refusal.locator:
                raise CannotSort(str(refusal)) from None
            if remote_search.keys and not refusal.locator:
                # It does not say what it refused. If it accepts the same search unsorted, that was the order.
                with suppress(_ExceptionReport):
                    self._ask_in_best_schema(remote_search._replace(keys=()), start, 0, deadline)
                    raise CannotSort(str(refusal)) from None
            raise

    def _ask_in_best_schema(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> RemotePage:
        """Try each schema in turn, for as long as the schema is or may be what the target refuses."""
        schemas = list(self._schemas)
        while True:
            try:
                page = self._get_records(remote_search, start, count, deadline, schemas[0])
            except _ExceptionReport as refusal:
                # Once a schema has worked, a refusal that blames nothing is about something else.
                suspected = not refusal.locator and not self._schema_has_worked
                if len(schemas) == 1 or not (suspected or "outputschema" in refusal.locator):
                    raise
                schemas.pop(0)
            else:
                self._schemas, self._schema_has_worked = schemas, True
                return page

    def _get_records(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float, schema: str
    ) -> RemotePage:
        body = _request(remote_search, start, count, schema)
        reply = http.fetch(self._url, deadline, self._allowed, body, remote_search.headers)
        root = root_of(reply)
        if local_name(root) == "ExceptionReport":
            raise _ExceptionReport(root)
        if (results := root.find("{*}SearchResults")) is None:
            raise TargetError(
                f"HTTP status {reply.status}" if reply.status >= 300 else "the reply is not CSW"
            )
        ids = re.findall(rb"<!-- Record ([^\s>]+)", reply.body)
        ids = ids if len(ids) == len(results) else [b""] * len(results)
        records = [FetchedRecord(detached(each), unquote(id)) for each, id in zip(results, ids, strict=True)]
        warning = "some of its own nodes failed" * (f"<!-- {FAILED_NODE}".encode() in reply.body)
        return RemotePage(count_in(results.get("numberOfRecordsMatched")), records, warning)
