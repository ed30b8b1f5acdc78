"""The small pieces from which ISO 19139 is written. A mandatory value that the source lacks is nil."""

from collections.abc import Iterable
from functools import cache, lru_cache

from z3950d.formats.links import as_uri, protocol_of
from z3950d.markup.write import NOTHING, Content, Xml, between, escape, optional, tag
from z3950d.model.period import Date
from z3950d.model.record import Link, Record

CODE_LISTS = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#"


def _qualified(name: str) -> str:
    return name if ":" in name else f"gmd:{name}"


@cache
def _nested_tags(holder: str, kind: str) -> tuple[str, str]:
    """Return the start tags of a property and its object, and their end tags."""
    holder, kind = _qualified(holder), _qualified(kind)
    return f"<{holder}><{kind}>", f"</{kind}></{holder}>"


def held(holder: str, kind: str, *properties: Content) -> Xml:
    """Write a property, and the object that it holds. A name with no prefix is in gmd."""
    start, end = _nested_tags(holder, kind)
    return between(start, properties, end) or tag(_qualified(holder), tag(_qualified(kind)))


def held_if_any(holder: str, kind: str, *properties: Content) -> Xml:
    """Write a property and its object, or nothing if the object would be empty."""
    start, end = _nested_tags(holder, kind)
    return between(start, properties, end)


@cache
def nil(name: str) -> Xml:
    """Write a mandatory property whose value is not known."""
    return tag(_qualified(name), attrs={"gco:nilReason": "unknown"})


def string(name: str, value: str) -> Xml:
    """Write a property, unless its value is empty."""
    if not value:
        return NOTHING
    start, end = _nested_tags(name, "gco:CharacterString")
    return Xml(f"{start}{escape(value)}{end}")


def strings(name: str, values: Iterable[str]) -> Xml:
    """Write a property for each value that is not empty."""
    start, end = _nested_tags(name, "gco:CharacterString")
    inner = (end + start).join(map(escape, filter(None, values)))
    return Xml(f"{start}{inner}{end}") if inner else NOTHING


def translated(record: Record, name: str, *values: str) -> Content:
    """Write a property for each value that is not empty, in all the languages that the record has it in."""
    if not record.translations:
        return string(name, values[0]) if len(values) == 1 else strings(name, values)
    written = []
    for value in filter(None, values):
        groups = [
            tag(
                "gmd:textGroup",
                tag("gmd:LocalisedCharacterString", text, attrs={"locale": f"#{language.upper()}"}),
            )
            for language, text in record.in_languages(value).items()
            if language
        ]
        attrs = {"xsi:type": "gmd:PT_FreeText_PropertyType"} if groups else None
        free_text = optional("gmd:PT_FreeText", groups)
        written.append(tag(f"gmd:{name}", tag("gco:CharacterString", value), free_text, attrs=attrs))
    return written


@lru_cache(maxsize=1024)
def code(name: str, kind: str, value: str) -> Xml:
    """Write a property whose value is from a code list, unless it is empty."""
    if not value:
        return NOTHING
    attrs = {"codeList": CODE_LISTS + kind.rpartition(":")[2], "codeListValue": as_uri(value)}
    return tag(_qualified(name), tag(_qualified(kind), value, attrs=attrs))


def codes(name: str, kind: str, values: Iterable[str]) -> list[Xml]:
    """Write a property for each different code that is not empty."""
    return [code(name, kind, value) for value in dict.fromkeys(values) if value]


def date(name: str, value: Date | None) -> Xml:
    """Write a mandatory date."""
    return held(name, "gco:Date", value.iso()) if value else nil(name)


def online(holder: str, link: Link) -> Xml:
    """Write a link. ISO 19139 has no property for its format, so that goes in its protocol, or else its profile."""
    has_both = link.protocol and not link.protocol.endswith(link.format)
    return held(
        holder,
        "CI_OnlineResource",
        held("linkage", "URL", as_uri(link.url)),
        string("protocol", protocol_of(link)),
        string("applicationProfile", link.format if has_both else ""),
        string("name", link.label),
        string("description", link.description),
        code("function", "CI_OnLineFunctionCode", link.function),
    )
