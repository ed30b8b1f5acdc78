"""The client for a CSW 2.0.2 server."""

import re
from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import unquote

from z3950d.clients import http
from z3950d.clients.filter_writer import write_filter, write_sort_by
from z3950d.clients.target import (
    MESSAGE_LENGTH,
    NODES_FAILED_WARNING,
    CannotSort,
    FetchedRecord,
    RemotePage,
    RemoteSearch,
    count_in,
    detached,
    root_of,
    wrong_reply,
)
from z3950d.formats.schemas import ORIGINAL
from z3950d.languages.ogc.queryables import WELL_KNOWN
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import DECLARATION, namespaces, tag
from z3950d.model import query as q
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

#: The richest first. Only another z3950d has the first.
_SCHEMAS = (ORIGINAL.uri, WELL_KNOWN["gmd"], WELL_KNOWN["csw"])
#: How our own CSW service says that a node failed, since the response has no element for it.
FAILED_NODE = "Not included"


def _get_records_request(remote_search: RemoteSearch, start: int, count: int, schema: str) -> bytes:
    query, keys, forwarding = remote_search
    sort_by = write_sort_by(keys) if keys else None
    constraint = None
    if query != q.EVERYTHING:
        constraint = tag("csw:Constraint", write_filter(query), attrs={"version": "1.1.0"})
    options: dict[str, str | int | None] = {
        "service": "CSW",
        "version": "2.0.2",
        "resultType": "results",
        "startPosition": start + 1,
        "maxRecords": count,
        "outputSchema": schema,
        "requestId": forwarding.request_id or None,
    }
    distributed = None
    if forwarding.wide and forwarding.hops:
        # A hop count includes the server that is asked, which passes nothing on at a count of 1.
        distributed = tag("csw:DistributedSearch", attrs={"hopCount": forwarding.hops + 1})
    element_set = tag("csw:ElementSetName", "full")
    body = distributed, tag("csw:Query", element_set, constraint, sort_by, attrs={"typeNames": "csw:Record"})
    return (DECLARATION + tag("csw:GetRecords", body, attrs=options | namespaces(**WELL_KNOWN))).encode()


def _records_in(results: Element, body: bytes) -> list[FetchedRecord]:
    """Return the records in SearchResults.

    Another z3950d names each in a comment before it. The parser drops comments, so they are sought in the bytes.
    """
    ids = re.findall(rb"<!-- Record ([^\s>]+)", body)
    if len(ids) != len(results):
        return [FetchedRecord(detached(each)) for each in results]
    return [FetchedRecord(detached(each), unquote(id)) for each, id in zip(results, ids, strict=True)]


class _ExceptionReport(TargetError):
    """The target refused a request. `locator` is the parameter that it blames, in lower case, if it names one."""

    def __init__(self, root: Element) -> None:
        locator = root[0].get("locator", "") if len(root) else ""
        super().__init__(f"{locator or 'exception'}: {text_of(root)}"[:MESSAGE_LENGTH])
        self.locator = locator.lower()


class CswTarget:
    """A client for one CSW server."""

    def __init__(self, url: str, allowed: http.HostFilter | None = None) -> None:
        self.name = without_password(url)
        self._url = url.removeprefix("csw+")
        self._allowed = allowed or http.same_host_filter(self._url)
        self._schemas: Sequence[str] = _SCHEMAS
        self._schema_has_worked = False

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Run GetRecords, in the richest schema that the target accepts."""
        try:
            return self._ask_in_best_schema(remote_search, start, count, deadline)
        except _ExceptionReport as refusal:
            if "sortby" in refusal.locator:
                raise CannotSort(str(refusal)) from None
            if remote_search.keys and not refusal.locator:
                # It does not say what it refused. If it accepts the same search unsorted, that was the order.
                with suppress(_ExceptionReport):
                    self._ask_in_best_schema(remote_search._replace(keys=()), start, 0, deadline)
                    raise CannotSort(str(refusal)) from None
            raise

    def _ask_in_best_schema(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> RemotePage:
        """Try each schema in turn, for as long as the schema is or may be what the target refuses."""
        schemas = list(self._schemas)
        while True:
            try:
                page = self._get_records(remote_search, start, count, deadline, schemas[0])
            except _ExceptionReport as refusal:
                # Once a schema has worked, a refusal that blames nothing is about something else.
                suspected = not refusal.locator and not self._schema_has_worked
                if len(schemas) == 1 or not (suspected or "outputschema" in refusal.locator):
                    raise
                schemas.pop(0)
            else:
                self._schemas = schemas
                self._schema_has_worked = True
                return page

    def _get_records(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float, schema: str
    ) -> RemotePage:
        body = _get_records_request(remote_search, start, count, schema)
        reply = http.fetch(self._url, deadline, self._allowed, body, remote_search.headers)
        root = root_of(reply)
        if local_name(root) == "ExceptionReport":
            raise _ExceptionReport(root)
        results = root.find("{*}SearchResults")
        if results is None:
            raise wrong_reply(reply, "the reply is not CSW")
        has_failed_node = f"<!-- {FAILED_NODE}".encode() in reply.body
        return RemotePage(
            count_in(results.get("numberOfRecordsMatched")),
            _records_in(results, reply.body),
            NODES_FAILED_WARNING if has_failed_node else "",
        )
