"""The home, search and term list pages."""

import difflib
import json
import math
from typing import Any, NamedTuple
from urllib.parse import urlencode, urlsplit

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord
from z3950d.catalogue.result_sets import StoredResultSets
from z3950d.catalogue.scanning import scan_window
from z3950d.finding.forgiving import ForgivingHits, forgiving_search
from z3950d.finding.neighbours import suggestions
from z3950d.languages.cql import read_scan_clause
from z3950d.languages.cql_syntax import parse_cql, quoted
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.fields import FACETS, FIELDS
from z3950d.model.user import User
from z3950d.model.words import key
from z3950d.protocols import registry
from z3950d.protocols.common.errors import LOGIN_CHALLENGE, for_client, http_status
from z3950d.protocols.common.parameters import BadParameter
from z3950d.protocols.common.record_links import node_parameters
from z3950d.protocols.web import search_form
from z3950d.protocols.web.hit import listed_hit, reader_languages
from z3950d.protocols.web.places import place_in
from z3950d.protocols.web.render import page
from z3950d.protocols.web.search_form import FormError, SearchForm
from z3950d.protocols.web.text import sought_words
from z3950d.throttle import LONGEST_WAIT
from z3950d.wire.http import Request, Response, text_response

_FACET_VALUES, _MORE_FACET_VALUES = 8, 100
_MOST_DECADES = 300
#: So many more are fetched, since values that have been chosen already are not shown.
_SPARE_FACET_VALUES = 3
#: How many pages the pager offers on each side of the current one.
_NEARBY_PAGES = 2
_TERMS_PER_PAGE = 60
_AS_XML = {"httpAccept": "application/xml"}


def problem(site: Site, request: Request, status: int, message: str) -> Response:
    """Say what is wrong: on a page to a browser, and in plain text to any other client."""
    if request.wants_page:
        return page(site, request, "problem", status, message=message)
    return text_response(status, message)


def error_page(site: Site, request: Request, error: Error) -> Response:
    """Answer an error that no protocol has put in its own terms."""
    error = for_client(error)
    status = http_status(error)
    if isinstance(error, Refused) and error.fault is Fault.UNKNOWN_DATABASE:
        message = f"There is no database called “{request.path[0]}”."
    elif status == 503:
        message = "The catalogue cannot answer just now. Try again shortly."
    else:
        message = advice(error)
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
    """Show the databases, and the address of each in every protocol. `?login=1` has a browser ask for a password."""
    if request.get("login") and not user:
        raise Refused(Fault.LOGIN_NEEDED)
    shown = site.databases(user)
    return page(
        site,
        request,
        "home",
        databases=shown,
        has_hidden=not user and len(shown) < len(site.all_databases()),
        protocols=registry.protocols(),
        documents=lambda name: [
            each for one in registry.protocols() if one.serves(site, name) for each in one.documents
        ],
        z3950=_z3950_address(site, request),
    )


class _Facet(NamedTuple):
    name: str
    label: str
    #: Each with its count, and the link that narrows the search to it.
    values: list[tuple[str, int, str]]
    #: The link that shows more of them, if there are more.
    more: str


def _facets(hits: Hits, state: SearchForm) -> list[_Facet]:
    if hits.count <= 1 or hits.nodes:
        return []
    chosen = {(name, key(value)) for name, value in state.parameters}
    facets = []
    for name in FACETS:
        is_opened = state.get("more") == name
        most = _MOST_DECADES if name == "decade" else _MORE_FACET_VALUES if is_opened else _FACET_VALUES
        terms = [
            term for term in hits.facet(name, most + _SPARE_FACET_VALUES) if (name, term.key) not in chosen
        ]
        more = state.link({"more": name}, without=("more",)) if len(terms) > most and not is_opened else ""
        if name == "decade":  # The latest first. The padding puts "950s" in its place among the "1990s".
            terms.sort(key=lambda term: term.key.zfill(5), reverse=True)
        if terms:
            values = [
                (term.display, term.records, state.link({name: term.display}, without=("more",)))
                for term in terms[:most]
            ]
            facets.append(_Facet(name, FIELDS[name].label, values, more))
    return facets


def _area_offer(state: SearchForm, text: str) -> tuple[str, str] | None:
    """Return the name of a place among the typed words, and the link that searches its area in their place."""
    named = None if any(map(state.get, search_form.EDGES)) else place_in(text)
    if not named:
        return None
    place, _, rest = named
    edges: dict[str, str | int] = {edge: f"{getattr(place.box, edge):g}" for edge in search_form.EDGES}
    return place.label, state.link(edges | ({"q": rest} if rest else {}), without=("q",))


def _last_page(hits: ForgivingHits, size: int) -> int:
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
    if typed := state.typed:
        narrowed_by = state.with_text("").search(lambda id: sets.find(id)[0]).query
        named = place_in(state.get("q"))
        hits = forgiving_search(
            catalogue,
            typed,
            request.budget,
            narrowed_by=narrowed_by,
            keys=keys,
            field=state.field,
            may_correct=not state.get("exact"),
            names=named[1] if named else (),
        )
    else:
        hits = ForgivingHits(catalogue.search(query, request.budget, keys))
    vocabulary = catalogue.vocabulary() if typed else None
    forms = [form for each in hits.forms.values() for form in each]
    sought = sought_words(query, vocabulary.small_words if vocabulary else (), forms)
    languages = reader_languages(request)
    wanted = len(hits.forms) + len(typed.fixed_groups) if typed else 0
    size = state.page_size
    start = state.start
    if start > hits.count:  # A link past the end shows the last page.
        start = (_last_page(hits, size) - 1) * size + 1
    documents = [each for each in hits.fetch(start - 1, size) if not isinstance(each, MissingRecord)]
    current = (start - 1) // size + 1
    return {
        # Not the hits themselves: Jinja holds its values in a cycle, which would keep an old index open.
        "total": hits.count,
        "whole": hits.whole.count,
        "nodes": hits.whole.nodes,
        "node_parameters": node_parameters,
        "documents": [(each, listed_hit(each.record, sought, wanted, languages)) for each in documents],
        "start": start,
        "sought": sought,
        "facets": _facets(hits.whole if hits.whole.count else hits.partial or hits.whole, state),
        "current": current,
        "pages": _page_links(state, current, _last_page(hits, size)),
        "corrected": hits.corrected(state.get("q")) if hits.corrections else "",
        "area": _area_offer(state, hits.corrected(state.get("q"))) if typed and typed.is_plain else None,
        "xml": _xml_link(request, state.with_text(hits.cql) if hits.cql else state),
    }


def advice(error: Error) -> str:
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
    values: dict[str, Any]
    try:
        values = _results(site, request, catalogue, state) | {"mistake": None}
    except FormError as error:
        values, status = {"mistake": str(error)}, http_status(error)
    except (Refused, BadParameter) as error:
        values, status = {"mistake": advice(error)}, http_status(error)
        values["is_of_order"] = isinstance(error, Refused) and error.fault is Fault.SORT_KEY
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


def is_for_suggestions(request: Request) -> bool:
    """Say whether a request for /DB is from the search box, as someone types in it."""
    return request.method == "GET" and [name for name, _ in request.parameters] == ["suggest"]


def suggest(site: Site, request: Request, user: User | None) -> Response:
    """Answer with a JSON list of subjects and titles that have the words typed so far."""
    offered = suggestions(site.catalogue(request.path[:1], user), request.get("suggest"), request.budget)
    return Response(json.dumps(offered).encode(), "application/json", operation="suggest")


def _term_list(site: Site, request: Request, catalogue: Catalogue) -> Response:
    """Show a page of an index's terms, from the one in the scanClause."""
    try:
        field, start, whole = read_scan_clause(parse_cql(request.get("scanClause")).root)
        # One term more than is shown, at which the next page starts.
        terms = scan_window(catalogue, field, start, 1, _TERMS_PER_PAGE + 1, whole, request.budget).onward
    except Refused as error:
        return problem(site, request, http_status(error), advice(error))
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
