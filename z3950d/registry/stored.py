"""The published objects and their contents, in tables that are the same in every store."""

import hashlib
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from typing import Any

from z3950d.catalogue.interface import SqlStore
from z3950d.catalogue.sql_batches import insert_rows, select_by_ids
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.words import loose
from z3950d.registry.classes import EVERY_KIND
from z3950d.registry.conditions import ValueIn, ValueTest
from z3950d.registry.objects import ANY_TEXT, BOX, TEXT_PATHS, Provider, RegistryObject
from z3950d.registry.sources import MANY, Among, Kinds, ObjectSource

#: PostgreSQL's index takes 2,700 bytes for an identifier, a path and this many characters.
_START = 200
_STEP = 500
_OBJECTS = "SELECT id, kind, owner, packed FROM registry_objects"
_VALUES = "SELECT id, coalesce(whole, start) FROM registry_values"


def content_digest(content: bytes) -> str:
    """Return the digest by which an object knows its content."""
    return hashlib.sha256(content).hexdigest()


def _marks(count: int) -> str:
    return ", ".join("?" * count)


def _in_steps(texts: Iterable[str]) -> Iterator[list[str]]:
    ordered = sorted(texts)
    return (ordered[start : start + _STEP] for start in range(0, len(ordered), _STEP))


def _of_kinds(kinds: Kinds) -> str:
    """Return the SQL that picks some kinds. They are the names of our classes, so they need no escaping."""
    names = ", ".join(f"'{kind}'" for kind in sorted(kinds & EVERY_KIND))
    return f"kind IN ({names})"


def _rows_for(object: RegistryObject) -> Iterator[tuple[Any, ...]]:
    for path, values in object.values.items():
        is_text = path in TEXT_PATHS or not (path.startswith("@") or path == BOX)
        for number, value in enumerate(values):
            whole = value if len(value) > _START else None
            yield (
                object.id,
                path,
                number,
                object.kind,
                value[:_START],
                whole,
                loose(value) if is_text else None,
            )


def _needed_text(condition: ValueIn | ValueTest) -> str:
    """Return some letters that every value which passes a test has in its folded form, or ""."""
    if not isinstance(condition, ValueTest) or not isinstance(condition.test, q.Like):
        return ""
    if condition.test.field == "any" and not re.fullmatch(r"\*?\w+\*?", condition.test.pattern):
        return ""  # Its words may be in different values.
    return max(re.findall("[a-z0-9]+", loose(condition.test.pattern)), key=len, default="")


class StoredObjects(ObjectSource):
    """One database's published objects."""

    provider = Provider.PUBLISHED
    kinds = EVERY_KIND

    def __init__(self, store: SqlStore, database: str) -> None:
        self._store = store
        self._key = database.casefold()

    def get(self, ids: Collection[str]) -> list[RegistryObject]:
        """Return those of the objects that it holds."""
        return [
            RegistryObject.unpacked(*row)
            for row in select_by_ids(self._store, _OBJECTS, self._key, list(ids))
        ]

    def content(self, id: str) -> bytes | None:
        """Return an object's content, if that is held here."""
        rows = list(select_by_ids(self._store, "SELECT content FROM registry_contents", self._key, [id]))
        return bytes(rows[0][0]) if rows else None

    def members(self, kinds: Kinds, among: Among, budget: Budget) -> set[str]:
        """Return the identifiers of its objects of some kinds."""
        if among is None or len(among) > 4 * MANY:
            sql = f"SELECT id FROM registry_objects WHERE database = ? AND {_of_kinds(kinds)}"
            found = {id for (id,) in self._store.query(sql, [self._key])}
            return found if among is None else found & among
        rows = select_by_ids(self._store, "SELECT id, kind FROM registry_objects", self._key, list(among))
        return {id for id, kind in rows if kind in kinds}

    def _values(
        self, kinds: Kinds, path: str, among: Among, budget: Budget, needed: str = ""
    ) -> Iterator[tuple[str, str]]:
        if path == ANY_TEXT:
            for each in TEXT_PATHS:
                yield from self._values(kinds, each, among, budget, needed)
            return
        budget.check()
        test = f"{_of_kinds(kinds)} AND (folded IS NULL OR folded LIKE ?)"
        if among is None or len(among) > 4 * MANY:
            rows = self._store.query(
                f"{_VALUES} WHERE database = ? AND path = ? AND {test} ORDER BY number",
                [self._key, path, f"%{needed}%"],
            )
            yield from (row for row in rows if among is None or row[0] in among)
            return
        for ids in _in_steps(among):
            budget.check()
            # The path is hidden from the planner, which would otherwise read all the values at it.
            sql = f"{_VALUES} WHERE database = ? AND id IN ({_marks(len(ids))}) AND path || '' = ? AND {test}"
            yield from self._store.query(
                f"{sql} ORDER BY id, path, number", [self._key, *ids, path, f"%{needed}%"]
            )

    def values(self, kinds: Kinds, path: str, among: Among, budget: Budget) -> Iterator[tuple[str, str]]:
        """Return each value at a path, after the identifier of its object."""
        return self._values(kinds, path, among, budget)

    def tested_values(
        self, kinds: Kinds, condition: ValueIn | ValueTest, among: Among, budget: Budget
    ) -> Iterator[tuple[str, str]]:
        """Return the values that a test must see, which for a pattern are those that have its longest word."""
        return self._values(kinds, condition.path, among, budget, _needed_text(condition))

    def _with_starts(self, kinds: Kinds, count: int) -> str:
        return f"WHERE database = ? AND path = ? AND start IN ({_marks(count)}) AND {_of_kinds(kinds)}"

    def holding(self, kinds: Kinds, path: str, values: Set[str], budget: Budget) -> Iterator[tuple[str, str]]:
        """Return those pairs that `values` would give whose value is one of these."""
        for starts in _in_steps({value[:_START] for value in values}):
            budget.check()
            # If none of them is cut short, the index alone has the answer.
            select = _VALUES if max(map(len, starts)) == _START else "SELECT id, start FROM registry_values"
            rows = self._store.query(
                f"{select} {self._with_starts(kinds, len(starts))}", [self._key, path, *starts]
            )
            yield from (row for row in rows if row[1] in values) if select is _VALUES else rows

    def estimate_of(self, kinds: Kinds, condition: ValueIn | ValueTest | None, budget: Budget) -> int:
        """Count the objects that have a value, or that are there at all, as far as MANY."""
        if isinstance(condition, ValueIn) and 0 < len(condition.values) <= _STEP:
            rows = f"registry_values {self._with_starts(kinds, len(condition.values))}"
            parameters = [condition.path, *(value[:_START] for value in condition.values)]
        else:
            rows, parameters = f"registry_objects WHERE database = ? AND {_of_kinds(kinds)}", []
        sql = f"SELECT count(*) FROM (SELECT 1 FROM {rows} LIMIT {MANY}) AS some_rows"
        count = int(self._store.query(sql, [self._key, *parameters])[0][0])
        # A pattern or a place is likely to pick out fewer than a value that many have.
        return count // 2 if isinstance(condition, ValueTest) else count

    def domain(self, kinds: Kinds, path: str, most: int, budget: Budget) -> list[str]:
        """Return the first so many different values at a path."""
        sql = (
            "SELECT DISTINCT start, whole FROM registry_values"
            f" WHERE database = ? AND path = ? AND {_of_kinds(kinds)} ORDER BY start LIMIT ?"
        )
        return [whole or start for start, whole in self._store.query(sql, [self._key, path, most])]

    def write(
        self, put: Sequence[RegistryObject], deleted: Collection[str], contents: Mapping[str, bytes]
    ) -> None:
        """Make changes, within the caller's transaction. An object keeps its content unless it is given another."""
        replaced = [*deleted, *(each.id for each in put)]
        emptied = [*deleted, *(each.id for each in put if each.id in contents or not each.digest)]
        for table, all_ids in (("objects", replaced), ("values", replaced), ("contents", emptied)):
            for ids in _in_steps(all_ids):
                sql = f"DELETE FROM registry_{table} WHERE database = ? AND id IN ({_marks(len(ids))})"
                self._store.query(sql, [self._key, *ids])
        rows = [(self._key, each.id, each.kind, each.owner, each.packed()) for each in put]
        insert_rows(self._store, "registry_objects", rows)
        insert_rows(
            self._store, "registry_values", [(self._key, *row) for each in put for row in _rows_for(each)]
        )
        insert_rows(self._store, "registry_contents", [(self._key, *each) for each in contents.items()])

    def _faults_of(self, row: Sequence[str], indexed: set[tuple[Any, ...]]) -> Iterator[str]:
        try:
            object = RegistryObject.unpacked(*row)
        except (ValueError, TypeError, AttributeError):
            yield f"object {row[0]} is damaged"
            return
        if set(_rows_for(object)) != indexed:
            yield f"object {object.id} is not indexed as it should be; publish it again with an Update"
        content = self.content(object.id) if object.digest else None
        if object.digest and (content is None or content_digest(content) != object.digest):
            yield f"the content of object {object.id} is lost or damaged; publish it again with an Update"

    def check(self) -> Iterator[str]:
        """Yield every object that is damaged, or that disagrees with its values or its content."""
        last = ""
        while rows := self._store.query(
            f"{_OBJECTS} WHERE database = ? AND id > ? ORDER BY id LIMIT ?", [self._key, last, _STEP]
        ):
            indexed: dict[str, set[tuple[Any, ...]]] = {row[0]: set() for row in rows}
            select = "SELECT id, path, number, kind, start, whole, folded FROM registry_values"
            for each in select_by_ids(self._store, select, self._key, list(indexed)):
                indexed[each[0]].add(tuple(each))
            for row in rows:
                yield from self._faults_of(row, indexed[row[0]])
            last = rows[-1][0]
        for table in ("values", "contents"):
            sql = (
                f"SELECT DISTINCT id FROM registry_{table} AS part WHERE database = ? AND NOT EXISTS"
                " (SELECT 1 FROM registry_objects AS whole WHERE whole.database = part.database AND whole.id = part.id)"
            )
            for (id,) in self._store.query(sql, [self._key]):
                yield f"object {id} is lost, but has left {table}"
