"""XPath queries over objects' contents (8.4.2.2), and XPointer fragments of them (8.5.3.4)."""

import os
import re
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import Pipe

from lxml import etree

from z3950d.markup.encoding import as_utf8
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Fault, Refused
from z3950d.registry import classes
from z3950d.registry.conditions import Unless, is_one_of, together
from z3950d.registry.objects import ORIGIN, Provider
from z3950d.registry.view import Registry

Evaluate = Callable[[Sequence[bytes]], list[bytes | None]]

_processes = threading.BoundedSemaphore(limits.XPATH_PROCESSES)
_POLL_SECONDS = 0.05
_STEP = 50
_XML_TYPE = re.compile(r"[^;]*[/+]xml\s*(;.*)?", re.IGNORECASE)
_NAME = r"[^\W\d][\w.-]*"
_ELEMENT_POINTER = re.compile(rf"({_NAME})?((?:/[1-9][0-9]{{0,8}})*)")


def is_xml_type(media_type: str) -> bool:
    """Say whether a media type is one of XML's."""
    return bool(_XML_TYPE.fullmatch(media_type))


def _check(expression: str, prefixes: Mapping[str, str]) -> None:
    """Refuse an expression that is malformed. libxml2 would notice a wrong prefix or function only on reaching it."""
    if len(expression) > limits.TERM_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"an XPath may have {limits.TERM_LENGTH} characters")
    try:
        etree.XPath(expression, regexp=False)
        etree.XPath(f"({expression})", regexp=False)  # By itself, libxml2 lets a last bracket be missing.
    except (etree.XPathError, ValueError):
        raise Refused(Fault.QUERY_SYNTAX, f"{expression[:200]!r} is not XPath 1.0") from None
    bare = re.sub("'[^']*'|\"[^\"]*\"", "", expression)
    if unknown := sorted(set(re.findall(rf"(?<![\w.-])({_NAME}):(?!:)", bare)) - {"xml", *prefixes}):
        raise Refused(Fault.QUERY_SYNTAX, f"the prefix {unknown[0]} is not declared")


@contextmanager
def _evaluating(expression: str, prefixes: Mapping[str, str], budget: Budget) -> Iterator[Evaluate]:
    """Run a process that evaluates an expression, and end it with the block or the budget."""
    while not _processes.acquire(timeout=_POLL_SECONDS):
        budget.check()
    ours, theirs = Pipe()
    process = None

    def evaluate(documents: Sequence[bytes]) -> list[bytes | None]:
        try:
            ours.send(documents)
            while not ours.poll(_POLL_SECONDS):
                budget.check()
            answer: str | list[bytes | None] = ours.recv()
        except (EOFError, OSError):
            answer = "it needs too much memory"
        if isinstance(answer, str):
            raise Refused(Fault.QUERY_SYNTAX, f"the XPath failed: {answer}")
        return answer

    try:
        with theirs:
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", "z3950d.registry.xpath_process"],
                stdin=theirs.fileno(),
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
            )
        ours.send((expression, dict(prefixes)))
        yield evaluate
    finally:
        if process:
            process.kill()
            process.wait()
        ours.close()
        _processes.release()


def _readable(content: bytes) -> bytes:
    with suppress(BadInput):
        return as_utf8(content)
    return b""


def matching(registry: Registry, context: str, xpath: str, prefixes: Mapping[str, str]) -> set[str]:
    """Return the objects with XML content, not opaque, in which an XPath finds something at a context node."""
    context = context or "/"
    for each in (context, xpath):
        _check(each, prefixes)
    # A record's geometry is made from the record, and is not content that anyone gave.
    condition = together(
        Unless(is_one_of("@isOpaque", ["true"])), Unless(is_one_of(ORIGIN, [Provider.DERIVED]))
    )
    ids = sorted(registry.select(classes.kinds_under("ExtrinsicObject") | {"Service"}, condition))
    found = set()
    with _evaluating(f"boolean((/)[({context})[boolean({xpath})]])", prefixes, registry.budget) as evaluate:
        for start in range(0, len(ids), _STEP):
            registry.budget.check()
            contents = {
                id: registry.content(each) for id, each in registry.get(ids[start : start + _STEP]).items()
            }
            documents = {
                id: _readable(each[0]) for id, each in contents.items() if each and is_xml_type(each[1])
            }
            outcomes = evaluate(list(documents.values()))
            found |= {id for id, outcome in zip(documents, outcomes, strict=True) if outcome is not None}
    return found


def _pointer_parts(pointer: str) -> Iterator[tuple[str, str]]:
    """Yield the scheme and the data of each part of a pointer."""
    rest = pointer.strip()
    while rest:
        start = re.match(r"([\w.:-]+)\(", rest)
        data, depth = "", 1
        for token in re.finditer(r"\^[()^]|.", rest[start.end() :], re.DOTALL) if start else ():
            depth += {"(": 1, ")": -1}.get(token[0], 0)
            if start and not depth:
                yield start[1], data
                rest = rest[start.end() + token.end() :].strip()
                break
            data += token[0][-1]
        else:
            raise Refused(Fault.QUERY_SYNTAX, f"{pointer[:200]!r} is not an XPointer")


def _element_path(data: str) -> str:
    """Return the XPath for a pointer of the element() scheme. With no schema to hand, any attribute named id is one."""
    match = _ELEMENT_POINTER.fullmatch(data)
    if not data or not match:
        raise Refused(Fault.QUERY_SYNTAX, f"element({data[:200]}) is not an XPointer")
    start = f"(//*[@*[local-name() = 'id' or local-name() = 'ID'] = '{match[1]}'])[1]" if match[1] else ""
    return start + re.sub("[0-9]+", r"*[\g<0>]", match[2])


def fragment_of(content: bytes, pointer: str, budget: Budget) -> bytes | None:
    """Return the element that an XPointer names, or None. The first of its parts that finds one counts."""
    if len(pointer) > limits.TERM_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"an XPointer may have {limits.TERM_LENGTH} characters")
    pointer, prefixes = pointer.removeprefix("#"), {}
    for scheme, data in (
        [("element", pointer)] if re.fullmatch(_NAME, pointer) else list(_pointer_parts(pointer))
    ):
        if scheme == "xmlns" and (binding := re.fullmatch(rf"\s*({_NAME})\s*=\s*(\S+)\s*", data)):
            prefixes[binding[1]] = binding[2]
        elif scheme in ("element", "xpointer", "xpath1"):
            expression = _element_path(data) if scheme == "element" else data
            _check(expression, prefixes)
            with _evaluating(expression, prefixes, budget) as evaluate:
                if found := evaluate([_readable(content)])[0]:
                    return found
    return None
