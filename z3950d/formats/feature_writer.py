"""Writing a record as the GeoJSON feature of OGC API Records."""

import re
from typing import Any

from z3950d.formats import web_values
from z3950d.formats.json_values import JsonObject
from z3950d.formats.language_codes import language_of
from z3950d.formats.names import parties
from z3950d.model.box import hull
from z3950d.model.record import Contact, Record

RECORD_CORE = "http://www.opengis.net/spec/ogcapi-records-1/1.0/conf/record-core"
_PHONE = re.compile(r"\+[1-9][0-9]{3,14}")
_NOT_DIALLED = re.compile(r"\(0\)|[ ().-]")


def _given(members: JsonObject) -> JsonObject:
    return {name: value for name, value in members.items() if value}


def _phones(contact: Contact) -> list[JsonObject]:
    """Return the numbers that are in international form, which is all that the standard allows."""
    phones = []
    for role, written in (("work", contact.phone), ("fax", contact.fax)):
        if written.startswith("+") and _PHONE.fullmatch(number := _NOT_DIALLED.sub("", written)):
            phones.append({"value": number, "roles": [role]})
    return phones


def _contact(contact: Contact) -> JsonObject:
    written: JsonObject = {"roles": [contact.role or "pointOfContact"]}
    for name, value in (
        ("name", contact.person),
        ("organization", contact.organisation),
        ("position", contact.position),
    ):
        if value:
            written[name] = value
    if contact.address or contact.city or contact.state or contact.postcode or contact.country:
        address = {
            "deliveryPoint": [contact.address] if contact.address else [],
            "city": contact.city,
            "administrativeArea": contact.state,
            "postalCode": contact.postcode,
            "country": contact.country,
        }
        written["addresses"] = [_given(address)]
    if email := web_values.email_in(contact.email):
        written["emails"] = [{"value": email}]
    if phones := _phones(contact):
        written["phones"] = phones
    if contact.url and (uri := web_values.web_uri(contact.url)):
        written["links"] = [{"href": uri, "rel": "about", "type": "text/html"}]
    return written


def _languages(record: Record, field: str) -> list[JsonObject]:
    known = dict.fromkeys(filter(None, map(language_of, record.all(field))))
    return [{"code": each.two_letters or each.terminology, "name": each.name} for each in known]


def _place(record: Record) -> JsonObject:
    """Return one polygon round all the boxes wherever that can be, since QGIS reads no other geometry."""
    if not record.boxes:
        return {"geometry": None}
    box = record.boxes[0] if len(record.boxes) == 1 else hull(record.boxes)
    rings = [[web_values.ring_of(half)] for half in box.halves]
    if len(rings) == 1:
        return {"bbox": box, "geometry": {"type": "Polygon", "coordinates": rings[0]}}
    return {"bbox": box, "geometry": {"type": "MultiPolygon", "coordinates": rings}}


def _time(record: Record) -> JsonObject | None:
    first, last = web_values.whole_days(span) if (span := record.span) else ("..", "..")
    if span is None or (last == ".." and span.end and span.end.year <= 0) or first == last == "..":
        return None
    return {"date": first} if first == last else {"interval": [first, last]}


def _links(record: Record) -> list[JsonObject]:
    written = []
    for uri, link, service, is_download, media_type in web_values.web_links(record):
        if service:
            own = {
                "rel": "service",
                "type": media_type or "application/xml",
                "protocol": service,
                "name": link.label,
            }
        elif is_download:
            own = {"rel": "enclosure", "type": media_type or "application/octet-stream"}
        else:
            own = {"rel": "related", "type": media_type or "text/html"}
        written.append(_given({"href": uri, **own, "title": link.label or link.description}))
    for field, relation in (("licence", "license"), ("browsen", "preview")):
        for uri in filter(None, map(web_values.web_uri, record.all(field))):
            media_type = web_values.media_type_of(uri.rpartition(".")[2][:10])
            otherwise = "text/html" if field == "licence" else "image/*"
            written.append({"href": uri, "rel": relation, "type": media_type or otherwise})
    return written


def _day(record: Record, field: str) -> str:
    period = record.date(field)
    return web_values.whole_days(period)[0].strip(".") if period else ""


def write_feature(record: Record, own_links: list[JsonObject]) -> dict[str, Any]:
    """Write a record, with the catalogue's `own_links` before those of the record."""
    updated, published, links = _day(record, "metd"), record.date("pubdate"), _links(record)
    has_licence_link = any(link["rel"] == "license" for link in links)
    themes = [
        {"scheme": scheme, "concepts": [{"id": word} for word in words]}
        for scheme, words in record.thesauri.items()
        if words
    ]
    properties = {
        "type": record.first("restype") or "dataset",
        "title": record.title,
        "description": record.prose("abstract"),
        "updated": updated and f"{updated}T00:00:00Z",
        "published": published.start.iso() if published and published.start else "",
        "keywords": record.all("subject"),
        "themes": themes,
        "language": next(iter(_languages(record, "metalang")), None),
        "resourceLanguages": _languages(record, "language"),
        "externalIds": [{"value": id} for id in record.all("resid")],
        "formats": [{"name": name} for name in record.all("formname")],
        "contacts": [_contact(each) for each in parties(record) if each.name],
        "license": web_values.spdx_identifier(record) or ("other" if has_licence_link else ""),
        "rights": "\n\n".join(
            dict.fromkeys([*record.untranslated("accconst"), *record.untranslated("useconst")])
        ),
    }
    return {
        "id": record.id,
        "type": "Feature",
        "conformsTo": [RECORD_CORE],
        "time": _time(record),
        **_place(record),
        "properties": _given(properties),
        "links": own_links + links,
    }
