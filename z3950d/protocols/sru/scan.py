"""The scan operation."""

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, scan_window
from z3950d.languages.cql import read_scan_clause
from z3950d.languages.cql_syntax import Clause, parse_cql
from z3950d.markup.write import Xml, optional, tag
from z3950d.model import limits
from z3950d.protocols.sru.diagnostics import SruDiagnostic
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.xcql import clause_parts

DEFAULT_TERMS = 20


def answer(site: Site, catalogue: Catalogue, call: SruRequest) -> Xml:
    if not call.get("scanClause"):
        raise SruDiagnostic(7, "scanClause", "scan needs a scanClause")
    count, position = call.number("maximumTerms", DEFAULT_TERMS, least=1), call.number("responsePosition", 1)
    if count > limits.SCAN_TERMS:
        raise SruDiagnostic(
            121, str(limits.SCAN_TERMS), f"at most {limits.SCAN_TERMS} terms can be had at once"
        )
    if position > count + 1:
        raise SruDiagnostic(120, str(position), "responsePosition runs from 0 to one more than maximumTerms")
    clause = parse_cql(call.get("scanClause")).root
    field, start, whole = read_scan_clause(clause)
    listed = scan_window(catalogue, field, start, position, count, whole, call.http.budget)
    terms = [
        tag(
            "zs:term",
            tag("zs:value", key),
            tag("zs:numberOfRecords", records),
            tag("zs:displayTerm", display),
        )
        for key, display, records in listed.before + listed.onward
    ]
    version = call.version
    echo = tag(
        "zs:echoedScanRequest",
        None if version.number == "2.0" else tag("zs:version", version.number),
        tag("zs:scanClause", call.get("scanClause")),
        tag("zs:xScanClause", clause_parts(clause), attrs={"xmlns:x": version.xcql})
        if isinstance(clause, Clause)
        else None,
        [
            optional(f"zs:{name}", call.get(name))
            for name in ("responsePosition", "maximumTerms", "stylesheet")
        ],
    )
    return version.element("scanResponse", optional("zs:terms", terms), echo, scan=True)


def refusal(call: SruRequest) -> Xml:
    return call.version.element("scanResponse", call.version.diagnostics(call.diagnostics), scan=True)
