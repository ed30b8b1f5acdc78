"""What the formats declare, and how a document finds its format."""

import runpy
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.formats.samples import EXPECTED, sample, source, values
from tests.support import dublin_core, fgdc
from z3950d import formats
from z3950d.formats import paths, reading, registry, schemas
from z3950d.formats.declaration import BytesReader, Container, Format
from z3950d.formats.draft import Draft
from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.language_codes import two_letters
from z3950d.formats.reading import read
from z3950d.markup.write import DECLARATION
from z3950d.model.errors import BadInput, Fault, Refused
from z3950d.model.record import Note


def test_the_formats_declare_what_is_stored(expect):
    lines = []
    for format in registry.ALL_FORMATS:
        lines.append(f"{format.name}: {format.label}, {format.code}")
        lines.append(f"  is read: {format.name in registry.FORMATS}, is edited: {bool(format.editor)}")
        for name in (
            "extensions",
            "media_type",
            "resource_type",
            "has_identifier",
            "day_first",
            "uses_gazetteer",
        ):
            lines.append(f"  {name}: {getattr(format, name)}".rstrip())
    for schema in schemas.SCHEMAS.values():
        lines += [
            f"schema {schema.name}: {schema.label}",
            *(f"  {name}" for name in (schema.uri, *schema.aliases)),
        ]
    expect(EXPECTED / "registry.txt", "\n".join(lines) + "\n")
    assert registry.GAZETTEER_FORMATS == ["ngdf"]


def test_a_schema_is_found_by_any_of_its_names_in_any_case():
    for schema in schemas.SCHEMAS.values():
        assert all(
            schemas.schema_named(name.upper()) is schema
            for name in (schema.name, schema.uri, *schema.aliases)
        )
    with pytest.raises(Refused) as caught:
        schemas.schema_named("onix")
    assert (caught.value.fault, caught.value.detail, schemas.find_schema("onix")) == (
        Fault.SCHEMA,
        "onix",
        None,
    )


def test_an_original_is_a_file_as_it_came_and_a_document_in_utf8():
    text = "<!-- Kept -->" + fgdc("Môn").decode()
    document = SimpleNamespace(format="fgdc", original=text.encode("utf-16"), xml=text.encode())
    assert schemas.xml_file(document, schemas.ORIGINAL) == document.original
    assert schemas.original_as_xml(document) == schemas.ORIGINAL.document(document) == text.encode()
    assert schemas.ORIGINAL.element(document) == fgdc("Môn")
    assert schemas.xml_file(document, schemas.SCHEMAS["fgdc"]) == DECLARATION.encode() + fgdc("Môn")


@pytest.mark.parametrize(
    ("module", "right"),
    [
        ("ngdf/reader.py", '"useconst"'),
        ("ngdf/reader.py", '"geoform"'),
        ("ngdf/reader.py", '"metd"'),
        ("fgdc/reader.py", '"availabl"'),
        ("fgdc/reader.py", '"attrlabl"'),
        ("fgdc/reader.py", '"stratkey"'),
        ("iso19139/reader.py", '"supplinf"'),
        ("iso19139/reader.py", '"coupledop"'),
        ("gm03/reader.py", '"supplinf"'),
        ("marc/reader.py", '"useconst"'),
        ("dublin_core/reader.py", '"useconst"'),
        ("dublin_core/editor.py", '"useconst"'),
        ("ngdf/editor.py", '"useconst"'),
        ("draft.py", '"cntvoice"'),
    ],
)
def test_a_misspelt_field_fails_at_import(module, right, tmp_path):
    text = (Path(formats.__file__).parent / module).read_text()
    (tmp_path / "copy.py").write_text(text.replace(right, '"misspelt"'))
    with pytest.raises(LookupError, match="^'misspelt' is not a field in index/fields.tsv$"):
        runpy.run_path(str(tmp_path / "copy.py"))


def test_a_text_handler_checks_its_field():
    with pytest.raises(LookupError):
        paths.text("misspelt")


@pytest.fixture
def with_lines(monkeypatch):
    """The reading module as it would be with a format that is not XML in the registry. Gives its names."""

    def read_line(data, draft):
        draft.add("title", data.decode())
        draft.add_period("metd", draft.period(None, "02/11/2016"))

    reader, container = BytesReader(lambda data: data.startswith(b"line"), read_line), Container(bool, iter)
    lines = Format(
        "lines", "Lines", "LINES", reader, container, extensions=(".txt", ".lines"), day_first=True
    )
    monkeypatch.setitem(registry.FORMATS, "lines", lines)
    other = replace(lines, name="other", reader=BytesReader(lambda data: False, read_line), container=None)
    monkeypatch.setitem(registry.FORMATS, "other", other)
    return SimpleNamespace(**runpy.run_path(reading.__file__), container=container)


def test_a_format_need_not_be_xml(with_lines):
    record, notes, searched, clean = with_lines.read(b"line one", "name")
    assert (record.id, record.format, record.title, str(record.date("metd"))) == (
        "name",
        "lines",
        "line one",
        "2016-11-02",
    )
    assert ([note.kind for note in notes], searched["any"], clean) == (
        ["no bounding box"],
        ["line one", "lines", "dataset"],
        False,
    )
    assert with_lines.is_other_than_xml(b"line") and not with_lines.is_other_than_xml(fgdc())
    assert with_lines.read(fgdc(), "x").record.format == "fgdc"

    document = SimpleNamespace(format="lines", record=record, original=b"line one")
    document.xml = schemas.original_as_xml(document)
    assert values(document.xml, "fileIdentifier") == ["name"]
    assert schemas.xml_file(document, schemas.ORIGINAL) == document.xml


def test_what_xml_forbids_is_kept_out_of_a_record_that_is_not_xml(with_lines):
    record, _, searched, _ = with_lines.read(b"line\0one\x1b", "name")
    assert record.title == searched["title"][0] == "line\ufffdone\ufffd"


def test_a_reader_that_names_an_unknown_field_fails():
    draft = Draft(Gazetteer())
    draft.add("titel", "A map")
    with pytest.raises(LookupError, match="'titel' is not a field"):
        draft.finish("a", "fgdc")


def test_a_saved_csw_response_of_one_record_is_that_record():
    def response(count):
        return b"<GetRecordByIdResponse>" + dublin_core("a") * count + b"</GetRecordByIdResponse>"

    assert read(response(1), "x").record.id == "a"
    for data in (response(0), response(2), b"<other>" + dublin_core("a") + b"</other>"):
        with pytest.raises(BadInput, match="is not a record"):
            read(data, "x")


def test_a_record_in_the_wrong_encoding_is_noted_and_not_clean():
    result = read(source("ngdf").decode().encode("cp1252"), "ngdf-file")
    assert (result.record, result.clean) == (sample("ngdf").record, False)
    assert result.notes == [Note("wrong encoding", "not UTF-8, read as Windows-1252", 3)]


def test_an_identifier_has_at_most_1024_characters_and_no_controls():
    assert read(fgdc(), "a " * 512).record.id == "a " * 512
    with pytest.raises(BadInput, match="^the identifier is longer than 1024 characters$"):
        read(dublin_core("a" * 1025), "x")
    with pytest.raises(BadInput, match="holds a control character"):
        read(fgdc(), "a\x1f")


LANGUAGES = """ca cat catalan, cs cze ces czech, cy wel cym welsh, da dan danish, de ger deu gsw german,
el gre ell greek, en eng english, es spa spanish, fi fin finnish, fr fre fra french, ga gle irish, gd gla gaelic,
hu hun hungarian, it ita italian, nl dut nld dutch, no nor nob norwegian, pl pol polish, pt por portuguese,
rm roh romansh, ru rus russian, sk slo slk slovak, sv swe swedish"""


def test_a_language_is_known_by_all_its_names():
    for names in map(str.split, LANGUAGES.split(",")):
        assert {two_letters(name) for name in names} == {names[0]}
    assert (two_letters("en-GB"), two_letters("Other")) == ("en", "")
