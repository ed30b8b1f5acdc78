"""Scripted servers on loopback, and the replies that they give."""

import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

from z3950d import __version__
from z3950d.clients.http import deadline_in
from z3950d.clients.target import RemoteSearch
from z3950d.model import query as q
from z3950d.model.budget import ForwardingInfo
from z3950d.model.errors import Error
from z3950d.wire import ber, codec, oids

EXPECTED = Path(__file__).parent / "expected"
FLOOD = q.Phrase("any", ("flood",))
BY_TITLE = [q.SortKey("title")]
FORWARDED = ForwardingInfo("urn:request", 3, 2.5, ("one", "two"))


def ask(target, start=0, count=10, query=FLOOD, **search):
    return target.ask(RemoteSearch(query, **search), start, count, deadline_in(60))


def answer_of(target, *arguments, **options):
    """A page's hits, records and warning."""
    return ask(target, *arguments, **options)[:3]


def message_of(step, *arguments, **options):
    """The type and the message of the error that a step must raise."""
    try:
        step(*arguments, **options)
    except Error as error:
        kinds = [kind.__name__ for kind in type(error).__mro__]
        told_apart = [kind for kind in kinds if kind not in ("Interrupted", "PageRefused") and kind[0] != "_"]
        return f"{told_apart[0]}: {error}"
    raise AssertionError("nothing was raised")


@contextmanager
def dead_address():
    """An address that is ours, and refuses connections."""
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{bound.getsockname()[1]}"


@contextmanager
def _tcp_server(converse):
    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError), server.tls(self.request) as link:
                converse(server, link)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads, server.tls = True, lambda link: link
        server.requests, server.replies = [], []
        server.address = f"127.0.0.1:{server.server_address[1]}"
        threading.Thread(target=server.serve_forever, args=(0.002,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def _converse_in_http(server, link):
    with link.makefile("rb") as stream:
        head = b"".join(iter(lambda: stream.readline().rstrip(b"\r\n") + b"\n", b"\n"))
        length = head.partition(b"Content-Length: ")[2].partition(b"\n")[0]
        request = (head + b"\n" + stream.read(int(length or 0))).decode()
    server.requests.append(request.replace(server.address, "ADDRESS").replace(__version__, "VERSION"))
    reply = server.replies.pop(0)
    if reply is None:
        link.recv(1)
    else:
        link.sendall(reply)


def http_server():
    """It gives its `replies` in turn, or silence for None, and lists each of its `requests` whole."""
    return _tcp_server(_converse_in_http)


def _tunnel(server, link):
    head = link.recv(1 << 16).decode()
    server.requests.append(head.splitlines()[0])
    with socket.create_connection(("127.0.0.1", int(head.split()[1].rpartition(":")[2]))) as far:
        link.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
        while True:
            for ready in select.select([link, far], [], [])[0]:
                if not (data := ready.recv(1 << 16)):
                    return
                (far if ready is link else link).sendall(data)


def tunnelling_proxy():
    """It joins each CONNECT to that port on loopback, and lists the `requests`."""
    return _tcp_server(_tunnel)


def reply(body=b"", status=200, **headers):
    lines = "".join(f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items())
    return f"HTTP/1.1 {status} X\r\n{lines}\r\n".encode() + (body.encode() if isinstance(body, str) else body)


def _converse_in_z3950(server, link):
    framer = ber.Framer(1 << 20)
    while data := link.recv(1 << 16):
        for pdu in framer.feed(data):
            name, request = codec.decode("PDU", pdu)
            if name == "close":
                server.closed.set()
                return
            service = name.removesuffix("Request")
            server.requests.append((service, request))
            response = server.init if service == "init" else server.replies.pop(0)
            link.sendall(codec.encode("PDU", (f"{service}Response", response)))


@contextmanager
def z3950_server():
    """It answers Init with `init`, and each other request with the next of its `replies`."""
    with _tcp_server(_converse_in_z3950) as server:
        server.closed = threading.Event()
        server.init = {
            "protocolVersion": codec.bits({0, 1, 2}, 8),
            "options": codec.bits({0, 1, 8}, 16),
            "preferredMessageSize": 1 << 20,
            "exceptionalRecordSize": 1 << 20,
            "result": True,
        }
        yield server


def searched(hits, records=None, **fields):
    response = {"resultCount": hits, "numberOfRecordsReturned": 0, "nextResultSetPosition": 1}
    return response | {"searchStatus": True} | ({"records": records} if records else {}) | fields


def presented(records=None):
    response = {"numberOfRecordsReturned": 0, "nextResultSetPosition": 1, "presentStatus": 0}
    return response | ({"records": records} if records else {})


def bib1(condition, addinfo="why"):
    return {
        "diagnosticSetId": oids.BIB_1_DIAGNOSTICS,
        "condition": condition,
        "addinfo": ("v2Addinfo", addinfo.encode()),
    }


def refusal(condition):
    return "nonSurrogateDiagnostic", bib1(condition)


def listed(*records):
    """Each is XML, a diagnostic's number, or an EXTERNAL."""

    def entry(record):
        if isinstance(record, int):
            return "surrogateDiagnostic", ("defaultFormat", bib1(record))
        return "retrievalRecord", codec.octets(oids.XML, record) if isinstance(record, bytes) else record

    return "responseRecords", [{"record": entry(record)} for record in records]


def sru_diagnostic(number, details="why", message=""):
    return f"<diagnostic><uri>info:srw/diagnostic/1/{number}</uri><details>{details}</details><message>{message}</message></diagnostic>"


def sru_body(hits, *records, diagnostics=""):
    """Each record is the content of recordData, or that and an identifier."""
    pairs = [(each, "") if isinstance(each, str) else each for each in records]
    content = "".join(
        f"<record><recordData>{data}</recordData><recordIdentifier>{id}</recordIdentifier></record>"
        for data, id in pairs
    )
    return f"<searchRetrieveResponse><numberOfRecords>{hits}</numberOfRecords><records>{content}</records><diagnostics>{diagnostics}</diagnostics></searchRetrieveResponse>".encode()


def csw_body(hits, content=""):
    return f'<GetRecordsResponse><SearchResults numberOfRecordsMatched="{hits}">{content}</SearchResults></GetRecordsResponse>'.encode()


def pqf(query):
    """A type-1 query in YAZ's prefix notation."""

    def attribute(element):
        form, value = element["attributeValue"]
        if form == "complex":
            ((kind, name),) = value["list"]
            value = f"{kind}:{name.decode()}"
        return f"@attr {element['attributeType']}={value}"

    def structure(form, value):
        if form == "op":
            _, operand = value
            kind, text = operand["term"]
            assert kind == "general"
            return " ".join([*map(attribute, operand["attributes"]), f'"{text.decode()}"'])
        operator, detail = value["op"]
        return f"@{operator}{detail or ''} {structure(*value['rpn1'])} {structure(*value['rpn2'])}"

    form, value = query
    name = {oids.BIB_1: "bib-1", oids.GEO: "geo"}[value["attributeSet"]]
    return f"{form} {name} {structure(*value['rpn'])}"
