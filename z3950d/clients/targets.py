"""From a URL to the client that speaks its protocol."""

from z3950d.clients.csw import CswTarget
from z3950d.clients.http import HostFilter
from z3950d.clients.sru import SruTarget
from z3950d.clients.target import Target
from z3950d.clients.z3950 import Z3950Target
from z3950d.model.errors import Error
from z3950d.model.redaction import for_message


def target_at(url: str, allowed: HostFilter | None = None) -> Target:
    """Return the client for a URL, without contacting the server. Raises Error if the scheme is unknown.

    `allowed` says which hosts an HTTP client may contact. By default it may contact only the URL's own.
    """
    match url.partition("://")[0]:
        case "z3950" | "z3950s":
            return Z3950Target(url)
        case "sru+http" | "sru+https":
            return SruTarget(url, allowed)
        case "csw+http" | "csw+https":
            return CswTarget(url, allowed)
    raise Error(
        f"{for_message(url)!r} must start with z3950://, sru+http:// or csw+http:// (or z3950s, https)"
    )
