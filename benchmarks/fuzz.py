"""Coverage-guided fuzzing with atheris (`pip install atheris`). Any exception but our own refusals is a finding.

python -m benchmarks.fuzz TARGET [-max_total_time=60 and libFuzzer's other flags]

The targets are ber, cql, pqf, ogc, cql2, filter, box, urls, readers, files, soap, multipart, wrs, replies and pages.
"""

import io
import logging
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch
from urllib.parse import quote

import atheris

with atheris.instrument_imports(include=["z3950d", "cql"]):
    from tests.formats.samples import FILES
    from tests.protocols.csw.requests import get_records, operation
    from tests.protocols.wrs import client as wrs
    from tests.support import (
        EXAMPLES,
        Instance,
        MemoryOrigin,
        dublin_core,
        fgdc,
        init_request,
        joined,
        search_request,
        term,
    )
    from z3950d.catalogue import packing
    from z3950d.clients import http
    from z3950d.clients.http_exchange import Reply
    from z3950d.clients.oai import OaiClient
    from z3950d.clients.target import RemoteSearch
    from z3950d.clients.targets import target_at
    from z3950d.formats.reading import read
    from z3950d.formats.registry import FILE_FORMATS
    from z3950d.formats.schemas import SCHEMAS, own_file
    from z3950d.harvest.downloads import Download
    from z3950d.harvest.hydra import next_page
    from z3950d.harvest.page_links import PageLinks
    from z3950d.harvest.pagers import Pager
    from z3950d.ingest.sources import Source
    from z3950d.ingest.splitting import records_in
    from z3950d.languages.cql import read_cql
    from z3950d.languages.ogc.text import read_text
    from z3950d.markup.parse import parse
    from z3950d.model.errors import Error
    from z3950d.model.process import allow_deep_queries
    from z3950d.model.query import EVERYTHING
    from z3950d.model.record import Ref
    from z3950d.storage.opening import open_repository
    from z3950d.wire import codec
    from z3950d.wire.multipart import read_parts

_POLYGON = """<gml:Polygon srsName="EPSG:27700">
<gml:exterior><gml:posList>1 1 9 1 5 7 1 1</gml:posList></gml:exterior></gml:Polygon>"""
_GEOCAT = """<queryRequest><criteria><expression>
<attribute>{}</attribute><operator>{}</operator><value>{}</value></expression></criteria></queryRequest>"""
_REGNET = """<SearchRetrieve><query><queryTypeId>KVP01</queryTypeId>
<queryTerm><STX>a</STX><TRU>both</TRU></queryTerm></query><startRecord>0</startRecord></SearchRetrieve>"""
#: One for each route that reads its parameters in a way of its own.
_URLS = [
    "/Default?query=flood&sortKeys=title,,0&facetLimit=3:dc.subject&maximumRecords=1",
    "/Default?scanClause=dc.title%3Dfl&responsePosition=1",
    "/Default/csw?service=CSW&version=2.0.2&request=GetRecords&typeNames=a:Record&maxRecords=1&sortBy=dc:title:D"
    "&resultType=results&namespace=xmlns(a=http://www.opengis.net/cat/csw/2.0.2)",
    "/Default/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&from=2001-01-01T00:00:00Z",
    "/api/collections/Default/items?bbox=-9,49,2,61&datetime=1990-01-01/..&facets=keywords:2:value_asc&limit=1",
    "/Default/wrs?service=WRS&version=2.0.0&request=GetRecordById&id=urn:t:s",
]


class Failing(logging.Handler):
    """The protocols answer whatever happens, and log the traceback."""

    def emit(self, record: logging.LogRecord) -> None:
        if record.exc_info and record.exc_info[1]:
            raise record.exc_info[1]


def targets(instance: Instance) -> dict[str, tuple]:
    """Each one's function and seeds."""
    catalogue = instance.catalogue()
    (example,) = catalogue.get(["birmingham-air-quality"])
    init = codec.encode("PDU", ("initRequest", init_request()))
    search = search_request(
        joined("and", term("flo", "1=4", "5=1"), term("60 -9 50 2", "1=2060", "2=7")), smallSetUpperBound=9
    )
    present = {"resultSetId": b"1", "resultSetStartPoint": 1, "numberOfRecordsRequested": 1}

    def converted(data: bytes) -> None:
        """Split a file, and write each of its records in every form."""
        for found in records_in(Source("x", "x", len(data), data=data)):
            if isinstance(found, Source):
                record, _, _, clean = read(found.read(), found.name, strict=True)
                packed = packing.compress(found.read()), packing.pack_record(record)
                document = packing.StoredDocument(Ref("Default", record.id), record.format, clean, *packed)
                for schema in SCHEMAS.values():
                    parse(schema.document(document))
                for name in FILE_FORMATS:
                    own_file(document, name)

    registry = wrs.Client(instance)
    link = wrs.link("urn:t:1", "operatesOn", "urn:t:s", "urn:x-z3950d:record:birmingham-air-quality")
    objects = wrs.insert(wrs.thing("rim:Service", "urn:t:s", "S", wrs.slot("serviceType", "WMS")), link)
    join = wrs.query(
        "Service Association=a",
        wrs.same("$a/@sourceObject", "Service/@id"),
        wrs.like("Service/Name/LocalizedString[@xml:lang='en']/@value", "S%"),
        wanted="Service",
        sort=wrs.sort_by("Service/@id"),
    )

    def to_the_registry(data: bytes) -> None:
        for root in ("csw:GetRecords", "csw:Transaction"):
            registry.send(wrs.request(root, data.decode(errors="replace")), user="ann")

    def filtered(data: bytes) -> None:
        language = "cql2-json" if data.startswith(b"{") else "cql2-text"
        instance.http("/api/collections/Default/items", {"filter": data, "filter-lang": language})

    def as_a_reply(data: bytes) -> None:
        """Have a client read another server's answer. The first line is the kind of server, and none is contacted."""
        kind, _, body = data.partition(b"\n")
        url = "http://127.0.0.1/api/collections/Default"
        with patch.object(http, "fetch", return_value=Reply(200, url, {}, body)):
            if kind in (b"sru", b"csw", b"ogcapi"):
                target_at(f"{kind.decode()}+{url}").ask(RemoteSearch(EVERYTHING), 0, 1, http.deadline_in(5))
            else:
                OaiClient(url, http.DIRECT, http.deadline_in(5)).page("ListRecords", {})

    def as_a_page(data: bytes) -> None:
        """Look for the links in a page of a feed or of a web folder."""
        page = Download("http://127.0.0.1/", Reply(200, "http://127.0.0.1/", {}, b""), io.BytesIO(data), data)
        next_page(page)
        PageLinks(page, Pager(page.url, page.url, page.url, 1).consider)

    def as_a_url(data: bytes) -> None:
        path, _, parameters = data.decode("latin-1").partition("?")
        if path.startswith("/"):
            instance.http(f"{quote(path, '/%')}?{quote(parameters, '=&%+')}")

    oai_id = f"oai:localhost:Default/{example.ref.id}"
    answers = {
        b"sru": instance.http("/Default", {"query": "castles", "recordSchema": "dc"}),
        b"csw": instance.http(_URLS[2]),
        b"ogcapi": instance.http("/api/collections/Default/items", {"limit": 1}),
        b"oai": instance.http(
            "/Default/oai", {"verb": "GetRecord", "metadataPrefix": "oai_dc", "identifier": oai_id}
        ),
    }
    return {
        "replies": (as_a_reply, [kind + b"\n" + each.body for kind, each in answers.items()]),
        "pages": (
            as_a_page,
            [
                '<r xmlns:h="http://www.w3.org/ns/hydra/core#"><h:nextPage>?a&amp;b</h:nextPage><h:totalItems>9<',
                '<a> hydra:next <b>; hydra:totalItems 9 . {"hydra:next": [{"@id": "http:\\/\\/c"}]}',
                '<html><meta charset="latin1"><a href="a.xml"><a rel="next" href="?p=2">',
                '<html><a href="?page=2" title="Next page"><b>2</b></a><a href="page3.html">Older &raquo;</a>',
                '<base href="/a/"><p class="pager">Page 1 of 3<form><button name="page" hx-get="?p=2">Next</button>',
            ],
        ),
        "urls": (as_a_url, _URLS),
        "pqf": (
            lambda data: instance.http("/Default", {"x-pquery": data, "version": "1.2", "maximumRecords": 0}),
            [
                '@attrset bib1 @or @prox 0 2 1 2 k 2 a {b c} @attr gils 1=2060 @attr 2=7 @term string "1 2 0 4"'
            ],
        ),
        "multipart": (
            lambda data: read_parts(data.partition(b"\n")[0].decode("latin-1"), data.partition(b"\n")[2]),
            [
                b"\n".join(
                    [
                        media_type.encode(),
                        body.replace(b"text/plain", b"a/b\r\nContent-Transfer-Encoding: base64"),
                    ]
                )
                for media_type, body in (
                    wrs.multipart("<a/>", [("b", "text/plain", b"YQ==")], form) for form in (False, True)
                )
            ],
        ),
        "wrs": (
            to_the_registry,
            [
                objects,
                join,
                wrs.stored_query("listServices", serviceType="WMS"),
                wrs.set_property("urn:t:s", "Name/LocalizedString/@value", "T"),
                wrs.delete("urn:t:s"),
            ],
        ),
        "cql2": (
            filtered,
            [
                "title like 'a%' and not (S_INTERSECTS(geometry, BBOX(1, 2, 3, 4)) or updated > DATE('2001-01-01'))",
                '{"op": "not", "args": [{"op": "in", "args": [{"property": "title"}, ["a", "b"]]}]}',
            ],
        ),
        "box": (
            lambda data: instance.http("/Default", {"q": data}, accept="text/html"),
            ['flod "air quality" near York 1990-2000 -river title:map* OR since 2001'],
        ),
        "ber": (
            lambda data: MemoryOrigin(instance.site).send(data),
            [
                init
                + codec.encode("PDU", ("searchRequest", search))
                + codec.encode("PDU", ("presentRequest", present))
            ],
        ),
        "cql": (
            lambda data: catalogue.search(read_cql(data.decode(errors="replace")).query),
            [
                '> d="x" (a* prox/distance<2 "b c") or geo.bounds within/partial "1 2 0 4"',
                "a not dc.date > 1990 sortBy title/descending",
            ],
        ),
        "ogc": (
            lambda data: catalogue.search(read_text(data.decode(errors="replace"), {})),
            [
                "title not like 'a%b_' and (Modified during 2005-01-01T00:00:00Z/P1Y or Subject in ('a', 2))",
                "DWITHIN(BoundingBox, POLYGON((0 0, 1 1, 0 3, 0 0)), 5, meters) or WITHIN(Envelope, ENVELOPE(1,2,4,3))",
            ],
        ),
        "filter": (
            lambda data: instance.http(
                "/Default/csw", body=get_records("<ogc:Not>" + data.decode(errors="replace") + "</ogc:Not>")
            ),
            [
                operation("Within", "BoundingBox", _POLYGON),
                operation("PropertyIsLike", "AnyText", "a%b!_", 'escapeChar="!"'),
            ],
        ),
        "readers": (
            converted,
            [
                fgdc(boxes=[(1, 2, 3, 4)], dates=[("1990", "Present")]),
                dublin_core("a"),
                *(each.document(example) for each in SCHEMAS.values()),
            ],
        ),
        "files": (converted, [path.read_bytes() for path in sorted(FILES.iterdir())]),
        "soap": (
            lambda data: [
                instance.http(path, body=data) for path in ("/Default/geocat", "/regnet", "/Default/csw")
            ],
            [
                _GEOCAT.format("/", "like", "%a%"),
                _GEOCAT.format("extent/geographicElement/polygon", "WITHIN", _POLYGON),
                _REGNET,
                get_records("title = 'a'"),
            ],
        ),
    }


def main() -> None:
    allow_deep_queries()
    logging.getLogger("z3950d").addHandler(Failing())
    with tempfile.TemporaryDirectory() as folder:
        instance = Instance(open_repository(f"{folder}/data", create=True), Path(folder))
        instance.load(EXAMPLES)
        function, seeds = targets(instance)[sys.argv[1]]
        (corpus := Path(folder, "corpus")).mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(seed if isinstance(seed, bytes) else seed.encode())

        def attempt(data: bytes) -> None:
            with suppress(Error):
                function(data)

        atheris.Setup([sys.argv[0], str(corpus), "-max_total_time=60", "-timeout=10", *sys.argv[2:]], attempt)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
