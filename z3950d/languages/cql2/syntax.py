"""Reading either encoding of CQL2 as the JSON one. This knows the whole language, and nothing of records."""

import json
import math
import re
from functools import cache
from itertools import accumulate
from typing import Any

import lark

from z3950d.languages.ogc.text import balanced_brackets, syntax_problem
from z3950d.markup.json_text import check_depth
from z3950d.model import limits
from z3950d.model.errors import BadInput, Fault, Refused

#: A value of the JSON encoding.
Cql2Value = Any

# Operands are not told apart by their types, as the standard's grammar does, because that needs more than one token of
# lookahead. The translator refuses a wrong type.
_GRAMMAR = r"""
?start: either
?either: both (_OR both)*
?both: factor (_AND factor)*
?factor: predicate | NOT factor -> negated
?predicate: sum
    | sum COMPARISON sum -> operation
    | sum [NOT] _LIKE sum -> like
    | sum [NOT] _BETWEEN sum _AND sum -> between
    | sum [NOT] _IN "(" either ("," either)* ")" -> among
    | predicate _IS [NOT] _NULL -> null
?sum: product | sum SIGN product -> operation
?product: power | product (TIMES | DIV) power -> operation
?power: signed | signed POWER signed -> operation
?signed: atom | SIGN atom -> sign
?atom: NUMBER -> number
    | STRING -> string
    | BOOLEAN -> boolean
    | WKT -> geometry
    | (NAME | QUOTED_NAME) -> property
    | NAME "(" (either ("," either)*)? ")" -> call
    | "(" (either ("," either)*)? ")" -> bracketed

COMPARISON: "<>" | "!=" | "<=" | ">=" | "=" | "<" | ">"
SIGN: "+" | "-"
TIMES: "*" | "/" | "%"
POWER: "^"
BOOLEAN.2: /(true|false)(?![\w:.])/i
NAME: /(?![0-9])[\w:][\w:.\u0300-\u036f]*/
QUOTED_NAME: /"[^"]+"/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?/i
%ignore /\s+/
"""
_KEYWORDS = ("_OR", "_AND", "NOT", "_LIKE", "_BETWEEN", "_IN", "_IS", "_NULL", "DIV")
#: A quote is escaped by another or by a backslash. Any other backslash stays, since it escapes in a pattern.
_STRING = r"'(?:[^'\\]|''|\\[\s\S])*'"
_SHAPES = r"(?:multi)?(?:point|linestring|polygon)|geometrycollection"
_LONGEST_NUMBER = 60
#: JSON spells these in camel case, and the other standard functions in lower case.
_CAMEL_CASE = {
    name.lower(): name
    for name in ("t_finishedBy", "t_metBy", "t_overlappedBy", "t_startedBy", "a_containedBy")
}
_STANDARD_FUNCTION = re.compile(r"[sta]_[a-z]+|casei|accenti", re.IGNORECASE)


class _Bracketed(list[Cql2Value]):
    """What stands in brackets. One member may be an array of one, or only be grouped; its place decides."""


def _ungrouped(value: Cql2Value) -> Cql2Value:
    while isinstance(value, _Bracketed) and len(value) == 1:
        value = value[0]
    return _as_array(value)


def _as_array(value: Cql2Value) -> Cql2Value:
    return [_as_array(each) for each in value] if isinstance(value, _Bracketed) else value


def _applied(operator: str, *arguments: Cql2Value) -> Cql2Value:
    return {"op": operator, "args": list(map(_ungrouped, arguments))}


def _negated_if(negated: object, test: Cql2Value) -> Cql2Value:
    return _applied("not", test) if negated else test


def _joined(operator: str, parts: tuple[Cql2Value, ...]) -> Cql2Value:
    """Join operands, taking in those of a bracketed part that has the same operator."""
    flat: list[Cql2Value] = []
    for part in map(_ungrouped, parts):
        flat += part["args"] if isinstance(part, dict) and part.get("op") == operator else [part]
    return {"op": operator, "args": flat}


@lark.v_args(inline=True)
class _JsonBuilder(lark.Transformer[lark.Token, Cql2Value]):
    """Lark calls each method for the rule that has its name, as it parses, so nothing recurses."""

    def either(self, *parts: Cql2Value) -> Cql2Value:
        return _joined("or", parts)

    def both(self, *parts: Cql2Value) -> Cql2Value:
        return _joined("and", parts)

    def negated(self, keyword: str, part: Cql2Value) -> Cql2Value:
        test = _ungrouped(part)
        # NOT NOT cancels, or a long run of them would nest without any brackets.
        if not isinstance(part, _Bracketed) and isinstance(test, dict) and test.get("op") == "not":
            return test["args"][0]
        return _applied("not", test)

    def operation(self, left: Cql2Value, symbol: str, right: Cql2Value) -> Cql2Value:
        return _applied(symbol.lower().replace("!=", "<>"), left, right)

    def like(self, value: Cql2Value, negated: object, pattern: Cql2Value) -> Cql2Value:
        return _negated_if(negated, _applied("like", value, pattern))

    def between(self, value: Cql2Value, negated: object, low: Cql2Value, high: Cql2Value) -> Cql2Value:
        return _negated_if(negated, _applied("between", value, low, high))

    def among(self, value: Cql2Value, negated: object, *members: Cql2Value) -> Cql2Value:
        return _negated_if(negated, _applied("in", value, list(map(_ungrouped, members))))

    def null(self, value: Cql2Value, negated: object) -> Cql2Value:
        return _negated_if(negated, _applied("isNull", value))

    def sign(self, symbol: str, value: Cql2Value) -> Cql2Value:
        if symbol == "+":
            return value
        return -value if type(value) in (int, float) else _applied("*", -1, value)

    def number(self, text: str) -> Cql2Value:
        if len(text) > _LONGEST_NUMBER or not math.isfinite(float(text)):
            raise Refused(Fault.TERM_RANGE, f"{text[:_LONGEST_NUMBER]} is too large a number")
        return int(text) if text.isdigit() else float(text)

    def string(self, text: str) -> Cql2Value:
        return re.sub(r"''|\\[\s\S]", lambda pair: "'" if pair[0][1] == "'" else pair[0], text[1:-1])

    def boolean(self, text: str) -> Cql2Value:
        return text.lower() == "true"

    def property(self, name: str) -> Cql2Value:
        return {"property": name.strip('"')}

    def bracketed(self, *members: Cql2Value) -> Cql2Value:
        return _Bracketed(members)

    def geometry(self, text: str) -> Cql2Value:
        import shapely  # Imported late, since few queries need it.

        try:
            return json.loads(json.dumps(shapely.from_wkt(str(text)).__geo_interface__, allow_nan=False))
        except (shapely.errors.ShapelyError, ValueError) as error:
            raise Refused(Fault.BAD_TERM, f"the geometry cannot be read: {error}") from None

    def call(self, name: str, *arguments: Cql2Value) -> Cql2Value:
        known = name.lower()
        if known in ("date", "timestamp") and len(arguments) == 1 and isinstance(arguments[0], str):
            return {known: arguments[0]}
        if known in ("interval", "bbox"):
            return {known: list(map(_ungrouped, arguments))}
        if known.startswith("a_"):
            arguments = tuple(map(_as_array, arguments))
        return _applied(
            _CAMEL_CASE.get(known, known) if _STANDARD_FUNCTION.fullmatch(name) else str(name), *arguments
        )


@cache
def _parser() -> lark.Lark:
    terminals = [f"{name}.2: /{name.strip('_')}(?![\\w:.])/i" for name in _KEYWORDS]
    terminals += [f"STRING: /{_STRING}/", rf"WKT.3: /({_SHAPES})\s*(z\s*)?{balanced_brackets(4)}/i"]
    return lark.Lark("\n".join([_GRAMMAR, *terminals]), parser="lalr", transformer=_JsonBuilder())


def _check_length(text: str) -> None:
    if len(text) > limits.QUERY_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"the limit is {limits.QUERY_LENGTH} characters")


def parse_text(text: str) -> Cql2Value:
    """Read the text encoding. Raises Refused."""
    _check_length(text)
    # The last choice takes a string that is never closed, so that each of its quotes is not tried again.
    brackets = re.findall("[()]", re.sub(f'{_STRING}|"[^"]*"|\'[\\s\\S]*', "", text))
    if max(accumulate(1 if each == "(" else -1 for each in brackets), default=0) > limits.QUERY_DEPTH:
        raise Refused(Fault.TOO_MANY_OPERATORS, f"brackets may nest {limits.QUERY_DEPTH} deep")
    try:
        return _ungrouped(_parser().parse(text))
    except lark.UnexpectedInput as error:
        raise Refused(Fault.QUERY_SYNTAX, syntax_problem(text, error)) from None


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def parse_json(text: str) -> Cql2Value:
    """Read the JSON encoding. Raises Refused."""
    _check_length(text)
    try:
        check_depth(text.encode(errors="replace"))
        return json.loads(text, parse_constant=_refuse_constant)
    except BadInput as error:
        raise Refused(Fault.TOO_MANY_OPERATORS, error.cause) from None
    except ValueError as error:
        raise Refused(Fault.QUERY_SYNTAX, f"it is not JSON: {error}") from None
