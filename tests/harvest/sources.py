"""Servers on loopback that behave as other people's do, faults and all."""

import json
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

from lxml import etree

from tests.support import dublin_core, web_server
from z3950d.harvest import running
from z3950d.harvest.harvester import own_and_configured_hosts
from z3950d.harvest.report import HarvestReport, HarvestRequest

SCHEMAS = {"http://www.isotc211.org/2005/gmd": "iso", "http://www.opengis.net/cat/csw/2.0.2": "dc"}


def harvest(instance, url, report=None, **options):
    report, settings = report or HarvestReport(), instance.site.settings
    request = HarvestRequest(url, options.pop("database", "Default"), **options)
    running.harvest(instance.repository, settings, request, own_and_configured_hosts(url, settings), report)
    return report


def numbered(count):
    """Titles by their identifiers."""
    return {f"r{number:03}": f"Sheet {number}" for number in range(count)}


def iso(id, title):
    return (
        '<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">'
        f"<fileIdentifier><gco:CharacterString>{id}</gco:CharacterString></fileIdentifier><identificationInfo>"
        f"<MD_DataIdentification><citation><CI_Citation><title><gco:CharacterString>{title}</gco:CharacterString>"
        "</title></CI_Citation></citation></MD_DataIdentification></identificationInfo></MD_Metadata>"
    )


@dataclass
class Server:
    """`before` is called with the number of each request, and may return a reply to give in place of the right one."""

    titles: dict
    before: object = lambda number: None
    asked: list = field(default_factory=list)

    def running(self):
        def answer(path, body):
            parts = urlsplit(path)
            self.asked.append(dict(parse_qsl(parts.query)))
            reply = self.before(len(self.asked)) or self.answer(parts.path, self.asked[-1], body)
            return reply if isinstance(reply, tuple) else (200, {}, reply.encode())

        return web_server(answer)


@dataclass
class Csw(Server):
    """As GeoNetwork: one record with no ISO form spoils its page, and those that it may not show are left out."""

    schemas: list = ("iso", "dc")
    locator: str = "outputSchema"
    without_iso: list = ()
    hidden: list = ()
    most: int = 1000

    def exception(self, text):
        return f'<ExceptionReport><Exception locator="{self.locator}">{text}</Exception></ExceptionReport>'

    def answer(self, path, parameters, body):
        if not body:
            return "<Capabilities/>"
        request = etree.fromstring(body)
        schema, start = SCHEMAS.get(request.get("outputSchema")), int(request.get("startPosition")) - 1
        self.asked[-1]["start"] = start
        if schema not in self.schemas or request.get("maxRecords") == "0":
            return self.exception("bad parameter")
        count = (
            min(int(request.get("maxRecords", 10)), self.most)
            if request.get("resultType") == "results"
            else 0
        )
        page = [
            each for each in list(self.titles.items())[start : start + count] if each[0] not in self.hidden
        ]
        if schema == "iso" and any(id in self.without_iso for id, _ in page):
            return self.exception("no stylesheet")
        records = "".join(iso(*each) if schema == "iso" else dublin_core(*each).decode() for each in page)
        following = start + count + 1 if start + count < len(self.titles) else 0
        counts = f'numberOfRecordsMatched="{len(self.titles)}" nextRecord="{following}"'
        return f"<GetRecordsResponse><SearchResults {counts}>{records}</SearchResults></GetRecordsResponse>"


@dataclass
class Sru(Server):
    """It gives ten records at most."""

    def answer(self, path, parameters, body):
        start = int(parameters["startRecord"]) - 1
        stop = start + min(int(parameters["maximumRecords"]), 10)
        page = [dublin_core(*each).decode() for each in list(self.titles.items())[start:stop]]
        records = "".join(f"<record><recordData>{each}</recordData></record>" for each in page)
        following = f"<nextRecordPosition>{stop + 1}</nextRecordPosition>" if stop < len(self.titles) else ""
        count = f"<numberOfRecords>{len(self.titles)}</numberOfRecords>"
        return (
            f"<searchRetrieveResponse>{count}<records>{records}</records>{following}</searchRetrieveResponse>"
        )


@dataclass
class Oai(Server):
    """Its tokens are offsets. A title of None is a deleted record, and `changed` are those dated today."""

    changed: list = ()
    without_iso: list = ()
    formats: list = ("oai_dc", "iso19139")
    refuses_lone_token: bool = False
    shelf_mark: str = ""

    def header(self, id):
        status = ' status="deleted"' if self.titles[id] is None else ""
        day = "2026-12-21" if id in self.changed else "2020-01-01"
        return f"<header{status}><identifier>oai:test:{id}</identifier><datestamp>{day}</datestamp></header>"

    def record(self, id, prefix):
        title = self.titles[id]
        plain = (
            '<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:d="http://purl.org/dc/elements/1.1/">'
            f"<d:identifier>{self.shelf_mark or id}</d:identifier><d:title>{title}</d:title></dc>"
        )
        metadata = f"<metadata>{plain if prefix == 'oai_dc' else iso(id, title)}</metadata>" if title else ""
        return f"<record>{self.header(id)}{metadata}</record>"

    def content(self, verb, parameters):
        if verb == "Identify":
            return "<deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DD</granularity>"
        if verb == "ListMetadataFormats":
            return "".join(
                f"<metadataFormat><metadataPrefix>{each}</metadataPrefix></metadataFormat>"
                for each in self.formats
            )
        if self.refuses_lone_token and "metadataPrefix" not in parameters:
            raise LookupError("badArgument")
        asked = (
            dict(parse_qsl(parameters["resumptionToken"])) if "resumptionToken" in parameters else parameters
        )
        prefix, start = asked["metadataPrefix"], int(asked.get("start", 0))
        ids = [id for id in self.titles if prefix == "oai_dc" or id not in self.without_iso]
        if verb == "GetRecord":
            if (id := asked["identifier"].removeprefix("oai:test:")) not in ids:
                raise LookupError("cannotDisseminateFormat")
            return self.record(id, prefix)
        if not (ids := [id for id in ids if "from" not in asked or id in self.changed]):
            raise LookupError("noRecordsMatch")
        token = (
            urlencode(asked | {"start": start + 30}).replace("&", "&amp;") if start + 30 < len(ids) else ""
        )
        page = [
            self.record(id, prefix) if verb == "ListRecords" else self.header(id)
            for id in ids[start : start + 30]
        ]
        return f'{"".join(page)}<resumptionToken completeListSize="{len(ids)}">{token}</resumptionToken>'

    def answer(self, path, parameters, body):
        try:
            if not (verb := parameters.get("verb")):
                raise LookupError("badVerb")
            content = f"<{verb}>{self.content(verb, parameters)}</{verb}>"
        except LookupError as error:
            content = f'<error code="{error}"/>'
        return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2026-12-21T03:00:00Z</responseDate>{content}</OAI-PMH>'


@dataclass
class RecordsApi(Server):
    """It takes only the core parameters, and gives ten records at most. `boxes` are by identifier."""

    paging: str = "offset"
    gives_count: bool = True
    boxes: dict = field(default_factory=dict)

    def feature(self, id):
        properties = {"title": self.titles[id], "type": "dataset"}
        box = {"bbox": self.boxes[id]} if id in self.boxes else {}
        return {"type": "Feature", "id": id, "time": None, "geometry": None, "properties": properties} | box

    def finds(self, id, parameters):
        west, _, east, _ = map(float, parameters.get("bbox", "-180,0,180,0").split(","))
        own = self.boxes.get(id, (west, 0, east, 0))
        has_words = any(each in self.titles[id].lower() for each in parameters.get("q", "").split(","))
        return has_words and id in parameters.get("ids", id).split(",") and own[0] <= east and own[2] >= west

    def answer(self, path, parameters, body):
        if path == "/":
            return json.dumps(
                {"links": [{"rel": "conformance", "href": "c"}, {"rel": "data", "href": "collections"}]}
            )
        if path == "/collections":
            return json.dumps(
                {"collections": [{"id": "lakes", "itemType": "feature"}, {"id": "a", "itemType": "record"}]}
            )
        if id := unquote(path.partition("/items/")[2]):
            return json.dumps(self.feature(id)) if id in self.titles else (404, {}, b"<html>Not found")
        if parameters.keys() - {"q", "bbox", "ids", "limit", "datetime", self.paging}:
            return 400, {}, b'{"description": "unknown parameter"}'
        ids = [id for id in self.titles if self.finds(id, parameters)]
        start = int(parameters.get(self.paging, 0))
        stop = start + min(int(parameters.get("limit", 10)), 10)
        links = (
            [{"rel": "next", "href": "?" + urlencode(parameters | {self.paging: stop})}]
            if stop < len(ids)
            else []
        )
        count = {"numberMatched": len(ids)} if self.gives_count else {}
        return json.dumps({"features": list(map(self.feature, ids[start:stop])), "links": links} | count)


@dataclass
class Site(Server):
    """`titles` are its files, by their paths. Each folder has a page of links."""

    def answer(self, path, parameters, body):
        path += f"?{urlencode(parameters)}" if parameters else ""
        if path in self.titles:
            return self.titles[path] if isinstance(self.titles[path], tuple) else (200, {}, self.titles[path])
        below = [name.removeprefix(path) for name in self.titles if name.startswith(path)]
        if not path.endswith("/"):
            return 404, {}, b""
        return "<html>" + "".join(f'<a href="{"".join(name.partition("/")[:2])}">x</a>' for name in below)


def feed_page(ids, following, total, syntax):
    dcat, hydra, terms = (
        "http://www.w3.org/ns/dcat#",
        "http://www.w3.org/ns/hydra/core#",
        "http://purl.org/dc/terms/",
    )
    if syntax == "ttl":
        link = f'; hydra:nextPage "{following}"' if following else ""
        datasets = "".join(
            f'<urn:{id}> a <{dcat}Dataset>; <{terms}title> "{id}"; <{terms}identifier> "{id}".\n'
            for id in ids
        )
        return f"@prefix hydra: <{hydra}> .\n{datasets}<urn:page> hydra:totalItems {total} {link}.\n"
    if syntax == "jsonld":
        datasets = [
            {"@id": f"urn:{id}", "@type": [f"{dcat}Dataset"], f"{terms}title": id, f"{terms}identifier": id}
            for id in ids
        ]
        link = {f"{hydra}next": [{"@id": following}]} if following else {}
        return json.dumps(
            [*datasets, {"@id": "urn:page", f"{hydra}totalItems": [{"@value": total}]} | link], indent=2
        )
    link = f'<h:next rdf:resource="{following.replace("&", "&amp;")}"/>' if following else ""
    datasets = "".join(
        f'<d:Dataset rdf:about="urn:{id}"><t:title>{id}</t:title><t:identifier>{id}</t:identifier></d:Dataset>'
        for id in ids
    )
    return (
        f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:d="{dcat}" xmlns:h="{hydra}" xmlns:t="{terms}">'
        f'{datasets}<h:PagedCollection><h:totalItems rdf:datatype="http://www.w3.org/2001/XMLSchema#integer">{total}</h:totalItems>{link}</h:PagedCollection></rdf:RDF>'
    )


@dataclass
class Feed(Site):
    """A DCAT feed of the `titles`, three to a page, whose links are relative."""

    syntax: str = "ttl"
    gives_count: bool = True

    def answer(self, path, parameters, body):
        start, all_ids = 3 * int(parameters.get("page", 0)), list(self.titles)
        following = f"feed?page={start // 3 + 1}" if start + 3 < len(all_ids) else ""
        page = feed_page(all_ids[start : start + 3], following, len(all_ids), self.syntax)
        page = page.replace(f'"{following}"', f"<{following}>") if self.syntax == "ttl" else page
        return page if self.gives_count else page.replace("totalItems", "itemsPerPage")


@dataclass
class PagedFolder(Site):
    """A web folder of the `titles`, three to a page."""

    def answer(self, path, parameters, body):
        if id := path.removeprefix("/feed/").removesuffix(".xml"):
            return dublin_core(id).decode()
        start = int(parameters.get("from", 0))
        links = [f'<a href="{id}.xml">x</a>' for id in list(self.titles)[start : start + 3]]
        following = f'<a rel="next" href="?from={start + 3}">x</a>' if start + 3 < len(self.titles) else ""
        return "<html>" + "".join(links) + following
