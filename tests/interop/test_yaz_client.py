import re

import pytest

from tests.commands import run, serving
from tests.support import yaz_client

BOX = "@attr Geo-attset 1=2060 @attr 4=201 @attr 2="
#: From Zebra, and from a brute-force count.
FGDC_HITS = {
    "@attr 1=4 boston": 559,
    "@attr 1=62 flood": 95,
    "@attr 1=4 @attr 5=1 rail": 204,
    '@attr 1=4 @attr 4=1 "new york"': 222,
    "@not @attr 1=4 census @attr 1=4 blocks": 3105,
    "@attr 1=1016 census": 4306,  # Zebra has four more, whose only "census" is in a local path.
    '@attr 1=1016 @attr 4=1 "united states"': 3768,
} | {
    f'{BOX}{relation} "{box}"': hits
    for box, counts in {
        "43 -73.5 41 -70": (
            3134,
            1628,
            705,
            8345,
        ),  # Two more are within by the FGDC box that ArcGIS left behind.
        "60.9 -8 49.9 1.8": (962, 111, 441, 10517),
        "56 175 50 -170": (470, 0, 116, 11009),
    }.items()
    for relation, hits in enumerate(counts, 7)
}


def hits(output):
    return [int(count) for count in re.findall(r"Number of hits: (\d+)", output)]


@pytest.mark.slow
def test_the_real_records_give_the_known_counts(fgdc_server):
    commands = [f"find {query}" for query in FGDC_HITS]
    output = yaz_client(
        f"open {fgdc_server.address}",
        *commands,
        "base Default ngdf",
        "find @attr 1=1016 @attr 2=103 x",
        "sort title <",
        "show 11511",
    )
    assert hits(output) == [*FGDC_HITS.values(), 11511] and "Record type: USmarc" in output


@pytest.mark.parametrize("version", [2, 3])
def test_a_session_with_every_record_syntax(server, version):
    shown = {
        "usmarc": "$d W004",
        "xml": "<NGDFDiscoveryMetadata>",
        "sutrs": "Title: Ynys M",
        "html": "<h1>Ynys M&#244;n",
        "sgml": "<title>Ynys",
        "grs-1": "(3,title) Ynys M",
    }
    for syntax, expected in shown.items():
        output = yaz_client(
            f"zversion {version}",
            f"open {server.address}",
            "refid abc",
            "find @attrset Geo-attset @attr 1=4 môn",
            f"format {syntax}",
            "show",
        )
        assert (
            f"accepted by v{version} target" in output
            and "Reference Id: abc" in output
            and expected in output
        )


def test_the_other_services(server):
    output = yaz_client(
        "negcharset UTF-8",
        f"open {server.address}",
        "find @prox 0 4 1 2 k 2 @attr 1=4 flood @attr 1=4 river",
        "find @or @set 1 peat",
        "sort 1=2072 > title <",
        *("format sutrs", "elements B", "show 1+3"),
        "scan @attr 1=1005 @attr 6=3 gr",
        *("format xml", "elements dc", "show 1"),
        *("cancel", "delete 2", "show 1"),
        "find " + "@or " * 299 + " ".join(["mon", *(f"w{number}" for number in range(299))]),
        *("querytype cql", "find dc.title = mon", "querytype ccl", "find x", "close"),
    )
    assert hits(output) == [1, 3, 1, 1, 0] and re.search(r"Flow Country.*Fens.*Ouse", output, re.DOTALL)
    for expected in (
        "Accepted character set : UTF-8",
        "* Granite and Chalk Survey Company (5)",
        "<srw_dc:dc",
        "[30]",
        "[107]",
        "Reason: finished",
    ):
        assert expected in output


def test_explain_decodes_in_yaz(server):
    categories = {
        "categorylist": "categoryList",
        "targetinfo": "targetInfo",
        "databaseinfo": "actualNumber 32",
        "attributedetails": "numeric 2060",
        "retrievalrecorddetails": "detailsPerElement",
    }
    for category, expected in categories.items():
        assert expected in yaz_client(
            f"open {server.address}/IR-Explain-1", "format explain", f"find @attr exp1 1=1 {category}", "show"
        )


def test_logins_and_item_order(own_data):
    run("user", "add", "ann", "--role", "order", "--data", own_data, stdin="pw")
    with serving("--data", own_data) as server:
        order = f"open {server.address}", "find @attr 1=4 castles", "itemorder item 1"
        assert "[222]" in yaz_client(*order)
        refused = yaz_client("auth ann/no", order[0])
        assert "Connection rejected" in refused and "1011" in refused
        output = yaz_client(
            "auth ann pw",
            *order,
            "base IR-Extend-1",
            "format extended",
            "find @attr ext1 1=1 ann",
            "show",
        )
        assert "Status: done" in output and ": processing." in output
    assert '"product": "Default/wales-castles"' in run("order", "list", "--json", "--data", own_data).stdout


@pytest.mark.parametrize("version", ["1.1", "1.2", "2.0"])
@pytest.mark.parametrize("method", ["soap", "get", "post"])
def test_sru(server, method, version):
    output = yaz_client(
        f"sru {method} {version}",
        f"open {server.url}/Default",
        "querytype cql",
        "find dc.title = môn",
        "show 1",
        "scan dc.title = peat",
        "explain",
        "find dc.nothing = x",
    )
    assert hits(output)[0] == 1
    for expected in ("<dc:title>Ynys Môn", "peat: 2", "<serverInfo", "info:srw/diagnostic/1/16"):
        assert expected in output
