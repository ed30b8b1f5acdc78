"""What every holder of objects can be asked, and how a condition is answered from that."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Set

from z3950d.model.budget import Budget
from z3950d.registry.conditions import AllOf, AnyOf, RimCondition, Unless, ValueIn, ValueTest, tester
from z3950d.registry.objects import ID, ORIGIN, Provider, RegistryObject

Kinds = frozenset[str]
#: The identifiers to choose among, or None for all.
Among = Set[str] | None

#: Counting stops here, since an estimate serves only to find where to start.
MANY = 5000
_CHECK_STEP = 1000


def in_time(items: Iterable[tuple[str, str]], budget: Budget) -> Iterator[tuple[str, str]]:
    """Yield the items, and check the budget now and then."""
    for number, item in enumerate(items):
        if not number % _CHECK_STEP:
            budget.check()
        yield item


class ObjectSource(ABC):
    """Some of a registry's objects. A condition is answered from its most selective part outwards."""

    provider: Provider
    #: Every kind that it may hold.
    kinds: Kinds

    @abstractmethod
    def get(self, ids: Collection[str]) -> Iterable[RegistryObject]:
        """Return those of the objects that it holds."""

    @abstractmethod
    def members(self, kinds: Kinds, among: Among, budget: Budget) -> set[str]:
        """Return the identifiers of its objects of some kinds."""

    @abstractmethod
    def values(self, kinds: Kinds, path: str, among: Among, budget: Budget) -> Iterable[tuple[str, str]]:
        """Return each value at a path other than the identifier's, after the identifier of its object."""

    @abstractmethod
    def holding(self, kinds: Kinds, path: str, values: Set[str], budget: Budget) -> Iterable[tuple[str, str]]:
        """Return those pairs that `values` would give whose value is one of these."""

    def estimate_of(self, kinds: Kinds, condition: ValueIn | ValueTest | None, budget: Budget) -> int:
        """Return about how many objects meet one test, or are there at all."""
        return MANY

    def estimate(self, kinds: Kinds, condition: RimCondition, budget: Budget) -> int:
        """Return about how many objects meet a condition. From MANY on, it says only that they are many."""
        match condition:
            case ValueIn(path, values) if path == ID:
                return len(values)
            case ValueIn(path, values) if path == ORIGIN:
                return 2 * MANY if self.provider in values else 0
            case ValueIn() | ValueTest():
                return self.estimate_of(kinds, condition, budget)
            case AnyOf(parts):
                return sum(self.estimate(kinds, each, budget) for each in parts)
            case AllOf(parts) if parts:
                return min(self.estimate(kinds, each, budget) for each in parts)
        return self.estimate_of(kinds, None, budget) + 1

    def tested_values(
        self, kinds: Kinds, condition: ValueIn | ValueTest, among: Among, budget: Budget
    ) -> Iterable[tuple[str, str]]:
        """Return the values that a test must see. Those that cannot help an object to pass may be left out."""
        return self.values(kinds, condition.path, among, budget)

    def passing(self, kinds: Kinds, condition: ValueIn | ValueTest, among: Among, budget: Budget) -> set[str]:
        """Return the objects that meet one test."""
        if condition.path == ID and isinstance(condition, ValueIn):
            return self.members(
                kinds, condition.values if among is None else condition.values & among, budget
            )
        passes = tester(condition)
        if condition.path == ORIGIN:
            return self.members(kinds, among, budget) if passes([self.provider]) else set()
        if condition.path == ID:
            return {id for id in self.members(kinds, among, budget) if passes([id])}
        if isinstance(condition, ValueIn) and (among is None or len(among) > MANY):
            found = {id for id, _ in self.holding(kinds, condition.path, condition.values, budget)}
            return found if among is None else found & among
        values = defaultdict(list)
        for id, value in self.tested_values(kinds, condition, among, budget):
            values[id].append(value)
        return {id for id, _ in in_time(((id, "") for id in values), budget) if passes(values[id])}

    def select(self, kinds: Kinds, condition: RimCondition, among: Among, budget: Budget) -> set[str]:
        """Return the objects of some kinds that meet a condition, in which NamedBy has been resolved."""
        budget.check()
        if among is not None and not among:
            return set()
        match condition:
            case ValueIn() | ValueTest():
                return self.passing(kinds, condition, among, budget)
            case Unless(part):
                return self.members(kinds, among, budget) - self.select(kinds, part, among, budget)
            case AnyOf(parts):
                return set().union(*(self.select(kinds, each, among, budget) for each in parts))
            case AllOf(parts) if parts:
                ordered = (
                    parts if among else sorted(parts, key=lambda each: self.estimate(kinds, each, budget))
                )
                for each in ordered:
                    among = found = self.select(kinds, each, among, budget)
                return found
        return self.members(kinds, among, budget)

    def domain(self, kinds: Kinds, path: str, most: int, budget: Budget) -> Iterable[str]:
        """Return the different values at a path, or at least the first so many of them."""
        return {value for _, value in self.values(kinds, path, None, budget)}


class MemorySource(ObjectSource):
    """Objects that are held in memory."""

    def __init__(self, provider: Provider, objects: Iterable[RegistryObject] = ()) -> None:
        self.provider = provider
        self.kinds = frozenset()
        self.objects: dict[str, RegistryObject] = {}
        #: The objects that have each value, for the paths that have been asked about.
        self._indexes: dict[str, defaultdict[str, set[str]]] = {}
        for each in objects:
            self.put(each)

    def put(self, object: RegistryObject) -> None:
        """Add or replace an object."""
        self.remove(object.id)
        self.objects[object.id] = object
        self.kinds |= {object.kind}
        for path, index in self._indexes.items():
            for value in object.values_at(path):
                index[value].add(object.id)

    def remove(self, id: str) -> None:
        """Remove an object, if it is there."""
        if old := self.objects.pop(id, None):
            for path, index in self._indexes.items():
                for value in old.values_at(path):
                    index[value].discard(id)

    def _index(self, path: str) -> defaultdict[str, set[str]]:
        if path in self._indexes:
            return self._indexes[path]
        index = defaultdict(set)
        for id, each in self.objects.items():
            for value in each.values_at(path):
                index[value].add(id)
        if path.startswith("@"):  # A client can make up any number of the others.
            self._indexes[path] = index
        return index

    def get(self, ids: Collection[str]) -> list[RegistryObject]:
        """Return those of the objects that it holds."""
        return [self.objects[id] for id in ids if id in self.objects]

    def members(self, kinds: Kinds, among: Among, budget: Budget) -> set[str]:
        """Return the identifiers of its objects of some kinds."""
        ids = self.objects.keys() if among is None else self.objects.keys() & among
        return {id for id in ids if self.objects[id].kind in kinds}

    def values(self, kinds: Kinds, path: str, among: Among, budget: Budget) -> list[tuple[str, str]]:
        """Return each value at a path, after the identifier of its object."""
        return [
            (id, value)
            for id in self.members(kinds, among, budget)
            for value in self.objects[id].values_at(path)
        ]

    def holding(self, kinds: Kinds, path: str, values: Set[str], budget: Budget) -> list[tuple[str, str]]:
        """Return those pairs that `values` would give whose value is one of these."""
        index = self._index(path)
        return [
            (id, value)
            for value in index.keys() & values
            for id in index[value]
            if self.objects[id].kind in kinds
        ]

    def estimate_of(self, kinds: Kinds, condition: ValueIn | ValueTest | None, budget: Budget) -> int:
        """Return about how many objects meet one test, or are there at all."""
        if isinstance(condition, ValueIn):
            index = self._index(condition.path)
            return sum(len(index[value]) for value in index.keys() & condition.values)
        return len(self.objects)
