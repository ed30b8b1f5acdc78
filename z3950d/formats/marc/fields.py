"""A MARC record as a leader and fields, and its two encodings: MARCXML and ISO 2709."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from z3950d.markup.parse import Element, collapsed, text_of
from z3950d.markup.write import Xml, tag

NAMESPACE = "http://www.loc.gov/MARC21/slim"
LEADER_LENGTH = 24
# ISO 2709 gives a field's length four digits and a record's five.
_FIELD_BYTES = 9_999
_RECORD_BYTES = 99_999
#: A field's tag, its length and where it starts.
_DIRECTORY_ENTRY = "%s%04d%05d"
_DIRECTORY_ENTRY_BYTES = 12
_SUBFIELD_MARK, _END_OF_FIELD, _END_OF_RECORD = "\x1f", b"\x1e", b"\x1d"
_CONTROL = re.compile("[\x00-\x1f]")
#: In a record that is too long for ISO 2709, the fields that give way first: notes, and then the abstract.
_GIVING_WAY = ("567", "505", "500", "520")


class MarcField(NamedTuple):
    """A data field, with its indicators and subfields, or a control field, with only its text."""

    tag: str
    indicators: str = ""
    #: Each is a code and a text.
    subfields: Sequence[tuple[str, str]] = ()
    text: str = ""
    #: Where it is in a MARCXML document, for a note about it.
    element: Element | None = None

    @property
    def is_control(self) -> bool:
        """Whether it is one of 001 to 009, which have no indicators or subfields."""
        return self.tag.startswith("00")

    def all(self, codes: str) -> list[str]:
        """Return the texts of the subfields that have any of these codes, in their order."""
        return [text for code, text in self.subfields if code and code in codes and text]

    def first(self, code: str) -> str:
        """Return the text of the first subfield that has this code, or ""."""
        return next(iter(self.all(code)), "")


class MarcRecord(NamedTuple):
    """A leader and its fields."""

    leader: str
    fields: Sequence[MarcField]


def data_field(number: str, indicators: str, *subfields: tuple[str, str]) -> list[MarcField]:
    """Return a field of those subfields that have values, or none if none has."""
    filled = []
    for code, text in subfields:
        if text and (tidy := collapsed(text)):
            filled.append((code, tidy))
    return [MarcField(number, indicators, filled)] if filled else []


def field_for_each(number: str, indicators: str, texts: Sequence[str], code: str = "a") -> list[MarcField]:
    """Return a field of one subfield for each text that is not blank."""
    if not texts:
        return []
    return [MarcField(number, indicators, [(code, text)]) for text in map(collapsed, texts) if text]


def from_xml(root: Element) -> MarcRecord:
    """Read a MARCXML record."""
    fields = []
    for element in root.iterchildren("{*}controlfield", "{*}datafield"):
        indicators = "".join((element.get(name) or " ")[0] for name in ("ind1", "ind2"))
        subfields = [(part.get("code", ""), text_of(part)) for part in element]
        text = "" if subfields else (element.text or "").strip("\r\n")
        fields.append(MarcField(element.get("tag", ""), indicators, subfields, text, element))
    return MarcRecord((root.findtext("{*}leader") or "").strip("\r\n"), fields)


def as_xml(record: MarcRecord) -> Xml:
    """Write a record as MARCXML, which has no limit on length."""

    def write(field: MarcField) -> Xml:
        if field.is_control:
            return tag("controlfield", field.text, attrs={"tag": field.tag})
        subfields = [tag("subfield", text, attrs={"code": code}) for code, text in field.subfields]
        first, second = field.indicators[0], field.indicators[1]
        return tag("datafield", subfields, attrs={"tag": field.tag, "ind1": first, "ind2": second})

    return tag("record", tag("leader", record.leader), map(write, record.fields), attrs={"xmlns": NAMESPACE})


@lru_cache(maxsize=1024)
def _is_tag(text: str) -> bool:
    return bool(re.fullmatch("[0-9A-Za-z]{3}", text))


def _encoded(field: MarcField) -> bytes:
    number, indicators, subfields, text, _ = field
    if number.startswith("00"):
        text = _CONTROL.sub(" ", text)
    else:
        text = indicators if indicators.isascii() else indicators.encode("ascii", "replace").decode()
        for code, value in subfields:
            if code:
                value = code[0] + value
                text += _SUBFIELD_MARK + (value if value.isprintable() else _CONTROL.sub(" ", value))
    return text.encode("utf-8", "replace") + _END_OF_FIELD


def _head(text: str, size: int) -> str:
    """Return as much of a text as fits in `size` bytes, ending between words if it can."""
    head = text.encode(errors="replace")[: max(size, 0)].decode(errors="ignore")
    return head if head == text or " " not in head[-100:] else head.rpartition(" ")[0]


def _cut(field: MarcField, size: int) -> MarcField:
    """Return a field in at most `size` bytes, with an ellipsis where its longest text has been cut."""
    if field.is_control:
        return field._replace(text=_head(field.text, size - 1))
    subfields = list(field.subfields)
    while subfields and (excess := len(_encoded(field._replace(subfields=subfields))) - size) > 0:
        index = max(range(len(subfields)), key=lambda index: len(subfields[index][1]))
        code, text = subfields.pop(index)
        if head := _head(text, len(text.encode(errors="replace")) - excess - len("...")):
            subfields.insert(index, (code, f"{head}..."))
    return field._replace(subfields=subfields)


def _within_field_limit(field: MarcField) -> list[MarcField]:
    """Return a field that is too long as several if it is a plain note, and otherwise cut."""
    if len(_encoded(field)) <= _FIELD_BYTES:
        return [field]
    if not field.tag.startswith("5") or len(field.subfields) > 1:
        return [_cut(field, _FIELD_BYTES)]
    code, text = field.subfields[0]
    parts: list[MarcField] = []
    while text and len(parts) * _FIELD_BYTES < 2 * _RECORD_BYTES:
        head = _head(text[:_FIELD_BYTES], _FIELD_BYTES - _DIRECTORY_ENTRY_BYTES)
        parts.append(field._replace(subfields=[(code, head)]))
        text = text[len(head) :].lstrip()
    return parts


def _within_record_limit(fields: list[MarcField]) -> list[MarcField]:
    """Cut the notes and the abstract, from their ends, until the record fits. Only then do the last fields go."""
    sizes = [len(_encoded(field)) + _DIRECTORY_ENTRY_BYTES for field in fields]
    excess = LEADER_LENGTH + sum(sizes) + len(_END_OF_FIELD + _END_OF_RECORD) - _RECORD_BYTES
    if excess <= 0:
        return fields

    def turn(index: int) -> tuple[int, int]:
        number = fields[index].tag
        if number in _GIVING_WAY:
            return _GIVING_WAY.index(number), -index
        is_vital = number in ("001", "008", "245")
        return len(_GIVING_WAY) + (1 if is_vital else 0), -index

    kept: dict[int, MarcField] = dict(enumerate(fields))
    for index in sorted(kept, key=turn):
        if excess <= 0:
            break
        shorter = _cut(kept.pop(index), sizes[index] - _DIRECTORY_ENTRY_BYTES - excess)
        if shorter.subfields and shorter.tag in _GIVING_WAY:
            kept[index] = shorter
            break
        excess -= sizes[index]
    return [kept[index] for index in sorted(kept)]


def as_iso2709(record: MarcRecord) -> bytes:
    """Write a record in MARC's exchange format, in UTF-8. What does not fit is cut."""
    fields = [field for field in record.fields if _is_tag(field.tag)]
    encoded = list(map(_encoded, fields))
    sizes = list(map(len, encoded))
    size = (
        LEADER_LENGTH + sum(sizes) + _DIRECTORY_ENTRY_BYTES * len(sizes) + len(_END_OF_FIELD + _END_OF_RECORD)
    )
    if size > _RECORD_BYTES or max(sizes, default=0) > _FIELD_BYTES:
        fields = _within_record_limit([part for each in fields for part in _within_field_limit(each)])
        encoded = list(map(_encoded, fields))
        sizes = list(map(len, encoded))
    places = zip([field.tag for field in fields], sizes, accumulate(sizes, initial=0), strict=False)
    directory = "".join([_DIRECTORY_ENTRY % place for place in places]).encode()
    data = b"".join(encoded)
    base = LEADER_LENGTH + len(directory) + len(_END_OF_FIELD)
    given = record.leader.ljust(LEADER_LENGTH)
    leader = f"{base + len(data) + len(_END_OF_RECORD):05d}{given[5:9]}a22{base:05d}{given[17:20]}4500"
    return leader.encode("ascii", "replace") + directory + _END_OF_FIELD + data + _END_OF_RECORD
