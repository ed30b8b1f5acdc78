"""A csw:Query's type names, Filter and sort keys, as conditions on variables and joins between them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count, product
from typing import NamedTuple

from z3950d.languages import terms
from z3950d.languages.ogc.filter import DISTANCES, SPATIAL, check_is_filter, read_test
from z3950d.languages.ogc.text import read_text
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.registry import classes, names
from z3950d.registry.conditions import (
    AllOf,
    AnyOf,
    NamedBy,
    RimCondition,
    Unless,
    ValueIn,
    ValueTest,
    is_one_of,
    together,
)
from z3950d.registry.joins import Conjunction, Join, Variable
from z3950d.registry.objects import BOX, ID, ORIGIN, Provider
from z3950d.registry.paths import PATH_OF_FIELD, RELATION, RimProperty, property_of, steps_in
from z3950d.registry.view import ASSOCIATIONS, EVENTS, Registry

#: What csw:Record ranges over: the things that are described, and not their geometries and links.
ENTRIES = Variable(
    classes.kinds_under("RegistryEntry") - {"Geometry"},
    is_one_of(ORIGIN, [Provider.PUBLISHED, Provider.RECORD]),
)
_GEOMETRIES = frozenset(["Geometry"])
_REFERENCES = {ID, "Members/@id", "affectedObject/@id"} | {
    f"@{name}"
    for kind in classes.CLASSES
    for name, each in classes.attributes_of(kind).items()
    if each.type == "reference"
}


class RimSortKey(NamedTuple):
    """A path to sort by."""

    path: str
    descending: bool


class _Bound(NamedTuple):
    """A condition on one variable."""

    variable: str
    condition: RimCondition


#: Alternatives, in each of which all the terms must hold.
Alternatives = list[list[_Bound | Join]]


def _ranged_over(name: str, registry: Registry) -> Variable:
    """Return what a type's name stands for. A module may have added the type, as a node in the scheme of types."""
    local = name.rpartition(":")[2]
    if local in ("Record", "Identifiable"):
        return ENTRIES if local == "Record" else Variable(classes.kinds_under("RegistryObject"))
    if kind := names.kind_named(name) or (name.count(":") == 1 and names.kind_named(local)):
        if kind in EVENTS and not registry.user:
            raise Refused(Fault.LOGIN_NEEDED, "each user sees their own part of the audit trail")
        return Variable(classes.kinds_under(kind))
    is_named = AnyOf((is_one_of(ID, [name]), is_one_of("@code", [local])))
    is_type = ValueTest(
        "@path", q.Like("value", f"/{terms.escaped(names.OBJECT_TYPES[:-1])}/*", match_case=True)
    )
    if nodes := registry.select(frozenset(["ClassificationNode"]), together(is_named, is_type)):
        return Variable(classes.kinds_under("RegistryObject"), is_one_of("@objectType", nodes))
    raise Refused(
        Fault.SCHEMA, f"there is no type {name[:200]}; GetDomain of GetRecords.typeNames lists them"
    )


def read_variables(type_names: str, registry: Registry) -> dict[str, Variable]:
    """Read `Type` and `Type=a,b` (8.4.2.3). A variable's name is $a, or else the last part of its type's."""
    variables: dict[str, Variable] = {}
    for written in type_names.replace(", ", ",").split():
        type, _, aliases = written.partition("=")
        for name in [type] if aliases else type.split(","):
            own = (
                [f"${each.lstrip('$')}" for each in aliases.split(",")]
                if aliases
                else [names.short_term(name).rpartition(":")[2]]
            )
            if aliases and variables.keys() & own:
                raise Refused(Fault.QUERY_SYNTAX, f"a variable in {written[:200]} is declared twice")
            variables |= dict.fromkeys(own, _ranged_over(name, registry))
            if len(variables) > limits.REGISTRY_VARIABLES:
                raise Refused(
                    Fault.TOO_MANY_OPERATORS, f"a query may have {limits.REGISTRY_VARIABLES} variables"
                )
    if not variables:
        raise Refused(Fault.QUERY_SYNTAX, "typeNames is missing")
    return variables


def variables_named(name: str, variables: Mapping[str, Variable]) -> list[str]:
    """Return the variables that a name stands for: itself, or else all those of its type."""
    local = name.rpartition("=")[2].rpartition(":")[2]
    if known := [each for each in (local, f"${local}") if each in variables]:
        return known[:1]
    kind = names.kind_named(local)
    return [
        each for each, variable in variables.items() if kind and variable.kinds == classes.kinds_under(kind)
    ]


class _ConstraintReader:
    """Reads a constraint for one returned variable, to which the properties that name no variable belong."""

    def __init__(self, registry: Registry, variables: Mapping[str, Variable], returned: str) -> None:
        self._registry = registry
        self.variables = dict(variables)
        self._returned = returned
        self._tests = count(1)

    def named(self, written: str) -> tuple[str, RimProperty]:
        """Return the variable and the property that a PropertyName names."""
        steps, variable = steps_in(written), self._returned
        first, every_kind = steps[0], frozenset().union(*(each.kinds for each in self.variables.values()))
        found = (
            []
            if first.mark == "@" or first.tested
            else variables_named(first.mark + first.name, self.variables)
        )
        if len(found) > 1 or (first.mark == "$" and not found):
            raise Refused(Fault.INDEX, f"{written[:200]}; the variables are {', '.join(self.variables)}")
        kinds = self.variables[variable].kinds
        is_own_class = first.name == "Record" or (
            first.name in classes.CLASSES
            and first.name not in classes.COMPOSED
            and kinds & classes.kinds_under(first.name)
        )
        if found:
            return found[0], property_of(steps[1:], self.variables[found[0]].kinds, written)
        return variable, property_of(steps[1:] if is_own_class and steps[1:] else steps, every_kind, written)

    def _as_condition(self, path: str, test: q.Query) -> RimCondition:
        """Turn a test on a field into a condition on a path."""
        match test:
            case q.And(parts) | q.Or(parts):
                join = AllOf if isinstance(test, q.And) else AnyOf
                return join(tuple(self._as_condition(path, each) for each in parts))
            case q.Not(part):
                return Unless(self._as_condition(path, part))
        if not path:  # It is from CqlText, whose tests are of records' fields.
            field = getattr(test, "field", "bounding")
            if field not in PATH_OF_FIELD:
                raise Refused(Fault.INDEX, field)
            path = PATH_OF_FIELD[field]
        if path == RELATION:
            return NamedBy(ASSOCIATIONS, "@sourceObject", self._as_condition("@targetObject", test))
        exact = test.id if isinstance(test, q.HasId) else None
        if isinstance(test, q.Like) and not test.is_written_as_pattern:
            is_spelt_many_ways = path in ("@objectType", "@associationType")
            exact = terms.literal(test.pattern) if test.match_case or is_spelt_many_ways else None
        if exact is None:
            return ValueTest(path, test)
        return is_one_of(
            path,
            [self._registry.uris.meant_by(exact) if path in _REFERENCES else names.usual_form(path, exact)],
        )

    def _with_geometries(self, condition: RimCondition) -> RimCondition:
        """Let an object pass a test of its place through a published Geometry that it is associated with."""
        match condition:
            case AllOf(parts) | AnyOf(parts):
                return type(condition)(tuple(map(self._with_geometries, parts)))
            case Unless(part):
                return Unless(self._with_geometries(part))
            case ValueTest(path) if path == BOX:
                published = together(is_one_of(ORIGIN, [Provider.PUBLISHED]), condition)
                if found := self._registry.select(_GEOMETRIES, published):
                    return AnyOf(
                        (condition, NamedBy(ASSOCIATIONS, "@sourceObject", is_one_of("@targetObject", found)))
                    )
        return condition

    def _join(self, test: Element, sides: Sequence[Element]) -> list[_Bound | Join]:
        if local_name(test) != "PropertyIsEqualTo" or len(sides) != 2:
            raise Refused(Fault.COMBINATION, "two properties can be compared only with PropertyIsEqualTo")
        joins: list[_Bound | Join] = []
        ends = []
        for variable, (path, through) in (self.named(text_of(each)) for each in sides):
            if path in (RELATION, BOX):
                raise Refused(Fault.COMBINATION, f"a join on {path}")
            for kind in through:  # An object inside another is one more variable.
                inner = f"{kind} {len(self.variables)}"
                self.variables[inner] = Variable(frozenset([kind]))
                joins.append(Join(variable, ID, inner, f"@{classes.COMPOSED[kind]}"))
                variable = inner
            ends += [variable, path]
        return [*joins, Join(*ends)]

    def _test(self, test: Element, slots: Mapping[str, str]) -> list[_Bound | Join]:
        operator = local_name(test)
        if next(self._tests) > limits.QUERY_TERMS:
            raise Refused(Fault.TOO_MANY_OPERATORS, f"the limit is {limits.QUERY_TERMS} terms")
        sides = test.findall("{*}PropertyName")
        if len(sides) > 1:
            return self._join(test, sides)
        is_spatial = operator in (*SPATIAL, *DISTANCES)
        variable, found = self.named(text_of(sides[0])) if sides else (self._returned, RimProperty(ID))
        if is_spatial and found.path == ID:
            found = found._replace(path=BOX)
        if found == RimProperty("Slot") and variable in slots:
            found = RimProperty(f"Slot:{slots[variable]}")
        condition = self._with_geometries(self._as_condition(found.path, read_test(test, found.field)))
        for kind in reversed(found.through):
            condition = NamedBy(frozenset([kind]), f"@{classes.COMPOSED[kind]}", condition)
        return [_Bound(variable, condition)]

    def _slot_names(self, tests: Element) -> dict[str, str]:
        """Return the one slot whose name an And asks for in each variable. Its tests of a value are meant for that."""
        asked: dict[str, list[str]] = {}
        for test in tests.iterfind("{*}PropertyIsEqualTo[{*}Literal][{*}PropertyName]"):
            variable, found = self.named(text_of(test.find("{*}PropertyName")))
            if found == RimProperty("Slot/@name"):
                asked.setdefault(variable, []).append(names.short_term(text_of(test.find("{*}Literal"))))
        return {variable: slots[0] for variable, slots in asked.items() if len(slots) == 1}

    def _as_one(self, alternatives: Alternatives) -> _Bound | None:
        """Return alternatives as one condition, if they are all about one variable."""
        bound = [[term for term in each if isinstance(term, _Bound)] for each in alternatives]
        variables = {term.variable for each in bound for term in each}
        if len(variables) != 1 or bound != alternatives:
            return None
        choices = [together(*(term.condition for term in each)) for each in bound]
        exact = [each for each in choices if isinstance(each, ValueIn)]
        if len(exact) == len(choices) and len({each.path for each in exact}) == 1:
            return _Bound(
                variables.pop(), is_one_of(exact[0].path, (value for each in exact for value in each.values))
            )
        return _Bound(variables.pop(), choices[0] if len(choices) == 1 else AnyOf(tuple(choices)))

    def read(self, test: Element, slots: Mapping[str, str]) -> Alternatives:
        """Read an operator, and all that it holds."""
        name = local_name(test)
        if name not in ("And", "Or", "Not", "Filter"):
            return [self._test(test, slots)]
        is_list = name == "Filter" and all(local_name(each).endswith("Id") for each in test)
        if not len(test) or (len(test) > 1 and name in ("Not", "Filter") and not is_list):
            raise Refused(Fault.QUERY_SYNTAX, f"{name} has {len(test)} operands")
        slots = {**slots, **self._slot_names(test)} if name == "And" else slots
        parts = [self.read(each, slots) for each in test]
        if name == "And":
            alternatives: Alternatives = [[]]
            for part in parts:
                alternatives = _checked([[*first, *second] for first, second in product(alternatives, part)])
            return alternatives
        alternatives = [each for part in parts for each in part]
        one = self._as_one(alternatives)
        if name != "Not":
            return [[one]] if one else _checked(alternatives)
        if not one:
            raise Refused(Fault.COMBINATION, "Not may hold tests of only one variable, and no join")
        return [[one._replace(condition=Unless(one.condition))]]

    def alternatives(self, constraint: Element | None) -> Alternatives:
        """Read a csw:Constraint."""
        if constraint is None:
            return [[]]
        if len(constraint) != 1:
            raise Refused(Fault.QUERY_SYNTAX, "a Constraint holds one Filter or one CqlText")
        if local_name(constraint[0]) == "CqlText":
            condition = self._as_condition("", read_text(text_of(constraint[0]), {}))
            return [[_Bound(self._returned, self._with_geometries(condition))]]
        check_is_filter(constraint[0])
        return self.read(constraint[0], {})


def property_in(registry: Registry, variables: Mapping[str, Variable], written: str) -> RimProperty:
    """Return the property that a name stands for in the first of some variables. Raises Refused."""
    return _ConstraintReader(registry, variables, next(iter(variables))).named(written)[1]


def property_named(registry: Registry, kind: str, written: str) -> RimProperty:
    """Return the property that a name stands for in an object of one kind. Raises Refused."""
    return property_in(registry, {kind: Variable(frozenset([kind]))}, written)


def _checked(alternatives: Alternatives) -> Alternatives:
    if len(alternatives) > limits.REGISTRY_ALTERNATIVES:
        raise Refused(
            Fault.TOO_MANY_OPERATORS,
            f"Or across several variables may make {limits.REGISTRY_ALTERNATIVES} alternatives",
        )
    return alternatives


def read_constraint(
    registry: Registry, variables: Mapping[str, Variable], returned: Sequence[str], constraint: Element | None
) -> Iterator[Conjunction]:
    """Yield a constraint's alternatives for each returned variable, without the variables that each leaves free."""
    for name in returned:
        reader = _ConstraintReader(registry, variables, name)
        for terms_of_one in reader.alternatives(constraint):
            joins = [each for each in terms_of_one if isinstance(each, Join)]
            conditions: dict[str, list[RimCondition]] = {name: []}
            for join in joins:
                conditions |= {join.variable: [], join.other: []}
            for each in terms_of_one:
                if isinstance(each, _Bound):
                    conditions.setdefault(each.variable, []).append(each.condition)
            used = {
                own: Variable(reader.variables[own].kinds, together(*tests, reader.variables[own].condition))
                for own, tests in conditions.items()
            }
            unique = {min(each, each.starting_at(each.other)) for each in joins}
            yield Conjunction(used, sorted(unique), name)


def read_sort_keys(
    registry: Registry,
    variables: Mapping[str, Variable],
    returned: Sequence[str],
    asked: Sequence[tuple[str, str]],
) -> list[RimSortKey]:
    """Read the properties to sort by and their directions. They must be those of the returned objects."""
    keys = []
    for written, order in asked:
        variable, found = _ConstraintReader(registry, variables, returned[0]).named(written)
        if (
            variable not in returned
            or found.through
            or found.path in (BOX, RELATION, "AnyText")
            or order.upper() not in ("", "A", "D", "ASC", "DESC")
        ):
            raise Refused(Fault.SORT_KEY, f"{written[:200]} {order[:20]}".strip())
        keys.append(RimSortKey(found.path, order.upper().startswith("D")))
    if len(keys) > limits.SORT_KEYS:
        raise Refused(Fault.TOO_MANY_SORT_KEYS, f"the limit is {limits.SORT_KEYS}")
    return keys
