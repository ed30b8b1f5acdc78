"""The client for an SRU 1.2 server."""

import re
from urllib.parse import urlencode

from z3950d.clients import http
from z3950d.clients.cql_writer import write_cql
from z3950d.clients.nearest import WIDER, nearest_search
from z3950d.clients.target import (
    MESSAGE_LENGTH,
    CannotSort,
    FetchedRecord,
    RemotePage,
    RemoteSearch,
    count_in,
    detached,
    none_usable,
    root_of,
    wrong_reply,
)
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetDiagnostic

# From SRU's list of diagnostics, info:srw/diagnostic/1.
_GENERAL_ERROR = 1
_PARTIAL_RESULTS = 59
_START_OUT_OF_RANGE = 61
_UNKNOWN_INDEX = {15, 16}
_UNKNOWN_SCHEMA = {66, 67}
_SORT_DIAGNOSTICS = range(80, 97)


def _diagnostic(element: Element) -> TargetDiagnostic:
    number = re.search(r"([0-9]{1,6})$", text_of(element.find("{*}uri")))
    said = text_of(element.find("{*}message")), text_of(element.find("{*}details"))
    condition = int(number[1]) if number else _GENERAL_ERROR
    return TargetDiagnostic(condition, ": ".join(filter(None, said))[:MESSAGE_LENGTH])


def _fetched_record(record: Element) -> FetchedRecord:
    data = record.find("{*}recordData")
    id = text_of(record.find("{*}recordIdentifier"))
    if data is None or not len(data):  # Packed as a string, though XML was asked for.
        return FetchedRecord(text_of(data).encode(), id)
    if local_name(data[0]) == "diagnostic":
        surrogate = _diagnostic(data[0])
        return FetchedRecord(b"", id, str(surrogate), surrogate.condition)
    return FetchedRecord(detached(data[0]), id)


class SruTarget:
    """A client for one SRU server."""

    def __init__(self, url: str, allowed: http.HostFilter | None = None) -> None:
        self.name = without_password(url)
        self._url = url.removeprefix("sru+")
        self._allowed = allowed or http.same_host_filter(self._url)
        #: Another z3950d gives records as they were loaded. Any other server is left to its default.
        self._schema = {"recordSchema": "original"}

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Run searchRetrieve, for the original records if the target has those, else in its default schema.

        If it lacks one of our indexes, it is asked again with the nearest of Dublin Core's.
        """
        try:
            return self._ask(remote_search, start, count, deadline, self._schema)
        except (TargetDiagnostic, CannotSort) as error:
            nearest = nearest_search(remote_search, WIDER)
            lacks_index = isinstance(error, CannotSort) or error.condition in _UNKNOWN_INDEX
            if not lacks_index or nearest is remote_search:
                raise
        return self._ask(nearest, start, count, deadline, self._schema)

    def _ask(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float, schema: dict[str, str]
    ) -> RemotePage:
        """Ask in one schema, and again in the default if the target does not know it or gives no record in it."""
        parameters = {
            "version": "1.2",
            "operation": "searchRetrieve",
            "query": write_cql(remote_search.query, remote_search.keys),
            "startRecord": start + 1,
            "maximumRecords": count,
            "recordPacking": "xml",
        }
        separator = "&" if "?" in self._url else "?"
        url = self._url + separator + urlencode(parameters | schema)
        reply = http.fetch(url, deadline, self._allowed, headers=remote_search.headers)
        root = root_of(reply)
        if local_name(root) != "searchRetrieveResponse":
            raise wrong_reply(reply, "the reply is not SRU")
        problems = [_diagnostic(each) for each in root.iterfind("{*}diagnostics/*")]
        records = [_fetched_record(each) for each in root.iterfind("{*}records/{*}record")]
        conditions = {each.condition for each in problems} | {each.condition for each in records}
        if schema and conditions & _UNKNOWN_SCHEMA:
            self._schema = {}
        if schema and (not self._schema or none_usable(records)):
            return self._ask(remote_search, start, count, deadline, {})
        for problem in problems:
            if problem.condition in _SORT_DIAGNOSTICS:
                raise CannotSort(str(problem))
            if not records and problem.condition not in (_START_OUT_OF_RANGE, _PARTIAL_RESULTS):
                raise problem
        warning = "; ".join(each.addinfo for each in problems if each.condition == _PARTIAL_RESULTS)
        return RemotePage(count_in(root.findtext("{*}numberOfRecords")), records, warning[:MESSAGE_LENGTH])
