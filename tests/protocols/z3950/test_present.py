import pytest
from lxml import etree

from tests.support import EXAMPLES, condition, fgdc, records_of, term
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import DatabaseSettings
from z3950d.protocols.z3950.records import SYNTAXES
from z3950d.wire import codec, oids


@pytest.fixture
def origin(library):
    (origin := library.origin()).search(term("ynys-mon-hedgerows", "1=12"))
    return origin


def root_name(response):
    return etree.QName(etree.fromstring(records_of(response)[0])).localname


@pytest.mark.parametrize("syntax", SYNTAXES)
@pytest.mark.parametrize("elements", ["B", "b", "S", "A", "F", "f", None])
def test_every_syntax_in_every_element_set(origin, syntax, elements):
    response = origin.present(syntax=syntax, elements=elements)
    external = response["records"][1][0]["record"][1]
    assert external["encoding"][0] == (
        "single-ASN1-type" if syntax in (oids.SUTRS, oids.GRS_1) else "octet-aligned"
    )
    assert external["direct-reference"] == syntax and b"hedgerows and stone walls" in codec.contents(external)
    has_abstract = elements in ("A", "F", "f", None) or (syntax, elements) == (oids.USMARC, "S")
    assert (b"Field boundaries" in codec.contents(external)) == has_abstract


def test_full_xml_is_the_record_as_loaded_in_utf_8(instance):
    clean = (EXAMPLES / "wales-castles.xml").read_bytes().replace(b"&cpy;", b"(c)")
    instance.add(
        {
            "a": clean,
            "b": b'<?xml version="1.0" encoding="ISO-8859-1"?>'
            + fgdc("Môn castles").decode().encode("latin-1"),
        }
    )
    (origin := instance.origin()).search(term("", "1=12", "2=103"))
    assert records_of(origin.present(1, 2)) == [
        clean,
        b'<?xml version="1.0" encoding="UTF-8"?>' + fgdc("Môn castles"),
    ]


def test_a_schema_by_element_set_by_compspec_and_by_setting(library, origin):
    def composed(**specification):
        return origin.present(
            recordComposition=("complex", {"selectAlternativeSyntax": False, "generic": specification})
        )

    assert [root_name(origin.present(elements=name)) for name in ("dc", "ISO19139", "fgdc", "marcxml")] == [
        "dc",
        "MD_Metadata",
        "metadata",
        "record",
    ]
    assert root_name(composed(schema=("uri", b"dc"), elementSpec=("elementSetName", b"F"))) == "dc"
    assert root_name(composed(schema=("oid", oids.GEO_SCHEMA))) == "metadata"
    assert condition(composed(schema=("oid", "1.2.3"))) == 1066
    assert condition(composed(elementSpec=("externalEspec", codec.octets("1.2.3", b"")))) == 244
    (
        harvester := library.configure(
            databases={"default": DatabaseSettings(full_schema="iso19139")}
        ).origin()
    ).search(term("flood"))
    assert root_name(harvester.present(elements="f")) == "MD_Metadata"


@pytest.mark.parametrize(
    ("fields", "diagnostic"),
    [
        ({"elements": "zzz"}, 25),
        ({"elements": "dc", "syntax": oids.SUTRS}, 25),
        ({"syntax": "1.2.840.10003.5.11"}, 239),
        ({"start": 0}, 13),
        ({"start": 2}, 13),
        ({"name": "other"}, 30),
        ({"additionalRanges": [{"startingPosition": 1, "numberOfRecords": 1}]}, 243),
    ],
)
def test_diagnostics(origin, fields, diagnostic):
    response = origin.present(**fields)
    assert (response["presentStatus"], condition(response)) == (5, diagnostic)


def test_sizes(instance):
    sizes = {"a": 10, "b": 2_000_000, "c": 40_000, "d": 40_000, "e": 100_000}
    instance.add({id: fgdc(abstract="x " * (size // 2)) for id, size in sizes.items()})
    (origin := instance.origin(size=65_536, exceptionalRecordSize=200_000)).search(term("", "1=12", "2=103"))

    def shape(*arguments):
        response = origin.present(*arguments)
        kinds = [record if isinstance(record, int) else "record" for record in records_of(response)]
        return kinds, response["presentStatus"], response["nextResultSetPosition"]

    assert shape(1, 5) == (["record", 17, "record"], 2, 4)
    assert shape(4, 9) == (["record", 16], 0, 0)
    assert shape(5, 1) == (["record"], 0, 0)


def test_a_deleted_member_is_a_surrogate_diagnostic(examples):
    (origin := examples.origin()).search(term("ynys-mon-hedgerows", "1=12"))
    examples.catalogue().apply(Changes(delete=["ynys-mon-hedgerows"]))
    assert records_of(origin.present()) == [1028]


def test_markup_in_a_title_stays_text(instance):
    instance.add({"a": fgdc(title := '<script>alert(1)</script> & "x" é')})
    (origin := instance.origin()).search(term("alert"))
    for elements in ("B", "F"):
        (page,) = records_of(origin.present(syntax=oids.HTML, elements=elements))
        assert page.isascii() and b"<script" not in page and title in "".join(etree.HTML(page).itertext())
    for elements in ("B", "dc", "ngdf", "iso19139", "marcxml"):
        assert title in "".join(etree.fromstring(records_of(origin.present(elements=elements))[0]).itertext())
