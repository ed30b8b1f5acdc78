import re
from pathlib import Path

import pytest
from lxml import etree

from tests.protocols.sru.exchanges import EXCHANGES, PARAMETERS, send

EXPECTED = Path(__file__).parent / "expected"


def indented(body):
    """The lists of indexes and schemas are long and the same in every version, so they are stored once, apart."""
    root = etree.fromstring(body)
    for element in list(root.iter("{*}indexInfo", "{*}schemaInfo")):
        element[:] = [etree.Comment(" left out ")]
    text = etree.tostring(root.getroottree(), pretty_print=True, encoding="unicode")
    text = re.sub(r"&lt;indexInfo&gt;.*&lt;/schemaInfo&gt;", "[left out]", text)
    return re.sub(r"\b[0-9a-f]{24}\b", "[random]", text)


@pytest.mark.parametrize("name", EXCHANGES)
def test_the_response_is_the_stored_one(small, expect, name):
    target, body = EXCHANGES[name]
    response = send(small, name)
    request = f"POST {target}\n{body}" if body else f"GET {target}"
    head = f"{response.status} {response.content_type}\nlogged as: {response.operation} [{response.outcome}]"
    expect(EXPECTED / f"{name}.txt", f"{request}\n\n{head}\n\n{indented(response.body)}")


def test_the_indexes_and_schemas_in_explain_are_the_stored_ones(small, expect):
    lines = []
    for group in small.xml("/Default").iter("{*}indexInfo", "{*}schemaInfo"):
        for element in group:
            line = re.sub(r' xmlns(:zs)?="[^"]+"', "", etree.tostring(element, encoding="unicode"))
            line = re.sub(r'<map><name set="(\w+)">(\w+)</name></map>', r" \1.\2", line)
            line = re.sub(r'<supports type="relation">([^<]+)</supports>', r" \1", line)
            lines.append(re.sub(r'<supports type="relationModifier">(\w+)</supports>', r" /\1", line))
    expect(EXPECTED / "indexes-and-schemas.txt", "\n".join(lines) + "\n")


def test_responses_are_valid(small, schema):
    paths = {
        "1.1": "sru/1.1/srw-types.xsd",
        "1.2": "sru/1.2/srw-types-derived.xsd",
        "2.0": "sru/2.0/sruResponse.xsd",
    }
    for version, path in paths.items():
        for name in PARAMETERS:
            root = etree.fromstring(send(small, f"{version}/{name}").body)
            has_own_schema = version == "2.0" and name.startswith("scan")
            schema("sru/2.0/scan.xsd" if has_own_schema else path).assertValid(root)
            for explain in root.iter("{*}explain"):
                schema("zeerex/zeerex-2.0.xsd").assertValid(explain)
