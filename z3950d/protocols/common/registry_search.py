"""A search of the registry, in either version of CSW."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import urlencode

from z3950d.catalogue.interface import NodeStatus
from z3950d.markup.parse import Element
from z3950d.markup.write import Xml
from z3950d.model.record import Document
from z3950d.protocols.common.csw_request import CswRequest
from z3950d.protocols.common.ows_exceptions import invalid
from z3950d.protocols.common.paging import Page, next_position, until_full
from z3950d.protocols.common.record_links import node_parameters
from z3950d.registry import filters
from z3950d.registry.filters import RimSortKey
from z3950d.registry.joins import Conjunction, Variable, selected
from z3950d.registry.objects import RegistryObject
from z3950d.registry.results import RimResults, in_order, search_widely
from z3950d.registry.view import Registry

WriteObjects = Callable[[Sequence[RegistryObject]], Iterable[Xml]]

_FETCH_STEP = 100


def returned_variables(variables: Mapping[str, Variable], written: str) -> list[str]:
    """Return the variables that the typeNames of an ElementSetName pick. With none, that is all of them."""
    returned = []
    for name in written.replace(",", " ").split():
        if not (found := filters.variables_named(name, variables)):
            raise invalid(
                "ElementSetName", f"its typeNames must be among those of the Query, and {name[:200]} is not"
            )
        returned += found
    return list(dict.fromkeys(returned or variables))


class RimQuery(NamedTuple):
    """What a csw:Query asks of the registry."""

    alternatives: Sequence[Conjunction]
    keys: Sequence[RimSortKey]

    @classmethod
    def read(
        cls,
        registry: Registry,
        variables: Mapping[str, Variable],
        wanted: str,
        constraint: Element | None,
        order: Sequence[tuple[str, str]],
    ) -> "RimQuery":
        """Read a query's parts. `wanted` is the typeNames of its ElementSetName."""
        returned = returned_variables(variables, wanted)
        alternatives = list(filters.read_constraint(registry, variables, returned, constraint))
        return cls(alternatives, filters.read_sort_keys(registry, variables, returned, order))


def remote_url(call: CswRequest, document: Document, nodes: Sequence[NodeStatus]) -> str:
    """Return the address of a record that has come from another server, or "" if it has none here."""
    if not call.site.is_gateway(call.database):
        return ""
    parameters = node_parameters(document, nodes) | {"file": "original"}
    return f"{call.http.url(call.database, 'records', document.ref.id)}?{urlencode(parameters)}"


def search(call: CswRequest, registry: Registry, query: RimQuery) -> RimResults:
    """Search the registry, with a gateway's targets, and with its peers if the search is distributed."""
    is_wide = call.hop_count() > 1 and bool(call.site.settings.database(call.database).peers)
    if not is_wide and registry.catalogue:
        return RimResults(registry, in_order(registry, selected(registry, query.alternatives), query.keys))
    wide = call.site.catalogue([call.database], call.user, wide=is_wide)
    results = search_widely(registry, query.alternatives, query.keys, wide, call.search_budget())
    return replace(results, remote_url=lambda document, hits: remote_url(call, document, hits.nodes))


def write_page(call: CswRequest, results: RimResults, first: int, count: int, write: WriteObjects) -> Page:
    """Write up to `count` results from position `first`, which is counted from 1."""
    stop = min(first - 1 + min(count, call.site.settings.limits.page_records), results.count)

    def written() -> Iterator[Xml | None]:
        for start in range(first - 1, stop, _FETCH_STEP):
            objects = results.page(start, min(_FETCH_STEP, stop - start))
            elements = iter(write([each for each in objects if each]))
            yield from (next(elements) if each else None for each in objects)

    taken = until_full(written(), call.http.budget)
    return Page([each for each in taken if each], next_position(first, len(taken), results.count))
