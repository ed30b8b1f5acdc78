from pathlib import Path

from lxml import etree

from tests.protocols.csw.exchanges import exchange
from tests.protocols.csw.requests import (
    KVP,
    answer,
    ask,
    names,
    refusal,
)
from tests.support import basic, texts
from z3950d.model.settings import DatabaseSettings, ServerSettings
from z3950d.protocols.csw import PROTOCOL

EXPECTED = Path(__file__).parent / "expected"
CAPABILITIES = KVP | {"request": "GetCapabilities"}


def test_stored_capabilities(published, valid, expect):
    response = answer(published, CAPABILITIES)
    valid(response)
    expect(EXPECTED / "get-capabilities.txt", exchange(CAPABILITIES, response))


def test_capabilities_give_the_sections_and_the_format_that_are_asked_for(coast):
    sections = {
        "ServiceProvider,Contents": ["ServiceProvider"],
        "": [],
        "Filter_Capabilities": [],
        "All": ["ServiceIdentification", "ServiceProvider", "OperationsMetadata"],
    }
    for asked, given in sections.items():
        root = ask(coast, CAPABILITIES | {"sections": asked, "AcceptVersions": "3.0.0, 2.0.2"})
        assert names(root) == [*given, "Filter_Capabilities"]
    parts = "".join(
        f"<ows:{outer}><ows:{inner}>x</ows:{inner}><ows:{inner}>{value}</ows:{inner}></ows:{outer}>".replace(
            ">x<", f">{first}<"
        )
        for outer, inner, first, value in [
            ("AcceptVersions", "Version", "9", "2.0.2"),
            ("Sections", "Section", "Contents", "ServiceProvider"),
            ("AcceptFormats", "OutputFormat", "text/xml", "application/xml"),
        ]
    )
    response = answer(coast, f"<csw:GetCapabilities>{parts}</csw:GetCapabilities>")
    assert response.content_type.startswith("text/xml")
    assert names(etree.fromstring(response.body)) == ["ServiceProvider", "Filter_Capabilities"]
    old = "<csw:GetCapabilities><ows:AcceptVersions><ows:Version>9</ows:Version></ows:AcceptVersions></csw:GetCapabilities>"
    assert refusal(ask(coast, old)).startswith("VersionNegotiationFailed")


def test_the_home_pages_link_gives_the_capabilities(coast):
    ((_, link),) = PROTOCOL.documents
    assert names([coast.xml(f"/Default{link}")]) == ["Capabilities"]


def test_capabilities_follow_the_settings(published, valid):
    def shown(*wanted, **settings):
        root = valid(answer(published.configure(**settings), CAPABILITIES, authorization=basic("ann:pw")))
        return [texts(root, name) for name in wanted]

    assert shown("Title", "Abstract", title="Site", description="All") == [["Site"], ["All"]]
    own = DatabaseSettings("Peat", "Bogs", private=True, peers=("csw+http://u:secret@127.0.0.1:9/csw",))
    *about, values = shown(
        "Title", "Abstract", "ProviderName", "AccessConstraints", "Value", databases={"Default": own}
    )
    assert about == [["Peat"], ["Bogs"], ["Site"], ["A login is needed"]]
    assert (
        values[-1].startswith("http://")
        and values[-1].endswith("127.0.0.1:9/csw")
        and "secret" not in values[-1]
    )
    assert shown("ElectronicMailAddress", "IndividualName", contact="a@example.org") == [
        ["a@example.org"],
        [],
    ]
    for contact in ("Ann", "Ann <a@example.org>"):
        assert shown("ElectronicMailAddress", "IndividualName", contact=contact) == [[], [contact]]


def test_capabilities_use_the_public_url_and_offer_only_what_is_on(coast):
    root = ask(coast.configure(server=ServerSettings(public_url="https://example.org/cat")), CAPABILITIES)
    assert {each.values()[0] for each in root.iter("{*}Post")} == {"https://example.org/cat/Default/csw"}
    offered = [each.get("name") for each in root.iter("{*}Operation")]
    assert offered == [
        "GetCapabilities",
        "DescribeRecord",
        "GetDomain",
        "GetRecords",
        "GetRecordById",
        "GetRepositoryItem",
    ]
