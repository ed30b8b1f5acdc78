"""A format or a protocol is one module and one registry line. These tests add one of each to a copy of the source."""

import ast
import re
import shutil
import subprocess
import sys
from collections import Counter
from contextlib import closing

import pytest
import requests
from lxml import etree

from benchmarks import harness
from tests.protocols.common import clients
from tests.support import BROWSER, fgdc, search_request, term, texts, web_server, write_files
from z3950d.clients.http import deadline_in
from z3950d.formats import registry as formats
from z3950d.protocols import registry as protocols
from z3950d.wire import codec
from z3950d.wire.origin import Origin

SOURCE = harness.ROOT / "z3950d"

CARDS = """
from z3950d.formats.declaration import BytesReader, Container, Format, Part
from z3950d.model.errors import BadInput

def read(data, draft):
    _, draft.id, title = data.decode().strip().split("|")
    if not title:
        raise BadInput("the card is blank")
    draft.add("title", title)

def split(file):
    for line in list(file)[1:]:
        if line == b"torn":
            raise BadInput("the drawer is torn")
        yield Part(line)

FORMAT = Format(
    "card", "Index card", code="CARD", extensions=(".card",), media_type="text/x-card",
    reader=BytesReader(lambda data: data.startswith(b"card|"), read),
    container=Container(lambda head: head.startswith(b"drawer"), split),
)
"""
COUNT = """
from z3950d.model.query import EVERYTHING
from z3950d.protocols.common.declaration import ClientAddress, Protocol, Route
from z3950d.wire.http import text_response

def count(site, request, user):
    return text_response(200, str(site.catalogue(request.path[:1], user).search(EVERYTHING).count))

PROTOCOL = Protocol(
    "count", [Route("/{database}/count", count, methods=("GET", "PUT"))],
    ClientAddress("Count", "{url}/count", "curl {url}/count"),
)
"""
RECORDS = {
    "one.card": b"card|a|Map of <Fife>",
    "many.card": b"drawer\ncard|b|Map of Kent\ncard|c|Map of Mull\n",
    "plain": fgdc("Chart"),
}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    root = tmp_path_factory.mktemp("extended")
    shutil.copytree(SOURCE, root / "z3950d")
    for folder in ("asn1", "index", "profiles"):
        (root / folder).symlink_to(harness.ROOT / folder)
    for package, name, code, opening in (
        ("formats", "cards", CARDS, "MODULES = ("),
        ("protocols", "count", COUNT, "PACKAGES = ("),
    ):
        (root / "z3950d" / package / f"{name}.py").write_text(code)
        registry = root / "z3950d" / package / "registry.py"
        registry.write_text(registry.read_text().replace(opening, f'{opening}\n    "{name}",'))
    return root


def command(root, *arguments):
    done = subprocess.run([*harness.Z3950D, *map(str, arguments)], cwd=root, capture_output=True, text=True)
    return done.stdout + done.stderr


@pytest.fixture(scope="module")
def extended_server(extended):
    arguments = ["serve", write_files(extended / "in", RECORDS), "--listen", "127.0.0.1:0"]
    with harness.running([*harness.Z3950D, *arguments], harness.announced_port, cwd=extended) as server:
        yield server


def test_a_new_format_is_served_by_every_protocol(extended_server):
    def xml(path, body=None, **parameters):
        method = "POST" if body else "GET"
        return etree.fromstring(
            requests.request(method, extended_server.url + path, params=parameters, data=body).content
        )

    with closing(Origin("127.0.0.1", extended_server.port, deadline_in(60))) as origin:
        origin.initialise()
        response = origin.ask("search", search_request(term("fife"), smallSetUpperBound=1))
    as_iso = [
        etree.fromstring(codec.contents(response["records"][1][0]["record"][1])),
        xml("/Default", query="fife", recordSchema="original"),
        xml("/Default/records/a"),
        xml("/regnet", clients.regnet_search("Default", query="fife")),
    ]
    for root in as_iso:
        assert root.findtext(".//{*}title/{*}CharacterString") == "Map of <Fife>"
    assert texts(as_iso[-1], "schema") == ["iso19139"]
    assert texts(as_iso[-1], "recordId") == ["z3950d!node_Default!CARD__a"]
    assert sorted(texts(xml("/Default/csw", **clients.CSW, resultType="results"), "identifier")) == [
        "a",
        "b",
        "c",
        "plain",
    ]
    assert texts(xml("/Default/geocat", clients.geocat_search("Kent")), "fileIdentifier") == ["b"]
    assert (
        "Index card"
        in requests.get(f"{extended_server.url}/Default/records/a", headers={"Accept": BROWSER}).text
    )
    own = requests.get(f"{extended_server.url}/Default/records/a", headers={"Accept": "text/x-card"})
    assert (own.content, own.headers["Content-Type"]) == (RECORDS["one.card"], "text/x-card")


def test_a_new_protocol_is_routed_and_advertised(extended_server):
    url = f"{extended_server.url}/Default/count"
    assert [requests.request(method, url).text for method in ("GET", "PUT")] == ["4\n", "4\n"]
    refused = requests.post(url)
    assert (refused.status_code, refused.headers["Allow"]) == (405, "GET, HEAD, PUT")
    assert f"<dt>Count</dt><dd><code>{url}</code>" in requests.get(extended_server.url).text
    assert f"Count    curl {url}" in extended_server.log.read_text()


def test_a_new_format_is_reloaded_pruned_exported_and_harvested_record_by_record(extended, tmp_path):
    folder, data = write_files(tmp_path / "in", RECORDS), ("--data", tmp_path / "data")
    assert "4 added" in command(extended, "load", folder, *data)
    write_files(
        folder, {"many.card": b"drawer\ncard|b|Map of Kent\n", "torn.card": b"drawer\ncard|d|Map\ntorn"}
    )
    said = command(extended, "load", folder, "--prune", *data)
    assert (
        "1 added, 0 replaced, 3 unchanged, 0 refused, 1 pruned, 1 skipped" in said
        and "torn.card: after record 1: the drawer is torn" in said
    )
    command(extended, "export", tmp_path / "out", *data)
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "a.card",
        "b.card",
        "d.card",
        "plain.xml",
    ]
    assert (tmp_path / "out/a.card").read_bytes() == RECORDS["one.card"]
    with web_server(lambda path, body: (200, {}, RECORDS[path[1:]])) as source:
        for name, count in (("one.card", 1), ("many.card", 2)):
            assert f"{count} added" in command(
                extended, "harvest", f"{source.url}/{name}", "--db", "web", *data
            )


def test_a_container_that_is_reordered_or_spoilt_loses_no_record(extended, tmp_path):
    def load(*cards):
        folder = write_files(tmp_path / "in", {"many.card": "\n".join(["drawer", *cards, ""]).encode()})
        return command(extended, "load", folder, "--prune", "--data", tmp_path / "data")

    assert "2 added" in load("card||Kent", "card|b|Mull")
    assert "1 added, 0 replaced, 2 unchanged, 0 refused in" in load("card||Fife", "card||Kent", "card|b|Mull")
    assert "2 unchanged, 0 refused, 1 skipped in" in load("card|b|", "card||Fife", "card||Kent")


def test_every_format_and_protocol_is_in_its_registry():
    def declaring(package, constant):
        paths = [*(SOURCE / package).glob("*.py"), *(SOURCE / package).glob("*/__init__.py")]
        found = [path for path in paths if re.search(f"\n{constant}S? = ", path.read_text())]
        return {path.parent.name if path.stem == "__init__" else path.stem for path in found}

    assert declaring("formats", "FORMAT") - {"registry"} == set(formats.MODULES)
    assert declaring("protocols", "PROTOCOL") == set(protocols.PACKAGES)


def test_no_two_types_share_a_name():
    names = Counter()
    for path in SOURCE.rglob("*.py"):
        for node in ast.parse(path.read_text()).body:
            if isinstance(node, ast.ClassDef):
                names[node.name.lstrip("_")] += 1
            elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                name = node.targets[0].id.lstrip("_")
                names[name] += name[0].isupper() and not name.isupper()
    # These two are released names in api.py, which wrap the core's types of the same names.
    assert {name for name, count in names.items() if count > 1} == {"Catalogue", "Record"}


def test_importing_the_program_leaves_the_process_as_it_was():
    code = "import sys; limit = sys.getrecursionlimit(); import z3950d.server.run, z3950d.api; print(sys.getrecursionlimit() - limit)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=harness.ROOT, text=True) == "0\n"
