"""A database's object reference.

It is written here and not by the ORB, so that any process can give it, and with the address by which clients reach
the server. It holds nothing else that could change.
"""

import struct
from urllib.parse import urlsplit

from z3950d.app import Site
from z3950d.model.names import split_address
from z3950d.model.user import User
from z3950d.wire.http import Request, Response

_TYPE_ID = b"IDL:opengis.org/OGC_CatalogService/CG_CatalogServices:1.0\0"
_TAG_INTERNET_IOP, _TAG_CODE_SETS = 0, 1
#: From the OSF's registry of code sets.
_LATIN_1, _UTF_8, _UTF_16 = 0x00010001, 0x05010001, 0x00010109
#: An encapsulation starts with its byte order. This is big-endian, padded for a long to follow.
_BIG_ENDIAN = bytes(4)


def object_key(database: str) -> bytes:
    """Return the key of a database's object."""
    return database.casefold().encode()


def _counted(data: bytes, alignment: int = 4) -> bytes:
    """Return bytes after their length, and padded for what follows them."""
    return struct.pack(">I", len(data)) + data + bytes(-len(data) % alignment)


def reference_to(database: str, host: str, port: int) -> str:
    """Return an IOR with one IIOP 1.2 profile (CORBA 3, 13.6.2 and 15.7.2)."""
    code_sets = _BIG_ENDIAN + struct.pack(">6I", _UTF_8, 1, _LATIN_1, _UTF_16, 1, _UTF_16)
    profile = (
        bytes([0, 1, 2, 0]) + _counted(host.encode("ascii", "replace") + b"\0", 2) + struct.pack(">H", port)
    )
    profile += bytes(-len(profile) % 4) + _counted(object_key(database))
    profile += struct.pack(">2I", 1, _TAG_CODE_SETS) + _counted(code_sets)
    whole = _BIG_ENDIAN + _counted(_TYPE_ID) + struct.pack(">2I", 1, _TAG_INTERNET_IOP) + _counted(profile)
    return f"IOR:{whole.hex()}"


def _public_address(site: Site, request: Request) -> tuple[str, int]:
    settings = site.settings
    if settings.corba.public_address:
        return split_address(settings.corba.public_address)
    host, port = split_address(settings.corba.listen)
    if settings.server.public_url or host in ("0.0.0.0", "::"):
        host = urlsplit(request.url("")).hostname or host
    return host, port


def answer(site: Site, request: Request, user: User | None) -> Response:
    """Give a database's IOR as a line of text."""
    if not site.settings.corba.listen:
        text = b"CORBA is off. The setting [corba] listen turns it on.\n"
        return Response(text, "text/plain", status=404, operation="reference")
    text = f"{reference_to(request.path[0], *_public_address(site, request))}\n".encode()
    return Response(text, "text/plain", operation="reference")
