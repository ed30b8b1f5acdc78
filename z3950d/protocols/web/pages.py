"""The home, search, term list and record pages."""

import difflib
import math
import re
from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode, urlsplit

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord
from z3950d.catalogue.result_sets import StoredResultSets
from z3950d.catalogue.scanning import scan_window
from z3950d.formats.declaration import Format
from z3950d.formats.registry import FILE_FORMATS, FORMATS
from z3950d.formats.schemas import ORIGINAL, SCHEMAS, find_schema, own_file, xml_file
from z3950d.languages.cql import read_scan_clause
from z3950d.languages.cql_syntax import parse_cql, quoted
from z3950d.model import query as q
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.fields import FACETS, FIELDS
from z3950d.model.record import Record
from z3950d.model.user import User
from z3950d.model.words import is_masked, key
from z3950d.protocols import registry
from z3950d.protocols.common.errors import LOGIN_CHALLENGE, for_client, http_status
from z3950d.protocols.common.parameters import BadParameter
from z3950d.protocols.web import search_form
from z3950d.protocols.web.linked_data import dataset
from z3950d.protocols.web.render import page
from z3950d.protocols.web.search_form import FormError, SearchForm
from z3950d.protocols.web.text import sought_words
from z3950d.throttle import LONGEST_WAIT
from z3950d.wire.http import Request, Response, text_response

_FACET_VALUES = 8
#: So many more are fetched, since values that have been chosen already are not shown.
_SPARE_FACET_VALUES = 3
#: How many pages the pager offers on each side of the current one.
_NEARBY_PAGES = 2
_TERMS_PER_PAGE = 60
#: A spelling is suggested for the first few words that are long enough, from their neighbours in the term list.
_RESPELLED_WORDS, _SHORTEST_RESPELLED, _NEIGHBOURS = 4, 4, 30
_LEAST_LIKENESS = 0.75
_AS_XML = {"httpAccept": "application/xml"}
#: The fields in a record page's table of details.
_DETAILS = (
    "alttitle", "purpose", "sername", "edition", "publish", "pubplace", "level", "geoform", "progress",
    "update", "language", "crs", "spatdet", "formname", "offmedia", "accconst", "useconst", "fees",
    "ordering", "othercit", "supplinf",
)  # fmt: skip


def problem(site: Site, request: Request, status: int, message: str) -> Response:
    """Say what is wrong: on a page to a browser, and in plain text to any other client."""
    if request.wants_page:
        return page(site, request, "problem", status, message=message)
    return text_response(status, message)


def error_page(site: Site, request: Request, error: Error) -> Response:
    """Answer an error that no protocol has put in its own terms."""
    error = for_client(error)
    status = http_status(error)
    if status == 404:
        message = f"There is no database called “{request.path[0]}”."
    elif status == 503:
        message = "The catalogue cannot answer just now. Try again shortly."
    else:
        message = _advice(error)
    response = problem(site, request, status, message)
    response.outcome = str(error)
    if status == 401:
        response.headers["WWW-Authenticate"] = LOGIN_CHALLENGE
    if status == 429:
        response.headers["Retry-After"] = str(LONGEST_WAIT)
    return response


def is_for_home(request: Request) -> bool:
    """Say whether a request for / wants the home page. If not, it is from an SRU client that has no database."""
    return request.wants_page or not (request.body or request.parameters)


def is_for_search(request: Request) -> bool:
    """Say whether a request for /DB wants the search page, and not SRU."""
    return request.wants_page and not request.wants_wsdl


def _z3950_address(site: Site, request: Request) -> str:
    """Return HOST:PORT for Z39.50 clients."""
    address = urlsplit(request.base_url)
    host = f"[{address.hostname}]" if ":" in (address.hostname or "") else address.hostname
    server = site.settings.server
    # Z39.50 does not pass through a web proxy, so its port is our own even where the public URL has another.
    port = server.listen.rpartition(":")[2] if server.public_url else address.port
    return f"{host}:{port or 80}"


def home(site: Site, request: Request, user: User | None) -> Response:
    """Show the databases, and the address of each in every protocol."""
    return page(
        site,
        request,
        "home",
        databases=site.databases(user),
        protocols=registry.protocols(),
        z3950=_z3950_address(site, request),
    )


def _facets(hits: Hits, state: SearchForm) -> list[tuple[str, list[tuple[str, int, str]]]]:
    """Return each facet's label and its values, each with its count and the link that narrows the search to it."""
    if hits.count <= 1 or hits.nodes:
        return []
    chosen = {(name, key(value)) for name, value in state.parameters}
    facets = []
    for name in FACETS:
        commonest = hits.facet(name, _FACET_VALUES + _SPARE_FACET_VALUES)
        terms = [term for term in commonest if (name, term.key) not in chosen][:_FACET_VALUES]
        if name == "decade":  # The latest first. The padding puts "950s" in its place among the "1990s".
            terms.sort(key=lambda term: term.key.zfill(5), reverse=True)
        if terms:
            values = [(term.display, term.records, state.link({name: term.display})) for term in terms]
            facets.append((FIELDS[name].label, values))
    return facets


def _respelled(catalogue: Catalogue, state: SearchForm, query: q.Query) -> str | None:
    """Return the typed words, with any that no record has replaced by the nearest that some record does.

    Return None if that changes nothing.
    """
    typed = corrected = state.get("q")
    words = []
    for leaf in q.leaves(query, negated=False):
        if isinstance(leaf, q.Phrase) and leaf.field == "any":
            words += [word for word in leaf.words if len(word) >= _SHORTEST_RESPELLED and not is_masked(word)]
    for word in words[:_RESPELLED_WORDS]:
        before, onward = catalogue.scan("any", word, _NEIGHBOURS, _NEIGHBOURS)
        if onward and onward[0].key == word:
            continue
        neighbours = [term.key for term in before + onward]
        if nearest := difflib.get_close_matches(word, neighbours, n=1, cutoff=_LEAST_LIKENESS):
            corrected = re.sub(rf"(?i)\b{re.escape(word)}\b", nearest[0], corrected)
    return corrected if corrected != typed else None


def _last_page(hits: Hits, size: int) -> int:
    """Return the number of the last page. With no hits there is still one."""
    return max(math.ceil(hits.count / size), 1)


def _page_links(state: SearchForm, current: int, last: int) -> dict[int, str]:
    """Return the pager's links by page number: the first, the last, and those near the current one."""
    nearby = range(max(current - _NEARBY_PAGES, 1), min(current + _NEARBY_PAGES, last) + 1)
    return {
        number: state.link({"startRecord": (number - 1) * state.page_size + 1})
        for number in sorted({1, *nearby, last})
    }


def _xml_link(request: Request, state: SearchForm) -> str:
    """Return the query string that gives the same search as an SRU response."""
    carried = {name: request.get(name) for name in ("version", "recordSchema") if request.get(name)}
    return "?" + urlencode(state.sru_parameters() | carried | _AS_XML)


def _results(site: Site, request: Request, catalogue: Catalogue, state: SearchForm) -> dict[str, Any]:
    """Search, and return what the template needs to show one page of the results."""
    sets = StoredResultSets(site.repository.store, catalogue)
    query, keys = state.search(lambda id: sets.find(id)[0])
    hits = catalogue.search(query, request.budget, keys)
    size = state.page_size
    start = state.start
    if start > hits.count:  # A link past the end shows the last page.
        start = (_last_page(hits, size) - 1) * size + 1
    documents = [each for each in hits.fetch(start - 1, size) if not isinstance(each, MissingRecord)]
    current = (start - 1) // size + 1
    return {
        # Not the hits themselves: Jinja holds its values in a cycle, which would keep an old index open.
        "total": hits.count,
        "nodes": hits.nodes,
        "documents": documents,
        "start": start,
        "sought": sought_words(query),
        "facets": _facets(hits, state),
        "current": current,
        "pages": _page_links(state, current, _last_page(hits, size)),
        "respelled": None if hits.count or hits.nodes else _respelled(catalogue, state, query),
        "xml": _xml_link(request, state),
    }


def _advice(error: Error) -> str:
    """Return the error as a sentence, with a suggestion if an index's name looks misspelt."""
    if isinstance(error, BadParameter):  # Its message begins with the parameter's name, whose case matters.
        return f"{error}."
    message = f"{str(error)[0].upper()}{str(error)[1:]}."
    if isinstance(error, Refused) and error.fault is Fault.INDEX:
        indexes = [index for field in FIELDS.values() for index in field.indexes]
        if nearest := difflib.get_close_matches(error.detail, indexes, n=1):
            return f"{message} Did you mean {nearest[0]}?"
    return message


def search(site: Site, request: Request, user: User | None) -> Response:
    """Show the search form and its results, or a term list if the URL has a scanClause."""
    catalogue = site.catalogue(request.path[:1], user)
    if request.get("scanClause"):
        return _term_list(site, request, catalogue)
    state = SearchForm.of(request.parameters)
    status = 200
    try:
        values = _results(site, request, catalogue, state) | {"mistake": None}
    except FormError as error:
        values, status = {"mistake": str(error)}, http_status(error)
    except (Refused, BadParameter) as error:
        values, status = {"mistake": _advice(error)}, http_status(error)
    return page(
        site,
        request,
        "search",
        status,
        database=catalogue.databases[0],
        state=state,
        form=search_form,
        **values,
    )


def _term_list(site: Site, request: Request, catalogue: Catalogue) -> Response:
    """Show a page of an index's terms, from the one in the scanClause."""
    try:
        field, start, whole = read_scan_clause(parse_cql(request.get("scanClause")).root)
        # One term more than is shown, at which the next page starts.
        terms = scan_window(catalogue, field, start, 1, _TERMS_PER_PAGE + 1, whole, request.budget).onward
    except Refused as error:
        return problem(site, request, http_status(error), _advice(error))
    shown, beyond = terms[:_TERMS_PER_PAGE], terms[_TERMS_PER_PAGE:]
    clause = f"{field.indexes[0]} {'==' if whole else '='} "
    return page(
        site,
        request,
        "terms",
        database=catalogue.databases[0],
        field=field,
        terms=[(term, "?" + urlencode({"query": clause + quoted(term.display)})) for term in shown],
        following=[f"?{urlencode({'scanClause': clause + quoted(term.key)})}" for term in beyond],
        xml="?" + urlencode(dict(request.parameters) | _AS_XML),
    )


def _details(record: Record) -> list[tuple[str, Sequence[str]]]:
    """Return the label and the values of each row in a record page's table of details.

    NGDF's reference system is searched as supplemental information too, but is shown once.
    """
    shown = [name for name in _DETAILS if name != "supplinf" or record.all(name) != record.all("crs")]
    return [(FIELDS[name].label, record.all(name)) for name in shown if record.all(name)]


def _downloads(own: Format) -> list[tuple[str, str, str]]:
    """Return the label, the query and the ending of the file's name for each form in which a record can be had."""
    downloads = [(schema.label, f"recordSchema={name}", f".{name}.xml") for name, schema in SCHEMAS.items()]
    as_loaded = downloads.pop()
    for name, format in FILE_FORMATS.items():
        if format.file_writer and name == format.file_writer.names[0]:
            downloads.append((format.label, f"file={name}", format.extensions[0]))
    return [
        *downloads,
        as_loaded if own.is_xml else (ORIGINAL.label, f"file={ORIGINAL.name}", own.extensions[0]),
    ]


def record(site: Site, request: Request, user: User | None) -> Response:
    """Show one record: as a page to a browser, and as XML to any other client or when a schema is named."""
    database = site.catalogue(request.path[:1], user).databases[0]
    id = "/".join(request.path[2:])
    document = site.record_unchecked(database, id, request.get("node"))
    if isinstance(document, MissingRecord):
        if document.cause:
            return problem(site, request, http_status(document.cause), _advice(document.cause))
        return problem(site, request, 404, f"There is no record “{id}” in {site.title(database)}.")
    format = FORMATS[document.format]
    name = request.get("recordSchema") or request.get("schema")
    is_own_type_accepted = (
        not name and not format.is_xml and format.media_type in request.headers.get("accept", "")
    )
    if file := request.get("file") or (ORIGINAL.name if is_own_type_accepted else ""):
        if file != ORIGINAL.name and file not in FILE_FORMATS:
            kinds = ", ".join([ORIGINAL.name, *FILE_FORMATS])
            return problem(site, request, 400, f"There is no kind of file “{file}”. There are: {kinds}.")
        data, written_in = own_file(document, file)
        return Response(data, written_in.media_type, operation="record")
    if name or not request.wants_page:
        schema = find_schema(name or ORIGINAL.name)
        if not schema:
            message = f"There is no schema “{name}”. There are: {', '.join(SCHEMAS)}."
            return problem(site, request, 400, message)
        return Response(xml_file(document, schema), "application/xml", operation="record")
    listed_in = {"name": site.title(database), "url": request.url(database)}
    return page(
        site,
        request,
        "record",
        database=database,
        document=document,
        record=document.record,
        format=format.label,
        details=_details(document.record),
        downloads=_downloads(format),
        linked_data=dataset(document.record, request.url(database, "records", id), listed_in),
    )
