"""The registry in a running server: deadlines, peers, crashes and copies."""

import threading
from itertools import pairwise
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from lxml import etree

from tests.commands import run, serving
from tests.protocols.wrs.client import (
    at,
    insert,
    link,
    multipart,
    query,
    request,
    same,
    stored_query,
    thing,
    xpath_query,
)
from tests.protocols.wrs.conftest import ROADS, ROADS_SCHEMA
from tests.support import basic, dublin_core, eventually, fgdc


def post(server, body, content_type="application/xml", **headers):
    data = body.encode() if isinstance(body, str) else body
    asked = Request(f"{server.url}/Default/wrs", data, {"Content-Type": content_type} | headers)
    try:
        with urlopen(asked, timeout=60) as response:
            return response.status, etree.fromstring(response.read())
    except HTTPError as error:
        with error:
            return error.status, etree.fromstring(error.read())


def test_a_costly_xpath_is_stopped_at_the_deadline(wrs, tmp_path):
    wide = b"<a>" + b"<b/>" * 5000 + b"</a>"
    wrs.change(insert(thing("wrs:Document", "urn:t:wide")), attachments=[("urn:t:wide", "text/xml", wide)])
    (tmp_path / "c.toml").write_text("[limits]\nsearch_seconds = 1\n")
    with serving("--data", wrs.instance.data, "--config", tmp_path / "c.toml") as server:
        status, answer = post(
            server, request("csw:GetRecords", xpath_query("/a", "b[count(//b[count(//b) = 0]) = 1]"))
        )
        assert status >= 400
        assert "took too long" in "".join(answer.itertext())
        assert post(server, request("csw:GetRecords", xpath_query("/a", "b")))[0] == 200


def test_a_chain_of_joins_over_objects_that_all_link_to_each_other(wrs):
    """As a cross product this would have 900 to the eighth rows."""
    ids = [f"urn:n:{number}" for number in range(30)]
    links = [link(f"{a}:{b}", "relatedTo", a, b) for a in ids for b in ids]
    wrs.change(insert(*(thing("rim:Service", id) for id in ids), *links))
    steps = [same(f"$a{n}/@targetObject", f"$a{n + 1}/@sourceObject") for n in range(7)]
    types = "Service Association=" + ",".join(f"a{n}" for n in range(8))
    assert wrs.ids(types, same("Service/@id", "$a0/@sourceObject"), *steps, wanted="Service") == sorted(ids)


def test_a_distributed_search_adds_the_records_of_peers(wrs, new_instance, tmp_path):
    with new_instance("whoosh") as other:
        other.add({"far.xml": dublin_core("urn:far:away")})
        with serving("--data", other.data) as peer:
            (tmp_path / "c.toml").write_text(f'[databases.Default]\npeers = ["csw+{peer.url}/Default/csw"]\n')
            with serving("--data", wrs.instance.data, "--config", tmp_path / "c.toml") as server:
                statement = query("Dataset")
                _, near = post(server, request("csw:GetRecords", statement))
                _, far = post(
                    server, request("csw:GetRecords", '<csw:DistributedSearch hopCount="2"/>' + statement)
                )
    assert "urn:far:away" not in at(near, "csw:SearchResults/*/@id")
    assert {"urn:far:away", ROADS} <= set(at(far, "csw:SearchResults/*/@id"))


def test_transactions_are_whole_after_a_kill(sql_wrs):
    acknowledged = []

    def publish(server):
        for number in range(10_000):
            objects = insert(
                thing("wrs:Dataset", f"urn:k:d{number}"),
                thing("rim:Service", f"urn:k:s{number}"),
                link(f"urn:k:a{number}", "operatesOn", f"urn:k:s{number}", f"urn:k:d{number}"),
            )
            media_type, body = multipart(
                request("csw:Transaction", objects), [(f"urn:k:d{number}", "text/xml", fgdc("Crash"))]
            )
            try:
                if post(server, body, media_type, Authorization=basic("ann:pw"))[0] == 200:
                    acknowledged.append(number)
            except OSError:
                return

    with serving("--data", sql_wrs.instance.data) as server:
        writer = threading.Thread(target=publish, args=[server])
        writer.start()
        eventually(lambda: len(acknowledged) >= 5)
        server.process.kill()
        writer.join()
    with serving("--data", sql_wrs.instance.data):
        pass
    counts = {
        sum(id.startswith("urn:k:") for id in sql_wrs.ids(kind))
        for kind in ("Dataset", "Service", "Association")
    } | {len(sql_wrs.instance.ids("crash"))}
    assert counts in ({len(acknowledged)}, {len(acknowledged) + 1})
    assert run("check", "--data", sql_wrs.instance.data).returncode == 0


def test_the_registry_goes_through_backup_and_copy(wrs, postgres, tmp_path):
    stores = [tmp_path / "backup", postgres.new_database(), tmp_path / "back"]
    assert run("backup", "--data", wrs.instance.data, stores[0]).returncode == 0
    for source, target in pairwise(stores):
        done = run("copy", "--data", source, "--to", target)
        assert done.returncode == 0, done.stderr
    for store in stores[1:]:
        assert run("check", "--data", store).returncode == 0
        with serving("--data", store) as server:
            _, found = post(
                server, request("csw:GetRecords", stored_query("findServicesForDataset", dataset=ROADS))
            )
            assert at(found, "csw:SearchResults/*/@id") == ["urn:t:wfs"]
            with urlopen(f"{server.url}/Default/wrs?request=GetExtrinsicContent&id=urn:t:schema") as content:
                assert content.read() == ROADS_SCHEMA
            change = request(
                "csw:Transaction", f"<csw:Update>{thing('rim:Service', 'urn:t:wms')}</csw:Update>"
            )
            assert post(server, change, Authorization=basic("bob:pw"))[0] == 403
            assert post(server, change, Authorization=basic("ann:pw"))[0] == 200
