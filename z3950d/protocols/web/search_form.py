"""The state of the search page, which is all in its URL, and the CQL that it amounts to."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from z3950d.languages import terms
from z3950d.languages.cql import FindSet, Search, interpret
from z3950d.languages.cql_syntax import Statement, parse_cql, parse_sort_keys, quoted
from z3950d.model.errors import ClientError, Refused
from z3950d.model.fields import FACETS, FIELDS, field_named
from z3950d.model.period import Period
from z3950d.model.words import words
from z3950d.protocols.common.parameters import whole_number

EDGES = ("north", "west", "south", "east")
#: The orders that the form offers, by their sortKeys.
SORTS = {
    "": "Best match",
    "dc.title": "Title, A to Z",
    "geo.enddate,,0": "Newest first",
    "geo.begdate": "Oldest first",
    "geo.metd,,0": "Recently updated",
    "geo.extent": "Smallest area first",
}
RELATIONS = {"": "touches the area", "within": "lies inside the area", "encloses": "covers the whole area"}
_PAGE_SIZE, _LARGEST_PAGE = 10, 100
_OWN = ("q", "from", "to", *EDGES, "relation", *FACETS, "query", "sortKeys", "maximumRecords", "startRecord")


class FormError(ClientError):
    """Something typed into the form that cannot be searched for."""


def _looks_like_cql(text: str) -> bool:
    indexes = re.findall(
        r"(?<![\w.])([a-zA-Z]+\.\w+|[a-zA-Z]+(?=\s*[=<>]))\s*(?:[=<>]|(?:any|all|adj|within|encloses)\b)",
        text,
    )
    return any(field_named(index) or index.lower().startswith(("cql.", "dc.", "geo.")) for index in indexes)


def words_as_cql(text: str) -> str:
    """The search box takes what web search engines do: words, "a phrase", -not, OR, and a final *."""
    groups: list[list[str]] = []
    excluded = []
    joining = False
    for minus, phrase, word in re.findall(r'(-|NOT )?(?:["“”]([^"“”]*)["“”]?|([^\s"“”]+))', text):
        if word in ("OR", "AND"):
            joining = word == "OR" and bool(groups)
        elif words(phrase or word):
            term = quoted(phrase or word).replace("\\*", "*")
            if minus:
                excluded.append(term)
            elif joining:
                groups[-1].append(term)
            else:
                groups.append([term])
            joining = False
    if not groups and not excluded:
        raise FormError(f"“{text}” has no letters or digits to search for.")
    wanted = " and ".join(f"({' or '.join(group)})" if len(group) > 1 else group[0] for group in groups)
    return " not ".join([wanted or "cql.allRecords = 1", *excluded])


@dataclass(frozen=True)
class SearchForm:
    parameters: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, parameters: list[tuple[str, str]]) -> "SearchForm":
        return cls(
            tuple(
                dict.fromkeys(
                    (name, value.strip()) for name, value in parameters if name in _OWN and value.strip()
                )
            )
        )

    def get(self, name: str) -> str:
        return next((value for key, value in self.parameters if key == name), "")

    def link(
        self,
        adding: Mapping[str, str | int] | None = None,
        *,
        without: tuple[str, ...] = (),
        removing: tuple[str, str] | None = None,
    ) -> str:
        """The query string of a neighbouring state, which starts at its first page unless told otherwise."""
        kept = [
            pair for pair in self.parameters if pair[0] not in (*without, "startRecord") and pair != removing
        ]
        return "?" + urlencode([*kept, *(adding or {}).items()])

    def _number(self, name: str, default: int) -> int:
        return max(1, whole_number(name, self.get(name), default=default))

    @property
    def start(self) -> int:
        return self._number("startRecord", 1)

    @property
    def page_size(self) -> int:
        return min(self._number("maximumRecords", _PAGE_SIZE), _LARGEST_PAGE)

    def _time(self) -> str:
        ends = {}
        for name in ("from", "to"):
            try:
                ends[name] = terms.period(self.get(name)) if self.get(name) else None
            except Refused:
                raise FormError(
                    f"“{self.get(name)}” is not a date. Write a year, or a day as 1998-06-30."
                ) from None
        first, last = ends["from"], ends["to"]
        if first and last:
            if first.first > last.last:
                raise FormError("The period ends before it begins. Swap the two dates.")
            return f"geo.timeperd = {quoted(Period(first.start, last.end).iso())}"
        if only := first or last:
            return f"geo.timeperd {'>=' if first else '<='} {quoted(only.iso())}"
        return ""

    def _area(self) -> str:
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
        if text := self.get("q"):
            yield text if _looks_like_cql(text) else words_as_cql(text)
        yield self.get("query")
        yield self._time()
        yield self._area()
        yield from (
            f"{FIELDS[name].indexes[0]} == {quoted(value)}"
            for name, value in self.parameters
            if name in FACETS
        )

    def cql(self) -> tuple[str, str]:
        """The query, and any sortBy that ended one of its parts."""
        clauses, order = [], ""
        for clause in filter(None, self._clauses()):
            if parse_cql(clause).sort:
                clause, order = re.split(r"(?i)\bsortby\b(?!.*\bsortby\b)", clause, maxsplit=1)
            clauses.append(clause.strip())
        joined = " and ".join(f"({clause})" for clause in clauses) if len(clauses) > 1 else "".join(clauses)
        return joined or "cql.allRecords = 1", order.strip()

    def sru_parameters(self) -> dict[str, str]:
        """The same search as an SRU request."""
        query, order = self.cql()
        sorted_here = order and not self.get("sortKeys")
        carried = {
            name: value for name in ("sortKeys", "startRecord", "maximumRecords") if (value := self.get(name))
        }
        return {"query": f"{query} sortBy {order}" if sorted_here else query, **carried}

    def search(self, result_set: FindSet) -> Search:
        root, specs = parse_cql(self.sru_parameters()["query"])
        return interpret(Statement(root, specs or parse_sort_keys(self.get("sortKeys"))), result_set)

    def filters(self) -> list[tuple[str, str, str]]:
        """What narrows the search: a label, a value, and the link that takes it away."""
        found = [
            ("Query", value, self.link(without=("query",)))
            for name, value in self.parameters
            if name == "query"
        ]
        if self.get("from") or self.get("to"):
            found.append(
                (
                    "Period",
                    f"{self.get('from') or 'any time'} to {self.get('to') or 'now'}",
                    self.link(without=("from", "to")),
                )
            )
        if any(map(self.get, EDGES)):
            edges = " ".join(f"{edge[0].upper()} {self.get(edge)}" for edge in EDGES)
            found.append(("Area", edges, self.link(without=(*EDGES, "relation"))))
        return found + [
            (FIELDS[pair[0]].label, pair[1], self.link(removing=pair))
            for pair in self.parameters
            if pair[0] in FACETS
        ]
