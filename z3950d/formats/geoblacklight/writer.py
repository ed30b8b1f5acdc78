"""Writing any record as Aardvark."""

import hashlib
import json
import re

from z3950d.formats.codes import REPRESENTATIONS, code_among, readable
from z3950d.formats.geoblacklight import references
from z3950d.formats.geoblacklight.reader import THEMES
from z3950d.formats.json_values import JsonObject
from z3950d.formats.language_codes import marc_code
from z3950d.formats.links import is_address
from z3950d.model.box import Box, hull
from z3950d.model.period import Date
from z3950d.model.record import Polygon, Record

_CLASSES = ("Collections", "Datasets", "Imagery", "Maps", "Web services", "Websites", "Other")
_BY_LEVEL = {"series": "Collections", "service": "Web services"}
_BY_FORM = (
    ("Imagery", r"remote.?sensing|photograph|imagery"),
    ("Maps", r"^(?:map|atlas|globe)$|mapHardcopy|scanned"),
)
_TYPES = {"vector": "Vector data", "grid": "Raster data", "textTable": "Table data"}
_RESTRICTED = re.compile(
    r"(?<!not )(?<!no )\brestricted\b|\bnon-public\b|\blicen[cs]ed (?:for|to)\b|\baffiliates\b", re.IGNORECASE
)
#: The index of years is a facet, so a long period is not listed year by year.
_MOST_YEARS = 300


def _slug(id: str) -> str:
    """Return an identifier that can end a URL in GeoBlacklight, where a dot or a slash cannot."""
    plain = re.sub(r"[^\w:-]+", "-", id, flags=re.ASCII)
    return id if plain == id else f"{plain.strip('-')}-{hashlib.sha256(id.encode()).hexdigest()[:8]}"


def _classes(record: Record) -> list[str]:
    if own := [each for each in record.all("restype") if each in _CLASSES]:
        return own
    forms = record.all("geoform")
    by_form = (name for name, form in _BY_FORM if any(re.search(form, each, re.IGNORECASE) for each in forms))
    return [_BY_LEVEL.get(record.first("level")) or next(by_form, "Datasets")]


def _envelope(box: Box) -> str:
    return f"ENVELOPE({box.west!r},{box.east!r},{box.north!r},{box.south!r})"


def _rings(polygon: Polygon) -> str:
    rings = (", ".join(f"{x!r} {y!r}" for x, y in ring) for ring in polygon)
    return f"({', '.join(f'({ring})' for ring in rings)})"


def _place(record: Record) -> JsonObject:
    if not record.boxes:
        return {}
    box = hull(record.boxes)
    shape = _envelope(box)
    if len(record.polygons) == 1:
        shape = f"POLYGON{_rings(record.polygons[0])}"
    elif record.polygons:
        shape = f"MULTIPOLYGON({', '.join(map(_rings, record.polygons))})"
    longitude = (box.west + box.width / 2 + 180) % 360 - 180
    centre = f"{(box.south + box.north) / 2:.6f},{longitude:.6f}"
    return {"locn_geometry": shape, "dcat_bbox": _envelope(box), "dcat_centroid": centre}


def _time(record: Record, written: Date) -> JsonObject:
    """Return the keys for time. A period that has not ended is indexed up to the year in which it was written."""
    years: set[int] = set()
    ranges = []
    for period in record.periods:
        first = period.dates[0].year
        last = period.end.year if period.end else max(first, written.year)
        years |= set(range(first, last + 1)) if last - first < _MOST_YEARS else {first, last}
        if first > 0:
            ranges.append(f"[{first:04d} TO {last:04d}]")
    return {
        "dct_temporal_sm": [*(period.iso() for period in record.periods), *record.untranslated("tempkey")],
        "gbl_indexYear_im": sorted(years),
        "gbl_dateRange_drsim": list(dict.fromkeys(ranges)),
    }


def _rights(record: Record) -> JsonObject:
    on_access = record.untranslated("accconst")
    is_restricted = any(_RESTRICTED.search(each) for each in (*on_access, *record.all("secclass")))
    statements = [
        each
        for each in (*on_access, *record.untranslated("useconst"))
        if each.lower() not in ("public", "restricted")
    ]
    return {
        "dct_accessRights_s": "Restricted" if is_restricted else "Public",
        "dct_rights_sm": list(dict.fromkeys(map(readable, statements))),
        "dct_license_sm": record.all("licence"),
        "dct_rightsHolder_sm": [each.name for each in record.contacts if each.role == "owner" and each.name],
    }


def write(record: Record) -> bytes:
    """Write a record that has been `dated`."""
    written = record.dates["metd"][0].dates[-1]
    issued = record.date("issued")
    own = references.write(record.links)
    if thumbnail := next(filter(is_address, record.all("browsen")), ""):
        own[references.THUMBNAIL] = thumbnail
    provider = record.contact("distributor", "metadata")
    keys = {
        "id": _slug(record.id),
        "dct_title_s": record.title,
        "dct_alternative_sm": [*record.all("title")[1:], *record.all("alttitle")],
        "dct_description_sm": [*record.untranslated("abstract"), *record.untranslated("purpose")],
        "dct_language_sm": list(dict.fromkeys(filter(None, map(marc_code, record.all("language"))))),
        "dct_creator_sm": record.untranslated("origin"),
        "dct_publisher_sm": record.untranslated("publish"),
        "schema_provider_s": record.first("holder") or (provider.name if provider else ""),
        "gbl_resourceClass_sm": _classes(record),
        "gbl_resourceType_sm": [
            _TYPES[code]
            for each in record.all("direct")
            if (code := code_among(REPRESENTATIONS, each)) in _TYPES
        ],
        "dct_subject_sm": [*record.all("keywords"), *record.all("stratkey")],
        "dcat_theme_sm": [name for name, topic in THEMES.items() if topic in record.all("topic")],
        "dct_spatial_sm": record.all("placekey"),
        **_place(record),
        **_time(record, written),
        "dct_issued_s": issued.iso() if issued else "",
        "pcdm_memberOf_sm": list(map(_slug, record.all("parent"))),
        **_rights(record),
        "dct_format_s": record.first("formname") or ("File" if references.DOWNLOAD in own else ""),
        "gbl_wxsIdentifier_s": references.layer_of(record.links),
        "dct_references_s": json.dumps(own, ensure_ascii=False) if own else "",
        "dct_identifier_sm": list(dict.fromkeys([record.id, *record.all("resid")])),
        "gbl_mdModified_dt": f"{Date.of(written.first).iso()}T00:00:00Z",
        "gbl_mdVersion_s": "Aardvark",
    }
    filled = {key: value for key, value in keys.items() if value}
    return json.dumps(filled, ensure_ascii=False, indent=2).encode() + b"\n"
