"""Who may use Transaction and Harvest."""

from z3950d.model.user import User
from z3950d.protocols.csw.exceptions import OwsException
from z3950d.protocols.csw.request import CswRequest


def can_publish_here(call: CswRequest) -> bool:
    return not call.site.is_gateway(call.database) and any(
        "publish" in user.roles for user in call.site.accounts.users()
    )


def publisher(call: CswRequest) -> User:
    if not can_publish_here(call):
        why = "this is a gateway" if call.site.is_gateway(call.database) else "no user has the publish role"
        raise OwsException("OperationNotSupported", call.operation, f"{call.operation} is off, because {why}")
    if not call.user:
        raise OwsException("NoApplicableCode", call.operation, "log in as a user with the publish role", 401)
    if "publish" not in call.user.roles:
        raise OwsException(
            "NoApplicableCode", call.operation, f"{call.user.name} does not have the publish role", 403
        )
    # A browser sends a login that it remembers, even when another site's page makes the request.
    origin, fetch_site = call.http.headers.get("origin"), call.http.headers.get("sec-fetch-site", "none")
    if fetch_site not in ("none", "same-origin") or (
        origin and not call.http.url("").startswith(f"{origin}/")
    ):
        raise OwsException(
            "NoApplicableCode", call.operation, "another site's page may not publish here", 403
        )
    return call.user
