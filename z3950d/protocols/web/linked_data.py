"""A record as a schema.org Dataset, for search engines."""

from typing import Any

from z3950d.formats.language_codes import two_letters
from z3950d.formats.names import people_among_originators
from z3950d.model.box import Box, degrees
from z3950d.model.record import Record
from z3950d.protocols.web.text import safe_url

_DATES = {"dateCreated": "created", "datePublished": "issued", "dateModified": "revised"}


def _date(record: Record, field: str) -> str | None:
    period = record.date(field)
    return period.iso() if period else None


def _place(box: Box) -> dict[str, Any]:
    corners = " ".join(map(degrees, (box.south, box.west, box.north, box.east)))
    return {"@type": "Place", "geo": {"@type": "GeoShape", "box": corners}}


def dataset(record: Record, url: str, catalogue: dict[str, str]) -> dict[str, Any]:
    """Describe the record at this URL in JSON-LD, without the properties for which it has no value."""
    span = record.span
    people = people_among_originators(record)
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
        "creator": [
            {"@type": "Person" if name in people else "Organization", "name": name}
            for name in record.all("origin")
        ],
        "publisher": [{"@type": "Organization", "name": name} for name in record.all("publish")],
        **{name: _date(record, field) for name, field in _DATES.items()},
        "license": record.all("licence"),
        "inLanguage": list(filter(None, map(two_letters, record.all("language")))),
        "temporalCoverage": span.iso() if span else None,
        "spatialCoverage": [_place(box) for box in record.boxes],
        "conditionsOfAccess": " ".join([*record.all("accconst"), *record.all("useconst")]),
        "encodingFormat": record.all("formname"),
        "sameAs": list(filter(None, map(safe_url, record.all("onlink")))),
        "includedInDataCatalog": {"@type": "DataCatalog", **catalogue},
    }
    return {name: value for name, value in described.items() if value}
