"""The Catalogue interface over PostgreSQL."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from weakref import WeakKeyDictionary

from z3950d.catalogue.interface import Changes, MissingRecord, Term, TermList, first_found
from z3950d.catalogue.packing import StoredDocument
from z3950d.catalogue.vocabulary import Vocabulary
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.record import Document, Ref
from z3950d.model.words import key
from z3950d.storage.postgres.hits import PostgresHits
from z3950d.storage.postgres.sql import INDEXED_LENGTH, Sql, database_number
from z3950d.storage.postgres.store import PostgresStore
from z3950d.storage.postgres.translate import Translator

_WORDS_AT_ONCE = 50
#: For each store and its databases: their state, and their words in that state.
_vocabularies: WeakKeyDictionary[PostgresStore, dict[tuple[str, ...], tuple[object, Vocabulary]]] = (
    WeakKeyDictionary()
)


def _beyond(column: str, start: str, test: str) -> tuple[Sql, Sql]:
    """Return the condition and the order for a walk along an index of a column's first characters."""
    indexed = f"left({column}, {INDEXED_LENGTH})"
    or_equal, order = ("<=", " DESC") if test == "<" else (">=", "")
    condition = Sql(f"{indexed} {or_equal} ? AND {column} {test} ?", start[:INDEXED_LENGTH], start)
    return condition, Sql(f"{indexed}{order}, {column}{order}")


def _words(translator: Translator, field: str, start: str, backwards: bool) -> Iterator[Term]:
    """Yield a field's words from `start` on, or backwards from just before it.

    The lexicon keeps the words of records that have gone, and those of every database, so each word's records are
    counted.
    """
    test = "<" if backwards else ">="
    parts = list(FIELDS[field].parts or [field])
    which = Sql("field = ?", field) if len(parts) == 1 else Sql("field = ANY(?)", parts)
    sql = (
        "SELECT word, (SELECT count(*) FROM entries WHERE ? AND lexemes && found) FROM"
        " (SELECT word, array_agg(lexeme) AS found FROM lexicon WHERE ? AND ?"
        f" GROUP BY left(word, {INDEXED_LENGTH}), word ORDER BY ? LIMIT ?) AS words"
    )
    while rows := translator.ask(
        Sql(sql, translator.here, which, *_beyond("word", start, test), _WORDS_AT_ONCE)
    ):
        yield from (Term(word, word, count) for word, count in rows if count)
        start = rows[-1][0]
        test = "<" if backwards else ">"
        translator.budget.check()


def _terms(
    translator: Translator, field: str, start: str, count: int, whole: bool, backwards: bool
) -> list[Term]:
    """Return the `count` terms on one side of `start`, nearest first."""
    test = "<" if backwards else ">="
    if FIELDS[field].kind is Kind.ID:
        order = "id DESC" if backwards else "id"
        text = f"SELECT id, id, count(*) FROM records WHERE ? AND id {test} ? GROUP BY id ORDER BY {order} LIMIT ?"
        sql = Sql(text, translator.here, start, count)
    elif whole:
        text = (
            "SELECT key, mode() WITHIN GROUP (ORDER BY value), count(DISTINCT record) FROM listed"
            " JOIN entries USING (record)"
            f" WHERE ? AND field = ? AND key <> '' AND ? GROUP BY left(key, {INDEXED_LENGTH}), key ORDER BY ? LIMIT ?"
        )
        sql = Sql(text, translator.here, field, *_beyond("key", key(start), test), count)
    else:
        return list(islice(_words(translator, field, key(start), backwards), count))
    return [Term(*row) for row in translator.ask(sql)]


@dataclass(frozen=True)
class PostgresCatalogue:
    """One or more of the databases in PostgreSQL."""

    store: PostgresStore
    databases: tuple[str, ...]
    write: Callable[[str, Changes], None]

    def _fetch(self, refs: list[Ref]) -> list[Document | MissingRecord]:
        found: dict[Ref, Document] = {}
        sql = (
            "SELECT id, format, clean, original, parsed,"
            " (SELECT changed FROM provenance WHERE database = ? AND id = records.id)"
            " FROM records WHERE database = ? AND id = ANY(?)"
        )
        for database in {ref.database for ref in refs}:
            ids = [ref.id for ref in refs if ref.database == database and "\0" not in ref.id]
            statement = Sql(sql, database.casefold(), database_number(database), ids)
            for id, *rest in self.store.search(statement.text, statement.values):
                found[Ref(database, id)] = StoredDocument(Ref(database, id), *rest)
        return [found.get(ref) or MissingRecord(ref) for ref in refs]

    def search(
        self, query: q.Query, budget: Budget = UNLIMITED, keys: Sequence[q.SortKey] = ()
    ) -> PostgresHits:
        """Answer a query, on a replica if there is one."""

        def prepared(leaf: q.Query) -> q.Query:
            if isinstance(leaf, q.Similar):
                budget.check()
                return self.vocabulary().expanded(leaf)
            if isinstance(leaf, q.InSet) and isinstance(leaf.hits, PostgresHits):
                return q.InSet(leaf.hits.members())
            return leaf

        budget.check()
        query = q.rewritten(query, prepared)
        return PostgresHits(
            Translator(self.store, self.databases, budget),
            self._fetch,
            q.without_preference(query)[0],
            keys,
            query,
        )

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]:
        """Return the record that has each identifier, from the first database that has one."""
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
        """List a field's words, or its `whole` values, on either side of `start`."""
        FIELDS[field].check_term_list(whole)
        translator = Translator(self.store, self.databases, budget)
        return TermList(
            _terms(translator, field, start, before, whole, backwards=True)[::-1],
            _terms(translator, field, start, onward, whole, backwards=False),
        )

    def vocabulary(self) -> Vocabulary:
        """Return the words of the whole store, which are gathered again once any database has changed.

        Some are only in other databases. A caller shows no word that it has not found a record for here.
        """
        translator = Translator(self.store, self.databases, UNLIMITED)
        (version,) = translator.ask(Sql("SELECT max(changed), sum(records) FROM databases"))
        known = _vocabularies.setdefault(self.store, {})
        if self.databases not in known or known[self.databases][0] != version:
            ((words,),) = translator.ask(Sql("SELECT string_agg(word, ' ') FROM lexicon WHERE field = 'any'"))
            everything = self.search(q.EVERYTHING)
            known[self.databases] = (
                version,
                Vocabulary((words or "").split(), everything.count, everything.facet),
            )
        return known[self.databases][1]

    def apply(self, changes: Changes) -> None:
        """Make changes to the one database, all together or not at all."""
        if len(self.databases) != 1:
            raise Refused(Fault.DATABASE_COMBINATION, "changes go to one database")
        self.write(self.databases[0], changes)
