"""Setting one property of a published object (8.6.2.4)."""

from collections.abc import Callable
from dataclasses import replace

from z3950d.markup.parse import Element, text_of
from z3950d.model.errors import BadInput
from z3950d.registry import classes
from z3950d.registry.names import short_term
from z3950d.registry.objects import ChildPart, Localized, RegistryObject, Slot
from z3950d.registry.reading import checked_attributes, checked_value, read_texts
from z3950d.registry.writing import cut


def _with_texts(object: RegistryObject, path: str, value: Element | None) -> RegistryObject:
    name, _, language = path.partition("@")
    old, text = list(object.texts.get(name, ())), text_of(value)
    if value is not None and len(value):
        versions = read_texts(value[0] if value[0].find("{*}LocalizedString") is not None else value)
    elif language:
        versions = [each for each in old if each.language.lower() != language]
        versions += [Localized(checked_value("xml:lang", "language", language), text)] if text else []
    elif text and len({each.language for each in old}) > 1:
        raise BadInput(
            f"this {name} is in several languages; say which, as in {name}/LocalizedString[@xml:lang='en']/@value"
        )
    else:
        versions = [Localized(old[0].language if old else "", text)] if text else []
    return replace(
        object, texts={own: each for own, each in {**object.texts, name: versions}.items() if each}
    )


def _with_slot(object: RegistryObject, name: str, value: Element | None) -> RegistryObject:
    leaves = [] if value is None else [each for each in value.iter() if not len(each)]
    values = list(filter(None, map(text_of, leaves)))
    slots = {short_term(each.name): each for each in object.slots}
    slots[name] = slots.get(name, Slot(checked_value("a slot's name", "128", name), ()))._replace(
        values=values
    )
    return replace(object, slots=[each for own, each in slots.items() if values or own != name])


def _with_part(object: RegistryObject, name: str, attribute: str, text: str) -> RegistryObject:
    parts = [each for each in object.parts if each.name == name]
    if len(parts) > 1 or name in classes.REFERENCE_LISTS:
        raise BadInput(f"{name} may be there several times; give the whole object")
    if attribute:
        given = {**(parts[0].attributes if parts else {}), attribute: text}
        part = ChildPart(
            name, checked_attributes(name, classes.declared(classes.COMPOUND_PARTS[name]), given.items())
        )
    else:
        part = ChildPart(name, {}, checked_value(name, classes.SIMPLE_PARTS[name], text))
    return replace(object, parts=[*(each for each in object.parts if each.name != name), part])


def with_property(
    object: RegistryObject, path: str, value: Element | None, uri_for: Callable[[str], str]
) -> RegistryObject:
    """Return an object with the values at a path replaced, or removed if there is no value. Raises BadInput."""
    name, _, attribute = path.partition("/@")
    known, children = classes.attributes_of(object.kind), classes.children_of(object.kind)
    if path.startswith("@") and path[1:] in known:
        text = uri_for(text_of(value)) if known[path[1:]].type == "reference" else text_of(value)
        if path[1:] in ("objectType", "status") and not text:
            raise BadInput(f"{path[1:]} cannot be removed")
        given = {**object.attributes, path[1:]: text}
        return replace(object, attributes=checked_attributes(object.kind, known, given.items()))
    if path.startswith("Slot:"):
        return _with_slot(object, path.removeprefix("Slot:"), value)
    if name.partition("@")[0] in children.keys() & classes.TEXTS and not attribute:
        return _with_texts(object, path, value)
    if name in children and name not in (*classes.TEXTS, "Slot"):
        return _with_part(object, name, attribute, text_of(value))
    raise BadInput(f"{path} cannot be set in a {object.kind}")


def with_cuts_undone(new: RegistryObject, old: RegistryObject) -> RegistryObject:
    """Keep whole each long text that a client has only sent back as it was given it, cut short."""
    wholes = {
        cut(" ".join(each.text.split()), classes.FREE_TEXT): each.text
        for versions in old.texts.values()
        for each in versions
    }
    values = {cut(value, classes.LONG_NAME): value for slot in old.slots for value in slot.values}
    return replace(
        new,
        texts={
            name: [each._replace(text=wholes.get(each.text, each.text)) for each in versions]
            for name, versions in new.texts.items()
        },
        slots=[
            each._replace(values=[values.get(value, value) for value in each.values]) for each in new.slots
        ],
    )
