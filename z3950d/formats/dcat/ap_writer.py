"""Writing DCAT-AP 3, as a tree of resources that can be had in JSON-LD or RDF/XML."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from z3950d.formats import offers, web_values
from z3950d.formats.dcat import facts
from z3950d.formats.json_values import JsonObject
from z3950d.formats.web_values import WebLink
from z3950d.markup.write import Xml, namespaces, tag
from z3950d.model.record import Document, Record
from z3950d.model.settings import PublisherSettings

PREFIXES = {
    "dcat": "http://www.w3.org/ns/dcat#",
    "dct": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "gsp": "http://www.opengis.net/ont/geosparql#",
    "hydra": "http://www.w3.org/ns/hydra/core#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}
_LANGUAGES = "http://publications.europa.eu/resource/authority/language/"
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
#: By the length of the date.
_DATE_TYPES = {4: "xsd:gYear", 7: "xsd:gYearMonth", 10: "xsd:date"}


class RdfText(NamedTuple):
    """A literal, with its language or its type if it has one."""

    text: str
    language: str = ""
    type: str = ""


class RdfResource(NamedTuple):
    """A resource of one class, which is a blank node if it has no address. With no class it is a bare reference."""

    type: str = ""
    properties: Mapping[str, Sequence["RdfText | RdfResource"]] = {}
    address: str = ""


def plain(*texts: str) -> list[RdfText]:
    """Return a literal for each text that is not empty."""
    return [RdfText(text) for text in texts if text]


def agent(name: str) -> RdfResource:
    """Return a person or a body."""
    return RdfResource("foaf:Agent", {"foaf:name": plain(name)})


def _date(text: str) -> list[RdfText]:
    return [RdfText(text, type=_DATE_TYPES[len(text)])] if text else []


def _in_languages(record: Record, texts: Iterable[str]) -> list[RdfText]:
    forms = (
        RdfText(form, language) for text in texts for language, form in record.in_languages(text).items()
    )
    return list(dict.fromkeys(form for form in forms if form.text))


def _labelled(type: str, text: str) -> list[RdfResource]:
    return [RdfResource(type, {"rdfs:label": plain(text)})] if text else []


def _licence(record: Record) -> list[RdfResource]:
    return [RdfResource("dct:LicenseDocument", address=uri) for uri in [facts.licence(record)] if uri]


def _distribution(record: Record, offer: WebLink) -> RdfResource:
    uri, link, service, is_download, media_type = offer
    place = [RdfResource(address=uri)]
    properties: dict[str, Sequence[RdfText | RdfResource]] = {
        "dct:title": plain(link.label),
        "dct:description": plain(link.description),
        "dcat:accessURL": place,
        "dcat:downloadURL": place if is_download and not service else [],
        "dct:format": _labelled("dct:MediaTypeOrExtent", service or offers.format_of(link)),
        "dcat:mediaType": [RdfResource("dct:MediaType", address=_MEDIA_TYPES + media_type)]
        if media_type
        else [],
        "dct:license": _licence(record),
    }
    return RdfResource("dcat:Distribution", properties)


def _places(record: Record) -> list[RdfResource]:
    shapes = [RdfText(web_values.box_as_wkt(box), type="gsp:wktLiteral") for box in record.boxes]
    boxes = [RdfResource("dct:Location", {"dcat:bbox": [shape]}) for shape in shapes]
    return boxes + [
        RdfResource("dct:Location", {"skos:prefLabel": plain(name)}) for name in record.all("placekey")
    ]


def write_dataset(document: Document, page: str, fallback: PublisherSettings) -> RdfResource:
    """Write a dataset. `page` is the URL of its page here."""
    record = document.record
    (name, email), (offered, pages) = facts.contact_point(record, fallback), facts.links_of(record)
    contact: dict[str, Sequence[RdfText | RdfResource]] = {
        "vcard:fn": plain(name),
        "vcard:hasEmail": [RdfResource(address=f"mailto:{email}")],
    }
    places = set(record.all("placekey"))
    properties: dict[str, Sequence[RdfText | RdfResource]] = {
        "dct:identifier": plain(record.id),
        "dct:title": _in_languages(record, [record.title]),
        "dct:description": _in_languages(
            record, record.untranslated("abstract") or [facts.description(record)]
        ),
        "dcat:keyword": _in_languages(
            record, (each for each in record.untranslated("subject") if each not in places)
        ),
        "dct:issued": _date(facts.issued(record)),
        "dct:modified": _date(facts.modified(document)),
        "dct:language": [
            RdfResource("dct:LinguisticSystem", address=_LANGUAGES + each.terminology.upper())
            for each in facts.languages(record)
        ],
        "dct:publisher": [agent(facts.publisher(record, fallback))],
        "dct:creator": list(map(agent, record.untranslated("origin"))),
        "dcat:contactPoint": [RdfResource("vcard:Kind", contact)],
        "dct:spatial": _places(record),
        "dct:temporal": [
            RdfResource("dct:PeriodOfTime", {"dcat:startDate": _date(start), "dcat:endDate": _date(end)})
            for start, end in facts.periods(record)
        ],
        "dcat:landingPage": [RdfResource("foaf:Document", address=page)],
        "foaf:page": [RdfResource("foaf:Document", address=each.uri) for each in pages],
        "dct:accessRights": _labelled("dct:RightsStatement", record.prose("accconst")),
        "dct:rights": _labelled("dct:RightsStatement", record.prose("useconst")),
        "dct:license": _licence(record),
        "dct:provenance": _labelled("dct:ProvenanceStatement", record.prose("lineage")),
        "dcat:version": plain(record.first("edition")),
        "dcat:distribution": [_distribution(record, each) for each in offered],
    }
    return RdfResource("dcat:Dataset", properties, f"{page}#dataset")


def _json(value: RdfText | RdfResource) -> JsonObject | str:
    if isinstance(value, RdfText):
        mark = (
            {"@language": value.language} if value.language else {"@type": value.type} if value.type else None
        )
        return {"@value": value.text} | mark if mark else value.text
    members: JsonObject = {key: each for key, each in (("@id", value.address), ("@type", value.type)) if each}
    for name, values in value.properties.items():
        if values:
            members[name] = _json(values[0]) if len(values) == 1 else list(map(_json, values))
    return members


def as_json_ld(resources: Sequence[RdfResource]) -> JsonObject:
    """Return JSON-LD whose context is within it, so that no reader need fetch one."""
    return {"@context": PREFIXES, "@graph": list(map(_json, resources))}


def _property(name: str, value: RdfText | RdfResource) -> Xml:
    if isinstance(value, RdfResource):
        return tag(name, _element(value)) if value.type else tag(name, attrs={"rdf:resource": value.address})
    prefix, _, local = value.type.partition(":")
    marks = {"xml:lang": value.language or None, "rdf:datatype": PREFIXES[prefix] + local if local else None}
    return tag(name, value.text, attrs=marks)


def _element(resource: RdfResource) -> Xml:
    content = [_property(name, each) for name, values in resource.properties.items() for each in values]
    return tag(resource.type, content, attrs={"rdf:about": resource.address or None})


def as_rdf_xml(resources: Sequence[RdfResource]) -> Xml:
    """Return RDF/XML's root element."""
    return tag("rdf:RDF", list(map(_element, resources)), attrs=namespaces(**PREFIXES))
