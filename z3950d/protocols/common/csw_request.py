"""A CSW request's parameters, whether they came as key-value pairs or as XML."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import ClassVar
from urllib.parse import quote

from lxml import etree

from z3950d.app import Site
from z3950d.formats.csw_record import NAMESPACES
from z3950d.languages.ogc.filter import read_filter
from z3950d.languages.ogc.queryables import Namespaces, qualified
from z3950d.languages.ogc.text import read_text
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.model.budget import Budget
from z3950d.model.query import Query
from z3950d.model.user import User
from z3950d.protocols.common.ows_exceptions import invalid, missing
from z3950d.protocols.common.parameters import whole_number
from z3950d.wire.http import Request

VERSION = "2.0.2"
OUTPUT_FORMATS = ("application/xml", "text/xml")
ELEMENT_SETS = ("brief", "summary", "full")
RESULT_TYPES = ("hits", "results", "validate")
#: The schema's defaults.
DEFAULT_MAX_RECORDS = 10
_DEFAULT_HOP_COUNT = 2
OPERATIONS = (
    "GetCapabilities",
    "DescribeRecord",
    "GetDomain",
    "GetRecords",
    "GetRecordById",
    "Transaction",
    "Harvest",
    "GetRepositoryItem",
)
#: In XML, these hold the parameter of another name.
_ELEMENTS = {"acceptversions": "Version", "acceptformats": "OutputFormat", "sections": "Section"}
#: The keys that can be echoed as attributes. XML reserves the names that begin with "xml".
_ATTRIBUTE_NAME = re.compile("(?i:(?!xml))[A-Za-z]+")


def now() -> str:
    """Return the present time as an xsd:dateTime in UTC."""
    return f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}"


def response(name: str, *content: Content, **attrs: str) -> Xml:
    """Write an element in the CSW namespace, which declares the prefixes that records use."""
    return tag(f"csw:{name}", *content, attrs=NAMESPACES | attrs)


@dataclass
class CswRequest:
    """One request to one database, with the same ways to read its parameters in either encoding."""

    site: Site
    http: Request
    user: User | None
    database: str
    #: None for key-value pairs, whose names ignore case, as does the operation.
    root: Element | None
    operations: ClassVar[Sequence[str]] = OPERATIONS

    @property
    def operation(self) -> str:
        """The operation's name, in the standard's spelling if it is one of ours."""
        if self.root is not None:
            return local_name(self.root)
        asked = self.get("request")
        return next((name for name in self.operations if name.lower() == asked.lower()), asked)

    @property
    def request_id(self) -> str:
        """The client's requestId as a URI, which is what the schema wants echoed."""
        return quote(self.get("requestId"), safe=":/?@=&+,;")

    @cached_property
    def _holders(self) -> list[Element]:
        """The elements whose attributes and children are parameters."""
        return [] if self.root is None else [self.root, *self.root.iterfind("{*}Query")]

    def _given(self, name: str) -> list[tuple[str, Namespaces]]:
        """Return each value of a parameter, with the namespaces that are in force where it stands."""
        wanted = name.lower()
        if self.root is None:
            return [(value.strip(), {}) for key, value in self.http.parameters if key.lower() == wanted]
        found: list[tuple[str, Namespaces]] = []
        for holder in self._holders:
            found += [(value.strip(), holder.nsmap) for key, value in holder.items() if key.lower() == wanted]
            for child in holder:
                if local_name(child).lower() == wanted:
                    leaves = child.findall(f"{{*}}{_ELEMENTS[wanted]}") if wanted in _ELEMENTS else [child]
                    found += [(text_of(leaf), leaf.nsmap) for leaf in leaves]
        return found

    def has(self, name: str) -> bool:
        """Say whether a parameter is there, even with no value."""
        return bool(self._given(name))

    def get(self, name: str, default: str = "") -> str:
        """Return a parameter's first value that is not empty, or the default."""
        return next((value for value, _ in self._given(name) if value), default)

    def need(self, name: str) -> str:
        """Return a parameter's value, or refuse the request if it has none."""
        if value := self.get(name):
            return value
        raise missing(name)

    def listed(self, name: str) -> list[str]:
        """Return all the values of a parameter. In key-value pairs, commas separate them."""
        parts = [value for value, _ in self._given(name)]
        if self.root is None:
            parts = ",".join(parts).split(",")
        return [part.strip() for part in parts if part.strip()]

    @cached_property
    def namespaces(self) -> Namespaces:
        """The prefixes that the NAMESPACE parameter declares.

        Each is xmlns(prefix=uri), or prefix:uri as the standard's own examples have it.
        """
        text = self.get("namespace") if self.root is None else ""
        pairs = re.findall(r"xmlns\((?:([\w.-]+)=)?([^)]*)\)", text)
        if not pairs:
            pairs = re.findall(r"([\w.-]+):(\w+:[^,]*)", text)
        if text and not pairs:
            raise invalid("namespace", "write namespaces as xmlns(prefix=uri), with commas between them")
        return {prefix or None: uri for prefix, uri in pairs}

    def names(self, name: str) -> list[str]:
        """Return a parameter that is a list of qualified names, with our own prefixes."""
        return [
            qualified(part.lstrip("/"), {**self.namespaces, **scope})
            for value, scope in self._given(name)
            for part in value.replace(",", " ").split()
        ]

    def choice(self, name: str, choices: Collection[str], default: str) -> str:
        """Return a parameter's value or the default, and refuse the request if that is not among the choices."""
        value = self.get(name, default)
        if value not in choices:
            raise invalid(name, f"{name} must be one of {', '.join(choices)}, not {value!r}")
        return value

    def number(self, name: str, default: int, least: int) -> int:
        """Return a parameter that is a whole number."""
        return whole_number(name, self.get(name), default=default, least=least)

    def constraint(self, holder: Element) -> Query:
        """Read a csw:Constraint as a query tree."""
        if len(holder) != 1:
            raise invalid("Constraint", "a Constraint holds one Filter or one CqlText")
        if local_name(holder[0]) == "CqlText":
            return read_text(text_of(holder[0]), holder[0].nsmap)
        return read_filter(holder[0], {})

    def acknowledgement(self, request_id: str) -> Xml:
        """Write an Acknowledgement that echoes the request. Key-value pairs are echoed as attributes."""
        if self.root is None:
            pairs = {key: value for key, value in self.http.parameters if _ATTRIBUTE_NAME.fullmatch(key)}
            echo = tag(self.operation, attrs=pairs | {"xmlns": "urn:x-z3950d:key-value-pairs"})
        else:
            echo = Xml(etree.tostring(self.root, encoding="unicode", with_tail=False))
        content = tag("csw:EchoedRequest", echo), optional("csw:RequestId", request_id)
        return self.response("Acknowledgement", content, timeStamp=now())

    def response(self, name: str, *content: Content, **attrs: str) -> Xml:
        """Write an element in the namespace of the request's version of CSW."""
        return response(name, *content, **attrs)

    def hop_count(self) -> int:
        """Return how many catalogues deep a search may go, counting this one.

        10.8.4.13: each catalogue takes one off, and passes the request on if any is left.
        """
        if self.root is None:
            if self.get("distributedSearch").lower() != "true":
                return 1
            return self.number("hopCount", _DEFAULT_HOP_COUNT, least=1)
        wanted = self.root.find("{*}DistributedSearch")
        if wanted is None:
            return 1
        return whole_number("hopCount", wanted.get("hopCount", ""), default=_DEFAULT_HOP_COUNT)

    def search_budget(self) -> Budget:
        """Return the budget for the search, which tells other servers how far it may be passed on."""
        forwarding, hops = self.http.budget.forwarding, self.hop_count() - 1
        if re.fullmatch(r"[\w:.-]{1,200}", self.get("requestId"), re.ASCII):
            forwarding = forwarding._replace(request_id=self.get("requestId"))
        if hops > 0:
            forwarding = forwarding._replace(hops=min(hops, forwarding.hops), wide=True)
        return self.http.budget.forwarded(forwarding)


def transaction_summary(inserted: int, updated: int, deleted: int, request_id: str) -> Xml:
    """Write a TransactionSummary, which is the same in both versions of CSW."""
    totals = (
        tag("csw:totalInserted", inserted),
        tag("csw:totalUpdated", updated),
        tag("csw:totalDeleted", deleted),
    )
    return tag("csw:TransactionSummary", totals, attrs={"requestId": request_id or None})
