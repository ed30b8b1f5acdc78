import codecs

import pytest

from z3950d.markup.encoding import as_utf8, decode_file, decode_text
from z3950d.model.errors import BadInput
from z3950d.model.record import Note


def decoded(data, *declared):
    notes = []
    return decode_text(data, notes, *declared), notes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_a_byte_order_mark_outweighs_the_declaration(encoding):
    assert decoded("\ufeff\ufeff東京".encode(encoding), "koi8-r") == ("東京", [])


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_is_known_by_its_zeros(encoding):
    assert as_utf8("<a/>".encode(encoding)) == b"<a/>"
    assert decoded("<a東".encode(encoding)) == ("<a東", [])


@pytest.mark.parametrize("declared", ["UTF8", "utf-16", "UTF-16LE", "UTF-16BE", "utf-32", "US-ASCII"])
def test_a_label_that_is_often_wrong_is_not_believed(declared):
    assert decoded("ô".encode(), declared) == ("ô", [])
    note = Note("wrong encoding", "not UTF-8, read as Windows-1252", 3)
    assert decoded(b"\na\n\x93\x81\xff\n", declared) == ("\na\n“\x81ÿ\n", [note])


@pytest.mark.parametrize(("declared", "name"), [("Latin-1", "iso8859-1"), ("windows-1252", "cp1252")])
def test_a_western_label_means_windows_1252_unless_the_text_is_utf8(declared, name):
    assert decoded(b"\x93\x81", declared) == ("“\x81", [])
    assert decoded(b"plain", declared) == ("plain", [])
    assert decoded("ô".encode(), declared) == (
        "ô",
        [Note("wrong encoding", f"declared as {name}, read as UTF-8", 1)],
    )


def test_any_other_label_is_believed():
    data = "<?xml version=\"1.0\" encoding = 'KOI8-R'?><a>я</a>"
    assert as_utf8(data.encode("koi8-r")) == data.replace("KOI8-R", "UTF-8").encode()
    assert as_utf8(b'<?xml version="1.0" encoding="utf-7"?><a>+AOk-</a>').endswith("<a>é</a>".encode())


def test_two_utf8_sequences_show_that_only_the_stray_bytes_are_wrong():
    assert decoded("ô€".encode() + b"\x93")[0] == "ô€“"
    assert decoded("ô".encode() + b"\x93")[0] == "Ã´“"


@pytest.mark.parametrize(
    ("data", "declared", "error"),
    [
        (b"a", "unheard-of", "line 1: unknown encoding 'unheard-of'"),
        (b"a", "hex", "line 1: unknown encoding 'hex'"),
        (b"\na\n\xff\n", "shift_jis", "line 3: the text is not valid shift_jis"),
        (codecs.BOM_UTF8 + b"\xff", "utf-8", "line 1: the text is not valid utf-8"),
        (b"\na", "undefined", "line 1: the text is not valid undefined"),
    ],
)
def test_text_that_cannot_be_decoded_is_refused_with_its_line(data, declared, error):
    with pytest.raises(BadInput) as caught:
        decoded(data, declared)
    assert str(caught.value) == error


def test_an_operators_file_gets_plain_line_ends_and_a_warning(caplog):
    assert decode_file(b"a\r\n\xf4\rb\x1a", "places.csv") == "a\nô\nb"
    assert caplog.messages == [
        "warning: places.csv:2: not UTF-8, read as Windows-1252; if that is wrong, save it as UTF-8"
    ]


def test_the_declaration_moves_to_the_start_and_padding_goes():
    assert as_utf8(b'\n <?xml version="1.0"?><a/>\0\x1a') == b'<?xml version="1.0"?>\n <a/>'


def test_half_a_surrogate_pair_becomes_a_question_mark():
    assert as_utf8(b'<?xml version="1.0" encoding="utf-7"?><a>+2AA-</a>').endswith(b"<a>?</a>")


def test_a_documents_own_entity_outweighs_ngdfs():
    head = b'<!DOCTYPE a [<!ENTITY at "own">]>'
    data = b"<a>&at;&deg;<![CDATA[\n&deg;]]>&deg;</a>"
    assert as_utf8(head + data) == head + b"<a>&at;&#176;<![CDATA[\n&deg;]]>&#176;</a>"
