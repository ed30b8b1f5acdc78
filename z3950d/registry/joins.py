"""Queries with binding variables. Each join narrows one set of identifiers by another, so no product is ever made."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from z3950d.model.errors import Fault, Refused
from z3950d.registry.conditions import ALWAYS, RimCondition
from z3950d.registry.objects import ID
from z3950d.registry.sources import Kinds
from z3950d.registry.view import Registry

Pairs = list[tuple[str, str]]


class Variable(NamedTuple):
    """What one variable ranges over."""

    kinds: Kinds
    condition: RimCondition = ALWAYS


class Join(NamedTuple):
    """Two variables' objects have a value in common."""

    variable: str
    path: str
    other: str
    other_path: str

    def starting_at(self, variable: str) -> "Join":
        """Return the same join with one of its variables first."""
        return (
            self if variable == self.variable else Join(self.other, self.other_path, self.variable, self.path)
        )


class Conjunction(NamedTuple):
    """Conditions and joins that must all hold, and the variable whose objects are wanted."""

    variables: Mapping[str, Variable]
    joins: Sequence[Join]
    returned: str


def _tree_from(root: str, joins: Sequence[Join]) -> list[Join]:
    """Return the joins that can be reached from a variable, each after the one that leads to it."""
    reached, tree, rest = [root], [], list(joins)
    for variable in reached:
        for join in [each for each in rest if variable in (each.variable, each.other)]:
            rest.remove(join)
            outward = join.starting_at(variable)
            if outward.other in reached:
                raise Refused(
                    Fault.COMBINATION,
                    "joins that lead back to a variable; each pair may be joined in one way",
                )
            reached.append(outward.other)
            tree.append(outward)
    return tree


def _matching(pairs: Pairs, ids: set[str], others: Pairs, other_ids: set[str]) -> set[str]:
    """Return those of some objects that share a value with one of the others."""
    values = {value for id, value in others if id in other_ids}
    return {id for id, value in pairs if value in values and id in ids}


def _reduced(
    registry: Registry, variables: Mapping[str, Variable], joins: Sequence[Join]
) -> dict[str, set[str]]:
    """Return the objects of each of some joined variables that take part in a match (Yannakakis's algorithm)."""
    sizes = {name: registry.estimate(*each) for name, each in variables.items()} if joins else {}
    root = min(variables, key=lambda name: sizes.get(name, 0))
    found = {root: registry.select(*variables[root])}
    steps: list[tuple[Join, Pairs, Pairs]] = []
    for join in _tree_from(root, joins):
        near = list(registry.values(variables[join.variable].kinds, join.path, found[join.variable]))
        values, (kinds, condition) = {value for _, value in near}, variables[join.other]
        if join.other_path == ID:
            found[join.other] = registry.select(kinds, condition, values)
            far = [(id, id) for id in found[join.other]]
        else:
            far = list(registry.holding(kinds, join.other_path, values))
            found[join.other] = registry.select(kinds, condition, {id for id, _ in far})
        steps.append((join, near, far))
    for join, near, far in reversed(steps):
        registry.budget.check()
        found[join.variable] = _matching(near, found[join.variable], far, found[join.other])
    for join, near, far in steps:
        found[join.other] = _matching(far, found[join.other], near, found[join.variable])
    return found


def _answer(registry: Registry, query: Conjunction) -> set[str]:
    """Answer each group of joined variables by itself. One that is not returned need only have a match."""
    answer: set[str] = set()
    groups, grouped = [], set()
    for name in (query.returned, *query.variables):
        if name not in grouped:
            joins = _tree_from(name, query.joins)
            groups.append(([name, *(join.other for join in joins)], joins))
            grouped.update(groups[-1][0])
    for names, joins in groups:
        variables = {
            name: Variable(query.variables[name].kinds, registry.resolved(query.variables[name].condition))
            for name in names
        }
        found = _reduced(registry, variables, joins)[names[0]]
        if not found:
            return set()
        answer = answer or found
    return answer


def selected(registry: Registry, alternatives: Sequence[Conjunction]) -> set[str]:
    """Return the objects that any of the alternatives finds."""
    return set().union(*(_answer(registry, each) for each in alternatives))
