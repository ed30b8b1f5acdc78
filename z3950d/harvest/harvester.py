"""The records at a URL: one record, a web folder, or all that a CSW, SRU or Z39.50 server has."""

import re
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

from lxml import etree, html

from z3950d.clients import http
from z3950d.clients.target import FetchedRecord, RemoteSearch, Target, root_of
from z3950d.clients.targets import target_at
from z3950d.formats.containers import container_for
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.reading import is_other_than_xml, read
from z3950d.formats.registry import EXTENSIONS
from z3950d.gateway.duplicates import MADE_UP_PREFIX, fingerprint
from z3950d.ingest.sources import Source, UnreadableSource, is_second_choice
from z3950d.ingest.splitting import records_in
from z3950d.markup.parse import local_name
from z3950d.model.errors import BadInput
from z3950d.model.query import EVERYTHING, Query
from z3950d.model.redaction import without_password
from z3950d.model.settings import HarvestSettings
from z3950d.wire.origin import TargetError

_PAGE_RECORDS = 100
_FOLDER_DEPTH = 10
#: How far into a reply to look for the start of an HTML page.
_HTML_HEAD_BYTES = 1000
_CAPABILITIES_PARAMETERS = ("service", "request", "version", "acceptversions")


class HarvestedRecord(NamedTuple):
    """One record as it was fetched, or a failure to fetch one."""

    location: str
    #: Its identifier, should it have none of its own.
    name: str
    data: bytes
    #: Why there is no record, if there is none.
    failure: str = ""
    #: A web folder led to it, and it is not named .xml. So it is no failure if it cannot be read.
    is_optional: bool = False


def host_filter(hosts: tuple[str, ...]) -> http.HostFilter:
    """Return a filter that allows these hosts. Each is HOST, for any port, or HOST:PORT."""
    listed = {re.sub(r"[\[\]]", "", host).lower() for host in hosts}
    return lambda host, port: host in listed or f"{host}:{port}" in listed


def _file_name(url: str) -> str:
    return unquote(urlsplit(url).path.rstrip("/").rpartition("/")[2])


def _records_at(url: str, body: bytes) -> Iterator[HarvestedRecord]:
    """Yield the record that a URL gave, or each of them if it gave a container."""
    file_name = _file_name(url)
    name = file_name.rpartition(".")[0] if file_name.lower().endswith(EXTENSIONS) else file_name
    whole = Source(without_password(url), name or "record", len(body), data=body)
    for found in records_in(whole):
        if isinstance(found, UnreadableSource):
            yield HarvestedRecord(found.location, "", b"", str(found.error))
        elif isinstance(found, Source):
            yield HarvestedRecord(found.location, found.name, found.read())


def _is_csw(reply: http.Reply) -> bool:
    """Say whether a CSW server sent the reply. Raises TargetError if it is neither XML nor a known kind of file."""
    if is_other_than_xml(reply.body) or container_for(reply.body[:HEAD_BYTES]):
        return False
    return local_name(root_of(reply)) in ("Capabilities", "ExceptionReport")


def _is_web_page(reply: http.Reply) -> bool:
    """Say whether a reply is HTML. Some servers label every file as HTML, so a record's extension counts for more."""
    if re.search(rb"(?i)<(!doctype html|html)[\s>]", reply.body[:_HTML_HEAD_BYTES]):
        return True
    return "html" in reply.headers.get("content-type", "") and not reply.url.lower().endswith(EXTENSIONS)


def _is_second_choice(link: str) -> bool:
    return is_second_choice(re.split("[?#]", link)[0])


def _links_in(page: bytes) -> list[str]:
    try:
        return [anchor.get("href", "") for anchor in html.fromstring(page).iter("a")]
    except etree.ParserError:
        return []


def _csw_target_url(url: str) -> str:
    """Return the target's URL for a CSW server, which is often given by the URL of its capabilities."""
    base, _, query = url.partition("?")
    kept = [(name, value) for name, value in parse_qsl(query) if name.lower() not in _CAPABILITIES_PARAMETERS]
    return f"csw+{base}?{urlencode(kept)}" if kept else f"csw+{base}"


def _name_by_content(data: bytes, used: Counter[str]) -> str:
    """Name a record by what it describes, so that the next harvest replaces it. Raises BadInput.

    `used` counts the names given so far. Records that are alike are numbered, from the second on.
    """
    name = MADE_UP_PREFIX + fingerprint(read(data, "").record)
    used[name] += 1
    return name if used[name] == 1 else f"{name}-{used[name]}"


class Harvester:
    """One harvest's requests, within its limits. `alive` is called before each."""

    def __init__(
        self, limits: HarvestSettings, allowed: http.HostFilter, alive: Callable[[], None] = lambda: None
    ) -> None:
        self._limits = limits
        self._allowed = allowed
        self._alive = alive
        self._end = http.deadline_in(limits.seconds)
        self._bytes = 0

    def _deadline(self) -> float:
        """Return the deadline for the next request. Raises BadInput if the harvest has passed a limit."""
        self._alive()
        if time.monotonic() > self._end:
            raise BadInput(f"the harvest has passed its limit of {self._limits.seconds:g} seconds")
        if self._bytes > self._limits.total_bytes:
            raise BadInput(f"the harvest has passed its limit of {self._limits.total_bytes} bytes")
        return min(self._end, http.deadline_in(self._limits.request_seconds))

    def _get(self, url: str) -> http.Reply:
        reply = http.fetch(url, self._deadline(), self._allowed)
        self._bytes += len(reply.body)
        if self._bytes > self._limits.total_bytes:
            self._deadline()  # Which raises, so that the reply that passes the limit is not used.
        return reply

    def _from_target(self, target: Target, query: Query) -> Iterator[HarvestedRecord]:
        """Yield the records that a server finds for the query, a page at a time."""
        start = 0
        names: Counter[str] = Counter()
        previous: Sequence[FetchedRecord] = []
        while True:
            page = target.ask(RemoteSearch(query), start, _PAGE_RECORDS, self._deadline())
            # A server that ignores the starting position sends the same page for ever.
            if start < page.hits and page.records in ([], previous):
                raise TargetError(f"it has {page.hits} records, but gave none after number {start}")
            for position, (data, id, failure, _) in enumerate(page.records, start + 1):
                self._bytes += len(data)
                if not id and not failure:
                    try:
                        id = _name_by_content(data, names)
                    except BadInput as error:
                        failure = str(error)
                yield HarvestedRecord(f"{target.name} record {position}", id, data, failure)
            start += len(page.records)
            previous = page.records
            if page.warning:
                yield HarvestedRecord(target.name, "", b"", page.warning)
            if start >= page.hits:
                return

    def _from_folder(self, index: http.Reply, visited: set[str], depth: int) -> Iterator[HarvestedRecord]:
        """Yield the records that a web page links to, and those in the folders below it."""
        folder = http.joined(index.url, ".")
        # XML comes first, since the first of two records with one identifier is kept.
        for link in sorted(_links_in(index.body), key=_is_second_choice):
            url, is_optional = link, _is_second_choice(link)
            try:
                url = http.joined(index.url, link.partition("#")[0])
                is_subfolder = url.startswith(folder) and url != folder and url.endswith("/")
                descend = is_subfolder and depth < _FOLDER_DEPTH
                if url in visited or not (descend or urlsplit(url).path.lower().endswith(EXTENSIONS)):
                    continue
                visited.add(url)
                reply = self._get(url)
                if reply.status != 200:
                    raise TargetError(f"HTTP status {reply.status}")
            except TargetError as error:
                yield HarvestedRecord(without_password(url), "", b"", str(error), is_optional)
                continue
            if descend:
                yield from self._from_folder(reply, visited, depth + 1)
            else:
                yield from (each._replace(is_optional=is_optional) for each in _records_at(url, reply.body))

    def items(self, url: str, query: Query = EVERYTHING) -> Iterator[HarvestedRecord]:
        """Yield the records at a URL. Raises TargetError, or BadInput at a limit.

        Only a server can be asked a `query`.
        """
        if not url.startswith(("http://", "https://")):
            yield from self._from_target(target_at(url, self._allowed), query)
            return
        reply = self._get(url)
        if reply.status == 200 and _is_web_page(reply):
            yield from self._from_folder(reply, set(), 0)
        elif _is_csw(reply):
            yield from self._from_target(target_at(_csw_target_url(url), self._allowed), query)
        elif reply.status != 200:
            raise TargetError(f"HTTP status {reply.status}")
        else:
            yield from _records_at(url, reply.body)
