"""Each record in records/ gives every field a value of its own. What is read and written from it is in expected/."""

import pymarc
import pytest
from lxml import etree

from tests.formats.samples import EXPECTED, NAMES, indented, reading, sample, source
from z3950d.formats import csw_record, marc, outline
from z3950d.formats.iso19139 import writer as iso_writer
from z3950d.formats.schemas import SCHEMAS
from z3950d.model.fields import FIELDS

each_record = pytest.mark.parametrize("name", NAMES)
#: The schema in which each record is given as it is.
UNCONVERTED = {
    "fgdc": "fgdc",
    "fgdc-empty": "fgdc",
    "iso19139": "iso19139",
    "iso19139-service": "iso19139",
    "ngdf": "ngdf",
}


def sections(parts):
    return "\n".join(f"== {heading}\n{text.rstrip(chr(10))}\n" for heading, text in parts.items())


def table(rows):
    return "\n".join(f"{name}: {' | '.join(map(str, values))}" for name, values in sorted(rows.items()))


def filled(row):
    return ", ".join(f"{name}={value!r}" for name, value in row._asdict().items() if value)


@each_record
def test_a_record_is_read_as_stored(name, expect):
    record, notes, searched, clean = reading(name)
    assert clean and all(searched[field][: len(texts)] == texts for field, texts in record.texts.items())
    beyond = {field: texts[len(record.all(field)) :] for field, texts in searched.items()}
    parts = {
        "Record": f"id: {record.id}\nformat: {record.format}",
        "Texts, which are shown and searched": table(record.texts),
        "Dates": table(record.dates),
        "Numbers": table(record.numbers),
        "Boxes": "\n".join(map(repr, record.boxes)),
        "Contacts": "\n".join(map(filled, record.contacts)),
        "Links": "\n".join(map(filled, record.links)),
        "Translations": "\n".join(f"{text}: {others}" for text, others in record.translations.items()),
        "Searched as well": table(
            {field: list(map(repr, texts)) for field, texts in beyond.items() if texts}
        ),
        "Notes": "\n".join(map(filled, notes)),
    }
    expect(EXPECTED / name / "reading.txt", sections(parts))


@each_record
def test_a_record_is_written_in_every_schema_as_stored(name, expect):
    document = sample(name)
    for schema in SCHEMAS.values():
        written = indented(schema.document(document))
        assert indented(schema.element(document)) == written
        # These come as they were loaded, so the record itself is the expected file.
        if schema.name in ("original", UNCONVERTED.get(name)):
            assert written == indented(source(name))
        else:
            expect(EXPECTED / name / f"{schema.name}.xml", written)


@each_record
def test_the_short_views_and_iso_2709_are_as_stored(name, expect):
    document = sample(name)
    parts = {
        "CSW brief": indented(csw_record.write(document, "brief")),
        "CSW summary": indented(csw_record.write(document, "summary")),
        "ISO 19139 brief": indented(iso_writer.write(document.record, brief=True)),
        "ISO 2709": str(pymarc.Record(marc.iso2709(document))),
        "ISO 2709 brief": str(pymarc.Record(marc.iso2709(document, brief=True))),
    }
    expect(EXPECTED / name / "views.txt", sections(parts))


@each_record
def test_the_outlines_are_as_stored(name, expect):
    document, parts = sample(name), {}
    for element_set in outline.ELEMENT_SETS:
        parts[f"{element_set} as text"] = outline.as_text(document, element_set)
        parts[f"{element_set} as HTML"] = outline.as_html(document, element_set).decode("ascii")
    expect(EXPECTED / name / "outlines.txt", sections(parts))


def test_every_field_is_filled_by_some_record():
    def is_filled(field):
        if field.parts:
            return all(is_filled(FIELDS[part]) for part in field.parts)
        return any(
            searched.get(field.name)
            or record.periods_in(field.name)
            or record.numbers_in(field.name)
            or {"catid": record.id, "bounding": record.boxes}.get(field.name)
            for record, _, searched, _ in map(reading, NAMES)
        )

    assert [name for name, field in FIELDS.items() if not is_filled(field)] == []


def test_no_reader_fills_a_field_that_is_not_in_the_table():
    for record, _, searched, _ in map(reading, NAMES):
        assert {*searched, *record.dates, *record.numbers} <= set(FIELDS)


def test_the_conversions_of_the_iso_record_are_valid(schema):
    schemas = {
        "fgdc": "fgdc/fgdc-std-001-1998.xsd",
        "marcxml": "marc/MARC21slim.xsd",
        "csw": "ogc/csw/2.0.2/record.xsd",
        "gm03": "gm03/GM03_2_1.xsd",
    }
    for name, path in schemas.items():
        written = etree.fromstring(SCHEMAS[name].document(sample("iso19139")))
        assert schema(path).validate(written), schema(path).error_log
