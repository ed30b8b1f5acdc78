"""Transaction and Harvest: all or nothing, and only by those who may."""

import pytest
from lxml import etree

from tests.protocols.wrs.client import (
    at,
    attached,
    complaint,
    delete,
    equal,
    insert,
    link,
    query,
    request,
    set_property,
    thing,
    words,
)
from tests.protocols.wrs.conftest import ROADS, ROADS_SCHEMA
from tests.support import basic, fgdc, web_server
from z3950d.model.settings import HarvestSettings


def name_of(wrs, id):
    return at(wrs.get(id), "rim:Name/*/@value")


@pytest.mark.parametrize("form", [False, True])
def test_an_attachment_comes_back_byte_for_byte(sql_wrs, form):
    data = bytes(range(256)) + b"\r\n--edgy\r\n\r\n"
    answer = sql_wrs.change(
        insert(thing("wrs:Document", "urn:t:scan", "Scan", attached("scan"))),
        attachments=[("scan", "image/png", data)],
        form=form,
    )
    assert at(answer, "//csw:totalInserted/text()") == ["1"]
    response = sql_wrs.content("urn:t:scan")
    assert (response.body, response.content_type) == (data, "image/png")


def test_the_dataset_of_listing_7_2(wrs):
    descriptions = {"en": "Six million aerial photographs.", "fr": "Six millions de photographies aériennes."}
    wrs.change(
        insert(
            thing(
                "wrs:WRSExtrinsicObject",
                "urn:t:photos",
                inside=words("Description", **descriptions),
                objectType="urn:opengis:spec:catalogue.csw:object-types:Dataset",
                majorVersion="2",
                minorVersion="1",
                userVersion="200206",
            )
        )
    )
    found = wrs.get("urn:t:photos")
    assert at(found, "rim:Description/*/@value") == list(descriptions.values())
    assert (found.get("majorVersion"), found.get("userVersion")) == ("2", "200206")
    assert "urn:t:photos" in wrs.ids("Dataset")


def test_objects_content_and_records_commit_together_or_not_at_all(sql_wrs):
    objects = [thing("wrs:Dataset", "urn:t:soils", "Soils", attached("m")), thing("rim:Service", "urn:t:new")]
    files = [("m", "application/xml", fgdc("Soils of Kent"))]
    dangling = link("urn:t:bad", "operatesOn", "urn:t:new", "urn:t:missing")
    answer = sql_wrs.change(delete(ROADS), insert(*objects, dangling), attachments=files, status=409)
    assert "urn:t:missing" in complaint(answer)
    assert not sql_wrs.has("urn:t:new")
    assert sorted(sql_wrs.instance.titles().values()) == ["Rivers of Fiji", "Roads of Kent"]
    assert sql_wrs.has("urn:t:1")
    sql_wrs.change(insert(*objects), attachments=files)
    assert len(sql_wrs.instance.ids("soils")) == 1
    assert len(sql_wrs.ids("Dataset")) == 3
    sql_wrs.change(delete("urn:t:soils"))
    assert sql_wrs.instance.ids("soils") == []


def test_temporary_identifiers_are_replaced_wherever_they_are_used(wrs):
    answer = wrs.change(
        insert(thing("rim:Service", "mine", "Mine"), link("its-link", "operatesOn", "mine", ROADS))
    )
    service, association = at(answer, "csw:InsertResult/*/@id")
    assert service.startswith("urn:uuid:")
    assert wrs.get(association).get("sourceObject") == service


def test_updates(sql_wrs):
    sql_wrs.change(f"<csw:Update>{thing('rim:Service', 'urn:t:wms', 'Streams')}</csw:Update>")
    assert name_of(sql_wrs, "urn:t:wms") == ["Streams"]
    assert not at(sql_wrs.get("urn:t:wms"), "rim:Slot")
    sql_wrs.change(set_property("urn:t:schema", "Name/LocalizedString/@value", "<b>&</b>"))
    assert name_of(sql_wrs, "urn:t:schema") == ["<b>&</b>"]
    assert sql_wrs.content("urn:t:schema").body == ROADS_SCHEMA
    sql_wrs.change(set_property(ROADS, "Name/LocalizedString/@value", "Lanes of Kent"))
    assert sql_wrs.instance.ids("lanes") == ["roads"]


def test_sending_back_what_was_fetched_loses_nothing(wrs):
    long = "word " * 100 + "zeppelin"
    wrs.change(
        insert(thing("wrs:Document", "urn:t:d", "D", words("Description", en=long) + attached("d"))),
        attachments=[("d", "text/plain", b"kept")],
    )
    wrs.change(f"<csw:Update>{etree.tostring(wrs.get('urn:t:d'), encoding='unicode')}</csw:Update>")
    assert wrs.ids("Document", equal("Document/Description/LocalizedString/@value", long)) == ["urn:t:d"]
    assert wrs.content("urn:t:d").body == b"kept"


def test_deleting_an_object_deletes_its_links_and_its_content(sql_wrs):
    sql_wrs.change(delete("urn:t:schema"))
    assert not sql_wrs.has("urn:t:3")
    assert sql_wrs.content("urn:t:schema").status == 404
    assert sql_wrs.has(ROADS)


def test_only_publishers_write_and_only_owners_change(wrs):
    wrs.instance.site.accounts.add("reader", "pw", [])
    new = insert(thing("rim:Service", "urn:t:new"))
    wrs.change(new, user="", status=401)
    wrs.change(new, user="reader", status=403)
    for action in [
        delete("urn:t:wms"),
        set_property("urn:t:wms", "Name/LocalizedString/@value", "Bob's"),
        f"<csw:Update>{thing('rim:Service', 'urn:t:wms', 'Mine now')}</csw:Update>",
        delete("urn:x-z3950d:module"),
    ]:
        wrs.change(action, user="bob", status=403)
    wrs.change(insert(thing("rim:Service", "urn:t:wms", "Mine now")), user="bob", status=409)
    assert name_of(wrs, "urn:t:wms") == ["River maps"]


@pytest.mark.parametrize(
    ("actions", "named"),
    [
        ('<csw:Delete typeName="Service"/>', "Constraint"),
        (insert(thing("wrs:Document", "urn:t:d", inside=attached("absent"))), "absent"),
        (insert(link("urn:t:p", "AccessControlPolicyFor", "urn:t:schema", "urn:t:wfs")), "polic"),
        (insert(thing("rim:Service", "urn:x-z3950d:record:mine")), "urn:x-z3950d:"),
        (insert(thing("rim:Service", "urn:t:x"), thing("rim:Service", "urn:t:x")), "urn:t:x"),
    ],
)
def test_what_is_refused(wrs, actions, named):
    response = wrs.send(request("csw:Transaction", actions), user="ann")
    assert 400 <= response.status < 500
    assert named in complaint(wrs.read(response, response.status))


def test_an_attachment_that_nothing_uses_fails_the_transaction(wrs):
    answer = wrs.change(
        insert(thing("rim:Service", "urn:t:new")), attachments=[("stray", "text/plain", b"x")], status=409
    )
    assert "stray" in complaint(answer)


def test_the_audit_trail_is_shown_to_its_user_alone(sql_wrs):
    sql_wrs.change(delete("urn:t:wms"))
    events = query("AuditableEvent", view="full")
    seen = sql_wrs.search(events, user="ann")
    assert sorted(each.rsplit(":")[-1] for each in at(seen, "//rim:AuditableEvent/@eventType")) == [
        "Created",
        "Deleted",
    ]
    assert sql_wrs.found(events, user="bob") == []
    sql_wrs.search(events, status=401)


def test_harvesting_a_record_and_a_schema(wrs):
    files = {"/soils.xml": fgdc("Soils"), "/roads.xsd": ROADS_SCHEMA}
    with web_server(lambda path, body: (200, {"Content-Type": "application/xml"}, files[path])) as source:

        def harvest(path, kind):
            body = f"<csw:Source>{source.url}{path}</csw:Source><csw:ResourceType>{kind}</csw:ResourceType>"
            return wrs.send(request("csw:Harvest", body), user="ann")

        assert harvest("/roads.xsd", "http://www.w3.org/2001/XMLSchema").status >= 400
        assert not source.requests
        wrs.instance.configure(harvest=HarvestSettings(allowed_hosts=("127.0.0.1",)))
        wrs.read(harvest("/roads.xsd", "http://www.w3.org/2001/XMLSchema"))
        wrs.read(harvest("/soils.xml", "http://www.opengis.net/cat/csw/csdgm"))
    assert wrs.content(f"{source.url}/roads.xsd").body == ROADS_SCHEMA
    assert len(wrs.instance.ids("soils")) == 1


def test_a_published_record_cannot_be_changed_behind_its_owner(wrs):
    wrs.change(
        insert(thing("wrs:Dataset", "urn:t:soils")), attachments=[("urn:t:soils", "text/xml", fgdc("Soils"))]
    )
    by_csw = (
        '<Transaction service="CSW" version="2.0.2" xmlns="http://www.opengis.net/cat/csw/2.0.2"><Delete>'
        """<Constraint version="1.1.0"><CqlText>title = 'Soils'</CqlText></Constraint></Delete></Transaction>"""
    )
    answer = wrs.instance.http("/Default/csw", body=by_csw, authorization=basic("bob:pw"))
    assert b"urn:t:soils" in answer.body and len(wrs.instance.ids("soils")) == 1


def test_only_its_owner_gives_an_object_a_place(wrs):
    placing = link("urn:t:g", "hasGeometry", "urn:t:wms", "urn:x-z3950d:geometry:roads")
    wrs.change(insert(placing), user="bob", status=403)
