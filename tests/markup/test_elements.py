from concurrent.futures import ThreadPoolExecutor

import pytest
from lxml import etree

from z3950d.markup import parse as parsing
from z3950d.markup.parse import local_name, namespace_of, parse, root_only, text_of
from z3950d.markup.write import DECLARATION, Xml, comment, each, escape, namespaces, optional, tag
from z3950d.model.errors import BadInput, UndeclaredPrefix


@pytest.mark.parametrize(
    ("data", "kind", "message"),
    [
        (b"", BadInput, "the document is empty"),
        (b" \n", BadInput, "the document is empty"),
        (
            b"<a>\n</b>",
            BadInput,
            "line 2: not well-formed XML: Opening and ending tag mismatch: a line 1 and b",
        ),
        (b"<p:a/>", UndeclaredPrefix, "line 1: not well-formed XML: Namespace prefix p on a is not defined"),
    ],
)
def test_a_fault_is_named_with_its_line(data, kind, message):
    with pytest.raises(BadInput) as caught:
        parse(data)
    assert (type(caught.value), str(caught.value)) == (kind, message)


def test_libxml2s_advice_to_programmers_is_left_out():
    with pytest.raises(BadInput, match=r"depth in document: \d+$"):
        parse(b"<a>" * 300)


def test_only_elements_and_their_text_are_kept():
    assert etree.tostring(parse(b"<a>\n <!-- c --><?p i?>\n <b> x </b>\n</a>")) == b"<a><b> x </b></a>"


def test_each_thread_keeps_a_parser_of_its_own():
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(parsing._parser).result() is not parsing._parser()
    assert parse(b"<a/>").getroottree().parser is parse(b"<b/>").getroottree().parser


def test_a_root_is_left_in_utf8_whatever_came_before_it():
    assert root_only('<!--\n--><!DOCTYPE a [<!ENTITY e "ô">]><a>&e;</a>'.encode()) == "<a>ô</a>".encode()
    assert root_only(b"<!--\n--><?p\n?><a> <!-- kept --></a>") == b"<a> <!-- kept --></a>"


def test_names_are_split_from_their_namespaces():
    root = parse(b'<n:a xmlns:n="urn:n"><b/></n:a>')
    assert [(namespace_of(each), local_name(each)) for each in root.iter()] == [("urn:n", "a"), ("", "b")]


def test_text_is_joined_with_single_spaces():
    root = parse(b"<a>one<b> two\n three </b>four<c/></a>")
    assert [text_of(each) for each in (root, *root, None)] == ["one two three four", "two three", "", ""]


def test_special_characters_are_escaped_and_forbidden_ones_replaced():
    assert escape("&<>\"'é") == "&amp;&lt;&gt;&quot;'é"
    assert escape('&<>"\r\n\t\0\x0b\ud800\uffff') == "&amp;&lt;&gt;&quot;&#13;\n\t" + "\ufffd" * 4


def test_content_is_flattened_and_only_markup_passes_unescaped():
    written = tag("a", "<", None, 0, [Xml("<b/>"), iter(["c"])], attrs={"d": '"', "e": None, "f": 0, "g": ""})
    assert written == '<a d="&quot;" f="0" g="">&lt;0<b/>c</a>'
    assert tag("a", tag("b", "", [])) == "<a><b/></a>"


def test_optional_and_repeated_elements_are_never_empty():
    parts = optional("b", None, ""), optional("c", "<", 1), each("d", ["&", "", "e"])
    assert tag("a", parts) == "<a><c>&lt;1</c><d>&amp;</d><d>e</d></a>"


def test_a_comment_cannot_be_closed_by_its_text():
    assert tag("a", comment("b--->-")) == "<a><!-- b- - -&gt;- --></a>"


def test_a_document_declares_utf8_and_its_prefixes():
    root = etree.fromstring((DECLARATION + tag("p:a", attrs=namespaces(p="urn:p"))).encode())
    assert (root.tag, root.getroottree().docinfo.encoding) == ("{urn:p}a", "UTF-8")
