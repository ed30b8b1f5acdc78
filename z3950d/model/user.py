"""Someone who has logged in."""

from typing import NamedTuple

ROLES = ("order", "publish")


class User(NamedTuple):
    """A user, with the roles that the account had when it was looked up."""

    name: str
    #: Identifies the account for good. A user who is removed and added again has another.
    account: str
    roles: frozenset[str]
