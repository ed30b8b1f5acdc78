import pytest
from hypothesis import given
from hypothesis import strategies as st

from z3950d.languages.cql import read_cql
from z3950d.languages.rpn import read_rpn
from z3950d.model import limits
from z3950d.wire import ber, codec

# Captured from yaz-client: a search with indefinite lengths.
SEARCH = bytes.fromhex(
    "b6808d01008e01018f0100900101910131b20a9f690744656661756c74b580a18006072a8648ce130309a176a031bf662ebf2c1e3008"
    "9f7801029f79010330089f7801049f79010630089f7801019f7901049f2d0a666c6f6f64207269736ba03cbf6639bf2c2030089f7801"
    "029f79010730099f7801049f790200c930099f7801019f7902080c9f2d1335362e30202d342e302035342e30202d312e30bf2e028000"
    "000000000000"
)
CLOSE = bytes.fromhex("bf30059f81530100")


def test_a_captured_search_means_what_was_typed():
    query = read_rpn(codec.decode("PDU", SEARCH)[1]["query"][1], codec.text, None).query
    assert query == read_cql('dc.title all "flood risk" and geo.bounds within/partial "56 -4 54 -1"').query


def test_close_in_both_directions():
    assert codec.decode("PDU", CLOSE) == ("close", {"closeReason": 0})
    assert codec.encode("PDU", ("close", {"closeReason": 0})) == CLOSE


@given(st.lists(st.integers(0, 400), max_size=6))
def test_pdus_are_found_however_the_stream_is_cut(cuts):
    stream, framer = SEARCH + CLOSE + SEARCH, ber.Framer(1000)
    edges = [0, *sorted(cuts), len(stream)]
    assert [pdu for n in range(len(edges) - 1) for pdu in framer.feed(stream[edges[n] : edges[n + 1]])] == [
        SEARCH,
        CLOSE,
        SEARCH,
    ]
    assert not framer.partial


trees = st.recursive(
    st.binary(max_size=150), lambda below: st.tuples(st.booleans(), st.lists(below, max_size=3))
)


@given(trees)
def test_indefinite_lengths_become_definite(tree):
    def encoded(node, freely):
        if isinstance(node, bytes):
            return b"\x9f\x78" + ber.encode_length(len(node)) + node
        inner = b"".join(encoded(child, freely) for child in node[1])
        return (
            b"\xa1\x80" + inner + b"\0\0"
            if freely and node[0]
            else b"\xa1" + ber.encode_length(len(inner)) + inner
        )

    assert ber.definite(encoded(tree, True)) == encoded(tree, False)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"hello", "not a Z39.50 PDU"),
        (bytes.fromhex("b4847fffffff"), "larger than the limit"),
        (bytes.fromhex("b480" + "a080" * 3000), "nested deeper"),
        (bytes.fromhex("b4808080"), "primitive value"),
        (bytes.fromhex("b4809fffffffffff"), "tag is too long"),
    ],
)
def test_the_framer_refuses_at_once(data, cause):
    with pytest.raises(ber.ProtocolError, match=cause):
        list(ber.Framer(1 << 20).feed(data))


@given(st.integers(0, len(SEARCH) - 1), st.binary(max_size=3), st.integers(0, 3))
def test_a_damaged_pdu_is_decoded_or_refused(at, new, dropped):
    try:
        name, value = codec.decode("PDU", SEARCH[:at] + new + SEARCH[at + dropped :])
    except ber.ProtocolError as error:
        assert str(error)
    else:
        assert isinstance(name, str) and isinstance(value, dict)


@pytest.mark.parametrize(
    ("data", "found"),
    [
        ("047f", (1, 127, 2)),
        ("3080", (1, None, 2)),
        ("048180", (1, 128, 3)),
        ("0488" + "00" * 7 + "05", (1, 5, 10)),
        ("9f7801", (2, 1, 3)),
        ("9f8181810105", (5, 5, 6)),
        ("048201", None),
        ("9f81", None),
        ("04", None),
    ],
)
def test_a_header_gives_the_tags_end_the_length_and_the_contents_start(data, found):
    assert ber.header(bytes.fromhex(data), 0) == found


@pytest.mark.parametrize(
    ("data", "cause"), [("9f818181810105", "a tag is too long"), ("0489" + "00" * 9, "a length is too long")]
)
def test_a_header_has_bounds(data, cause):
    with pytest.raises(ber.ProtocolError, match=cause):
        ber.header(bytes.fromhex(data), 0)


def test_lengths_take_the_fewest_bytes():
    lengths = {0: "00", 127: "7f", 128: "8180", 255: "81ff", 256: "820100", 65_536: "83010000"}
    assert {length: ber.encode_length(length).hex() for length in lengths} == lengths


def test_a_pdus_tag_is_from_20_to_50():
    pdus = [b"\xb4\x00", b"\xbf\x32\x00"]
    assert list(ber.Framer(9).feed(b"".join(pdus))) == pdus
    assert [ber.context_tag(start) for start in (b"\xb4", b"\xbf\x32", b"\xbf")] == [20, 50, None]
    for start in (b"\xb3", b"\xbf\x33", b"\x94", b"\xf4"):
        with pytest.raises(ber.ProtocolError, match="not a Z39.50 PDU"):
            list(ber.Framer(9).feed(start))


def test_a_pdu_may_be_as_large_and_as_deep_as_the_limits(monkeypatch):
    monkeypatch.setattr(limits, "BER_DEPTH", 2)
    fits, deeper = bytes.fromhex("b480 a080 0000 0500 0000"), bytes.fromhex("b480 a080 a080 0000 0000 0000")
    assert list(ber.Framer(10).feed(fits)) == [fits] and ber.definite(fits).hex() == "b404a0000500"
    with pytest.raises(ber.ProtocolError, match="larger than the limit of 9 bytes"):
        list(ber.Framer(9).feed(fits))
    for walk in (ber.definite, lambda data: list(ber.Framer(99).feed(data))):
        with pytest.raises(ber.ProtocolError, match="deeper than the limit of 2"):
            walk(deeper)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "runs past the end"),
        ("0402 00", "runs past the end"),
        ("3002 0401 00", "runs past the end"),
        ("3002 3080 0000", "runs past the end"),
        ("0000", "out of place"),
        ("3002 0000", "out of place"),
        ("3080 0001 00", "out of place"),
    ],
)
def test_values_must_nest_properly(data, cause):
    with pytest.raises(ber.ProtocolError, match=cause):
        ber.definite(bytes.fromhex(data))


def test_a_value_with_definite_lengths_is_left_as_it_came():
    assert ber.definite(bytes.fromhex("30 8102 0500")).hex() == "3081020500"
