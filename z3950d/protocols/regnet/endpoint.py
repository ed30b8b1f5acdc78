"""From a SOAP request at /regnet to its response."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime

from z3950d import __version__
from z3950d.app import Site
from z3950d.catalogue.interface import MissingRecord, node_failures
from z3950d.formats.schemas import ORIGINAL, format_as_xml
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import Content, Xml, each, optional, tag
from z3950d.model.errors import BadInput, Category, Error, Fault, Refused, category_of
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document
from z3950d.model.user import User
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.common.paging import until_full, write_page
from z3950d.protocols.common.parameters import whole_number
from z3950d.protocols.regnet import search
from z3950d.protocols.regnet.wsdl import MESSAGES, write_wsdl
from z3950d.wire import soap
from z3950d.wire.http import Request, Response, xml_response

#: The values of statusCode.
_SUCCESS, _PARTIAL = 0, 1


def _record(id: str, document: Document) -> Xml:
    return tag(
        "record",
        tag("schema", format_as_xml(document)),
        tag("recordId", id),
        tag("recordData", Xml(ORIGINAL.element(document).decode())),
    )


def _results(total: int, records: list[Xml], problems: list[str]) -> Content:
    status = tag(
        "status", tag("statusCode", _PARTIAL if problems else _SUCCESS), each("diagnostic", problems)
    )
    return tag("totalHits", total), optional("records", records), status


@dataclass
class _SearchService:
    """The service's operations, for one request. Each returns the content of responseData."""

    site: Site
    request: Request
    user: User | None
    asked: Element

    def _repositories(self, *, gateways: bool = True) -> dict[str, str | None]:
        """Return the repositories that the request names, or else all, each with its database if the user may read
        it.

        Without `gateways`, "all" leaves those out, unless there is nothing else.
        """
        readable = {info.name.casefold(): info.name for info in self.site.databases(self.user)}
        named = list(map(text_of, self.asked.iter("{*}repositoryId")))
        unasked = [name for name in readable.values() if gateways or not self.site.is_gateway(name)]
        return {name: readable.get(name.casefold()) for name in named or unasked or readable.values()}

    def _about_each(self, describe: Callable[[str], Content]) -> Content:
        """Write a repository element for each repository, holding what `describe` says of its database."""
        repositories = []
        for name, database in self._repositories().items():
            about = describe(database) if database else tag("unknownRepository")
            repositories.append(tag("repository", about, attrs={"id": name}))
        return repositories

    def _text(self, *names: str) -> str:
        """Return the text of the request's first element that has one of these names."""
        return text_of(next(self.asked.iter(*(f"{{*}}{name}" for name in names)), None))

    def version(self) -> Content:
        """Answer Version with the numbers of this server's release."""
        return tag("version", re.sub(r"\.?[^0-9.].*", "", __version__))

    def list_repositories(self) -> Content:
        """Answer ListRepositories."""
        return each("repositoryId", self._repositories())

    def list_query_types(self) -> Content:
        """Answer ListQueryTypes."""
        return each("queryTypeId", search.QUERY_TYPES)

    def list_doc_types(self) -> Content:
        """Answer ListDocTypes with the formats that each repository holds."""

        def doctypes(database: str) -> Xml:
            if self.site.is_gateway(database):  # Its nodes may send any.
                return each("doctype", search.DOCTYPES.values())
            catalogue = self.site.open_unchecked([database])
            held = catalogue.scan("doctype", "", 0, len(search.DOCTYPES), whole=True).onward
            return each("doctype", [search.DOCTYPES[term.key] for term in held])

        return self._about_each(doctypes)

    def list_access_profiles(self) -> Content:
        """Answer ListAccessProfiles with the fields, which are the same in every repository."""
        points = [
            tag(
                "accessPoint",
                attrs={"name": field.indexes[0], "type": field.kind.value, "label": field.label},
            )
            for field in FIELDS.values()
        ]
        return self._about_each(lambda database: points)

    def search_retrieve(self) -> Content:
        """Answer SearchRetrieve. Diagnostics say what was asked for and is not in the response."""
        repositories = self._repositories(gateways=False)
        most = self.site.settings.limits.page_records
        problems = [f"unknown repository: {name}" for name, database in repositories.items() if not database]
        query, keys = search.read_query(self.asked.find(".//{*}query"))
        start = whole_number("startRecord", self._text("startRecord"), default=0)
        # The draft spells this name in both ways. Its 0 asks for all the records.
        count = whole_number("maximumRecords", self._text("maximumRecords", "maximumRecord"), default=0)
        names = [database for database in repositories.values() if database]
        if not names:
            return _results(0, [], problems)
        hits = self.site.catalogue(names, self.user).search(query, self.request.budget, keys)
        # With no startRecord, only the number of hits is wanted.
        wanted = min(count or hits.count, hits.count - start) if self._text("startRecord") else 0

        def write(position: int, document: Document | MissingRecord) -> Xml | None:
            if isinstance(document, MissingRecord):
                return None
            return _record(search.record_id(self.site, names, document), document)

        # Regnet counts positions from 0, and a page counts them from 1.
        page = write_page(hits, start + 1, min(wanted, most), write, self.request.budget)
        following = page.next_position - 1
        problems += node_failures(hits)
        if page.next_position and following < start + min(wanted, most):
            problems.append(f"the response is full; go on from startRecord {following}")
        elif wanted > most:
            problems.append(f"at most {most} records are sent at a time")
        return _results(hits.count, page.records, problems)

    def get_records(self) -> Content:
        """Answer GetRecords. Each record that is not sent gets a diagnostic."""
        ids = list(map(text_of, self.asked.iter("{*}recordId")))
        most = self.site.settings.limits.page_records
        if not 0 < len(ids) <= most:
            raise Refused(Fault.EMPTY_TERM, f"GetRecords needs 1 to {most} recordId elements")
        problems = []

        def write(id: str) -> Xml | None:
            found = self._find(id)
            if found is None or isinstance(found, MissingRecord):
                problems.append(f"{id}: {found.cause}" if found and found.cause else f"unknown record: {id}")
                return None
            return _record(id, found)

        taken = until_full(map(write, ids), self.request.budget)
        problems += [f"the response is full; ask again for {id}" for id in ids[len(taken) :]]
        records = [record for record in taken if record]
        return _results(len(records), records, problems)

    def _find(self, record_id: str) -> Document | MissingRecord | None:
        """Return the record, or None if the identifier names no database that the user may read."""
        located = search.locate(self.site, record_id)
        if not located:
            return None
        if not self.site.may_read(located.database, self.user):
            return None
        return self.site.record_unchecked(located.database, located.id, located.node)


_OPERATIONS = {
    "Version": _SearchService.version,
    "ListRepositories": _SearchService.list_repositories,
    "ListDocTypes": _SearchService.list_doc_types,
    "ListAccessProfiles": _SearchService.list_access_profiles,
    "ListQueryTypes": _SearchService.list_query_types,
    "SearchRetrieve": _SearchService.search_retrieve,
    "GetRecords": _SearchService.get_records,
}


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer a POST as a SOAP request, and any other request with the WSDL."""
    if request.method != "POST":
        return xml_response(write_wsdl(request.url("regnet")))
    envelope: str | None = soap.SOAP_11
    try:
        envelope, payload, _ = soap.read(request.body)
        # The draft prints its sample search inside a response.
        asked = next(payload.iter(*(f"{{*}}{name}" for name in _OPERATIONS)), None)
        if asked is None:
            raise BadInput(f"{local_name(payload)} is not an operation; there are {', '.join(_OPERATIONS)}")
        name = local_name(asked)
        data = _OPERATIONS[name](_SearchService(site, request, user, asked))
    except Error as error:
        return soap.fault(envelope, str(for_client(error)), ours=category_of(error) is not Category.CLIENT)
    answer = tag(
        "regnetSearchServiceResponse",
        tag("systemId", site.settings.node.system),
        tag("nodeId", site.settings.node.name),
        tag("responseDate", f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}"),
        tag("requestedURL", request.url("regnet")),
        tag("responseData", data),
    )
    response = soap.reply(
        envelope or soap.SOAP_11, tag(f"m:{name}Response", answer, attrs={"xmlns:m": MESSAGES})
    )
    response.operation = name
    return response
