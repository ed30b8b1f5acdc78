"""Optional runs over published Swiss records, and over the protocol's own samples."""

import re

import pytest
from lxml import etree

from benchmarks.harness import SHARED
from tests.protocols.geocat.requests import ABOUT, PLACE, TEXT, ask, query, triangle
from tests.support import texts

SWISS = "3143e92b-51fa-40ab-bcc0-fa389807e879"


def test_published_swiss_records_are_found_and_written_validly(instance, real, schema):
    folder = real("swiss")
    instance.load(folder / "opendataswiss-gm03__test-catalog.xml", folder / "geocat-atlas__forest_che.xml")
    for expression in (
        ("/MD_Metadata/*", "like", "%datensatz für%"),
        ("/MD_Metadata/dateStamp", "ge", "2021-04-28"),
        (f"{ABOUT}pointOfContact/role", "eq", "owner"),
        (f"{ABOUT}pointOfContact/organisationName{TEXT}", "like", "Office f_déral%"),
        (f"{ABOUT}topicCategory", "eq", "climatologyMeteorologyAtmosphere"),
        (f"{ABOUT}citation/date/dateType", "eq", "creation"),
        (PLACE, "CONTAINS", triangle(21781, "200000 600000", "210000 610000", "200000 610000")),
    ):
        assert SWISS in texts(ask(instance, query(expression)), "fileIdentifier"), expression
    names = ask(instance, query()).find(f".//*[@objid='{SWISS}']//{{*}}organisationName")
    assert texts(names, "language") == ["de", "fr", "it", "en"]
    transfers = ask(instance, query(profile="GM03Comprehensive")).iter("{*}TRANSFER")
    assert [schema("gm03/GM03_2_1.xsd").validate(each) for each in transfers] == [True, True]


def test_our_own_records_are_valid_gm03(alps, schema):
    transfers = ask(alps, query(profile="GM03Core")).iter("{*}TRANSFER")
    assert [schema("gm03/GM03_2_1.xsd").validate(each) for each in transfers] == [True] * 3


def test_the_documents_own_samples_as_printed(alps):
    path = SHARED / "specs/geocat-gateway-protocol-1.0.txt"
    if not path.exists():
        pytest.skip(f"../shared/specs/{path.name} is absent")
    text = path.read_text()
    envelopes = re.findall(r"<(?:env|soapenv):Envelope.*?</(?:env|soapenv):Envelope>", text, re.DOTALL)
    samples = [each for each in envelopes if re.search("queryRequest|presentationRequest", each)]
    assert len(samples) == 4
    for sample in samples:
        root = alps.xml("/Default/geocat", body=sample)
        assert root.find(".//{*}queryResult") is not None, etree.tostring(root)
        assert texts(root, "responseTo") == re.findall("messageId>([^<]+)</", sample)
