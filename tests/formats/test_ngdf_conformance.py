"""What `validate` finds in an NGDF record beyond the DTD: the tests of NGDF 5.3."""

import re

import pytest

from tests.commands import run
from tests.support import EXAMPLES
from z3950d.formats.reading import read

VALID = """<NGDFDiscoveryMetadata><title>T</title><abstract>A</abstract>
<capture><startstat sstat="known"/><begdate>19900203</begdate><endstat edstat="known"/><enddate>19910203</enddate>
<frequpdt frequency="never"/></capture><keywords>K</keywords>
<geogext><coordref><syscoord system="latitudeAndLongitude"/><boundrec><westext>-3</westext><eastext>-2</eastext>
<northext>53</northext><southext>52</southext></boundrec></coordref><geogref><pcodeext>SO16</pcodeext></geogref></geogext>
<spatrefsys>S</spatrefsys><supplier><cname>C</cname><postaddr>P</postaddr><postcode>Z</postcode></supplier>
<update>20000101</update></NGDFDiscoveryMetadata>"""
MANDATORY = ("title", "abstract", "keywords", "spatrefsys", "cname", "postaddr", "postcode", "update")


def found(pattern="^", replacement="", strict=True):
    notes = read(re.sub(pattern, replacement, VALID, flags=re.DOTALL).encode(), "x", strict=strict).notes
    return [(note.kind, note.element, note.advisory) for note in notes]


def test_a_valid_record_has_no_faults():
    assert found() == [] == found('"known"/><enddate>', '"ongoing"/><enddate>')


@pytest.mark.parametrize(
    ("pattern", "replacement", "kind", "element"),
    [
        *[(f"<{name}>[^<]*", f"<{name}> ", "mandatory element is empty", name) for name in MANDATORY],
        ("<geogext>.*</geogext>", "<geogext/>", "mandatory element is empty", "geogext"),
        ("ext>[-0-9]+<", "ext><", "mandatory element is empty", "boundrec"),
        ("<begdate>19900203</begdate>", "", "date is missing", "startstat"),
        ("19910203", "", "date is missing", "endstat"),
        ('sstat="known"', 'sstat="notKnown"', "date contradicts its status", "startstat"),
        ('edstat="known"', 'edstat="notApplicable"', "date contradicts its status", "endstat"),
        ("19900203", "1990-02-03", "date is not CCYYMMDD", "begdate"),
        ("19910203", "1991", "date is not CCYYMMDD", "enddate"),
        ("20000101", "20000230", "date is not CCYYMMDD", "update"),
        (">-3<", ">-1<", "west is east of east", "boundrec"),
        (">-2<", ">358<", "coordinate out of range", "boundrec"),
        ("SO16", "Southampton", "not a postcode district", "pcodeext"),
    ],
)
def test_a_fault_is_reported_and_does_not_stop_a_load(pattern, replacement, kind, element):
    assert (kind, element, False) in found(pattern, replacement)
    assert (kind, element, False) not in found(pattern, replacement, strict=False)


def test_a_record_outside_the_uk_gets_a_warning():
    assert found(">5([23])<", r">1\1<") == [("outside the UK", "geogext", True)]


def test_exported_files_carry_the_doctype_and_are_valid(example_data, tmp_path):
    run("export", tmp_path, "--format", "ngdf", "--data", example_data)
    second_lines = {path.read_text().splitlines()[1] for path in tmp_path.iterdir()}
    assert second_lines == {'<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "www.ngdf.org.uk/ngdfdm2.dtd">'}
    assert f"{len(list(EXAMPLES.glob('*.xml')))} files checked: no faults" in str(run("validate", tmp_path))
