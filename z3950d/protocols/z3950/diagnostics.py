"""The bib-1 diagnostic for every refusal."""

import re

from z3950d.languages.rpn import number_text
from z3950d.model.errors import ClientError, Error, Fault, Refused
from z3950d.protocols.common.errors import for_client
from z3950d.wire import oids
from z3950d.wire.codec import Value

CONDITIONS = {
    Fault.UNKNOWN_DATABASE: 235,
    Fault.LOGIN_NEEDED: 236,
    Fault.BAD_LOGIN: 1011,
    Fault.UNAVAILABLE: 2,
    Fault.STORE_FAILED: 2,
    Fault.NODES_FAILED: 109,
    Fault.BAD_RECORD: 14,
    Fault.TOO_DEEP: 13,
    Fault.TIMED_OUT: 31,
    Fault.CANCELLED: 31,
    Fault.QUERY_SYNTAX: 108,
    Fault.QUERY_TOO_LONG: 11,
    Fault.TOO_MANY_OPERATORS: 6,
    Fault.MASK_TOO_WIDE: 7,
    Fault.OPERATOR_MODIFIER: 110,
    Fault.ATTRIBUTE_SET: 121,
    Fault.ATTRIBUTE_TYPE: 113,
    Fault.ATTRIBUTE_VALUE: 246,
    Fault.INDEX: 114,
    Fault.RELATION: 117,
    Fault.RELATION_MODIFIER: 117,
    Fault.STRUCTURE: 118,
    Fault.POSITION: 119,
    Fault.TRUNCATION: 120,
    Fault.COMPLETENESS: 122,
    Fault.COMBINATION: 123,
    Fault.BAD_TERM: 125,
    Fault.TERM_RANGE: 126,
    Fault.EMPTY_TERM: 125,
    Fault.TERM_TYPE: 229,
    Fault.PROXIMITY: 201,
    Fault.PROXIMITY_SETS: 129,
    Fault.PROXIMITY_UNIT: 132,
    Fault.PROXIMITY_RELATION: 131,
    Fault.PROXIMITY_DISTANCE: 202,
    Fault.UNKNOWN_RESULT_SET: 30,
    Fault.SET_OPERAND: 245,
    Fault.DATABASE_COMBINATION: 23,
    Fault.SORT_KEY: 207,
    Fault.SORT_MODIFIER: 213,
    Fault.SORT_DIRECTION: 213,
    Fault.SORT_CASE: 213,
    Fault.SORT_MISSING_ACTION: 213,
    Fault.TOO_MANY_SORT_KEYS: 211,
    Fault.SORT_VALUE_MISSING: 207,
    Fault.TERM_LIST: 232,
    Fault.SCHEMA: 1066,
    Fault.NOT_PERMITTED: 222,
    Fault.UNKNOWN_ORDER: 219,
    Fault.ORDER_STATE: 224,
    Fault.ORDER_INCOMPLETE: 1008,
    Fault.NAME_IN_USE: 218,
}


class Bib1Diagnostic(ClientError):
    """A refusal that only Z39.50 can have, raised with its bib-1 condition."""

    def __init__(self, condition: int, addinfo: str | int = "") -> None:
        super().__init__(condition, addinfo)
        self.condition = condition
        self.addinfo = addinfo if isinstance(addinfo, str) else number_text(addinfo)

    def __str__(self) -> str:
        return f"diagnostic {self.condition}: {self.addinfo}"


def as_diagnostic(error: Error) -> Bib1Diagnostic:
    """Put any error in bib-1's terms."""
    error = for_client(error)
    if isinstance(error, Bib1Diagnostic):
        return error
    if isinstance(error, Refused):
        addinfo = str(error) if error.fault is Fault.SORT_VALUE_MISSING else error.detail or error.fault.value
        return Bib1Diagnostic(CONDITIONS[error.fault], addinfo)
    return Bib1Diagnostic(100, str(error))


def default_format(error: Error) -> Value:
    """addinfo is never left out, and is plain ASCII, which is what both versions accept."""
    diagnostic = as_diagnostic(error)
    addinfo = re.sub(rb"[^ -~]", b"?", diagnostic.addinfo[:500].encode("ascii", "backslashreplace"))
    return {
        "diagnosticSetId": oids.BIB_1_DIAGNOSTICS,
        "condition": diagnostic.condition,
        "addinfo": ("v2Addinfo", addinfo),
    }


def diag_rec(error: Error) -> tuple[str, Value]:
    return "defaultFormat", default_format(error)
