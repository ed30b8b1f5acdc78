"""Facets, which came with SRU 2.0."""

import re

from z3950d.catalogue.interface import Hits, Term
from z3950d.languages.cql import index_field
from z3950d.languages.cql_syntax import quoted
from z3950d.markup.write import Xml, escape, tag
from z3950d.model import limits
from z3950d.model.fields import FIELDS, Field
from z3950d.protocols.sru.diagnostics import SruCondition, SruDiagnostic
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.versions import OASIS

_ORDERS = ("recordCount", "occurrence", "alphanumeric")
_DEFAULT_FACETS = ("subject", "origin", "placekey", "formname", "decade")
#: In place of a field's name: every field that is not named.
_OTHERS = ""


def _by_field(call: SruRequest, name: str) -> dict[str, int]:
    """Read a parameter such as "10" or "5:dc.subject,20:dc.creator" as a number for each field's name."""
    numbers = {}
    for part in filter(None, call.get(name).split(",")):
        match = re.fullmatch(r"\s*(-1|\d{1,9})(?::(\S+))?\s*", part, re.ASCII)
        if not match:
            raise call.bad_value(name, "a list of NUMBER or NUMBER:INDEX")
        number, index = int(match[1]), match[2]
        field = index_field(index) if index else None
        if field and not field.listed:
            raise SruDiagnostic(
                SruCondition.UNSUPPORTED_INDEX, index, f"{index} has no list of values to count"
            )
        if number == -1:  # As many as there are.
            number = limits.SCAN_TERMS
        numbers[field.name if field else _OTHERS] = min(number, limits.SCAN_TERMS)
    return numbers


def _write_facet(field: Field, terms: list[Term]) -> Xml:
    index = field.indexes[0]
    # Joined by hand, since facets are many small elements and `tag` would take longer than the counting.
    written = [
        f"<term><actualTerm>{escape(display)}</actualTerm>"
        f"<query>{index} == {escape(quoted(display))}</query><count>{count}</count></term>"
        for _, display, count in terms
    ]
    return tag(
        "facet",
        tag("facetDisplayLabel", field.label),
        tag("index", index),
        tag("relation", "=="),
        tag("terms", Xml("".join(written))),
        attrs={"xmlns": f"{OASIS}facetedResults"},
    )


def write_facets(call: SruRequest, hits: Hits) -> Xml | None:
    """Write the facets that the call asks for, or return None if it asks for none or they have no terms."""
    wanted = _by_field(call, "facetLimit")
    starts = _by_field(call, "facetStart")
    order = call.get("facetSort", _ORDERS[0])
    if order not in _ORDERS:
        raise call.bad_value("facetSort", " or ".join(_ORDERS))
    default_limit = wanted.pop(_OTHERS, 0)
    default_start = starts.get(_OTHERS, 1)
    results = []
    for name, limit in (dict.fromkeys(_DEFAULT_FACETS, default_limit) | wanted).items():
        skipped = max(starts.get(name, default_start) - 1, 0)
        terms = hits.facet(name, skipped + limit)[skipped:] if limit else []
        if order == "alphanumeric":
            terms = sorted(terms)
        if terms:
            results.append(_write_facet(FIELDS[name], terms))
    return tag("zs:facetedResults", results) if results else None
