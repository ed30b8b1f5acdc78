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


def escape(text: str) -> str:
    """Escape text for an element or an attribute. Characters that XML cannot hold become U+FFFD."""
    if text.isprintable():
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    return _SPECIAL.sub(lambda match: _ESCAPES.get(match[0], "\ufffd"), text)


def _render(content: Content) -> str:
    if isinstance(content, str):
        return content if isinstance(content, Xml) else escape(content)
    if content is None:
        return ""
    if isinstance(content, int):
        return str(content)
    # Most parts are markup already, and need no call.
    return "".join([part if type(part) is Xml else _render(part) for part in content])


def tag(name: str, *content: Content, attrs: Mapping[str, str | int | None] | None = None) -> Xml:
    """Write an element. Attributes that are None are left out."""
    start = name
    if attrs:
        start += "".join([f' {key}="{_render(value)}"' for key, value in attrs.items() if value is not None])
    inner = _render(content[0] if len(content) == 1 else content)
    return Xml(f"<{start}>{inner}</{name}>" if inner else f"<{start}/>")


def optional(name: str, *content: Content) -> Xml:
    """Write an element, or nothing if it would be empty."""
    inner = _render(content[0] if len(content) == 1 else content)
    return Xml(f"<{name}>{inner}</{name}>" if inner else "")


def each(name: str, values: Iterable[str]) -> Xml:
    """Write an element for each value that is not empty."""
    return Xml("".join([f"<{name}>{escape(value)}</{name}>" for value in values if value]))


def comment(text: str) -> Xml:
    """Write a comment. Two hyphens together are parted, since XML forbids them there."""
    return Xml(f"<!-- {re.sub('-(?=-)', '- ', escape(text))} -->")


def namespaces(**uris: str) -> dict[str, str]:
    """Return the attributes that declare these prefixes."""
    return {f"xmlns:{prefix}": uri for prefix, uri in uris.items()}
