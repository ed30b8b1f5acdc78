"""OGC API Records and STAC, which are both GeoJSON features or collections of them, and share most of their keys."""

from typing import Any
from urllib.parse import urljoin

from z3950d.formats import geometry, links
from z3950d.formats.codes import PROGRESS, ROLES, SCOPES, code_among
from z3950d.formats.declaration import Format, JsonReader
from z3950d.formats.draft import Draft
from z3950d.formats.json_values import (
    JsonObject,
    add_cited_dates,
    add_texts,
    members,
    objects,
    one_object,
    prose,
    text,
    texts,
)
from z3950d.formats.names import is_person
from z3950d.model.record import Contact, Link

#: A feature with a title is a record, and not mere data, if it has one of these too.
_SIGNS_OF_A_RECORD = (
    "themes",
    "contacts",
    "keywords",
    "externalIds",
    "formats",
    "providers",
    "recordUpdated",
)
#: ISO's role for each of STAC's.
_ROLES = {"producer": "originator", "creator": "originator", "licensor": "owner", "host": "distributor"}
#: These links lead about the catalogue, and not to anything of the data's own.
_NAVIGATION = (
    "root",
    "parent",
    "child",
    "item",
    "collection",
    "next",
    "prev",
    "first",
    "last",
    "profile",
    "queryables",
)
_PICTURES = ("thumbnail", "preview", "icon", "overview")
_FUNCTIONS = {
    "enclosure": "download",
    "data": "download",
    "download": "download",
    "archives": "download",
    "search": "search",
}
_INFORMATION = ("about", "describedby", "canonical", "related", "via", "cite-as", "help", "alternate")
#: These say only that the licence is none of SPDX's.
_NO_LICENCE = ("other", "various", "proprietary")


def _is_stac(value: Any) -> bool:
    if not isinstance(value, dict) or "stac_version" not in value:
        return False
    return value.get("type") == "Feature" or "extent" in value or value.get("type") == "Collection"


def _is_record(value: Any) -> bool:
    if not isinstance(value, dict):
        return False
    if value.get("type") != "Feature":  # It may be a collection.
        return "id" in value and "links" in value and ("extent" in value or "itemType" in value)
    if any("record" in each or "wcmp" in each for each in texts(value.get("conformsTo"))):
        return True
    properties = one_object(value.get("properties"))
    is_described = "time" in value or ("links" in value and {"type", "description"} <= properties.keys())
    return (
        "id" in value
        and "title" in properties
        and (is_described or not properties.keys().isdisjoint(_SIGNS_OF_A_RECORD))
    )


def _named(value: Any, *keys: str) -> list[str]:
    """Return the texts of a list whose members are texts, or objects that have their text under one of these keys."""
    return texts([text(*map(each.get, keys)) if isinstance(each, dict) else each for each in members(value)])


def _contact(party: JsonObject, role: str, is_provider: bool) -> Contact:
    name, organisation = text(party.get("name")), text(party.get("organization"))
    if name == organisation or (not organisation and (is_provider or is_person(name) is False)):
        name, organisation = "", name
    address = one_object(party.get("addresses"))
    phones = {
        text(each.get("roles")) in ("fax", "facsimile"): text(each.get("value"))
        for each in reversed(objects(party.get("phones")))
    }
    return Contact(
        role,
        organisation,
        name,
        address=", ".join(texts(address.get("deliveryPoint") or address.get("delivery_point"))),
        city=text(address.get("city")),
        state=text(address.get("administrativeArea"), address.get("administrative_area")),
        postcode=text(address.get("postalCode"), address.get("postal_code")),
        country=text(address.get("country")),
        phone=phones.get(False, ""),
        fax=phones.get(True, ""),
        email=text(_named(party.get("emails"), "value")),
        url=text(party.get("url"), _named(party.get("links"), "href")),
        position=text(party.get("position")),
    )


def _parties(draft: Draft, about: JsonObject) -> None:
    for key in ("contacts", "providers"):
        for party in objects(about.get(key)):
            stated = [
                _ROLES.get(each) or code_among(ROLES, each) for each in _named(party.get("roles"), "name")
            ]
            for role in dict.fromkeys(filter(None, stated)) or ["pointOfContact"]:
                draft.add_party(_contact(party, role, key == "providers"))
    for name in _named(about.get("publisher"), "name"):
        draft.add("publish", name)


def _subjects(draft: Draft, about: JsonObject) -> None:
    for word in texts(about.get("keywords")):
        draft.add_keyword("keywords", word)
    for theme in objects(about.get("themes")):
        scheme = text(theme.get("scheme"))
        draft.add("themekt", scheme)
        for word in _named(theme.get("concepts"), "title", "id"):
            draft.add_keyword("keywords", word, scheme)
    for source in (about, one_object(about.get("summaries"))):
        for key in ("constellation", "platform", "instruments", "mission"):
            add_texts(draft, "keywords", source.get(key))
        for distance in texts(source.get("gsd")):
            draft.add("spatdet", f"{distance} m")
        for code in texts(source.get("proj:epsg")):
            draft.add("crs", f"EPSG:{code}")
        add_texts(draft, "crs", source.get("proj:code"))
        draft.add("progress", code_among(PROGRESS, text(source.get("status"), source.get("osc:status"))))


def _intervals(value: Any) -> list[list[Any]]:
    """Return a list of lists, where one bare list is given too."""
    if not isinstance(value, list) or not value:
        return []
    return [each for each in value if isinstance(each, list)] or [value]


def _extent(draft: Draft, document: JsonObject, about: JsonObject) -> None:
    extent, time = one_object(about.get("extent")), one_object(document.get("time"))
    spatial, temporal = extent.get("spatial") or extent.get("bbox"), extent.get("temporal")
    for numbers in _intervals(
        spatial.get("bbox") if isinstance(spatial, dict) else spatial or document.get("bbox")
    ):
        geometry.add_bbox(draft, numbers)
    # A box across 180° is drawn as its two halves, which say no more.
    if not spatial and not any(box.west > box.east for box in draft.boxes):
        geometry.add_geojson(draft, document.get("geometry"))
    spans = _intervals(
        temporal.get("interval") if isinstance(temporal, dict) else temporal or time.get("interval")
    )
    for span in [*spans, [about.get("start_datetime"), about.get("end_datetime")]]:
        draft.add_span("timeperd", text(span[:1]), text(span[1:]))
    if not draft.has("timeperd"):
        instant = text(time.get("date"), time.get("timestamp"), about.get("datetime"))
        draft.add_period("timeperd", draft.period(None, instant))


def _link(draft: Draft, entry: JsonObject, relations: list[str], base: str) -> None:
    try:
        url = urljoin(base, text(entry.get("href"))) if text(entry.get("href")) else ""
    except ValueError:
        url = text(entry.get("href"))
    kind, relation = text(entry.get("type")), text(relations).rpartition("/")[2]
    # A relative address means nothing once the record has left its folder.
    if ":" not in url.partition("/")[0] or relation in _NAVIGATION:
        return
    if relation == "license":
        draft.add("licence", url)
    elif relation in _PICTURES:
        draft.add("browsen", url)
    else:
        protocol = text(entry.get("protocol")) or links.service_named(relation) or links.service_named(kind)
        function = _FUNCTIONS.get(relation) or ("information" if relation in _INFORMATION else "")
        label = text(entry.get("wms:layers"), entry.get("name"), entry.get("title"))
        link = Link(
            url, label, protocol, kind if "/" in kind else "", function, text(entry.get("description"))
        )
        draft.add_link("networka" if function == "download" or protocol else "onlink", link)


def _links(draft: Draft, document: JsonObject) -> None:
    entries = objects(document.get("links"))
    base = text([each.get("href") for each in entries if each.get("rel") == "self"])
    for entry in entries:
        _link(draft, entry, texts(entry.get("rel")), base)
    for key, asset in one_object(document.get("assets")).items():
        if isinstance(asset, dict):
            roles = texts(asset.get("roles")) or [key if key in _PICTURES else "data"]
            _link(draft, {"title": key} | asset, roles, base)
    for template in objects(document.get("linkTemplates")):
        url = text(template.get("uriTemplate"))
        if service := links.service_of(Link(url)):
            draft.add_link("networka", Link(url.partition("?")[0], text(template.get("title")), service))


def _read(document: JsonObject, draft: Draft) -> None:
    is_feature = document.get("type") == "Feature"
    about = document | one_object(document.get("properties"))
    draft.id = text(document.get("id"))
    # Neither standard demands a title, and their clients show the identifier in its place.
    draft.add("title", text(about.get("title"), draft.id))
    draft.add("abstract", prose(about.get("description")))
    kind = text(one_object(document.get("properties")).get("type"))
    draft.add("level", code_among(SCOPES, kind.rpartition("/")[2]) or ("dataset" if is_feature else "series"))
    draft.add("restype", kind)
    draft.has_own_type = bool(kind)
    for field, value in {
        "parent": document.get("collection"),
        "edition": about.get("version"),
        "resid": [*_named(about.get("externalIds"), "value"), *texts(about.get("sci:doi"))],
        "othercit": about.get("sci:citation"),
        "formname": _named(about.get("formats"), "name", "mediaType"),
        "metalang": _named(about.get("language"), "code"),
        "language": _named(
            about.get("resourceLanguages") or about.get("languages") or about.get("language"), "code"
        ),
        "useconst": [each for each in texts(about.get("license")) if each.lower() not in _NO_LICENCE],
        "accconst": about.get("rights"),
    }.items():
        add_texts(draft, field, value)
    # In both standards `created` and `updated` are the dates of the record, and not of the data.
    draft.add_period(
        "metd", draft.period(None, text(*map(about.get, ("recordUpdated", "updated", "created"))))
    )
    add_cited_dates(draft, "publication", about.get("published"))
    _parties(draft, about)
    _subjects(draft, about)
    _extent(draft, document, about)
    _links(draft, document)


FORMATS = [
    Format(
        name,
        label,
        code,
        JsonReader(recognises, _read),
        extensions=(".json", ".geojson"),
        media_type="application/json",
    )
    for name, label, code, recognises in (
        ("stac", "STAC", "STAC", _is_stac),
        ("ogcapi-records", "OGC API Records", "RECORDS", _is_record),
    )
]
