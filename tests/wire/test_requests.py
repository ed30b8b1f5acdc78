from hypothesis import given
from hypothesis import strategies as st

from z3950d.wire import ber, codec, oids, requests

numbers = st.integers(-(2**40), 2**40)
names = st.binary(max_size=8)
sets = st.sampled_from([oids.BIB_1, oids.XML, "1.3.0.70000"])
element_sets = st.tuples(st.just("genericElementSetName"), names)
attributes = st.fixed_dictionaries(
    {"attributeType": numbers, "attributeValue": st.tuples(st.just("numeric"), numbers)},
    optional={"attributeSet": sets},
)
operands = st.fixed_dictionaries(
    {"attributes": st.lists(attributes, max_size=2), "term": st.tuples(st.just("general"), names)}
).map(lambda operand: ("op", ("attrTerm", operand)))
operators = st.sampled_from([("and", None), ("or", None), ("and-not", None)])
structures = st.recursive(
    operands,
    lambda below: st.tuples(
        st.just("rpnRpnOp"), st.fixed_dictionaries({"rpn1": below, "rpn2": below, "op": operators})
    ),
    max_leaves=3,
)
searches = st.fixed_dictionaries(
    {
        "smallSetUpperBound": numbers,
        "largeSetLowerBound": numbers,
        "mediumSetPresentNumber": numbers,
        "replaceIndicator": st.booleans(),
        "resultSetName": names,
        "databaseNames": st.lists(names, max_size=2),
        "query": st.tuples(
            st.just("type-1"), st.fixed_dictionaries({"attributeSet": sets, "rpn": structures})
        ),
    },
    optional={
        "referenceId": names,
        "smallSetElementSetNames": element_sets,
        "mediumSetElementSetNames": element_sets,
        "preferredRecordSyntax": sets,
    },
)
presents = st.fixed_dictionaries(
    {"resultSetId": names, "resultSetStartPoint": numbers, "numberOfRecordsRequested": numbers},
    optional={
        "referenceId": st.just(bytes(300)),
        "recordComposition": st.tuples(st.just("simple"), element_sets),
        "preferredRecordSyntax": sets,
    },
)
pdus = st.tuples(st.just("searchRequest"), searches) | st.tuples(st.just("presentRequest"), presents)


def indefinite(data):
    """The same values with every constructed one's length indefinite, as YAZ writes the longer ones."""
    written, position = b"", 0
    while position < len(data):
        tag_end, length, start = ber.header(data, position)
        if data[position] & 0x20:
            written += data[position:tag_end] + b"\x80" + indefinite(data[start : start + length]) + b"\0\0"
        else:
            written += data[position : start + length]
        position = start + length
    return written


def outcome(decode, data):
    try:
        return decode(data)
    except ber.ProtocolError:
        return "refused"


@given(pdus)
def test_the_usual_requests_are_read_without_asn1tools(pdu):
    data = codec.encode("PDU", pdu)
    assert requests._usual_request(data) == requests._usual_request(indefinite(data)) == pdu


@given(pdus, st.booleans(), st.randoms(use_true_random=True))
def test_a_damaged_request_is_read_or_refused_just_as_asn1tools_would(pdu, is_indefinite, chance):
    whole = codec.encode("PDU", pdu)
    whole = indefinite(whole) if is_indefinite else whole
    for _ in range(40):
        data = bytearray(whole)
        place = chance.randrange(len(data))
        byte = chance.choice(
            [0, 1, 0x1F, 0x80, 0x81, 0x82, 0xFF, data[place] ^ 0x20, max(data[place] - 1, 0)]
        )
        data[place : place + chance.choice([0, 1, 1, 1, 2])] = bytes([byte]) * chance.choice([0, 1, 1, 1])
        expected = outcome(lambda data: codec.decode("PDU", data), bytes(data))
        assert outcome(requests.decode_request, bytes(data)) == expected
