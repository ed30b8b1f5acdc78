"""A Z39.50 target."""

import re
from collections.abc import Sequence
from urllib.parse import unquote, urlsplit

import pymarc

from z3950d.clients.http import tls_context
from z3950d.clients.rpn_writer import attribute_set, attributes, write_rpn
from z3950d.clients.target import (
    CannotSort,
    FetchedRecord,
    RemotePage,
    RemoteSearch,
    none_usable,
    without_password,
)
from z3950d.model.errors import Error
from z3950d.model.names import DEFAULT_DATABASE
from z3950d.model.query import SortKey
from z3950d.wire import ber, codec, oids
from z3950d.wire.codec import Value
from z3950d.wire.origin import Origin, TargetDiagnostic, TargetError, diagnostic

_SET = b"default"
_NO_SUCH_SYNTAX = (227, 238, 239)


def _as_marcxml(data: bytes) -> bytes:
    try:
        record = pymarc.Record(data, hide_utf8_warnings=True)
        return bytes(pymarc.record_to_xml(record, quiet=True, namespace=True))  # type: ignore[no-untyped-call]
    except (pymarc.PymarcException, ValueError, IndexError):
        return b"<unreadable-marc/>"


def _found(entry: Value) -> FetchedRecord:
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
    return FetchedRecord(_as_marcxml(data) if value.get("direct-reference") == oids.USMARC else data, id)


def _refusal(response: Value) -> TargetDiagnostic | None:
    form, value = response.get("records", ("", None))
    if form == "nonSurrogateDiagnostic":
        return diagnostic(("defaultFormat", value))
    return diagnostic(value[0]) if form == "multipleNonSurDiagnostics" and value else None


def _records(response: Value) -> list[FetchedRecord]:
    form, entries = response.get("records", ("", None))
    return [_found(entry) for entry in entries] if form == "responseRecords" else []


class Z3950Target:
    def __init__(self, url: str) -> None:
        self.name = without_password(url)
        try:
            self._url = parts = urlsplit(url)
            self._address = parts.hostname or "", parts.port or 210
        except ValueError:
            self._address = "", 0
        if not self._address[0]:
            raise Error(f"{self.name!r} is not z3950://HOST:PORT/DATABASE")
        self._databases = re.split("[+]", unquote(parts.path.strip("/")) or DEFAULT_DATABASE)

    def open(self, deadline: float) -> Origin:
        origin = Origin(*self._address, deadline, tls_context() if self._url.scheme == "z3950s" else None)
        try:
            origin.initialise(unquote(self._url.username or ""), unquote(self._url.password or ""))
        except TargetError:
            origin.close()
            raise
        return origin

    def search(self, origin: Origin, remote_search: RemoteSearch, piggyback: int = 0) -> Value:
        full = "genericElementSetName", b"F"
        request = {
            "smallSetUpperBound": 0,
            "largeSetLowerBound": 2**31 - 1 if piggyback else 1,
            "mediumSetPresentNumber": piggyback,
            "replaceIndicator": True,
            "resultSetName": _SET,
            "databaseNames": [name.encode() for name in self._databases],
            "mediumSetElementSetNames": full,
            "preferredRecordSyntax": oids.XML,
            "query": write_rpn(remote_search.query),
        }
        if remote_search.forwarding.visited:
            request["otherInfo"] = [
                {"information": ("characterInfo", str(remote_search.forwarding).encode())}
            ]
        response = origin.ask("search", request)
        if not response["searchStatus"] and response.get("resultSetStatus", 3) > 2:
            raise _refusal(response) or TargetError("the search failed")
        if not 0 <= response["resultCount"] < 10**12:
            raise TargetError("the reply gives no number of hits")
        return response

    def present(
        self, origin: Origin, start: int, count: int, syntax: str, elements: str = "F"
    ) -> list[FetchedRecord]:
        request = {
            "resultSetId": _SET,
            "resultSetStartPoint": start + 1,
            "numberOfRecordsRequested": count,
            "recordComposition": ("simple", ("genericElementSetName", elements.encode())),
            "preferredRecordSyntax": syntax,
        }
        if refusal := _refusal(response := origin.ask("present", request)):
            raise refusal
        return _records(response)

    def _sort(self, origin: Origin, keys: Sequence[SortKey]) -> None:
        if not origin.can_sort:
            raise CannotSort("it does not offer Sort")
        sequence = [
            {
                "sortElement": (
                    "generic",
                    ("sortAttributes", {"id": attribute_set([key.field]), "list": attributes(key.field)}),
                ),
                "sortRelation": int(key.descending),
                "caseSensitivity": int(not key.case_sensitive),
            }
            for key in keys
        ]
        response = origin.ask(
            "sort", {"inputResultSetNames": [_SET], "sortedResultSetName": _SET, "sortSequence": sequence}
        )
        if response["sortStatus"] > 1:
            raise CannotSort(str(next(map(diagnostic, response.get("diagnostics", ())), "the sort failed")))

    def _page(self, origin: Origin, start: int, count: int) -> list[FetchedRecord]:
        """A library's server may have only MARC."""
        try:
            if not none_usable(records := self.present(origin, start, count, oids.XML)):
                return records
        except TargetDiagnostic as error:
            if error.condition not in _NO_SUCH_SYNTAX:
                raise
        return self.present(origin, start, count, oids.USMARC)

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        with self.open(deadline) as origin:
            response = self.search(origin, remote_search, 0 if start or remote_search.keys else count)
            hits, records = response["resultCount"], _records(response)
            if remote_search.keys and hits > 1:
                self._sort(origin, remote_search.keys)
            if not any(record.data for record in records) and (count := min(count, hits - start)) > 0:
                records = self._page(origin, start, count)
            return RemotePage(
                hits, records, "some of its own nodes failed" * (response.get("resultSetStatus") == 1)
            )
