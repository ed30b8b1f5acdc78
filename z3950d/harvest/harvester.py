"""Finding out what kind of source a URL is, and reading it within a harvest's limits."""

import re
import time
from collections.abc import Callable, Iterator
from functools import partial
from http import HTTPStatus
from urllib.parse import parse_qsl, urlsplit

from z3950d.clients import http
from z3950d.clients.oai import OaiClient
from z3950d.clients.records_api import RecordsApiTarget
from z3950d.clients.target import RemotePage, RemoteSearch, Target
from z3950d.clients.targets import target_at
from z3950d.clients.z3950 import Z3950Target
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.from_folders import FolderReader
from z3950d.harvest.from_oai import OaiReader
from z3950d.harvest.from_servers import ServerReader
from z3950d.harvest.items import (
    Failure,
    HarvestedRecord,
    HarvestItem,
    History,
    Notice,
    Shortfall,
    Unchanged,
    file_address,
)
from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.json_text import is_json
from z3950d.markup.xml_cutting import root_tag
from z3950d.model.errors import BadInput, Error
from z3950d.model.query import EVERYTHING, Query
from z3950d.model.redaction import for_message, without_password
from z3950d.model.settings import Settings
from z3950d.wire.origin import TargetError

_RETRIES = 5
#: The name of each kind of server, by the start of its URL.
_SERVERS = {"z3950": "Z39.50", "sru": "SRU", "csw": "CSW", "ogcapi": "OGC API Records", "oai": "OAI-PMH"}
_SCHEME = re.compile(r"(z3950)s?://|(?:(sru|csw|ogcapi|oai)\+)?https?://")
#: The parameters of one request, which do not belong to the server's address.
_REQUEST_PARAMETERS = ("service", "request", "version", "acceptversions", "operation", "recordpacking")
_CSW_ROOTS = ("Capabilities", "ExceptionReport")
#: The first page of an OGC API server links to its conformance classes and collections.
_OGC_API_SIGNS = re.compile(rb'"rel"\s*:\s*"(?:[^"]*/)?conformance"|"itemType"\s*:\s*"record"')


def scheme_of(url: str) -> str:
    """Return the kind of server that a URL names, or "" for plain HTTP. Raises Error if it is of no known kind."""
    match = _SCHEME.match(url)
    if not match:
        raise Error(
            f"{for_message(url)!r} must start with http://, z3950://, sru+http://, csw+http://, oai+http://"
            " or ogcapi+http:// (or https, z3950s)"
        )
    return match[1] or match[2] or ""


def own_and_configured_hosts(url: str, settings: Settings) -> http.HostFilter:
    """Return a filter that allows the host that an operator has given, as well as `harvest.allowed_hosts`."""
    configured, scheme = http.host_filter(settings.harvest.allowed_hosts), scheme_of(url)
    if scheme == "z3950":
        target_at(url)  # Which checks its form.
        return configured
    own = http.same_host_filter(url.removeprefix(f"{scheme}+"))
    return lambda host, port: own(host, port) or configured(host, port)


def _server_url(download: Download) -> str:
    """Return the URL, with its kind, of the server that has sent a reply. Return "" if the reply is just a file."""
    url, head = download.url, head_in_utf8(download.head)
    base, _, query = url.partition("?")
    given = {name.lower() for name, _ in parse_qsl(query)}
    root, path = root_tag(head)[0], urlsplit(url).path.rstrip("/").lower()
    if root in _CSW_ROOTS or root == "explainResponse":
        kept = {name: value for name, value in parse_qsl(query) if name.lower() not in _REQUEST_PARAMETERS}
        return f"{'csw' if root in _CSW_ROOTS else 'sru'}+{http.with_parameters(base, kept)}"
    if root == "OAI-PMH" and "identifier" not in given and not path.endswith(".xml"):
        return f"oai+{url}"
    if is_json(head) and not path.endswith("json"):
        has_items = path.endswith("/items") and b'"features"' in head
        return f"ogcapi+{url}" if has_items or _OGC_API_SIGNS.search(head) else ""
    return ""


class Harvester:
    """One harvest's requests, within its limits. `alive` is called as they go on."""

    def __init__(
        self, settings: Settings, allowed: http.HostFilter, alive: Callable[[], None] = lambda: None
    ) -> None:
        self._limits = settings.harvest
        self._alive = alive
        self._end = http.deadline_in(self._limits.seconds)
        self._bytes = 0
        self._access = http.Access(
            allowed,
            settings.proxy,
            self._limits.request_seconds,
            _RETRIES,
            is_patient=True,
            watch=self._watch,
        )
        #: What the source has turned out to be, and its URL with the kind before it if it is a server.
        self.kind = self.server_url = ""
        #: It lists its records in pages, from or between which one may slip.
        self.is_paged = False

    def _watch(self, size: int) -> None:
        """Count bytes that have come. Raises BadInput if the harvest has passed a limit."""
        self._alive()
        self._bytes += size
        if time.monotonic() > self._end:
            raise BadInput(f"the harvest has passed its limit of {self._limits.seconds:g} seconds")
        if self._bytes > self._limits.total_bytes:
            raise BadInput(f"the harvest has passed its limit of {self._limits.total_bytes} bytes")

    def _ask(self, target: Target, search: RemoteSearch, start: int, count: int) -> RemotePage:
        if not isinstance(target, Z3950Target):
            return target.ask(search, start, count, self._end)
        self._watch(0)
        page = target.ask(
            search, start, count, min(self._end, http.deadline_in(self._limits.request_seconds))
        )
        self._watch(sum(len(each.data) for each in page.records))
        return page

    def _from_server(self, url: str, query: Query, history: History) -> Iterator[HarvestItem]:
        scheme = scheme_of(url)
        self.kind, self.server_url = f"{_SERVERS[scheme]} server", url
        self.is_paged = True
        if scheme == "oai":
            if query != EVERYTHING:
                raise BadInput("OAI-PMH takes no query; put set=NAME in the URL")
            yield from OaiReader(OaiClient(url, self._access, self._end), history).items()
            return
        urls = [url]
        if scheme == "ogcapi":
            urls = [f"ogcapi+{each}" for each in RecordsApiTarget(url, self._access).collections(self._end)]
        for each in urls:
            ask = partial(self._ask, target_at(each, self._access))
            try:
                yield from ServerReader(each, ask, query).items(history.position)
            except TargetError as error:
                if len(urls) == 1:
                    raise
                yield Failure(without_password(each), str(error))

    def _from_page(self, folder: FolderReader, page: Download) -> Iterator[HarvestItem]:
        self.kind, self.is_paged = "web folder", True
        has_records = has_refusals = False
        for item in folder.items(page):
            has_records = has_records or isinstance(item, HarvestedRecord | Unchanged)
            has_refusals = has_refusals or (isinstance(item, Failure) and not item.is_optional)
            yield item
        if (
            has_refusals and not has_records
        ):  # Those say why, but it may be the wrong page, so nothing is pruned.
            yield Shortfall("it is a web page that leads to no record that can be read")
        elif not has_records:
            raise TargetError(
                "it is a web page that leads to no records. If it is a server's, put csw+, sru+, oai+ or ogcapi+"
                " before the URL of its service"
            )

    def items(self, url: str, query: Query, history: History) -> Iterator[HarvestItem]:
        """Yield what a source has. Raises TargetError, or BadInput at a limit."""
        if scheme_of(url):
            yield from self._from_server(url, query, history)
            return
        files, address = FileReader(self._access, self._end, history), file_address(url)
        known = history.file_at(address)
        with files.download(url, known.version if known else None) as download:
            if server_url := _server_url(download):
                yield from self._from_server(server_url, query, history)
                return
            self.kind = "file"
            if known and download.reply.status == HTTPStatus.NOT_MODIFIED:
                yield Unchanged(address, known.records)
                return
            download.check_status()
            if query != EVERYTHING:
                yield Notice("only a server can be asked a query, so all the records here are taken")
            if download.is_web_page:
                yield from self._from_page(FolderReader(files, history), download)
            else:
                yield from files.from_file(download)
                self.is_paged = files.is_paged
