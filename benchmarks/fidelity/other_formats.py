"""Taking the values out of records in the formats that are read but have no XML schema of ours."""

import json
import re
from collections.abc import Callable
from typing import Any

import pymarc
import pyoxigraph
from lxml import etree

from benchmarks.fidelity.extract import iso19139, marcxml, text, texts
from benchmarks.fidelity.values import Values

_NUMBER = r"-?[\d.]+(?:e-?\d+)?"
_REFERENCES = {
    f"http://www.opengis.net/def/serviceType/ogc/{name.lower()}": f"OGC:{name}"
    for name in ("WMS", "WFS", "WCS")
}


def _xml(data: bytes) -> Any:
    return etree.fromstring(data, etree.XMLParser(no_network=True, remove_comments=True, remove_pis=True))


def _strings(*values: Any) -> list[str]:
    listed = [each for value in values for each in (value if isinstance(value, list) else [value])]
    return [each for each in listed if isinstance(each, str)]


def _without_tags(markup: str) -> list[str]:
    return [] if markup.startswith("<") else [markup]


def arcgis(data: bytes) -> Values:
    values, root = Values(), _xml(data)
    about = "dataIdInfo"
    values.texts(
        "title",
        [each.text for each in root.iterfind(f"{about}/idCitation/resTitle") if each.get("Sync") != "TRUE"],
    )
    for name, kind in (("createDate", "creation"), ("pubDate", "publication"), ("reviseDate", "revision")):
        for date in texts(root, f"{about}/idCitation/date/{name}"):
            values.date(kind, date)
    for span in root.iterfind(f"{about}/dataExt//TM_Period"):
        values.period(text(span, "tmBegin"), text(span, "tmEnd"))
    for box in root.iterfind(f"{about}/dataExt//GeoBndBox"):
        if box.get("esriExtentType") != "native" and text(box, "exTypeCode") != "0":
            values.box(*(text(box, edge) for edge in ("westBL", "southBL", "eastBL", "northBL")))
    for kind in ("themeKeys", "searchKeys", "placeKeys"):
        values.texts(
            "keyword",
            [
                line
                for each in root.iterfind(f"{about}/{kind}/keyword")
                for line in (each.text or "").splitlines()
            ],
        )
    for party in root.iterfind(f"{about}/idCitation/citRespParty"):
        if party.xpath("string(role/RoleCd/@value)") in ("006", "010", "011"):
            values.texts("party", [text(party, "rpOrgName") or text(party, "rpIndName")])
    for link in root.iterfind("distInfo//onLineSrc"):
        values.link(text(link, "linkage"), text(link, "protocol"))
    values.texts(
        "licence",
        [each for limit in texts(root, f"{about}/resConst/*/useLimit") for each in _without_tags(limit)],
    )
    for scale in texts(root, f"{about}/dataScale/equScale/rfDenom"):
        values.scale(scale)
    for language in root.xpath(f"{about}/dataLang/languageCode/@value"):
        values.language(language)
    return values


def iso19115_3(data: bytes) -> Values:
    root = _xml(data)
    values = iso19139(root)
    for party in root.iterfind("{*}identificationInfo/*/{*}citation/*/{*}citedResponsibleParty/*"):
        if party.xpath("string(*[local-name() = 'role']/*/@codeListValue)") in (
            "originator",
            "author",
            "publisher",
        ):
            values.texts("party", texts(party, "party/*/name/CharacterString"))
    for code in root.iterfind("{*}identificationInfo/*/{*}defaultLocale/*/{*}language/*"):
        values.language(code.get("codeListValue", ""))
    return values


def catalogued(data: bytes) -> Values:
    """A library's own MARCXML, less the punctuation that its rules add."""
    root = _xml(data)
    values = marcxml(root)
    values["protocol"].clear()  # Field 856 seldom names one.
    values["title"] = {
        each.rstrip(" /:;=.") for each in texts(root, "datafield[@tag='245']/subfield[@code='a']")
    }
    values["keyword"] = {each.rstrip(".") if each[-3:].islower() else each for each in values["keyword"]}
    values["party"] = {each.strip("[],.; ") for each in values["party"] if "not identified" not in each}
    return values


def marc(data: bytes) -> Values:
    return catalogued(pymarc.record_to_xml(pymarc.Record(data), namespace=True))


def geoblacklight(data: bytes) -> Values:
    values, record = Values(), json.loads(data)

    def under(*keys: str) -> list[str]:
        return _strings(*map(record.get, keys))

    values.texts("title", under("dct_title_s", "dc_title_s", "dct_alternative_sm"))
    values.texts("keyword", under("dct_subject_sm", "dc_subject_sm", "dcat_keyword_sm", "dct_spatial_sm"))
    values.texts("party", under("dct_creator_sm", "dc_creator_sm", "dct_publisher_sm", "dc_publisher_s"))
    values.texts("licence", under("dct_rights_sm", "dct_license_sm"))
    for date in under("dct_issued_s"):
        values.date("publication", date)
    values.texts("place", under("dct_temporal_sm"))
    for span in under("dct_temporal_sm"):
        values.interval(re.sub(r"^(\d{4})-(\d{4})$", r"\1/\2", span))
    for shape in under("dcat_bbox", "solr_geom", "locn_geometry"):
        if shape.startswith("ENVELOPE"):
            west, east, north, south = re.findall(_NUMBER, shape)
            values.box(west, south, east, north)
    for language in under("dct_language_sm", "dc_language_s"):
        values.language(language)
    for kind, targets in json.loads(record.get("dct_references_s") or "{}").items():
        for target in targets if isinstance(targets, list) else [targets]:
            if "thumbnail" not in kind:
                values.link(target["url"] if isinstance(target, dict) else target, _REFERENCES.get(kind))
    return values


def feature(data: bytes) -> Values:
    values, record = Values(), json.loads(data)
    about = record | record.get("properties", {})
    values.texts("title", _strings(about.get("title")))
    values.texts("keyword", _strings(about.get("keywords")))
    values.texts("licence", set(_strings(about.get("license"))) - {"other", "various", "proprietary"})
    for party in (*about.get("providers", ()), *about.get("contacts", ())):
        if {"producer", "publisher"}.intersection(_strings(party.get("roles"))):
            values.texts("party", [party.get("organization") or party.get("name")])
    extent = record.get("extent", {})
    for box in extent.get("spatial", {}).get("bbox") or extent.get("bbox") or [record.get("bbox") or ()]:
        if len(box) == 4:
            values.box(*box)
    time = extent.get("temporal") or {
        "interval": [(record.get("time") or {}).get("interval") or (None, None)]
    }
    spans = time["interval"] if isinstance(time, dict) else time
    for start, end in (*spans, (about.get("start_datetime"), about.get("end_datetime"))):
        values.period(start or "", end or "")
    for link in (*record.get("links", ()), *record.get("assets", {}).values()):
        if link.get("rel") in ("data", "enclosure", "about", "related", "via") or "data" in link.get(
            "roles", ()
        ):
            values.link(link["href"])
    return values


def dcat_us(data: bytes) -> Values:
    values, dataset = Values(), json.loads(data)
    values.texts("title", _strings(dataset.get("title")))
    values.texts("keyword", _strings(dataset.get("keyword"), dataset.get("theme")))
    values.texts("party", _strings(dataset.get("publisher", {}).get("name")))
    values.texts("licence", _strings(dataset.get("license"), dataset.get("rights")))
    values.date("publication", dataset.get("issued", ""))
    values.date("revision", dataset.get("modified", ""))
    values.interval(dataset.get("temporal") or "")
    if (
        re.fullmatch(rf"({_NUMBER}[, ]?){{4}}", place := dataset.get("spatial") or "")
        and place.count(",") == 3
    ):
        values.box(*place.split(","))
    for language in _strings(dataset.get("language")):
        values.language(language)
    for offer in (dataset, *dataset.get("distribution", ())):
        for url in _strings(*map(offer.get, ("landingPage", "accessURL", "downloadURL"))):
            values.link(url)
    return values


def _dcat(syntax: pyoxigraph.RdfFormat) -> Callable[[bytes], Values]:
    def extract(data: bytes) -> Values:
        values = Values()
        statements = list(pyoxigraph.parse(data, syntax, base_iri="urn:x:", lenient=True))

        def under(subjects: list[Any], *names: str) -> list[Any]:
            return [
                each.object
                for each in statements
                if each.subject in subjects and re.split("[#/]", each.predicate.value)[-1] in names
            ]

        def said(subjects: list[Any], *names: str) -> list[str]:
            return [
                each.value for each in under(subjects, *names) if not isinstance(each, pyoxigraph.BlankNode)
            ]

        datasets = [
            each.subject for each in statements if each.object.value == "http://www.w3.org/ns/dcat#Dataset"
        ]
        own = [each for each in datasets if said([each], "title")][:1]
        values.texts("title", said(own, "title")[:1])
        values.texts("keyword", said(own, "keyword"))
        values.texts(
            "party",
            [name for agent in under(own, "publisher", "creator") for name in said([agent], "name")[:1]],
        )
        offers = under(own, "distribution")
        values.texts("licence", said([*own, *offers], "license"))
        for name, kind in (("issued", "publication"), ("modified", "revision"), ("created", "creation")):
            for date in said(own, name):
                values.date(kind, date)
        for span in under(own, "temporal"):
            values.period(*(next(iter(said([span], name)), "") for name in ("startDate", "endDate")))
        for shape in said(under(own, "spatial"), "bbox"):
            numbers = list(map(float, re.findall(_NUMBER, shape.partition("(")[2])))
            if "POLYGON" in shape.upper() and "EPSG" not in shape and "(" in shape:
                values.box(min(numbers[::2]), min(numbers[1::2]), max(numbers[::2]), max(numbers[1::2]))
        for language in said(own, "language"):
            values.language(language.rpartition("/")[2])
        for url in (*said(own, "landingPage"), *said(offers, "accessURL", "downloadURL")):
            values.link(url)
        return values

    return extract


OTHER_EXTRACTORS: dict[str, Callable[[bytes], Values]] = {
    "arcgis": arcgis,
    "iso19115-3": iso19115_3,
    "marc": marc,
    "marcxml": catalogued,
    "aardvark": geoblacklight,
    "geoblacklight": geoblacklight,
    "stac": feature,
    "ogcapi-records": feature,
    "dcat-us": dcat_us,
    "dcat": _dcat(pyoxigraph.RdfFormat.RDF_XML),
    "dcat-turtle": _dcat(pyoxigraph.RdfFormat.TURTLE),
    "dcat-jsonld": _dcat(pyoxigraph.RdfFormat.JSON_LD),
}
