"""A record as a schema.org Dataset, for search engines."""

from typing import Any

from z3950d.model.box import degrees
from z3950d.model.record import Record
from z3950d.protocols.web.text import safe_url


def dataset(record: Record, url: str, catalogue: dict[str, str]) -> dict[str, Any]:
    published, span = record.date("pubdate"), record.span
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
        "datePublished": published and published.start.iso(),
        "temporalCoverage": span and span.iso(),
        "spatialCoverage": [
            {
                "@type": "Place",
                "geo": {
                    "@type": "GeoShape",
                    "box": " ".join(map(degrees, (box.south, box.west, box.north, box.east))),
                },
            }
            for box in record.boxes
        ],
        "conditionsOfAccess": " ".join([*record.all("accconst"), *record.all("useconst")]),
        "encodingFormat": record.all("formname"),
        "sameAs": list(filter(None, map(safe_url, record.all("onlink")))),
        "includedInDataCatalog": {"@type": "DataCatalog", **catalogue},
    }
    return {name: value for name, value in described.items() if value}
