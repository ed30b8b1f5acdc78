"""Whether another server is fit to be a gateway's target."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from z3950d.clients.http import deadline_in
from z3950d.clients.target import FetchedRecord, RemoteSearch, Target
from z3950d.clients.z3950 import Z3950Target
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMAT_LABELS, FORMATS
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import BadInput, Error
from z3950d.model.period import Date, Period
from z3950d.wire import oids
from z3950d.wire.origin import TargetError

_SEARCHES: dict[str, tuple[q.Query, str]] = {
    "Box search": (
        q.BoxTest(q.BoxRelation.OVERLAPS, Box(-180, -90, 180, 90)),
        "Index each record's bounding box: GEO use 2060 with relation 7, geo.bounds, or ows:BoundingBox.",
    ),
    "Date search": (
        q.DateTest("timeperd", q.DateRelation.DURING, Period(Date(1000), Date(2999))),
        "Index each record's time period: GEO use 2062 with relation 16, geo.timeperd, or apiso:TempExtent_begin.",
    ),
}
#: Those that NGDF 4.5.4 and the GEO profile require of a node, and the one that our own gateway asks for.
_SYNTAXES = {"XML": oids.XML, "HTML": oids.HTML, "SUTRS": oids.SUTRS}
_COMMON_WORDS = ("data", "the", "map", "de")


class ProbeResult(NamedTuple):
    check: str
    outcome: str
    seconds: float
    #: What to do about it, if it failed.
    advice: str = ""


def _tried(check: str, step: Callable[[], str], advice: str) -> ProbeResult:
    started = time.monotonic()
    try:
        outcome, advice = step(), ""
    except Error as error:
        outcome = str(error)
    return ProbeResult(check, outcome, time.monotonic() - started, advice)


def _only(records: Sequence[FetchedRecord]) -> bytes:
    if not records or not records[0].data:
        raise TargetError(records[0].failure if records else "no record was sent")
    return records[0].data


class Probe:
    def __init__(self, target: Target, seconds: float, word: str | None = None) -> None:
        self._target, self._seconds = target, seconds
        self._words = (word,) if word else _COMMON_WORDS
        #: A search that is known to find something.
        self._fruitful: q.Query | None = None

    def _search(self, query: q.Query) -> str:
        if not (hits := self._target.ask(RemoteSearch(query), 0, 0, deadline_in(self._seconds)).hits):
            raise TargetError("no hits")
        self._fruitful = self._fruitful or query
        return f"{hits} hits"

    def _word(self) -> str:
        for word in self._words:
            if self._target.ask(
                RemoteSearch(q.Phrase("any", (word,))), 0, 0, deadline_in(self._seconds)
            ).hits:
                return f"{self._search(q.Phrase('any', (word,)))} for {word!r}"
        raise TargetError(f"no hits for {', '.join(self._words)}")

    def _init(self, target: Z3950Target) -> str:
        with target.open(deadline_in(self._seconds)) as origin:
            return bytes(origin.init.get("implementationName", b"accepted")).decode("latin-1")[:80]

    def _present(self, target: Z3950Target, query: q.Query, syntax: str, elements: str) -> str:
        with target.open(deadline_in(self._seconds)) as origin:
            target.search(origin, RemoteSearch(query))
            return f"{len(_only(target.present(origin, 0, 1, syntax, elements)))} bytes"

    def _readable(self, query: q.Query) -> str:
        data = _only(self._target.ask(RemoteSearch(query), 0, 1, deadline_in(self._seconds)).records)
        record = read(data, "record").record
        if not record.first("title"):
            raise BadInput("the record has no title")
        return f"{FORMATS[record.format].label}: {record.title[:60]}"

    def findings(self) -> Iterator[ProbeResult]:
        target = self._target
        if isinstance(target, Z3950Target):
            advice = "Check the host, the port and any firewall. A login goes in the URL: z3950://USER:PASSWORD@HOST."
            yield (first := _tried("Init", partial(self._init, target), advice))
            if first.advice:
                return
        advice = (
            "Check the address and the database's name, or give a word that its records hold with --word."
        )
        yield _tried("Word search", self._word, advice)
        for check, (query, advice) in _SEARCHES.items():
            yield _tried(check, partial(self._search, query), advice)
        if not (found := self._fruitful):
            return
        advice = f"A gateway must be able to read a full record, in one of: {FORMAT_LABELS}."
        yield _tried("Readable record", partial(self._readable, found), advice)
        if not isinstance(target, Z3950Target):
            return
        for name, syntax in _SYNTAXES.items():
            for elements in "BF":
                advice = f"Offer element set {elements} in {name} ({syntax}). Other gateways may ask for it."
                yield _tried(
                    f"{elements} record in {name}",
                    partial(self._present, target, found, syntax, elements),
                    advice,
                )
