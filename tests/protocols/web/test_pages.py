import json

import pytest
from lxml import html

from tests.support import BROWSER, EXAMPLES, fgdc, texts
from z3950d.model.settings import ServerSettings
from z3950d.protocols.web.search_form import words_as_cql


def page(shelf, path, parameters=None):
    response = shelf.http(path.removeprefix("http://localhost:2100"), parameters, accept=BROWSER)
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
def test_who_gets_a_page(examples, accept, is_page):
    assert (
        examples.http("/Default?query=flood", accept=accept).content_type.startswith("text/html") == is_page
    )


@pytest.mark.parametrize(
    ("typed", "cql"),
    [
        ("flood risk", '"flood" and "risk"'),
        ('"land cover" -coast* what?', r'"land cover" and "what\?" not "coast*"'),
        ("peat OR bog and", '("peat" or "bog") and "and"'),
        ('-"x', 'cql.allRecords = 1 not "x"'),
    ],
)
def test_the_search_box(typed, cql):
    assert words_as_cql(typed) == cql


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
    assert [heading.text for heading in root.xpath("//nav//h2")] == [
        "Keyword",
        "Originator",
        "Place",
        "Format",
        "Decade",
    ]
    assert {mark.text.lower() for mark in root.iter("mark")} == {"water"}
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
    ("path", "said"),
    [
        ("/Default?q=flod", "Did you mean flood?"),
        ("/Default?query=dc.titel%3Dx", "Did you mean dc.title?"),
        ("/Default?query=%22x", "quotation mark is not closed"),
        ("/Default?from=soon", "is not a date"),
        ("/Default?from=2000&to=1990", "ends before it begins"),
        ("/Default?north=5", "all four edges"),
        ("/Default?q=%3F", "no letters or digits"),
        ("/Default/records/x", "no record “x”"),
        ("/Nowhere", "no database called “Nowhere”"),
    ],
)
def test_mistakes_get_help(examples, path, said):
    assert said in page(examples, path).text_content()


def test_the_record_page(examples):
    root = page(examples, "/Default/records/solent-bathymetry")
    dataset = json.loads(root.xpath("//script[@type='application/ld+json']/text()")[0])
    assert (
        dataset["@type"],
        dataset["temporalCoverage"],
        dataset["spatialCoverage"][0]["geo"]["box"][:4],
    ) == ("Dataset", "2016-11-02/2016-11-30", "50.6")
    downloads = [examples.http(link, accept=BROWSER).body for link in root.xpath("//a[@download]/@href")]
    assert len(set(downloads)) == 8 and all(b"Bathymetry of" in body for body in downloads)
    assert (
        downloads[-1]
        == examples.http("/Default/records/solent-bathymetry").body
        == (EXAMPLES / "solent-bathymetry.xml").read_bytes()
    )


def test_a_records_text_stays_text_and_only_safe_links_are_links(shelf):
    attack = '</script><script>alert(1)</script> & "x"'
    links = "".join(
        f"<onlink>{url}</onlink>"
        for url in ("javascript:alert(1)", "data:text/html,x", "ftp://example.org/a")
    )
    shelf.add(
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
    results = page(shelf, "/Default", {"q": attack})
    record = page(shelf, results.xpath("//ol//h2/a/@href")[0])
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
