"""ows:ExceptionReport."""

from z3950d.formats.csw_record import OWS
from z3950d.markup.write import Xml, namespaces, tag
from z3950d.model.errors import Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.errors import for_client, http_status
from z3950d.protocols.common.parameters import BadParameter

_LOCATORS = {
    Fault.SORT_KEY: "SortBy",
    Fault.TOO_MANY_SORT_KEYS: "SortBy",
    Fault.TOO_DEEP: "startPosition",
    Fault.TERM_LIST: "PropertyName",
    Fault.NOT_PERMITTED: "request",
}


class OwsException(Error):
    """OWS Common 1.0 gives its reports no HTTP status of their own, and clients read only those that come with 200."""

    def __init__(self, code: str, locator: str, text: str, status: int = 200) -> None:
        super().__init__(text)
        self.code, self.locator, self.status = code, locator, status

    def report(self) -> Xml:
        attrs = {"exceptionCode": self.code, "locator": self.locator[:200] or None}
        exception = tag("ows:Exception", tag("ows:ExceptionText", str(self)[:1000]), attrs=attrs)
        return tag(
            "ows:ExceptionReport",
            exception,
            attrs={**namespaces(ows=OWS), "version": "1.2.0", "language": "en"},
        )


def missing(name: str) -> OwsException:
    return OwsException("MissingParameterValue", name, f"{name} is missing")


def invalid(name: str, text: str) -> OwsException:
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
