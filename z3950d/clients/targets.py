"""From a URL to the client that speaks its protocol."""

from z3950d.clients.csw import CswTarget
from z3950d.clients.http import DIRECT, Access
from z3950d.clients.records_api import RecordsApiTarget
from z3950d.clients.sru import SruTarget
from z3950d.clients.target import Target
from z3950d.clients.z3950 import Z3950Target
from z3950d.model.errors import Error
from z3950d.model.redaction import for_message


def target_at(url: str, access: Access = DIRECT) -> Target:
    """Return the client for a URL, without contacting the server. Raises Error if the scheme is unknown."""
    match url.partition("://")[0]:
        case "z3950" | "z3950s":
            return Z3950Target(url)
        case "sru+http" | "sru+https":
            return SruTarget(url, access)
        case "csw+http" | "csw+https":
            return CswTarget(url, access)
        case "ogcapi+http" | "ogcapi+https":
            return RecordsApiTarget(url, access)
    raise Error(
        f"{for_message(url)!r} must start with z3950://, sru+http://, csw+http:// or ogcapi+http:// (or z3950s, https)"
    )
