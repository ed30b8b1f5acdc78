"""The Catalogue interface over PostgreSQL."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from z3950d.catalogue.interface import Changes, MissingRecord, Term, TermList, first_found
from z3950d.catalogue.packing import StoredDocument
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.record import Document, Ref
from z3950d.model.words import key
from z3950d.storage.postgres.hits import PostgresHits
from z3950d.storage.postgres.sql import Sql
from z3950d.storage.postgres.store import PostgresStore
from z3950d.storage.postgres.translate import Translator

_WORDS_AT_ONCE = 50


def _beyond(column: str, start: str, test: str) -> tuple[Sql, Sql]:
    """The condition and the order for a walk along an index of a column's first 200 characters."""
    order = " DESC" * (test == "<")
    condition = Sql(f"left({column}, 200) {test[0]}= ? AND {column} {test} ?", start[:200], start)
    return condition, Sql(f"left({column}, 200){order}, {column}{order}")


def _words(translator: Translator, field: str, start: str, backwards: bool) -> Iterator[Term]:
    """The lexicon keeps the words of records that have gone, and those of every database."""
    test, parts = "<" if backwards else ">=", list(FIELDS[field].parts or [field])
    which = Sql("field = ?", field) if len(parts) == 1 else Sql("field = ANY(?)", parts)
    sql = (
        "SELECT word, (SELECT count(*) FROM entries WHERE ? AND lexemes && found) FROM"
        " (SELECT word, array_agg(lexeme) AS found FROM lexicon WHERE ? AND ?"
        " GROUP BY left(word, 200), word ORDER BY ? LIMIT ?) AS words"
    )
    while rows := translator.ask(
        Sql(sql, translator.here, which, *_beyond("word", start, test), _WORDS_AT_ONCE)
    ):
        yield from (Term(word, word, count) for word, count in rows if count)
        start, test = rows[-1][0], test[0]
        translator.budget.check()


def _terms(
    translator: Translator, field: str, start: str, count: int, whole: bool, backwards: bool
) -> list[Term]:
    test = "<" if backwards else ">="
    if FIELDS[field].kind is Kind.ID:
        text = (
            f"SELECT id, id, count(*) FROM records WHERE ? AND id {test} ? GROUP BY id"
            f" ORDER BY id{' DESC' * backwards} LIMIT ?"
        )
        sql = Sql(text, translator.here, start, count)
    elif whole:
        text = (
            "SELECT key, mode() WITHIN GROUP (ORDER BY value), count(DISTINCT record) FROM listed"
            " JOIN entries USING (record)"
            " WHERE ? AND field = ? AND key <> '' AND ? GROUP BY left(key, 200), key ORDER BY ? LIMIT ?"
        )
        sql = Sql(text, translator.here, field, *_beyond("key", key(start), test), count)
    else:
        return list(islice(_words(translator, field, key(start), backwards), count))
    return [Term(*row) for row in translator.ask(sql)]


@dataclass(frozen=True)
class PostgresCatalogue:
    store: PostgresStore
    #: The number of each database, by its name.
    numbers: dict[str, int]
    write: Callable[[str, Changes], None]

    @property
    def databases(self) -> tuple[str, ...]:
        return tuple(self.numbers)

    def _fetch(self, refs: list[Ref]) -> list[Document | MissingRecord]:
        found: dict[Ref, Document] = {}
        sql = "SELECT id, format, clean, original, parsed FROM records WHERE database = ? AND id = ANY(?)"
        for database in {ref.database for ref in refs}:
            ids = [ref.id for ref in refs if ref.database == database and "\0" not in ref.id]
            for id, *rest in self.store.search(sql, [self.numbers[database], ids]):
                found[Ref(database, id)] = StoredDocument(Ref(database, id), *rest)
        return [found.get(ref) or MissingRecord(ref) for ref in refs]

    def search(
        self, query: q.Query, budget: Budget = UNLIMITED, keys: Sequence[q.SortKey] = ()
    ) -> PostgresHits:
        def as_members(leaf: q.Query) -> q.Query:
            return (
                q.InSet(leaf.hits.members())
                if isinstance(leaf, q.InSet) and isinstance(leaf.hits, PostgresHits)
                else leaf
            )

        budget.check()
        query = q.rewritten(query, as_members)
        return PostgresHits(Translator(self.store, self.numbers, budget), self._fetch, query, keys, query)

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]:
        return first_found([self._fetch([Ref(database, id) for id in ids]) for database in self.databases])

    def scan(
        self,
        field: str,
        start: str,
        before: int,
        onward: int,
        *,
        whole: bool = False,
        budget: Budget = UNLIMITED,
    ) -> TermList:
        FIELDS[field].check_term_list(whole)
        translator = Translator(self.store, self.numbers, budget)
        return TermList(
            _terms(translator, field, start, before, whole, True)[::-1],
            _terms(translator, field, start, onward, whole, False),
        )

    def apply(self, changes: Changes) -> None:
        if len(self.databases) != 1:
            raise Refused(Fault.DATABASE_COMBINATION, "changes go to one database")
        self.write(self.databases[0], changes)
