"""Parsing JSON, and cutting the members out of a long list in it."""

import json
import re
from collections.abc import Container, Iterator
from typing import IO, Any, NamedTuple

from z3950d.markup.encoding import decode_text, head_in_utf8
from z3950d.markup.window import Window
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.model.record import Note

#: All that comes before the next bracket outside a string, and that bracket.
_TO_BRACKET = re.compile(rb'((?:[^"\[\]{}]++|"(?:[^"\\]++|\\.)*+")*+)([\[\]{}])', re.DOTALL)
_KEY_AT_END = re.compile(rb'"([\w@]+)"\s*:\s*\Z')
_LONGEST_KEY = 200
_SEPARATORS = b", \t\r\n"
_CUT_SHORT = "the JSON is cut short, or a bracket or a quotation mark is never closed"


class Member(NamedTuple):
    """One value in a list, as it is written."""

    data: bytes
    #: How many lines of the file come before its first.
    line_offset: int


def is_json(head: bytes) -> bool:
    """Say whether a file starts as a JSON object or list does."""
    return head_in_utf8(head[:1024]).startswith((b"{", b"["))


def check_depth(data: bytes) -> None:
    """Raise BadInput if JSON is nested too deeply to be parsed in safety."""
    if data.count(b"[") + data.count(b"{") <= limits.JSON_DEPTH:
        return
    depth = position = 0
    while step := _TO_BRACKET.match(data, position):
        position = step.end()
        depth += 1 if step[2] in b"[{" else -1
        if depth > limits.JSON_DEPTH:
            line = data.count(b"\n", 0, position) + 1
            raise BadInput(f"the JSON is nested more than {limits.JSON_DEPTH} deep", line)


def json_in_utf8(data: bytes, notes: list[Note]) -> bytes:
    """Return a JSON file in plain UTF-8, without padding or the DOS end-of-file mark."""
    return decode_text(data, notes).rstrip("\0\x1a").encode(errors="replace")


def parse_json(data: bytes, notes: list[Note]) -> Any:
    """Return the value in a JSON file, with each number as the text that it is written as. Raises BadInput."""
    utf8 = json_in_utf8(data, notes)
    check_depth(utf8)
    try:
        return json.loads(utf8.decode(), strict=False, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting").lower()
        raise BadInput(f"not well-formed JSON: {cause}", error.lineno) from None


def _step(window: Window) -> re.Match[bytes]:
    if step := window.advance(_TO_BRACKET, anchored=True):
        return step
    raise BadInput(_CUT_SHORT)


def _rest_of_value(window: Window) -> Member:
    """Move past the value whose opening bracket has just been passed, and return all of it."""
    start, depth = window.position - 1, 1
    while depth:
        depth += 1 if _step(window)[2] in b"[{" else -1
    return Member(window.data[start : window.position], window.lines_before(start))


def _members(window: Window) -> Iterator[Member]:
    """Yield the members of the list whose opening bracket has just been passed."""
    while True:
        window.release()
        between, bracket = _step(window).groups()
        if plain_values := between.strip(_SEPARATORS):
            yield Member(
                plain_values, window.lines_before(window.position - 1 - len(between.lstrip(_SEPARATORS)))
            )
        if bracket in b"]}":
            return
        yield _rest_of_value(window)


def cut_members(file: IO[bytes], keys: Container[tuple[bytes, ...]]) -> Iterator[Member]:
    """Yield the members of a list: the whole file, or one whose path of keys is among `keys`, or JSON Lines.

    For a single object with no such list, nothing is yielded. The file is not parsed. So a member keeps its very
    bytes, and one that is malformed costs only itself. Raises BadInput where it can go no further.
    """
    window = Window(file)
    if _step(window)[2] == b"[":
        yield from _members(window)
        return
    start, has_list = window.position - 1, False
    path: list[bytes] = []
    while True:
        before, bracket = _step(window).groups()
        if bracket in b"]}":
            if not path:
                break
            path.pop()
            continue
        key = _KEY_AT_END.search(before[-_LONGEST_KEY:])
        path.append(key[1] if key else b"")
        if len(path) > limits.JSON_DEPTH:
            raise BadInput(f"the JSON is nested more than {limits.JSON_DEPTH} deep")
        if bracket == b"[" and tuple(path) in keys:
            has_list = True
            yield from _members(window)
            path.pop()
    if has_list:
        return
    first = [Member(window.data[start : window.position], window.lines_before(start))]
    while step := window.advance(_TO_BRACKET, anchored=True):
        if step[2] == b"{":
            yield from first
            first = []
            yield _rest_of_value(window)
        window.release()
