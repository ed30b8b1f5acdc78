"""The six verbs."""

import time
from collections.abc import Iterator, Mapping, Sequence
from urllib.parse import quote, unquote, urlsplit

from z3950d.app import Site
from z3950d.clients.oai import DUBLIN_CORE_PREFIX, ORIGINAL_PREFIX, ORIGINALS_OFFERED
from z3950d.formats.links import as_uri
from z3950d.ingest.provenance import Provenance
from z3950d.markup.unique_ids import UniqueIds
from z3950d.markup.write import Xml, comment, escape, namespaces, tag
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.user import User
from z3950d.protocols.common.errors import for_client, http_status
from z3950d.protocols.common.paging import until_full
from z3950d.protocols.common.publishing import Holdings, publisher_of, timestamp
from z3950d.protocols.oai import metadata
from z3950d.protocols.oai.arguments import ListPosition, OaiRefusal, read_arguments, selection_of
from z3950d.wire.http import Request, Response, text_response, xml_response

_NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
_ROOT_ATTRIBUTES = {
    "xmlns": _NAMESPACE,
    **namespaces(xsi=metadata.XSI),
    "xsi:schemaLocation": f"{_NAMESPACE} {_NAMESPACE}OAI-PMH.xsd",
}
_PAGE_SIZES = {"ListRecords": 200, "ListIdentifiers": 1000}
_FETCH_STEP = 50
#: No change is taken to be committed longer than this after it was dated.
_LONGEST_COMMIT_SECONDS = 600
_RETRY_SECONDS = "2"
_NO_SETS = "this repository has no sets; each database is a repository of its own"


def _response_time(site: Site, database: str) -> float:
    """Return a time by which every change that bears an earlier date can be seen.

    A harvester next asks for the changes from this time on. But a change is dated just before it is committed. So
    while anyone is writing, this is the time of the last change that has been committed.
    """
    now = time.time()
    if not site.repository.is_being_changed():
        return now
    changed = next((info.changed for info in site.repository.databases() if info.name == database), None)
    return min(max(changed.timestamp() if changed else 0, now - _LONGEST_COMMIT_SECONDS), now)


class _OaiRequest:
    """One request to one database."""

    def __init__(self, site: Site, request: Request, holdings: Holdings) -> None:
        self._site = site
        self._request = request
        self._holdings = holdings
        self.url = request.url(holdings.name, "oai")
        self.has_sent_originals = False
        host = (urlsplit(request.base_url).hostname or "localhost").replace(":", "-")
        self._identifier_start = f"oai:{host}:{quote(holdings.name)}/"

    def _change_named(self, identifier: str) -> Provenance:
        """Return a record's last change. The host in its identifier does not count, since a server may have several."""
        start, _, id = identifier.partition("/")
        is_own = (
            start.startswith("oai:")
            and unquote(start.split(":", 2)[-1]).casefold() == self._holdings.name.casefold()
        )
        if is_own and "\0" not in unquote(id) and (found := self._holdings.changes.of([unquote(id)])):
            return found[unquote(id)]
        raise OaiRefusal("idDoesNotExist", "there is no such record")

    def _header(self, change: Provenance) -> str:
        status = ' status="deleted"' if change.deleted else ""
        identifier = escape(self._identifier_start + quote(change.id, safe="/:@,;=+$"))
        datestamp = f"<datestamp>{timestamp(change.changed)}</datestamp>"
        return f"<header{status}><identifier>{identifier}</identifier>{datestamp}</header>"

    def _records(self, changes: Sequence[Provenance], prefix: str) -> Iterator[Xml]:
        write, ids = metadata.format_named(prefix).write, UniqueIds()
        self.has_sent_originals = prefix == ORIGINAL_PREFIX
        for start in range(0, len(changes), _FETCH_STEP):
            some = changes[start : start + _FETCH_STEP]
            documents = {each.ref.id: each for each in self._holdings.documents(some)}
            for change in some:
                document = documents.get(change.id)
                if not document and not change.deleted:  # It has been deleted since it was listed.
                    change = self._holdings.changes.of([change.id]).get(change.id, change)
                if change.deleted:
                    yield Xml(f"<record>{self._header(change)}</record>")
                    continue
                if not document or document.changed.timestamp() < change.changed - 0.001:
                    raise Refused(Fault.UNAVAILABLE, "a replica has not yet had the latest changes")
                element = write(document)
                # Dublin Core has no XML identifiers, and a mirror must have the originals as they are.
                if prefix not in (DUBLIN_CORE_PREFIX, ORIGINAL_PREFIX):
                    element = ids.admit(element)
                header = self._header(
                    change._replace(changed=max(change.changed, document.changed.timestamp()))
                )
                yield Xml(f"<record>{header}<metadata>{element}</metadata></record>")

    def _identify(self, now: float) -> list[Xml]:
        values = {
            "repositoryName": self._site.title(self._holdings.name),
            "baseURL": self.url,
            "protocolVersion": "2.0",
            "adminEmail": publisher_of(self._site).email,
            "earliestDatestamp": timestamp(min(self._holdings.changes.earliest() or now, now)),
            "deletedRecord": "persistent",
            "granularity": "YYYY-MM-DDThh:mm:ssZ",
            "compression": "gzip",
        }
        return [*(tag(name, value) for name, value in values.items()), comment(ORIGINALS_OFFERED)]

    def _formats(self, given: Mapping[str, str]) -> list[Xml]:
        if "identifier" in given:
            self._change_named(given["identifier"])
        return [
            tag(
                "metadataFormat",
                tag("metadataPrefix", prefix),
                tag("schema", self.url + each.schema if each.schema.startswith("/") else each.schema),
                tag("metadataNamespace", each.namespace),
            )
            for prefix, each in metadata.LISTED.items()
        ]

    def _list(self, verb: str, given: Mapping[str, str]) -> list[Xml]:
        position = ListPosition.of(given)
        metadata.format_named(position.prefix)
        if "set" in given:
            raise OaiRefusal("noSetHierarchy", _NO_SETS)
        selection, changes = selection_of(position.start, position.end), self._holdings.changes
        most = min(_PAGE_SIZES[verb], self._site.settings.limits.page_records)
        listed = changes.listed(selection, most + 1, position.after)
        if not listed:
            raise OaiRefusal("noRecordsMatch", "no record has changed in that time")
        if verb == "ListRecords":
            page = list(
                filter(None, until_full(self._records(listed[:most], position.prefix), self._request.budget))
            )
        else:
            page = [Xml(self._header(each)) for each in listed[:most]]
        sent, is_last = position.sent + len(page), len(page) == len(listed)
        if is_last and not position.sent:
            return page
        # The list may have grown or shrunk since it began.
        size = sent if is_last else max(position.size or changes.count(selection), sent + 1)
        token = (
            "" if is_last else position._replace(after=listed[len(page) - 1].id, sent=sent, size=size).token
        )
        return [
            *page,
            tag("resumptionToken", token, attrs={"completeListSize": size, "cursor": position.sent}),
        ]

    def answer(self, verb: str, given: Mapping[str, str], now: float) -> list[Xml]:
        """Return the content of a verb's element. Raises OaiRefusal."""
        match verb:
            case "Identify":
                return self._identify(now)
            case "ListMetadataFormats":
                return self._formats(given)
            case "ListSets" if given:
                raise OaiRefusal("badResumptionToken", "it is not one of this repository's")
            case "ListSets":
                raise OaiRefusal("noSetHierarchy", _NO_SETS)
            case "GetRecord":
                metadata.format_named(given["metadataPrefix"])
                return list(self._records([self._change_named(given["identifier"])], given["metadataPrefix"]))
        return self._list(verb, given)


def _respond(site: Site, request: Request) -> Response:
    holdings = Holdings(site, request.path[0])
    call, now = _OaiRequest(site, request, holdings), _response_time(site, holdings.name)
    verb, outcome, echoed = "", "", {}
    try:
        verb, given = read_arguments(request.parameters)
        echoed = {"verb": verb, **given}
        content = tag(verb, call.answer(verb, given, now))
    except OaiRefusal as refusal:
        content, outcome = tag("error", str(refusal), attrs={"code": refusal.code}), refusal.code
    if "identifier" in echoed:
        echoed["identifier"] = as_uri(echoed["identifier"])
    head = tag("responseDate", timestamp(now)), tag("request", call.url, attrs=echoed)
    # A record that is cut out of the response takes the prefixes with it, and an original must gain none.
    attributes = {"xmlns": _NAMESPACE} if call.has_sent_originals else _ROOT_ATTRIBUTES
    response = xml_response(tag("OAI-PMH", head, content, attrs=attributes))
    response.operation, response.outcome = verb, outcome
    return response


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer a request, by GET or as a form."""
    try:
        return _respond(site, request)
    except Error as error:
        error = for_client(error)
        if http_status(error) != 503:
            raise
        return text_response(503, f"{error}.", **{"Retry-After": _RETRY_SECONDS})
