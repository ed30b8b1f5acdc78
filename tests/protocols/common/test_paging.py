from itertools import islice

import pytest

from tests.protocols.common import clients
from tests.support import dublin_core, texts
from z3950d.catalogue.interface import Changes
from z3950d.markup.write import Xml
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.query import EVERYTHING
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.protocols.common.paging import until_full, write_page

IDS = [f"r{number:02}" for number in range(25)]
CAPPED = [clients.sru, clients.csw, clients.regnet]


@pytest.fixture(scope="module")
def loaded(new_instance):
    with new_instance("whoosh") as instance:
        records = {
            id: dublin_core(id, f"Map {id}", f"<dct:abstract>{'x' * 5000}</dct:abstract>") for id in IDS
        }
        instance.add(records)
        instance.add({id: records[id] for id in IDS[::2]}, "even")
        instance.add({id: records[id] for id in IDS[1::2]}, "odd")
        yield instance


@pytest.fixture
def maps(loaded):
    return loaded.configure(
        databases={"all": DatabaseSettings(targets=("even", "odd"))}, limits=LimitSettings()
    )


def pages(client, instance, database, size):
    return list(islice(client(instance, database, size), 100))


@pytest.mark.parametrize("client", [*CAPPED, clients.sru_1_2, clients.z3950, clients.browser])
@pytest.mark.parametrize("database", ["Default", "all"])
@pytest.mark.parametrize("size", [5, 12, 24, 25, 26], ids="{} a page".format)
def test_paging_to_the_end_gives_each_record_once(maps, client, database, size):
    assert pages(client, maps, database, size) == [IDS[start : start + size] for start in range(0, 25, size)]


@pytest.mark.parametrize("client", CAPPED)
def test_a_page_has_no_more_records_than_the_operator_allows(maps, client):
    maps.configure(limits=LimitSettings(page_records=11))
    assert pages(client, maps, "Default", 25) == [IDS[:11], IDS[11:22], IDS[22:]]


@pytest.mark.parametrize("client", CAPPED)
@pytest.mark.parametrize(("cap", "size"), [(1, 1), (14_000, 3)])
def test_a_page_ends_with_the_record_that_passes_the_cap_on_size(maps, monkeypatch, client, cap, size):
    monkeypatch.setattr(limits, "RESPONSE_BYTES", cap)
    assert pages(client, maps, "Default", 25) == [IDS[start : start + size] for start in range(0, 25, size)]


def test_regnet_says_when_a_response_is_full_and_where_to_go_on(maps, monkeypatch):
    def status(body):
        root = maps.xml("/regnet", body=body)
        return len(texts(root, "recordId")), texts(root, "statusCode"), texts(root, "diagnostic")

    monkeypatch.setattr(limits, "RESPONSE_BYTES", 14_000)
    assert status(clients.regnet_search("Default", 4)) == (
        3,
        ["1"],
        ["the response is full; go on from startRecord 7"],
    )
    assert (
        status(clients.regnet_search("Default", 4, 3))
        == status(clients.regnet_search("Default", 22))
        == (3, ["0"], [])
    )
    ids = "".join(f"<recordId>Default__{id}</recordId>" for id in IDS[:4])
    assert status(clients.ENVELOPE.format(f"<GetRecords>{ids}</GetRecords>")) == (
        3,
        ["1"],
        ["the response is full; ask again for Default__r03"],
    )


def test_geocat_has_no_cap_on_size_because_it_cannot_page(maps, monkeypatch):
    monkeypatch.setattr(limits, "RESPONSE_BYTES", 1)
    assert texts(maps.xml("/Default/geocat", body=clients.geocat_search()), "fileIdentifier") == IDS


def test_the_cap_is_32_mib_and_counts_bytes_and_not_characters():
    mebibyte = Xml("é" * 2**19)
    assert len(until_full([mebibyte] * 32 + [Xml("a")] * 2, UNLIMITED)) == 33


def test_a_page_ends_when_its_time_is_over(maps):
    budget = Budget()

    def write(position, document):
        if position == 4:
            budget.cancel()
        return Xml(document.ref.id)

    assert write_page(maps.catalogue().search(EVERYTHING), 3, 9, write, budget) == (["r02", "r03"], 5)


def test_a_record_that_is_left_out_still_takes_its_position(instance):
    instance.add({id: dublin_core(id) for id in "abc"})
    hits = instance.catalogue().search(EVERYTHING)
    instance.catalogue().apply(Changes(delete=["a"]))
    page = write_page(
        hits, 1, 2, lambda _, found: Xml(found.ref.id) if hasattr(found, "record") else None, UNLIMITED
    )
    assert page == (["b"], 3)
