"""The client for a CSW 2.0.2 server."""

import re
import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from urllib.parse import unquote

from z3950d.clients import http
from z3950d.clients.conversions import is_pycsw_conversion, says_more
from z3950d.clients.filter_writer import check_for_pycsw, write_filter, write_sort_by
from z3950d.clients.narrowing import AskRange, narrowed
from z3950d.clients.target import (
    MESSAGE_LENGTH,
    NODES_FAILED_WARNING,
    CannotSort,
    FetchedRecord,
    PageRefused,
    RemotePage,
    RemoteSearch,
    beyond_count,
    count_in,
    detached,
    names_next,
    root_of,
    stated_next,
    wrong_reply,
)
from z3950d.formats.schemas import ORIGINAL
from z3950d.languages.ogc.queryables import WELL_KNOWN
from z3950d.markup.parse import Element, local_name, parse, text_of
from z3950d.markup.write import DECLARATION, namespaces, tag
from z3950d.model import query as q
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_ISO, _DUBLIN_CORE = WELL_KNOWN["gmd"], WELL_KNOWN["csw"]
_FGDC = "http://www.opengis.net/cat/csw/csdgm"
#: The richest first. Only another z3950d has the first.
_SCHEMAS = (ORIGINAL.uri, _ISO, _DUBLIN_CORE)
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
        "resultType": "results" if count else "hits",
        "startPosition": start + 1,
        "maxRecords": count or None,  # GeoNetwork refuses 0.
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


class _ExceptionReport(PageRefused):
    """The target refused a request. `locator` is the parameter that it blames, in lower case, if it names one."""

    def __init__(self, root: Element) -> None:
        locator = root[0].get("locator", "") if len(root) else ""
        super().__init__(f"{locator or 'exception'}: {text_of(root)}"[:MESSAGE_LENGTH])
        self.locator = locator.lower()


def _identifier_of(record: FetchedRecord) -> str:
    """Return the identifier of a record in ISO or Dublin Core."""
    if record.id or not record.data:
        return record.id
    root = parse(record.data)
    return text_of(root.find("{*}fileIdentifier")) or text_of(root.find("{*}identifier"))


def _is_dublin_core(record: FetchedRecord) -> bool:
    return bool(record.data) and local_name(parse(record.data)).endswith("Record")


def _is_same_record(one: Element, other: Element) -> bool:
    """Say whether two forms have the same identifier or title, as the server may have changed between them."""
    id = text_of(one.find("{*}fileIdentifier"))
    if id and id in map(text_of, other.findall("{*}identifier")):
        return True
    titles = {text_of(each) for each in one.iter("{*}title")}
    return any(text_of(each) in titles for each in other.iter("{*}title"))


def _count_of(ask: AskRange, start: int) -> int | None:
    """Return the number of hits if the server gives it, with no record or with one from either of two places."""
    for position, count in ((0, 0), (start, 1), (start + 1, 1)):
        with suppress(PageRefused):
            return ask(position, count).hits
    return None


def _gives_any(ask: AskRange, start: int, hits: int) -> bool:
    """Say whether the server gives any of a few records from all over its hits."""
    for position in dict.fromkeys([start, start + 1, hits // 3, hits // 2, hits - 1]):
        with suppress(PageRefused):
            if 0 <= position < hits and ask(position, 1).records:
                return True
    return False


class CswTarget:
    """A client for one CSW server. It learns which schemas the server has."""

    def __init__(self, url: str, access: http.Access = http.DIRECT) -> None:
        self.name = without_password(url)
        self._url = url.removeprefix("csw+")
        self._access = access.for_url(self._url)
        self._schemas: Sequence[str] = _SCHEMAS
        self._schema_has_worked = False
        self._is_pycsw = False
        #: None until it has been asked.
        self._has_fgdc: bool | None = None

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Run GetRecords, for each record in the form nearest to that in which the target holds it."""
        try:
            page = self._ask_in_best_schema(remote_search, start, count, deadline)
        except _ExceptionReport as refusal:
            if "sortby" in refusal.locator:
                raise CannotSort(str(refusal)) from None
            if remote_search.keys and not refusal.locator:
                # It does not say what it refused. If it accepts the same search unsorted, that was the order.
                with suppress(_ExceptionReport):
                    self._ask_in_best_schema(remote_search._replace(keys=()), start, 0, deadline)
                    raise CannotSort(str(refusal)) from None
            raise
        page = beyond_count(
            page, start, partial(self._get_records, remote_search, deadline, self._schemas[0])
        )
        return page if page.is_ours else self._native_forms(page, remote_search, start, count, deadline)

    def _ask_in_best_schema(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> RemotePage:
        """Try each schema in turn. A refusal may be of the query, of the schema, or of one record in that schema."""
        schemas = list(self._schemas)
        #: A schema that was passed over for want of a record in it is tried again for the next page.
        is_settled = True
        while True:
            ask = partial(self._get_records, remote_search, deadline, schemas[0])
            try:
                page = ask(start, count)
                if schemas[0] != ORIGINAL.uri or page.is_ours or not any(map(_is_dublin_core, page.records)):
                    break
                schemas.pop(0)  # Some servers answer in Dublin Core when they do not know the schema.
            except PageRefused as refusal:
                locator = getattr(refusal, "locator", "")
                if "sortby" in locator or "constraint" in locator:
                    raise
                is_doubtful = not self._schema_has_worked and len(schemas) > 1
                hits = None if is_doubtful and schemas[0] == ORIGINAL.uri else _count_of(ask, start)
                if hits is not None and count and (not is_doubtful or _gives_any(ask, start, hits)):
                    page = self._with_failures_named(
                        narrowed(ask, start, count, hits), remote_search, start, deadline
                    )
                    break
                if not is_doubtful:
                    raise
                is_settled = is_settled and hits is None
                schemas.pop(0)
        if is_settled and page.records:
            self._schemas, self._schema_has_worked = schemas, True
        return page

    def _with_failures_named(
        self, page: RemotePage, remote_search: RemoteSearch, start: int, deadline: float
    ) -> RemotePage:
        """Give each record that was refused its identifier, which may still be had in Dublin Core."""
        records = list(page.records)
        if page.stated_next == start + len(records):  # Otherwise their positions are not known.
            for index, record in enumerate(records):
                with suppress(PageRefused):
                    if record.failure:
                        for plain in self._get_records(
                            remote_search, deadline, _DUBLIN_CORE, start + index, 1
                        ).records[:1]:
                            records[index] = record._replace(id=_identifier_of(plain))
        return page._replace(records=records)

    def _native_forms(
        self, page: RemotePage, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> RemotePage:
        """Replace each ISO record that the target has made from FGDC or Dublin Core by what it was made from."""
        roots = {index: parse(each.data) for index, each in enumerate(page.records) if each.data}
        doubtful = {index: root for index, root in roots.items() if local_name(root).endswith("_Metadata")}
        if self._is_pycsw:
            doubtful = {index: root for index, root in doubtful.items() if is_pycsw_conversion(root)}
        records = list(page.records)
        for schema in (_FGDC, _DUBLIN_CORE) if self._is_pycsw else (_FGDC,):
            if not doubtful or (schema == _FGDC and self._has_fgdc is False):
                continue
            others = self._other_forms(remote_search, deadline, schema, start, count)
            for index, root in list(doubtful.items()) if len(others) == len(records) else ():
                other = parse(others[index].data) if others[index].data else root
                if self._is_pycsw:
                    is_native = not is_pycsw_conversion(other)
                else:
                    is_native = local_name(other) == "metadata" and says_more(other, root)
                if is_native and _is_same_record(root, other):
                    records[index] = FetchedRecord(others[index].data, _identifier_of(records[index]))
                    del doubtful[index]
        return page._replace(records=records)

    def _other_forms(
        self, remote_search: RemoteSearch, deadline: float, schema: str, start: int, count: int
    ) -> Sequence[FetchedRecord]:
        """Return a page's records in another schema, or none if the target does not have that."""
        if not self._access.is_patient:  # A gateway would rather show the conversions than nothing.
            deadline = (time.monotonic() + deadline) / 2
        ask = partial(self._get_records, remote_search, deadline, schema)
        try:
            try:
                records = ask(start, count).records
            except PageRefused:
                hits = _count_of(ask, start) if self._has_fgdc or self._is_pycsw else None
                records = narrowed(ask, start, count, hits).records if hits else []
        except TargetError:
            if self._access.is_patient:
                raise
            return []
        if schema == _FGDC and not self._has_fgdc:
            self._has_fgdc = any(each.data.startswith(b"<metadata") for each in records)
        return records

    def _get_records(
        self, remote_search: RemoteSearch, deadline: float, schema: str, start: int, count: int
    ) -> RemotePage:
        body = _get_records_request(remote_search, start, count, schema)
        reply = http.fetch(self._url, deadline, self._access, body, remote_search.headers)
        if b"<!-- pycsw 2." in reply.body[:200]:
            check_for_pycsw(remote_search.query)
        root = root_of(reply)
        if local_name(root) == "ExceptionReport":
            raise _ExceptionReport(root)
        results = root.find("{*}SearchResults")
        if results is None:
            raise wrong_reply(reply, "the reply is not CSW")
        self._is_pycsw = b"<!-- pycsw " in reply.body[:200]
        has_failed_node = f"<!-- {FAILED_NODE}".encode() in reply.body
        hits = count_in(results.get("numberOfRecordsMatched"))
        records, following = _records_in(results, reply.body), results.get("nextRecord")
        return RemotePage(
            hits,
            records,
            NODES_FAILED_WARNING if has_failed_node else "",
            stated_next(following, hits),
            is_ours=schema == ORIGINAL.uri and any(each.id for each in records),
            leads_on=names_next(following),
        )
