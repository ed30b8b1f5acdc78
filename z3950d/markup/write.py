"""XML built as strings. Plain text is always escaped; only what `tag` made passes through as markup."""

import re
from collections.abc import Iterable, Mapping

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_SPECIAL = re.compile('[&<>"\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]')
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"}


class Xml(str):
    """Text that is already markup."""

    __slots__ = ()


Content = str | int | Iterable["Content"] | None
NOTHING = Xml()


def escape(text: str) -> str:
    """Escape text for an element or an attribute. Characters that XML cannot hold become U+FFFD."""
    if text.isprintable() or text.replace("\n", "").isprintable():
        if "&" in text or "<" in text or ">" in text or '"' in text:
            return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
        return text
    return _SPECIAL.sub(lambda match: _ESCAPES.get(match[0], "\ufffd"), text)


def _gather(parts: Iterable[Content], pieces: list[str]) -> list[str]:
    """Add the markup of each part to `pieces`, and return them. The commonest kinds of part are tested first."""
    for part in parts:
        if type(part) is Xml:
            pieces.append(part)
        elif isinstance(part, str):
            pieces.append(escape(part))
        elif isinstance(part, int):
            pieces.append(str(part))
        elif part:
            _gather(part, pieces)
    return pieces


def between(start: str, content: Iterable[Content], end: str) -> Xml:
    """Write content between some start tags and their end tags, or nothing if the content is empty."""
    inner = "".join(_gather(content, []))
    return Xml(f"{start}{inner}{end}") if inner else NOTHING


def tag(name: str, *content: Content, attrs: Mapping[str, str | int | None] | None = None) -> Xml:
    """Write an element. Attributes that are None are left out."""
    start = name
    if attrs:
        for key, value in attrs.items():
            if value is not None:
                start += f' {key}="{value if type(value) is Xml else escape(str(value))}"'
    inner = "".join(_gather(content, []))
    return Xml(f"<{start}>{inner}</{name}>" if inner else f"<{start}/>")


def optional(name: str, *content: Content) -> Xml:
    """Write an element, or nothing if it would be empty."""
    return between(f"<{name}>", content, f"</{name}>")


def each(name: str, values: Iterable[str]) -> Xml:
    """Write an element for each value that is not empty."""
    return Xml("".join([f"<{name}>{escape(value)}</{name}>" for value in values if value]))


def comment(text: str) -> Xml:
    """Write a comment. Two hyphens together are parted, since XML forbids them there."""
    return Xml(f"<!-- {re.sub('-(?=-)', '- ', escape(text))} -->")


def namespaces(**uris: str) -> dict[str, str]:
    """Return the attributes that declare these prefixes."""
    return {f"xmlns:{prefix}": uri for prefix, uri in uris.items()}
