"""YAZ's Prefix Query Format, which its clients send to SRU as x-pquery. It is a type-1 query written as text."""

import re
from collections.abc import Iterator
from typing import Any

from z3950d.languages import rpn
from z3950d.model import limits
from z3950d.model.errors import Fault, Refused

_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*+)"|\{((?:[^}\\]|\\.)*+)\}|((?:[^\s\\]|\\.)++)', re.DOTALL)
_SETS = {re.sub(r"\W", "", name.lower()): oid for oid, name in rpn.ATTRIBUTE_SETS.items()}
_BIB_1 = _SETS["bib1"]
_OPERATORS = {"@and": "and", "@or": "or", "@not": "and-not"}
_TERM_TYPES = ("general", "numeric", "string", "null")

RpnNode = dict[str, Any]


def _malformed(problem: str) -> Refused:
    return Refused(Fault.QUERY_SYNTAX, problem)


def _tokens(text: str) -> Iterator[tuple[str, bool]]:
    """Yield each token, and whether it is a word that may be an operator."""
    if len(text) > limits.QUERY_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"the limit is {limits.QUERY_LENGTH} characters")
    for match in _TOKEN.finditer(text):
        word = match[3]
        if word and word[0] in '"{':
            raise _malformed(f"{word[0]} is not closed")
        yield (
            re.sub(r"\\(.)", r"\1", word or match[1] or match[2] or "", flags=re.DOTALL),
            bool(word and word[0] == "@"),
        )


def _attribute_set(name: str) -> str:
    """Return a set's OID. One that we lack stays as it is named, to be refused when the query is read."""
    return _SETS.get(re.sub(r"\W", "", name.lower()).removesuffix("attset"), name)


class _PrefixReader:
    def __init__(self, text: str) -> None:
        self._tokens = list(_tokens(text))[::-1]
        self._operators = 0

    def _next(self) -> str:
        if not self._tokens:
            raise _malformed("it ends too soon")
        return self._tokens.pop()[0]

    def _operator(self) -> str:
        """Take the next token if it is an operator, and return it, or else ""."""
        return self._next() if self._tokens and self._tokens[-1][1] else ""

    def _number(self) -> int:
        text = self._next()
        if not re.fullmatch("[0-9]{1,9}", text):
            raise _malformed(f"{text!r} is not a number")
        return int(text)

    def _attribute(self) -> RpnNode:
        element: RpnNode = {}
        written = self._next()
        if "=" not in written:
            element["attributeSet"] = _attribute_set(written)
            written = self._next()
        match = re.fullmatch("([0-9]{1,9})=(?:([0-9]{1,9})|(.+))", written)
        if not match:
            raise _malformed(f"{written!r} is not an attribute such as 1=4")
        value = (
            ("numeric", int(match[2])) if match[2] else ("complex", {"list": [("string", match[3].encode())]})
        )
        return element | {"attributeType": int(match[1]), "attributeValue": value}

    def _proximity(self) -> RpnNode:
        exclusion = self._next()
        distance, ordered, relation = self._number(), self._number(), self._number()
        which = "known" if self._next() in ("k", "known", "1") else "private"
        return {
            "exclusion": exclusion == "1",
            "distance": distance,
            "ordered": bool(ordered),
            "relationType": relation,
            "proximityUnitCode": (which, self._number()),
        }

    def structure(self, outer: dict[int, RpnNode]) -> tuple[str, Any]:
        """Read an RPNStructure. Its terms inherit the `outer` attributes, by type, unless they have their own."""
        attributes = dict(outer)
        operator = self._operator()
        while operator in ("@attr", "@term"):
            if operator == "@attr":
                element = self._attribute()
                attributes[element["attributeType"]] = element
            elif (kind := self._next()) not in _TERM_TYPES:
                raise Refused(Fault.TERM_TYPE, kind)
            operator = self._operator()
        if not operator:
            return "op", (
                "attrTerm",
                {"attributes": list(attributes.values()), "term": ("general", self._next().encode())},
            )
        if operator == "@set":
            return "op", ("resultSet", self._next().encode())
        if operator != "@prox" and operator not in _OPERATORS:
            raise _malformed(f"{operator} is not an operator")
        self._operators += 1
        if self._operators >= limits.QUERY_TERMS:
            raise Refused(Fault.TOO_MANY_OPERATORS, f"the limit is {limits.QUERY_TERMS} terms")
        op = ("prox", self._proximity()) if operator == "@prox" else (_OPERATORS[operator], None)
        return "rpnRpnOp", {"rpn1": self.structure(attributes), "rpn2": self.structure(attributes), "op": op}

    def query(self) -> RpnNode:
        attribute_set = _BIB_1
        if self._tokens[-1:] == [("@attrset", True)]:
            self._next()
            attribute_set = _attribute_set(self._next())
        structure = self.structure({})
        if self._tokens:
            raise _malformed(f"unexpected {self._next()[:30]!r}")
        return {"attributeSet": attribute_set, "rpn": structure}


def parse_pqf(text: str) -> RpnNode:
    """Return a query as the RPNQuery that the BER codec would give, with its strings in UTF-8."""
    return _PrefixReader(text.encode(errors="replace").decode()).query()
