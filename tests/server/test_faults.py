import resource
import socket
import urllib.error
import urllib.request
import zipfile
from urllib.parse import quote

import pytest

from benchmarks import crashes, invented
from tests.commands import run, serving
from tests.protocols.csw.requests import get_records, operation
from tests.support import pdus


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
@pytest.mark.slow
def test_kill_9_loses_nothing(engine, tmp_path):
    assert crashes.crash(engine, 2, tmp_path) >= 2


def capped(limit, size):
    return {"preexec_fn": lambda: resource.setrlimit(limit, (size, size))}


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return invented.write(tmp_path_factory.mktemp("invented") / "more.tar", 0, 2000)


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
@pytest.mark.parametrize("room", [100_000, 2_500_000], ids=["index", "store"])
@pytest.mark.slow
def test_a_write_that_finds_no_room_leaves_the_earlier_state(own_data, archive, engine, room):
    run("reindex", "--engine", engine, "--data", own_data)
    done = run("load", archive, "--data", own_data, **capped(resource.RLIMIT_FSIZE, room))
    assert done.returncode == 1 and str(own_data) in done.stderr.splitlines()[-1]
    assert run("check", "--data", own_data).stdout == "32 records checked: no faults\n"


def test_an_archive_bomb_is_refused_under_a_cap_on_memory(tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.xml", "w") as member,
    ):
        for _ in range(900):
            member.write(bytes(1 << 20))
    done = run(
        "load", tmp_path / "bomb.zip", "--data", tmp_path / "data", **capped(resource.RLIMIT_DATA, 700 << 20)
    )
    assert done.returncode == 1 and "limit" in done.stderr


@pytest.fixture(scope="module")
def small_server(example_data):
    with serving("--data", example_data, **capped(resource.RLIMIT_DATA, 700 << 20)) as server:
        yield server


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in range(12))
POINTS = f"<gml:LineString><gml:posList>{'1 2 ' * 60_000}</gml:posList></gml:LineString>"


@pytest.mark.parametrize(
    ("path", "body", "said"),
    [
        ("/Default/csw", f"<!DOCTYPE a [{LAUGHS}]><a>&e11;</a>", "entity"),
        ("/Default/csw", "<a>" * 100_000, "depth"),
        (
            "/Default/csw",
            get_records("<ogc:Or>" + operation("PropertyIsNull", "title") * 2001 + "</ogc:Or>"),
            "2000 terms",
        ),
        ("/Default/csw", get_records("not (" * 300 + "title = 'a'" + ")" * 300), "256 deep"),
        ("/Default/csw", get_records(operation("Intersects", "BoundingBox", POINTS)), "50000 points"),
        ("/Default?query=" + quote("a or " * 2001 + "a"), None, "diagnostic/1/38"),
        ("/Default?query=" + "a" * 100_001, None, "diagnostic/1/12"),
        ("/Default?" + "a=1&" * 1001, None, "1000 parameters"),
    ],
    ids=lambda value: (value or "")[:20],
)
def test_a_request_past_a_limit_is_refused_under_a_cap_on_memory(small_server, path, body, said):
    try:
        answer = urllib.request.urlopen(small_server.url + path, body and body.encode(), timeout=60)
    except urllib.error.HTTPError as error:
        answer = error
    assert said in answer.read().decode()


def test_a_message_past_its_limit_is_refused_from_its_first_bytes(small_server):
    def reply(data):
        with socket.create_connection(("127.0.0.1", small_server.port), 60) as link:
            link.sendall(data)
            return link.recv(1 << 16)

    assert reply(b"POST /Default HTTP/1.1\r\nHost: x\r\nContent-Length: 99999999999\r\n\r\n").startswith(
        b"HTTP/1.1 413"
    )
    for data in (b"\xb4\x84\x7f\xff\xff\xff", b"\xb4\x80" + b"\xa0\x80" * 5000):
        assert pdus(reply(data))[0][0] == "close"
