"""Objects in ebRIM 2.5, with the profile's extensions."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from z3950d.markup.write import Content, Xml, namespaces, optional, tag
from z3950d.registry import classes
from z3950d.registry.objects import ChildPart, Localized, Provider, QueryDefinition, RegistryObject, Slot
from z3950d.registry.view import Registry

NAMESPACES = namespaces(rim=classes.RIM, wrs=classes.WRS, xlink=classes.XLINK)
#: 8.5.2.2. An attribute or a child that the schema requires is in every view.
_BRIEF_ATTRIBUTES = ("objectType", "status")
_IN_SUMMARY = ("Name", "Description", "Slot")
#: A package's further members are given as references.
_MEMBERS_WRITTEN = 1000


def cut(text: str, length: int) -> str:
    """Return as much of a text as a schema has room for, with a mark if that is not all."""
    return text if len(text) <= length else text[: length - 1] + "…"


class RimWriter:
    """Writes objects in one view. `content_url` gives the address of the content that is held for an identifier."""

    free_text, long_name = classes.FREE_TEXT, classes.LONG_NAME

    def __init__(
        self, registry: Registry, view: str, content_url: Callable[[str], str], languages: Sequence[str] = ()
    ) -> None:
        self.registry = registry
        self.view = view
        self.content_url = content_url
        #: Those that the client prefers, best first.
        self._languages = languages
        self.inside: Mapping[str, Sequence[RegistryObject]] = {}
        self._members: dict[str, list[RegistryObject | str]] = {}

    def _preferred(self, versions: Sequence[Localized]) -> Sequence[Localized]:
        for language in self._languages if self.view == "summary" else ():
            if found := [each for each in versions if each.language.lower().partition("-")[0] == language]:
                return found
        return versions

    def texts(self, name: str, object: RegistryObject) -> Xml:
        """Write a Name or a Description."""
        return optional(
            f"rim:{name}",
            [
                tag(
                    "rim:LocalizedString",
                    attrs={
                        "xml:lang": language or None,
                        "value": cut(" ".join(text.split()), self.free_text),
                    },
                )
                for language, text in self._preferred(object.texts.get(name, ()))
            ],
        )

    def slot(self, slot: Slot) -> Xml:
        """Write a Slot. An address is of no use once it is cut, so one that is too long is left out."""
        fitting = [
            each for each in slot.values if len(each) <= self.long_name or " " in each or "://" not in each
        ]
        values = [tag("rim:Value", cut(each, self.long_name)) for each in fitting]
        return tag(
            "rim:Slot", tag("rim:ValueList", values), attrs={"name": slot.name, "slotType": slot.type or None}
        )

    def part(self, part: ChildPart) -> Xml:
        """Write a child that is not an object."""
        return tag(
            f"{'wrs' if part.name in classes.WRS_PARTS else 'rim'}:{part.name}",
            part.text,
            attrs=part.attributes,
        )

    def address_of_content(self, object: RegistryObject) -> str:
        """Return where an object's content can be had, or "" if it has none."""
        is_here = object.digest or object.record or object.provider is Provider.BUILT_IN
        return object.link or (self.content_url(object.id) if is_here else "")

    def _content(self, object: RegistryObject) -> Xml:
        stated = object.part("content")
        link = dict(stated.attributes if stated else {}) | {"href": self.address_of_content(object)}
        return tag("wrs:content", attrs={f"xlink:{name}": value or None for name, value in link.items()})

    def _query(self, query: QueryDefinition) -> Xml:
        signature = tag("wrs:StoredQuery", tag("wrs:Name", query.name), map(self.slot, query.parameters))
        return Xml(signature + query.body)

    def children(self, name: str, object: RegistryObject) -> Content:
        """Write an object's children of one name."""
        if name in classes.TEXTS:
            return self.texts(name, object)
        if name in classes.COMPOSED:
            return [self.element(each) for each in self.inside.get(object.id, ()) if each.kind == name]
        parts = [each for each in object.parts if each.name == name]
        if name in classes.REFERENCE_LISTS:
            return tag(f"rim:{name}", [tag("rim:ObjectRef", attrs=each.attributes) for each in parts])
        match name:
            case "Slot":
                return map(self.slot, object.slots)
            case "content":
                return self._content(object)
            case "AbstractQuery":
                return map(self._query, object.queries)
            case "RegistryObjectList":
                members = self._members.pop(object.id, [])  # Taken out, since a package may be in itself.
                written = [
                    tag("rim:ObjectRef", attrs={"id": each}) if isinstance(each, str) else self.element(each)
                    for each in members
                ]
                return optional("rim:RegistryObjectList", written)
        return [
            self.part(each) for each in parts if (name, each.text) != ("dimension", "0")
        ]  # Which is not valid.

    def is_shown(self, name: str, mark: str) -> bool:
        """Say whether the view has the children of a name."""
        return self.view == "full" or mark in ("", "+") or (self.view == "summary" and name in _IN_SUMMARY)

    def shown_attributes(self, object: RegistryObject) -> dict[str, str]:
        """Return the attributes that the view has."""
        known = classes.attributes_of(object.kind)
        return {"id": object.id} | {
            name: value
            for name, value in object.attributes.items()
            if self.view == "full"
            or name in _BRIEF_ATTRIBUTES
            or known[name].is_required
            or name in ("mimeType", classes.COMPOSED.get(object.kind))
        }

    def element(self, object: RegistryObject) -> Xml:
        """Write one object."""
        children = [
            self.children(name, object)
            for name, mark in classes.children_of(object.kind).items()
            if self.is_shown(name, mark)
        ]
        return tag(
            f"{classes.CLASSES[object.kind].prefix}:{object.kind}",
            children,
            attrs=self.shown_attributes(object),
        )

    def _members_of(self, package: RegistryObject) -> list[RegistryObject | str]:
        ids = list(self.registry.members_of({package.id}).get(package.id, ()))
        found = self.registry.get(ids[:_MEMBERS_WRITTEN])
        return [found.get(id, id) for id in ids]

    def written(self, objects: Sequence[RegistryObject]) -> Iterator[Xml]:
        """Yield each object as XML, whose prefixes the response must declare."""
        if self.view == "full":
            self.inside = self.registry.inside(objects)
        for each in objects:
            if self.view == "full" and "RegistryPackage" in classes.ancestry(each.kind):
                self._members = {each.id: self._members_of(each)}
                members = [member for member in self._members[each.id] if not isinstance(member, str)]
                self.inside = {**self.inside, **self.registry.inside(members)}
            yield self.element(each)
