"""A record as a schema.org Dataset, for search engines."""

from typing import Any

from z3950d.model.box import Box, degrees
from z3950d.model.record import Record
from z3950d.protocols.web.text import safe_url


def _place(box: Box) -> dict[str, Any]:
    corners = " ".join(map(degrees, (box.south, box.west, box.north, box.east)))
    return {"@type": "Place", "geo": {"@type": "GeoShape", "box": corners}}


def dataset(record: Record, url: str, catalogue: dict[str, str]) -> dict[str, Any]:
    """Describe the record at this URL in JSON-LD, without the properties for which it has no value."""
    published = record.date("pubdate")
    span = record.span
    described = {
        "@context": "https://schema.org/",
        "@type": "Dataset",
        "@id": url,
        "url": url,
        "identifier": record.id,
        "name": record.title,
        "alternateName": [*record.all("title")[1:], *record.all("alttitle")],
        "description": record.first("abstract") or record.title,
        "keywords": record.all("keywords"),
        "creator": [{"@type": "Organization", "name": name} for name in record.all("origin")],
        "publisher": [{"@type": "Organization", "name": name} for name in record.all("publish")],
        "datePublished": published.start.iso() if published else None,
        "temporalCoverage": span.iso() if span else None,
        "spatialCoverage": [_place(box) for box in record.boxes],
        "conditionsOfAccess": " ".join([*record.all("accconst"), *record.all("useconst")]),
        "encodingFormat": record.all("formname"),
        "sameAs": list(filter(None, map(safe_url, record.all("onlink")))),
        "includedInDataCatalog": {"@type": "DataCatalog", **catalogue},
    }
    return {name: value for name, value in described.items() if value}
