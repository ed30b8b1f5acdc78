from pathlib import Path
from types import SimpleNamespace

import pytest
from lxml import etree

from tests.protocols.csw.exchanges import exchange
from tests.protocols.csw.requests import KVP, constraint, refusal, request, send, totals
from tests.support import EXAMPLES, basic, dublin_core, fgdc, term, texts
from z3950d.formats import editing
from z3950d.formats.schemas import SCHEMAS
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.settings import DatabaseSettings

EXPECTED = Path(__file__).parent / "expected"


def insert(*records):
    return f'<csw:Insert handle="in">{b"".join(records).decode()}</csw:Insert>'


def setting(name, value, where):
    value = "" if value is None else f"<csw:Value>{value}</csw:Value>"
    return f"<csw:Update><csw:RecordProperty><csw:Name>{name}</csw:Name>{value}</csw:RecordProperty>{constraint(where)}</csw:Update>"


def test_each_action_sees_those_before_it_and_every_protocol_sees_the_result(published, valid):
    actions = (
        insert(dublin_core("b", "New peat"), dublin_core("c", "Chalk")),
        f"<csw:Update>{dublin_core('a', 'Old bog').decode()}</csw:Update>",
        setting("dc:subject", "mire", "dc:title like '%peat'"),
        "<csw:Delete>" + constraint("dc:title = 'Chalk'") + "</csw:Delete>",
    )
    root = valid(send(published, "Transaction", "".join(actions)))
    assert totals(root) == [2, 3, 1] and texts(root, "identifier") == ["b"]
    assert sorted(published.ids("dc.subject = mire")) == ["b", "f"]
    assert published.origin().count(term("bog")) == 1
    assert texts(published.xml("/Default", {"query": "chalk"}), "numberOfRecords") == ["0"]


@pytest.mark.parametrize(
    "bad",
    [
        insert(dublin_core("a")),
        insert(b"<nonsense/>"),
        f"<csw:Update>{dublin_core('absent').decode()}</csw:Update>",
        "<csw:Delete/>",
        setting("dc:identifier", "z", "dc:identifier = 'a'"),
        setting("dct:modified", "soon", "dc:identifier = 'a'"),
    ],
)
def test_a_failed_transaction_changes_nothing(published, valid, bad):
    root = valid(send(published, "Transaction", insert(dublin_core("b")) + bad))
    assert "Nothing was changed" in texts(root, "ExceptionText")[0]
    assert sorted(published.ids("cql.allRecords = 1")) == ["a", "f"]


@pytest.mark.parametrize("format", ["ngdf", "fgdc", "iso19139", "csw"])
def test_a_property_is_set_in_the_records_own_format(published, format):
    published.load(EXAMPLES / "birmingham-air-quality.xml", database="source")
    (source,) = published.catalogue("source").get(["birmingham-air-quality"])
    published.add({"birmingham-air-quality": SCHEMAS[format].document(source)})
    changes = {"dc:title": "A &amp; B", "dct:modified": "2024-05-06", "apiso:Abstract": None}
    send(
        published,
        "Transaction",
        "".join(setting(*change, "dc:identifier like 'birm%'") for change in changes.items()),
    )
    record = published.catalogue().get(["birmingham-air-quality"])[0].record
    assert (record.title, record.date("metd").iso()) == ("A & B", "2024-05-06")
    assert list(record.all("abstract")) == (["Unknown"] if format == "fgdc" else [])  # FGDC demands one.
    assert record.all("keywords") == source.record.all("keywords")


def test_a_property_may_be_an_xpath(published):
    send(
        published,
        "Transaction",
        setting("/metadata/idinfo/citation/citeinfo/title", "Fens", "dc:identifier = 'f'"),
    )
    assert published.ids("dc.title = fens") == ["f"]


def test_only_publishers_publish(published):
    published.site.accounts.add("bob", "pw", ["order"])
    change = insert(dublin_core("b"))
    assert [send(published, "Transaction", change, login).status for login in (":", "ann:no", "bob:pw")] == [
        401,
        401,
        403,
    ]
    assert send(published, "Transaction", change, origin="https://elsewhere.example").status == 403
    assert not published.ids("rec.id = b")


def transact(instance, content, **options):
    return etree.fromstring(send(instance, "Transaction", content, **options).body)


def update(*parts):
    return f"<csw:Update>{''.join(parts)}</csw:Update>"


EVERY_RECORD, ONLY_F = "dc:identifier like '%'", constraint("dc:identifier = 'f'")


def test_a_stored_transaction(published, valid, expect):
    actions = (
        insert(dublin_core("b", "Chalk")),
        f"<csw:Insert>{fgdc('No identifier').decode()}</csw:Insert>",
        update(fgdc("Federal fen").decode(), ONLY_F),
        '<csw:Delete typeName="gmd:MD_Metadata">' + constraint("title like 'Old%'") + "</csw:Delete>",
    )
    body = request("Transaction", "".join(actions), 'requestId="urn:x:7"')
    response = published.http("/Default/csw", body=body, authorization=basic("ann:pw"))
    assert totals(valid(response)) == [2, 1, 1] and published.ids("fen") == ["f"]
    expect(EXPECTED / "transaction.txt", exchange(body, response))


def test_each_failed_action_says_where_and_why(published, expect):
    actions = {
        "a record that is there": insert(dublin_core("a")),
        "no record": "<csw:Insert/>",
        "another action": "<csw:Upsert/>",
        "no constraint": "<csw:Delete/>",
        "another type": f'<csw:Delete typeName="csw:Other">{ONLY_F}</csw:Delete>',
        "a bad constraint": f'<csw:Delete handle="out">{constraint("colour = 1")}</csw:Delete>',
        "no name": update("<csw:RecordProperty/>", ONLY_F),
        "an identifier": setting("dc:identifier", "z", "dc:identifier = 'a'"),
        "a bad date": setting("dct:modified", "soon", "dc:identifier = 'a'"),
        "no place for it": setting("apiso:ServiceType", "view", "dc:identifier = 'f'"),
        "nothing to put": update(ONLY_F),
        "two to put": update(dublin_core("a").decode() * 2),
        "an absent record": update(dublin_core("absent").decode(), ONLY_F),
        "no identifier": update(fgdc().decode()),
        "two to replace": update(fgdc().decode(), constraint(EVERY_RECORD)),
        "none to replace": update(fgdc().decode(), constraint("title = 'none'")),
        "no action": "",
    }
    lines = [f"{case}\n    {refusal(transact(published, action))}\n" for case, action in actions.items()]
    expect(EXPECTED / "transaction-faults.txt", "".join(lines))
    as_pairs = published.xml("/Default/csw", KVP | {"request": "Transaction"}, authorization=basic("ann:pw"))
    assert refusal(as_pairs) == refusal(transact(published, ""))


def test_totals_add_up_over_the_actions(published):
    deletions = "".join(f"<csw:Delete>{constraint(f'identifier = {id!r}')}</csw:Delete>" for id in "af")
    root = transact(published, deletions)
    assert totals(root) == [0, 0, 2] and len(root) == 1 and not root[0].attrib


def test_a_transaction_may_write_only_so_many_records(published, monkeypatch):
    monkeypatch.setattr(limits, "TRANSACTION_RECORDS", 2)
    assert totals(transact(published, setting("dc:title", "Fen", EVERY_RECORD))) == [0, 2, 0]
    three = [dublin_core(id) for id in "xyz"]
    assert (
        refusal(transact(published, insert(*three)))
        == "InvalidParameterValue at request: not permitted: one transaction may write 2 records"
    )
    assert totals(transact(published, f"{insert(*three[:2])}<csw:Delete>{ONLY_F}</csw:Delete>")) == [2, 0, 1]
    assert "may change at most 2 records" in refusal(
        transact(published, setting("dc:title", "Bog", EVERY_RECORD))
    )


def test_a_property_is_set_in_a_record_that_came_inside_a_response(published):
    wrapper = (
        b'<GetRecordByIdResponse xmlns="http://www.opengis.net/cat/csw/2.0.2">%b</GetRecordByIdResponse>'
    )
    published.add({"w": wrapper % dublin_core("w")})
    transact(published, setting("dc:title", "Fens", "dc:identifier = 'w'"))
    assert published.ids("dc.title = fens") == ["w"]


def test_each_refusal_to_publish_gives_its_reason(published):
    def answer(login="ann:pw", **headers):
        response = send(published, "Transaction", "", login, **headers)
        return response.status, refusal(etree.fromstring(response.body)).removeprefix(
            "NoApplicableCode at Transaction: "
        )

    published.site.accounts.add("bob", "pw", ["order"])
    anonymous = published.http("/Default/csw", body=request("Transaction", ""))
    assert (anonymous.status, anonymous.headers["WWW-Authenticate"][:5]) == (401, "Basic")
    assert anonymous.outcome == "NoApplicableCode: log in as a user with the publish role"
    assert answer("bob:pw") == (403, "bob does not have the publish role")
    for headers in ({"sec_fetch_site": "same-site"}, {"origin": "http://localhost:210"}):
        assert answer(**headers) == (403, "another site's page may not publish here")
    assert answer(origin="http://localhost:2100", sec_fetch_site="same-origin")[0] == 200
    off = "OperationNotSupported at Transaction: Transaction is off, because"
    published.configure(databases={"Default": DatabaseSettings(targets=("other",))})
    assert answer() == (200, f"{off} this is a gateway")
    published.configure(databases={}).site.accounts.remove("ann")
    assert answer("bob:pw") == (200, f"{off} no user has the publish role")


def test_a_property_cannot_be_set_in_a_record_that_is_not_xml(published, monkeypatch):
    monkeypatch.setattr(
        "z3950d.catalogue.record_updates.FORMATS", {"dc": SimpleNamespace(is_xml=False, label="JSON")}
    )
    root = transact(published, setting("dc:title", "Fen", "dc:identifier = 'a'"))
    assert "a: a JSON record has no XML to change; give the whole record" in refusal(root)


def test_an_update_of_many_records_stops_when_it_is_cancelled(published, monkeypatch):
    budget, edited = Budget(), []
    monkeypatch.setattr("tests.support.UNLIMITED", budget)
    monkeypatch.setattr(editing, "check_value", lambda field, value: edited.append(budget.cancel()))
    root = transact(published, setting("dc:title", "Fen", EVERY_RECORD))
    assert refusal(root) == "NoApplicableCode at None: cancelled. Nothing was changed." and len(edited) == 1


def test_an_identifier_cannot_be_changed_by_its_path(published):
    iso = SCHEMAS["iso19139"].document(published.catalogue().get(["a"])[0])
    published.add({"i": iso.replace(b">a<", b">i<")})
    root = transact(
        published, setting("/gmd:MD_Metadata/gmd:fileIdentifier/CharacterString", "z", "identifier = 'i'")
    )
    assert "i: an identifier cannot be changed; insert the new record and delete the old" in refusal(root)


def test_text_after_a_record_is_no_part_of_it(published):
    transact(published, insert(dublin_core("b"), b"stray text"))
    assert published.catalogue().get(["b"])[0].original.endswith(b"</csw:Record>")


def test_a_property_is_set_in_a_record_that_was_saved_with_its_response(published):
    published.add({"saved": b"<GetRecordByIdResponse>" + dublin_core("saved") + b"</GetRecordByIdResponse>"})
    send(published, "Transaction", setting("dc:title", "Retitled", "dc:identifier = 'saved'"))
    assert published.catalogue().get(["saved"])[0].record.all("title") == ["Retitled"]
