from dataclasses import dataclass, field

import pytest

from tests.clients.mocks import message_of
from tests.harvest.sources import Oai, harvest, numbered
from z3950d.catalogue.interface import Changes


def listings(source):
    return [each for each in source.asked if each.get("verb") == "ListRecords"]


@pytest.mark.parametrize("refuses_lone_token", [False, True])
def test_a_repeat_harvest_takes_only_changes_and_deletions(sql_instance, refuses_lone_token):
    source = Oai(numbered(70), refuses_lone_token=refuses_lone_token)
    with source.running() as server:
        assert harvest(sql_instance, server.url).added == 70
        assert str(harvest(sql_instance, server.url)) == "0 added, 0 replaced, 0 unchanged, 0 refused"
        source.titles |= {"r001": "Changed", "r002": None, "new": "New"}
        source.changed, source.asked = ["r001", "r002", "new"], []
        assert (
            str(harvest(sql_instance, server.url)) == "1 added, 1 replaced, 0 unchanged, 0 refused, 1 pruned"
        )
    assert listings(source) == [{"verb": "ListRecords", "metadataPrefix": "iso19139", "from": "2026-12-21"}]
    assert sql_instance.titles() == {id: title for id, title in source.titles.items() if title}


def test_a_record_that_lacks_the_richest_format_comes_in_the_next(instance):
    with Oai(numbered(3), without_iso=["r001"]).running() as server:
        harvest(instance, f"oai+{server.url}")
    assert [each.format for each in instance.catalogue().get(["r000", "r001"])] == ["iso19139", "dc"]


def test_pruning_finds_what_has_gone_without_trace(instance):
    source = Oai(numbered(40))
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
        del source.titles["r001"]
        source.titles["r002"], source.changed = None, ["r002"]
        assert harvest(instance, f"oai+{server.url}", prune=True, max_prune=1).pruned == 0
        assert str(harvest(instance, f"oai+{server.url}", prune=True)).endswith(
            "38 unchanged, 0 refused, 2 pruned"
        )


def test_a_record_that_was_deleted_here_is_fetched_again(instance):
    with Oai(numbered(3)).running() as server:
        harvest(instance, f"oai+{server.url}")
        instance.catalogue().apply(Changes(delete=["r001"]))
        assert harvest(instance, f"oai+{server.url}").added == 1


def test_a_record_that_slips_between_pages_is_not_missed(instance):
    source = Oai(numbered(70), formats=["oai_dc"])
    source.before = lambda number: source.titles.__delitem__("r001") if number == 4 else None
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
    assert instance.titles().keys() >= source.titles.keys()


def test_a_record_that_is_not_well_formed_costs_only_itself_and_is_reported_each_time(instance):
    with Oai(numbered(3) | {"r001": "\x01"}).running() as server:
        for _ in range(2):
            assert [where[-4:] for where, _ in harvest(instance, f"oai+{server.url}").first_refusals] == [
                "r001"
            ]
    assert list(instance.titles()) == ["r000", "r002"]


def test_records_that_share_a_shelf_mark_are_told_apart(instance):
    with Oai(numbered(3), formats=["oai_dc"], shelf_mark="G1200").running() as server:
        assert [harvest(instance, f"oai+{server.url}", is_full=True).unchanged for _ in range(2)] == [0, 3]


@dataclass
class WithOwnIds(Oai):
    """`own_ids` are those in the records, where they are not those in the headers."""

    own_ids: dict = field(default_factory=dict)

    def record(self, id, prefix):
        return super().record(id, prefix).replace(f">{id}<", f">{self.own_ids.get(id, id)}<")


@pytest.mark.parametrize("mended", [{"copy": "Copy"}, {"copy": None}])
def test_a_new_record_cannot_take_the_identifier_of_an_unchanged_one(instance, mended):
    source = WithOwnIds(numbered(3))
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
        source.titles["copy"], source.changed, source.own_ids = "Copy", ["copy"], {"copy": "r001"}
        for _ in range(2):
            ((where, why),) = harvest(instance, f"oai+{server.url}").first_refusals
            assert where.endswith("oai:test:copy") and "also the identifier of oai:test:r001" in why
        source.titles, source.own_ids = source.titles | mended, {}
        assert harvest(instance, f"oai+{server.url}").refused == 0
    assert instance.titles() == {id: title for id, title in source.titles.items() if title}


@pytest.mark.parametrize("formats", [["oai_dc"], ["iso19139", "oai_dc"]])
@pytest.mark.parametrize("traces", [{}, dict.fromkeys(numbered(3))])
def test_records_keep_their_identifiers_when_the_repository_renames_its_items(instance, formats, traces):
    source = WithOwnIds(numbered(3), formats=formats)
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
        source.own_ids = {f"new-{id}": id for id in numbered(3)}
        source.titles = {f"new-{id}": title for id, title in numbered(3).items()} | traces
        source.changed = list(source.titles)
        for prune in (False, True):
            assert harvest(instance, f"oai+{server.url}", prune=prune).refused == 0
            assert instance.titles() == numbered(3)


@pytest.mark.parametrize(
    "expired", [None, '<OAI-PMH><error code="badResumptionToken"/></OAI-PMH>', (410, {}, b"")]
)
def test_an_interrupted_harvest_goes_on_from_its_token(instance, expired):
    source = Oai(numbered(70), lambda number: (403, {}, b"") if number == 5 else None)
    with source.running() as server:
        assert "403" in message_of(harvest, instance, f"oai+{server.url}")
        source.before, source.asked = lambda number: expired if number == 3 else None, []
        assert harvest(instance, f"oai+{server.url}").added == 10
    assert len(listings(source)) == (4 if expired else 1)


def test_the_url_may_name_a_set_and_a_format(instance):
    source = Oai(numbered(3))
    with source.running() as server:
        harvest(instance, f"{server.url}?verb=ListRecords&metadataPrefix=oai_dc&set=maps")
        assert "takes no query" in message_of(harvest, instance, f"oai+{server.url}", query="soil")
    assert listings(source)[-1] == {"verb": "ListRecords", "metadataPrefix": "oai_dc", "set": "maps"}
