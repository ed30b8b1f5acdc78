"""Search and Present requests from BER, read directly.

asn1tools takes longer over a request than the index does to answer it. These are the same values. A request that has
anything unusual, or anything wrong, is left to asn1tools.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from z3950d.wire import codec
from z3950d.wire.codec import Choice, Value

#: A tag as its one or two bytes, and the contents: bytes if it is primitive, and otherwise a list of these.
_Node = tuple[int, Any]

#: This also limits how deeply a request that is read here can be nested.
_LONGEST = 600
_CONSTRUCTED, _LONG_TAG, _MORE = 0x20, 0x1F, 0x80
_INDEFINITE, _ONE_BYTE, _TWO_BYTES = 0x80, 0x81, 0x82
_OPERATORS = {0x80: "and", 0x81: "or", 0x82: "and-not"}


class _Unusual(Exception):
    """This request is not one of those that are read here."""


def _nodes(data: bytes, position: int, end: int, *, until_mark: bool = False) -> tuple[list[_Node], int]:
    """Read values up to `end`, or `until_mark` of the end of contents. Return them, and the position after."""
    nodes: list[_Node] = []
    while position < end:
        first = tag = data[position]
        if first & _LONG_TAG == _LONG_TAG:
            position += 1
            tag = tag << 8 | data[position]
        length = data[position + 1]
        position += 2
        if length >= _INDEFINITE:
            if length == _INDEFINITE and first & _CONSTRUCTED:
                inner, position = _nodes(data, position, end, until_mark=True)
                nodes.append((tag, inner))
                continue
            if length not in (_ONE_BYTE, _TWO_BYTES):
                raise _Unusual
            start, position = position, position + length - _INDEFINITE
            length = int.from_bytes(data[start:position])
        stop = position + length
        if stop > end:
            raise _Unusual
        if first & _CONSTRUCTED:
            nodes.append((tag, _nodes(data, position, stop)[0]))
        elif until_mark and not tag and not data[position - 1] and not data[position - 2]:
            return nodes, position
        else:
            nodes.append((tag, data[position:stop]))
        position = stop
    if until_mark:
        raise _Unusual
    return nodes, position


def _integer(contents: bytes) -> int:
    return int.from_bytes(contents, signed=True)


def _boolean(contents: bytes) -> bool:
    if len(contents) != 1:
        raise _Unusual
    return bool(contents[0])


@lru_cache(maxsize=64)
def _oid(contents: bytes) -> str:
    if not 0 < len(contents) < _MORE or contents[-1] & _MORE:
        raise _Unusual
    return str(codec.decode("Oid", bytes((0x06, len(contents))) + contents))


def _database_names(nodes: list[_Node]) -> list[bytes]:
    names = [name for tag, name in nodes if tag == 0x9F69]
    if len(names) != len(nodes):
        raise _Unusual
    return names


def _element_set(nodes: list[_Node]) -> Choice:
    match nodes:
        case [(0x80, name)]:
            return "genericElementSetName", name
    raise _Unusual


def _attribute(node: _Node) -> Value:
    match node:
        case (0x30, [(0x9F78, kind), (0x9F79, value)]):
            return {"attributeType": _integer(kind), "attributeValue": ("numeric", _integer(value))}
        case (0x30, [(0x81, oid), (0x9F78, _) as kind, value]):
            return {"attributeSet": _oid(oid)} | _attribute((0x30, [kind, value]))
    raise _Unusual


def _structure(node: _Node) -> Choice:
    match node:
        case (0xA0, [(0xBF66, [(0xBF2C, attributes), (0x9F2D, term)])]):
            operand = {"attributes": list(map(_attribute, attributes)), "term": ("general", term)}
            return "op", ("attrTerm", operand)
        case (0xA1, [left, right, (0xBF2E, [(operator, b"")])]) if operator in _OPERATORS:
            op = _OPERATORS[operator], None
            return "rpnRpnOp", {"rpn1": _structure(left), "rpn2": _structure(right), "op": op}
    raise _Unusual


def _query(nodes: list[_Node]) -> Choice:
    match nodes:
        case [(0xA1, [(0x06, oid), structure])]:
            return "type-1", {"attributeSet": _oid(oid), "rpn": _structure(structure)}
    raise _Unusual


class _Component(NamedTuple):
    tag: int
    name: str
    read: Callable[[Any], Any]
    is_optional: bool = False


_REFERENCE = _Component(0x82, "referenceId", bytes, is_optional=True)
_SYNTAX = _Component(0x9F68, "preferredRecordSyntax", _oid, is_optional=True)
#: By its tag, each PDU's name and its usual members in their order.
_REQUESTS = {
    0xB6: (
        "searchRequest",
        [
            _REFERENCE,
            _Component(0x8D, "smallSetUpperBound", _integer),
            _Component(0x8E, "largeSetLowerBound", _integer),
            _Component(0x8F, "mediumSetPresentNumber", _integer),
            _Component(0x90, "replaceIndicator", _boolean),
            _Component(0x91, "resultSetName", bytes),
            _Component(0xB2, "databaseNames", _database_names),
            _Component(0xBF64, "smallSetElementSetNames", _element_set, is_optional=True),
            _Component(0xBF65, "mediumSetElementSetNames", _element_set, is_optional=True),
            _SYNTAX,
            _Component(0xB5, "query", _query),
        ],
    ),
    0xB8: (
        "presentRequest",
        [
            _REFERENCE,
            _Component(0x9F1F, "resultSetId", bytes),
            _Component(0x9E, "resultSetStartPoint", _integer),
            _Component(0x9D, "numberOfRecordsRequested", _integer),
            _Component(
                0xB3, "recordComposition", lambda nodes: ("simple", _element_set(nodes)), is_optional=True
            ),
            _SYNTAX,
        ],
    ),
}


def _usual_request(pdu: bytes) -> Choice:
    name, members = _REQUESTS[pdu[0]]
    match _nodes(pdu, 0, len(pdu))[0]:
        case [(_, nodes)]:
            nodes.reverse()
        case _:
            raise _Unusual
    request = {}
    for tag, key, read, is_optional in members:
        if nodes and nodes[-1][0] == tag:
            request[key] = read(nodes.pop()[1])
        elif not is_optional:
            raise _Unusual
    if nodes:
        raise _Unusual
    return name, request


def decode_request(pdu: bytes) -> Choice:
    """Read any PDU from BER, or raise ProtocolError."""
    if 0 < len(pdu) <= _LONGEST and pdu[0] in _REQUESTS:
        try:
            return _usual_request(pdu)
        except (_Unusual, IndexError):
            pass
    decoded: Choice = codec.decode("PDU", pdu)
    return decoded
