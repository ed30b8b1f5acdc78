"""The objects that every registry has: the Standard module (Annex F), and one of our own."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib.resources import files

from z3950d.markup.parse import parse
from z3950d.markup.write import DECLARATION, tag
from z3950d.model import resources
from z3950d.registry import classes, names
from z3950d.registry.objects import Localized, Provider, RegistryObject, Slot
from z3950d.registry.projection import SLOT_TYPES, association, attributes_for
from z3950d.registry.reading import ObjectReader
from z3950d.registry.sources import MemorySource

STANDARD = f"{classes.WRS}/modules/standard"
MANUAL = f"{STANDARD}/manual"
_OBJECT_TYPES = names.OBJECT_TYPES.removesuffix(":")
_ASSOCIATION_TYPES = "urn:opengis:spec:catalogue.csw:association-types"
_SERVICE_TYPES = f"{names.OWN}scheme:iso19119"
#: The standard gives these no identifiers, and their codes are not held here.
_EXTERNAL_SCHEMES = {
    f"{names.OWN}scheme:iso3166-1": "ISO 3166-1 country codes",
    f"{names.OWN}scheme:facc": "DIGEST 2.1 Feature and Attribute Coding Catalogue",
}
#: Table F.3: each slot, and the kinds that may have it.
_SLOTS = dict.fromkeys(("modified", "subject", "language", "temporal"), ("RegistryObject",)) | {
    "fragment": ("Association", "Classification"),
    "role": ("Classification",),
}
_PURPOSES = {
    "ServiceProfile": "What a service can do, such as its capabilities document.",
    "ServiceModel": "How a service works: its operations and their messages.",
    "ServiceGrounding": "The protocols and addresses by which a service is reached.",
    "Dataset": "The description of a set of geographic data.",
    "Schema": "A formal description of how some information is structured.",
    "Stylesheet": "Rules for presenting or transforming a resource.",
    "AccessControlPolicy": "Rules on who may do what. One can be stored here, but not attached to an object.",
    "Document": "A specification, a manual, a report or any other document.",
    "Dictionary": "A list of defined items, such as units or terms.",
    "Annotation": "A note that explains or adds to another resource.",
    "Image": "A picture or a diagram.",
}


def _made(id: str, kind: str, name: str, description: str = "", **attributes: str) -> RegistryObject:
    texts = {"Name": name, "Description": description}
    localized = {part: [Localized("en", text)] for part, text in texts.items() if text}
    return RegistryObject(id, kind, attributes_for(kind) | attributes, localized)


def _scheme(id: str, name: str, parents: Mapping[str, str]) -> Iterator[RegistryObject]:
    """Yield a scheme and its nodes. `parents` has each code's parent, or "" for one at the top."""
    yield _made(
        id, "ClassificationScheme", name, isInternal=str(bool(parents)).lower(), nodeType="UniqueCode"
    )

    def path(code: str) -> str:
        return f"{path(parents[code])}/{code}" if code else f"/{id}"

    for code, parent in parents.items():
        words = re.sub("^(human|info|com)(?=[A-Z])", "", code)
        label = re.sub("(?<=[a-z])(?=[A-Z])", " ", words).capitalize() if id == _SERVICE_TYPES else code
        place = {"parent": f"{id}:{parent}" if parent else id, "code": code, "path": path(code)}
        yield _made(f"{id}:{code}", "ClassificationNode", label, _PURPOSES.get(code, ""), **place)


def _schemes() -> Iterator[RegistryObject]:
    def code(kind: str) -> str:
        return names.object_type(kind).removeprefix(names.OBJECT_TYPES)

    yield from _scheme(
        _OBJECT_TYPES, "Object types", {code(kind): each.base for kind, each in classes.CLASSES.items()}
    )
    types = (*names.STANDARD_ASSOCIATIONS, names.HAS_MEMBER, *names.OWN_ASSOCIATIONS)
    yield from _scheme(_ASSOCIATION_TYPES, "Association types", dict.fromkeys(types, ""))
    rows = resources.table("registry/service_types.tsv")
    parents = {row["code"]: "" for row in rows} | {
        each: row["code"] for row in rows for each in row["children"].split()
    }
    yield from _scheme(_SERVICE_TYPES, "ISO 19119 services", parents)
    for id, name in _EXTERNAL_SCHEMES.items():
        yield from _scheme(id, name, {})


def _between_types(ends: Mapping[str, tuple[str, str]]) -> list[RegistryObject]:
    """Return the associations by which a module says what each association type leads from and to (Table 7.7)."""
    return [
        association(f"{names.OWN}module:{type}", type, *map(names.object_type, kinds))
        for type, kinds in ends.items()
    ]


def _with_members(module: RegistryObject, members: list[RegistryObject]) -> Iterator[RegistryObject]:
    yield module
    for each in members:
        yield each
        if each.kind != "ClassificationNode":
            yield association(
                f"{names.OWN}member:{names.escaped(each.id)}", names.HAS_MEMBER, module.id, each.id
            )


@cache
def built_in() -> MemorySource:
    """Return the modules' objects."""
    slots = [
        Slot(name, list(map(names.object_type, kinds)), SLOT_TYPES[name]) for name, kinds in _SLOTS.items()
    ]
    about = "The object types, association types, slots and schemes that every registry has."
    standard = replace(_made(STANDARD, "ApplicationModule", "Standard module", about), slots=slots)
    document = _made(MANUAL, "Document", "Manual of the Standard module", mimeType="application/xml")
    root = parse(files(__package__).joinpath("own_module.xml").read_bytes())
    (own,) = ObjectReader(root, str, bool).read(root)
    objects = [
        *_with_members(standard, [*_schemes(), *_between_types(names.STANDARD_ASSOCIATIONS), document]),
        *_with_members(own, _between_types(names.OWN_ASSOCIATIONS)),
    ]
    return MemorySource(Provider.BUILT_IN, (replace(each, provider=Provider.BUILT_IN) for each in objects))


def manual() -> bytes:
    """Return the Standard module's manual, in simplified DocBook."""
    sections = {
        "Object types": _PURPOSES,
        "Association types": {
            type: f"Leads from {start} to {end}."
            for type, (start, end) in names.STANDARD_ASSOCIATIONS.items()
        },
        "Slots": {name: f"{SLOT_TYPES[name]}, on {' or '.join(kinds)}." for name, kinds in _SLOTS.items()},
        "Classification schemes": {
            each.id: each.values_at("Name")[0] for each in _schemes() if each.kind == "ClassificationScheme"
        },
    }
    written = [
        tag(
            "section",
            tag("title", title),
            tag(
                "variablelist",
                [
                    tag("varlistentry", tag("term", term), tag("listitem", tag("para", text)))
                    for term, text in entries.items()
                ],
            ),
        )
        for title, entries in sections.items()
    ]
    return (DECLARATION + tag("article", tag("title", "The Standard module"), written)).encode()
