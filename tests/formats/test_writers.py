import pytest
from lxml import etree

from tests.formats.samples import document, sample
from tests.support import EXAMPLES, fgdc
from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.model import resources
from z3950d.model.box import hull

XSD = {
    "fgdc": "fgdc/fgdc-std-001-1998.xsd",
    "iso19139": "ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd",
    "marcxml": "marc/MARC21slim.xsd",
    "csw": "ogc/csw/2.0.2/record.xsd",
    "gm03": "gm03/GM03_2_1.xsd",
}


@pytest.mark.parametrize("name", ["fgdc", "iso19139", "dc", "ngdf", "csw"])
def test_a_converted_record_says_the_same(name):
    for path in EXAMPLES.glob("*.xml"):
        source = document(path.read_bytes(), path.stem)
        before, after = source.record, read(SCHEMAS[name].document(source), path.stem).record
        assert (after.id, after.title, after.span, after.all("keywords")) == (
            before.id,
            before.title,
            before.span,
            before.all("keywords"),
        )
        assert list(hull(after.boxes)) == pytest.approx(hull(before.boxes))


@pytest.mark.parametrize("archive", ["examples", "fgdc", "iso19139", "uk-gemini", "swiss", "cite-csw202"])
@pytest.mark.slow
def test_conversions_are_valid(archive, real, schema):
    paths = sorted((EXAMPLES if archive == "examples" else real(archive)).glob("*.xml"))
    validators = {name: schema(path) for name, path in XSD.items()} | {
        "ngdf": etree.DTD(str(resources.path("profiles/geo/ngdf.dtd")))
    }
    for path in paths[:: 1 + len(paths) // 300]:
        source = document(path.read_bytes(), path.stem)
        for name, validator in validators.items():
            lacks_mandatory = name == "fgdc" and not (source.record.boxes and source.record.date("metd"))
            if name == "gm03" and any(min(box) < 0 for box in source.record.boxes):
                continue  # GM03's angles run from 0 to 360, and we write the true ones.
            if not lacks_mandatory and (name != source.format or archive in ("examples", "swiss")):
                assert validator.validate(etree.fromstring(SCHEMAS[name].document(source))), (
                    path.name,
                    validator.error_log,
                )


def test_gm03_keeps_every_language_there_and_back():
    source = sample("iso19139-swiss")
    after = read(SCHEMAS["gm03"].document(source), "x").record
    assert after.in_languages(after.title) == {
        "de": "German title",
        "fr": "French title",
        "it": "Italian title",
    }
    assert after.translations == source.record.translations
    for field in ("title", "abstract", "keywords", "cntorg"):
        assert after.all(field) == source.record.all(field)


def test_published_swiss_records_survive_gm03(real):
    for path in real("swiss").glob("*.xml"):
        source = document(path.read_bytes(), path.stem)
        before, after = source.record, read(SCHEMAS["gm03"].document(source), "x").record
        assert (after.id, after.boxes) == (before.id, [pytest.approx(box, abs=1e-6) for box in before.boxes])
        assert dict(after.in_languages(after.title)) == dict(before.in_languages(before.title))


def test_marcxml_is_read_back():
    source = document(fgdc("Soils of Fife", origin="Survey", boxes=[(-3.5, 56, -2.5, 56.5)], pubdate="1990"))
    record = read(SCHEMAS["marcxml"].document(source), "x").record
    assert (record.title.rstrip("."), record.boxes) == ("Soils of Fife", source.record.boxes)
