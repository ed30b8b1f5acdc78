"""Users and their passwords."""

import hmac
import re
import secrets
import threading
from collections.abc import Collection
from functools import cache
from weakref import WeakValueDictionary

import argon2

from z3950d.catalogue.interface import SqlStore
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.user import User
from z3950d.throttle import Throttle

#: No user's name is so long. The cut keeps what the throttle remembers small.
_LONGEST_LOGIN = 100

_hasher = argon2.PasswordHasher()


@cache
def _decoy() -> str:
    """Return a hash to check in place of an unknown user's, so that the time taken does not tell who exists."""
    return _hasher.hash(secrets.token_hex())


class Accounts:
    """The users in a store."""

    def __init__(self, store: SqlStore) -> None:
        self._store = store
        self._throttle = Throttle()
        self._hashing = threading.Semaphore(2)  # Each check takes 64 MiB.
        #: An address has one check in hand at a time, so a flood from it leaves room for everyone else.
        self._checking: WeakValueDictionary[str, threading.Semaphore] = WeakValueDictionary()
        self._checking_lock = threading.Lock()
        # HTTP sends the password with every request, so one that has been checked is remembered, under a key.
        self._key = secrets.token_bytes()
        self._checked: dict[tuple[str, str], bytes] = {}

    def add(self, name: str, password: str, roles: Collection[str]) -> bool:
        """Add a user, or set a new password and roles for one who exists. Return whether the user is new."""
        if not re.fullmatch(r"[\w.@+-]{1,64}", name):
            raise Error(f"{name!r} cannot name a user: use up to 64 letters, digits and . _ @ + -")
        if not password:
            raise Error("the password is empty; give it at the prompt or on standard input")
        account = secrets.token_hex(8)
        ((stored,),) = self._store.query(
            "INSERT INTO users VALUES (?, ?, ?, ?)"
            " ON CONFLICT (name) DO UPDATE SET password = excluded.password, roles = excluded.roles RETURNING account",
            [name, account, _hasher.hash(password), " ".join(sorted(set(roles)))],
        )
        return bool(stored == account)

    def remove(self, name: str) -> None:
        """Remove a user, whose open sessions lose their rights at once."""
        if not self._store.query("DELETE FROM users WHERE name = ? RETURNING name", [name]):
            raise Error(f"there is no user {name!r}")

    def users(self) -> list[User]:
        """Return every user, in order of name."""
        rows = self._store.query("SELECT name, account, roles FROM users ORDER BY name")
        return [User(name, account, frozenset(roles.split())) for name, account, roles in rows]

    def current(self, user: User | None) -> User | None:
        """Return the user with today's roles, or None if the account has been removed since the login."""
        if not user:
            return None
        rows = self._store.query("SELECT roles FROM users WHERE account = ?", [user.account])
        if not rows:
            return None
        ((roles,),) = rows
        return user._replace(roles=frozenset(roles.split()))

    def _is_right(self, stored: str, password: str, peer: str) -> bool:
        """Check a password against its hash."""
        with self._checking_lock:
            own_turn = self._checking.setdefault(peer, threading.Semaphore())
        try:
            with own_turn, self._hashing:
                return _hasher.verify(stored, password)
        except argon2.exceptions.VerifyMismatchError:
            return False
        except argon2.exceptions.VerificationError as error:  # Such as a lack of memory.
            raise Refused(Fault.UNAVAILABLE, f"the password could not be checked: {error}") from None

    def login(self, name: str, password: str, peer: str) -> User | None:
        """Return the user whose password this is, or None for an anonymous login. A wrong password is refused.

        Library clients send "guest" and the like unasked. So a login with no password is anonymous, and so is any
        login while there are no accounts.
        """
        if not password or not self._store.query("SELECT 1 FROM users LIMIT 1"):
            return None
        name = name[:_LONGEST_LOGIN].replace("\0", "\ufffd")
        rows = self._store.query("SELECT account, password, roles FROM users WHERE name = ?", [name])
        account, stored, roles = rows[0] if rows else ("", _decoy(), "")
        proof = hmac.digest(self._key, password.encode(), "sha256")
        self._throttle.take_turn(peer, name)
        if not hmac.compare_digest(self._checked.get((account, stored), b""), proof):
            if not self._is_right(stored, password, peer):
                self._throttle.failed(peer, name)
                raise Refused(Fault.BAD_LOGIN)
            self._checked[account, stored] = proof
        self._throttle.succeeded(peer, name)
        return User(name, account, frozenset(roles.split()))
