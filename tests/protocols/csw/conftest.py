import pytest
from lxml import etree

from benchmarks.harness import SHARED
from tests.protocols.csw.records import RECORDS
from tests.support import dublin_core, fgdc


@pytest.fixture(scope="module")
def _loaded(new_instance):
    with new_instance("whoosh") as instance:
        instance.add(RECORDS)
        yield instance


@pytest.fixture
def coast(_loaded):
    """The twelve records. A test may change the settings, but not the records or the accounts."""
    site = _loaded.site
    yield _loaded
    _loaded.site = site


@pytest.fixture
def published(instance):
    """Two records, and a user who may publish."""
    instance.add({"a": dublin_core("a", "Old peat"), "f": fgdc("Federal peat")})
    instance.site.accounts.add("ann", "pw", ["publish"])
    return instance


@pytest.fixture(scope="session")
def valid(real, schema):
    """Gives a response's root, having checked it against the official schemas if they are there."""
    if not (SHARED / "data/schemas.tar.xz").exists():
        return lambda response: etree.fromstring(response.body)
    folder = real("schemas")
    imports = {
        "http://www.opengis.net/cat/csw/2.0.2": "ogc/csw/2.0.2/csw.xsd",
        "http://www.opengis.net/ows": "ogc/ows/1.0.0/owsAll.xsd",
    }
    lines = "".join(f'<import namespace="{uri}" schemaLocation="{path}"/>' for uri, path in imports.items())
    (folder / "csw.xsd").write_text(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{lines}</schema>')

    def check(response):
        root = etree.fromstring(response.body)
        shell = etree.fromstring(response.body)
        for foreign in shell.xpath(
            "//*[local-name() = 'SchemaComponent']/* | //*[local-name() = 'MD_Metadata']"
        ):
            if foreign.tag.endswith("MD_Metadata"):
                schema("ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd").assertValid(foreign)
            foreign.clear()
            foreign.tag = "{urn:x-test}checked"
        errors = [] if schema("csw.xsd").validate(shell) else schema("csw.xsd").error_log
        assert not [error for error in errors if "urn:x-test" not in error.message], root.tag
        return root

    return check
