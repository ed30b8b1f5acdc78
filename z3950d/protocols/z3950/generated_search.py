"""Searching the short lists of records that the target makes itself: Explain's, and task packages."""

from collections.abc import Mapping, Sequence
from typing import Any

from z3950d.languages import rpn
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Comparison
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire.codec import Choice, Value

#: A record's values, by the name of the use attribute.
Keys = Mapping[str, Sequence[str]]

_COMPARISONS = dict(enumerate(Comparison, 1))
_RIGHT_TRUNCATION = 1


def _attributes(
    elements: list[Value], attribute_set: str, own_set: str, uses: Mapping[int, str]
) -> tuple[str, dict[int, Any]]:
    given: dict[int, Any] = {}
    for element in elements:
        # Clients that cannot name a set send bib-1.
        if (oid := element.get("attributeSet", attribute_set)) != own_set and oid not in rpn.ATTRIBUTE_SETS:
            raise Refused(Fault.ATTRIBUTE_SET, oid)
        if (kind := element["attributeType"]) != rpn.USE and kind not in rpn.SUPPORTED:
            raise Bib1Diagnostic(113, kind)
        given[kind] = rpn.attribute_value(element)
    if (use := given.get(rpn.USE)) is None:
        raise Bib1Diagnostic(116, ", ".join(f"{number} {name}" for number, name in uses.items()))
    if not (
        name := uses.get(use)
        or {name.lower(): name for name in uses.values()}.get(
            str(use).lower() if isinstance(use, str) else ""
        )
    ):
        raise Bib1Diagnostic(114, use)
    if given.setdefault(rpn.RELATION, 3) not in (*_COMPARISONS, rpn.ALWAYS_MATCHES):
        raise Bib1Diagnostic(117, given[rpn.RELATION])
    if given.setdefault(rpn.TRUNCATION, 100) not in (_RIGHT_TRUNCATION, 100):
        raise Bib1Diagnostic(120, given[rpn.TRUNCATION])
    return name, given


def matching(
    session: Session, query: Choice, records: Sequence[Keys], own_set: str, uses: Mapping[int, str]
) -> list[int]:
    """The positions of the records that match. Values are compared whole, without regard to case."""
    kind, value = query
    if kind not in ("type-1", "type-101"):
        raise Bib1Diagnostic(107, kind.removeprefix("type-"))

    def term(operand: Value) -> set[int]:
        use, given = _attributes(operand["attributes"], value["attributeSet"], own_set, uses)
        text = (
            operand["term"][1]
            if operand["term"][0] == "oid"
            else rpn.term_text(operand["term"], session.decode)
        ).casefold()
        length = len(text) if given[rpn.TRUNCATION] == _RIGHT_TRUNCATION or "Date" in use else None
        test = _COMPARISONS.get(given[rpn.RELATION])
        return {
            position
            for position, keys in enumerate(records)
            if any(not test or test.test(key.casefold()[:length], text) for key in keys.get(use, ()))
        }

    def structure(node: Choice) -> set[int]:
        session.usage.budget.check()
        form, part = node
        if form == "op":
            if part[0] != "attrTerm":
                raise Bib1Diagnostic(18, "in this database")
            return term(part[1])
        left, right, operator = structure(part["rpn1"]), structure(part["rpn2"]), part["op"][0]
        if operator == "prox":
            raise Bib1Diagnostic(110, operator)
        return left & right if operator == "and" else left | right if operator == "or" else left - right

    return sorted(structure(value["rpn"]))
