"""A record's own page, and the record as a file."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.finding import neighbours
from z3950d.formats import links, offers, outline
from z3950d.formats.declaration import Format
from z3950d.formats.geoblacklight.references import layer_of
from z3950d.formats.language_codes import language_of
from z3950d.formats.registry import FILE_FORMATS, FORMATS
from z3950d.formats.schemas import ORIGINAL, SCHEMAS, find_schema, own_file, xml_file
from z3950d.markup.parse import parse, text_of
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document, Link, Record
from z3950d.model.user import User
from z3950d.protocols.common.errors import http_status
from z3950d.protocols.web.hit import localised, reader_languages
from z3950d.protocols.web.linked_data import dataset
from z3950d.protocols.web.pages import advice, problem
from z3950d.protocols.web.render import page
from z3950d.wire.http import Request, Response

#: The fields in a record page's table of details.
_DETAILS = (
    "alttitle", "purpose", "sername", "edition", "publish", "pubplace", "level", "geoform", "progress",
    "update", "language", "crs", "spatdet", "formname", "offmedia", "fees",
    "ordering", "othercit", "supplinf",
)  # fmt: skip
#: The longer side of a preview, in pixels.
_PREVIEW_SIZE = 640
_MOST_ATTRIBUTES = 500


class _Preview(NamedTuple):
    label: str
    url: str


def _map_request(link: Link, record: Record) -> str:
    """Return the address of a picture of a WMS layer, over the record's first box, or "" if it names no layer."""
    layer = layer_of([link])
    box = record.boxes[0] if record.boxes else None
    if not layer or not box or box.west >= box.east or box.south >= box.north:
        return ""
    base, _, query = link.url.partition("#")[0].partition("?")
    scale = _PREVIEW_SIZE / max(box.width, box.north - box.south)
    asked = {
        "service": "WMS",
        "version": "1.1.1",
        "request": "GetMap",
        "layers": layer,
        "styles": "",
        "srs": "EPSG:4326",
        "bbox": ",".join(map(str, box)),
        "width": max(round(box.width * scale), 1),
        "height": max(round((box.north - box.south) * scale), 1),
        "format": "image/png",
    }
    kept = [(name, value) for name, value in parse_qsl(query) if name.lower() not in (*asked, "crs")]
    return f"{base}?{urlencode([*kept, *asked.items()])}"


def _previews(record: Record, hosts: Sequence[str]) -> list[_Preview]:
    """Return the pictures of the data that are on hosts which the operator allows."""
    found = [_Preview("the sample image", url) for url in record.all("browsen")]
    for link in record.links if hosts else ():
        if links.service_of(link) == "OGC:WMS":
            found.append(_Preview(f"the map layer {layer_of([link])}", _map_request(link, record)))
    allowed = {host.lower() for host in hosts}
    addresses = (
        (each, re.match(r"https?://([\w.-]+)(:\d+)?(?:[/?]|$)", each.url, re.ASCII))
        for each in dict.fromkeys(found)
    )
    return [
        each for each, own in addresses if own and {own[1].lower(), urlsplit(own[0]).netloc.lower()} & allowed
    ]


def _offers(record: Record) -> dict[str, Any]:
    """Sort a record's links into downloads, services and pages."""
    kinds = [(kind, link) for link in record.links for kind in offers.kinds_of(link)]
    services = [
        (kind, Link(offers.endpoint_of(link), layer_of([link._replace(protocol="OGC:WMS")]) or link.label))
        for kind, link in kinds
        if kind not in (offers.DOWNLOAD, offers.PAGE)
    ]
    return {
        "files": [(offers.format_of(link), link) for kind, link in kinds if kind == offers.DOWNLOAD],
        "services": list(dict.fromkeys(services)),
        "web_pages": [link for kind, link in kinds if kind == offers.PAGE],
    }


def _citation(record: Record, title: str, address: str) -> str:
    date = record.date("pubdate")
    doi = next(
        filter(None, map(links.doi_in, [*record.all("resid"), *(link.url for link in record.links)])), ""
    )
    authors = "; ".join(record.untranslated("origin"))
    year = f"({date.dates[0].year if date else 'no date'})"
    parts = [f"{authors} {year}", title] if authors else [f"{title} {year}"]
    parts += [record.first("edition"), "; ".join(record.untranslated("publish"))]
    return ". ".join(
        [*(part.rstrip(".") for part in parts if part), f"https://doi.org/{doi}" if doi else address]
    )


def _attributes(document: Document) -> list[tuple[str, str]]:
    """Return each attribute's name and definition. Only FGDC's and ArcGIS's own files have them."""
    if document.format not in ("fgdc", "arcgis") or b"<attrlabl" not in document.xml:
        return []
    listed = parse(document.xml).findall("eainfo/detailed/attr")[:_MOST_ATTRIBUTES]
    return [(text_of(each.find("attrlabl")), text_of(each.find("attrdef"))) for each in listed]


def _neighbours(
    catalogue: Catalogue, record: Record, request: Request
) -> list[tuple[str, int, list[Document]]]:
    """Return the headings under which other records are offered, each with their number and the first few."""
    if not catalogue.vocabulary():  # A gateway would have to ask every node several times.
        return []
    found = list(neighbours.related(catalogue, record, request.budget))
    listed = {each.ref for _, _, documents in found for each in documents}
    alike = [each for each in neighbours.similar(catalogue, record, request.budget) if each.ref not in listed]
    return [*found, ("Similar records", len(alike), alike)] if alike else found


def _details(record: Record) -> list[tuple[str, Sequence[str]]]:
    """Return the label and the values of each row in a record page's table of details.

    NGDF's reference system is searched as supplemental information too, but is shown once.
    """
    shown = [name for name in _DETAILS if name != "supplinf" or record.all(name) != record.all("crs")]
    values = {name: record.all(name) for name in shown}
    values["language"] = [_language_name(each) for each in record.all("language")]
    return [(FIELDS[name].label, values[name]) for name in shown if values[name]]


def _language_name(stated: str) -> str:
    """Return the name of a language for a bare code, and any other statement as it is."""
    language = language_of(stated) if len(stated) <= 3 else None
    return language.name if language else stated


def _downloads(own: Format) -> list[tuple[str, str, str]]:
    """Return the label, the query and the ending of the file's name for each form in which a record can be had."""
    downloads = [(schema.label, f"recordSchema={name}", f".{name}.xml") for name, schema in SCHEMAS.items()]
    as_loaded = downloads.pop()
    for name, format in FILE_FORMATS.items():
        if format.file_writer and name == format.file_writer.names[0]:
            downloads.append((format.label, f"file={name}", format.extensions[0]))
    return [
        *downloads,
        as_loaded if own.is_xml else (ORIGINAL.label, f"file={ORIGINAL.name}", own.extensions[0]),
    ]


def record(site: Site, request: Request, user: User | None) -> Response:
    """Show one record: as a page to a browser, and as XML to any other client or when a schema is named."""
    catalogue = site.catalogue(request.path[:1], user)
    database = catalogue.databases[0]
    id = "/".join(request.path[2:])
    document = site.record_unchecked(database, id, request.get("node"), request.get("words"))
    if isinstance(document, MissingRecord):
        if document.cause:
            return problem(site, request, http_status(document.cause), advice(document.cause))
        return problem(site, request, 404, f"There is no record “{id}” in {site.title(database)}.")
    format = FORMATS[document.format]
    name = request.get("recordSchema") or request.get("schema")
    is_own_type_accepted = (
        not name and not format.is_xml and format.media_type in request.headers.get("accept", "")
    )
    if file := request.get("file") or (ORIGINAL.name if is_own_type_accepted else ""):
        if file != ORIGINAL.name and file not in FILE_FORMATS:
            kinds = ", ".join([ORIGINAL.name, *FILE_FORMATS])
            return problem(site, request, 400, f"There is no kind of file “{file}”. There are: {kinds}.")
        data, written_in = own_file(document, file)
        return Response(data, written_in.media_type, operation="record")
    if name or not request.wants_page:
        schema = find_schema(name or ORIGINAL.name)
        if not schema:
            message = f"There is no schema “{name}”. There are: {', '.join(SCHEMAS)}."
            return problem(site, request, 400, message)
        return Response(xml_file(document, schema), "application/xml", operation="record")
    own, languages = document.record, reader_languages(request)
    title = localised(own, own.title, languages)
    at_node = {"node": document.ref.database} if document.ref.database != database else {}
    if at_node and request.get("words"):
        at_node["words"] = request.get("words")
    if request.get("view") == "whole":
        return page(
            site,
            request,
            "whole",
            database=database,
            document=document,
            at_node=at_node,
            title=title,
            text=outline.as_text(document, "F"),
        )
    previews = _previews(own, site.settings.server.preview_hosts)
    asked_for = (each.url for number, each in enumerate(previews, 1) if request.get("preview") == str(number))
    listed_in = {"name": site.title(database), "url": request.url(database)}
    return page(
        site,
        request,
        "record",
        database=database,
        document=document,
        at_node=at_node,
        record=own,
        picture=next(asked_for, ""),
        title=title,
        localised=lambda text: localised(own, text, languages),
        previews=previews,
        citation=_citation(own, title, request.url(database, "records", id)),
        attributes=_attributes(document),
        neighbours=_neighbours(catalogue, own, request),
        **_offers(own),
        format=format.label,
        details=_details(document.record),
        downloads=_downloads(format),
        linked_data=dataset(document.record, request.url(database, "records", id), listed_in),
    )
