"""The scan operation."""

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue
from z3950d.catalogue.scanning import scan_window
from z3950d.languages import rpn
from z3950d.languages.cql import ScanStart, read_scan_clause
from z3950d.languages.cql_syntax import Clause, Triple, parse_cql
from z3950d.languages.pqf import parse_pqf
from z3950d.markup.write import Xml, optional, tag
from z3950d.model import limits
from z3950d.model.errors import Fault, Refused
from z3950d.protocols.sru.diagnostics import SruCondition, SruDiagnostic
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.xcql import clause_parts

DEFAULT_TERMS = 20


def _echo(call: SruRequest, clause: Clause | Triple) -> Xml:
    """Write the request back, with its clause as XCQL."""
    version = call.version
    parts = []
    if version.number != "2.0":
        parts.append(tag("zs:version", version.number))
    parts.append(tag("zs:scanClause", call.get("scanClause")))
    if isinstance(clause, Clause):
        parts.append(tag("zs:xScanClause", clause_parts(clause), attrs={"xmlns:x": version.xcql}))
    for name in ("responsePosition", "maximumTerms", "stylesheet"):
        parts.append(optional(f"zs:{name}", call.get(name)))
    return tag("zs:echoedScanRequest", parts)


def _pqf_start(text: str) -> ScanStart:
    query = parse_pqf(text)
    form, operand = query["rpn"]
    if form != "op" or operand[0] != "attrTerm":
        raise Refused(Fault.QUERY_SYNTAX, "a scan clause is one term with its attributes")
    attributes = rpn.read_attributes(operand[1]["attributes"], query["attributeSet"])
    return ScanStart(
        attributes.field, rpn.term_text(operand[1]["term"], bytes.decode), attributes.scans_whole_values
    )


def answer(site: Site, catalogue: Catalogue, call: SruRequest) -> Xml:
    """Write the terms of an index around the one in the scan clause."""
    pqf = call.prefix_query("scanClause", "x-pScanClause")
    if not (pqf or call.get("scanClause")):
        raise SruDiagnostic(SruCondition.MANDATORY_PARAMETER_MISSING, "scanClause", "scan needs a scanClause")
    count = call.number("maximumTerms", DEFAULT_TERMS, least=1)
    position = call.number("responsePosition", 1)
    if count > limits.SCAN_TERMS:
        message = f"at most {limits.SCAN_TERMS} terms can be had at once"
        raise SruDiagnostic(SruCondition.TOO_MANY_TERMS, str(limits.SCAN_TERMS), message)
    if position > count + 1:
        message = "responsePosition runs from 0 to one more than maximumTerms"
        raise SruDiagnostic(SruCondition.RESPONSE_POSITION_OUT_OF_RANGE, str(position), message)
    if pqf:
        (field, start, whole), echo = _pqf_start(pqf), None
    else:
        clause = parse_cql(call.get("scanClause")).root
        (field, start, whole), echo = read_scan_clause(clause), _echo(call, clause)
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
    return call.version.element("scanResponse", optional("zs:terms", terms), echo, scan=True)


def refusal(call: SruRequest) -> Xml:
    """Write a scan response that has only the call's diagnostics."""
    return call.version.element("scanResponse", call.version.diagnostics(call.diagnostics), scan=True)
