import pytest

from tests.support import EXAMPLES, fgdc
from z3950d.catalogue import packing
from z3950d.formats.reading import read
from z3950d.model.errors import StoreError
from z3950d.model.period import Date, Period
from z3950d.model.record import CitedDate, Record, Ref


def test_every_part_of_a_record_survives_packing():
    records = [read(path.read_bytes(), path.stem)[0] for path in EXAMPLES.glob("*.xml")]
    assert any(record.contacts for record in records) and any(record.links for record in records)
    periods = [Period(Date(1999, 2, 3), None), Period(Date(1990), Date(1991, 5))]
    translations = {"Map": {"en": "Map", "de": "Karte"}}
    cited, polygons = [CitedDate("revision", periods[1])], [[[[0, 0], [1, 0], [0, 1], [0, 0]]]]
    records.append(
        Record(
            "a",
            "fgdc",
            {},
            {"timeperd": periods},
            {"srcscale": [2.5]},
            [],
            [],
            [],
            translations,
            cited,
            polygons,
            {"GEMET": ["soil"]},
        )
    )
    for record in records:
        assert packing.unpack_record(record.id, record.format, packing.pack_record(record)) == record


def test_a_damaged_record_is_noticed():
    original, parsed, digest = packing.compress(b"abc"), packing.compress(b"{}"), packing.digest_of(b"abc")
    assert digest.hex() == "ba7816bf8f01cfea414140de5dae2223"  # Half of SHA-256's test vector.
    assert packing.is_intact(digest, original, parsed)
    altered = parsed.replace(b"{}", b"[]")
    with pytest.raises(StoreError, match="a stored record is damaged .*`z3950d check` will name it"):
        packing.decompress(altered)
    assert not packing.is_intact(digest, original, altered)
    assert not packing.is_intact(digest, original, packing.compress(b""))
    assert not packing.is_intact(digest, packing.compress(b"abd"), parsed)


def test_the_values_of_one_field_are_picked_out():
    packed = packing.pack_values(["title", "keywords"], [["Môn map"], ["a", "b c"]])
    found = [packing.values_in(packed, field) for field in ("title", "keywords", "key")]
    assert found == [["Môn map"], ["a", "b c"], []]


def test_a_record_in_another_encoding_is_kept_as_it_was_and_served_in_utf8(any_instance):
    latin = b'<?xml version="1.0" encoding="ISO-8859-1"?>' + fgdc("Môn").decode().encode("latin-1")
    any_instance.add({"a": latin})
    (document,) = any_instance.catalogue().get(["a"])
    assert (document.ref, document.original) == (Ref("Default", "a"), latin)
    assert "<title>Môn</title>".encode() in document.xml
