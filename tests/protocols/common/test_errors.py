"""Whose fault an error is, which every protocol must say alike."""

import pytest

from benchmarks.harness import free_port
from tests.protocols.common import clients
from tests.support import BROWSER, condition, dublin_core, term, texts
from z3950d.languages import terms
from z3950d.model.errors import BadInput, Category, Error, Fault, Refused, StoreError, category_of
from z3950d.model.settings import DatabaseSettings
from z3950d.protocols.common.parameters import BadParameter, whole_number
from z3950d.storage.embedded.catalogue import EmbeddedCatalogue
from z3950d.wire.origin import TargetError


def verdicts(instance, database):
    """Return what each protocol says of a search, and all that was sent over HTTP."""
    sent = []

    def http(*arguments, **options):
        sent.append(instance.http(*arguments, **options).body)
        return instance.xml(*arguments, **options)

    page = instance.http(f"/{database}?q=map", accept=BROWSER)
    found = {
        "browser": page.status,
        "z3950": condition(instance.origin().search(term("map"), databases=[database])),
        "sru": int(texts(http(f"/{database}?query=map"), "uri")[0].rpartition("/")[2]),
        "csw": http(f"/{database}/csw", clients.CSW)[0].get("exceptionCode"),
        "geocat": texts(http(f"/{database}/geocat", body=clients.geocat_search()), "faultcode")[0],
        "regnet": texts(http("/regnet", body=clients.regnet_search(database)), "faultcode")[0],
    }
    return found, b"".join([page.body, *sent])


CLIENTS = {"browser": 400, "csw": "InvalidParameterValue", "geocat": "env:Client", "regnet": "soap:Client"}
OURS = {"browser": 503, "csw": "NoApplicableCode", "geocat": "env:Server", "regnet": "soap:Server"}
THEIRS = OURS | {"browser": 502}


def failing(instance, monkeypatch, error):
    def fail(*arguments, **options):
        raise error

    instance.add({"a": dublin_core("a")})
    monkeypatch.setattr(EmbeddedCatalogue, "search", fail)
    monkeypatch.setattr(EmbeddedCatalogue, "scan", fail)
    return instance


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (Fault.MASK_TOO_WIDE, CLIENTS | {"z3950": 7, "sru": 29}),
        (Fault.TOO_DEEP, CLIENTS | {"z3950": 13, "sru": 60}),
        (Fault.UNAVAILABLE, OURS | {"z3950": 2, "sru": 2}),
        (Fault.TIMED_OUT, OURS | {"z3950": 31, "sru": 47}),
        (Fault.CANCELLED, OURS | {"z3950": 31, "sru": 47}),
        (Fault.BAD_RECORD, THEIRS | {"z3950": 14, "sru": 63}),
    ],
)
def test_every_protocol_blames_the_same_party(instance, monkeypatch, fault, expected):
    assert verdicts(failing(instance, monkeypatch, Refused(fault)), "Default")[0] == expected
    assert instance.http("/Default?scanClause=a", accept=BROWSER).status == expected["browser"]


def test_a_gateway_whose_nodes_all_fail_blames_them(instance):
    instance.configure(
        databases={"all": DatabaseSettings(targets=(f"z3950://127.0.0.1:{free_port()}/Default",))}
    )
    assert verdicts(instance, "all")[0] == THEIRS | {"z3950": 109, "sru": 2}
    assert instance.http("/all/records/a").status == 502


def test_a_stores_failure_is_logged_and_its_message_is_kept_from_clients(instance, monkeypatch, caplog):
    found, sent = verdicts(
        failing(instance, monkeypatch, StoreError("/srv/secret: disk I/O error")), "Default"
    )
    assert found == OURS | {"z3950": 2, "sru": 2}
    assert b"secret" not in sent and b"secret" not in repr(instance.origin().search(term("map"))).encode()
    assert "/srv/secret: disk I/O error" in caplog.text


@pytest.mark.parametrize(
    ("error", "category"),
    [
        (Error("x"), Category.SERVER),
        (StoreError("x"), Category.SERVER),
        (Refused(Fault.STORE_FAILED), Category.SERVER),
        (BadInput("x"), Category.CLIENT),
        (TargetError("x"), Category.UPSTREAM),
    ],
)
def test_each_kind_of_error_has_its_category(error, category):
    assert category_of(error) is category


@pytest.mark.parametrize(
    ("text", "number"), [("", 7), ("1", 1), ("+12", 12), (" 003 ", 3), ("9" * 18, 10**18 - 1)]
)
def test_whole_numbers_are_read(text, number):
    assert whole_number("count", text, default=7, least=1) == number


def test_a_number_may_have_any_white_space_round_it():
    assert whole_number("count", "\x1d6", default=7) == terms.number("6\x1c") == 6


@pytest.mark.parametrize("text", ["0", "-1", "1.0", "1e3", "ten", "١", "1_0", "1 2", "9" * 19])
def test_anything_else_is_not_a_whole_number(text):
    with pytest.raises(BadParameter, match="count must be a whole number from 1 up"):
        whole_number("count", text, default=7, least=1)


@pytest.mark.parametrize("text", ["ten", "-1", "9" * 19])
def test_every_protocol_refuses_a_bad_number_by_its_name(examples, text):
    sru = examples.xml("/Default", {"query": "a", "maximumRecords": text})
    assert (texts(sru, "uri"), texts(sru, "details")) == (["info:srw/diagnostic/1/6"], ["maximumRecords"])
    csw = examples.xml("/Default/csw", clients.CSW | {"maxRecords": text})[0]
    assert dict(csw.attrib) == {"exceptionCode": "InvalidParameterValue", "locator": "maxRecords"}
    regnet = examples.xml("/regnet", body=clients.regnet_search("Default", 0, text))
    assert (
        texts(regnet, "faultcode") == ["soap:Client"] and "maximumRecords" in texts(regnet, "faultstring")[0]
    )
    page = examples.http("/Default", {"maximumRecords": text}, accept=BROWSER)
    assert page.status == 400 and b"maximumRecords must be a whole number" in page.body
