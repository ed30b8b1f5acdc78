"""The values of a DCAT dataset. Each may be a text, a text with its language, an address, or an object with a label."""

from typing import Any
from urllib.parse import unquote

from z3950d.formats.json_values import members, text
from z3950d.formats.links import is_address

#: What a relative address is taken to be relative to. Nothing is ever at a name that ends in .invalid.
NO_BASE = "http://relative.invalid/"
_LABELS = ("prefLabel", "label", "name", "title", "fn", "value", "description")


def by_language(value: Any) -> list[tuple[str, str]]:
    """Return each text among a value's members, as it is written, after its language or ""."""
    found = []
    for each in members(value):
        if isinstance(each, str):
            found.append(("", each))
        elif isinstance(each, dict) and isinstance(each.get("@value"), str):
            found.append((text(each.get("@language")), each["@value"]))
        elif isinstance(each, dict) and all(len(key.partition("-")[0]) == 2 and key != "fn" for key in each):
            found += [
                (language, one)
                for language, own in each.items()
                for one in members(own)
                if isinstance(one, str)
            ]
    # ArcGIS Hub leaves {{description}} and the like where it has no value.
    return [(language, each) for language, each in found if each.strip() and not each.startswith("{{")]


def literals(value: Any) -> list[str]:
    """Return the texts among a value's members, with white space collapsed."""
    return [" ".join(each.split()) for _, each in by_language(value)]


def literal(*values: Any) -> str:
    """Return the first text of the first of these values that has one, or ""."""
    return next((each for value in values for each in literals(value)), "")


def addresses(value: Any) -> list[str]:
    """Return each member's address, or its text if it is one."""
    found = [
        text(each.get("@id")) or literal(each) if isinstance(each, dict) else literal(each)
        for each in members(value)
    ]
    return [each for each in found if each and not each.startswith(NO_BASE)]


def labels(value: Any) -> list[str]:
    """Return each member's text, or its labels, or else its address."""
    found = []
    for each in members(value):
        candidates = [each, *map(each.get, _LABELS)] if isinstance(each, dict) else [each]
        found += next((own for own in map(literals, candidates) if own), addresses(each))
    return found


def code_of(label: str) -> str:
    """Return the last step of an address in a list of codes, or any other text as it is."""
    if not is_address(label):
        return label
    return unquote(label.rstrip("/#").replace("#", "/").rpartition("/")[2])
