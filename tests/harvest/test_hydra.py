import io

import pytest
import rdflib

from z3950d.clients.http_exchange import Reply
from z3950d.harvest.downloads import Download
from z3950d.harvest.hydra import next_page

HYDRA = rdflib.Namespace("http://www.w3.org/ns/hydra/core#")
FEED = "http://maps.test/a/feed"
NEXT = f"{FEED}?page=2&set=x"


def found_in(text):
    data = text.encode()
    return next_page(Download(FEED, Reply(200, FEED, {}, b""), io.BytesIO(data), data[:65536]))


@pytest.mark.parametrize("syntax", ["xml", "pretty-xml", "turtle", "nt", "json-ld", "compact"])
@pytest.mark.parametrize("prefix", ["hydra", "h", None])
@pytest.mark.parametrize("kind", [rdflib.URIRef, rdflib.Literal])
@pytest.mark.parametrize("name", ["next", "nextPage", None])
def test_the_next_page_is_found_however_rdflib_writes_it(syntax, prefix, kind, name):
    graph, page = rdflib.Graph(), rdflib.URIRef(FEED)
    if prefix:
        graph.bind(prefix, HYDRA)
    graph.add((page, HYDRA.totalItems, rdflib.Literal(25)))
    graph.add((page, rdflib.URIRef("http://other.test/next"), kind("http://other.test/1")))
    for link, url in (("firstPage", f"{FEED}?page=1"), (name, NEXT), ("lastPage", f"{FEED}?page=9")):
        if link:
            graph.add((page, HYDRA[link], kind(url)))
    options = {"format": "json-ld", "auto_compact": True} if syntax == "compact" else {"format": syntax}
    assert found_in(graph.serialize(**options)) == (NEXT if name else "", 25)


@pytest.mark.parametrize(
    "link",
    [
        '"next": "feed?page=2\\u0026set=x"',
        '"hydra:next": {"@type": "Page", "@id": "\\/a\\/feed?page=2&set=x"}',
        '<hydra:next><hydra:Page rdf:about="?page=2&amp;set=x"/></hydra:next>',
    ],
)
def test_a_link_may_be_relative_or_a_node(link):
    start = "<rdf:RDF>" if link.startswith("<") else "{"
    assert found_in(f'{start} "{HYDRA}" {" " * 65_480} {link}\n')[0] == NEXT
