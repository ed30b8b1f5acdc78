"""Requests that bring attachments: multipart/related (RFC 2387) and multipart/form-data (RFC 7578)."""

import binascii
import re
from email.message import Message
from email.parser import HeaderParser
from email.utils import collapse_rfc2231_value
from typing import NamedTuple

from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.wire.codec import text

_END_OF_HEADERS = re.compile(rb"(?:\A|\n)\r?\n")


class Attachment(NamedTuple):
    """One part of a body."""

    #: Its Content-ID without the brackets, the name of its field and that of its file, as far as it has them.
    names: tuple[str, ...]
    #: "" if it does not say.
    media_type: str
    data: bytes


def is_multipart(content_type: str) -> bool:
    """Say whether a Content-Type is of a body in parts."""
    return content_type.strip().lower().startswith("multipart/")


def _parameter(headers: Message, name: str, header: str = "content-type") -> str:
    try:
        return collapse_rfc2231_value(headers.get_param(name, "", header))
    except (ValueError, TypeError):
        raise BadInput(f"a {header} header cannot be read") from None


def _decoded(data: bytes, encoding: str) -> bytes:
    if encoding in ("", "7bit", "8bit", "binary"):
        return data
    if encoding == "quoted-printable":
        return binascii.a2b_qp(data)
    if encoding != "base64":
        raise BadInput(f"a part has the unknown Content-Transfer-Encoding {encoding[:50]!r}")
    try:
        return binascii.a2b_base64(b"".join(data.split()), strict_mode=True)
    except binascii.Error:
        raise BadInput("a part is not the base64 that it says it is") from None


def _attachment(part: bytes) -> Attachment:
    end = _END_OF_HEADERS.search(part, 0, limits.MULTIPART_HEADER_BYTES)
    if not end:
        raise BadInput(f"a part's headers do not end within {limits.MULTIPART_HEADER_BYTES} bytes")
    headers = HeaderParser().parsestr(text(part[: end.start()]))
    id, media_type, encoding = (
        " ".join(headers.get(f"content-{name}", "").split()) for name in ("id", "type", "transfer-encoding")
    )
    names = [
        id.strip("<>"),
        *(_parameter(headers, name, "content-disposition") for name in ("name", "filename")),
    ]
    return Attachment(tuple(filter(None, names)), media_type, _decoded(part[end.end() :], encoding.lower()))


def read_parts(content_type: str, body: bytes) -> list[Attachment]:
    """Return a body's parts, with the one that the Content-Type names as the start first. Raises BadInput.

    The bytes are cut here, because the standard library's parser reads binary parts line by line, and has no limits.
    """
    headers = Message()
    headers["content-type"] = content_type
    boundary, start = _parameter(headers, "boundary"), _parameter(headers, "start").strip("<>")
    if not re.fullmatch("[ -~]{1,200}", boundary):
        raise BadInput("the Content-Type gives no boundary")
    delimiter = re.compile(rb"\n--%b(--|[ \t]{0,100}\r?\n)" % re.escape(boundary.encode()))
    parts: list[Attachment] = []
    body, position = b"\n" + body, None
    for found in delimiter.finditer(body):
        if position is not None:
            # The line break before a boundary is the boundary's, and is of the kind that follows the boundary before.
            has_return = body[position - 2 : position] == b"\r\n"
            part = body[position : found.start()]
            parts.append(_attachment(part.removesuffix(b"\r") if has_return else part))
        if len(parts) > limits.MULTIPART_PARTS:
            raise BadInput(f"a request may have {limits.MULTIPART_PARTS} parts")
        if found[1] == b"--":
            break
        position = found.end()
    else:
        raise BadInput("the body ends before its last boundary")
    if not parts or (start and not any(start in each.names for each in parts)):
        raise BadInput(
            f"there is no part {start[:200]!r} to start with" if start else "the body has no parts"
        )
    return sorted(parts, key=lambda part: start not in part.names)
