"""Users, their passwords, and the throttle on guessing them."""

import hmac
import re
import secrets
import threading
import time
from collections import OrderedDict
from collections.abc import Collection
from functools import cache

import argon2

from z3950d.catalogue.interface import SqlStore
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.user import User

#: Failures that cost nothing: for one name from one address, and for any names from one address.
_FREE_FOR_NAME, _FREE_FOR_PEER = 2, 10
#: The interval between attempts doubles with each further failure, up to this many seconds.
_LONGEST_DELAY = 8.0
#: An attempt whose turn is further off than this is refused.
_LONGEST_WAIT = 2 * _LONGEST_DELAY
_FORGOTTEN_AFTER = 900.0
#: How many names and addresses the throttle keeps count for.
_REMEMBERED = 10_000
#: No user's name is so long. The cut keeps what the throttle remembers small.
_LONGEST_LOGIN = 100

_hasher = argon2.PasswordHasher()


@cache
def _decoy() -> str:
    """Return a hash to check in place of an unknown user's, so that the time taken does not tell who exists."""
    return _hasher.hash(secrets.token_hex())


class Throttle:
    """Slows down the guessing of passwords.

    After a few failures, attempts take turns at ever longer intervals. The right password waits too, or the lack of
    a quick answer would tell a guesser to move on.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        #: How many failures, and when the next attempt may be made.
        self._failures: OrderedDict[tuple[str, ...], tuple[int, float]] = OrderedDict()
        self._waiting = threading.Semaphore(8)  # Those who wait hold threads that searches need.

    def _turn(self, key: tuple[str, ...], free: int, now: float) -> float:
        """Return when the next attempt under this key may be made, and book that turn unless it is too far off."""
        count, due = self._failures.get(key, (0, now))
        if count < free or now - due > _FORGOTTEN_AFTER:
            return now
        doublings = min(count - free - 1, 8)  # Bounded, or the power would overflow.
        turn = max(now, due) + min(_LONGEST_DELAY, 2.0**doublings)
        if turn - now <= _LONGEST_WAIT:
            self._failures[key] = count, turn
        return turn

    def wait(self, peer: str, name: str) -> None:
        """Sleep until this attempt's turn, or refuse it if too many are ahead of it."""
        now = time.monotonic()
        with self._lock:
            names_turn = self._turn((peer, name), _FREE_FOR_NAME, now)
            peers_turn = self._turn((peer,), _FREE_FOR_PEER, now)
        delay = max(names_turn, peers_turn) - now
        if delay > 0:
            if delay > _LONGEST_WAIT or not self._waiting.acquire(blocking=False):
                raise Refused(Fault.BAD_LOGIN, "too many attempts; try again later")
            time.sleep(delay)
            self._waiting.release()

    def failed(self, peer: str, name: str) -> None:
        """Count a wrong password against the name at this address, and against the address."""
        now = time.monotonic()
        with self._lock:
            for key in ((peer, name), (peer,)):
                count, due = self._failures.pop(key, (0, now))
                if now - due > _FORGOTTEN_AFTER:
                    count = 0
                self._failures[key] = count + 1, max(due, now)
            while len(self._failures) > _REMEMBERED:
                self._failures.popitem(last=False)

    def succeeded(self, peer: str, name: str) -> None:
        """Forget the name's failures at this address. The address keeps its own count."""
        with self._lock:
            self._failures.pop((peer, name), None)


class Accounts:
    """The users in a store."""

    def __init__(self, store: SqlStore) -> None:
        self._store = store
        self._throttle = Throttle()
        self._hashing = threading.Semaphore(2)  # Each check takes 64 MiB.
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
        self._throttle.wait(peer, name)
        if not hmac.compare_digest(self._checked.get((account, stored), b""), proof):
            try:
                with self._hashing:
                    _hasher.verify(stored, password)
            except argon2.exceptions.VerificationError:
                self._throttle.failed(peer, name)
                raise Refused(Fault.BAD_LOGIN) from None
            self._checked[account, stored] = proof
        self._throttle.succeeded(peer, name)
        return User(name, account, frozenset(roles.split()))
