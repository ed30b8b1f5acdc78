"""The syntax of SRU's Contextual Query Language, as text (through cql-parser) and as XCQL."""

import logging
import re
import threading
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, NoReturn

from cql.lexer import CQLLexer
from cql.parser import CQLParser12, CQLTriple

from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import limits
from z3950d.model.errors import Fault, Refused


class Modifier(NamedTuple):
    """A modifier of a relation, an operator or a sort key, such as /ordered or /distance<3."""

    name: str
    comparison: str = ""
    value: str = ""


@dataclass(frozen=True)
class SortSpec:
    """A sort key as it was written."""

    index: str
    modifiers: tuple[Modifier, ...] = ()


@dataclass(frozen=True)
class Clause:
    """A search clause: an index, a relation and a term."""

    index: str
    relation: str
    modifiers: tuple[Modifier, ...]
    #: With its backslashes still in.
    term: str
    #: Names and URIs. The name is empty for the default context set.
    prefixes: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Triple:
    """Two operands joined by a boolean operator, whose name is in lower case."""

    operator: str
    modifiers: tuple[Modifier, ...]
    left: "Clause | Triple"
    right: "Clause | Triple"
    prefixes: tuple[tuple[str, str], ...] = ()


class Statement(NamedTuple):
    """A whole query, with the keys of its sortBy."""

    root: Clause | Triple
    sort: tuple[SortSpec, ...] = ()


SERVER_CHOICE = "cql.serverChoice"
#: The values of missingValue in a sort key that name an action, and CQL's sort modifier for each.
_MISSING_ACTIONS = {
    "abort": "missingFail",
    "highValue": "missingHigh",
    "lowValue": "missingLow",
    "omit": "missingOmit",
}


class _Lexer(CQLLexer):
    def t_CHAR_STRING2(self, token: Any) -> Any:
        # The library's own rule takes the quote in "a\\" for an escaped one.
        token.value = token.value[1:-1]
        return token

    t_CHAR_STRING2.regex = r'"(?:\\[\s\S]|[^"\\])*"'  # type: ignore[attr-defined]

    def t_error(self, token: Any) -> NoReturn:
        what = "a quotation mark is not closed" if token.value[0] == '"' else f"unexpected {token.value[0]!r}"
        raise Refused(Fault.QUERY_SYNTAX, f"{what} at character {token.lexpos + 1}")


class _Parser(CQLParser12):
    def p_error(self, token: Any) -> NoReturn:
        if token is None:
            raise Refused(
                Fault.QUERY_SYNTAX, "it ends too soon; put quotation marks around a term of several words"
            )
        raise Refused(Fault.QUERY_SYNTAX, f"unexpected {token.value!r} at character {token.lexpos + 1}")


_parsing = threading.Lock()


@cache
def _parser() -> Any:
    """Return the one parser. Building it takes fifty times as long as a query does."""
    logging.getLogger("cql").setLevel(logging.ERROR)
    lexer: Any = _Lexer()
    parser = _Parser()
    lexer.build()
    parser.build(lexer, errorlog=logging.getLogger("cql"))
    return parser


def _modifiers(holder: Any) -> tuple[Modifier, ...]:
    return tuple(
        Modifier(str(each.name), each.comparitor or "", each.value or "") for each in holder.modifiers or ()
    )


def _node(parsed: Any) -> Clause | Triple:
    """Turn a node of cql-parser's tree into one of ours."""
    prefixes = tuple((prefix.prefix or "", prefix.uri) for prefix in parsed.prefixes)
    if isinstance(parsed, CQLTriple):
        operator = parsed.operator
        return Triple(
            operator.value.lower(), _modifiers(operator), _node(parsed.left), _node(parsed.right), prefixes
        )
    if parsed.index is None:
        return Clause(SERVER_CHOICE, "=", (), parsed.term, prefixes)
    return Clause(
        str(parsed.index), str(parsed.relation.comparitor), _modifiers(parsed.relation), parsed.term, prefixes
    )


def parse_cql(text: str) -> Statement:
    """Parse a query's text. Its names are not looked up, so only bad syntax and too great a size are refused."""
    if len(text) > limits.QUERY_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"the limit is {limits.QUERY_LENGTH} characters")
    if not text.strip():
        raise Refused(Fault.QUERY_SYNTAX, "it is empty")
    # Operators are counted before parsing, since the tree is walked by recursion.
    unquoted = re.sub(r'"(?:\\.|[^"\\])*+"?', " ", text)
    if len(re.findall(r"(?i)\b(?:and|or|not|prox)\b", unquoted)) >= limits.QUERY_TERMS:
        raise Refused(Fault.TOO_MANY_OPERATORS, f"the limit is {limits.QUERY_TERMS} terms")
    with _parsing:  # The parser keeps its state in itself.
        parsed = _parser().parse(text)
    root = getattr(parsed, "root", parsed)
    return Statement(_node(root), tuple(SortSpec(str(key.index), _modifiers(key)) for key in root.sortSpecs))


def _child(element: Element, name: str) -> Element:
    child = element.find(f"{{*}}{name}")
    if child is None:
        raise Refused(Fault.QUERY_SYNTAX, f"the XCQL <{local_name(element)}> has no <{name}>")
    return child


def _xml_modifiers(element: Element | None) -> tuple[Modifier, ...]:
    found = () if element is None else element.iterfind("{*}modifiers/{*}modifier")
    return tuple(
        Modifier(*(text_of(each.find(f"{{*}}{name}")) for name in ("type", "comparison", "value")))
        for each in found
    )


def _xml_operator(boolean: Element | None) -> str:
    """Return an operator's name, which is in a <value> or else is the element's own text."""
    if boolean is not None and len(boolean):
        return text_of(_child(boolean, "value"))
    return text_of(boolean)


def _xml_node(holder: Element) -> Clause | Triple:
    """Read the triple or searchClause in an element, as either version of XCQL writes it."""
    prefixes = tuple(
        (text_of(prefix.find("{*}name")), text_of(prefix.find("{*}identifier")))
        for prefix in holder.xpath("(. | *)/*[local-name() = 'prefixes']/*")
    )
    triple = holder.find("{*}triple")
    if triple is not None and triple.find("{*}searchClause") is not None:  # As XCQL 2.0 has a lone clause.
        holder = triple
    elif triple is not None:
        operator = next(triple.iterchildren("{*}boolean", "{*}Boolean"), None)
        value = _xml_operator(operator)
        left, right = _xml_node(_child(triple, "leftOperand")), _xml_node(_child(triple, "rightOperand"))
        return Triple(value.lower(), _xml_modifiers(operator), left, right, prefixes)
    clause = _child(holder, "searchClause")
    relation = clause.find("{*}relation")
    return Clause(
        text_of(clause.find("{*}index")) or SERVER_CHOICE,
        "=" if relation is None else text_of(_child(relation, "value")),
        _xml_modifiers(relation),
        text_of(_child(clause, "term")),
        prefixes,
    )


def parse_xcql(holder: Element) -> Statement:
    """Read a query in XCQL from an element that holds a triple or a searchClause."""
    if len(holder) == 1 and local_name(holder[0]) == "xcql":
        holder = holder[0]
    keys = holder.xpath("(. | *)/*[local-name() = 'sortKeys']/*")
    return Statement(
        _xml_node(holder), tuple(SortSpec(text_of(_child(key, "index")), _xml_modifiers(key)) for key in keys)
    )


def quoted(text: str) -> str:
    """Return literal text as a CQL term."""
    return '"' + re.sub(r'(["\\*?^])', r"\\\1", text) + '"'


def parse_sort_keys(text: str) -> tuple[SortSpec, ...]:
    """Read SRU's sortKeys parameter.

    Keys are apart by spaces, and each is `path,schema,ascending,caseSensitive,missingValue`.
    """
    keys = re.findall(r'(?:"[^"]*"|[^\s"])+', text)
    return tuple(sort_spec(*(part.strip('"') for part in key.split(",", 4))) for key in keys)


def _flag_modifier(value: str, if_true: str, if_false: str) -> Modifier:
    """Return the sort modifier for an XML Schema boolean. Any other value gives one that will be refused."""
    if value in ("1", "true"):
        return Modifier(if_true)
    if value in ("0", "false"):
        return Modifier(if_false)
    return Modifier(f"{if_true}={value}")


def sort_spec(
    path: str, schema: str = "", ascending: str = "", case_sensitive: str = "", missing: str = ""
) -> SortSpec:
    """Turn a sort key in SRU 1.1's terms into CQL's. The path is an index name, or an XPath that ends in one."""
    index = path.rpartition("/")[2].replace(":", ".")
    modifiers = []
    if ascending:
        modifiers.append(_flag_modifier(ascending, "ascending", "descending"))
    if case_sensitive:
        modifiers.append(_flag_modifier(case_sensitive, "respectCase", "ignoreCase"))
    if missing in _MISSING_ACTIONS:
        modifiers.append(Modifier(_MISSING_ACTIONS[missing]))
    elif missing:
        modifiers.append(Modifier("missingValue", "=", missing))
    return SortSpec(index, tuple(modifiers))
