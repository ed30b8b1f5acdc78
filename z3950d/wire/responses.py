"""Search and Present responses in BER, written directly.

asn1tools copies each record several times at every level above it, which takes longer than the search. These are the
same bytes, joined once. A response that has anything unusual is left to asn1tools.
"""

from functools import lru_cache

from z3950d.wire import codec
from z3950d.wire.ber import encode_length
from z3950d.wire.codec import Value

_PDU_TAGS = {"searchResponse": b"\xb7", "presentResponse": b"\xb9"}
#: The members before `records`, in their order. Present has only some of them.
_MEMBER_TAGS = {
    "referenceId": b"\x82",
    "resultCount": b"\x97",
    "numberOfRecordsReturned": b"\x98",
    "nextResultSetPosition": b"\x99",
    "searchStatus": b"\x96",
    "resultSetStatus": b"\x9a",
    "presentStatus": b"\x9b",
}
_USUAL_MEMBERS = frozenset([*_MEMBER_TAGS, "records"])
_RESPONSE_RECORDS, _DATABASE_NAME, _SEQUENCE, _EXTERNAL, _OID = b"\xbc", b"\x80", b"\x30", b"\x28", b"\x06"
#: That of NamePlusRecord's `record`, and of its `retrievalRecord`.
_EXPLICIT_1 = b"\xa1"
_ENCODING_TAGS = {"single-ASN1-type": b"\xa0", "octet-aligned": b"\x81"}


def _primitive(tag: bytes, value: bytes | int) -> bytes:
    if isinstance(value, bool):
        value = b"\xff" if value else b"\0"
    elif isinstance(value, int):
        value = value.to_bytes(value.bit_length() // 8 + 1, signed=True)
    return tag + encode_length(len(value)) + value


@lru_cache(maxsize=32)
def _oid(dotted: str) -> bytes:
    first, second, *rest = map(int, dotted.split("."))
    digits = bytearray()
    for arc in (
        40 * first + second,
        *rest,
    ):  # In base 128, with the top bit set on all but an arc's last digit.
        digits += bytes(0x80 | arc >> shift & 0x7F for shift in range((arc.bit_length() - 1) // 7 * 7, 0, -7))
        digits.append(arc & 0x7F)
    return _primitive(_OID, bytes(digits))


def _name_plus_record(entry: Value) -> tuple[bytes, bytes]:
    """Return an entry in two parts: all that comes before a record's own bytes, and those."""
    kind, record = entry["record"]
    if kind != "retrievalRecord" or len(record) != 2 or record["encoding"][0] not in _ENCODING_TAGS:
        return b"", codec.encode("NamePlusRecord", entry)
    form, data = record["encoding"]
    size = len(data)
    head = _oid(record["direct-reference"]) + _ENCODING_TAGS[form] + encode_length(size)
    for tag in (_EXTERNAL, _EXPLICIT_1, _EXPLICIT_1):
        head = tag + encode_length(len(head) + size) + head
    head = _primitive(_DATABASE_NAME, entry["name"]) + head
    return _SEQUENCE + encode_length(len(head) + size) + head, data


def encode_response(name: str, response: Value) -> bytes:
    """Return any response PDU in BER."""
    kind, entries = response.get("records", ("responseRecords", ()))
    if name not in _PDU_TAGS or kind != "responseRecords" or not response.keys() <= _USUAL_MEMBERS:
        return codec.encode("PDU", (name, response))
    head = b"".join([_primitive(tag, response[key]) for key, tag in _MEMBER_TAGS.items() if key in response])
    parts = [part for entry in entries for part in _name_plus_record(entry)]
    size = sum(map(len, parts))
    if "records" in response:
        head += _RESPONSE_RECORDS + encode_length(size)
    return b"".join([_PDU_TAGS[name], encode_length(len(head) + size), head, *parts])
