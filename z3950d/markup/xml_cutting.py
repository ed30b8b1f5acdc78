"""Cutting elements out of an XML file, each as a document that stands alone.

The file is not parsed. So an element keeps its very bytes, and one that is not well-formed costs only itself.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import IO, NamedTuple

from z3950d.markup.window import Window
from z3950d.model.errors import BadInput

_ATTRIBUTES = rb"""(?P<attributes>(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+)>"""
_NOT_TAGS = rb"!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|\?.*?(?:\?>|\Z)"
_DOCTYPE = rb"(?P<doctype>!DOCTYPE[^\[<>]*+(?:\[.*?(?:\]\s*>|\Z)|>))"
_TOKEN = re.compile(
    rb"<(?:%s|%s|(?P<end>/?)(?P<name>[^\s<>/!?]++)%s)" % (_NOT_TAGS, _DOCTYPE, _ATTRIBUTES), re.DOTALL
)
_ATTRIBUTE = re.compile(rb"""(?<=\s)([^\s=]++)\s*+=\s*+("[^"]*+"|'[^']*+')""")
_ENCODING = re.compile(rb"""<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_DEEPEST = 256
#: A record that does not declare a default namespace is not meant to be in one of these protocols'.
_PROTOCOL_NAMESPACE = re.compile(rb"openarchives\.org/OAI/2\.0/?.$|zing/srw/?.$|sruResponse|/soap")


class Cutting(NamedTuple):
    """One element of a file."""

    #: The local names of its parent, if it has one, and of itself.
    parent: str
    name: str
    #: A whole document, with the declarations that the element inherited and uses.
    data: bytes
    #: What to add to the number of a line in `data` to have its number in the file.
    line_offset: int


def _local(name: bytes) -> str:
    return name.rpartition(b":")[2].decode(errors="replace")


def root_tag(head: bytes) -> tuple[str, bytes]:
    """Return the local name of a document's root and the text of its attributes, from the document's start."""
    tags = (token for token in _TOKEN.finditer(head) if token["name"]) if head.startswith(b"<") else iter(())
    return next(((_local(tag["name"]), tag["attributes"]) for tag in tags), ("", b""))


def _declarations(tag: re.Match[bytes]) -> dict[bytes, bytes]:
    pairs = _ATTRIBUTE.findall(tag["attributes"])
    return {name: value for name, value in pairs if name.partition(b":")[0] == b"xmlns"}


@lru_cache(maxsize=64)
def _tags_named(name: bytes) -> re.Pattern[bytes]:
    own = rb"(?P<end>/?)(?P<name>%s)(?=[\s/>])%s" % (re.escape(name), _ATTRIBUTES)
    return re.compile(rb"<(?:%s|%s)" % (_NOT_TAGS, own), re.DOTALL)


def _is_empty(tag: re.Match[bytes]) -> bool:
    return tag["attributes"].endswith(b"/")


def _pass_element(window: Window, start: re.Match[bytes]) -> None:
    """Move to the end of the element that a tag starts."""
    depth = 0 if _is_empty(start) else 1
    while depth:
        tag = window.advance(_tags_named(start["name"]))
        if not tag:
            raise BadInput(f"the file is cut short, or a <{_local(start['name'])}> is never closed")
        if tag["name"] and not _is_empty(tag):
            depth += -1 if tag["end"] else 1


def _standing_alone(
    window: Window, start: re.Match[bytes], scope: dict[bytes, bytes], doctype: bytes
) -> bytes:
    """Return an element with the declarations that it needs. The others may vary with the rest of the file."""
    own, rest = _declarations(start), window.data[start.end("name") : window.position]
    text = doctype + start["name"] + rest
    inherited = {
        name: value
        for name, value in sorted(scope.items())
        if name not in own and (name == b"xmlns" or name.removeprefix(b"xmlns:") + b":" in text)
    }
    default = inherited.get(b"xmlns", b"")
    is_fgdc_in_csw = start["name"] == b"metadata" and b"/cat/csw/" in default
    if is_fgdc_in_csw or _PROTOCOL_NAMESPACE.search(default):
        del inherited[b"xmlns"]
    added = b"".join(b" %s=%s" % pair for pair in inherited.items())
    return b"<" + start["name"] + added + rest


def cut_elements(file: IO[bytes], is_wanted: Callable[[Sequence[str]], bool]) -> Iterator[Cutting]:
    """Yield the elements whose paths of local names are wanted. Raises BadInput where it can go no further."""
    window = Window(file)
    named = None if window.is_marked else _ENCODING.match(window.data.lstrip())
    prolog = b'<?xml version="1.0" encoding="%s"?>\n' % (named[1] if named else b"UTF-8")
    doctype = b""
    path: list[str] = []
    scopes: list[dict[bytes, bytes]] = [{}]
    while token := window.advance(_TOKEN):
        if (
            token["doctype"] and b"[" in token["doctype"]
        ):  # The records may use the entities that it declares.
            doctype = token[0] + b"\n"
        elif token["end"] and path:
            path.pop()
            scopes.pop()
        elif token["name"] and not token["end"]:
            name = _local(token["name"])
            if is_wanted([*path, name]):
                _pass_element(window, token)
                element = _standing_alone(window, token, scopes[-1], doctype)
                offset = window.lines_before(token.start()) - (prolog + doctype).count(b"\n")
                yield Cutting(path[-1] if path else "", name, prolog + doctype + element + b"\n", offset)
            elif not _is_empty(token):
                if len(path) >= _DEEPEST:
                    raise BadInput(f"the elements are nested more than {_DEEPEST} deep")
                path.append(name)
                scopes.append(scopes[-1] | _declarations(token))
        window.release()
    if path:
        raise BadInput(f"the file is cut short: <{path[-1]}> is never closed")
