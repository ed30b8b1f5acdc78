from dataclasses import replace

import pytest

from tests.clients.mocks import dead_address
from tests.gateway.nodes import refusal
from tests.support import dublin_core, fgdc
from z3950d.app import Site
from z3950d.gateway.catalogue import Gateway
from z3950d.model.errors import Fault
from z3950d.model.query import EVERYTHING
from z3950d.model.settings import DatabaseSettings, LimitSettings, Settings


@pytest.fixture(scope="module")
def remote():
    with dead_address() as address:
        yield address


@pytest.fixture(scope="module")
def site(new_instance, remote):
    databases = {
        "Open": DatabaseSettings(title="Open maps", peers=(f"sru+http://{remote}/", "second"), timeout=3),
        "secret": DatabaseSettings(private=True),
        "Both": DatabaseSettings(targets=("OPEN", "second"), timeout=20),
        "far": DatabaseSettings(targets=(f"z3950://ann:pw@{remote}/db", "second", "absent"), timeout=5),
    }
    with new_instance("whoosh") as instance:
        for name in ("Open", "second", "secret", "both"):
            instance.add({"own": dublin_core(name), "roads": fgdc(f"Roads of {name}")}, name)
        yield instance.configure(databases=databases).site


@pytest.fixture
def user(site):
    site.accounts.add("ann", "a password", [])
    return site.accounts.users()[0]


def names(databases):
    return sorted(info.name for info in databases)


def nodes(catalogue):
    return [source.name for source in catalogue.sources]


def test_a_gateway_hides_a_stored_database_of_its_name(site):
    assert {info.name: info.records for info in site.all_databases()} == {
        "Open": 2,
        "second": 2,
        "secret": 2,
        "Both": None,
        "far": None,
    }
    assert [site.find(name) for name in ("BOTH", "open", "absent")] == ["Both", "Open", None]
    assert [site.is_gateway(name) for name in ("BOTH", "Open", "absent")] == [True, False, False]


def test_a_database_without_a_title_goes_by_its_name(site):
    assert [site.title(name) for name in ("open", "second")] == ["Open maps", "second"]


def test_a_private_database_needs_an_account_that_still_exists(site, user):
    assert names(site.databases(user)) == ["Both", "Open", "far", "second", "secret"]
    assert site.catalogue(["open", "secret"], user).search(EVERYTHING).count == 4
    assert site.current_user(user) == user
    site.accounts.remove("ann")
    for nobody in (user, None):
        assert site.current_user(nobody) is None
        assert names(site.databases(nobody)) == ["Both", "Open", "far", "second"]
        assert refusal(site.catalogue, ["open", "SECRET"], nobody) == (Fault.LOGIN_NEEDED, "SECRET")


def test_the_stored_catalogues_are_those_here_that_the_user_may_read(site, user):
    found = site.stored_catalogues(user)
    assert {name: each.databases for name, each in found.items()} == {
        name: (name,) for name in ("Open", "second", "secret")
    }
    assert sorted(site.stored_catalogues(None)) == ["Open", "second"]


def test_peers_are_nodes_only_of_a_wide_catalogue(site, remote):
    narrow = (
        site.catalogue(["open"], None),
        site.open_unchecked(["open"]),
        site.catalogue(["second"], None, wide=True),
    )
    assert not any(isinstance(each, Gateway) for each in narrow)
    wide = site.catalogue(["open"], None, wide=True)
    assert nodes(wide) == ["Open", f"sru+http://{remote}/", "second"]
    assert [type(source).__name__ for source in wide.sources] == ["LocalNode", "SruTarget", "LocalNode"]


def test_each_database_and_node_is_taken_once_under_its_own_name(site, remote):
    catalogue = site.open_unchecked(["SECOND", "far", "FAR"])
    assert catalogue.databases == ("second", "far")
    assert nodes(catalogue) == ["second", f"z3950://{remote}/db", "absent"]
    assert nodes(site.open_unchecked(["both"])) == ["Open", "second"]


def test_the_first_unknown_database_beside_a_gateway_is_named(site):
    assert refusal(site.open_unchecked, ["both", "x", "y"]) == (Fault.UNKNOWN_DATABASE, "x")


def test_a_gateway_waits_as_long_as_its_most_patient_database_but_not_as_long_as_a_search_may_take(site):
    assert [site.open_unchecked(each).timeout for each in (["far"], ["far", "both"])] == [5, 20]
    hasty = Site(site.repository, replace(site.settings, limits=LimitSettings(search_seconds=10)))
    assert hasty.open_unchecked(["both"]).timeout == 9


def test_a_gateways_identity_is_shared_by_the_processes_of_one_store_only(site, instance):
    def identity(repository, name="g", targets=("a",)):
        settings = Settings(databases={name: DatabaseSettings(targets=targets)})
        return Site(repository, settings).open_unchecked([name]).identity

    own = identity(site.repository)
    others = (
        identity(instance.repository),
        identity(site.repository, "h"),
        identity(site.repository, "g", ("b",)),
    )
    assert own == identity(site.repository) and own not in others
    assert len(own) == 16 and own.isalnum()


def test_a_record_is_fetched_from_the_node_that_is_named(site):
    asked = [("both", "Open"), ("both", "second"), ("open", "second")]
    titles = [site.record_unchecked(database, "roads", node).record.title for database, node in asked]
    assert titles == ["Roads of Open", "Roads of second", "Roads of Open"]
    assert site.record_unchecked("both", "second").ref == ("second", "second")
