"""The parameters of a search for records, as a query, sort keys and facets."""

from collections.abc import Iterator
from typing import NamedTuple

from z3950d.catalogue.interface import Hits
from z3950d.formats.json_values import JsonObject
from z3950d.languages import terms
from z3950d.languages.cql2 import syntax
from z3950d.languages.cql2.queryables import QUERYABLES
from z3950d.languages.cql2.translation import translate
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.fields import FIELDS
from z3950d.model.words import words
from z3950d.protocols.common.parameters import BadParameter, web_box, web_moment, web_period, whole_number
from z3950d.wire.http import Request

CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84"
RELEVANCE = "relevance"
SORTABLES = ("id", "title", "type", "updated", "published", "time", "creator", "publisher", "scale")
FACETS = ("keywords", "type", "place", "creator", "publisher", "formats")
DEFAULT_BUCKETS = 10
LANGUAGES = {"cql2-text": syntax.parse_text, "cql2-json": syntax.parse_json}
#: Older clients name the languages as the drafts did.
_DRAFT_LANGUAGES = {"cql-text": "cql2-text", "cql-json": "cql2-json"}
_ORDERS = ("count_desc", "count_asc", "value_asc", "value_desc")


def _listed(text: str) -> list[str]:
    return [each.strip() for each in text.split(",") if each.strip()]


def _words(text: str) -> q.Query:
    """Read `q`, in which commas mean or, spaces make a phrase, and nothing is a wildcard."""
    if len(text) > limits.QUERY_LENGTH:
        raise BadParameter("q", f"at most {limits.QUERY_LENGTH} characters", text[:60])
    return q.any_of(terms.phrase(FIELDS["any"], found) for each in _listed(text) if (found := words(each)))


def _equal_to_any(field: str, text: str) -> q.Query:
    return q.any_of(q.Like(field, terms.escaped(each)) for each in _listed(text))


def _period(text: str) -> q.Query:
    start, slash, end = text.partition("/")
    if not slash:
        web_moment("datetime", text)
    period = web_period("datetime", start, end if slash else start)
    return q.DateTest("timeperd", q.DateRelation.DURING, period) if period else q.EVERYTHING


def _filter(request: Request) -> q.Query:
    language = request.get("filter-lang", "cql2-text")
    parse = LANGUAGES.get(_DRAFT_LANGUAGES.get(language, language))
    if not parse:
        raise BadParameter("filter-lang", " or ".join(LANGUAGES), language)
    return translate(parse(request.get("filter"))) if request.get("filter").strip() else q.EVERYTHING


def _tests(request: Request, is_gateway: bool) -> Iterator[q.Query]:
    def or_lacking(field: str, test: q.Query) -> q.Query:
        """Add the records with no place or time, which match any by this standard. Few nodes can be asked for those."""
        return test if is_gateway or test == q.EVERYTHING else q.Or((test, q.Not(q.HasValue(field))))

    given = dict(request.parameters)
    for name in ("filter-crs", "bbox-crs", "crs"):
        if given.get(name, CRS84) not in (CRS84, f"{CRS84}h"):
            raise BadParameter(name, CRS84, given[name])
    if given.get("q", "").strip():
        yield _words(given["q"])
    if given.get("bbox"):
        yield or_lacking("bounding", q.BoxTest(q.BoxRelation.OVERLAPS, web_box("bbox", given["bbox"])))
    if given.get("datetime"):
        yield or_lacking("timeperd", _period(given["datetime"]))
    if given.get("type"):
        yield _equal_to_any("restype", given["type"])
    if "ids" in given:  # An identifier may hold a comma, so the whole text may be one.
        yield q.any_of(
            map(q.HasId, dict.fromkeys([*_listed(given["ids"]), *filter(None, [given["ids"].strip()])]))
        )
    if "externalIds" in given:
        yield _equal_to_any("resid", given["externalIds"])
    yield _filter(request)


def _sort_key(written: str) -> q.SortKey:
    name = written.lstrip("+-").removeprefix("properties.")
    if name not in (*SORTABLES, RELEVANCE):
        raise BadParameter(
            "sortby", f"made of {', '.join(SORTABLES)} and {RELEVANCE}, each after + or -", written
        )
    return q.SortKey(
        q.RELEVANCE if name == RELEVANCE else QUERYABLES[name].field.name, written.startswith("-")
    )


def read_search(request: Request, *, is_gateway: bool) -> q.Search:
    """Return what a request for items asks. Raises a ClientError or Refused."""
    query = terms.checked(q.all_of(_tests(request, is_gateway)))
    return q.Search(query, tuple(map(_sort_key, _listed(request.get("sortby")))))


class WantedFacet(NamedTuple):
    """One facet that a search asks for."""

    name: str
    buckets: int
    order: str

    def counted(self, hits: Hits) -> JsonObject:
        """Return its buckets among the hits."""
        is_commonest = self.order == _ORDERS[0]
        values = hits.facet(QUERYABLES[self.name].field.name, self.buckets + 1 if is_commonest else 2**31 - 1)
        if not is_commonest:
            by_value = self.order.startswith("value")
            values.sort(
                key=lambda term: (0 if by_value else term.records, term.key),
                reverse=self.order == "value_desc",
            )
        buckets = [{"value": term.display, "count": term.records} for term in values[: self.buckets]]
        return {"type": "term", "property": self.name, "buckets": buckets, "more": len(values) > self.buckets}


def read_facets(request: Request, *, is_gateway: bool) -> list[WantedFacet]:
    """Read `facets`, each of which is NAME, NAME:BUCKETS or NAME:BUCKETS:ORDER."""
    wanted = {}
    for written in _listed(request.get("facets")):
        name, buckets, order = [*written.split(":", 2), "", ""][:3]
        if is_gateway:
            raise BadParameter("facets", "empty for a gateway", written)
        if name not in FACETS or order not in ("", *_ORDERS):
            expected = f"made of {', '.join(FACETS)}, each with any :COUNT and :{' or :'.join(_ORDERS)}"
            raise BadParameter("facets", expected, written)
        count = whole_number("a facet's count", buckets, default=DEFAULT_BUCKETS)
        wanted[name] = WantedFacet(name, min(count, limits.SCAN_TERMS), order or _ORDERS[0])
    return list(wanted.values())
