"""Who may use Transaction and Harvest."""

from collections.abc import Collection

from z3950d.app import Site
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import BadInput
from z3950d.model.user import User
from z3950d.protocols.common.csw_request import CswRequest
from z3950d.protocols.common.ows_exceptions import OwsException
from z3950d.wire.http import Request


def can_publish_here(call: CswRequest) -> bool:
    """Say whether publishing is on: the database holds its own records, and some user has the publish role."""
    if call.site.is_gateway(call.database):
        return False
    return any("publish" in user.roles for user in call.site.accounts.users())


def _is_cross_site(request: Request) -> bool:
    """Say whether a browser made the request for another site's page."""
    if request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
        return True
    origin = request.headers.get("origin")
    return bool(origin) and not request.url("").startswith(f"{origin}/")


def publisher(call: CswRequest) -> User:
    """Return the user who made the request, or refuse it if that user may not publish."""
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
    if _is_cross_site(call.http):
        raise OwsException(
            "NoApplicableCode", call.operation, "another site's page may not publish here", 403
        )
    return call.user


def check_not_in_objects(site: Site, database: str, ids: Collection[str]) -> None:
    """Raise BadInput if one of these records is the content of a registry object, which has an owner and a trail."""
    published = site.registry_unchecked(database, None, UNLIMITED).uris.published
    for id in sorted(published.keys() & ids):
        raise BadInput(
            f"record {id!r} belongs to the object {published[id]}; change it through /{database}/wrs"
        )
