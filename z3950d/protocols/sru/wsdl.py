"""The WSDL for SRW 1.2. It is self-contained, so that a client needs no other server to read it."""

from z3950d.markup.write import Xml
from z3950d.protocols.sru.versions import VERSIONS
from z3950d.wire.wsdl import document_literal

_SRW = VERSIONS["1.2"].response
_OPERATIONS = {
    "searchRetrieve": "SearchRetrieveOperation",
    "scan": "ScanOperation",
    "explain": "ExplainOperation",
}
#: Each type's children in order, as name, type and ? or *. A type not listed here is XML Schema's own.
_TYPES = {
    "searchRetrieveRequest": "version query startRecord:integer? maximumRecords:integer? recordPacking? recordSchema?"
    " resultSetTTL:integer? sortKeys? stylesheet?",
    "searchRetrieveResponse": "version numberOfRecords:integer resultSetId? resultSetIdleTime:integer? records:records?"
    " nextRecordPosition:integer? echoedSearchRetrieveRequest:anyXml? diagnostics:anyXml?",
    "scanRequest": "version scanClause responsePosition:integer? maximumTerms:integer?",
    "scanResponse": "version terms:terms? echoedScanRequest:anyXml? diagnostics:anyXml?",
    "explainRequest": "version recordPacking?",
    "explainResponse": "version record:record diagnostics:anyXml?",
    "records": "record:record*",
    "record": "recordSchema recordPacking recordData:anyXml recordIdentifier? recordPosition:integer?",
    "terms": "term:term*",
    "term": "value numberOfRecords:integer? displayTerm?",
}


def write_wsdl(location: str) -> Xml:
    """Write the WSDL for the service at this URL."""
    return document_literal(
        "SRW",
        _SRW,
        _TYPES,
        {operation: (f"{name}Request", f"{name}Response") for name, operation in _OPERATIONS.items()},
        location,
    )
