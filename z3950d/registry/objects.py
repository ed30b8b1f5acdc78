"""One registry object, and the values by which it can be found."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from z3950d.model.box import Box
from z3950d.registry.names import short_term, usual_form

# A path names some of an object's values. Besides these there are "@attribute", "Name", "Name@language",
# "Slot:name", "part" and "part/@attribute".
ID, BOX, ANY_TEXT, ORIGIN = "id", "BoundingBox", "AnyText", "origin"
#: The paths that AnyText takes in.
TEXT_PATHS = ("Name", "Description", "UsageDescription", "Slot", "@value", "@code", "@nodeRepresentation")


class Provider(StrEnum):
    """Where an object comes from."""

    PUBLISHED = "published"
    RECORD = "record"
    #: It is made from a record, as its geometry or its link to another is.
    DERIVED = "derived"
    BUILT_IN = "built in"


class Localized(NamedTuple):
    """A text in one language, which is "" if it is not known."""

    language: str
    text: str


class Slot(NamedTuple):
    """A named list of values."""

    name: str
    values: Sequence[str]
    type: str = ""


class ChildPart(NamedTuple):
    """A child element that is not an object itself, such as an address."""

    name: str
    attributes: Mapping[str, str]
    text: str = ""


class Extent(NamedTuple):
    """A place in WGS 84: a box, and the shape within it in hexadecimal WKB if it is not the box itself."""

    box: Box
    shape: str = ""

    def __str__(self) -> str:
        return " ".join([*map(repr, self.box), self.shape]).strip()

    @classmethod
    def read(cls, text: str) -> "Extent":
        """Read the form that `str` writes."""
        parts = text.split()
        return cls(Box(*map(float, parts[:4])), "".join(parts[4:]))


class QueryDefinition(NamedTuple):
    """A module's stored query."""

    name: str
    parameters: Sequence[Slot]
    #: The csw:Query that it stands for, as XML.
    body: str


@dataclass(frozen=True)
class RegistryObject:
    """An object of any class. Those that are written inside it are objects of their own, and name it."""

    id: str
    kind: str
    attributes: Mapping[str, str] = field(default_factory=dict)
    texts: Mapping[str, Sequence[Localized]] = field(default_factory=dict)
    slots: Sequence[Slot] = ()
    parts: Sequence[ChildPart] = ()
    extents: Sequence[Extent] = ()
    queries: Sequence[QueryDefinition] = ()
    #: The record that it stands for or is made from.
    record: str = ""
    #: The digest of its content, if that is held here and is not made from a record.
    digest: str = ""
    #: The account that published it.
    owner: str = ""
    provider: Provider = Provider.PUBLISHED

    def part(self, name: str) -> ChildPart | None:
        """Return the first child element of a name."""
        return next((each for each in self.parts if each.name == name), None)

    @property
    def link(self) -> str:
        """The address of its content, if that is held elsewhere."""
        content = self.part("content")
        return content.attributes.get("href", "") if content else ""

    @cached_property
    def values(self) -> Mapping[str, Sequence[str]]:
        """Its values by their paths, without its identifier."""
        found: defaultdict[str, dict[str, None]] = defaultdict(dict)

        def add(path: str, *texts: str) -> None:
            for text in filter(None, texts):
                found[path][usual_form(path, " ".join(text.split()))] = None

        for name, value in self.attributes.items():
            add(f"@{name}", value)
        for name, versions in self.texts.items():
            for language, text in versions:
                add(name, text)
                add(f"{name}/@lang", language)
                for tag in {language.lower(), language.lower().partition("-")[0]} - {""}:
                    add(f"{name}@{tag}", text)
        for slot in self.slots:
            add("Slot", *slot.values)
            add(f"Slot:{short_term(slot.name)}", *slot.values)
            add("Slot/@name", slot.name)
            add("Slot/@slotType", slot.type)
        for part in self.parts:
            add(part.name, part.text)
            for name, value in part.attributes.items():
                add(f"{part.name}/@{name}", value)
        add(BOX, *map(str, self.extents))
        add("query", *(each.name for each in self.queries))
        add("record", self.record)
        add("owner", self.owner if self.kind == "AuditableEvent" else "")
        return {path: list(values) for path, values in found.items()}

    def values_at(self, path: str) -> Sequence[str]:
        """Return the values that a path names."""
        if path == ANY_TEXT:
            return [value for each in TEXT_PATHS for value in self.values_at(each)]
        return [self.id] if path == ID else self.values.get(path, ())

    def packed(self) -> str:
        """Return the form in which it is stored beside its identifier, kind and owner."""
        members = {
            "attributes": self.attributes,
            "texts": self.texts,
            "slots": self.slots,
            "parts": self.parts,
            "extents": list(map(str, self.extents)),
            "queries": self.queries,
            "record": self.record,
            "digest": self.digest,
        }
        return json.dumps(
            {name: each for name, each in members.items() if each}, ensure_ascii=False, sort_keys=True
        )

    @classmethod
    def unpacked(cls, id: str, kind: str, owner: str, packed: str) -> "RegistryObject":
        """Read what `packed` wrote."""
        members = json.loads(packed)
        return cls(
            id,
            kind,
            members.get("attributes", {}),
            {name: [Localized(*each) for each in texts] for name, texts in members.get("texts", {}).items()},
            [Slot(*each) for each in members.get("slots", ())],
            [ChildPart(*each) for each in members.get("parts", ())],
            [Extent.read(each) for each in members.get("extents", ())],
            [
                QueryDefinition(name, [Slot(*each) for each in parameters], body)
                for name, parameters, body in members.get("queries", ())
            ],
            members.get("record", ""),
            members.get("digest", ""),
            owner,
        )
