"""Facets, which came with SRU 2.0."""

import re

from z3950d.catalogue.interface import Hits
from z3950d.languages.cql import index_field
from z3950d.languages.cql_syntax import quoted
from z3950d.markup.write import Xml, escape, tag
from z3950d.model import limits
from z3950d.model.fields import FACETS, FIELDS
from z3950d.protocols.sru.diagnostics import SruDiagnostic
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.versions import OASIS

_ORDERS = ("recordCount", "occurrence", "alphanumeric")


def _by_field(call: SruRequest, name: str) -> dict[str, int]:
    """From "10" or "5:dc.subject,20:dc.creator". The number for all other fields is under the empty name."""
    numbers = {}
    for part in filter(None, call.get(name).split(",")):
        if not (match := re.fullmatch(r"\s*(-1|\d{1,9})(?::(\S+))?\s*", part, re.ASCII)):
            raise call.bad_value(name, "a list of NUMBER or NUMBER:INDEX")
        field = index_field(match[2]) if match[2] else None
        if field and not field.listed:
            raise SruDiagnostic(16, match[2], f"{match[2]} has no list of values to count")
        numbers[field.name if field else ""] = (
            limits.SCAN_TERMS if match[1] == "-1" else min(int(match[1]), limits.SCAN_TERMS)
        )
    return numbers


def facets(call: SruRequest, hits: Hits) -> Xml | None:
    wanted, starts = _by_field(call, "facetLimit"), _by_field(call, "facetStart")
    if (order := call.get("facetSort", _ORDERS[0])) not in _ORDERS:
        raise call.bad_value("facetSort", " or ".join(_ORDERS))
    wanted = dict.fromkeys(FACETS, wanted.pop("", 0)) | wanted
    results = []
    for name, limit in wanted.items():
        start, index = max(starts.get(name, starts.get("", 1)) - 1, 0), FIELDS[name].indexes[0]
        terms = hits.facet(name, start + limit)[start:] if limit else []
        # Joined by hand, since facets are many small elements and `tag` would take longer than the counting.
        written = "".join(
            [
                f"<term><actualTerm>{escape(display)}</actualTerm>"
                f"<query>{index} == {escape(quoted(display))}</query><count>{count}</count></term>"
                for _, display, count in (sorted(terms) if order == "alphanumeric" else terms)
            ]
        )
        if terms:
            parts = (
                tag("facetDisplayLabel", FIELDS[name].label),
                tag("index", index),
                tag("relation", "=="),
                tag("terms", Xml(written)),
            )
            results.append(tag("facet", parts, attrs={"xmlns": f"{OASIS}facetedResults"}))
    return tag("zs:facetedResults", results) if results else None
