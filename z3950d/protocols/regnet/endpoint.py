"""From a SOAP request at /regnet to its response."""

import logging
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import UTC, datetime

from z3950d import __version__
from z3950d.accounts import User
from z3950d.app import Site
from z3950d.catalogue.interface import MissingRecord, iter_hits, node_failures
from z3950d.formats.schemas import ORIGINAL
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import Content, Xml, each, optional, tag
from z3950d.model.errors import BadInput, Error, Fault, Refused, StoreError
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document
from z3950d.protocols.regnet import search
from z3950d.protocols.regnet.wsdl import MESSAGES, write_wsdl
from z3950d.wire import soap
from z3950d.wire.http import Request, Response, xml_response

log = logging.getLogger(__name__)

_SUCCESS, _PARTIAL = 0, 1
_OURS = (Fault.UNAVAILABLE, Fault.TIMED_OUT, Fault.NODES_FAILED)


@dataclass
class _SearchService:
    site: Site
    request: Request
    user: User | None
    asked: Element

    def _repositories(self, *, gateways: bool = True) -> dict[str, str | None]:
        """Those that the request names, or else all, each with its database if the user may read it."""
        readable = {info.name.casefold(): info.name for info in self.site.databases(self.user)}
        named = list(map(text_of, self.asked.iter("{*}repositoryId")))
        unasked = [name for name in readable.values() if gateways or not self.site.is_gateway(name)]
        return {name: readable.get(name.casefold()) for name in named or unasked or readable.values()}

    def _about_each(self, describe: Callable[[str], Content]) -> Content:
        return [
            tag(
                "repository", describe(database) if database else tag("unknownRepository"), attrs={"id": name}
            )
            for name, database in self._repositories().items()
        ]

    def _number(self, *names: str) -> int | None:
        text = next((text_of(found) for found in self.asked.iter(*(f"{{*}}{name}" for name in names))), "")
        if text and not re.fullmatch("[0-9]{1,18}", text):
            raise Refused(Fault.BAD_TERM, f"{names[0]} must be a whole number from 0 up")
        return int(text) if text else None

    def _results(self, total: int, records: Iterable[tuple[str, Document]], problems: list[str]) -> Content:
        written = [
            tag(
                "record",
                tag("schema", document.format),
                tag("recordId", id),
                tag("recordData", Xml(ORIGINAL.element(document).decode())),
            )
            for id, document in records
        ]
        status = tag(
            "status", tag("statusCode", _PARTIAL if problems else _SUCCESS), each("diagnostic", problems)
        )
        return tag("totalHits", total), optional("records", written), status

    def version(self) -> Content:
        return tag("version", re.sub(r"\.?[^0-9.].*", "", __version__))

    def list_repositories(self) -> Content:
        return each("repositoryId", self._repositories())

    def list_query_types(self) -> Content:
        return each("queryTypeId", search.QUERY_TYPES)

    def list_doc_types(self) -> Content:
        def doctypes(database: str) -> Xml:
            if self.site.is_gateway(database):  # Its nodes may send any.
                return each("doctype", search.DOCTYPES.values())
            held = (
                self.site.open_unchecked([database])
                .scan("doctype", "", 0, len(search.DOCTYPES), whole=True)
                .onward
            )
            return each("doctype", [search.DOCTYPES[term.key] for term in held])

        return self._about_each(doctypes)

    def list_access_profiles(self) -> Content:
        points = [
            tag(
                "accessPoint",
                attrs={"name": field.indexes[0], "type": field.kind.value, "label": field.label},
            )
            for field in FIELDS.values()
        ]
        return self._about_each(lambda database: points)

    def search_retrieve(self) -> Content:
        repositories, most = self._repositories(gateways=False), self.site.settings.limits.page_records
        problems = [f"unknown repository: {name}" for name, database in repositories.items() if not database]
        query, keys = search.read_query(self.asked.find(".//{*}query"))
        start, count = self._number("startRecord"), self._number("maximumRecords", "maximumRecord")
        if not (names := [database for database in repositories.values() if database]):
            return self._results(0, [], problems)
        hits = self.site.catalogue(names, self.user).search(query, self.request.budget, keys)
        wanted = 0 if start is None else min(count or hits.count, hits.count - start)
        found = [
            each
            for each in iter_hits(hits, start or 0, (start or 0) + min(wanted, most))
            if not isinstance(each, MissingRecord)
        ]
        problems += node_failures(hits)
        problems += [f"at most {most} records are sent at a time"] * (wanted > most)
        return self._results(
            hits.count, [(search.record_id(self.site, names, each), each) for each in found], problems
        )

    def get_records(self) -> Content:
        ids, most = list(map(text_of, self.asked.iter("{*}recordId"))), self.site.settings.limits.page_records
        if not 0 < len(ids) <= most:
            raise Refused(Fault.EMPTY_TERM, f"GetRecords needs 1 to {most} recordId elements")
        records, problems = [], []
        for id in ids:
            self.request.budget.check()
            place = search.locate(self.site, id)
            found = (
                self.site.record_unchecked(*place)
                if place and self.site.may_read(place[0], self.user)
                else None
            )
            if found is None or isinstance(found, MissingRecord):
                problems.append(f"{id}: {found.cause}" if found and found.cause else f"unknown record: {id}")
            else:
                records.append((id, found))
        return self._results(len(records), records, problems)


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
    if request.method != "POST":
        return xml_response(write_wsdl(request.url("regnet")))
    envelope: str | None = soap.SOAP_11
    try:
        envelope, payload, _ = soap.read(request.body)
        # The draft prints its sample search inside a response.
        asked = next(payload.iter(*(f"{{*}}{name}" for name in _OPERATIONS)), None)
        if asked is None:
            raise BadInput(f"{local_name(payload)} is not an operation; there are {', '.join(_OPERATIONS)}")
        data = _OPERATIONS[name := local_name(asked)](_SearchService(site, request, user, asked))
    except StoreError as error:
        log.error("%s", error)
        return soap.fault(envelope, "the catalogue's store failed", ours=True)
    except Error as error:
        return soap.fault(envelope, str(error), ours=isinstance(error, Refused) and error.fault in _OURS)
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
