"""Reading Aardvark and GeoBlacklight 1, which differ in little but the names of their keys."""

import re
from contextlib import suppress
from typing import Any

from z3950d.formats import geometry
from z3950d.formats.codes import TOPICS, code_among
from z3950d.formats.draft import Draft
from z3950d.formats.geoblacklight import references
from z3950d.formats.json_values import JsonObject, add_cited_dates, add_texts, one_object, prose, text, texts
from z3950d.formats.links import is_address
from z3950d.markup.json_text import parse_json
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_fields
from z3950d.model.period import parse_period
from z3950d.model.record import Contact, Link

#: Aardvark's key for each of version 1's, by the name without its ending, which publishers vary.
_RENAMED = {
    "dc_title": "dct_title",
    "dc_description": "dct_description",
    "dc_language": "dct_language",
    "dc_creator": "dct_creator",
    "dc_publisher": "dct_publisher",
    "dc_subject": "dct_subject",
    "dc_identifier": "dct_identifier",
    "dc_format": "dct_format",
    "dc_rights": "dct_accessRights",
    "dc_source": "dct_source",
    "dc_relation": "dct_relation",
    "dc_type": "gbl_resourceClass",
    "dct_provenance": "schema_provider",
    "layer_slug": "id",
    "layer_id": "gbl_wxsIdentifier",
    "layer_geom_type": "gbl_resourceType",
    "layer_modified": "gbl_mdModified",
    "solr_geom": "dcat_bbox",
    "solr_year": "gbl_indexYear",
}
_SOLR_ENDING = re.compile(r"_(?:s|sm|ss|i|im|dt|b|drsim)$")
_TEXTS = known_fields(
    {
        "dct_title": "title",
        "dct_alternative": "alttitle",
        "dct_language": "language",
        "dct_publisher": "publish",
        "schema_provider": "holder",
        "dct_identifier": "resid",
        "dct_format": "formname",
        "dct_accessRights": "accconst",
        "dct_rights": "useconst",
        "dct_isPartOf": "sername",
        "pcdm_memberOf": "parent",
        "dct_source": "crossref",
        "dct_relation": "crossref",
        "dct_isVersionOf": "crossref",
        "dct_replaces": "crossref",
        "dct_isReplacedBy": "crossref",
        "gbl_displayNote": "supplinf",
        "gbl_resourceType": "geoform",
        "gbl_resourceClass": "restype",
    }
)
#: ISO's topics, by the names of Aardvark's themes and by those that version 1 has as subjects.
THEMES = {
    "Agriculture": "farming",
    "Biology": "biota",
    "Boundaries": "boundaries",
    "Climate": "climatologyMeteorologyAtmosphere",
    "Economy": "economy",
    "Elevation": "elevation",
    "Environment": "environment",
    "Geology": "geoscientificInformation",
    "Health": "health",
    "Imagery": "imageryBaseMapsEarthCover",
    "Inland Waters": "inlandWaters",
    "Location": "location",
    "Military": "intelligenceMilitary",
    "Oceans": "oceans",
    "Property": "planningCadastre",
    "Society": "society",
    "Structure": "structure",
    "Transportation": "transportation",
    "Utilities": "utilitiesCommunication",
}
_LEVELS = {"collections": "series", "collection": "series", "web services": "service", "service": "service"}
_REPRESENTATIONS = {
    "point": "vector",
    "line": "vector",
    "polygon": "vector",
    "raster": "grid",
    "table": "textTable",
}
_RANGE = re.compile(r"\[(\S+) TO (\S+)\]")


def is_aardvark(value: Any) -> bool:
    """Say whether a JSON value is an Aardvark record."""
    return isinstance(value, dict) and ("gbl_mdVersion_s" in value or "dct_title_s" in value)


def is_version_1(value: Any) -> bool:
    """Say whether a JSON value is a record in GeoBlacklight's first schema."""
    return isinstance(value, dict) and not value.keys().isdisjoint(
        ("geoblacklight_version", "layer_slug_s", "dc_title_s")
    )


def _by_plain_names(document: JsonObject) -> JsonObject:
    record: JsonObject = {}
    for key, value in document.items():
        name = _SOLR_ENDING.sub("", key)
        if value and (name not in _RENAMED or _RENAMED[name] not in record):
            record[_RENAMED.get(name, name)] = value
    return record


def _times(draft: Draft, record: JsonObject) -> None:
    """Read the time that is covered. The years for the index count only if nothing else gives one."""
    for written in texts(record.get("dct_temporal")):
        try:
            draft.add_period("timeperd", parse_period(written))
        except ValueError:
            if re.search(r"\w\w", written):
                draft.add("tempkey", written)
    if not draft.has("timeperd"):
        for written in texts(record.get("gbl_dateRange")):
            ends = _RANGE.fullmatch(written)
            draft.add_period(
                "timeperd",
                draft.period(None, "/".join(ends.groups()).replace("*", "..") if ends else written),
            )
    if not draft.has("timeperd"):
        for year in (each.removesuffix(".0") for each in texts(record.get("gbl_indexYear"))):
            with suppress(ValueError):
                if year not in ("0", "9999"):  # These stand for no year.
                    draft.add_period("timeperd", parse_period(year.zfill(4)))
    add_cited_dates(
        draft, "publication", [each.removesuffix(".0") for each in texts(record.get("dct_issued"))]
    )
    draft.add_period("metd", draft.period(None, text(record.get("gbl_mdModified"))))


def _places(draft: Draft, record: JsonObject) -> None:
    for written in dict.fromkeys([*texts(record.get("dcat_bbox")), *texts(record.get("locn_geometry"))]):
        if not geometry.add_written(draft, written):
            draft.note("unusable coordinates", None, f"{written!r} is neither ENVELOPE nor well-known text")
    corners = text(record.get("georss_box")).split()
    if len(corners) == 4 and not draft.boxes:
        south, west, north, east = corners
        draft.add_edges(None, [west, south, east, north])
    add_texts(draft, "placekey", record.get("dct_spatial"))


def _links(draft: Draft, record: JsonObject) -> None:
    listed = record.get("dct_references")
    if isinstance(listed, str):
        try:
            listed = parse_json(listed.encode(errors="replace"), [])
        except BadInput as error:
            draft.note("unreadable links", None, f"dct_references_s: {error.cause}")
    own = one_object(listed)
    for link in references.read(own, text(record.get("gbl_wxsIdentifier")), text(record.get("dct_format"))):
        draft.add_link("onlink" if link.function == "information" else "networka", link)
    add_texts(draft, "browsen", own.get(references.THUMBNAIL) or record.get("thumbnail_path"))
    for id in filter(is_address, texts(record.get("dct_identifier"))):
        draft.add_link("onlink", Link(id))


def read(document: JsonObject, draft: Draft) -> None:
    """Fill a draft from a record in either schema."""
    record = _by_plain_names(document)
    draft.id = text(record.get("id"), record.get("dct_identifier"), record.get("uuid"))
    draft.add("abstract", prose(record.get("dct_description")))
    for key, field in _TEXTS.items():
        add_texts(draft, field, record.get(key))
    for name in texts(record.get("dct_creator")):
        draft.add_originator(name)
    for name in texts(record.get("dct_rightsHolder")):
        draft.add_party(Contact("owner", name))
    for name in texts(record.get("schema_provider")):
        draft.add_contact(Contact("distributor", name))
    for key in ("dct_subject", "dcat_keyword", "dcat_theme"):
        for word in texts(record.get(key)):
            draft.add_keyword("keywords", word)
            draft.add(
                "topic",
                code_among(TOPICS, word) or (THEMES.get(word.title(), "") if key == "dcat_theme" else ""),
            )
    for licence in texts(record.get("dct_license")):
        draft.add("licence" if is_address(licence) else "useconst", licence)
    for kind in texts(record.get("gbl_resourceType")):
        draft.add("direct", _REPRESENTATIONS.get(kind.split()[0].lower(), ""))
    draft.add("level", _LEVELS.get(text(record.get("gbl_resourceClass")).lower(), "dataset"))
    _times(draft, record)
    _places(draft, record)
    _links(draft, record)
