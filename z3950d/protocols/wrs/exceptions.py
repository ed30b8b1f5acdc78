"""Errors in the profile's terms (Annex E)."""

from http import HTTPStatus

from z3950d.formats.csw_record import OWS
from z3950d.markup.write import Xml, namespaces, tag
from z3950d.model.errors import Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.errors import for_client, http_status
from z3950d.protocols.common.ows_exceptions import OwsException
from z3950d.registry.classes import WRS

#: Each subcode's code and HTTP status. The standard gives a status to AccessDenied alone.
_CODES = {
    "InvalidRequest": ("ows:Client", HTTPStatus.BAD_REQUEST),
    "ResultSetNotFound": ("ows:Client", HTTPStatus.NOT_FOUND),
    "AccessDenied": ("ows:Client", HTTPStatus.FORBIDDEN),
    "ResourceNotFound": ("ows:Server", HTTPStatus.NOT_FOUND),
    "TransactionFailure": ("ows:Server", HTTPStatus.CONFLICT),
    "UnsupportedOperation": ("ows:Server", HTTPStatus.NOT_IMPLEMENTED),
    "ServiceUnavailable": ("ows:Server", HTTPStatus.SERVICE_UNAVAILABLE),
}
_OF_FAULTS = {
    Fault.UNKNOWN_RESULT_SET: "ResultSetNotFound",
    Fault.NOT_PERMITTED: "AccessDenied",
    Fault.LOGIN_NEEDED: "AccessDenied",
}
_LONGEST_LOCATOR, _LONGEST_TEXT = 200, 1000


class WrsException(Error):
    """A refusal with one of the profile's subcodes."""

    def __init__(self, subcode: str, text: str, locator: str = "", status: int = 0) -> None:
        super().__init__(text)
        self.subcode = subcode
        self.locator = locator
        self.code, usual_status = _CODES[subcode]
        self.status = status or usual_status

    def report(self) -> Xml:
        """Write the ows:ExceptionReport."""
        attrs = {
            "exceptionCode": self.code,
            "subCode": f"wrs:{self.subcode}",
            "locator": self.locator[:_LONGEST_LOCATOR] or None,
        }
        exception = tag("wrs:WRSException", tag("ows:ExceptionText", str(self)[:_LONGEST_TEXT]), attrs=attrs)
        return tag(
            "ows:ExceptionReport",
            exception,
            attrs={**namespaces(ows=OWS, wrs=WRS), "version": "0.3.0", "language": "en"},
        )


def as_wrs_exception(error: Error) -> WrsException:
    """Put any error in the profile's terms."""
    error = for_client(error)
    if isinstance(error, WrsException):
        return error
    if isinstance(error, OwsException):
        if error.status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            return WrsException("AccessDenied", str(error), error.locator, error.status)
        subcode = "UnsupportedOperation" if error.code == "OperationNotSupported" else "InvalidRequest"
        return WrsException(subcode, str(error), error.locator)
    status = http_status(error)
    if isinstance(error, Refused) and error.fault in _OF_FAULTS:
        return WrsException(
            _OF_FAULTS[error.fault], str(error), status=status if error.fault is Fault.LOGIN_NEEDED else 0
        )
    return WrsException(
        "InvalidRequest" if category_of(error) is Category.CLIENT else "ServiceUnavailable",
        str(error),
        status=status,
    )
