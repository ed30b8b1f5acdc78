"""Files as people really save them, turned into the UTF-8 that the rest of the program works with."""

import codecs
import logging
import re
from functools import cache

from z3950d.model import resources
from z3950d.model.errors import BadInput
from z3950d.model.record import Note

log = logging.getLogger(__name__)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DECLARATION = re.compile(rb"(\s*)(<\?xml\s[^>]*\?>)")
_ENCODING = re.compile(rb"""(encoding\s*=\s*["'])([\w.:-]*)""")
# Editors that write Windows-1252 label it as any of these, or as nothing.
_OFTEN_WRONG = {"utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "ascii"}
_WESTERN = {"iso8859-1", "cp1252"}
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_NGDF_ENTITY = re.compile(rb"&(?:at|cpy|deg|lbs|plm|s2|trd);")


def _windows_1252(data: bytes) -> str:
    return codecs.charmap_decode(data, "strict", _WINDOWS_1252)[0]  # type: ignore[arg-type, unused-ignore]


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise BadInput(f"the text is not valid {encoding.removesuffix('-sig')}", line) from None
    except LookupError:
        raise BadInput(f"unknown encoding {encoding!r}", 1) from None


def marked_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte order mark shows, or that UTF-16's zero bytes do."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if data[0:4:2] == b"\0\0" else None


def decode_text(data: bytes, notes: list[Note], declared: str = "utf-8") -> str:
    """Decode by the byte order mark, else as UTF-8 if it is that, else as declared or as Windows-1252."""
    if encoding := marked_encoding(data):
        return _decode(data, encoding).lstrip("\ufeff")
    try:
        declared = codecs.lookup(declared).name
    except LookupError:
        raise BadInput(f"unknown encoding {declared!r}", 1) from None
    if declared not in _OFTEN_WRONG | _WESTERN:
        return _decode(data, declared)
    try:
        text = data.decode()
    except UnicodeDecodeError as error:
        start = error.start
    else:
        if declared in _WESTERN and not text.isascii():
            notes.append(Note("wrong encoding", f"declared as {declared}, read as UTF-8", 1))
        return text
    if declared in _WESTERN:
        return _windows_1252(data)
    notes.append(Note("wrong encoding", "not UTF-8, read as Windows-1252", data.count(b"\n", 0, start) + 1))
    if len(_UTF8_SEQUENCE.findall(data)) < 2:
        return _windows_1252(data)
    # UTF-8 with something pasted in: mend only the stray bytes.
    escaped = data.decode(errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda stray: _WINDOWS_1252[ord(stray[0]) - 0xDC00], escaped)


def head_in_utf8(head: bytes) -> bytes:
    """Return the start of a file in a form in which ASCII can be looked for, with no mark or white space before it."""
    if encoding := marked_encoding(head):
        head = head.decode(encoding, "ignore").lstrip("\ufeff").encode(errors="replace")
    return head.lstrip()


def decode_file(data: bytes, name: str) -> str:
    """Decode one of an operator's own files, which cannot declare an encoding. A guess is logged."""
    notes: list[Note] = []
    text = decode_text(data, notes)
    for note in notes:
        log.warning("warning: %s:%s: %s; if that is wrong, save it as UTF-8", name, note.line, note.detail)
    return text.rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


@cache
def _ngdf_entities() -> dict[bytes, bytes]:
    dtd = resources.path("profiles/geo/ngdf.dtd").read_bytes()
    return {b"&%s;" % name: value for name, value in re.findall(rb'<!ENTITY (\w+) +"(.*?)">', dtd)}


def _resolve_ngdf_entities(data: bytes) -> bytes:
    """Turn NGDF's entities into character references. NGDF 3.10 defines seven, in a DTD that is no longer online."""
    own = {b"&%s;" % name for name in re.findall(rb"<!ENTITY\s+(\w+)", data)}
    values = {name: value for name, value in _ngdf_entities().items() if name not in own}
    outside_cdata = rb"<!\[CDATA\[.*?(?:\]\]>|\Z)|" + _NGDF_ENTITY.pattern
    return re.sub(outside_cdata, lambda match: values.get(match[0], match[0]), data, flags=re.DOTALL)


def as_utf8(data: bytes, notes: list[Note] | None = None) -> bytes:
    """Return the same XML document in UTF-8, needing no DTD.

    A clean one is returned as it is; lines keep their numbers.
    """
    declaration = _DECLARATION.match(data)
    named = _ENCODING.search(declaration[2]) if declaration else None
    declared = named[2].decode() if named else "utf-8"
    if not data.isascii() or b"\0" in data[:4] or declared.lower() != "utf-8":
        data = decode_text(data, [] if notes is None else notes, declared).encode(errors="replace")
        declaration = _DECLARATION.match(data)
    if declaration:
        blank, head = declaration.groups()
        named = _ENCODING.search(head)
        if named and named[2].lower() != b"utf-8":
            head = _ENCODING.sub(rb"\1UTF-8", head)
        if head != declaration[0]:
            # XML allows nothing before the declaration. Blank lines go after it, to keep the line numbers.
            data = head + blank + data[declaration.end() :]
    if _NGDF_ENTITY.search(data):
        data = _resolve_ngdf_entities(data)
    return data.rstrip(b"\0\x1a")  # Padding and the DOS end-of-file mark.
