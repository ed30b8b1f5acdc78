"""Requests and responses as the HTTP protocols see them."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from urllib.parse import parse_qsl, quote

from z3950d.markup.write import DECLARATION
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import ClientError
from z3950d.wire.codec import text

XML_TYPE = "text/xml; charset=utf-8"
_XML_TYPES = ("text/xml", "application/xml", "application/sru+xml")
_MOST_PARAMETERS = 1000
_JSON = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":"))


class TooManyParameters(ClientError):
    """A URL or a form has more parameters than any real client sends."""


def parse_form(data: bytes) -> list[tuple[str, str]]:
    """Read the names and values of a query string or a form, in UTF-8 or else in Latin-1."""
    if data.count(b"&") >= _MOST_PARAMETERS:
        raise TooManyParameters(f"a request may have at most {_MOST_PARAMETERS} parameters")
    pairs = parse_qsl(data.decode("latin-1"), keep_blank_values=True, encoding="latin-1")
    return [(text(name.encode("latin-1")), text(value.encode("latin-1"))) for name, value in pairs]


def _weights(accept: str) -> dict[str, float]:
    """Return the weight of each media type in an Accept header. One that cannot be read is left out."""
    weights = {}
    for entry in accept.replace(" ", "").lower().split(","):
        kind, _, weight = entry.partition(";q=")
        with suppress(ValueError):
            weights[kind.partition(";")[0]] = float(weight or 1)
    return weights


@dataclass
class Request:
    """An HTTP request, parsed."""

    method: str
    #: The path below the site's root, split at each slash and unescaped.
    path: list[str]
    #: From the URL, and from the body of a form.
    parameters: list[tuple[str, str]] = field(default_factory=list)
    #: By their names in lower case.
    headers: Mapping[str, str] = field(default_factory=dict)
    #: Empty for a form.
    body: bytes = b""
    #: The site's root as clients reach it, with no slash at the end.
    base_url: str = ""
    peer: str = ""
    budget: Budget = UNLIMITED

    def get(self, name: str, default: str = "") -> str:
        """Return the first value of a parameter. Its name is matched exactly."""
        return next((value for key, value in self.parameters if key == name), default)

    def url(self, *path: str) -> str:
        """Return the URL of a path below the site's root, with each part escaped."""
        return "/".join([self.base_url, *(quote(part, safe="") for part in path)])

    def prefers(self, media_type: str, *others: str) -> bool:
        """Say whether the Accept header names a media type, and gives it more weight than each of the others."""
        weights = _weights(self.headers.get("accept", ""))
        # Java's HTTP client puts text/html first unless told otherwise. Its bare * gives it away.
        return "*" not in weights and weights.get(media_type, 0) > max(
            weights.get(other, 0) for other in others
        )

    @property
    def wants_wsdl(self) -> bool:
        """Whether the URL ends in ?wsdl, which is how SOAP toolkits ask for a service's description."""
        return [name.lower() for name, _ in self.parameters] == ["wsdl"]

    @cached_property
    def wants_page(self) -> bool:
        """Whether a person with a browser is asking."""
        accept = self.get("httpAccept").replace(" ", "+") or self.headers.get("accept", "")
        if self.method == "POST" or "text/html" not in accept or self.get("stylesheet"):
            return False
        weights = _weights(accept)
        # Java's HTTP client puts text/html first unless told otherwise. Its bare * gives it away.
        if "*" in weights or ("image/gif" in weights and "application/xhtml+xml" not in weights):
            return False
        return weights.get("text/html", 0) > max(weights.get(kind, 0) for kind in _XML_TYPES)


@dataclass
class Response:
    """An HTTP response, with what the log should say of it."""

    body: bytes
    content_type: str = XML_TYPE
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)
    #: For the log: what was asked, and how it went if the status does not tell.
    operation: str = ""
    outcome: str = ""
    #: The rest of a body that is too long to hold. Each part is made only when the client has taken the last.
    more: Iterator[bytes] | None = None


def xml_response(document: str, status: int = 200) -> Response:
    """Return a response that holds an XML document, with its declaration."""
    return Response((DECLARATION + document).encode(), status=status)


def json_bytes(value: object) -> bytes:
    """Write a value as compact JSON in UTF-8."""
    return _JSON.encode(value).encode(errors="replace")


def text_response(status: int, message: str, **headers: str) -> Response:
    """Return a response that holds one line of plain text."""
    return Response(f"{message}\n".encode(errors="replace"), "text/plain; charset=utf-8", status, headers)
