"""From an operation's name to its handler, and from any error to an answer that the IDL declares for it."""

import logging
from collections.abc import Callable
from concurrent.futures import Future
from typing import NamedTuple

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.model.errors import Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.common.ows_exceptions import OwsException
from z3950d.protocols.corba import control, discovery, explaining, idl, ordering, transaction
from z3950d.protocols.corba.call import LONGEST_NOTE, CallOutcome, CorbaCall, StartWork
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue
from z3950d.protocols.corba.sessions import CorbaSessions, Progress

log = logging.getLogger(__name__)


class CorbaOperation(NamedTuple):
    """One two-way operation of the IDL."""

    handler: Callable[[CorbaCall], IdlValue]
    #: The exceptions that it declares, besides CatalogError.
    raises: tuple[str, ...] = ()
    #: Makes a response with a status and a note, if its response has a status for a denial.
    denial: Callable[[CorbaCall, IdlValue, str], IdlValue] | None = None


_OF_REQUESTS = ("InvalidSession", "InvalidRequest")
_OF_SETS = ("InvalidSession", "InvalidCollection", "NotSupported")
OPERATIONS = {
    "explainServer": CorbaOperation(control.explain_server),
    "initSession": CorbaOperation(control.init_session),
    "terminateSession": CorbaOperation(control.terminate_session, ("InvalidSession",)),
    "status": CorbaOperation(control.status, _OF_REQUESTS),
    "cancel": CorbaOperation(control.cancel, _OF_REQUESTS),
    "query": CorbaOperation(discovery.query, (*_OF_SETS, "InvalidQuery"), discovery.query_response),
    "present": CorbaOperation(discovery.present, _OF_SETS, discovery.present_response),
    "explainCollection": CorbaOperation(explaining.explain_collection, (), explaining.collection_response),
    "getDomain": CorbaOperation(explaining.get_domain),
    "transaction": CorbaOperation(transaction.transact, ("NotImplemented",), transaction.response),
    "brokeredAccess": CorbaOperation(ordering.brokered_access, ("NotImplemented",), ordering.response),
}
_EXCEPTIONS = {
    Fault.UNKNOWN_DATABASE: "InvalidCollection",
    Fault.UNKNOWN_RESULT_SET: "InvalidCollection",
    Fault.SET_OPERAND: "NotSupported",
    Fault.SORT_KEY: "NotSupported",
    Fault.TIMED_OUT: "CatalogError",
    Fault.CANCELLED: "CatalogError",
}


def _exception_for(error: Error, operation: CorbaOperation) -> IdlValue:
    if isinstance(error, CorbaRefusal):
        name = error.exception
    elif isinstance(error, Refused) and error.fault in _EXCEPTIONS:
        name = _EXCEPTIONS[error.fault]
    else:
        is_clients = category_of(error) is Category.CLIENT or isinstance(error, OwsException)
        name = "InvalidQuery" if is_clients else "CatalogError"
    if name == "NotSupported" and "NotImplemented" in operation.raises:
        name = "NotImplemented"
    exception = getattr(idl.module(), name if name in operation.raises else "CatalogError")
    has_no_text = name in _OF_REQUESTS and name in operation.raises
    return exception() if has_no_text else exception(idl.sendable(str(error)[:LONGEST_NOTE]))


def _respond(call: CorbaCall, operation: CorbaOperation) -> IdlValue:
    """Return the response to a call, or the exception that is to be raised."""
    try:
        call.budget.check()
        return operation.handler(call)
    except Error as error:
        call.problem, call.progress.error = str(error), (shown := for_client(error))
        is_denied = isinstance(error, Refused) and error.fault in (Fault.LOGIN_NEEDED, Fault.NOT_PERMITTED)
        if is_denied and operation.denial:
            return operation.denial(call, idl.module().failureAccessDenied, str(shown))
        return _exception_for(shown, operation)
    finally:
        if not call.is_in_background:
            call.progress.is_done = True


class Dispatcher:
    """Answers the calls to all of a site's objects."""

    def __init__(self, site: Site, start: StartWork) -> None:
        self._site = site
        self._start = start
        self.sessions = CorbaSessions(site.settings.limits)

    def answer(self, database: str, peer: str, name: str, request: IdlValue) -> IdlValue:
        """Return the response to a request, or raise one of the IDL's exceptions. This waits for a server's thread."""
        progress = Progress(Budget(self._site.settings.limits.search_seconds))
        session = self.sessions.find(request.base.sessionID)
        call = CorbaCall(self._site, self.sessions, self._start, database, peer, request, progress, session)
        if session and name not in ("status", "cancel", "terminateSession"):
            session.note(request.base.requestID.counter, progress)
        answered: Future[IdlValue] = Future()

        def work() -> CallOutcome:
            try:
                answered.set_result(_respond(call, OPERATIONS[name]))
            except Exception:
                log.exception("A CORBA request failed")
                progress.error = Error(text := "the server failed; its log says why")
                call.problem = text
                answered.set_result(idl.module().CatalogError(text))
            return call.outcome(name)

        self._start(peer, progress.budget, work)
        if isinstance(response := answered.result(), Exception):
            raise response
        return response
