"""The client for an OAI-PMH 2.0 repository."""

import io
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from urllib.parse import parse_qsl

from z3950d.clients import http
from z3950d.clients.http_exchange import Reply
from z3950d.clients.target import MESSAGE_LENGTH, root_of, wrong_reply
from z3950d.formats.wrappers import out_of_envelope
from z3950d.markup.encoding import as_utf8, head_in_utf8
from z3950d.markup.parse import Element, parse, text_of
from z3950d.markup.xml_cutting import cut_elements, root_tag
from z3950d.model.errors import BadInput
from z3950d.wire.origin import TargetError

#: How another z3950d says, in its Identify, that it gives records as they were loaded under this prefix.
ORIGINAL_PREFIX = "original"
ORIGINALS_OFFERED = f"z3950d: metadataPrefix={ORIGINAL_PREFIX} gives each record as it was loaded"
DUBLIN_CORE_PREFIX = "oai_dc"
#: Signs of the formats that we read, in a format's prefix, namespace or schema. The richest come first.
_FORMAT_SIGNS = (
    ("iso/19115/-3", "iso19115-3"),
    ("isotc211.org/2005/gm", "iso19139"),
    ("fgdc", "csdgm"),
    ("marc21", "marcxml"),
    ("loc.gov/mods",),
    ("ngdf",),
    ("ns/dcat",),
)
_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")


class OaiError(TargetError):
    """The repository has answered with one of the protocol's errors."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(f"{code}: {message}".removesuffix(": ")[:MESSAGE_LENGTH])
        self.code = code


class Identity(NamedTuple):
    """What a repository says of itself."""

    name: str
    #: The repository's time, as precisely as its `from` takes one.
    now: str
    offers_originals: bool


class OaiRecord(NamedTuple):
    """An item's header, and its metadata if that was asked for."""

    identifier: str
    datestamp: str = ""
    is_deleted: bool = False
    data: bytes = b""


class OaiPage(NamedTuple):
    """A part of a list."""

    records: list[OaiRecord]
    #: Empty on the last.
    token: str = ""
    #: The length of the whole list, if the repository says.
    size: int | None = None
    #: The repository answered noRecordsMatch.
    is_no_match: bool = False


def _is_wanted(path: Sequence[str]) -> bool:
    match path[1:]:
        case ["error"] | [_, "header" | "resumptionToken"] | [_, "record", "header"]:
            return True
        case [_, "record", "metadata", name] | [_, "record", "metadata", "collection", name]:
            return name != "collection"
    return False


def _page_in(reply: Reply) -> OaiPage:
    """Take a reply apart without parsing it, so that a record which is not well-formed costs only itself."""
    if root_tag(head_in_utf8(reply.body[:8192]))[0] != "OAI-PMH":
        raise wrong_reply(reply, "the reply is not OAI-PMH")
    page = OaiPage([])
    try:
        for parent, name, data, _ in cut_elements(io.BytesIO(reply.body), _is_wanted):
            if parent in ("metadata", "collection"):
                page.records[-1:] = [each._replace(data=out_of_envelope(data)) for each in page.records[-1:]]
                continue
            element = parse(as_utf8(data))
            if name == "error":
                raise OaiError(element.get("code", "error"), text_of(element))
            if name == "header":
                identifier, datestamp = (
                    text_of(element.find(f"{{*}}{part}")) for part in ("identifier", "datestamp")
                )
                page.records.append(OaiRecord(identifier, datestamp, element.get("status") == "deleted"))
            else:
                size = element.get("completeListSize", "")
                is_number = size.isascii() and size.isdigit() and len(size) < 13
                token = "" if text_of(element) == "0" else text_of(element)  # Which is how pycsw ends a list.
                page = page._replace(token=token, size=int(size) if is_number else None)
    except BadInput as error:
        raise wrong_reply(reply, f"unreadable reply: {error}") from None
    return page


def _list_in(reply: Reply, verb: str) -> OaiPage:
    page = _page_in(reply)
    if not page.records and root_of(reply).find(f"{{*}}{verb}") is None:
        raise wrong_reply(reply, "the reply holds neither a list nor an error")
    return page


def _richness(format: Element) -> int | None:
    described = text_of(format).lower()
    return next(
        (rank for rank, signs in enumerate(_FORMAT_SIGNS) if any(s in described for s in signs)), None
    )


class OaiClient:
    """A client for one repository. `arguments` are those of the protocol's own that were in its URL."""

    def __init__(self, url: str, access: http.Access, deadline: float) -> None:
        base, _, query = url.removeprefix("oai+").partition("?")
        given = dict(parse_qsl(query))
        self.url = http.with_parameters(
            base, {name: each for name, each in given.items() if name not in _ARGUMENTS}
        )
        self.arguments = {name: given[name] for name in _ARGUMENTS[1:5] if name in given}
        self._access = access.for_url(self.url)
        self._deadline = deadline
        #: pycsw refuses a resumption token that comes alone, as the protocol says that it must come.
        self._repeats_arguments = False

    def _get(self, verb: str, arguments: Mapping[str, str]) -> Reply:
        return http.fetch(
            http.with_parameters(self.url, {"verb": verb, **arguments}), self._deadline, self._access
        )

    def identify(self) -> Identity:
        """Send Identify. Raises TargetError, as do all the requests."""
        reply = self._get("Identify", {})
        root = root_of(reply)
        if (about := root.find("{*}Identify")) is None:
            _page_in(reply)
            raise wrong_reply(reply, "the reply to Identify is not OAI-PMH's")
        now = text_of(root.find("{*}responseDate"))
        has_seconds = "hh" in text_of(about.find("{*}granularity")) and now.endswith("Z") and len(now) >= 20
        return Identity(
            text_of(about.find("{*}repositoryName")),
            f"{now[:19]}Z" if has_seconds else now[:10],
            ORIGINALS_OFFERED.encode() in reply.body,
        )

    def prefixes(self) -> list[str]:
        """Return the prefixes of the repository's formats that we read, the richest first and Dublin Core last."""
        formats = root_of(self._get("ListMetadataFormats", {})).iterfind(
            "{*}ListMetadataFormats/{*}metadataFormat"
        )
        ranks = {text_of(each.find("{*}metadataPrefix")): _richness(each) for each in formats}
        ranked = sorted((rank, prefix) for prefix, rank in ranks.items() if rank is not None)
        return list(dict.fromkeys([*(prefix for _, prefix in ranked), DUBLIN_CORE_PREFIX]))

    def page(self, verb: str, arguments: Mapping[str, str], token: str = "") -> OaiPage:
        """Return the first part of ListRecords or ListIdentifiers, or the part that a token stands for."""
        sent = {"resumptionToken": token} if token else {}
        if not token or self._repeats_arguments:
            sent |= arguments
        try:
            return _list_in(self._get(verb, sent), verb)
        except OaiError as error:
            if error.code == "noRecordsMatch":
                return OaiPage([], is_no_match=True)
            if not token or error.code != "badArgument" or self._repeats_arguments:
                raise
        self._repeats_arguments = True
        return self.page(verb, arguments, token)

    def record(self, identifier: str, prefix: str) -> OaiRecord:
        """Send GetRecord."""
        records = _page_in(
            self._get("GetRecord", {"identifier": identifier, "metadataPrefix": prefix})
        ).records
        if not records:
            raise OaiError("idDoesNotExist", "no record was sent")
        return records[0]._replace(identifier=identifier)
