"""The client for an SRU server, of version 1.1, 1.2 or 2.0."""

import re
from contextlib import suppress
from functools import partial

from z3950d.clients import http
from z3950d.clients.by_words import by_words
from z3950d.clients.cql_writer import write_cql, write_sort_keys
from z3950d.clients.narrowing import narrowed
from z3950d.clients.nearest import WIDER, nearest_search
from z3950d.clients.target import (
    MESSAGE_LENGTH,
    CannotSort,
    FetchedRecord,
    PageRefused,
    RemotePage,
    RemoteSearch,
    beyond_count,
    count_in,
    detached,
    is_readable,
    mended,
    names_next,
    none_usable,
    root_of,
    stated_next,
    wrong_reply,
)
from z3950d.formats.schemas import ORIGINAL
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import query as q
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetDiagnostic, TargetError

# From SRU's list of diagnostics, info:srw/diagnostic/1.
_GENERAL_ERROR = 1
_UNKNOWN_VERSION = 5
_PARTIAL_RESULTS = 59
_START_OUT_OF_RANGE = 61
_UNKNOWN_INDEX = {15, 16}
_UNKNOWN_SCHEMA = {66, 67}
_SORT_DIAGNOSTICS = range(80, 97)
#: One record may be the cause of these: a general error, and errors in presenting records.
_RECORD_DIAGNOSTICS = {_GENERAL_ERROR, 63, 64, 65, 70}
#: In the order in which they are tried.
_VERSIONS = ("1.2", "1.1", "2.0")
#: What is asked for where the default schema cannot be read.
_OTHER_SCHEMAS = ("marcxml", "info:srw/schema/1/marcxml-v1.1", "marc21", "mods", "dc")


class _RecordsRefused(PageRefused, TargetDiagnostic):
    """A diagnostic that has come in place of a whole page."""


class _SchemaRefused(TargetDiagnostic):
    """The target does not know the record schema."""


class _VersionRefused(TargetDiagnostic):
    """The target does not speak this version."""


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


def _parameters(remote_search: RemoteSearch, version: str, start: int, count: int) -> dict[str, str | int]:
    query, keys, _ = remote_search
    is_old = version == "1.1"
    parameters: dict[str, str | int] = {
        "version": version,
        "operation": "searchRetrieve",
        "query": write_cql(query, () if is_old else keys, exact="exact" if is_old else "=="),
        "startRecord": start + 1,
        "maximumRecords": count,
        "recordXMLEscaping" if version == "2.0" else "recordPacking": "xml",
    }
    if is_old and keys:
        parameters["sortKeys"] = write_sort_keys(keys)
    return parameters


def _check(problems: list[TargetDiagnostic], records: list[FetchedRecord]) -> None:
    """Raise the error for the first diagnostic that leaves the reply of no use."""
    for problem in problems:
        said = problem.condition, problem.addinfo
        if problem.condition in _SORT_DIAGNOSTICS:
            raise CannotSort(str(problem))
        if problem.condition in _UNKNOWN_SCHEMA and not any(each.data for each in records):
            raise _SchemaRefused(*said)
        if records or problem.condition in (_START_OUT_OF_RANGE, _PARTIAL_RESULTS):
            continue
        if problem.condition == _UNKNOWN_VERSION:
            raise _VersionRefused(*said)
        raise _RecordsRefused(*said) if problem.condition in _RECORD_DIAGNOSTICS else problem


def _all_readable(page: RemotePage) -> bool:
    return all(is_readable(each) for each in page.records if each.data)


class SruTarget:
    """A client for one SRU server. It learns the server's version and schemas."""

    def __init__(self, url: str, access: http.Access = http.DIRECT) -> None:
        self.name = without_password(url)
        self._url = url.removeprefix("sru+")
        self._access = access.for_url(self._url)
        self._version = _VERSIONS[0]
        #: Another z3950d gives records as they were loaded. Any other server is left to its default, which is "".
        self._schema = "" if re.search("[?&]recordSchema=", url) else "original"
        self._other_schemas: tuple[str, ...] = () if not self._schema else _OTHER_SCHEMAS
        self._understood: set[q.HasValue] = set()

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Run searchRetrieve. If the target lacks one of our indexes, ask with the nearest of Dublin Core's."""
        try:
            return self._ask(remote_search, start, count, deadline)
        except (TargetDiagnostic, CannotSort) as error:
            nearest = nearest_search(remote_search, WIDER)
            lacks_index = isinstance(error, CannotSort) or error.condition in _UNKNOWN_INDEX
            if not lacks_index or nearest is remote_search:
                raise
        return self._ask(nearest, start, count, deadline)

    def _check_tests_of_presence(self, remote_search: RemoteSearch, deadline: float) -> None:
        """Raise TargetError if the target finds nothing for a lone asterisk, as Zebra does without a word."""
        for test in q.leaves(by_words(remote_search.query)):
            if isinstance(test, q.HasValue) and test not in self._understood:
                alone = remote_search._replace(query=test, keys=())
                if not self._in_any_version(alone, deadline, "", 0, 0).hits:
                    first = self._ask(alone._replace(query=q.EVERYTHING), 0, 1, deadline)
                    if first.hits and not first.is_ours:
                        raise TargetError(
                            f"it cannot say which records have a value: {write_cql(test)} finds none"
                        )
                self._understood.add(test)

    def _ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Ask for the original records, or else the default ones. Those that cannot be read are asked for in MARC."""
        self._check_tests_of_presence(remote_search, deadline)
        ask = partial(self._whole_page, remote_search, deadline, start, count)
        if self._schema:
            try:
                page = ask(self._schema)
                if any(each.condition in _UNKNOWN_SCHEMA for each in page.records):
                    self._schema = ""
                elif not none_usable(page.records) and (page.is_ours or _all_readable(page)):
                    return page
            except _SchemaRefused:
                self._schema = ""
        page = ask("")
        for schema in self._other_schemas:
            if _all_readable(page):
                break
            with suppress(TargetDiagnostic, PageRefused):
                records = mended(page.records, ask(schema).records)
                if records != list(page.records[: len(records)]):
                    self._other_schemas = (schema, *(each for each in self._other_schemas if each != schema))
                    is_cut = len(records) != len(page.records)
                    return page._replace(records=records, stated_next=None if is_cut else page.stated_next)
        return page

    def _whole_page(
        self, remote_search: RemoteSearch, deadline: float, start: int, count: int, schema: str
    ) -> RemotePage:
        """Ask for a page, and in parts if one of its records makes the target refuse it."""
        ask = partial(self._in_any_version, remote_search, deadline, schema)
        try:
            return beyond_count(ask(start, count), start, ask)
        except PageRefused as refusal:
            if not count:
                raise
            try:
                hits = self._in_any_version(remote_search, deadline, "", 0, 0).hits
            except PageRefused:
                raise refusal from None
        return beyond_count(narrowed(ask, start, count, hits), start, ask)

    def _in_any_version(
        self, remote_search: RemoteSearch, deadline: float, schema: str, start: int, count: int
    ) -> RemotePage:
        versions = list(dict.fromkeys([self._version, *_VERSIONS]))
        while True:
            version = versions.pop(0)
            try:
                page = self._request(remote_search, deadline, schema, version, start, count)
            except _VersionRefused:
                if not versions:
                    raise
            else:
                self._version = version
                return page

    def _request(
        self, remote_search: RemoteSearch, deadline: float, schema: str, version: str, start: int, count: int
    ) -> RemotePage:
        parameters = _parameters(remote_search, version, start, count)
        if schema:
            parameters["recordSchema"] = schema
        url = http.with_parameters(self._url, parameters)
        reply = http.fetch(url, deadline, self._access, headers=remote_search.headers)
        root = root_of(reply)
        # A server that cannot take the request may answer with its explain record, or with diagnostics alone.
        listed = root if local_name(root) == "diagnostics" else root.find("{*}diagnostics")
        problems = [_diagnostic(each) for each in (() if listed is None else listed)]
        is_answer = local_name(root) == "searchRetrieveResponse"
        # pycsw leaves out the element that should hold them.
        records = list(
            map(_fetched_record, root.findall("{*}records/{*}record") or root.findall("{*}record"))
        )
        # One that answers in 1.1 without complaint does not know 1.2's sortBy.
        if (
            version == "1.2"
            and text_of(root.find("{*}version")) == "1.1"
            and (problems or remote_search.keys)
        ):
            raise _VersionRefused(_UNKNOWN_VERSION, "1.1")
        _check(problems, records)
        if not is_answer:
            raise wrong_reply(reply, "the reply is not SRU")
        warning = "; ".join(each.addinfo for each in problems if each.condition == _PARTIAL_RESULTS)
        hits = count_in(root.findtext("{*}numberOfRecords"))
        following = root.findtext("{*}nextRecordPosition")
        is_ours = text_of(root.find("{*}records/{*}record/{*}recordSchema")) == ORIGINAL.uri
        return RemotePage(
            hits,
            records,
            warning[:MESSAGE_LENGTH],
            stated_next(following, hits),
            is_ours,
            leads_on=names_next(following),
        )
