"""Writing simple Dublin Core."""

from z3950d.formats.dublin_core.reader import BOX_LIMITS, NAME
from z3950d.formats.namespaces import DC
from z3950d.markup.write import Xml, each, namespaces, tag
from z3950d.model.box import Box, degrees
from z3950d.model.record import Record

_NAMESPACES = namespaces(srw_dc="info:srw/schema/1/dc-schema", dc=DC)


def _dcmi_box(box: Box) -> str:
    return "; ".join(f"{limit}={degrees(edge)}" for limit, edge in zip(BOX_LIMITS, box, strict=True))


def types(record: Record) -> list[str]:
    """Return the values of dc:type. A Dublin Core record keeps its own."""
    if record.format == NAME:
        return list(record.all("geoform"))
    return [record.first("restype"), *record.all("geoform")]


def write(record: Record) -> Xml:
    """Write a record in the fifteen elements, in the wrapper that SRU defines."""
    published = record.date("pubdate") or record.date("metd")
    coverage = [
        *record.all("placekey"),
        *map(_dcmi_box, record.boxes),
        *(period.iso() for period in record.periods),
    ]
    return tag(
        "srw_dc:dc",
        each("dc:identifier", [record.id, *(link.url for link in record.links if link.url != record.id)]),
        each("dc:title", record.all("title")),
        each("dc:creator", record.all("origin")),
        each("dc:subject", record.all("keywords")),
        each("dc:description", record.all("abstract")),
        each("dc:publisher", record.all("publish")),
        tag("dc:date", published.iso()) if published else None,
        each("dc:type", types(record)),
        each("dc:format", record.all("formname")),
        each("dc:language", record.all("language")),
        each("dc:coverage", coverage),
        each("dc:rights", [*record.all("accconst"), *record.all("useconst")]),
        attrs=_NAMESPACES,
    )
