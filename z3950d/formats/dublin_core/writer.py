"""Writing simple Dublin Core."""

from collections.abc import Mapping

from z3950d.formats.dublin_core.reader import NAME
from z3950d.formats.namespaces import DC
from z3950d.markup.write import Xml, each, namespaces, tag
from z3950d.model import dcmi
from z3950d.model.record import Record

_NAMESPACES = namespaces(srw_dc="info:srw/schema/1/dc-schema", dc=DC)
_NOT_CONTRIBUTORS = ("metadata", "distributor", "pointOfContact", "user")


def types(record: Record) -> list[str]:
    """Return the values of dc:type. A Dublin Core record keeps its own."""
    if record.format == NAME:
        return list(record.all("geoform"))
    return [record.first("restype"), *record.all("geoform")]


def subjects(record: Record) -> list[str]:
    """Return the values of dc:subject. Places have an element of their own."""
    return list(
        dict.fromkeys(
            word for field in ("keywords", "stratkey", "tempkey", "topic") for word in record.all(field)
        )
    )


def contributors(record: Record) -> list[str]:
    """Return the names of those who had a part in the data, other than its creators and publishers."""
    named = {*record.all("origin"), *record.all("publish")}
    names = [contact.name for contact in record.contacts if contact.role not in _NOT_CONTRIBUTORS]
    return [name for name in dict.fromkeys(names) if name not in named]


def write(record: Record, root: str = "srw_dc:dc", attrs: Mapping[str, str] = _NAMESPACES) -> Xml:
    """Write a record in the fifteen elements, by default in the wrapper that SRU defines."""
    date = record.date("date")
    identifiers = [record.id, *(link.url for link in record.links), *record.all("resid")]
    coverage = [
        *record.all("placekey"),
        *map(dcmi.write_box, record.boxes),
        *(period.iso() for period in record.periods),
    ]
    return tag(
        root,
        each("dc:identifier", dict.fromkeys(identifiers)),
        each("dc:title", record.all("title")),
        each("dc:creator", record.all("origin")),
        each("dc:subject", subjects(record)),
        each("dc:description", record.all("abstract")),
        each("dc:publisher", record.all("publish")),
        each("dc:contributor", contributors(record)),
        tag("dc:date", date.iso()) if date else None,
        each("dc:type", dict.fromkeys(types(record))),
        each("dc:format", record.all("formname")),
        each("dc:source", record.all("lineage")[:1]),
        each("dc:language", record.all("language")),
        each("dc:relation", record.all("crossref")),
        each("dc:coverage", dict.fromkeys(coverage)),
        each(
            "dc:rights",
            dict.fromkeys([*record.all("accconst"), *record.all("useconst"), *record.all("licence")]),
        ),
        attrs=attrs,
    )
