"""MARC 21 as a map librarian writes it, and would want it."""

import subprocess

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.samples import CHANGED, NAMES, document, notes, record, sample, values
from tests.support import fgdc, need, program
from z3950d.formats import marc
from z3950d.formats.carrier import Carrier, carrier_of
from z3950d.formats.marc import fields, writer
from z3950d.formats.reading import read
from z3950d.markup import marc8
from z3950d.model.box import Box
from z3950d.model.record import Link


def catalogued(*lines):
    """What is read from fields that are written as "245 10 $aTitle"."""
    parts = [
        fields.MarcField(line[:3], line[4:6], [(each[0], each[1:]) for each in line.split("$")[1:]])
        for line in lines
    ]
    return read(fields.as_xml(fields.MarcRecord("", parts)).encode(), "x")


def exchanged(own):
    return pymarc.Record(fields.as_iso2709(writer.build(own, CHANGED)))


def written(own, tag):
    return [str(field)[6:] for field in exchanged(own).get_fields(tag)]


def test_a_title_has_the_number_and_name_of_its_part():
    assert sample("marcxml-catalogued").record.title == "Valley survey. Sheet 12, North part : land use"


@pytest.mark.parametrize("medium", ["[microform] :", "microform :"])
def test_the_medium_is_no_part_of_a_title(medium):
    assert catalogued(f"245 10 $aSoils$h{medium}$ba survey").record.title == "Soils : a survey"


AMHERST = Box(-72.5, 42.25, -72.375, 42.375)


@pytest.mark.parametrize(
    "line",
    [
        "034 1  $dW0723000$eW0722230$fN0422230$gN0421500",
        "034 1  $dW072.500000$eW072.375000$fN042.375000$gN042.250000",
        "034 1  $d-072.5$e-072.375$f+042.375$g042.25",
        "034 1  $dW07230.0000$eW07222.5000$fN04222.5000$gN04215.0000",
        "034 1  $d-07230.0$e-07222.5$f+04222.5$g+04215.0",
        "034 1  $dW0723000.000$eW0722230.000$fN0422230.000$gN0421500.000",
        "034 1  $dw723000$ew722230$fn422230$gn421500",
        "255    $c(W 72°30ʹ--W 72°22ʹ30ʺ/N 42°22ʹ30ʺ--N 42°15ʹ).",
        "255    $c(W 72⁰30'00\"-W 72⁰22'30\"/N 42⁰22'30\"-N 42⁰15'00\")",
        "255    $c(W 72.5°—W 72.375°/N 42.375°—N 42.25°)",
        "255    $c(72°30ʹW--72°22ʹ30ʺW/42°22ʹ30ʺN--42°15ʹN)",
    ],
)
def test_coordinates_are_read_in_every_notation(line):
    result = catalogued(line)
    assert (result.record.boxes, notes(result)) == ([AMHERST], [])


@pytest.mark.parametrize(
    ("lines", "kinds"),
    [
        (["034 1  $dW0723000$eW0722230$fN0422230$gnonsense"], ["unusable coordinates"]),
        (["034 1  $dN0723000$eW0722230$fN0422230$gN0421500"], ["unusable coordinates"]),
        (["034 1  $dW0729900$eW0722230$fN0422230$gN0421500"], ["unusable coordinates"]),
        (["255    $c(W 72°--W 71°/N 42°)"], ["unusable coordinates"]),
        (
            ["034 1  $dW0723000$eW0722230$fN0422230$gN0421500$zMars", "255    $c(W 72°--W 71°/N 42°--N 41°)"],
            [],
        ),
        (["255    $c(RA 16 hr./Decl. -23°)"], []),
    ],
)
def test_coordinates_that_are_faulty_or_not_of_this_planet_give_no_box(lines, kinds):
    result = catalogued(*lines)
    assert (result.record.boxes, [kind for kind, _ in notes(result)]) == ([], kinds)


@pytest.mark.parametrize(
    ("lines", "scales"),
    [
        (["034 1  $b50000", "255    $aScale ca. 1:49,000"], [50000]),
        (["255    $aScale [ca. 1:63,360]. Vertical scale 1:500"], [63360]),
        (["255    $aMaßstab 1:25.000"], [25000]),
        (["255    $aScales differ"], []),
    ],
)
def test_a_scale_is_read_from_its_code_or_else_from_its_statement(lines, scales):
    assert catalogued(*lines).record.scales == scales


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("c1999.", "1999"),
        ("[ca. 1850?]", "1850"),
        ("1990-1995.", "1990/1995"),
        ("1990-", "1990/.."),
        ("1809 [i.e. 1890]", "1890"),
        ("[19--]", None),
    ],
)
def test_a_date_of_publication_is_read_as_cataloguers_write_it(text, date):
    published = catalogued(f"260    $c{text}").record.date("issued")
    assert (published and published.iso()) == date


@pytest.mark.parametrize(
    ("scales", "coded", "stated"),
    [
        ([5000, 5000], ["1\\$aa$b5000"], ["\\\\$aScale 1:5,000."]),
        ([5000, 6000], ["1\\$aa$b5000", "1\\$aa$b6000"], ["\\\\$aScale 1:5,000.", "\\\\$aScale 1:6,000."]),
        (range(1, 22), ["0\\$aa"], ["\\\\$aScales differ."]),
        ([], ["0\\$aa"], ["\\\\$aScale not given."]),
    ],
)
def test_the_statement_of_scale_agrees_with_its_code(scales, coded, stated):
    own = record(numbers={"srcscale": scales}, spatdet="Parish")
    assert (written(own, "034"), written(own, "255")) == (coded, stated)


@pytest.mark.parametrize(("count", "number", "east"), [(100, 100, "E0010000"), (101, 1, "E1010000")])
def test_more_than_a_hundred_boxes_are_given_as_their_hull(count, number, east):
    found = exchanged(record(boxes=[Box(n, 0, n + 1, 1) for n in range(count)])).get_fields("034")
    assert (len(found), found[0].get_subfields(*"defg")) == (
        number,
        ["E0000000", east, "N0010000", "N0000000"],
    )


def test_people_are_100_or_700_and_bodies_710():
    people = ["Roe, Jane, 1901-1980", "J. Doe"]
    own = record(origin=[*people, "Ordnance Survey"], persauth=people, corpauth="Ordnance Survey")
    assert [written(own, tag) for tag in ("100", "700", "710")] == [
        ["1\\$aRoe, Jane,$d1901-1980"],
        ["0\\$aJ. Doe"],
        ["2\\$aOrdnance Survey"],
    ]
    assert written(own, "245")[0][0] == "1"


@pytest.mark.parametrize(
    ("texts", "form", "extent", "has_006"),
    [
        ({"geoform": "mapHardcopy", "links": [Link("https://example.org/about")]}, " ", "1 map", False),
        ({"geoform": "map", "offmedia": "paper"}, " ", "1 map", False),
        (
            {"geoform": "map", "formname": "GeoTIFF", "links": [Link("https://example.org/a.tif")]},
            "o",
            "1 online resource",
            True,
        ),
        ({"offmedia": ["paper", "optical"]}, "q", "1 computer disc", True),
        ({}, "s", "1 data set", True),
    ],
)
def test_a_paper_map_is_not_online(texts, form, extent, has_006):
    found = exchanged(record(**texts))
    assert (found["008"].data[29], found["300"]["a"], "006" in found) == (form, extent, has_006)
    assert [len(field.data) for field in found.get_fields("006", "007", "008")] == (
        [18, 8, 14, 40] if has_006 else [8, 40]
    )


@pytest.mark.parametrize(
    ("title", "language", "count"),
    [
        ("The Broads", "", 4),
        ('"The Broads"', "", 5),
        ("[A] map", "", 0),
        ("[A map]", "eng", 3),
        ("The ... Broads", "eng", 8),
        ("Theory", "", 0),
        ("A to Z", "", 0),
        ("Die Alpen", "ger", 4),
        ("Die cast works", "eng", 0),
        ("L'Isère", "fr", 2),
        ("Los Angeles", "spa", 0),
        ("Het Gooi", "nld", 4),
    ],
)
def test_the_characters_that_filing_skips_are_counted_by_language(title, language, count):
    assert exchanged(record(title=title, language=language))["245"].indicator2 == str(count)


@pytest.mark.parametrize(
    ("stated", "code"),
    [
        ("EN", "eng"),
        ("deu", "ger"),
        ("nld", "dut"),
        ("nl", "dut"),
        ("Spanish", "spa"),
        ("eng; CAN", "eng"),
        ("zho", "chi"),
        ("not stated", "|||"),
    ],
)
def test_languages_have_marcs_own_codes(stated, code):
    assert exchanged(record(language=stated))["008"].data[35:38] == code


@pytest.mark.parametrize(
    ("dates", "coded"),
    [
        ({"issued": "1990/..", "metd": "20010203"}, "010203m19909999"),
        ({"issued": "199001/199006", "metd": "2001"}, "260304s1990    "),
        ({"issued": "bc0001"}, "260304nuuuuuuuu"),
        ({"revised": "1990", "pubdate": "1990"}, "260304nuuuuuuuu"),
    ],
)
def test_field_008_has_no_stand_in_date(dates, coded):
    assert exchanged(record(dates))["008"].data[:15] == coded


def test_a_long_abstract_is_what_gets_cut_and_only_in_iso_2709():
    abstract = " ".join(f"wörd{number}" for number in range(30_000))
    own = record(
        abstract=abstract,
        keywords=[f"Subject {number}" for number in range(500)],
        links=[Link("https://example.org/")],
    )
    data = fields.as_iso2709(writer.build(own, CHANGED))
    found = pymarc.Record(data)
    assert 99_900 < len(data) <= 99_999 and (len(found.get_fields("650")), len(found.get_fields("856"))) == (
        500,
        1,
    )
    kept = " ".join(field["a"] for field in found.get_fields("520"))
    assert kept.endswith("...") and abstract.startswith(kept.removesuffix("..."))
    assert abstract in values(fields.as_xml(writer.build(own, CHANGED)), "subfield")


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["001", "245", "500", "520", "650"]), st.text(max_size=3), st.integers(0, 12_000)
        ),
        max_size=20,
    )
)
def test_any_record_fits_iso_2709(parts):
    own = [
        fields.MarcField(tag, "  ", [("a", text * times), ("b", text)][: 1 + times % 2], text * times)
        for tag, text, times in parts
    ]
    data = fields.as_iso2709(
        fields.MarcRecord("00000nem a22000007i 4500", [fields.MarcField("003", text="x"), *own])
    )
    assert len(data) == int(data[:5]) and data.count(b"\x1d") == 1
    assert data.count(b"\x1e") == len(pymarc.Record(data).fields) + 1


def test_a_marc_record_comes_back_whole():
    own = sample("marcxml-catalogued")
    assert marc.SCHEMA.element(own) == own.original
    found = pymarc.Record(marc.iso2709(own))
    assert (found["245"]["c"], found["852"]["a"], len(found.fields)) == (
        "Jane Roe.",
        "Town Library",
        own.original.count(b' tag="'),
    )


LINT = """
use MARC::File::USMARC; use MARC::Lint;
my $file = MARC::File::USMARC->in($ARGV[0]); my $lint = MARC::Lint->new;
while (my $record = $file->next) { $lint->check_record($record); print "checked\\n"; print "$_\\n" for $lint->warnings }
"""


def test_marc_lint_finds_nothing(tmp_path):
    need(
        not subprocess.run([program("perl"), "-MMARC::Lint", "-e1"], capture_output=True).returncode,
        "MARC::Lint",
    )
    converted = [marc.iso2709(own) for own in map(sample, NAMES) if own.format != marc.NAME]
    (tmp_path / "all.mrc").write_bytes(b"".join(converted))
    said = subprocess.run(
        ["perl", "-e", LINT, tmp_path / "all.mrc"], capture_output=True, text=True, check=True
    )
    # MARC::Lint leaves Dutch "de" out of the Library of Congress's list of articles.
    lines = [line for line in said.stdout.splitlines() if not line.startswith("245: First word, de,")]
    assert lines == ["checked"] * len(converted)


@pytest.mark.parametrize(
    ("text", "data"), [("Môn", b"M\xe3on"), ("Łódź", b"\xa1\xe2od\xe2z"), ("5 ₹", b"5 &#x20B9;")]
)
def test_marc_8_is_read_and_written(text, data):
    assert (marc8.decode(data), marc8.encode(text)) == (text, data)


def bare_record(fixed="", extent="1 map"):
    fields = f'<controlfield tag="008">000000{fixed}</controlfield><datafield tag="300" ind1=" " ind2=" "><subfield code="a">{extent}</subfield></datafield>'
    link = '<datafield tag="856" ind1="4" ind2="2"><subfield code="u">http://example.org/cover.jpg</subfield></datafield>'
    return read(
        f"<record><leader>00000nem a2200000 a 4500</leader>{fields}{link}</record>".encode(), "x"
    ).record


@pytest.mark.parametrize(
    ("fixed", "meant"), [("c19909999", "1990/.."), ("q18501859", "1850/1859"), ("s19uu    ", "1900/1999")]
)
def test_the_years_in_008_are_read_in_each_form(fixed, meant):
    assert bare_record(fixed).date("issued").iso() == meant


def test_a_link_to_a_cover_does_not_make_a_paper_map_digital():
    assert [carrier_of(bare_record(extent=each)) for each in ("1 map", "1 online resource (1 map)")] == [
        Carrier.SHEET,
        Carrier.ONLINE,
    ]


@pytest.mark.parametrize(("form", "coded"), [("atlas", b"\x1ead "), ("globe", b"\x1edc ")])
def test_an_atlas_or_a_globe_is_not_a_sheet(form, coded):
    data = marc.iso2709(document(fgdc().replace(b"</title>", f"</title><geoform>{form}</geoform>".encode())))
    assert coded in data and f"1 {form}".encode() in data and b"sheet" not in data
