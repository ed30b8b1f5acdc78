"""DCAT-US as one stream, and DCAT-AP in pages."""

from collections.abc import Iterator, Mapping, Sequence
from urllib.parse import urlencode

from z3950d.app import Site
from z3950d.formats.dcat import ap_writer, us_writer
from z3950d.formats.dcat.ap_writer import RdfResource, RdfText, plain
from z3950d.formats.json_values import JsonObject
from z3950d.ingest.provenance import PRESENT
from z3950d.markup.write import DECLARATION
from z3950d.model.user import User
from z3950d.protocols.common.parameters import BadParameter, whole_number
from z3950d.protocols.common.publishing import Holdings, description_of, publisher_of
from z3950d.wire.http import Request, Response, json_bytes

_PART_RECORDS = 100
_JSON_LD, _RDF_XML = "application/ld+json", "application/rdf+xml"
_FORMATS = {"jsonld": _JSON_LD, "json": _JSON_LD, "rdf": _RDF_XML, "xml": _RDF_XML}


def _check_names(request: Request, *known: str) -> None:
    for name, value in request.parameters:
        if name not in known:
            raise BadParameter(
                name[:100], f"left out, since the parameters here are {', '.join(known)}", value[:100]
            )


def data_json(site: Site, request: Request, user: User | None) -> Response:
    """Answer with every record in DCAT-US. The body is made as the client takes it."""
    holdings, version = Holdings(site, request.path[0]), request.get("version", "3.0")
    if version not in us_writer.CONFORMS_TO:
        raise BadParameter("version", " or ".join(us_writer.CONFORMS_TO), version)
    write = us_writer.write_version_3 if version == "3.0" else us_writer.write_version_1
    publisher, name = publisher_of(site), holdings.name
    catalogue: JsonObject = {"conformsTo": us_writer.CONFORMS_TO[version]}
    if version == "3.0":
        about = {
            "title": site.title(name),
            "description": description_of(site, name),
            "publisher": {"name": publisher.name},
        }
        catalogue |= {"@type": "Catalog", **about}

    def datasets() -> Iterator[bytes]:
        separator = b"\n"
        for documents in filter(None, holdings.in_parts(_PART_RECORDS)):
            written = (
                write(each, request.url(name, "records", each.ref.id), publisher) for each in documents
            )
            yield separator + b",\n".join(map(json_bytes, written))
            separator = b",\n"
        yield b"\n]}\n"

    start = json_bytes(catalogue).removesuffix(b"}") + b',"dataset":['
    return Response(start, "application/json", operation="data.json", more=datasets())


def _media_type(request: Request) -> str:
    format = request.get("f") or request.get("format")
    if format and format not in _FORMATS:
        raise BadParameter("f", "jsonld or rdf", format)
    wants_xml = any(
        request.prefers(each, _JSON_LD, "application/json", "text/html")
        for each in (_RDF_XML, "application/xml")
    )
    return _FORMATS.get(format) or (_RDF_XML if wants_xml else _JSON_LD)


def _paging(url: str, pages: Mapping[str, str], total: int, size: int) -> RdfResource:
    """Describe a page in Hydra's terms, in both the current form and the older one that CKAN reads."""
    properties: dict[str, Sequence[RdfText | RdfResource]] = {
        "hydra:totalItems": [RdfText(str(total), type="xsd:integer")],
        "hydra:itemsPerPage": [RdfText(str(size), type="xsd:integer")],
    }
    for relation, link in pages.items():
        properties |= {f"hydra:{relation}": [RdfResource(address=link)], f"hydra:{relation}Page": plain(link)}
    return RdfResource("hydra:PagedCollection", properties, url)


def dcat_ap(site: Site, request: Request, user: User | None) -> Response:
    """Answer with a page of the records in DCAT-AP. The next page starts after its last record, so none can slip."""
    holdings = Holdings(site, request.path[0])
    _check_names(request, "f", "format", "after", "page")
    media_type, after, name = _media_type(request), request.get("after"), holdings.name
    if "\0" in after:
        raise BadParameter("after", "the identifier of a record", after)
    size = min(_PART_RECORDS, site.settings.limits.page_records)
    skipped = size * (min(whole_number("page", request.get("page"), default=1, least=1), 10**12) - 1)
    listed, publisher = holdings.changes.listed(PRESENT, size + 1, after, skipped), publisher_of(site)
    datasets = [
        ap_writer.write_dataset(each, request.url(name, "records", each.ref.id), publisher)
        for each in holdings.documents(listed[:size])
    ]
    url = request.url(name, "dcat")
    properties: dict[str, Sequence[RdfText | RdfResource]] = {
        "dct:title": plain(site.title(name)),
        "dct:description": plain(description_of(site, name)),
        "dct:publisher": [ap_writer.agent(publisher.name)],
        "foaf:homepage": [RdfResource("foaf:Document", address=request.url(name))],
        "dcat:dataset": datasets,
    }
    first = f"{url}?f={'rdf' if media_type == _RDF_XML else 'jsonld'}"
    pages = {"first": first}
    if len(listed) > size:
        pages["next"] = f"{first}&{urlencode({'after': listed[size - 1].id})}"
    own_url = f"{url}?{urlencode(request.parameters)}" if request.parameters else first
    total = next((info.records or 0 for info in site.repository.databases() if info.name == name), 0)
    resources = [RdfResource("dcat:Catalog", properties, url), _paging(own_url, pages, total, size)]
    if media_type == _RDF_XML:
        body = (DECLARATION + ap_writer.as_rdf_xml(resources)).encode()
    else:
        body = json_bytes(ap_writer.as_json_ld(resources))
    headers = (
        {"Link": f'<{pages["next"]}>; rel="next"'} if "next" in pages and pages["next"].isascii() else {}
    )
    return Response(body, media_type, headers=headers, operation="dcat")
