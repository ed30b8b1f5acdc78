"""Searching the short lists of records that the target makes itself: Explain's, and task packages."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from z3950d.languages import rpn
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Comparison
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire.codec import Choice, Value

#: A record's values, by the name of the use attribute.
Keys = Mapping[str, Sequence[str]]

#: bib-1's first six relations are in the order of Comparison.
_COMPARISONS = dict(enumerate(Comparison, 1))
_EQUAL = 3


def _use_name(use: int | str, uses: Mapping[int, str]) -> str | None:
    """Return the name of a use attribute that is given by its number, or by its name in any case."""
    if isinstance(use, int):
        return uses.get(use)
    return next((name for name in uses.values() if name.lower() == use.lower()), None)


def _attributes(
    elements: list[Value], attribute_set: str, own_set: str, uses: Mapping[int, str]
) -> tuple[str, dict[int, Any]]:
    """Return the name of a term's use attribute, and the value of each attribute type."""
    given: dict[int, Any] = {rpn.RELATION: _EQUAL, rpn.TRUNCATION: rpn.NO_TRUNCATION}
    for element in elements:
        oid = element.get("attributeSet", attribute_set)
        if oid != own_set and oid not in rpn.ATTRIBUTE_SETS:  # Clients that cannot name a set send bib-1.
            raise Refused(Fault.ATTRIBUTE_SET, oid)
        kind = element["attributeType"]
        if kind != rpn.USE and kind not in rpn.SUPPORTED:
            raise Bib1Diagnostic(Condition.ATTRIBUTE_TYPE, kind)
        given[kind] = rpn.attribute_value(element)
    if rpn.USE not in given:
        raise Bib1Diagnostic(
            Condition.USE_ATTRIBUTE_NEEDED, ", ".join(f"{number} {name}" for number, name in uses.items())
        )
    name = _use_name(given[rpn.USE], uses)
    if not name:
        raise Bib1Diagnostic(Condition.USE_ATTRIBUTE, given[rpn.USE])
    if given[rpn.RELATION] not in (*_COMPARISONS, rpn.ALWAYS_MATCHES):
        raise Bib1Diagnostic(Condition.RELATION_ATTRIBUTE, given[rpn.RELATION])
    if given[rpn.TRUNCATION] not in (rpn.RIGHT_TRUNCATION, rpn.NO_TRUNCATION):
        raise Bib1Diagnostic(Condition.TRUNCATION_ATTRIBUTE, given[rpn.TRUNCATION])
    return name, given


def _term_text(session: Session, term: Choice) -> str:
    form, value = term
    return str(value) if form == "oid" else rpn.term_text(term, session.decode)


def _combined(session: Session, node: Choice, term: Callable[[Value], set[int]]) -> set[int]:
    """Return the positions that an RPNStructure finds, given those that each term does."""
    session.stats.budget.check()
    form, part = node
    if form == "op":
        operand_form, operand = part
        if operand_form != "attrTerm":
            raise Bib1Diagnostic(Condition.RESULT_SET_AS_TERM, "in this database")
        return term(operand)
    left, right = _combined(session, part["rpn1"], term), _combined(session, part["rpn2"], term)
    operator, _ = part["op"]
    if operator == "and":
        return left & right
    if operator == "or":
        return left | right
    if operator == "and-not":
        return left - right
    raise Bib1Diagnostic(Condition.OPERATOR, operator)


def matching(
    session: Session, query: Choice, records: Sequence[Keys], own_set: str, uses: Mapping[int, str]
) -> list[int]:
    """Return the positions of the records that match a query.

    Values are compared whole, without regard to case. `uses` are the use attributes of `own_set`, by number.
    """
    kind, value = query
    if kind not in ("type-1", "type-101"):
        raise Bib1Diagnostic(Condition.QUERY_TYPE, kind.removeprefix("type-"))

    def term(operand: Value) -> set[int]:
        use, given = _attributes(operand["attributes"], value["attributeSet"], own_set, uses)
        text = _term_text(session, operand["term"]).casefold()
        # A date is compared only as far as the term goes, so that a day takes in all of its times.
        is_prefix = given[rpn.TRUNCATION] == rpn.RIGHT_TRUNCATION or "Date" in use
        length = len(text) if is_prefix else None
        comparison = _COMPARISONS.get(given[rpn.RELATION])

        def matches(key: str) -> bool:
            return not comparison or bool(comparison.test(key.casefold()[:length], text))

        return {position for position, keys in enumerate(records) if any(map(matches, keys.get(use, ())))}

    return sorted(_combined(session, value["rpn"], term))
