"""A query tree as the parameters that every OGC API Records server takes."""

from collections.abc import Sequence
from typing import NamedTuple

from z3950d.clients.by_words import by_words
from z3950d.clients.sifting import check_siftable
from z3950d.clients.target import CannotSort
from z3950d.model import query as q
from z3950d.model.box import degrees
from z3950d.model.period import Date, Period
from z3950d.model.words import EDGE, as_written, is_masked

PROTOCOL = "OGC API Records"
#: The fields whose words the standard asks `q` to search.
_SEARCHED_BY_Q = ("any", "title", "abstract", "keywords", "subject")
_SORTABLES = {"title": "title", "catid": "id", "metd": "updated", "level": "type", "abstract": "description"}
#: The date fields that are a record's `time`, wherever it has one.
_TIME_FIELDS = ("timeperd", "when")


class Plan(NamedTuple):
    """What to ask a server, and what is then left to test."""

    #: The parameters of each request. Together their hits take in all those of the query.
    requests: list[dict[str, str]]
    rest: q.Query
    #: All that is left is to drop the records with no place or time, which match every `bbox` and `datetime`.
    is_nearly_exact: bool


def _alternatives(part: q.Query) -> Sequence[q.Query]:
    if isinstance(part, q.Or) and part.parts:
        return [each for inner in part.parts for each in _alternatives(inner)]
    return (part,)


def exact_words(part: q.Query) -> str:
    """Return the `q` that means just what a part does, or "". In it commas mean or, and spaces make a phrase."""
    phrases = []
    for test in _alternatives(part):
        if not isinstance(test, q.Phrase) or test.field != "any":
            return ""
        if any(word == EDGE or is_masked(word) for word in test.words):
            return ""
        phrases.append(as_written(test.words))
    return ",".join(phrases)


def _needed_words(part: q.Query) -> str:
    """Return a `q` that finds at least what a part does, or ""."""
    longest = []
    for test in _alternatives(part):
        if not isinstance(test, q.Phrase) or test.field not in _SEARCHED_BY_Q:
            return ""
        # In a script that has no spaces, the characters go together.
        whole = (*as_written(test.words).split(), *test.words)
        longest.append(
            max((word for word in whole if word != EDGE and not is_masked(word)), key=len, default="")
        )
    return ",".join(longest) if all(longest) else ""


def _identifiers(part: q.Query) -> str:
    tests = _alternatives(part)
    ids = [
        test.id
        for test in tests
        if isinstance(test, q.HasId) and test.field == "catid" and not test.masked and "," not in test.id
    ]
    return ",".join(ids) if len(ids) == len(tests) else ""


def _boxes(part: q.Query) -> list[str]:
    """Return the `bbox` of each request that a part needs, or none if it is not a test that boxes can narrow."""
    boxes = []
    for test in _alternatives(part):
        if not isinstance(test, q.BoxTest) or test.relation is q.BoxRelation.OUTSIDE:
            return []
        boxes += [",".join(map(degrees, half)) for half in test.box.halves]
    return boxes


def _interval(period: Period) -> str:
    start = f"{Date.of(period.first).iso()}T00:00:00Z" if period.start and period.start.year > 0 else ".."
    end = f"{Date.of(period.last).iso()}T23:59:59Z" if period.end and 0 < period.end.year < 10_000 else ".."
    return "" if start == end else f"{start}/{end}"


def _parts(query: q.Query) -> list[q.Query]:
    return [leaf for part in query.parts for leaf in _parts(part)] if isinstance(query, q.And) else [query]


def plan(query: q.Query) -> Plan:
    """Divide a query into what a server can be asked and what cannot. Raises CannotAsk."""
    rest = _parts(by_words(query))
    parameters = {}
    for name, write in (("ids", _identifiers), ("q", exact_words)):
        if best := max(
            (part for part in rest if write(part)), key=lambda part: len(write(part)), default=None
        ):
            parameters[name] = write(best)
            rest.remove(best)
    if "q" not in parameters and (words := max(map(_needed_words, rest), key=len, default="")):
        parameters["q"] = words
    boxes: list[str] = []
    nearly_exact = 0
    for part in rest:
        if not boxes and (boxes := _boxes(part)):
            nearly_exact += isinstance(part, q.BoxTest) and part.relation is q.BoxRelation.OVERLAPS
        elif isinstance(part, q.DateTest) and part.field in _TIME_FIELDS and "datetime" not in parameters:
            overlaps = part.relation in (
                q.DateRelation.DURING,
                q.DateRelation.WITHIN,
                q.DateRelation.ENCLOSES,
            )
            if overlaps and (interval := _interval(part.period)):
                parameters["datetime"] = interval
                nearly_exact += part.relation is q.DateRelation.DURING
    check_siftable(q.And(tuple(rest)), PROTOCOL)
    requests = [parameters | {"bbox": box} for box in boxes] or [parameters]
    return Plan(requests, q.And(tuple(rest)), nearly_exact == len(rest) and len(requests) == 1)


def sort_parameter(keys: Sequence[q.SortKey]) -> dict[str, str]:
    """Return `sortby`, or nothing if there are no keys. Raises CannotSort."""
    for key in keys:
        if key.field not in _SORTABLES:
            raise CannotSort(f"{PROTOCOL} has no name for {key.field}")
    written = [f"-{_SORTABLES[key.field]}" if key.descending else _SORTABLES[key.field] for key in keys]
    return {"sortby": ",".join(written)} if keys else {}
