import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import parse, root_only
from z3950d.markup.write import tag
from z3950d.model.errors import BadInput

TEXT = "<a>Môn “£5”</a>"


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{TEXT}'


@pytest.mark.parametrize(
    "data",
    [
        declared("UTF-16").encode("utf-16"),
        declared("UTF-16").encode("utf-16-be"),
        declared("UTF-8").encode("utf-16"),
        declared("UTF-16").encode(),
        declared("UTF-8").encode("utf-8-sig"),
        declared("UTF-8").encode("cp1252"),
        declared("ISO-8859-1").encode("cp1252"),
        declared("ISO-8859-1").encode(),
        TEXT.encode("cp1252"),
        b"\r\n\r\n" + declared("UTF-8").encode() + b"\r\n\x1a",
    ],
)
def test_a_file_is_read_however_it_was_saved(data):
    assert etree.fromstring(as_utf8(data)).text == "Môn “£5”"


def test_a_clean_file_is_left_as_it_is():
    assert as_utf8(data := declared("utf-8").encode()) == data


def test_lines_keep_their_numbers():
    with pytest.raises(BadInput) as caught:
        parse(as_utf8(b'\n\n<?xml version="1.0"?>\n<a>\n<b></a>'))
    assert caught.value.line == 5


def test_the_ngdf_entities_need_no_dtd():
    data = b'<!DOCTYPE a SYSTEM "www.ngdf.org.uk/ngdfdm2.dtd"><a>&cpy; &lbs; &deg; &trd; &plm; &s2; &at;<![CDATA[ &at;]]></a>'
    assert parse(as_utf8(data)).text == "© £ ° ® ± ² @ &at;"


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE a SYSTEM "{dtd}">',
        '<!DOCTYPE a [<!ENTITY e SYSTEM "{text}">]>',
        '<!DOCTYPE a [<!ENTITY % p SYSTEM "{dtd}">%p;]>',
    ],
)
def test_nothing_outside_the_document_is_read(tmp_path, doctype):
    (tmp_path / "x.dtd").write_text('<!ENTITY e "secret">')
    (tmp_path / "x.txt").write_text("secret")
    with pytest.raises(BadInput, match="not defined"):
        parse((doctype.format(dtd=tmp_path / "x.dtd", text=tmp_path / "x.txt") + "<a>&e;</a>").encode())


def test_entity_expansion_and_depth_are_limited():
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    with pytest.raises(BadInput, match="amplification|loop"):
        parse(f'<!DOCTYPE a [<!ENTITY e0 "ha">{entities}]><a>&e9;</a>'.encode())
    with pytest.raises(BadInput, match="depth"):
        parse(b"<a>" * 300 + b"</a>" * 300)


@pytest.mark.parametrize(
    "prolog", [b"", b'<?xml version="1.0"?>\n<!-- <b> -->\n<!DOCTYPE a SYSTEM "a.dtd">\n']
)
def test_a_prolog_is_dropped(prolog):
    assert root_only(prolog + b"<a>x</a>") == b"<a>x</a>"


def test_entities_of_an_internal_subset_survive_without_it():
    assert root_only(b'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>') == b"<a>x</a>"


@given(st.text(st.characters(), min_size=1))
def test_any_text_stays_text(text):
    element = etree.fromstring(tag("a", text, attrs={"b": text}).encode())
    assert (len(element), element.keys(), len(element.text)) == (0, ["b"], len(text))
