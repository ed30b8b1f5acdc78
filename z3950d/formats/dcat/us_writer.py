"""Writing DCAT-US: version 3.0, and 1.1 for the portals that still read only that."""

from z3950d.formats import offers, web_values
from z3950d.formats.codes import FREQUENCIES
from z3950d.formats.dcat import facts
from z3950d.formats.json_values import JsonObject
from z3950d.formats.web_values import WebLink
from z3950d.model.box import degrees, hull
from z3950d.model.record import Document, Record
from z3950d.model.settings import PublisherSettings

#: What each version's catalogue says that it conforms to.
CONFORMS_TO: dict[str, JsonObject | str] = {
    "3.0": {
        "@type": "Standard",
        "title": "DCAT-US 3.0",
        "identifier": "https://resources.data.gov/dcat-us/3.0.0",
    },
    "1.1": "https://project-open-data.cio.gov/v1.1/schema",
}
_LONGEST_OLD_RIGHTS = 255


def _given(members: JsonObject) -> JsonObject:
    return {name: value for name, value in members.items() if value}


def _distribution(offer: WebLink) -> JsonObject:
    uri, link, service, is_download, media_type = offer
    is_file = is_download and not service
    return _given(
        {
            "title": link.label,
            "description": link.description,
            "downloadURL" if is_file else "accessURL": uri,
            # Version 1.1 demands a media type of every download.
            "mediaType": (media_type or "application/octet-stream") if is_file else "",
            "format": service or offers.format_of(link),
        }
    )


def _shared(document: Document, fallback: PublisherSettings) -> JsonObject:
    record = document.record
    name, email = facts.contact_point(record, fallback)
    return {
        "identifier": record.id,
        "title": record.title,
        "description": facts.description(record),
        "keyword": record.all("subject"),
        "issued": facts.issued(record),
        "modified": facts.modified(document),
        "language": [each.two_letters for each in facts.languages(record) if each.two_letters],
        "publisher": {"name": facts.publisher(record, fallback)},
        "contactPoint": {"fn": name, "hasEmail": f"mailto:{email}"},
    }


def _places(record: Record) -> list[JsonObject]:
    boxes = [{"@type": "Location", "bbox": web_values.box_as_wkt(box)} for box in record.boxes]
    return boxes + [{"@type": "Location", "prefLabel": name} for name in record.all("placekey")]


def write_version_3(document: Document, page: str, fallback: PublisherSettings) -> JsonObject:
    """Write a dataset. `page` is the URL of its page here."""
    record = document.record
    licence, (offered, pages) = facts.licence(record), facts.links_of(record)
    periods = [
        _given({"@type": "PeriodOfTime", "startDate": start, "endDate": end})
        for start, end in facts.periods(record)
    ]
    dataset = {
        "@type": "Dataset",
        **_shared(document, fallback),
        "creator": {"name": record.first("origin")} if record.first("origin") else None,
        "contributor": [{"name": name} for name in record.untranslated("origin")[1:]],
        "spatial": _places(record),
        "temporal": periods,
        "landingPage": {"@id": page, "@type": "Document", "title": record.title},
        "page": [
            {"@id": each.uri, "@type": "Document", "title": each.link.label or each.uri} for each in pages
        ],
        "accessRights": record.prose("accconst"),
        "rights": record.untranslated("useconst"),
        # The schema has it only for a distribution, and allows it here too.
        "license": licence,
        "purpose": record.prose("purpose"),
        "provenance": record.untranslated("lineage"),
        "version": record.first("edition"),
        "accrualPeriodicity": record.first("update") if record.first("update") in FREQUENCIES else "",
        "distribution": [
            _given({"@type": "Distribution", **_distribution(each), "license": licence}) for each in offered
        ],
    }
    return _given(dataset)


def write_version_1(document: Document, page: str, fallback: PublisherSettings) -> JsonObject:
    """Write a dataset for the schema that does not ask for a federal bureau's codes."""
    record = document.record
    (offered, pages), rights = facts.links_of(record), record.prose("useconst")
    span = web_values.whole_days(record.span) if record.span else ("..",)
    restricted = {"restricted", "confidential", "secret", "topsecret"}
    is_restricted = any(
        each.lower() in restricted for each in (*record.all("accconst"), *record.all("secclass"))
    )
    dataset = {
        "@type": "dcat:Dataset",
        **_shared(document, fallback),
        "accessLevel": "restricted public" if is_restricted else "public",
        "spatial": ",".join(map(degrees, hull(record.boxes))) if record.boxes else record.first("placekey"),
        "temporal": "" if ".." in span else "/".join(span),
        "landingPage": page,
        "references": list(dict.fromkeys(each.uri for each in pages)),
        "license": facts.licence(record),
        "rights": rights if len(rights) <= _LONGEST_OLD_RIGHTS else f"See {page}"[:_LONGEST_OLD_RIGHTS],
        "distribution": list(
            {each.uri: {"@type": "dcat:Distribution", **_distribution(each)} for each in offered}.values()
        ),
    }
    return _given(dataset)
