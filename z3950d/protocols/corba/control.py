"""explainServer, and the operations on sessions and their requests."""

from z3950d import __version__
from z3950d.model import limits
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.call import CorbaCall
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue
from z3950d.protocols.corba.sessions import Progress

_LOGIN = "login "


def explain_server(call: CorbaCall) -> IdlValue:
    """Answer with the kinds of capability. The IDL has no room for their values, so those are in additionalInfo."""
    ogc, settings = idl.module(), call.site.settings.limits
    values = {
        ogc.ctDefaults: f"records={settings.page_records}; bytes={limits.CORBA_REPLY_BYTES}",
        ogc.ctDefaultTimeOut: f"{settings.idle_seconds:g}",
        ogc.ctExplain: "true",
        ogc.ctMessaging: "characterSet=UniCode; messageFormat=XML,HTML,TXT,NV",
        ogc.ctQuery: "characterSet=UniCode; queryLanguage=OGC_Common,OGC_Filter",
        ogc.ctSession: "language=en; catalogSpecificationVersion=2.0.2; characterSet=UniCode",
        ogc.ctSoftwareInformation: f"vendor=z3950d; SVversionNumber={__version__}; IFversionNumber=2.0.2",
        ogc.ctSupportedCollections: ",".join(each.name for each in call.site.databases(call.user)),
    }
    asked = call.request.capabilities
    kinds = [each for each in values if each in asked or ogc.ctAllSupportedRequest in asked or not asked]
    return ogc.CG_ExplainServerResponse(
        call.base("\n".join(f"{each}: {values[each]}" for each in kinds)), kinds
    )


def init_session(call: CorbaCall) -> IdlValue:
    """Begin a session. The IDL has no login, so additionalInfo may be "login NAME:PASSWORD"."""
    info, user = idl.sendable(call.request.base.additionalInfo), None
    call.own_session = None
    if info.startswith(_LOGIN):
        name, _, password = info.removeprefix(_LOGIN).partition(":")
        user = call.site.accounts.login(name, password, call.peer)
    call.own_session = call.sessions.begin(user, call.peer)
    return idl.module().CG_InitSessionResponse(call.base())


def terminate_session(call: CorbaCall) -> IdlValue:
    """End a session, with its queries and its result sets."""
    call.sessions.end(call.session)
    return idl.module().CG_TerminateResponse(call.base(), idl.module().success)


def _earlier(call: CorbaCall, id: IdlValue) -> Progress:
    found = call.session.requests.get(id.counter)
    if not found or id.sessionID not in (0, call.session.id):
        raise CorbaRefusal("InvalidRequest", f"the session has no request {id.counter}")
    return found


def status_of(progress: Progress) -> IdlValue:
    """Return the CG_Status of a request."""
    ogc = idl.module()
    if not progress.is_done:
        return ogc.processingNormal
    if progress.error:
        return ogc.failure
    return ogc.success if progress.hits is None else ogc.successResultsAvailable


def status(call: CorbaCall) -> IdlValue:
    """Say how an earlier request has fared."""
    id = call.request.requestIDtoStatus
    found = _earlier(call, id)
    state = status_of(found)
    return idl.module().CG_StatusResponse(call.base(str(found.error or "")), id, state)


def cancel(call: CorbaCall) -> IdlValue:
    """Stop an earlier request if it is still running, and drop its result set if asked to."""
    id = call.request.requestIDtoCancel
    found = _earlier(call, id)
    found.budget.cancel()
    if call.request.freeResources:
        call.session.free(found)
    return idl.module().CG_CancelResponse(call.base(), idl.module().success, id)
