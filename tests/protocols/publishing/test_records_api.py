import json

import pytest
from openapi_spec_validator import validate

from tests.harvest.sources import Csw, numbered
from tests.protocols.publishing.schemas import ogc_validator, problems
from tests.support import BROWSER, basic, dublin_core, fgdc
from z3950d.model.settings import DatabaseSettings

COLLECTION = "/api/collections/Default"
ITEMS = f"{COLLECTION}/items"
RECORDS = {
    "kent": fgdc("Land use in Kent", keywords=["land"], boxes=[(0, 51, 1, 52)], dates=[("1990", "1995")]),
    "fiji": fgdc(
        "Use of land and reef", keywords=["land", "reef"], boxes=[(177, -20, -178, -15)], dates=["2001"]
    ),
    "bare": dublin_core("a/b,c", "Nowhere", "<dc:type>service</dc:type>"),
}


def found(instance, parameters, path=ITEMS):
    return [each["id"] for each in instance.json(path, parameters)["features"]]


def link(document, relation):
    href = next((each["href"] for each in document["links"] if each["rel"] == relation), "")
    return href.removeprefix("http://localhost:2100")


def test_each_parameter_finds_what_the_standard_says(any_instance):
    any_instance.add(RECORDS)
    cases = [
        ({"q": "LAND use"}, "kent"),
        ({"q": "reef,nowhere"}, "a/b,c fiji"),
        ({"q": "lan*"}, ""),
        ({"bbox": "179,-19,-179,-18"}, "a/b,c fiji"),
        ({"bbox": "0,50,0,2,53,10", "q": "land"}, "kent"),
        ({"datetime": "1995-12-31T10:00:00Z"}, "a/b,c kent"),
        ({"datetime": "1996-01-01/.."}, "a/b,c fiji"),
        ({"type": "service"}, "a/b,c"),
        ({"ids": "kent,fiji"}, "fiji kent"),
        ({"ids": "a/b,c"}, "a/b,c"),
        ({"ids": ""}, ""),
        ({"filter": "keywords = 'reef'", "q": "land"}, "fiji"),
    ]
    for parameters, expected in cases:
        assert sorted(found(any_instance, parameters)) == expected.split(), parameters
    assert found(any_instance, {"sortby": "-title"}) == ["fiji", "a/b,c", "kent"]
    buckets = any_instance.json(ITEMS, {"facets": "keywords"})["facets"]["keywords"]["buckets"]
    assert buckets == [{"value": "land", "count": 2}, {"value": "reef", "count": 1}]
    assert (
        any_instance.json(f"{ITEMS}/a/b,c")["id"] == any_instance.json(f"{ITEMS}/a%2Fb%2Cc")["id"] == "a/b,c"
    )


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("colour=red", "colour"),
        ("limit=0", "limit"),
        ("offset=-1", "offset"),
        ("bbox=1,2,3", "bbox"),
        ("bbox=0,60,1,50", "bbox"),
        ("bbox=nan,0,1,1", "bbox"),
        ("datetime=yesterday", "datetime"),
        ("datetime=2001-01-01/2000-01-01", "datetime"),
        ("sortby=colour", "sortby"),
        ("facets=colour", "facets"),
        ("filter=colour%3D1", "colour"),
        ("filter=a&filter-lang=sql", "filter-lang"),
        ("q=a&q=b", "more than once"),
        ("f=csv", "json or html"),
    ],
)
def test_a_bad_parameter_gets_400_with_its_reason(examples, query, named):
    response = examples.http(f"{ITEMS}?{query}")
    assert response.status == 400 and named in json.loads(response.body)["description"]


def test_next_links_and_offsets_reach_every_record(instance):
    instance.add({id: dublin_core(id, title) for id, title in numbered(25).items()})
    path, met = f"{ITEMS}?q=sheet&sortby=id", []
    while path:
        page = instance.json(path)
        met, path = met + [each["id"] for each in page["features"]], link(page, "next")
        assert (page["numberMatched"], page["numberReturned"]) == (25, len(page["features"]))
    assert met == list(numbered(25))
    assert found(instance, {"offset": 24, "limit": 10**9}) == ["r024"]
    assert found(instance, {"offset": 99}) == []


def test_every_link_to_this_server_answers_in_its_own_type(examples):
    waiting, visited = ["/api"], set()
    while waiting:
        for each in (
            examples.json(waiting.pop()).get("links", []) + examples.json(ITEMS)["features"][0]["links"]
        ):
            path = each["href"].removeprefix("http://localhost:2100")
            if path.startswith("/") and (path, each["type"]) not in visited:
                visited.add((path, each["type"]))
                response = examples.http(path, accept=each["type"])
                assert response.status == 200, path
                assert (
                    response.content_type.partition(";")[0].replace("text/xml", "application/xml")
                    in each["type"]
                ), path
                waiting += [path] if "json" in each["type"] else []
    assert len(visited) > 20


def test_a_records_text_stays_text_in_a_page(instance):
    instance.add({"a": fgdc("<script>alert(1)</script>")})
    for path in (ITEMS, f"{ITEMS}/a", f"{ITEMS}?q=%3Cscript%3Ealert"):
        page = instance.http(path, accept=BROWSER).body
        assert b"&lt;script&gt;alert" in page and b"<script>alert" not in page


def test_the_definition_is_valid_and_self_contained(examples):
    definition = examples.json("/api/openapi")
    assert '"$ref": "http' not in json.dumps(definition)
    validate(definition)


def test_published_records_are_valid(sample, real):
    def check(part, name, document):
        assert problems(validators[name], document) == []

    names = {
        "features": ["landingPage", "confClasses", "geometryGeoJSON"],
        "records": ["catalog", "recordCommonProperties", "time", "link"],
    }
    validators = {
        name: ogc_validator(real("web-schemas"), part, name) for part in names for name in names[part]
    }
    check("features", "landingPage", sample.json("/api"))
    check("features", "confClasses", sample.json("/api/conformance"))
    check("records", "catalog", sample.json(COLLECTION))
    features = sample.json(ITEMS, {"limit": 1000})["features"]
    assert len(features) > 60
    # The published schema for a whole record refuses every correct one, so each part is checked by itself.
    for feature in features:
        check("records", "recordCommonProperties", feature["properties"])
        check("records", "time", feature["time"])
        for each in feature["links"]:
            check("records", "link", each)
        if feature["geometry"]:
            check("features", "geometryGeoJSON", feature["geometry"])


def test_counts_agree_with_sru_but_for_records_with_no_place(sample):
    def count(**parameters):
        return sample.json(ITEMS, parameters)["numberMatched"]

    assert count(q="data") == len(sample.ids("data")) > 0
    placeless = count(filter="geometry IS NULL")
    assert count(bbox="-10,45,10,60") == len(sample.ids('geo.bounds overlaps "60 -10 45 10"')) + placeless


def test_a_gateway_is_a_collection_and_has_no_feeds(instance):
    with Csw(numbered(12)).running() as node:
        instance.configure(databases={"all": DatabaseSettings(targets=[f"csw+{node.url}"])})
        page = instance.json("/api/collections/all/items", {"offset": 10})
        assert [each["id"] for each in page["features"]] == ["r010", "r011"]
        assert instance.json(link(page["features"][0], "self"))["properties"]["title"] == "Sheet 10"
    for path in ("/all/oai?verb=Identify", "/all/dcat", "/all/data.json"):
        assert instance.http(path).status == 404 and b"gateway" in instance.http(path).body


def test_a_private_database_is_hidden_everywhere(instance):
    instance.add(RECORDS, "secret")
    instance.site.accounts.add("ann", "password", [])
    instance.configure(databases={"secret": DatabaseSettings(private=True)})
    for path in ("/api/collections", "/api/openapi", "/sitemap.xml", "/robots.txt"):
        assert b"secret" not in instance.http(path).body
    paths = [
        f"/api/collections/secret{rest}"
        for rest in ("", "/items", "/items/kent", "/queryables", "/sortables", "/facets")
    ]
    paths += [
        f"/secret/{rest}"
        for rest in (
            "oai?verb=Identify",
            "dcat",
            "data.json",
            "sitemap-1.xml",
            "opensearch",
            "opensearch.xml",
        )
    ]
    for path in paths:
        assert instance.http(path).status == 401, path
        assert instance.http(path, authorization=basic("ann:password")).status == 200, path


def test_a_database_named_like_a_new_route_keeps_its_own(instance):
    instance.add(RECORDS, "api")
    assert b"explainResponse" in instance.http("/api").body
    assert b"Land use in Kent" in instance.http("/api/records/kent").body
