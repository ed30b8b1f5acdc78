"""SQL that is built from parts, with every value a parameter."""

from collections.abc import Iterable
from typing import Any


class Sql:
    """Each ? in the text takes the next value. A value that is itself Sql is written in its place."""

    def __init__(self, text: str, *values: Any) -> None:
        first, *rest = text.split("?")
        parts = [first]
        self.values: list[Any] = []
        for value, following in zip(values, rest, strict=True):
            nested = isinstance(value, Sql)
            parts += value.text if nested else "?", following
            self.values += value.values if nested else [value]
        self.text: str = "".join(parts)


def joined(separator: str, parts: Iterable[Sql]) -> Sql:
    parts = list(parts)
    return Sql(separator.join("?" * len(parts)), *parts)


def array(numbers: Iterable[int], kind: str = "bigint") -> Sql:
    """As one text, which is many times quicker to send than a list."""
    return Sql(f"?::{kind}[]", "{" + ",".join(map(str, numbers)) + "}")
