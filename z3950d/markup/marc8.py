"""MARC-8, the character set of older library systems.

A character that it lacks is written as a reference such as &#x20AC;, which is MARC 21's lossless way.
"""

import re
import unicodedata
from functools import cache

NAME = "marc-8"
_REFERENCE = re.compile(r"&#x(10[0-9A-F]{4}|[0-9A-F]{4,5});", re.IGNORECASE)
_EXTENDED_LATIN = 0x45


def _referred_to(reference: re.Match[str]) -> str:
    char = chr(int(reference[1], 16))
    return "\ufffd" if unicodedata.category(char) in ("Cs", "Cc") else char


def decode(data: bytes) -> str:
    """Return MARC-8 as text. Raises UnicodeDecodeError."""
    from pymarc.marc8 import marc8_to_unicode  # Imported late: its tables are large.

    text: str = marc8_to_unicode(data, hide_utf8_warnings=True)
    return _REFERENCE.sub(_referred_to, text)


@cache
def _extended_latin() -> dict[str, bytes]:
    from pymarc.marc8_mapping import CODESETS

    return {chr(point): bytes([byte]) for byte, (point, _) in CODESETS[_EXTENDED_LATIN].items()}


def _encode_character(char: str) -> bytes:
    known = _extended_latin()
    if char in known:
        return known[char]
    base, *accents = list(unicodedata.normalize("NFD", char))
    if (base.isascii() or base in known) and all(accent in known for accent in accents):
        # An accent comes before its letter.
        return b"".join(known[accent] for accent in accents) + known.get(base, base.encode())
    return f"&#x{ord(char):04X};".encode()


def encode(text: str) -> bytes:
    """Return text in MARC-8's two default sets, ASCII and Extended Latin."""
    if text.isascii():
        return text.encode()
    return b"".join(map(_encode_character, unicodedata.normalize("NFC", text)))
