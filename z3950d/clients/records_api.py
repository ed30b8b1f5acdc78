"""The client for an OGC API Records server."""

import io
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple
from urllib.parse import parse_qsl, quote, urlsplit

from z3950d.clients import http
from z3950d.clients.by_words import by_words
from z3950d.clients.narrowing import narrowed
from z3950d.clients.records_parameters import PROTOCOL, Plan, exact_words, plan, sort_parameter
from z3950d.clients.sifting import passes
from z3950d.clients.target import (
    MESSAGE_LENGTH,
    NODES_FAILED_WARNING,
    CannotSort,
    FetchedRecord,
    PageRefused,
    RemotePage,
    RemoteSearch,
    count_in,
    wrong_reply,
)
from z3950d.formats.json_values import JsonObject, objects, text
from z3950d.formats.reading import ReadResult, read
from z3950d.markup.json_text import cut_members, json_in_utf8, parse_json
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import BadInput
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_ACCEPT = {"Accept": "application/geo+json, application/json;q=0.9, */*;q=0.1"}
#: The standard has no parameter for a position, but most servers have one of these.
_OFFSET_NAMES = ("offset", "startindex")
_PAGE_RECORDS = 100
#: Up to so many hits, it is worth fetching them all to drop those that have no place or time.
_FEW_HITS = 200
#: Some servers link to a next page for ever, so the list has ended after so many empty ones.
_MOST_EMPTY_PAGES = 5
#: How our own service says that a node failed.
FAILED_NODES_MEMBER = "failedNodes"


class _RequestRefused(TargetError):
    """The server has answered with status 400."""


class _NotFound(TargetError):
    """The server has answered with status 404."""


class _TooMany(TargetError):
    """A request finds more records than may be checked here."""


class _Items(NamedTuple):
    """One page of features."""

    matched: int | None
    records: list[FetchedRecord]
    next_url: str
    warning: str


def _link(document: JsonObject, base: str, *relations: str) -> str:
    """Return the URL of a link with one of these relations, in JSON if there is a choice, or ""."""
    links = [each for each in objects(document.get("links")) if text(each.get("rel")) in relations]
    links.sort(key=lambda link: "json" not in text(link.get("type")))
    href = text([link.get("href") for link in links])
    return http.joined(base, href) if href else ""


def _below(url: str, path: str) -> str:
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{path}").geturl()


def _without_paging(url: str) -> str:
    base, _, query = url.partition("?")
    kept = {name: value for name, value in parse_qsl(query) if name.lower() not in ("limit", *_OFFSET_NAMES)}
    return http.with_parameters(base, kept)


class RecordsApiTarget:
    """A client for one collection. The URL may be that of its items, or of a server that has only the one."""

    def __init__(self, url: str, access: http.Access = http.DIRECT) -> None:
        self.name = without_password(url)
        self._url = url.removeprefix("ogcapi+")
        self._access = access.for_url(self._url)
        self._items_url = ""
        #: The server's parameter for a position: "" if it has none, and None until one of its links has been seen.
        self._offset_name: str | None = None
        #: For a server that has none: the last search's first URL, and a later page's position and URL.
        self._bookmark = "", 0, ""
        self._is_deaf_to_ids = False

    def _get(self, url: str, deadline: float, headers: dict[str, str]) -> tuple[JsonObject, bytes]:
        reply = http.fetch(url, deadline, self._access, headers=_ACCEPT | headers)
        if reply.status == 404:
            raise _NotFound("HTTP status 404")
        try:
            document = parse_json(reply.body, [])
        except BadInput as error:
            raise wrong_reply(reply, f"the reply is not {PROTOCOL}: {error}") from None
        if not isinstance(document, dict):
            raise wrong_reply(reply, f"the reply is not {PROTOCOL}")
        if reply.status != 200:
            said = text(*map(document.get, ("description", "detail", "message", "title")))
            kind = {400: _RequestRefused, 500: PageRefused}.get(reply.status, TargetError)
            raise kind(f"HTTP status {reply.status}: {said}".removesuffix(": ")[:MESSAGE_LENGTH])
        return document, reply.body

    def collections(self, deadline: float) -> list[str]:
        """Return the URL of the items of each collection of records that the target's URL takes in."""
        url = self._url
        if urlsplit(url).path.rstrip("/").endswith("/items"):
            return [_without_paging(url)]
        document, _ = self._get(url, deadline, {})
        if "collections" not in document:
            is_collection = "itemType" in document or "/collections/" in url.rstrip("/")
            if items := _link(document, url, "items") or (is_collection and _below(url, "items")):
                return [_without_paging(items)]
            relations = "data", "http://www.opengis.net/def/rel/ogc/1.0/data"
            url = _link(document, url, *relations) or _below(url, "collections")
            document, _ = self._get(url, deadline, {})
        found, visited = [], {url}
        while True:
            for each in objects(document.get("collections")):
                if text(each.get("itemType")) == "record":
                    path = f"{quote(text(each.get('id')), safe='')}/items"
                    found.append(_without_paging(_link(each, url, "items") or _below(url, path)))
            if not (url := _link(document, url, "next")) or url in visited:
                break
            visited.add(url)
            document, _ = self._get(url, deadline, {})
        if not found:
            raise TargetError("it has no collection of records")
        return found

    def _items(self, url: str, search: RemoteSearch, deadline: float) -> _Items:
        document, body = self._get(url, deadline, search.headers)
        features = document.get("features")
        if not isinstance(features, list):
            raise PageRefused(f"the reply is not {PROTOCOL}")
        members = [each.data for each in cut_members(io.BytesIO(json_in_utf8(body, [])), {(b"features",)})]
        if len(members) != len(features):
            members = [json.dumps(each).encode() for each in features]
        matched = text(document.get("numberMatched"))
        next_url = _link(document, url, "next")
        if next_url and self._offset_name is None:
            names = [name for name, _ in parse_qsl(urlsplit(next_url).query)]
            self._offset_name = next((name for name in names if name.lower() in _OFFSET_NAMES), "")
        warning = NODES_FAILED_WARNING if document.get(FAILED_NODES_MEMBER) else ""
        return _Items(
            count_in(matched) if matched.isdigit() else None,
            list(map(FetchedRecord, members)),
            next_url,
            warning,
        )

    def _past_empty_pages(self, url: str, search: RemoteSearch, deadline: float) -> str:
        """Return the first page from this one on that has a record, or "". A server may hide all those of a page."""
        for _ in range(_MOST_EMPTY_PAGES):
            items = self._items(url, search, deadline)
            if items.records or not items.next_url:
                return url if items.records else ""
            url = items.next_url
        return ""

    def _is_miscounted(
        self, first: str, items: _Items, position: int, search: RemoteSearch, deadline: float
    ) -> bool:
        """Say whether a page goes beyond its own count of the hits, or leads on to one that does."""
        end = position + len(items.records)
        if items.matched is None or not items.records or end < items.matched:
            return False
        if end == items.matched and items.next_url:
            with suppress(_RequestRefused, _NotFound, PageRefused):
                # Past its end, a server may give its last records again, or its first.
                beyond = self._items(items.next_url, search, deadline).records
                if beyond and items.records[-1] not in beyond:
                    start = self._items(http.with_parameters(first, {"limit": 1}), search, deadline)
                    return beyond[0] not in start.records
        return end > items.matched

    def _position_in(self, url: str) -> int | None:
        """Return the position that a link to a page gives, if it gives one."""
        given = dict(parse_qsl(urlsplit(url).query)).get(self._offset_name or "", "")
        return int(given) if re.fullmatch("[0-9]{1,12}", given) else None

    def _walk(
        self, first: str, search: RemoteSearch, deadline: float, start: int, count: int
    ) -> Iterator[tuple[int, _Items]]:
        """Yield pages with their positions, from one that is not after `start`, by their `next` links."""
        position, url = 0, http.with_parameters(first, {"limit": max(min(start + count, _PAGE_RECORDS), 1)})
        if start and self._bookmark[0] == first and self._bookmark[1] <= start:
            _, position, url = self._bookmark
        while url:
            if self._offset_name and position < start:
                position = start
                url = http.with_parameters(first, {"limit": max(count, 1), self._offset_name: start})
            items = self._items(url, search, deadline)
            if items.next_url and not items.records:
                has_more = items.matched is None or position < items.matched
                following = self._past_empty_pages(items.next_url, search, deadline) if has_more else ""
                items = items._replace(next_url=following)
            if self._is_miscounted(first, items, position, search, deadline):
                items = items._replace(matched=None)
            elif items.records and items.matched == position + len(items.records):
                items = items._replace(next_url="")
            if self._offset_name == "" and position < start + count:
                self._bookmark = first, position, url
            yield position, items
            position = max(position + len(items.records), self._position_in(items.next_url) or 0)
            url = items.next_url if items.next_url != url else ""

    def _page(self, first: str, search: RemoteSearch, deadline: float, start: int, count: int) -> RemotePage:
        records: list[FetchedRecord] = []
        page = RemotePage(0, [])
        for position, items in self._walk(first, search, deadline, start, count):
            if records and items.matched not in (None, page.hits):
                break  # It has changed, so the positions are no longer those of the records so far.
            records += items.records[max(start - position, 0) : start + count - position]
            sent = position + len(items.records)
            end = max(sent, self._position_in(items.next_url) or 0)
            hits = end + bool(items.next_url) if items.matched is None else items.matched
            page = RemotePage(hits, records, items.warning, is_count_unknown=items.matched is None)
            if end > sent:  # It has left records out.
                return page._replace(stated_next=min(end, start + count))
            if end >= min(start + count, hits) or (records and self._offset_name):
                break
        return page

    def _whole_page(
        self, first: str, search: RemoteSearch, deadline: float, start: int, count: int
    ) -> RemotePage:
        """Ask for a page, and in parts if one of its records makes the server refuse it."""
        ask = partial(self._page, first, search, deadline)
        try:
            return ask(start, count)
        except PageRefused as refusal:
            try:
                hits = ask(0, 1).hits
            except PageRefused:
                raise refusal from None
            if not self._offset_name:
                raise
        return narrowed(ask, start, count, hits)

    def _counted(self, page: RemotePage, first: str, search: RemoteSearch, deadline: float) -> RemotePage:
        """Count the hits of a server that gives no count, or say that they are too many for that."""
        for position, items in self._walk(first, search, deadline, 0, _PAGE_RECORDS):
            hits = position + len(items.records)
            if items.next_url and hits >= _FEW_HITS:
                warning = page.warning or f"it gives no count, and has more than {hits} hits"
                return page._replace(hits=hits + 1, warning=warning)
            page = page._replace(hits=hits)
        return page._replace(is_count_unknown=False)

    def _all_of(
        self, url: str, search: RemoteSearch, deadline: float
    ) -> Iterator[tuple[ReadResult, FetchedRecord]]:
        """Yield each record that a request finds, as read and as sent."""
        for position, items in self._walk(url, search, deadline, 0, _PAGE_RECORDS):
            if (items.matched or position) > limits.SIFTED_RECORDS:
                raise _TooMany(
                    f"{PROTOCOL} can express only a part of the query, which finds more than"
                    f" {limits.SIFTED_RECORDS} records to be checked here; narrow the search"
                )
            for record in items.records:
                with suppress(BadInput):
                    yield read(record.data, ""), record

    def _sifted(
        self, urls: list[str], planned: Plan, search: RemoteSearch, deadline: float
    ) -> list[FetchedRecord]:
        """Fetch all that the requests find, and return the records that pass the rest of the query."""
        # The server searches more of a record than it shows, so only it can say which records have a word.
        answered = {}
        for test in dict.fromkeys(q.leaves(planned.rest)):
            if words := exact_words(test):
                url = http.with_parameters(self._items_url, {"q": words})
                with suppress(_TooMany):
                    answered[test] = {found.record.id for found, _ in self._all_of(url, search, deadline)}
        kept = {
            found.record.id: record
            for url in urls
            for found, record in self._all_of(url, search, deadline)
            if passes(found, planned.rest, answered)
        }
        return list(kept.values())

    def _takes_ids(self, ids: str, search: RemoteSearch, deadline: float) -> bool:
        """Say whether the server heeds the parameter `ids`. pygeoapi ignores it, and so seems to find every record."""
        if not self._is_deaf_to_ids:
            found = self._all_of(http.with_parameters(self._items_url, {"ids": ids}), search, deadline)
            try:
                self._is_deaf_to_ids = any(each.record.id not in ids.split(",") for each, _ in found)
            except (_RequestRefused, _TooMany):
                self._is_deaf_to_ids = True
        return not self._is_deaf_to_ids

    def _by_address(self, ids: str, search: RemoteSearch, deadline: float) -> list[FetchedRecord]:
        """Fetch each of these records from its own address, and return those that pass the query."""
        query = by_words(search.query)
        records = []
        for id in dict.fromkeys(ids.split(",")):
            with suppress(_NotFound, BadInput):
                _, body = self._get(_below(self._items_url, quote(id, safe="")), deadline, search.headers)
                if passes(read(body, ""), query):
                    records.append(FetchedRecord(body))
        return records

    def _ask(self, search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        planned, order = plan(search.query), sort_parameter(search.keys)
        if (ids := planned.requests[0].get("ids")) and not self._takes_ids(ids, search, deadline):
            records = self._by_address(ids, search, deadline)
            return RemotePage(len(records), records[start : start + count])
        urls = [http.with_parameters(self._items_url, each | order) for each in planned.requests]
        if planned.is_nearly_exact:
            page = self._whole_page(urls[0], search, deadline, start, count)
            if (
                page.is_count_unknown
                and not start
                and page.hits > len(page.records)
                and not self._access.is_patient
            ):
                page = self._counted(page, urls[0], search, deadline)
            if planned.rest == q.EVERYTHING or page.hits > _FEW_HITS or page.is_count_unknown:
                return page
        records = self._sifted(urls, planned, search, deadline)
        return RemotePage(len(records), records[start : start + count])

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Search with the standard's own parameters, and test here whatever they cannot express."""
        if not self._items_url:
            first, *others = self.collections(deadline)
            if others:
                example = without_password(first).partition("/items")[0]
                raise TargetError(
                    f"it has {len(others) + 1} collections of records; name one, such as ogcapi+{example}"
                )
            self._items_url = first
        try:
            return self._ask(remote_search, start, count, deadline)
        except _RequestRefused as refusal:
            if remote_search.keys:
                self._ask(remote_search._replace(keys=()), 0, 1, deadline)
                raise CannotSort(str(refusal)) from None
            raise
