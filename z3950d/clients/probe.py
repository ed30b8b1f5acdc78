"""Whether another server is fit to be a gateway's target."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from z3950d.clients.http import deadline_in
from z3950d.clients.target import FetchedRecord, RemotePage, RemoteSearch, Target
from z3950d.clients.z3950 import Z3950Target
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMATS, XML_LABELS
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import BadInput, Error
from z3950d.model.period import Date, Period
from z3950d.wire import oids
from z3950d.wire.origin import TargetError

#: Each check's query, and the advice to give if it fails.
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
_RECORDS_TRIED = 5
_INIT_ADVICE = (
    "Check the host, the port and any firewall. A login goes in the URL: z3950://USER:PASSWORD@HOST."
)
_WORD_ADVICE = "Check the address and the database's name, or give a word that its records hold with --word."
_RECORD_ADVICE = f"A gateway must be able to read a full record, in one of: {XML_LABELS}."


class ProbeResult(NamedTuple):
    """The outcome of one check."""

    check: str
    outcome: str
    seconds: float
    #: What to do about it, if it failed.
    advice: str = ""


def run_check(check: str, step: Callable[[], str], advice: str) -> ProbeResult:
    """Run and time a step, which returns its outcome or raises Error. Only a failure gets the advice."""
    started = time.monotonic()
    try:
        outcome = step()
    except Error as error:
        return ProbeResult(check, str(error), time.monotonic() - started, advice)
    return ProbeResult(check, outcome, time.monotonic() - started)


def _first_record(records: Sequence[FetchedRecord]) -> bytes:
    if not records:
        raise TargetError("no record was sent")
    if not records[0].data:
        raise TargetError(records[0].failure)
    return records[0].data


def _described(records: Sequence[FetchedRecord]) -> str:
    record = read(_first_record(records), "record").record
    if not record.first("title"):
        raise BadInput("the record has no title")
    return f"{FORMATS[record.format].label}: {record.title[:60]}"


class Probe:
    """The checks on one target. Each request has `seconds`, and `word` is one that its records are known to hold."""

    def __init__(self, target: Target, seconds: float, word: str | None = None) -> None:
        self._target = target
        self._seconds = seconds
        self._words = (word,) if word else _COMMON_WORDS
        #: The first search that found something, from which the records are then asked for.
        self._query_with_hits: q.Query | None = None

    def _ask(self, query: q.Query, records: int = 0) -> RemotePage:
        return self._target.ask(RemoteSearch(query), 0, records, deadline_in(self._seconds))

    def _search(self, query: q.Query) -> str:
        hits = self._ask(query).hits
        if not hits:
            raise TargetError("no hits")
        self._query_with_hits = self._query_with_hits or query
        return f"{hits} hits"

    def _word_search(self) -> str:
        for word in self._words:
            query = q.Phrase("any", (word,))
            if self._ask(query).hits:
                return f"{self._search(query)} for {word!r}"
        raise TargetError(f"no hits for {', '.join(self._words)}")

    def _init(self, target: Z3950Target) -> str:
        with target.open(deadline_in(self._seconds)) as origin:
            return bytes(origin.init.get("implementationName", b"accepted")).decode("latin-1")[:80]

    def _present(self, target: Z3950Target, query: q.Query, syntax: str, elements: str) -> str:
        with target.open(deadline_in(self._seconds)) as origin:
            target.search(origin, RemoteSearch(query))
            data = _first_record(target.present(origin, 0, 1, syntax, elements))
            return f"{len(data)} bytes"

    def _readable(self, query: q.Query) -> str:
        """Say what the first good record is. One that is amiss among good ones is no fault of the server."""
        records = self._ask(query, records=_RECORDS_TRIED).records
        for each in records:
            with suppress(Error):
                return _described([each])
        return _described(records)

    def _syntax_checks(self, target: Z3950Target, query: q.Query) -> Iterator[ProbeResult]:
        for name, syntax in _SYNTAXES.items():
            for elements in ("B", "F"):
                step = partial(self._present, target, query, syntax, elements)
                advice = f"Offer element set {elements} in {name} ({syntax}). Other gateways may ask for it."
                yield run_check(f"{elements} record in {name}", step, advice)

    def findings(self) -> Iterator[ProbeResult]:
        """Run the checks in turn and yield each result. Those that depend on a failed one are left out."""
        target = self._target
        if isinstance(target, Z3950Target):
            init = run_check("Init", partial(self._init, target), _INIT_ADVICE)
            yield init
            if init.advice:
                return
        by_word = run_check("Word search", self._word_search, _WORD_ADVICE)
        yield by_word
        for check, (query, advice) in _SEARCHES.items():
            result = run_check(check, partial(self._search, query), advice)
            # If every search fails in one way, as for a wrong database, the cause is not a missing index.
            if not by_word.advice or result.outcome != by_word.outcome:
                yield result
        if self._query_with_hits:
            yield run_check("Readable record", partial(self._readable, self._query_with_hits), _RECORD_ADVICE)
            if isinstance(target, Z3950Target):
                yield from self._syntax_checks(target, self._query_with_hits)
