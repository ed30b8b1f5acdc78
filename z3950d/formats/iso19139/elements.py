"""The small pieces from which ISO 19139 is written. A mandatory value that the source lacks is nil."""

from collections.abc import Iterable

from z3950d.formats.links import as_uri, protocol_of
from z3950d.markup.write import Content, Xml, escape, optional, tag
from z3950d.model.period import Date
from z3950d.model.record import Link, Record

CODE_LISTS = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#"


def _qualified(name: str) -> str:
    return name if ":" in name else f"gmd:{name}"


def held(holder: str, kind: str, *properties: Content) -> Xml:
    """Write a property, and the object that it holds. A name with no prefix is in gmd."""
    return tag(_qualified(holder), tag(_qualified(kind), *properties))


def held_if_any(holder: str, kind: str, *properties: Content) -> Xml:
    """Write a property and its object, or nothing if the object would be empty."""
    return optional(_qualified(holder), optional(_qualified(kind), *properties))


def nil(name: str) -> Xml:
    """Write a mandatory property whose value is not known."""
    return tag(_qualified(name), attrs={"gco:nilReason": "unknown"})


def strings(name: str, values: Iterable[str]) -> list[Xml]:
    """Write a property for each value that is not empty."""
    name = _qualified(name)
    return [
        Xml(f"<{name}><gco:CharacterString>{escape(value)}</gco:CharacterString></{name}>")
        for value in values
        if value
    ]


def string(name: str, value: str) -> list[Xml]:
    """Write a property, unless its value is empty."""
    return strings(name, [value])


def translated(record: Record, name: str, *values: str) -> list[Xml]:
    """Write a property for each value that is not empty, in all the languages that the record has it in."""
    if not record.translations:
        return strings(name, values)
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


def codes(name: str, kind: str, *values: str) -> list[Xml]:
    """Write a property for each code that is not empty."""
    code_list = CODE_LISTS + kind.rpartition(":")[2]
    return [
        tag(
            _qualified(name),
            tag(_qualified(kind), code, attrs={"codeList": code_list, "codeListValue": as_uri(code)}),
        )
        for code in dict.fromkeys(values)
        if code
    ]


def date(name: str, value: Date | None) -> Xml:
    """Write a mandatory date."""
    return tag(f"gmd:{name}", tag("gco:Date", value.iso())) if value else nil(name)


def online(holder: str, link: Link) -> Xml:
    """Write a link. ISO 19139 has no property for its format, so that goes in its protocol, or else its profile."""
    has_both = link.protocol and not link.protocol.endswith(link.format)
    return held(
        holder,
        "CI_OnlineResource",
        tag("gmd:linkage", tag("gmd:URL", as_uri(link.url))),
        string("protocol", protocol_of(link)),
        string("applicationProfile", link.format if has_both else ""),
        string("name", link.label),
        string("description", link.description),
        codes("function", "CI_OnLineFunctionCode", link.function),
    )
