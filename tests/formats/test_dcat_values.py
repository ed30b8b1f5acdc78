"""What DCAT publishers write less often."""

import json

import pytest

from z3950d.formats.links import service_of
from z3950d.formats.reading import read

CATALOGUE = b"""@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix : <https://example.org/> .
:trees a dcat:Dataset; dct:identifier "trees"; dct:title "Trees"; dcat:inSeries :green .
:green a dcat:DatasetSeries; dct:identifier "green"; dct:title "Green Utrecht" .
:viewer a dcat:DataService; dct:identifier "viewer"; dct:title "Viewer"; dcat:servesDataset :trees;
    dcat:endpointURL :wms .
"""


def dataset(**members):
    own = {"@type": "dcat:Dataset", "identifier": "a", "title": "A", "accessLevel": "public"}
    return read(json.dumps(own | members).encode(), "a").record


def test_a_service_and_a_series_are_records_that_the_pages_link(instance):
    instance.add({"catalogue.ttl": CATALOGUE})
    assert instance.titles().keys() == {"trees", "green", "viewer"}
    page = instance.http("/Default/records/trees", accept="text/html").body.decode()
    assert "Services that offer it" in page and "/Default/records/green" in page
    assert "Its parts" in instance.http("/Default/records/green", accept="text/html").body.decode()


@pytest.mark.parametrize(
    ("written", "first", "last"),
    [
        ("P5Y/2010-12-31", "2006-01-01", "2010-12-31"),
        ("P1M/2010-02", "2010-02-01", "2010-02"),
        ("P10D/2010-03-05", "2010-02-24", "2010-03-05"),
    ],
)
def test_a_duration_before_an_end(written, first, last):
    (period,) = dataset(temporal=written).periods
    assert [each.iso() for each in period.dates] == [first, last]


def test_a_service_that_only_its_address_gives_away():
    offer = {
        "accessURL": "https://example.org/arcgis/rest/services/a/FeatureServer/0",
        "format": "ArcGIS REST",
    }
    (link,) = dataset(distribution=[offer]).links
    assert (link.protocol, link.format) == (service_of(link), "")


def test_a_period_with_no_start_is_not_listed_as_a_date(instance):
    record = {"@type": "dcat:Dataset", "identifier": "a", "title": "Peat", "accessLevel": "public"}
    instance.add({"a.json": json.dumps(record | {"temporal": "../1997-10"}).encode()})
    assert "until 1997" in instance.http("/Default", {"q": "peat"}, accept="text/html").body.decode()


def test_a_range_of_years_in_the_search_box_is_not_a_code(instance):
    record = {
        "@type": "dcat:Dataset",
        "identifier": "a",
        "title": "Roads, 1990 to 2000",
        "accessLevel": "public",
    }
    instance.add({"a.json": json.dumps(record).encode()})
    page = instance.http("/Default", {"q": "roads 1990-2000"}, accept="text/html").body.decode()
    assert "/Default/records/a" in page and "No record has all" not in page
