"""From a URL to the client that speaks its protocol."""

from z3950d.model.errors import Error
from z3950d.remote.csw import CswTarget
from z3950d.remote.http import Allowed
from z3950d.remote.sru import SruTarget
from z3950d.remote.target import Target, shown
from z3950d.remote.z3950 import Z3950Target


def target_at(url: str, allowed: Allowed | None = None) -> Target:
    match url.partition("://")[0]:
        case "z3950" | "z3950s":
            return Z3950Target(url)
        case "sru+http" | "sru+https":
            return SruTarget(url, allowed)
        case "csw+http" | "csw+https":
            return CswTarget(url, allowed)
    raise Error(f"{shown(url)!r} must start with z3950://, sru+http:// or csw+http:// (or z3950s, https)")
