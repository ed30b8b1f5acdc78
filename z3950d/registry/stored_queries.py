"""Turning a StoredQuery into the query that it stands for (8.7.3)."""

from collections.abc import Mapping, Sequence
from copy import deepcopy

from lxml import etree

from z3950d.markup.parse import Element, local_name, parse, text_of
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.registry.conditions import is_one_of
from z3950d.registry.objects import QueryDefinition
from z3950d.registry.reading import read_slot
from z3950d.registry.view import Registry

MODULES = frozenset(["ApplicationModule"])


def definitions(registry: Registry, name: str) -> list[QueryDefinition]:
    """Return the stored queries of a name that have a query to stand for."""
    modules = registry.get(registry.select(MODULES, is_one_of("query", [name])))
    return [each for module in modules.values() for each in module.queries if each.name == name and each.body]


def _remove(test: Element) -> None:
    """Take a test out, and with it whatever it leaves empty."""
    parent = test.getparent()
    if parent is not None:
        parent.remove(test)
        if not len(parent) and local_name(parent) != "Query":
            _remove(parent)


def filled_in(query: QueryDefinition, given: Mapping[str, Sequence[str]]) -> Element:
    """Return a stored query's body with each literal $NAME replaced.

    A test is left out if its parameter is, and is repeated with Or if that has several values.
    """
    body, known = parse(query.body.encode()), {f"${each.name}": each for each in query.parameters}
    for literal in [each for each in body.iter("{*}Literal") if text_of(each) in known]:
        parameter = known[text_of(literal)]
        values = given.get(parameter.name) or parameter.values
        test = next(
            (each for each in literal.iterancestors() if not local_name(each).endswith("Boundary")), literal
        )
        parent = test.getparent()
        if parent is None or not values:
            _remove(test)
            continue
        choices = etree.Element("{http://www.opengis.net/ogc}Or")
        for literal.text in values[1:]:
            choices.append(deepcopy(test))
        literal.text = values[0]
        if len(choices):
            parent.replace(test, choices)
            choices.insert(0, test)
    return body


def query_for(registry: Registry, call: Element) -> Element:
    """Return the query that a request's StoredQuery stands for. Raises BadInput."""
    name = text_of(call.find("{*}Name")).rpartition(":")[2]
    found = definitions(registry, name)
    if not found:
        raise BadInput(
            f"no module has a query for {name[:200]!r}; GetDomain of StoredQuery.Name lists the stored queries"
        )
    given = {slot.name: slot.values for slot in map(read_slot, call.iterfind("{*}Slot"))}
    known = [each.name for each in found[0].parameters]
    if unknown := sorted(given.keys() - known):
        raise BadInput(f"{name} has no parameter {unknown[0]}; it has {', '.join(known) or 'none'}")
    if sum(map(len, given.values())) > limits.QUERY_TERMS:
        raise BadInput(f"a query may have {limits.QUERY_TERMS} values")
    return filled_in(found[0], given)
