"""Writing MARC 21 records for cartographic material, as ISO 2709 and as MARCXML."""

import re
import textwrap
from collections.abc import Iterator

import pymarc

from z3950d.markup.write import tag
from z3950d.model.box import Box, hull
from z3950d.model.period import Date, Period
from z3950d.model.record import Record

# A new record of cartographic material (e), a monograph, in Unicode, at minimal level.
_LEADER = "00000nem a22000007c 4500"
# ISO 2709 gives a field's length four digits and a record's five.
_FIELD_BYTES = 9000
_RECORD_BYTES = 99_000
_DIRECTORY_ENTRY_BYTES = 12
#: A record with more boxes than this is given their hull.
_MOST_BOXES = 20
_BRIEF = ("001", "008", "034", "245", "255")
_CONTROL = re.compile("[\x00-\x1f]")
_LANGUAGES = {
    "en": "eng",
    "de": "ger",
    "deu": "ger",
    "fr": "fre",
    "fra": "fre",
    "it": "ita",
    "cy": "wel",
    "cym": "wel",
}


def _field(number: str, indicators: str, *subfields: tuple[str, str]) -> Iterator[pymarc.Field]:
    """Yield a field of those subfields that have values, cut to fit, or nothing if none has."""
    room = _FIELD_BYTES // max(1, sum(bool(value) for _, value in subfields))
    filled = [
        pymarc.Subfield(code, _CONTROL.sub(" ", value).encode()[:room].decode(errors="ignore"))
        for code, value in subfields
        if value
    ]
    if filled:
        yield pymarc.Field(number, pymarc.Indicators(*indicators), filled)


def _repeated(number: str, indicators: str, record: Record, field: str) -> Iterator[pymarc.Field]:
    """Yield a field for each value; a value too long for one goes on in the next."""
    for value in record.all(field):
        width = _FIELD_BYTES if value.isascii() else _FIELD_BYTES // 4
        for part in textwrap.wrap(value, width) if len(value) > width else [value]:
            yield from _field(number, indicators, ("a", part))


def _angles(box: Box) -> list[tuple[str, int, int, int]]:
    """Return the hemisphere, degrees, minutes and seconds of west, east, north and south."""
    angles = []
    for value, (positive, negative) in (
        (box.west, "EW"),
        (box.east, "EW"),
        (box.north, "NS"),
        (box.south, "NS"),
    ):
        minutes, seconds = divmod(round(abs(value) * 3600), 60)
        degrees, minutes = divmod(minutes, 60)
        angles.append((negative if value < 0 else positive, degrees, minutes, seconds))
    return angles


def _mathematical_data(record: Record) -> Iterator[pymarc.Field]:
    """Yield the scale and the boxes. Field 034 holds in code what 255 says in words."""
    scales = record.numbers_in("srcscale")
    scale = int(scales[0]) if len(set(scales)) == 1 else 0
    stated = f"Scale 1:{scale:,}" if scale else record.first("spatdet") or "Scale not given"
    boxes = record.boxes if len(record.boxes) <= _MOST_BOXES else [hull(record.boxes)]
    for angles in [_angles(box) for box in boxes] or [[]]:
        coded = zip("defg", ["{}{:03d}{:02d}{:02d}".format(*angle) for angle in angles], strict=False)
        yield from _field("034", "1 " if scale else "0 ", ("a", "a"), ("b", str(scale or "")), *coded)
        spelled = ["{} {}°{:02d}ʹ{:02d}ʺ".format(*angle) for angle in angles]
        coordinates = "({}--{}/{}--{})".format(*spelled) if angles else ""
        yield from _field("255", "  ", ("a", stated), ("c", coordinates))


def _publication_dates(published: Period | None) -> str:
    """Write positions 06 to 14 of field 008: a single year (s), the first and last of several (m), or none (n)."""
    if not published or published.start.year <= 0:
        return "nuuuuuuuu"
    first = published.start.year
    last = published.end.year if published.end else 9999
    return f"s{first:04d}    " if first == last else f"m{first:04d}{last:04d}"


def _fixed_data(record: Record) -> str:
    """Write field 008 for maps. A bar means that no attempt was made to code a position."""
    written = record.date("metd")
    entered = written.start if written else Date(2000)
    dates = _publication_dates(record.date("pubdate"))
    stated = record.first("language").lower()
    language = _LANGUAGES.get(stated) or (stated if re.fullmatch("[a-z]{3}", stated) else "|||")
    return f"{entered.first % 1_000_000:06d}{dates}xx |||||| |  |o | ||{language} d"


def _fields(record: Record) -> Iterator[pymarc.Field]:
    """Yield the fields, the most needed first, since a record that is too long loses the last."""
    published = record.date("pubdate")
    span = record.span
    # The second indicator of 245 says how many characters to skip in filing.
    article = re.match("(?:the|an?) ", record.title, re.IGNORECASE)
    yield pymarc.Field("001", data=_CONTROL.sub(" ", record.id))
    yield pymarc.Field("008", data=_fixed_data(record))
    yield from _field("245", f"0{len(article[0]) if article else 0}", ("a", record.title))
    yield from _mathematical_data(record)
    yield from _repeated("246", "3 ", record, "alttitle")
    yield from _field("250", "  ", ("a", record.first("edition")))
    imprint = ("a", record.first("pubplace")), ("b", record.first("publish")), ("c", str(published or ""))
    yield from _field("264", " 1", *imprint)
    yield from _field("336", "  ", ("a", "cartographic dataset"), ("b", "crd"), ("2", "rdacontent"))
    yield from _repeated("490", "0 ", record, "sername")
    yield from _field("518", "  ", ("a", f"Time period of content: {span}" if span else ""))
    yield from _repeated("710", "2 ", record, "origin")
    for link in record.links:
        yield from _field(
            "856", "4 " if link.url.startswith("http") else "  ", ("u", link.url), ("y", link.label)
        )
    yield from _repeated("520", "  ", record, "abstract")
    yield from _repeated("506", "  ", record, "accconst")
    yield from _repeated("540", "  ", record, "useconst")
    yield from _repeated("516", "  ", record, "formname")
    yield from _repeated("650", " 4", record, "keywords")
    yield from _repeated("651", " 4", record, "placekey")
    yield from _repeated("500", "  ", record, "purpose")


def _build(record: Record, brief: bool) -> pymarc.Record:
    marc = pymarc.Record(leader=_LEADER, force_utf8=True)
    room = _RECORD_BYTES
    fields = []
    for field in _fields(record):
        room -= len(field.as_marc("utf-8")) + _DIRECTORY_ENTRY_BYTES
        if room > 0 and (field.tag in _BRIEF or not brief):
            fields.append(field)
    marc.fields = sorted(fields, key=lambda field: field.tag)
    return marc


def iso2709(record: Record, *, brief: bool = False) -> bytes:
    """Write a record in MARC's exchange format. A `brief` one has only its identifier, codes, title and place."""
    return _build(record, brief).as_marc()


def write(record: Record) -> str:
    """Write a record as MARCXML."""
    fields = [
        tag("controlfield", field.data, attrs={"tag": field.tag})
        if field.is_control_field()
        else tag(
            "datafield",
            [tag("subfield", value, attrs={"code": code}) for code, value in field.subfields],
            attrs={"tag": field.tag, "ind1": field.indicator1, "ind2": field.indicator2},
        )
        for field in _build(record, brief=False).fields
    ]
    return tag("record", tag("leader", _LEADER), fields, attrs={"xmlns": "http://www.loc.gov/MARC21/slim"})
