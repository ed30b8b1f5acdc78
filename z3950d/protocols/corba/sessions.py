"""Sessions, with their requests and result sets. All of them are bounded, and a session that is not used expires."""

import secrets
import threading
import time
from collections import Counter
from dataclasses import dataclass, field

from z3950d.catalogue.interface import Hits
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import Error
from z3950d.model.settings import LimitSettings
from z3950d.model.user import User
from z3950d.protocols.corba.idl import CorbaRefusal

#: No database's name starts so.
SET_PREFIX = "set:"


@dataclass
class Progress:
    """How one request has fared. A query's is also its result set."""

    budget: Budget
    is_done: bool = False
    error: Error | None = None
    hits: Hits | None = None
    set_name: str = ""


@dataclass
class CorbaSession:
    """One client's session. Its requests may come on several threads at once."""

    #: It acts as a password, so it is random and is never logged.
    id: int
    user: User | None
    peer: str
    most_sets: int
    used: float = field(default_factory=time.monotonic)
    #: By the client's counter.
    requests: dict[int, Progress] = field(default_factory=dict)
    sets: dict[str, Progress] = field(default_factory=dict)
    _made: int = 0
    _background: list[Progress] = field(default_factory=list)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def note(self, counter: int, progress: Progress) -> None:
        """Remember a request, in place of the oldest if there are too many."""
        with self._lock:
            self.requests.pop(counter, None)
            self.requests[counter] = progress
            if len(self.requests) > limits.CORBA_REQUESTS:
                del self.requests[next(iter(self.requests))]

    def keep(self, progress: Progress, *, in_background: bool = False) -> None:
        """Name a query's result set and keep it, in place of the oldest if there are too many."""
        with self._lock:
            if in_background:
                self._background = [each for each in self._background if not each.is_done]
                if len(self._background) >= limits.CORBA_BACKGROUND_QUERIES:
                    raise CorbaRefusal("CatalogError", f"{len(self._background)} queries are running already")
                self._background.append(progress)
            self._made += 1
            progress.set_name = f"{SET_PREFIX}{self._made}"
            self.sets[progress.set_name] = progress
            if len(self.sets) > self.most_sets:
                self.sets.pop(next(iter(self.sets))).hits = None

    def free(self, progress: Progress) -> None:
        """Drop a query's result set."""
        with self._lock:
            self.sets.pop(progress.set_name, None)
            progress.hits = None

    def cancel_all(self) -> None:
        """Stop whatever is still running."""
        with self._lock:
            for each in (*self.requests.values(), *self._background):
                each.budget.cancel()


class CorbaSessions:
    """All the sessions of a server."""

    def __init__(self, settings: LimitSettings) -> None:
        self._settings = settings
        self._sessions: dict[int, CorbaSession] = {}
        self._lock = threading.Lock()

    def begin(self, user: User | None, peer: str) -> CorbaSession:
        """Start a session. If there is no room, the address that has the most loses its longest unused."""
        session = CorbaSession(secrets.randbits(63) or 1, user, peer, self._settings.result_sets)
        with self._lock:
            if len(self._sessions) >= self._settings.connections:
                counts = Counter(each.peer for each in self._sessions.values())
                oldest = min(self._sessions.values(), key=lambda each: (-counts[each.peer], each.used))
                self._sessions.pop(oldest.id).cancel_all()
            self._sessions[session.id] = session
        return session

    def _has_expired(self, session: CorbaSession) -> bool:
        return time.monotonic() - session.used > self._settings.idle_seconds

    def find(self, id: int) -> CorbaSession | None:
        """Return a session that has not expired, and count this as a use of it."""
        session = self._sessions.get(id)
        if not session or self._has_expired(session):
            return None
        session.used = time.monotonic()
        return session

    def end(self, session: CorbaSession) -> None:
        """End a session, and its queries."""
        with self._lock:
            self._sessions.pop(session.id, None)
        session.cancel_all()

    def expire(self) -> None:
        """End the sessions that have not been used for too long."""
        with self._lock:
            expired = list(filter(self._has_expired, self._sessions.values()))
        for session in expired:
            self.end(session)
