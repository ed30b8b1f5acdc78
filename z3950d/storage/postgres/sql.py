"""SQL that is built from parts, with every value a parameter."""

from collections.abc import Iterable
from typing import Any

#: The indexes on words and keys hold only their first characters, since a B-tree's entries must be short.
INDEXED_LENGTH = 200


class Sql:
    """A piece of SQL with its parameters.

    Each ? in the text takes the next value. A value that is itself Sql is written in its place.
    """

    def __init__(self, text: str, *values: Any) -> None:
        first, *rest = text.split("?")
        parts = [first]
        self.values: list[Any] = []
        for value, following in zip(values, rest, strict=True):
            if isinstance(value, Sql):
                parts += [value.text, following]
                self.values += value.values
            else:
                parts += ["?", following]
                self.values.append(value)
        self.text: str = "".join(parts)


def joined(separator: str, parts: Iterable[Sql]) -> Sql:
    """Join pieces of SQL with a separator."""
    parts = list(parts)
    return Sql(separator.join("?" * len(parts)), *parts)


def array(numbers: Iterable[int], kind: str = "bigint") -> Sql:
    """Return numbers as an array parameter. It is sent as one text, which is many times quicker than a list."""
    return Sql(f"?::{kind}[]", "{" + ",".join(map(str, numbers)) + "}")


def database_number(name: str) -> Sql:
    """Return the SQL for a database's number.

    Every statement looks the number up for itself. After a restore, or once a database has been dropped, a number that
    had been kept could be that of another database, which may be private.
    """
    return Sql("(SELECT number FROM databases WHERE key = ?)", name.casefold())
