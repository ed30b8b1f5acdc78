"""A server that is used for a long time holds no more than it did at the start, and outlasts what happens around it."""

import gc
import os
import shutil
import signal
import socket
import time
from pathlib import Path

import psutil
import pytest
import requests

from tests.commands import run, serving
from tests.protocols.csw.exchanges import enveloped
from tests.protocols.csw.requests import constraint, get_records, request
from tests.support import BROWSER, EXAMPLES, dublin_core, eventually, fgdc, search_request, term, web_server
from z3950d.catalogue.memory_limit import result_set_memory
from z3950d.server import routes
from z3950d.wire import oids
from z3950d.wire.origin import Origin

GEOCAT = enveloped(
    '<catalogGatewayRequest xmlns="http://www.geocat.ch/2003/05/gateway/query"><queryRequest><criteria><expression>'
    "<attribute>/MD_Metadata/identificationInfo/citation/title</attribute><operator>like</operator><value>%flood%</value>"
    "</expression></criteria><format><profile/><order/></format></queryRequest></catalogGatewayRequest>"
)
REGNET = (
    '<m:SearchRetrieve xmlns:m="http://tempuri.org/message/"><query><queryTypeId>CQL-V01</queryTypeId>'
    "<queryTerm>flood</queryTerm></query><repositoryId>{}</repositoryId><startRecord>0</startRecord></m:SearchRetrieve>"
)
ROUNDS = 6


def use_every_protocol(server, database):
    url, login = f"{server.url}/{database}", ("ann", "pw")
    for response in (
        requests.get(url, {"query": "flood", "maximumRecords": 2, "resultSetTTL": 5}, auth=login),
        requests.get(url, {"q": "flood"}, headers={"Accept": BROWSER}, auth=login),
        requests.get(f"{url}/records/severn-flood-risk", auth=login),
        requests.post(
            f"{url}/csw", get_records("AnyText like '%flood%'", before="<csw:DistributedSearch/>"), auth=login
        ),
        requests.post(f"{url}/geocat", GEOCAT, auth=login),
        requests.post(f"{server.url}/regnet", enveloped(REGNET.format(database)), auth=login),
    ):
        assert response.status_code == 200 and "severn" in response.text.lower(), response.url
    with Origin("127.0.0.1", server.port, time.monotonic() + 60) as origin:
        origin.initialise("ann", "pw")
        found = origin.ask(
            "search", search_request(term("flood"), databases=[database], smallSetUpperBound=9)
        )
        assert found["numberOfRecordsReturned"]


def change_records(server, source):
    insert = f"<csw:Insert>{dublin_core('new', 'Passing').decode()}</csw:Insert>"
    delete = "<csw:Delete>" + constraint("dc:title = 'Passing'") + "</csw:Delete>"
    harvest = f"<csw:Source>{source.url}/a.xml</csw:Source><csw:ResourceType>urn:geoss:waf</csw:ResourceType>"
    for body in (
        request("Transaction", insert + delete),
        request("Transaction", insert),
        request("Transaction", delete),
        request("Harvest", harvest),
    ):
        assert (
            "TransactionSummary" in requests.post(f"{server.url}/Default/csw", body, auth=("ann", "pw")).text
        )


def held(server):
    """Return the descriptors and threads that the server holds, at their lowest over a moment of quiet.

    A connection to SQLite has two descriptors, and counts as one.
    """
    process, samples = psutil.Process(server.process.pid), []
    for _ in range(5):
        time.sleep(0.05)
        logs = sum(each.path.endswith("-wal") for each in process.open_files())
        samples.append((process.num_fds() - logs, process.num_threads()))
    return [min(column) for column in zip(*samples, strict=True)]


def open_but_deleted(server):
    paths = [os.readlink(each) for each in Path(f"/proc/{server.process.pid}/fd").iterdir() if each.exists()]
    return [path for path in paths if "/index/" in path and path.endswith("(deleted)")]


@pytest.mark.slow
def test_descriptors_and_threads_stay_level(any_instance, server, tmp_path):
    for database in ("Default", "private"):
        any_instance.load(EXAMPLES, database=database)
    any_instance.site.accounts.add("ann", "pw", ["publish"])
    remote = [
        f"z3950://{server.address}/Default",
        f"sru+{server.url}/Default",
        f"csw+{server.url}/Default/csw",
    ]
    with web_server(lambda path, body: (200, {}, fgdc()) if path == "/a.xml" else (500, {}, b"")) as source:
        (tmp_path / "z.toml").write_text(
            f"""
            harvest.allowed_hosts = ["{source.address}"]
            postgres.connections = 3
            [databases]
            Default.peers = {remote[:1]}
            private.private = true
            local.targets = ["Default"]
            nested.targets = ["local"]
            remote.targets = {[*remote, f"sru+{source.url}/broken"]}
            """
        )
        with serving("--data", any_instance.data, "--config", tmp_path / "z.toml", "--quiet") as soaked:
            levels = []
            for rounds in (2, ROUNDS):
                for _ in range(rounds):
                    change_records(soaked, source)
                    for database in ("Default", "private", "local", "nested", "remote"):
                        use_every_protocol(soaked, database)
                    assert requests.get(f"{soaked.url}/metrics").ok
                levels.append(held(soaked))
            assert open_but_deleted(soaked) == []
    # Whatever leaked even once in a round would show as ROUNDS more. A pool may still grow by a few.
    assert all(after - before < ROUNDS for before, after in zip(*levels, strict=True)), levels


def test_a_request_lets_go_of_its_hits_without_waiting_for_the_cycle_collector(examples):
    """Hits keep the index open as it was when they were found."""

    def over_z3950():
        origin = examples.origin()
        origin.count(term("flood"))
        origin.present(syntax=oids.GRS_1)
        origin.search(term("DatabaseInfo", "1=1"), "2", databases=["IR-Explain-1"], attribute_set=oids.EXP_1)

    over_z3950()  # The first Explain compiles its ASN.1, which leaves cycles of its own.
    gc.collect()
    gc.disable()
    try:
        before = result_set_memory.left
        over_z3950()
        examples.http("/Default", {"q": "flood"}, accept=BROWSER)
        examples.http("/Default", {"query": "flood"})
        examples.http("/Default/csw", body=get_records())
        examples.http("/Default/geocat", body=GEOCAT)
        examples.http("/regnet", body=enveloped(REGNET.format("Default")))
        assert result_set_memory.left >= before
    finally:
        gc.enable()


def test_a_server_that_can_open_no_more_files_is_not_healthy(small, monkeypatch):
    def refuse(*arguments):
        raise OSError(24, "Too many open files")

    monkeypatch.setattr(routes, "open", refuse, raising=False)
    response = small.http("/healthz")
    assert response.status == 503 and b"Too many open files" in response.body


@pytest.mark.slow
def test_a_server_outlasts_the_cleaning_of_the_temporary_folder(own_data, tmp_path):
    (temporary := tmp_path / "tmp").mkdir()
    run("user", "add", "ann", "--role", "publish", "--data", own_data, stdin="pw")
    with serving("--data", own_data, "--workers", 2, env=os.environ | {"TMPDIR": str(temporary)}) as server:
        shutil.rmtree(temporary)
        for child in psutil.Process(server.process.pid).children():
            if "spawn_main" in " ".join(child.cmdline()):
                os.kill(child.pid, signal.SIGKILL)
        eventually(lambda: server.log.read_text().count("starting another") == 2)
        insert = f"<csw:Insert>{dublin_core('new', 'Passing').decode()}</csw:Insert>"
        body = request(
            "Transaction", insert + "<csw:Delete>" + constraint("dc:title = 'Passing'") + "</csw:Delete>"
        )
        assert (
            "totalDeleted>1<"
            in requests.post(f"{server.url}/Default/csw", body, auth=("ann", "pw"), timeout=60).text
        )
        eventually(lambda: 'door="csw"' in requests.get(f"{server.url}/metrics", timeout=60).text)


def test_a_client_that_does_not_read_is_dropped_and_one_that_reads_slowly_is_not(instance, tmp_path):
    instance.add({"large": (record := fgdc(extra=f"<!--{' ' * 9_000_000}-->" * 2))})
    (tmp_path / "z.toml").write_text("limits.request_seconds = 1")
    with serving("--data", instance.data, "--config", tmp_path / "z.toml") as server:
        stalled, slow = (socket.create_connection(("127.0.0.1", server.port), 60) for _ in range(2))
        with stalled, slow:
            for link in (stalled, slow):
                link.sendall(b"GET /Default/records/large HTTP/1.0\r\n\r\n")
            received = bytearray()

            def is_dropped():
                received.extend(slow.recv(200_000))
                return 'reason="not reading"} 1' in requests.get(f"{server.url}/metrics").text

            eventually(is_dropped)
            while data := slow.recv(1 << 20):
                received += data
            assert received.endswith(record)
