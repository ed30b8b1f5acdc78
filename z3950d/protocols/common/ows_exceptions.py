"""Errors in OWS Common's terms, and the ows:ExceptionReport that carries them."""

from z3950d.formats.csw_record import OWS
from z3950d.markup.write import Xml, namespaces, tag
from z3950d.model.errors import Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.errors import for_client, http_status
from z3950d.protocols.common.parameters import BadParameter

#: Both may quote the request, which can be of any length.
_LONGEST_LOCATOR = 200
_LONGEST_TEXT = 1000
#: The parameter to blame for each fault. For any other fault of the client's, it is the constraint.
_LOCATORS = {
    Fault.SORT_KEY: "SortBy",
    Fault.TOO_MANY_SORT_KEYS: "SortBy",
    Fault.TOO_DEEP: "startPosition",
    Fault.TERM_LIST: "PropertyName",
    Fault.NOT_PERMITTED: "request",
}


class OwsException(Error):
    """A refusal with an OWS exception code, and a locator that names the part of the request at fault.

    OWS Common 1.0 gives its reports no HTTP status of their own, and clients read only those that come with 200.
    """

    def __init__(self, code: str, locator: str, text: str, status: int = 200) -> None:
        super().__init__(text)
        self.code = code
        self.locator = locator
        self.status = status

    def report(self) -> Xml:
        """Write the ows:ExceptionReport."""
        attrs = {"exceptionCode": self.code, "locator": self.locator[:_LONGEST_LOCATOR] or None}
        exception = tag("ows:Exception", tag("ows:ExceptionText", str(self)[:_LONGEST_TEXT]), attrs=attrs)
        return tag(
            "ows:ExceptionReport",
            exception,
            attrs={**namespaces(ows=OWS), "version": "1.2.0", "language": "en"},
        )


def missing(name: str) -> OwsException:
    """Return the exception for a parameter that must be given and was not."""
    return OwsException("MissingParameterValue", name, f"{name} is missing")


def invalid(name: str, text: str) -> OwsException:
    """Return the exception for a parameter whose value is wrong. `text` says why."""
    return OwsException("InvalidParameterValue", name, text)


def as_ows_exception(error: Error) -> OwsException:
    """Put any error in OWS Common's terms."""
    error = for_client(error)
    if isinstance(error, OwsException):
        return error
    if isinstance(error, BadParameter):
        return invalid(error.name, str(error))
    if isinstance(error, Refused) and error.fault is Fault.UNKNOWN_DATABASE:
        return OwsException("NoApplicableCode", "", str(error), http_status(error))
    if isinstance(error, Refused) and category_of(error) is Category.CLIENT:
        return invalid(_LOCATORS.get(error.fault, "Constraint"), str(error))
    return OwsException("NoApplicableCode", "", str(error))
