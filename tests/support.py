"""Records, catalogues and in-memory clients for the tests."""

import base64
import email
import json
import os
import shutil
import subprocess
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from urllib.parse import urlencode
from xml.sax.saxutils import escape

import pytest
from lxml import etree

from benchmarks import harness
from z3950d.app import Site
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.ingest.report import LoadOptions, LoadReport
from z3950d.languages.cql import read_cql
from z3950d.model.budget import UNLIMITED
from z3950d.model.settings import Settings
from z3950d.protocols.z3950.association import Association
from z3950d.server import routes
from z3950d.wire import ber, codec, oids

EXAMPLES = harness.ROOT / "examples"
STORES = ["whoosh", "tantivy", "postgres"]
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


def need(present, what):
    """A missing client or server skips a test, but fails it in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")
    return present


def program(name):
    return need(shutil.which(name), name)


def shared_archive(name):
    path = harness.SHARED / "data" / f"{name}.tar.xz"
    if not path.exists():
        pytest.skip(f"../shared/data/{path.name} is absent")
    return path


def _each(name, values):
    return "".join(
        f"<{name}>{escape(str(value))}</{name}>"
        for value in ([values] if isinstance(values, str) else values)
    )


def fgdc(title="A map", *, abstract="", origin=(), keywords=(), boxes=(), dates=(), pubdate=(), extra=""):
    """Boxes are west, south, east, north. A date is one string, or a pair for a range."""
    edges = ("westbc", "southbc", "eastbc", "northbc")
    bounding = "".join(
        f"<bounding>{''.join(_each(name, [edge]) for name, edge in zip(edges, box, strict=True))}</bounding>"
        for box in boxes
    )
    times = "".join(
        _each("caldate", date)
        if isinstance(date, str)
        else f"<rngdates>{_each('begdate', date[:1])}{_each('enddate', date[1:])}</rngdates>"
        for date in dates
    )
    return (
        f"<metadata><idinfo><citation><citeinfo>{_each('origin', origin)}{_each('pubdate', pubdate)}{_each('title', title)}</citeinfo></citation>\n"
        f"<descript>{_each('abstract', abstract)}</descript>\n<timeperd><timeinfo>{times}</timeinfo></timeperd>\n<spdom>{bounding}</spdom>\n"
        f"<keywords><theme>{_each('themekey', keywords)}</theme></keywords>{extra}</idinfo></metadata>"
    ).encode()


def dublin_core(id, title="A map", extra=""):
    return (
        '<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/"'
        ' xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">'
        f"{_each('dc:identifier', id)}{_each('dc:title', title)}{extra}</csw:Record>"
    ).encode()


def write_files(folder, files):
    for name, data in files.items():
        path = folder / (name if "." in name else f"{name}.xml")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    return folder


def make_read_only(folder):
    for path in (folder, *folder.rglob("*")):
        path.chmod(0o500 if path.is_dir() else 0o400)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Notes(LoadReport):
    def __init__(self):
        super().__init__()
        self.warnings, self.refusals, self.skips = [], [], []

    def warn(self, place, note):
        self.warnings.append((place, note))

    def skip(self, place, reason):
        super().skip(place, reason)
        self.skips.append((place, reason))

    def refuse(self, place, error):
        super().refuse(place, error)
        self.refusals.append((place, error))

    @property
    def counts(self):
        return self.added, self.replaced, self.unchanged, self.refused


class Instance:
    """A repository, with short ways to fill it and to ask it things through each protocol."""

    def __init__(self, repository, scratch, data=None):
        #: What a command is given as --data.
        self.data = data
        self.repository = repository
        self.scratch = scratch
        self.site = Site(repository, Settings())
        self._folders = count()

    def configure(self, **settings):
        self.site = Site(self.repository, replace(self.site.settings, **settings))
        return self

    def load(self, *paths, database="Default", **options):
        report = Notes()
        self.repository.load(database, paths, report, LoadOptions(**options))
        return report

    def add(self, files, database="Default"):
        folder = write_files(self.scratch / f"in-{next(self._folders)}", files)
        report = self.load(folder, database=database)
        shutil.rmtree(folder)
        return report

    def catalogue(self, *names):
        return self.site.open_unchecked(names or ["Default"])

    def ids(self, cql, *names):
        query, keys = read_cql(cql)
        return ids(self.catalogue(*names).search(query).sorted(keys))

    def provenance(self, database="Default"):
        pages = ProvenanceTable(self.repository.store, database).pages()
        return {each.id: each for page in pages for each in page}

    def titles(self, database="Default"):
        found = self.catalogue(database).get(self.ids("cql.allRecords = 1", database))
        return {each.ref.id: each.record.title for each in found}

    def origin(self, **init):
        origin = MemoryOrigin(self.site)
        assert origin.init(**init)["result"]
        return origin

    def http(self, path, parameters=None, *, body=b"", method=None, **headers):
        target = path + ("?" + urlencode(parameters, doseq=True) if parameters else "")
        headers = {"host": "localhost:2100"} | {
            name.replace("_", "-"): value for name, value in headers.items()
        }
        body = body.encode() if isinstance(body, str) else body
        raw = routes.RawRequest(
            method or ("POST" if body else "GET"),
            target.encode(),
            headers,
            body,
            "127.0.0.1",
            "http://127.0.0.1:2100",
        )
        response, _ = routes.respond(self.site, raw, UNLIMITED)
        response.body += b"".join(response.more or ())
        return response

    def json(self, *arguments, **options):
        return json.loads(self.http(*arguments, **options).body)

    def xml(self, *arguments, **options):
        return etree.fromstring(self.http(*arguments, **options).body)


def ids(hits):
    return [ref.id for ref in hits.refs(0, hits.count)]


def texts(root, name):
    return [element.text for element in root.iter(f"{{*}}{name}")]


def term(text, *attributes):
    """An RPN operand. Attributes are written as in PQF: "1=4"."""
    elements = []
    for attribute in attributes:
        kind, value = attribute.split("=")
        choice = (
            ("numeric", int(value))
            if value.isdigit()
            else ("complex", {"list": [("string", value.encode())]})
        )
        elements.append({"attributeType": int(kind), "attributeValue": choice})
    return "op", (
        "attrTerm",
        {"attributes": elements, "term": ("general", text if isinstance(text, bytes) else text.encode())},
    )


def joined(operator, left, right, detail=None):
    return "rpnRpnOp", {"rpn1": left, "rpn2": right, "op": (operator, detail)}


def result_set(name):
    return "op", ("resultSet", name.encode())


def search_request(rpn, name="1", databases=("Default",), attribute_set=oids.GEO, **fields):
    return {
        "smallSetUpperBound": 0,
        "largeSetLowerBound": 1,
        "mediumSetPresentNumber": 0,
        "replaceIndicator": True,
        "resultSetName": name.encode(),
        "databaseNames": [database.encode() for database in databases],
        "query": ("type-1", {"attributeSet": attribute_set, "rpn": rpn}),
    } | fields


def init_request(size=1 << 20, versions=(0, 1, 2), options=range(22), login=None, **fields):
    request = {
        "protocolVersion": codec.bits(set(versions), 8),
        "options": codec.bits(set(options), 24),
        "preferredMessageSize": size,
        "exceptionalRecordSize": size,
    }
    return (
        request
        | ({"idAuthentication": codec.encode("IdAuthentication", ("open", login.encode()))} if login else {})
        | fields
    )


def pdus(data):
    return [codec.decode("PDU", pdu) for pdu in ber.Framer(1 << 30).feed(data)]


def condition(response):
    """The bib-1 condition in any response, or None."""
    if (records := response.get("records")) and records[0] == "nonSurrogateDiagnostic":
        return records[1]["condition"]
    listed = response.get("diagnostics") or response.get("entries", {}).get("nonsurrogateDiagnostics")
    return listed[0][1]["condition"] if listed else None


def records_of(response):
    """Each record's bytes, or its surrogate diagnostic's condition."""
    found = [entry["record"] for entry in response["records"][1]]
    return [
        codec.contents(value) if form == "retrievalRecord" else value[1]["condition"] for form, value in found
    ]


class MemoryOrigin:
    """A client joined to an association with no socket between them."""

    def __init__(self, site):
        self.association = Association(site, "127.0.0.1")

    def send(self, data):
        out = self.association.receive(data)
        while operation := self.association.next_operation():
            operation.run()
            out += self.association.finish()
        return pdus(out)

    def ask(self, service, request):
        ((name, response),) = self.send(codec.encode("PDU", (f"{service}Request", request)))
        assert name == f"{service}Response", response
        return response

    def init(self, **fields):
        return self.ask("init", init_request(**fields))

    def search(self, rpn, name="1", **fields):
        return self.ask("search", search_request(rpn, name, **fields))

    def count(self, rpn, name="1", **fields):
        response = self.search(rpn, name, **fields)
        assert response["searchStatus"], response
        return response["resultCount"]

    def present(self, start=1, number=1, name="1", syntax=oids.XML, elements=None, **fields):
        request = {
            "resultSetId": name.encode(),
            "resultSetStartPoint": start,
            "numberOfRecordsRequested": number,
            "preferredRecordSyntax": syntax,
        }
        if elements:
            request["recordComposition"] = "simple", ("genericElementSetName", elements.encode())
        return self.ask("present", request | fields)

    def titles(self, name="1", start=1, number=1000):
        found = records_of(self.present(start, number, name, oids.SUTRS, "B"))
        return [codec.decode("InternationalString", record).decode() for record in found]


def yaz_client(*commands):
    script = "\n".join([*commands, "quit", ""])
    done = subprocess.run(
        [program("yaz-client")],
        input=script.encode(errors="surrogateescape"),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=120,
    )
    return done.stdout.decode(errors="replace")


def basic(login):
    return "Basic " + base64.b64encode(login.encode()).decode()


@contextmanager
def web_server(answer):
    """`answer(path, body)` gives a status, headers and a body. The server lists the requests that it has had."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            body = self.rfile.read(int(self.headers.get("content-length", 0)))
            server.requests.append((self.path, body))
            status, headers, data = answer(self.path, body)
            with suppress(OSError):
                self.send_response(status)
                for header in headers.items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(data)

        do_POST = do_GET

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.address = [], f"127.0.0.1:{server.server_port}"
        server.url = f"http://{server.address}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def eventually(test):
    deadline = time.monotonic() + 60
    while not test():
        assert time.monotonic() < deadline
        time.sleep(0.05)


class Inbox(list):
    """A handler for aiosmtpd."""

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return "550 no such user" if address.startswith("nobody") else "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.append(email.message_from_bytes(envelope.content))
        return "250 OK"
