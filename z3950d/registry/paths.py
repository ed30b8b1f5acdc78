"""Property names, which are XPaths into an object or the names of Dublin Core's terms."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES, queryable
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Field
from z3950d.registry import classes
from z3950d.registry.names import short_term
from z3950d.registry.objects import ANY_TEXT, BOX, ID
from z3950d.registry.projection import SLOT_FIELDS
from z3950d.registry.sources import Kinds

#: The targets of the associations that start at an object, which Dublin Core calls its relations.
RELATION = "relation"
#: Table 7.7. Any other term is the slot of that name.
_MAPPED = {
    "dcid": ID,
    "catid": ID,
    "restype": "@objectType",
    "title": "Name",
    "abstract": "Description",
    "formname": "@mimeType",
    "bounding": BOX,
    "crossref": RELATION,
    "any": ANY_TEXT,
}
#: The path of each queryable's field.
PATH_OF_FIELD = (
    {field: f"Slot:{name.partition(':')[2]}" for name, field in (ISO_QUERYABLES | CORE_QUERYABLES).items()}
    | {field: f"Slot:{name}" for name, field in SLOT_FIELDS.items()}
    | _MAPPED
)
#: The field in which records have the values at each path.
FIELD_PATHS = {
    path: field
    for field, path in PATH_OF_FIELD.items()
    if path.startswith(("Slot", "Name", "Desc", BOX, ANY_TEXT))
} | {"Slot:identifier": "catid"}
#: Stands for a field where records have none, so that a test is read as one of plain text.
_PLAIN_TEXT = replace(FIELDS["title"], name="value", label="This property")
_STEP = re.compile(
    r"""(\$|@)?(?:[\w.-]+:)?([\w.-]+|\*)(?:\(\))?(?:\[\s*@(?:\w+:)?(\w+)\s*=\s*(?:'([^']*)'|"([^"]*)")\s*\])?(?:/+|$)"""
)
_DEEPEST = 10


class PathStep(NamedTuple):
    """One step of a path."""

    name: str
    #: "$" for a variable and "@" for an attribute.
    mark: str = ""
    #: The attribute that its predicate tests, and the value.
    tested: str = ""
    wanted: str = ""


class RimProperty(NamedTuple):
    """Some values of an object, or of those inside it."""

    path: str
    #: The kinds of the objects that lead to it, each inside the one before.
    through: tuple[str, ...] = ()

    @property
    def field(self) -> Field:
        """The field whose kind says how a literal is read."""
        return FIELDS[FIELD_PATHS[self.path]] if self.path in FIELD_PATHS else _PLAIN_TEXT


def steps_in(text: str) -> list[PathStep]:
    """Split a property's name. Prefixes are dropped, since no two of our names differ only by theirs."""
    rest = re.sub(r"^[./]*/", "", text.strip())
    steps: list[PathStep] = []
    while rest and len(steps) < _DEEPEST and (match := _STEP.match(rest)):
        steps.append(PathStep(match[2], match[1] or "", match[3] or "", match[4] or match[5] or ""))
        rest = rest[match.end() :]
    if rest or not steps:
        raise Refused(
            Fault.INDEX, f"{text[:200]}; a predicate may test only a Slot's name or a text's language"
        )
    return [each for each in steps if each.name != "text"]


def _in_text(name: str, rest: Sequence[PathStep]) -> str | None:
    if rest and rest[0].name == "LocalizedString":
        tested, wanted, rest = rest[0].tested, rest[0].wanted, rest[1:]
        if tested:
            return (
                f"{name}@{wanted.lower()}"
                if tested == "lang" and [each.name for each in rest] in ([], ["value"])
                else None
            )
    return {(): name, ("value",): name, ("lang",): f"{name}/@lang"}.get(tuple(each.name for each in rest))


def _in_slot(slot: PathStep, rest: Sequence[str]) -> str | None:
    if not slot.tested and rest in (["name"], ["slotType"]):
        return f"Slot/@{rest[0]}"
    if slot.tested not in ("", "name") or set(rest) - {"ValueList", "Value", "AnyValue", "*"}:
        return None
    name = short_term(slot.wanted)
    return BOX if name in ("Envelope", BOX) else f"Slot:{name}" if slot.tested else "Slot"


def _in_part(name: str, rest: Sequence[str]) -> str | None:
    if name in classes.REFERENCE_LISTS:
        return f"{name}/@id" if set(rest) <= {"ObjectRef", "id"} else None
    if name in classes.SIMPLE_PARTS:
        return None if rest else name
    known = classes.declared(classes.COMPOUND_PARTS.get(name, ""))
    return f"{name}/@{rest[0]}" if len(rest) == 1 and rest[0] in known else None


def _as_term(name: str) -> str | None:
    if name == "valid":
        return "@expiration"
    try:
        return PATH_OF_FIELD.get(queryable(name, {}).name)
    except Refused:
        return None


def _resolved(steps: Sequence[PathStep], kinds: Kinds) -> RimProperty | None:
    first, rest = steps[0], [each.name for each in steps[1:]]
    is_child = not first.mark and any(first.name in classes.children_of(kind) for kind in kinds)
    if is_child and first.name == "Slot" and not any(each.tested for each in steps[1:]):
        path = _in_slot(first, rest)
    elif first.tested:
        path = None
    elif is_child and first.name in classes.TEXTS:
        path = _in_text(first.name, steps[1:])
    elif is_child and first.name in classes.COMPOSED:
        inner = _resolved(steps[1:] or [PathStep("id")], frozenset([first.name]))
        return inner and inner._replace(through=(first.name, *inner.through))
    elif any(each.tested for each in steps):
        path = None
    elif is_child:
        path = _in_part(first.name, rest)
    elif rest:
        path = None
    elif first.name in ("id", "lid"):
        path = ID
    elif any(first.name in classes.attributes_of(kind) for kind in kinds):
        path = f"@{first.name}"
    else:
        path = None if first.mark else _as_term(first.name)
    return RimProperty(path) if path else None


def property_of(steps: Sequence[PathStep], kinds: Kinds, written: str) -> RimProperty:
    """Return the property that some steps name in objects of some kinds. Raises Refused."""
    if found := _resolved(steps or [PathStep("id")], kinds):
        return found
    raise Refused(Fault.INDEX, written[:200])
