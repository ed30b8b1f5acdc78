"""Keeping XML identifiers unique in a response that holds several records."""

import re
from itertools import count

from lxml import etree

from z3950d.markup.parse import parse
from z3950d.markup.write import Xml

_ID = re.compile(r"""[\s:]id\s*=\s*["']([^"']*)""")
_ID_ATTRIBUTES = ("{http://www.opengis.net/gml}id", "{http://www.opengis.net/gml/3.2}id", "id")


class UniqueIds:
    """The identifiers that one response has used so far."""

    def __init__(self) -> None:
        self._used: set[str] = set()
        self._numbers = count(2)

    def admit(self, record: str) -> Xml:
        """Return a record's XML. An identifier that has been used is given a suffix, and so are references to it."""
        ids = _ID.findall(record)
        if self._used.isdisjoint(ids) and len(set(ids)) == len(ids):
            self._used.update(ids)
            return Xml(record)
        root = parse(record.encode())
        references: dict[str, str] = {}
        for element in root.iter(etree.Element):
            for name in _ID_ATTRIBUTES:
                if (old := element.get(name)) is not None:
                    element.set(name, self._claim(old))
                    references.setdefault(f"#{old}", f"#{element.get(name)}")
        for element in root.iter(etree.Element):
            for name, value in element.items():
                if value in references:
                    element.set(name, references[value])
        return Xml(etree.tostring(root, encoding="unicode"))

    def _claim(self, wanted: str) -> str:
        id = wanted
        while id in self._used:
            id = f"{wanted}-{next(self._numbers)}"
        self._used.add(id)
        return id
