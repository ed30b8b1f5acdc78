"""The errors that every package raises.

An error is raised once, in these terms and with its category. Each protocol has one table that turns it into that
protocol's diagnostic. Code branches on an error's type, fault or category, and never on the words of its message.
"""

from enum import Enum


class Category(Enum):
    """Whose fault an error is."""

    #: The request or the input is wrong, and would fail again.
    CLIENT = "client"
    #: This server could not do what it should have.
    SERVER = "server"
    #: Another server, which this one depends on, failed.
    UPSTREAM = "upstream"


class Error(Exception):
    """A failure whose message is fit to show to a user. It is this server's fault, unless a subclass says otherwise."""


class ClientError(Error):
    """The base of the errors that are the fault of a request or of the input."""


class UpstreamError(Error):
    """The base of the errors that are the fault of another server."""


class BadInput(ClientError):
    """A file or document that cannot be read at all."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause, line)
        self.cause = cause
        self.line = line

    def __str__(self) -> str:
        return f"line {self.line}: {self.cause}" if self.line else self.cause


class NotMetadata(BadInput):
    """A file plainly holds something other than records."""


class UndeclaredPrefix(BadInput):
    """An XML document uses a namespace prefix that it does not declare."""


class StoreError(Error):
    """The data folder cannot be opened, read or written."""


class Fault(Enum):
    """Why a request is refused."""

    UNKNOWN_DATABASE = "no such database"
    LOGIN_NEEDED = "a login is needed"
    BAD_LOGIN = "wrong user name or password"
    TOO_MANY_LOGINS = "too many attempts to log in with this name; try again shortly"
    UNAVAILABLE = "temporarily unavailable"
    STORE_FAILED = "the catalogue's store failed; see the server's log"
    TIMED_OUT = "the search took too long"
    CANCELLED = "cancelled"

    QUERY_SYNTAX = "the query is malformed"
    QUERY_TOO_LONG = "the query is too long"
    TOO_MANY_OPERATORS = "the query has too many operators"
    MASK_TOO_WIDE = "a wildcard matches too many words"
    OPERATOR_MODIFIER = "unsupported operator modifier"
    ATTRIBUTE_SET = "unsupported attribute set or context set"
    ATTRIBUTE_TYPE = "unsupported attribute type"
    ATTRIBUTE_VALUE = "unsupported complex attribute value"
    INDEX = "unsupported index"
    RELATION = "unsupported relation"
    RELATION_MODIFIER = "unsupported relation modifier"
    STRUCTURE = "unsupported structure"
    POSITION = "unsupported position"
    TRUNCATION = "unsupported truncation"
    COMPLETENESS = "unsupported completeness"
    COMBINATION = "unsupported combination"
    BAD_TERM = "unreadable term"
    TERM_RANGE = "value out of range"
    EMPTY_TERM = "empty term"
    TERM_TYPE = "unsupported term type"
    PROXIMITY = "unsupported proximity operands"
    PROXIMITY_SETS = "proximity of result sets is not supported"
    PROXIMITY_UNIT = "unsupported proximity unit"
    PROXIMITY_RELATION = "unsupported proximity relation"
    PROXIMITY_DISTANCE = "unsupported proximity distance"
    UNKNOWN_RESULT_SET = "no such result set"
    SET_OPERAND = "unsupported result set operand"
    DATABASE_COMBINATION = "unsupported combination of databases"

    SORT_KEY = "cannot sort on this key"
    SORT_MODIFIER = "unsupported sort modifier"
    SORT_DIRECTION = "unsupported sort direction"
    SORT_CASE = "unsupported case in a sort"
    SORT_MISSING_ACTION = "unsupported treatment of missing sort values"
    TOO_MANY_SORT_KEYS = "too many sort keys"
    SORT_VALUE_MISSING = "a record has no value to sort on"
    TERM_LIST = "no term list for this index"
    SCHEMA = "unknown record schema"

    NODES_FAILED = "the nodes could not answer"
    BAD_RECORD = "a node sent an unreadable record"
    NO_OWN_RECORDS = "a gateway has no records of its own to list"
    TOO_DEEP = "too far into a gateway's results"

    NOT_PERMITTED = "not permitted"
    UNKNOWN_ORDER = "no such order"
    ORDER_STATE = "the order's state does not allow this"
    ORDER_INCOMPLETE = "the request lacks something"
    NAME_IN_USE = "the package name was used for another request"


#: Every fault that is not listed here is the client's.
_CATEGORIES = {
    Fault.UNAVAILABLE: Category.SERVER,
    Fault.STORE_FAILED: Category.SERVER,
    Fault.TIMED_OUT: Category.SERVER,
    Fault.CANCELLED: Category.SERVER,
    Fault.NODES_FAILED: Category.UPSTREAM,
    Fault.BAD_RECORD: Category.UPSTREAM,
}


class Refused(Error):
    """A request that will not be carried out. `detail` names the part of it that is at fault."""

    def __init__(self, fault: Fault, detail: str = "") -> None:
        super().__init__(fault, detail)
        self.fault = fault
        self.detail = detail

    def __str__(self) -> str:
        return f"{self.fault.value}: {self.detail}" if self.detail else self.fault.value


def category_of(error: Error) -> Category:
    """Say whose fault an error is."""
    if isinstance(error, Refused):
        return _CATEGORIES.get(error.fault, Category.CLIENT)
    if isinstance(error, ClientError):
        return Category.CLIENT
    if isinstance(error, UpstreamError):
        return Category.UPSTREAM
    return Category.SERVER
