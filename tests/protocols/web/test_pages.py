import hashlib
import json

import pytest
from lxml import etree, html

from tests.formats.samples import source
from tests.support import BROWSER, EXAMPLES, fgdc, texts
from z3950d.model.errors import StoreError
from z3950d.model.settings import DatabaseSettings, ServerSettings


def page(instance, path, parameters=None):
    response = instance.http(path.removeprefix("http://localhost:2100"), parameters, accept=BROWSER)
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    return html.fromstring(response.body.decode())


def titles(root):
    return [link.text_content() for link in root.xpath("//ol//h2/a")]


@pytest.mark.parametrize(
    ("accept", "is_page"),
    [
        (BROWSER, True),
        ("text/html", True),
        ("*/*", False),
        ("text/html, image/gif, image/jpeg, *; q=.2", False),
        ("application/xml, text/html;q=0.5", False),
    ],
)
def test_who_gets_a_page(small, accept, is_page):
    assert small.http("/Default?query=flood", accept=accept).content_type.startswith("text/html") == is_page


@pytest.mark.parametrize(
    "parameters",
    [
        {
            "q": "water",
            "from": "2000",
            "to": "2010",
            "north": "56",
            "west": "-8",
            "south": "50",
            "east": "2",
            "sortKeys": "dc.title",
        },
        {"query": "flood sortBy dc.title/descending", "keywords": "rivers"},
        {"q": "dc.title = peat"},
        {"startRecord": "11"},
    ],
)
def test_the_page_and_its_xml_show_the_same_records(examples, parameters):
    root = page(examples, "/Default", parameters)
    xml = examples.xml(root.xpath("//a[@type='application/xml']/@href")[0], accept=BROWSER)
    assert titles(root) == [record.findtext(".//{*}title") for record in xml.iter("{*}dc")] != []


def test_facets_narrow_and_can_be_taken_away(examples):
    root = page(examples, "/Default", {"q": "water"})
    assert [heading.text for heading in root.xpath("//nav//h2")][:3] == ["Keyword", "Place", "Decade"]
    assert {mark.text.lower() for mark in root.iter("mark")} == {"water", "waters"}
    for link in root.xpath("//nav//section/ul/li[1]/a"):
        narrowed = page(examples, link.get("href"))
        assert len(titles(narrowed)) == int(link[1].text)
        assert titles(page(examples, narrowed.xpath("//*[@class='filters']//a/@href")[0])) == titles(root)


def test_next_leads_through_every_record(examples):
    seen, links = [], ["/Default"]
    while links:
        seen += titles(root := page(examples, links[0]))
        links = root.xpath("//a[@rel='next']/@href")
    assert len(set(seen)) == len(seen) == 32


@pytest.mark.parametrize(
    ("path", "status", "said"),
    [
        ("/Default?query=dc.titel%3Dx", 400, "Unsupported index: dc.titel. Did you mean dc.title?"),
        ("/Default?query=zzzzzzzz%3Dx", 400, "Unsupported index: zzzzzzzz."),
        ("/Default?query=x+sortBy+dc.titel", 400, "Cannot sort on this key: dc.titel."),
        ("/Default?startRecord=x", 400, "startRecord must be a whole number from 0 up, not 'x'."),
        ("/Default?from=soon", 400, "“soon” is not a date. Write a year, or a day as 1998-06-30."),
        ("/Default?scanClause=geo.bounds%3Dx", 400, "No term list for this index: bounding."),
        ("/Default/records/x", 404, "There is no record “x” in Soils."),
        ("/Both/records/x", 502, "The nodes could not answer: Gone: no such database: Gone."),
        ("/Nowhere/records/x", 404, "There is no database called “Nowhere”."),
        ("/Default/nothing", 404, "There is nothing at this address."),
    ],
)
def test_mistakes_get_help(small, path, status, said):
    assert small.http(path, accept=BROWSER).status == status
    assert page(small, path).xpath("//*[@role='alert']/p[1]/text()") == [said]


def test_an_order_that_is_refused_is_not_blamed_on_the_words(small):
    root = page(small, "/Default?q=peat&sortKeys=geo.bounds")
    assert root.xpath("//*[@role='alert']/p[2]/a/@href") == ["http://localhost:2100/Default?q=peat"]


def test_the_record_page(examples):
    root = page(examples, "/Default/records/solent-bathymetry")
    dataset = json.loads(root.xpath("//script[@type='application/ld+json']/text()")[0])
    assert (
        dataset["@type"],
        dataset["temporalCoverage"],
        dataset["spatialCoverage"][0]["geo"]["box"][:4],
    ) == ("Dataset", "2016-11-02/2016-11-30", "50.6")
    downloads = [examples.http(link, accept=BROWSER).body for link in root.xpath("//a[@download]/@href")]
    assert len(set(downloads)) == 11 and all(b"Bathymetry of" in body for body in downloads)
    assert (
        downloads[-1]
        == examples.http("/Default/records/solent-bathymetry").body
        == (EXAMPLES / "solent-bathymetry.xml").read_bytes()
    )


def test_a_records_text_stays_text_and_only_safe_links_are_links(instance):
    attack = '</script><script>alert(1)</script> & "x"'
    links = "".join(
        f"<onlink>{url}</onlink>"
        for url in ("javascript:alert(1)", "data:text/html,x", "ftp://example.org/a")
    )
    instance.add(
        {
            "a b/c?": fgdc(
                attack,
                abstract=attack,
                keywords=attack,
                origin=attack,
                extra=f"<citation><citeinfo>{links}</citeinfo></citation>",
            )
        }
    )
    results = page(instance, "/Default", {"q": attack})
    record = page(instance, results.xpath("//ol//h2/a/@href")[0])
    for root in (results, record):
        assert attack in root.text_content() and root.xpath("//script[not(@src or @type)]") == []
    assert record.xpath("//*[@class='links']//a/@href") == ["ftp://example.org/a"]
    assert json.loads(record.xpath("//script[@type]/text()")[0])["name"] == attack


@pytest.mark.parametrize(
    "path", ["/", "/Default?q=water", "/Default/records/wales-castles", "/Default?scanClause=title%3Da"]
)
def test_every_link_uses_the_public_url(examples, path):
    root = page(examples.configure(server=ServerSettings(public_url="https://example.org/cat/")), path)
    own = [
        link
        for _, _, link, _ in root.iterlinks()
        if not link.startswith(("#", "mailto:", "https://tiryddraig"))
    ]
    assert len(own) > 5 and [link for link in own if not link.startswith("https://example.org/cat/")] == []


def test_a_strange_host_header_is_not_believed(examples):
    assert texts(examples.xml("/Default", host='evil"><x'), "host") == ["127.0.0.1"]


def test_a_failure_of_the_store_is_not_described_to_the_client(small):
    def fail(user):
        raise StoreError("/secret/path")

    small.site.databases = fail
    response = small.http("/")
    assert (response.status, response.body) == (
        503,
        b"The catalogue cannot answer just now. Try again shortly.\n",
    )
    assert "store failed" in response.outcome and "WWW-Authenticate" not in response.headers


@pytest.mark.parametrize(
    ("start", "size", "first", "shown"),
    [
        (1, 10, "1", "[1] 2 3 … 11 Next"),
        (10, 10, "10", "[1] 2 3 … 11 Next"),
        (51, 10, "51", "Previous 1 … 4 5 [6] 7 8 … 11 Next"),
        (101, 3, "101", "Previous 1 … 32 33 [34]"),
        (102, 3, "100", "Previous 1 … 32 33 [34]"),
        (999, 10, "101", "Previous 1 … 9 10 [11]"),
        (999, 1, "101", "Previous 1 … 99 100 [101]"),
    ],
)
def test_the_pager_shows_the_ends_and_the_neighbours(small, start, size, first, shown):
    root = page(small, "/Many", {"startRecord": start, "maximumRecords": size})
    pager = [
        f"[{each.text}]" if each.get("aria-current") else each.text for each in root.find_class("pages")[0]
    ]
    assert (root.find_class("hits")[0].get("start"), " ".join(pager)) == (first, shown)
    assert titles(root)[0] == f"Sheet {int(first) - 1:03}"


def facets(root):
    return {
        section[0].text: section.xpath("ul/li/a/span[1]/text()") for section in root.xpath("//nav/section")
    }


def test_a_facet_shows_eight_values_that_are_not_yet_chosen_and_the_latest_decade_first(small):
    assert facets(page(small, "/Many", {"keywords": ["K00", "k01", "k02"]})) == {
        "Keyword": [f"k{number:02}" for number in range(3, 11)],
        "Decade": ["2000s", "1990s", "950s"],
        "Resource type": ["dataset"],
    }
    assert len(facets(page(small, "/Many"))["Keyword"]) == 8
    assert facets(page(small, "/Many", {"q": "007"})) == {}


@pytest.mark.parametrize(
    ("path", "suggested"),
    [
        ("/Default?q=Peet+depth", ["peat depth"]),
        ("/Default?q=plannink+zzzz", ["planning zzzz"]),
        ("/Default?q=pet", ["peat"]),
        ("/Default?q=pext*", []),
        ("/Default?q=pxxt", []),
        ("/Default?q=title%3Dpeet", []),
        ("/Default?q=zzzz+-peet", []),
        ("/Default?q=soil+soil+soil+peet", ["soil soil soil peat"]),
        ("/Default?q=peet+OR+soil", []),
        ("/Both?q=peet", []),
    ],
)
def test_only_plain_words_are_corrected(small, path, suggested):
    assert page(small, path).xpath("//p[starts-with(., 'Showing results')]/b/text()") == suggested


def test_a_term_list_has_sixty_terms_to_a_page(small):
    root = page(small, "/Many", {"scanClause": "title = 000"})
    links = root.xpath("//*[@class='terms']//a")
    assert [link.text for link in links] == [f"{number:03}" for number in range(60)]
    assert titles(page(small, links[7].get("href"))) == ["Sheet 007"]
    (following,) = root.xpath("//a[@rel='next']/@href")
    assert following == "http://localhost:2100/Many?scanClause=dc.title+%3D+%22060%22"


def test_a_result_set_can_be_shown_as_a_page(small):
    (name,) = texts(small.xml("/Default", {"query": "title = bog", "resultSetTTL": 600}), "resultSetId")
    assert titles(page(small, "/Default", {"query": f"cql.resultSetId = {name}"})) == ["Bog peat"]


@pytest.mark.parametrize(
    ("server", "host", "address"),
    [
        (ServerSettings(), "example.org", "example.org:80"),
        (ServerSettings(), "[::1]:210", "[::1]:210"),
        (ServerSettings(listen="[::]:9210", public_url="https://example.org:8443"), "x", "example.org:9210"),
    ],
)
def test_the_home_page_gives_the_address_for_z3950(small, server, host, address):
    assert (
        f"yaz-client {address}/Default" in small.configure(server=server).http("/", host=host).body.decode()
    )


def test_the_root_and_the_wsdl_are_for_sru_when_a_client_asks(small):
    assert small.http("/?query=a", accept=BROWSER).operation == "home"
    assert small.http("/?query=a").operation == "searchRetrieve"
    assert small.http("/", body="<explainRequest/>").operation == "explain"
    assert small.xml("/Default?wsdl", accept=BROWSER).tag.endswith("definitions")


def test_the_content_security_policy_allows_the_public_url_and_the_tiles(small):
    server = ServerSettings(
        public_url="https://example.org/cat", tile_url="https://{s}.tiles.example/{z}/{x}.png"
    )
    policy = small.configure(server=server).http("/").headers["Content-Security-Policy"]
    assert "script-src 'self' https://example.org; " in policy
    assert "img-src 'self' https://example.org data: https://*.tiles.example; " in policy


@pytest.mark.parametrize(
    ("name", "content_type"),
    [
        ("site.css", "text/css; charset=utf-8"),
        ("leaflet.css", "text/css; charset=utf-8"),
        ("map.js", "text/javascript; charset=utf-8"),
        ("leaflet.js", "text/javascript; charset=utf-8"),
        ("coast.json", "application/json"),
        ("icon.svg", "image/svg+xml"),
    ],
)
def test_a_static_file_may_be_kept_since_its_url_changes_with_it(small, name, content_type):
    response = small.http(f"/static/{name}")
    assert (response.content_type, response.headers["Cache-Control"]) == (
        content_type,
        "public, max-age=604800",
    )
    link = f'/static/{name}?v={hashlib.sha256(response.body).hexdigest()[:8]}"'
    assert link in small.http("/Default", accept=BROWSER).body.decode()


def test_the_favicon_and_a_missing_file(small):
    assert small.http("/favicon.ico").body == small.http("/static/icon.svg").body
    assert small.http("/static/..%2Fpages.py").status == 404


def test_a_record_is_xml_when_a_schema_is_named(small):
    for parameter in ("recordSchema", "schema"):
        response = small.http("/Default/records/bog", {parameter: "dc"}, accept=BROWSER)
        assert (response.content_type, response.operation) == ("application/xml", "record")
        assert b"<dc:title>Bog peat<" in response.body
    response = small.http("/Default/records/bog?schema=onix")
    assert response.status == 400 and response.body.decode().startswith(
        "There is no schema “onix”. There are: "
    )


def test_a_record_that_is_not_xml_comes_in_its_own_media_type_if_that_is_accepted(instance):
    instance.add({"a.json": (original := b'{"id": "a", "dct_title_s": "Bog"}')})
    path = "/Default/records/a"
    assert instance.http(path, accept="text/html,application/xml;q=0.9").content_type.startswith("text/html")
    response = instance.http(path, accept="application/json")
    assert (response.body, response.content_type, response.operation) == (
        original,
        "application/json",
        "record",
    )
    assert instance.http(path).content_type == "application/xml"
    assert instance.http(f"{path}?schema=dc", accept="application/json").content_type == "application/xml"


def test_a_gateway_shows_the_record_of_the_node_that_is_named(instance):
    for name in ("One", "Two"):
        instance.add({"a": fgdc(name)}, name)
    instance.configure(databases={"Both": DatabaseSettings(targets=("One", "Two"))})
    assert [page(instance, f"/Both/records/a?node={name}").findtext(".//h1") for name in ("One", "Two")] == [
        "One",
        "Two",
    ]


def test_the_details_that_only_ngdf_has(examples):
    root = page(examples, "/Default/records/york-flood-outlines")
    details = {label.text: label.getnext().text for label in root.xpath("//*[@class='details']/dt")}
    assert details["Alternative title"] == "Ouse flood extents"
    assert (details["Reference system"], details["Level of spatial detail"]) == (
        "British National Grid",
        "1:2500",
    )
    assert "Supplemental information" not in details
    assert json.loads(root.xpath("//script[@type]/text()")[0])["alternateName"] == ["Ouse flood extents"]


def test_the_kind_of_resource_is_among_the_details(small, instance):
    iso = small.http("/Default/records/bog?schema=iso19139").body
    instance.add({"bog": iso})
    root = page(instance, "/Default/records/bog")
    assert root.xpath("//dt[. = 'Kind of resource']/following-sibling::dd[1]/text()") == ["dataset"]


def test_a_records_polygon_is_drawn_and_its_paragraphs_are_kept(instance):
    instance.add({"polders": source("iso19139-inspire"), "plain": source("fgdc")})
    polders, plain = (
        etree.HTML(instance.http(f"/Default/records/{id}", accept=BROWSER).body)
        for id in ("polders", "plain")
    )
    assert (len(polders.xpath("//*[@data-outline]")), plain.xpath("//*[@data-outline]")) == (1, [])
    abstract = instance.catalogue().get(["polders"])[0].record.first("abstract").split("\n\n")
    assert len(abstract) > 1 and set(abstract) <= {each.text for each in polders.iter("p")}
