"""What one harvest must remember of every record, kept in a temporary file so that memory stays level."""

import pickle
import sqlite3
from collections.abc import Iterator
from typing import Generic, TypeVar

Kept = TypeVar("Kept")


class DiskMap(Generic[Kept]):
    """A mapping from texts, in the order in which its keys were first set. Its file goes when it does."""

    def __init__(self) -> None:
        # SQLite takes an empty name to mean a temporary file that no other process can open.
        self._connection = sqlite3.connect("", check_same_thread=False)
        self._connection.execute("PRAGMA journal_mode = OFF")
        self._connection.execute("CREATE TABLE map (key BLOB UNIQUE, value BLOB)")

    def __del__(self) -> None:
        self._connection.close()

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def __setitem__(self, key: str, value: Kept) -> None:
        sql = "INSERT INTO map VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value"
        self._connection.execute(sql, [key.encode(errors="surrogatepass"), pickle.dumps(value)])

    def get(self, key: str) -> Kept | None:
        """Return a key's value, or None."""
        sql = "SELECT value FROM map WHERE key = ?"
        row = self._connection.execute(sql, [key.encode(errors="surrogatepass")]).fetchone()
        return pickle.loads(row[0]) if row else None

    def values(self) -> Iterator[Kept]:
        """Yield the values, including those whose keys are added meanwhile."""
        sql, last = "SELECT rowid, value FROM map WHERE rowid > ? ORDER BY rowid LIMIT 1", 0
        while row := self._connection.execute(sql, [last]).fetchone():
            last = row[0]
            yield pickle.loads(row[1])
