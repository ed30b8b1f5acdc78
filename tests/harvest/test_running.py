import pytest

from tests.clients.mocks import dead_address, http_server, reply
from tests.commands import run, serving
from tests.harvest.sources import Csw, Oai, RecordsApi, Site, harvest, numbered
from tests.support import eventually, fgdc
from z3950d.harvest.ledger import last_harvests
from z3950d.harvest.running import run_configured_harvests
from z3950d.model.settings import HarvestSettings, ProxySettings, SourceSettings
from z3950d.storage.copying import copy_catalogue


def test_the_server_runs_the_configured_sources_and_the_list_shows_each_outcome(tmp_path):
    files = {"/a.xml": fgdc("A"), "/b.xml": fgdc("B")}
    with Site(files).running() as site, dead_address() as dead:
        (tmp_path / "z.toml").write_text(
            f'[[harvest.sources]]\nurl = "http://ann:secret@{site.address}/"\ndatabase = "maps"\n'
            f'interval_hours = 0.0001\nprune = true\n[[harvest.sources]]\nurl = "oai+http://{dead}/"\n'
        )
        options = "--config", tmp_path / "z.toml", "--data", tmp_path / "data"
        assert run("harvest", "--list", *options).stdout.count("none yet") == 2
        with serving(*options):
            eventually(
                lambda: "2 records" in run("search", "cql.allRecords = 1", "--db", "maps", *options).stdout
            )
            del files["/a.xml"]
            eventually(
                lambda: "1 record\n" in run("search", "cql.allRecords = 1", "--db", "maps", *options).stdout
            )
            eventually(lambda: "1 unchanged" in run("harvest", "--list", *options).stdout)
    listed = run("harvest", "--list", *options).stdout
    assert "failed: cannot connect" in listed and "secret" not in listed


def test_a_source_is_run_once_in_its_interval(sql_instance):
    with Site({"/a.xml": fgdc()}).running() as site:
        settings = sql_instance.configure(
            harvest=HarvestSettings(sources=(SourceSettings(site.url),))
        ).site.settings
        for _ in range(2):
            run_configured_harvests(sql_instance.repository, settings)
    assert len(site.requests) == 2 and sql_instance.titles() == {"a": "A map"}


def test_what_is_known_of_a_source_goes_with_its_database(instance, new_instance):
    files = {"/a.xml": fgdc("A"), "/b.xml": fgdc("B")}
    with Site(files).running() as site, new_instance("postgres") as copy:
        harvest(instance, site.url)
        instance.repository.rename("Default", "Other")
        copy_catalogue(instance.repository, copy.repository)
        del files["/a.xml"]
        assert harvest(copy, site.url, database="other", prune=True).pruned == 1
        copy.repository.drop("Other")
        assert last_harvests(copy.repository.store) == []


def test_a_harvest_goes_through_the_configured_proxy(instance):
    with http_server() as proxy, dead_address() as dead:
        proxy.replies = [reply(status=503, Retry_After=0), reply(fgdc())]
        instance.configure(proxy=ProxySettings(f"http://{proxy.address}"))
        assert harvest(instance, f"http://{dead}/a.xml").added == 1


@pytest.mark.parametrize(
    ("source", "kind", "said"),
    [
        (Site({"/a.xml": fgdc()}), "", "web folder; read 1 of its first 1 records (FGDC"),
        (Csw(numbered(30)), "", "CSW server; read 10"),
        (Oai(numbered(3)), "oai+", "OAI-PMH server; read 3"),
        (RecordsApi(numbered(3), boxes={"r001": [1, 2, 3, 4]}), "ogcapi+", "ok    Box search"),
        (Site({}), "", "FAIL  Harvest"),
    ],
)
def test_every_kind_of_source_can_be_probed(source, kind, said):
    with source.running() as server:
        assert said in run("probe", kind + server.url, "--word", "sheet").stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[harvest.sources]\nurl = "http://a.test"', "each written [[harvest.sources]]"),
        ('[[harvest.sources]]\nurl = "ftp://a.test"', "number 1: 'ftp://a.test' must start with"),
        ('[[harvest.sources]]\nurl = "http://a.test"\nmax_prune = 0', "max_prune needs prune"),
        ('[[harvest.sources]]\nurl = "http://a.test"\nquery = "("', "the query is malformed"),
        ('[proxy]\nurl = "proxy:3128"', "proxy.url must be http://HOST:PORT"),
    ],
)
def test_mistakes_in_the_configuration_are_named(tmp_path, text, message):
    (tmp_path / "z.toml").write_text(text)
    assert message in run("harvest", "--list", "--config", tmp_path / "z.toml").stderr
