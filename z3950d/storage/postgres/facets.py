"""Counting the values that a result set's records have in a listed field."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.interface import Term
from z3950d.model.fields import FACETS
from z3950d.storage.postgres.sql import Sql, array
from z3950d.storage.postgres.translate import Translator

#: The pages' facets, and SRU's usual one.
CODED_FIELDS = (*FACETS, "subject")
#: A code has its field's place in CODED_FIELDS in its top byte, and a hash of the key below that.
_FIELD_SHIFT = 56
#: A key is shown as most of this many of its records write it.
_SAMPLES = 7
#: If more keys than this tie for a place in the list, it is quicker to have PostgreSQL count them all.
_MOST_LOOKED_UP = 3000
#: To look up one row costs about as much as to pass over this many.
_ROWS_PER_LOOK_UP = 6
#: Rows that are read in order are sent in runs of this many. For one large value, PostgreSQL would spend longer in
#: getting the memory than in reading.
_RUN = 1024
_CODES = (
    "SELECT string_agg(int4send(record) || int4send(length(codes)), ''), string_agg(codes, '') FROM facets"
)


@lru_cache(maxsize=20_000)
def _code(field: str, key: str) -> int:
    hashed = int.from_bytes(hashlib.blake2b(key.encode(), digest_size=_FIELD_SHIFT // 8).digest())
    return CODED_FIELDS.index(field) << _FIELD_SHIFT | hashed


def packed_codes(keys: Iterable[tuple[str, str]]) -> bytes:
    """Return what the table of facets holds for a record that has these keys, each after its field."""
    return np.array(
        sorted({_code(field, key) for field, key in keys if key and field in CODED_FIELDS}), "<u8"
    ).tobytes()


def counted_in_sql(translator: Translator, records: Sql, field: str, limit: int) -> list[Term]:
    """Return the commonest values of any listed field among some records."""
    sql = (
        "SELECT key, mode() WITHIN GROUP (ORDER BY value), count(DISTINCT record) FROM listed"
        " WHERE field = ? AND key <> '' AND record IN (?) GROUP BY key ORDER BY 3 DESC, key LIMIT ?"
    )
    members = Sql("SELECT record FROM entries WHERE ? AND record IN (?)", translator.here, records)
    return [Term(*row) for row in translator.ask(Sql(sql, field, members, limit))]


def _codes_of(records: Array, here: Sql) -> Sql:
    """Return the SQL for the codes of some records. If those lie close together, the rows between are passed over."""
    if not len(records) or np.ptp(records) > _ROWS_PER_LOOK_UP * len(records):
        return Sql(f"{_CODES} WHERE record = ANY(?) AND ?", array(np.sort(records).tolist(), "integer"), here)
    first, last = int(records.min()), int(records.max())
    is_wanted = np.zeros(last - first + _RUN, bool)
    is_wanted[records - first] = True
    bits = np.packbits(is_wanted, bitorder="little").tobytes()
    # PostgreSQL may test conditions in any order, and a bit that is out of range is an error: hence the CASE.
    in_run = f"record >= start AND record < start + {_RUN}"
    sql = (
        f"SELECT run.* FROM generate_series(?::bigint, ?::bigint, {_RUN}) AS start, LATERAL ({_CODES}"
        f" WHERE {in_run} AND CASE WHEN {in_run} THEN get_bit(?, record - ?) = 1 END AND ?) AS run"
    )
    return Sql(sql, first, last, bits, first, here)


class FacetCodes:
    """The codes of some records, fetched once for all the usual facets."""

    def __init__(self, translator: Translator, records: Array) -> None:
        self._translator = translator
        rows = translator.ask(_codes_of(records, translator.here))
        sizes, codes = (b"".join(row[column] or b"" for row in rows) for column in (0, 1))
        owners, lengths = np.frombuffer(sizes, ">i4").reshape(-1, 2).T
        self._codes = np.frombuffer(codes, "<u8")
        self._owners = owners.astype(np.int32).repeat(lengths // self._codes.itemsize)
        self._fields = self._codes.view(np.uint8)[_FIELD_SHIFT // 8 :: self._codes.itemsize].copy()

    def _named(self, field: str, counts: Mapping[int, int], samples: Sequence[int]) -> list[Term]:
        """Return a term for each code, from the rows of some records that have them."""
        sql = "SELECT key, value, count(*) FROM listed WHERE field = ? AND record = ANY(?) GROUP BY 1, 2 ORDER BY 2"
        spellings: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for key, value, uses in self._translator.ask(Sql(sql, field, array(samples, "integer"))):
            if _code(field, key) in counts:
                spellings[key][value] = uses
        return [
            Term(key, own.most_common(1)[0][0], counts[_code(field, key)]) for key, own in spellings.items()
        ]

    def commonest(self, field: str, limit: int) -> list[Term] | None:
        """Return the commonest values of one of CODED_FIELDS, or None if too many are equally common."""
        (chosen,) = (self._fields == CODED_FIELDS.index(field)).nonzero()
        if not len(chosen) or limit <= 0:
            return []
        codes = self._codes.take(chosen)
        distinct, counts = np.unique(codes, return_counts=True)
        is_best = counts >= np.sort(counts)[-min(limit, len(counts))]
        best, counts = distinct[is_best], counts[is_best]
        if len(best) > _MOST_LOOKED_UP:
            return None
        # The uses of the best codes, one code after another. Numbers this small sort in one pass.
        ranks = best.searchsorted(codes).astype(np.uint16)
        (uses,) = (best.take(ranks, mode="clip") == codes).nonzero()
        uses = uses[ranks[uses].argsort(kind="stable")]
        spread = (counts.cumsum() - counts)[:, None] + np.arange(_SAMPLES) * counts[:, None] // _SAMPLES
        samples = np.unique(self._owners[chosen[uses[spread]]]).tolist()
        terms = self._named(field, dict(zip(best.tolist(), counts.tolist(), strict=True)), samples)
        return sorted(terms, key=lambda term: (-term.records, term.key))[:limit]
