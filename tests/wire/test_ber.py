import pytest
from hypothesis import given
from hypothesis import strategies as st

from z3950d.languages.cql import read_cql
from z3950d.languages.rpn import read_rpn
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
    query = read_rpn(codec.decode("PDU", SEARCH)[1]["query"][1], codec.text, None)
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
