"""The client for a Z39.50 target."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from urllib.parse import unquote, urlsplit

import pymarc

from z3950d.clients.by_words import by_words
from z3950d.clients.http_exchange import tls_context
from z3950d.clients.narrowing import narrowed
from z3950d.clients.nearest import NARROWER, nearest_search
from z3950d.clients.rpn_writer import EVERY_RECORD, attributes, field_of, write_rpn
from z3950d.clients.spellings import is_ascii
from z3950d.clients.target import (
    NODES_FAILED_WARNING,
    CannotAsk,
    CannotSort,
    FetchedRecord,
    PageRefused,
    RemotePage,
    RemoteSearch,
    is_readable,
    mended,
    none_usable,
)
from z3950d.clients.uses import KnownUses, Use, candidates, use_of
from z3950d.model import query as q
from z3950d.model.errors import Error
from z3950d.model.names import DEFAULT_DATABASE
from z3950d.model.query import SortKey
from z3950d.model.redaction import without_password
from z3950d.wire import ber, codec, oids
from z3950d.wire.codec import Value
from z3950d.wire.origin import Origin, TargetDiagnostic, TargetError, diagnostic

_RESULT_SET = b"default"
_DEFAULT_PORT = 210
#: The bib-1 diagnostics that say that the records cannot be had in the syntax that was asked for, or not whole.
_NO_SUCH_SYNTAX = (25, 227, 238, 239)
#: Those that refuse an attribute or its set. Zebra also says 109 of a set that none of its databases has.
_NO_SUCH_ATTRIBUTE = (109, 113, 114, 117, 118, 121, 123, 246)
_DATABASE_UNAVAILABLE = 109
#: One record may be the cause of these: a system error, an error in presenting, and a record that is too large.
_RECORD_DIAGNOSTICS = (1, 14, 16, 17)
# The result set status of a failed search. The first two leave some results.
_SUBSET, _INTERIM, _NO_RESULTS = 1, 2, 3
_ASCENDING, _DESCENDING = 0, 1
_CASE_SENSITIVE, _CASE_INSENSITIVE = 0, 1
#: The worst sort status that still leaves a sorted set.
_SORTED_IN_PART = 1
_LARGEST_BOUND = 2**31 - 1
#: A count of hits from here up is not believed.
_IMPLAUSIBLE_HITS = 10**12


def _as_marcxml(data: bytes) -> bytes:
    """Convert ISO 2709 to MARCXML, or if it is malformed to a document that no reader will accept."""
    try:
        record = pymarc.Record(data, hide_utf8_warnings=True)
        return bytes(pymarc.record_to_xml(record, quiet=True, namespace=True))  # type: ignore[no-untyped-call]
    except (pymarc.PymarcException, ValueError, IndexError):
        return b"<unreadable-marc/>"


def _fetched_record(entry: Value) -> FetchedRecord:
    form, value = entry["record"]
    if form == "surrogateDiagnostic":
        return FetchedRecord(b"", failure=str(diagnostic(value)))
    if form != "retrievalRecord":
        raise TargetError("the target sent a fragment of a record")
    try:
        data = codec.contents(value)
    except ber.ProtocolError as error:
        raise TargetError(f"unreadable reply: {error}") from None
    label = codec.text(value.get("data-value-descriptor", b""))  # Where another z3950d names the record.
    id = label.removeprefix("id ") if label.startswith("id ") else ""
    if value.get("direct-reference") == oids.USMARC:
        data = _as_marcxml(data)
    return FetchedRecord(data, id)


def _refusal(response: Value) -> TargetDiagnostic | None:
    """Return the first diagnostic that a Search or Present response has in place of all its records, if any."""
    form, value = response.get("records", ("", None))
    if form == "nonSurrogateDiagnostic":
        return diagnostic(("defaultFormat", value))
    return diagnostic(value[0]) if form == "multipleNonSurDiagnostics" and value else None


def _records(response: Value) -> list[FetchedRecord]:
    form, entries = response.get("records", ("", None))
    return [_fetched_record(entry) for entry in entries] if form == "responseRecords" else []


def _page_in(response: Value, hits: int) -> RemotePage:
    records, following = _records(response), response["nextResultSetPosition"]
    # Some targets give 0, which should mean the end, after every page.
    return RemotePage(hits, records, stated_next=following - 1 if records and following else None)


def _implementation(origin: Origin) -> bytes:
    return bytes(origin.init.get("implementationName", b""))


def _sort_key_spec(key: SortKey, known: KnownUses) -> Value:
    use = use_of(key.field, known)
    sort_attributes = {"id": use.attribute_set, "list": attributes(use)}
    return {
        "sortElement": ("generic", ("sortAttributes", sort_attributes)),
        "sortRelation": _DESCENDING if key.descending else _ASCENDING,
        "caseSensitivity": _CASE_SENSITIVE if key.case_sensitive else _CASE_INSENSITIVE,
    }


class Z3950Target:
    """A client for the databases at z3950://USER:PASSWORD@HOST:PORT/ONE+TWO. The scheme z3950s means TLS."""

    def __init__(self, url: str) -> None:
        self.name = without_password(url)
        try:
            self._url = parts = urlsplit(url)
            self._address = parts.hostname or "", parts.port or _DEFAULT_PORT
        except ValueError:
            self._address = "", 0
        if not self._address[0]:
            raise Error(f"{self.name!r} is not z3950://HOST:PORT/DATABASE")
        self._databases = (unquote(parts.path.strip("/")) or DEFAULT_DATABASE).split("+")
        self._known: KnownUses = {}

    def open(self, deadline: float, *, in_utf_8: bool = False) -> Origin:
        """Connect and send Init. The caller must close the origin."""
        origin = Origin(*self._address, deadline, tls_context() if self._url.scheme == "z3950s" else None)
        try:
            origin.initialise(
                unquote(self._url.username or ""), unquote(self._url.password or ""), in_utf_8=in_utf_8
            )
        except TargetError:
            origin.close()
            raise
        if _implementation(origin).startswith(b"Zebra"):
            self._known = {**self._known, EVERY_RECORD: Use("_ALLRECORDS")}
        return origin

    def search(self, origin: Origin, remote_search: RemoteSearch, piggyback: int = 0) -> Value:
        """Send Search and return the response, which is asked to carry up to `piggyback` full records in XML.

        If the target refuses an attribute, it is asked again with those that it turns out to know.
        """
        try:
            return self._search(origin, remote_search, self._known, piggyback)
        except TargetDiagnostic as refusal:
            nodes_failed = refusal.condition == _DATABASE_UNAVAILABLE and _implementation(origin) == b"z3950d"
            if refusal.condition not in _NO_SUCH_ATTRIBUTE or nodes_failed:
                raise
            learnt = self._learn(origin, remote_search)
            if learnt == self._known:
                raise
        self._known = learnt
        return self._search(origin, remote_search, learnt, piggyback)

    def _learn(self, origin: Origin, remote_search: RemoteSearch) -> KnownUses:
        """Try one test on each of a query's fields, with each use attribute in turn until one is taken."""
        known = dict(self._known)
        tests = {field_of(test): test for test in q.leaves(by_words(remote_search.query))}
        for field, test in tests.items():
            for use in candidates(field):
                with suppress(TargetDiagnostic, CannotAsk):
                    self._search(origin, remote_search._replace(query=test), {field: use}, 0)
                    if use != use_of(field, known):
                        known[field] = use
                    break
        return known

    def _search(self, origin: Origin, remote_search: RemoteSearch, known: KnownUses, piggyback: int) -> Value:
        request = {
            "smallSetUpperBound": 0,
            "largeSetLowerBound": _LARGEST_BOUND if piggyback else 1,
            "mediumSetPresentNumber": piggyback,
            "replaceIndicator": True,
            "resultSetName": _RESULT_SET,
            "databaseNames": [name.encode() for name in self._databases],
            "mediumSetElementSetNames": ("genericElementSetName", b"F"),
            "preferredRecordSyntax": oids.XML,
            "query": write_rpn(remote_search.query, known),
        }
        if remote_search.forwarding.visited:
            forwarding = str(remote_search.forwarding).encode()
            request["otherInfo"] = [{"information": ("characterInfo", forwarding)}]
        response = origin.ask("search", request)
        if not response["searchStatus"] and response.get("resultSetStatus", _NO_RESULTS) > _INTERIM:
            raise _refusal(response) or TargetError("the search failed")
        if not 0 <= response["resultCount"] < _IMPLAUSIBLE_HITS:
            raise TargetError("the reply gives no number of hits")
        return response

    def present(
        self, origin: Origin, start: int, count: int, syntax: str, elements: str = "F"
    ) -> list[FetchedRecord]:
        """Fetch records from the result set that `search` made. The first position is 0."""
        return _records(self._present(origin, start, count, syntax, elements))

    def _present(self, origin: Origin, start: int, count: int, syntax: str, elements: str = "F") -> Value:
        request = {
            "resultSetId": _RESULT_SET,
            "resultSetStartPoint": start + 1,
            "numberOfRecordsRequested": count,
            "recordComposition": ("simple", ("genericElementSetName", elements.encode())),
            "preferredRecordSyntax": syntax,
        }
        response = origin.ask("present", request)
        if refusal := _refusal(response):
            raise refusal
        return response

    def _sort(self, origin: Origin, keys: Sequence[SortKey]) -> None:
        if not origin.can_sort:
            raise CannotSort("it does not offer Sort")
        request = {
            "inputResultSetNames": [_RESULT_SET],
            "sortedResultSetName": _RESULT_SET,
            "sortSequence": [_sort_key_spec(key, self._known) for key in keys],
        }
        response = origin.ask("sort", request)
        if response["sortStatus"] > _SORTED_IN_PART:
            diagnostics = response.get("diagnostics")
            raise CannotSort(str(diagnostic(diagnostics[0])) if diagnostics else "the sort failed")

    def _part(self, origin: Origin, hits: int, syntax: str, start: int, count: int) -> RemotePage:
        try:
            return _page_in(self._present(origin, start, count, syntax), hits)
        except TargetDiagnostic as refusal:
            raise PageRefused(str(refusal)) if refusal.condition in _RECORD_DIAGNOSTICS else refusal from None

    def _page(self, origin: Origin, hits: int, syntax: str, start: int, count: int) -> RemotePage:
        """Fetch a page, and in parts if one of its records makes the target refuse it."""
        ask = partial(self._part, origin, hits, syntax)
        try:
            return ask(start, count)
        except PageRefused:
            return narrowed(ask, start, count, hits)

    def _readable_page(self, origin: Origin, page: RemotePage, start: int, count: int) -> RemotePage:
        """Fetch records in XML, unless they came with the search, and in MARC those that cannot be had or read so."""
        try:
            if not any(record.data for record in page.records):
                page = self._page(origin, page.hits, oids.XML, start, count)
        except TargetDiagnostic as error:
            if error.condition not in _NO_SUCH_SYNTAX:
                raise
            return self._page(origin, page.hits, oids.USMARC, start, count)
        if _implementation(origin) == b"z3950d" or all(map(is_readable, page.records)):
            return page
        with suppress(TargetDiagnostic):
            in_marc = self._page(origin, page.hits, oids.USMARC, start, count)
            if none_usable(page.records) and not none_usable(in_marc.records):
                return in_marc
            records = mended(page.records, in_marc.records)
            return (
                page._replace(records=records)
                if len(records) == len(page.records)
                else RemotePage(page.hits, records)
            )
        return page

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Search, sort and fetch a page of records, in an association of its own.

        If the target cannot sort on one of our fields, it is asked for the nearest that has a common use attribute.
        """
        try:
            return self._ask(remote_search, start, count, deadline)
        except CannotSort:
            nearest = nearest_search(remote_search, NARROWER)
            if nearest is remote_search:
                raise
        return self._ask(nearest, start, count, deadline)

    def _ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        # An old target may stumble over a proposal, so there is one only when it matters.
        with self.open(deadline, in_utf_8=not is_ascii(by_words(remote_search.query))) as origin:
            # Records that come with the search are the first ones, in the target's own order.
            piggyback = 0 if start or remote_search.keys else count
            response = self.search(origin, remote_search, piggyback)
            page = _page_in(response, response["resultCount"])
            if remote_search.keys and page.hits > 1:
                self._sort(origin, remote_search.keys)
            if (wanted := min(count, page.hits - start)) > 0:
                page = self._readable_page(origin, page, start, wanted)
            is_partial = response.get("resultSetStatus") == _SUBSET
            return page._replace(
                warning=NODES_FAILED_WARNING if is_partial else "",
                is_ours=_implementation(origin) == b"z3950d",
            )
