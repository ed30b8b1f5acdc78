"""DCAT, the sitemap, robots.txt and OpenSearch."""

import json
from urllib.robotparser import RobotFileParser

import pyshacl
import pytest
import rdflib

from tests.harvest.sources import numbered
from tests.protocols.publishing.schemas import dcat_us_validator, problems
from tests.support import dublin_core, fgdc, texts
from z3950d.model.settings import PublisherSettings
from z3950d.protocols.sitemap import files

ROOT = "http://localhost:2100"


def dcat_pages(instance, format):
    path, pages = f"/Default/dcat?f={format}", []
    while path:
        response = instance.http(path)
        pages.append(response.body)
        path = response.headers.get("Link", "<>")[1:].partition(">")[0].removeprefix(ROOT)
    return pages


@pytest.mark.slow
def test_dcat_us_is_valid_in_both_versions(sample, real):
    assert problems(dcat_us_validator(real("web-schemas"), "3.0"), sample.json("/Default/data.json")) == []
    older, datasets = (
        dcat_us_validator(real("web-schemas"), "1.1"),
        sample.json("/Default/data.json?version=1.1")["dataset"],
    )
    assert len(datasets) == len(sample.titles())
    assert [problem for each in datasets for problem in problems(older, each)] == []


def test_dcat_ap_fits_the_shapes_and_is_one_graph_in_both_forms(sample, real):
    forms = [("jsonld", "json-ld"), ("rdf", "xml")]
    graphs = [rdflib.Graph().parse(data=dcat_pages(sample, ours)[0], format=theirs) for ours, theirs in forms]
    assert len(graphs[0]) == len(graphs[1]) > 1000
    for name in ("shapes.ttl", "dcat-ap-SHACL.ttl"):
        shapes = rdflib.Graph().parse(real("web-schemas") / "dcat-ap" / name)
        is_valid, _, report = pyshacl.validate(graphs[0], shacl_graph=shapes, do_owl_imports=False)
        assert is_valid, report[:3000]


@pytest.mark.parametrize("form", ["data.json", "data.json?version=1.1", "jsonld", "rdf"])
def test_our_loader_reads_the_feeds_back(sample, instance, form):
    pages = [sample.http(f"/Default/{form}").body] if "data" in form else dcat_pages(sample, form)
    extension = "json" if "data" in form else form
    assert instance.add({f"page{number}.{extension}": each for number, each in enumerate(pages)}).refused == 0

    def essentials(source):
        records = [each.record for each in source.catalogue().get(list(source.titles()))]
        has_periods = "1.1" not in form  # Which has no way to write an open end.
        return {
            each.id: (each.title, bool(each.boxes), has_periods and each.span and each.span.first)
            for each in records
        }

    assert essentials(instance) == essentials(sample)


def test_the_configured_publisher_stands_in_for_none(any_instance):
    any_instance.add({id: dublin_core(id, title) for id, title in numbered(250).items()})
    any_instance.configure(publisher=PublisherSettings("The Survey", "Map room", "maps@example.org"))
    datasets = any_instance.json("/Default/data.json")["dataset"]
    assert [each["identifier"] for each in datasets] == list(numbered(250))
    assert "mailto:maps@example.org" in json.dumps(datasets[0]["contactPoint"])
    assert datasets[0]["publisher"]["name"] == "The Survey"
    assert [page.count(b"Sheet ") for page in dcat_pages(any_instance, "rdf")] == [200, 200, 100]


def test_robots_lead_to_a_sitemap_of_every_page(instance, monkeypatch):
    monkeypatch.setattr(files, "PART_RECORDS", 2)
    instance.add({str(number): dublin_core(id) for number, id in enumerate(["a b", "c/d?e&f", "é"])})
    robots = RobotFileParser()
    robots.parse(instance.http("/robots.txt").body.decode().splitlines())
    assert robots.site_maps() == [f"{ROOT}/sitemap.xml"]
    parts = texts(instance.xml("/sitemap.xml"), "loc")
    pages = [page for part in parts for page in texts(instance.xml(part.removeprefix(ROOT)), "loc")]
    assert (len(parts), len(pages)) == (2, 3)
    assert {instance.http(page.removeprefix(ROOT)).status for page in pages} == {200}


def test_opensearch_finds_by_its_own_template(instance):
    instance.add(
        {
            "kent": fgdc("Roads", boxes=[(0, 51, 1, 52)], dates=["1990"]),
            "ohio": fgdc("Roads", boxes=[(-84, 39, -81, 42)], dates=["2000"]),
        }
    )
    template = (
        instance.xml("/Default/opensearch.xml").find("{*}Url[@type='application/atom+xml']").get("template")
    )

    def search(name, value):
        return instance.xml(template.removeprefix(ROOT).replace(f"{{{name}?}}", value))

    assert texts(search("searchTerms", "roads"), "identifier") == ["kent", "ohio"]
    assert texts(search("geo:box", "-1,50,2,53"), "box") == ["51 0 52 1"]
    assert texts(search("time:start", "1995-01-01T00:00:00Z"), "identifier") == ["ohio"]
    assert texts(search("geo:uid", "kent"), "identifier") == ["kent"]
