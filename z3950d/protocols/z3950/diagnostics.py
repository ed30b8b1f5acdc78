"""The bib-1 diagnostic for every refusal."""

import re

from z3950d.languages.rpn import number_text
from z3950d.model.errors import ClientError, Error, Fault, Refused
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.z3950.conditions import Condition
from z3950d.wire import oids
from z3950d.wire.codec import Value

_LONGEST_ADDINFO = 500

CONDITIONS = {
    Fault.UNKNOWN_DATABASE: Condition.NO_SUCH_DATABASE,
    Fault.NO_OWN_RECORDS: Condition.NO_SUCH_DATABASE,
    Fault.LOGIN_NEEDED: Condition.ACCESS_DENIED,
    Fault.BAD_LOGIN: Condition.BAD_LOGIN,
    Fault.TOO_MANY_LOGINS: Condition.TEMPORARY_SYSTEM_ERROR,
    Fault.UNAVAILABLE: Condition.TEMPORARY_SYSTEM_ERROR,
    Fault.STORE_FAILED: Condition.TEMPORARY_SYSTEM_ERROR,
    Fault.NODES_FAILED: Condition.DATABASE_UNAVAILABLE,
    Fault.BAD_RECORD: Condition.ERROR_IN_PRESENTING,
    Fault.TOO_DEEP: Condition.OUT_OF_RANGE,
    Fault.TIMED_OUT: Condition.RESOURCES_EXHAUSTED,
    Fault.CANCELLED: Condition.RESOURCES_EXHAUSTED,
    Fault.QUERY_SYNTAX: Condition.MALFORMED_QUERY,
    Fault.QUERY_TOO_LONG: Condition.QUERY_TOO_LONG,
    Fault.TOO_MANY_OPERATORS: Condition.TOO_MANY_OPERATORS,
    Fault.MASK_TOO_WIDE: Condition.TOO_MANY_TRUNCATED_WORDS,
    Fault.OPERATOR_MODIFIER: Condition.OPERATOR,
    Fault.ATTRIBUTE_SET: Condition.ATTRIBUTE_SET,
    Fault.ATTRIBUTE_TYPE: Condition.ATTRIBUTE_TYPE,
    Fault.ATTRIBUTE_VALUE: Condition.COMPLEX_ATTRIBUTE_VALUE,
    Fault.INDEX: Condition.USE_ATTRIBUTE,
    Fault.RELATION: Condition.RELATION_ATTRIBUTE,
    Fault.RELATION_MODIFIER: Condition.RELATION_ATTRIBUTE,
    Fault.STRUCTURE: Condition.STRUCTURE_ATTRIBUTE,
    Fault.POSITION: Condition.POSITION_ATTRIBUTE,
    Fault.TRUNCATION: Condition.TRUNCATION_ATTRIBUTE,
    Fault.COMPLETENESS: Condition.COMPLETENESS_ATTRIBUTE,
    Fault.COMBINATION: Condition.ATTRIBUTE_COMBINATION,
    Fault.BAD_TERM: Condition.MALFORMED_TERM,
    Fault.TERM_RANGE: Condition.ILLEGAL_TERM_VALUE,
    Fault.EMPTY_TERM: Condition.MALFORMED_TERM,
    Fault.TERM_TYPE: Condition.TERM_TYPE,
    Fault.PROXIMITY: Condition.PROXIMITY_ATTRIBUTES,
    Fault.PROXIMITY_SETS: Condition.PROXIMITY_OF_SETS,
    Fault.PROXIMITY_UNIT: Condition.PROXIMITY_UNIT,
    Fault.PROXIMITY_RELATION: Condition.PROXIMITY_RELATION,
    Fault.PROXIMITY_DISTANCE: Condition.PROXIMITY_DISTANCE,
    Fault.UNKNOWN_RESULT_SET: Condition.NO_SUCH_RESULT_SET,
    Fault.SET_OPERAND: Condition.RESTRICTION_OPERAND,
    Fault.DATABASE_COMBINATION: Condition.DATABASE_COMBINATION,
    Fault.SORT_KEY: Condition.SORT_SEQUENCE,
    Fault.SORT_MODIFIER: Condition.MISSING_DATA_ACTION,
    Fault.SORT_DIRECTION: Condition.SORT_RELATION,
    Fault.SORT_CASE: Condition.SORT_CASE,
    Fault.SORT_MISSING_ACTION: Condition.MISSING_DATA_ACTION,
    Fault.TOO_MANY_SORT_KEYS: Condition.TOO_MANY_SORT_KEYS,
    Fault.SORT_VALUE_MISSING: Condition.SORT_SEQUENCE,
    Fault.TERM_LIST: Condition.TERM_LIST,
    Fault.SCHEMA: Condition.SCHEMA,
    Fault.NOT_PERMITTED: Condition.NOT_AUTHORISED,
    Fault.UNKNOWN_ORDER: Condition.NO_SUCH_PACKAGE,
    Fault.ORDER_STATE: Condition.EXECUTION_FAILED,
    Fault.ORDER_INCOMPLETE: Condition.MISSING_PARAMETER,
    Fault.NAME_IN_USE: Condition.PACKAGE_NAME_IN_USE,
}


class Bib1Diagnostic(ClientError):
    """A refusal that only Z39.50 can have, raised with its bib-1 condition."""

    def __init__(self, condition: int, addinfo: str | int = "") -> None:
        super().__init__(condition, addinfo)
        self.condition = int(condition)
        self.addinfo = addinfo if isinstance(addinfo, str) else number_text(addinfo)

    def __str__(self) -> str:
        return f"diagnostic {self.condition}: {self.addinfo}"


def as_diagnostic(error: Error) -> Bib1Diagnostic:
    """Return any error in bib-1's terms."""
    error = for_client(error)
    if isinstance(error, Bib1Diagnostic):
        return error
    if isinstance(error, Refused):
        addinfo = error.detail or error.fault.value
        if error.fault is Fault.SORT_VALUE_MISSING:  # The key's name alone would read as an unsupported key.
            addinfo = str(error)
        return Bib1Diagnostic(CONDITIONS[error.fault], addinfo)
    return Bib1Diagnostic(Condition.UNSPECIFIED, str(error))


def default_format(error: Error) -> Value:
    """Return an error as a DefaultDiagFormat.

    addinfo is never left out, and is plain ASCII, which is what both versions accept.
    """
    diagnostic = as_diagnostic(error)
    addinfo = re.sub(
        rb"[^ -~]", b"?", diagnostic.addinfo[:_LONGEST_ADDINFO].encode("ascii", "backslashreplace")
    )
    return {
        "diagnosticSetId": oids.BIB_1_DIAGNOSTICS,
        "condition": diagnostic.condition,
        "addinfo": ("v2Addinfo", addinfo),
    }


def diag_rec(error: Error) -> tuple[str, Value]:
    """Return an error as a DiagRec."""
    return "defaultFormat", default_format(error)
