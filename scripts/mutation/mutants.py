"""Every one-line change that the run may make to a source file."""

import ast
import copy
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_COMPARISONS = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
    ast.Is: ast.IsNot,
    ast.IsNot: ast.Is,
}
_OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.FloorDiv,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
}
_FUNCTIONS = {"min": "max", "max": "min", "any": "all", "all": "any"}
_SQL_OPERATORS = {
    " AND ": " OR ",
    " <= ": " < ",
    " >= ": " > ",
    " < ": " <= ",
    " > ": " >= ",
    " DESC": " ASC",
}
#: Field names, element names, keys and the like. Prose is left alone, since the wording of messages is not promised.
_NAME_LIKE = re.compile(r"[A-Za-z][\w:./-]*")


class Mutant(NamedTuple):
    """One change to one file."""

    path: str
    kind: str
    #: The lines of the statement or expression that is changed.
    first_line: int
    last_line: int
    #: Offsets in the file's bytes.
    start: int
    end: int
    replacement: str
    #: The change is to code that runs once, at import or in a cached function, and not in each test that needs it.
    runs_once: bool

    def applied_to(self, source: bytes) -> bytes:
        """Return the file with the change made."""
        return source[: self.start] + self.replacement.encode() + source[self.end :]


def _changed(node: ast.AST, **fields: object) -> str:
    other = copy.copy(node)
    for name, value in fields.items():
        setattr(other, name, value)
    return f"({ast.unparse(other)})"


def _constant_changes(value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, bool):
        yield "boolean", repr(not value)
    elif isinstance(value, int):
        yield "number", repr(value + 1)
    elif isinstance(value, str) and _NAME_LIKE.fullmatch(value):
        yield "name", repr(f"{value}x")
    elif isinstance(value, str):
        for old, new in _SQL_OPERATORS.items():
            if old in value:
                yield "sql", f"({value.replace(old, new, 1)!r})"


def _changes(node: ast.AST) -> Iterator[tuple[str, ast.AST, str]]:
    """Yield the kind of each change to a node, the part that is replaced, and its new text."""
    match node:
        case ast.Compare(ops=[first, *rest]):
            yield "comparison", node, _changed(node, ops=[_COMPARISONS[type(first)](), *rest])
        case ast.BoolOp(op=operator):
            yield "and/or", node, _changed(node, op=ast.Or() if isinstance(operator, ast.And) else ast.And())
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield "not", node, _changed(operand)
        case ast.BinOp(op=operator) if type(operator) in _OPERATORS:
            yield "arithmetic", node, _changed(node, op=_OPERATORS[type(operator)]())
        case ast.Constant(value=value):
            for kind, text in _constant_changes(value):
                yield kind, node, text
        case ast.Call(func=function, keywords=keywords):
            if isinstance(function, ast.Name) and function.id in _FUNCTIONS:
                yield "function", function, _FUNCTIONS[function.id]
            for keyword in keywords:
                yield (
                    "argument",
                    node,
                    _changed(node, keywords=[each for each in keywords if each is not keyword]),
                )
        case ast.If(test=test) | ast.IfExp(test=test):
            yield "condition", test, "False"
        case (
            ast.Expr(value=ast.Call())
            | ast.AugAssign()
            | ast.Assign(targets=[ast.Attribute() | ast.Subscript()])
        ):
            yield "statement", node, "pass"


def _is_left_alone(node: ast.AST) -> bool:
    """Say whether a node is a docstring, a log line, a type variable, or a string whose parts have no positions."""
    match node:
        case ast.JoinedStr() | ast.Expr(value=ast.Constant()):
            return True
        case ast.Expr(value=ast.Call(func=ast.Attribute(value=ast.Name(id="log")))):
            return True
        case ast.Call(func=ast.Name(id="TypeVar")):
            return True
    return False


def _walk(node: ast.AST, runs_once: bool) -> Iterator[tuple[ast.AST, bool]]:
    if _is_left_alone(node):
        return
    yield node, runs_once
    for field, value in ast.iter_fields(node):
        if field in ("annotation", "returns"):
            continue
        once = runs_once
        if field == "body" and isinstance(node, ast.FunctionDef):
            once = any("cache" in ast.unparse(decorator) for decorator in node.decorator_list)
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST):
                yield from _walk(child, once)


def mutants_of(root: Path, path: str) -> Iterator[Mutant]:
    """Yield every mutant of a file, in a repeatable order."""
    source = (root / path).read_bytes()
    line_starts = [0, *(match.end() for match in re.finditer(b"\n", source))]
    for node, runs_once in _walk(ast.parse(source), runs_once=True):
        for kind, part, text in _changes(node):
            start = line_starts[part.lineno - 1] + part.col_offset
            end = line_starts[part.end_lineno - 1] + part.end_col_offset
            yield Mutant(path, kind, part.lineno, part.end_lineno, start, end, text, runs_once)
