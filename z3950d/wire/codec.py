"""Z39.50's types to bytes and back, through asn1tools and the modules in asn1/.

A SEQUENCE is a dict, a CHOICE a (name, value) pair, and every string is bytes.
"""

import copy
import threading
from functools import cache
from typing import Any

from z3950d.markup import marc8
from z3950d.model import resources
from z3950d.wire.ber import ProtocolError, definite

Value = dict[str, Any]
Choice = tuple[str, Any]

#: Each group is compiled when first needed, since that takes a large part of a second.
CORE = ("z3950", "externals")
EXPLAIN = ("z3950", "explain")
ORDERS = ("z3950", "extended-services", "cip-order")

#: No option or version has a higher number, and a peer's BIT STRING may be of any length.
_MOST_BITS = 64

_compiling = threading.Lock()


@cache
def _parsed(module: str) -> Any:
    import asn1tools  # Imported late: it takes a tenth of a second, and most commands never need it.

    return asn1tools.parse_string(resources.path(f"asn1/{module}.asn").read_text(encoding="utf-8"))


@cache
def compiled(modules: tuple[str, ...]) -> Any:
    """Return the asn1tools specification for a group of modules."""
    import asn1tools

    with _compiling:  # The parser is not safe to share between threads.
        parsed = {name: copy.deepcopy(module) for file in modules for name, module in _parsed(file).items()}
        return asn1tools.compile_dict(parsed, "ber")


def encode(name: str, value: Any, modules: tuple[str, ...] = CORE) -> bytes:
    """Return a value of the named type in BER."""
    encoded: bytes = compiled(modules).encode(name, value, check_types=False)
    return encoded


def decode(name: str, data: bytes, modules: tuple[str, ...] = CORE) -> Any:
    """Read a value of the named type from BER, or raise ProtocolError."""
    import asn1tools

    specification = compiled(modules)
    try:
        return specification.decode(name, definite(bytes(data)))
    except asn1tools.Error as error:
        raise ProtocolError(f"not a valid {name}: {str(error)[-200:]}") from None
    # What asn1tools raises on empty or odd contents.
    except (IndexError, ValueError, TypeError, RecursionError):
        raise ProtocolError(f"not a valid {name}") from None


def external(oid: str, name: str, value: Any, modules: tuple[str, ...] = CORE) -> Value:
    """Return an EXTERNAL that holds an ASN.1 value."""
    return {"direct-reference": oid, "encoding": ("single-ASN1-type", encode(name, value, modules))}


def octets(oid: str, data: bytes) -> Value:
    """Return an EXTERNAL that holds bytes."""
    return {"direct-reference": oid, "encoding": ("octet-aligned", data)}


def contents(value: Value) -> bytes:
    """Return what an EXTERNAL holds, in whichever form it came."""
    form, data = value["encoding"]
    return bytes(data[0] if form == "arbitrary" else data)


def externals_in(other_info: list[Value] | None, oid: str) -> list[Value]:
    """Return the EXTERNALs of one kind in an OtherInformation."""
    units = (unit["information"] for unit in other_info or ())
    return [
        value
        for form, value in units
        if form == "externallyDefinedInfo" and value.get("direct-reference") == oid
    ]


def other_info(*values: Value) -> list[Value]:
    """Return an OtherInformation that holds these EXTERNALs."""
    return [{"information": ("externallyDefinedInfo", value)} for value in values]


def bits(numbers: set[int], length: int) -> tuple[bytes, int]:
    """Return a BIT STRING in which these bits are set. Bit 0 is the top bit of the first byte."""
    return sum(1 << (length - 1 - number) for number in numbers).to_bytes(length // 8), length


def bits_set(value: tuple[bytes, int]) -> set[int]:
    """Return the numbers of the bits that are set in a BIT STRING."""
    data, length = value
    count = min(length, 8 * len(data), _MOST_BITS)
    return {number for number in range(count) if data[number // 8] & (0x80 >> (number % 8))}


def text(data: bytes | bytearray, charset: str | None = None) -> str:
    """Read a string from a peer: in the negotiated character set, else as UTF-8, else as Latin-1."""
    try:
        return marc8.decode(bytes(data)) if charset == marc8.NAME else data.decode(charset or "utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")
