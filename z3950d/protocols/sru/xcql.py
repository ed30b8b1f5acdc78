"""A parsed query as XCQL, for the echo of a request."""

from z3950d.languages.cql_syntax import Clause, Modifier, Statement, Triple
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.protocols.sru.versions import Version

#: A client's XML parser may refuse to go much deeper than twice this.
_DEEPEST = 100


def _modifier(modifier: Modifier) -> Xml:
    parts = [tag("x:type", modifier.name)]
    if modifier.comparison:
        parts += [tag("x:comparison", modifier.comparison), tag("x:value", modifier.value)]
    return tag("x:modifier", parts)


def _modifiers(modifiers: tuple[Modifier, ...]) -> Xml:
    return optional("x:modifiers", map(_modifier, modifiers))


def _prefixes(node: Clause | Triple) -> Xml:
    return optional(
        "x:prefixes",
        [tag("x:prefix", tag("x:name", name), tag("x:identifier", uri)) for name, uri in node.prefixes],
    )


def clause_parts(clause: Clause) -> Content:
    """Write a clause's index, relation and term."""
    relation = tag("x:relation", tag("x:value", clause.relation), _modifiers(clause.modifiers))
    return tag("x:index", clause.index), relation, tag("x:term", clause.term)


def _node(node: Clause | Triple, is_2_0: bool) -> Xml:
    if isinstance(node, Clause):
        return tag("x:searchClause", clause_parts(node))
    name = "x:Boolean" if is_2_0 else "x:boolean"
    parts = [tag(name, tag("x:value", node.operator), _modifiers(node.modifiers))]
    for side, operand in (("left", node.left), ("right", node.right)):
        prefixes = None if is_2_0 else _prefixes(operand)  # XCQL 2.0 has them only at the top.
        parts.append(tag(f"x:{side}Operand", prefixes, _node(operand, is_2_0)))
    return tag("x:triple", parts)


def _depth(node: Clause | Triple) -> int:
    return 0 if isinstance(node, Clause) else 1 + max(_depth(node.left), _depth(node.right))


def write_x_query(statement: Statement, version: Version) -> Xml | None:
    """Write a query as an xQuery element, or return None if it is nested too deeply for that."""
    root = statement.root
    is_2_0 = version.number == "2.0"
    if _depth(root) > _DEEPEST:
        return None
    body = _node(root, is_2_0)
    if is_2_0 and isinstance(root, Clause):  # XCQL 2.0 wraps even a lone clause.
        body = tag("x:triple", body)
    return tag("zs:xQuery", _prefixes(root), body, attrs={"xmlns:x": version.xcql})
