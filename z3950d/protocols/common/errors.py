"""What a client is told of an error, in any protocol."""

import logging

from z3950d.model.errors import Category, Error, Fault, Refused, StoreError, category_of

log = logging.getLogger(__name__)

#: The value of WWW-Authenticate that goes with status 401.
LOGIN_CHALLENGE = 'Basic realm="z3950d", charset="UTF-8"'
_FAULT_STATUSES = {
    Fault.LOGIN_NEEDED: 401,
    Fault.BAD_LOGIN: 401,
    Fault.TOO_MANY_LOGINS: 429,
    Fault.UNKNOWN_DATABASE: 404,
    Fault.NO_OWN_RECORDS: 404,
}
_CATEGORY_STATUSES = {Category.CLIENT: 400, Category.SERVER: 503, Category.UPSTREAM: 502}


def for_client(error: Error) -> Error:
    """Return the error as a client may see it.

    A store's failure names files and hosts, which are for the operator. It is logged, and a refusal that says
    only that the store failed takes its place.
    """
    if isinstance(error, StoreError):
        log.error("%s", error)
        return Refused(Fault.STORE_FAILED)
    return error


def http_status(error: Error) -> int:
    """Return the status for an error, in a protocol that reports errors by their HTTP status."""
    if isinstance(error, Refused) and error.fault in _FAULT_STATUSES:
        return _FAULT_STATUSES[error.fault]
    return _CATEGORY_STATUSES[category_of(error)]
