"""The state of the search page, which is all in its URL, and the CQL that it amounts to."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from z3950d.languages import terms
from z3950d.languages.cql import FindSet, interpret
from z3950d.languages.cql_syntax import Statement, parse_cql, parse_sort_keys, quoted
from z3950d.languages.typed import Typed, looks_like_cql, read_typed
from z3950d.model.errors import ClientError, Refused
from z3950d.model.fields import FACETS, FIELDS
from z3950d.model.period import Period
from z3950d.model.query import Search
from z3950d.protocols.common.parameters import whole_number

EDGES = ("north", "west", "south", "east")
#: The orders that the form offers, by their sortKeys.
SORTS = {
    "": "Best match",
    "dc.title": "Title, A to Z",
    "geo.latest,,0": "Newest first",
    "geo.when": "Oldest first",
    "geo.metd,,0": "Recently updated",
    "geo.extent": "Smallest area first",
}
#: The spatial relations that the form offers, by their names in CQL.
RELATIONS = {"": "touches the area", "within": "lies inside the area", "encloses": "covers the whole area"}
_PAGE_SIZE, _LARGEST_PAGE = 10, 100
#: The parameters that make up the form's state.
_OWN = (
    "q",
    "in",
    "exact",
    "more",
    "from",
    "to",
    *EDGES,
    "relation",
    *FACETS,
    "query",
    "sortKeys",
    "maximumRecords",
    "startRecord",
)


class FormError(ClientError):
    """Something typed into the form that cannot be searched for."""


def words_as_cql(text: str, index: str = "") -> str:
    """Turn the search box's text into CQL that looks for just those words."""
    typed = read_typed(text)
    if not typed.groups and not typed.excluded:
        raise FormError(f"“{text}” has no letters or digits to search for.")
    return typed.cql(index)


@dataclass(frozen=True)
class SearchForm:
    """What has been typed and chosen on the search page, as the parameters of its URL."""

    parameters: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, parameters: list[tuple[str, str]]) -> "SearchForm":
        """Take the form's own parameters from a request's, without blanks and repeats."""
        pairs = [(name, value.strip()) for name, value in parameters if name in _OWN and value.strip()]
        return cls(tuple(dict.fromkeys(pairs)))

    def get(self, name: str) -> str:
        """Return the first value of a parameter, or ""."""
        return next((value for key, value in self.parameters if key == name), "")

    def link(
        self,
        adding: Mapping[str, str | int] | None = None,
        *,
        without: tuple[str, ...] = (),
        removing: tuple[str, str] | None = None,
    ) -> str:
        """Return the query string of a neighbouring state, which starts at its first page unless told otherwise."""
        kept = [
            pair for pair in self.parameters if pair[0] not in (*without, "startRecord") and pair != removing
        ]
        return "?" + urlencode([*kept, *(adding or {}).items()])

    def _number(self, name: str, default: int) -> int:
        return max(1, whole_number(name, self.get(name), default=default))

    @property
    def start(self) -> int:
        """The position of the first record to show, counted from 1."""
        return self._number("startRecord", 1)

    @property
    def page_size(self) -> int:
        """How many records to show."""
        return min(self._number("maximumRecords", _PAGE_SIZE), _LARGEST_PAGE)

    @property
    def field(self) -> str:
        """The field in which the typed words are looked for."""
        return "title" if self.get("in") == "title" else "any"

    @property
    def typed(self) -> Typed | None:
        """What is in the search box, unless that is nothing or CQL."""
        return read_typed(text) if (text := self.get("q")) and not looks_like_cql(text) else None

    def with_text(self, text: str) -> "SearchForm":
        """Return the form with another text in its search box."""
        return SearchForm.of([("q", text), *(pair for pair in self.parameters if pair[0] != "q")])

    def _period(self, name: str) -> Period | None:
        text = self.get(name)
        try:
            return terms.period(text.zfill(4) if text.isdigit() else text) if text else None
        except Refused:
            raise FormError(f"“{text}” is not a date. Write a year, or a day as 1998-06-30.") from None

    def _time_clause(self) -> str:
        first, last = self._period("from"), self._period("to")
        if first and last:
            if first.first > last.last:
                raise FormError("The period ends before it begins. Swap the two dates.")
            return f"geo.when = {quoted(Period(first.start, last.end).iso())}"
        if first:
            return f"geo.when >= {quoted(first.iso())}"
        if last:
            return f"geo.when <= {quoted(last.iso())}"
        return ""

    def _area_clause(self) -> str:
        edges = [self.get(edge).replace(",", ".") for edge in EDGES]
        if not any(edges):
            return ""
        try:
            terms.box(" ".join(edges))
        except Refused:
            raise FormError(
                "An area needs all four edges in degrees, with north above south. West and south are negative."
            ) from None
        relation = self.get("relation") if self.get("relation") in RELATIONS else ""
        return f"geo.bounds {relation or 'within/partial'} {quoted(' '.join(edges))}"

    def _clauses(self) -> Iterator[str]:
        """Yield the CQL for each part of the form, or "" for a part that is not filled in."""
        if text := self.get("q"):
            yield (
                text
                if looks_like_cql(text)
                else words_as_cql(text, "dc.title" if self.field == "title" else "")
            )
        yield self.get("query")
        yield self._time_clause()
        yield self._area_clause()
        for name, value in self.parameters:
            if name in FACETS:
                yield f"{FIELDS[name].indexes[0]} == {quoted(value)}"

    def cql(self) -> tuple[str, str]:
        """Return the query, and the keys of any sortBy that ended one of its parts."""
        clauses, order = [], ""
        for clause in filter(None, self._clauses()):
            if parse_cql(clause).sort:
                clause, order = re.split(r"(?i)\bsortby\b(?!.*\bsortby\b)", clause, maxsplit=1)
            clauses.append(clause.strip())
        joined = " and ".join(f"({clause})" for clause in clauses) if len(clauses) > 1 else "".join(clauses)
        return joined or "cql.allRecords = 1", order.strip()

    def sru_parameters(self) -> dict[str, str]:
        """Return the same search as the parameters of an SRU request."""
        query, order = self.cql()
        if order and not self.get("sortKeys"):
            query = f"{query} sortBy {order}"
        carried = {
            name: self.get(name) for name in ("sortKeys", "startRecord", "maximumRecords") if self.get(name)
        }
        return {"query": query, **carried}

    def search(self, result_set: FindSet) -> Search:
        """Return what the form asks for. `result_set` finds the sets that its CQL names."""
        root, specs = parse_cql(self.sru_parameters()["query"])
        return interpret(Statement(root, specs or parse_sort_keys(self.get("sortKeys"))), result_set)

    def filters(self) -> list[tuple[str, str, str]]:
        """List what narrows the search: a label, a value, and the link that takes it away."""
        found = [
            ("Query", value, self.link(without=("query",)))
            for name, value in self.parameters
            if name == "query"
        ]
        if self.get("from") or self.get("to"):
            period = f"{self.get('from') or 'any time'} to {self.get('to') or 'now'}"
            found.append(("Period", period, self.link(without=("from", "to"))))
        if any(map(self.get, EDGES)):
            edges = " ".join(f"{edge[0].upper()} {self.get(edge)}" for edge in EDGES)
            found.append(("Area", edges, self.link(without=(*EDGES, "relation"))))
        for name, value in self.parameters:
            if name in FACETS:
                found.append((FIELDS[name].label, value, self.link(removing=(name, value))))
        return found
