"""A parsed query as XCQL, for the echo of a request."""

from z3950d.languages.cql_syntax import Clause, Modifier, Statement, Triple
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.protocols.sru.versions import Version

#: A client's XML parser may refuse to go much deeper than twice this.
_DEEPEST = 100


def _modifiers(modifiers: tuple[Modifier, ...]) -> Xml:
    return optional(
        "x:modifiers",
        [
            tag(
                "x:modifier",
                tag("x:type", name),
                (tag("x:comparison", symbol), tag("x:value", value)) if symbol else None,
            )
            for name, symbol, value in modifiers
        ],
    )


def _prefixes(node: Clause | Triple) -> Xml:
    return optional(
        "x:prefixes",
        [tag("x:prefix", tag("x:name", name), tag("x:identifier", uri)) for name, uri in node.prefixes],
    )


def clause_parts(clause: Clause) -> Content:
    relation = tag("x:relation", tag("x:value", clause.relation), _modifiers(clause.modifiers))
    return tag("x:index", clause.index), relation, tag("x:term", clause.term)


def _node(node: Clause | Triple, second: bool) -> Xml:
    if isinstance(node, Clause):
        return tag("x:searchClause", clause_parts(node))
    return tag(
        "x:triple",
        tag(
            "x:Boolean" if second else "x:boolean", tag("x:value", node.operator), _modifiers(node.modifiers)
        ),
        [
            tag(f"x:{side}Operand", None if second else _prefixes(operand), _node(operand, second))
            for side, operand in (("left", node.left), ("right", node.right))
        ],
    )


def _depth(node: Clause | Triple) -> int:
    return 0 if isinstance(node, Clause) else 1 + max(_depth(node.left), _depth(node.right))


def x_query(statement: Statement, version: Version) -> Xml | None:
    root, second = statement.root, version.number == "2.0"
    if _depth(root) > _DEEPEST:
        return None
    body = _node(root, second)
    if second and isinstance(root, Clause):
        body = tag("x:triple", body)
    return tag("zs:xQuery", _prefixes(root), body, attrs={"xmlns:x": version.xcql})
