"""One call to a database's object, and what its handler may use."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.model.user import User
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue
from z3950d.protocols.corba.sessions import CorbaSession, CorbaSessions, Progress

#: How many characters of a note, or of a client's own text, go back to it.
LONGEST_NOTE = 4000


class CallOutcome(NamedTuple):
    """What the log says of a call."""

    operation: str
    problem: str
    detail: str
    user: str


#: Runs work on one of the server's threads, and logs it as that of a client's address.
StartWork = Callable[[str, Budget, Callable[[], CallOutcome]], None]


@dataclass
class CorbaCall:
    """A request, with its session and the database whose object it was sent to."""

    site: Site
    sessions: CorbaSessions
    start: StartWork
    database: str
    peer: str
    request: IdlValue
    progress: Progress
    #: None if the request names no session that is open.
    own_session: CorbaSession | None
    #: For the log.
    detail: str = ""
    problem: str = ""
    #: Its work goes on after it has been answered.
    is_in_background: bool = False

    @property
    def budget(self) -> Budget:
        """The time that the call has."""
        return self.progress.budget

    @property
    def session(self) -> CorbaSession:
        """The call's session. Raises CorbaRefusal if it has none."""
        if not self.own_session:
            raise CorbaRefusal("InvalidSession", "there is no such session; call initSession")
        return self.own_session

    @property
    def user(self) -> User | None:
        """The user who began the session, with the roles that they had then."""
        return self.own_session.user if self.own_session else None

    def outcome(self, operation: str) -> CallOutcome:
        """Return what the log should say."""
        detail = f"{self.database} {self.detail}".strip()
        return CallOutcome(operation, self.problem, detail, self.user.name if self.user else "")

    def base(self, note: str = "") -> IdlValue:
        """Return the CG_Message that starts the response. `note` is its additionalInfo."""
        asked = self.request.base
        return idl.module().CG_Message(
            self.own_session.id if self.own_session else asked.sessionID,
            idl.sendable(asked.destinationID[:LONGEST_NOTE]),
            asked.requestID,
            idl.sendable(note[:LONGEST_NOTE]),
        )
