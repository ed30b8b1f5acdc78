"""The numbered SRU diagnostic for every refusal."""

from enum import IntEnum

from z3950d.model.errors import ClientError, Error, Fault, Refused
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.common.parameters import BadParameter


class SruCondition(IntEnum):
    """The diagnostics that this package raises by itself, from the list at info:srw/diagnostic/1."""

    GENERAL_SYSTEM_ERROR = 1
    UNSUPPORTED_OPERATION = 4
    UNSUPPORTED_VERSION = 5
    UNSUPPORTED_PARAMETER_VALUE = 6
    MANDATORY_PARAMETER_MISSING = 7
    UNSUPPORTED_PARAMETER = 8
    UNSUPPORTED_QUERY_TYPE = 11
    UNSUPPORTED_INDEX = 16
    CANNOT_PROCESS_QUERY = 47
    PARTIAL_RESULTS = 59
    FIRST_RECORD_OUT_OF_RANGE = 61
    RECORD_DOES_NOT_EXIST = 65
    UNSUPPORTED_RECORD_PACKING = 71
    XPATH_UNSUPPORTED = 72
    RESPONSE_POSITION_OUT_OF_RANGE = 120
    TOO_MANY_TERMS = 121


#: A diagnostic may quote the request, but only so many characters of it.
_LONGEST_DETAILS, _LONGEST_MESSAGE = 500, 600
#: The diagnostic for each refusal that other packages raise.
NUMBERS = {
    Fault.UNKNOWN_DATABASE: 235,
    Fault.NO_OWN_RECORDS: 235,
    Fault.LOGIN_NEEDED: 3,
    Fault.BAD_LOGIN: 3,
    Fault.TOO_MANY_LOGINS: 2,
    Fault.UNAVAILABLE: 2,
    Fault.STORE_FAILED: 2,
    Fault.NODES_FAILED: 2,
    Fault.BAD_RECORD: 63,
    Fault.TOO_DEEP: 60,
    Fault.TIMED_OUT: 47,
    Fault.QUERY_SYNTAX: 10,
    Fault.QUERY_TOO_LONG: 12,
    Fault.TOO_MANY_OPERATORS: 38,
    Fault.MASK_TOO_WIDE: 29,
    Fault.OPERATOR_MODIFIER: 46,
    Fault.ATTRIBUTE_SET: 15,
    Fault.INDEX: 16,
    Fault.RELATION: 19,
    Fault.RELATION_MODIFIER: 20,
    Fault.POSITION: 32,
    Fault.COMBINATION: 22,
    Fault.BAD_TERM: 36,
    Fault.TERM_RANGE: 36,
    Fault.EMPTY_TERM: 27,
    Fault.PROXIMITY: 39,
    Fault.PROXIMITY_SETS: 39,
    Fault.PROXIMITY_UNIT: 42,
    Fault.PROXIMITY_RELATION: 40,
    Fault.PROXIMITY_DISTANCE: 41,
    Fault.UNKNOWN_RESULT_SET: 51,
    Fault.SET_OPERAND: 55,
    Fault.SORT_KEY: 88,
    Fault.SORT_MODIFIER: 82,
    Fault.SORT_DIRECTION: 90,
    Fault.SORT_CASE: 91,
    Fault.SORT_MISSING_ACTION: 92,
    Fault.TOO_MANY_SORT_KEYS: 84,
    Fault.SORT_VALUE_MISSING: 93,
    Fault.TERM_LIST: 16,
    Fault.SCHEMA: 66,
}


class SruDiagnostic(ClientError):
    """A refusal in SRU's own terms. `details` is what the standard asks for with this number."""

    def __init__(self, number: int, details: str, message: str) -> None:
        super().__init__(number, details, message)
        self.number = int(number)
        self.details = details[:_LONGEST_DETAILS]
        self.message = message[:_LONGEST_MESSAGE]

    def __str__(self) -> str:
        return f"diagnostic {self.number}: {self.details}"


def as_diagnostic(error: Error) -> SruDiagnostic:
    """Put any error in SRU's terms."""
    error = for_client(error)
    if isinstance(error, SruDiagnostic):
        return error
    if isinstance(error, BadParameter):
        return SruDiagnostic(SruCondition.UNSUPPORTED_PARAMETER_VALUE, error.name, str(error))
    if isinstance(error, Refused):
        number = NUMBERS.get(error.fault, SruCondition.CANNOT_PROCESS_QUERY)
        return SruDiagnostic(number, error.detail, str(error))
    return SruDiagnostic(SruCondition.GENERAL_SYSTEM_ERROR, "", str(error))
