import re
from pathlib import Path

import pytest

from tests.support import BROWSER
from z3950d import __version__

PAGES = {
    "home": "/",
    "search": "/default?q=peat&maximumRecords=5&version=1.2&recordSchema=fgdc&other=1",
    "search-filtered": "/Default?query=peat&from=1991&north=54&west=-1&south=50&east=2&relation=within&keywords=Soil&sortKeys=geo.extent",
    "search-nothing-found": "/Default?q=Peet&to=2000",
    "search-mistake": "/Default?query=dc.titel%3Dx",
    "search-gateway": "/Both?q=peat",
    "terms": "/Default?scanClause=dc.subject%3D%3Da",
    "record": "/default/records/fen/peat",
    "record-bare": "/Both/records/bog?node=Default",
    "problem": "/Default/records/nothing",
}


@pytest.mark.parametrize("name", PAGES)
def test_the_page_is_the_stored_one(small, expect, name):
    response = small.http(PAGES[name], accept=BROWSER)
    headers = "".join(f"{header}: {value}\n" for header, value in response.headers.items())
    text = re.sub(r"\?v=[0-9a-f]{8}\b", "?v=[hash]", response.body.decode())
    text = re.sub(r"updated \d+ \w+ \d{4}", "updated [today]", text).replace(
        f"z3950d {__version__}", "z3950d [version]"
    )
    text = re.sub(r"[\d,]+ ms\b", "[time] ms", text)
    head = f"GET {PAGES[name]}\n\n{response.status} {response.content_type}\n{headers}logged as: {response.operation}"
    expect(Path(__file__).parent / f"expected/{name}.html", f"<!--\n{head}\n-->\n{text}\n")
