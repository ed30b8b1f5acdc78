"""What a connection needs of the protocol spoken on it. Neither Z39.50's nor HTTP's does any I/O."""

from enum import Enum
from typing import NamedTuple, Protocol

from z3950d.model.budget import Budget


class DisconnectReason(Enum):
    """Why the server ends a conversation."""

    IDLE = "idle for too long"
    SLOW = "the request took too long to arrive"
    FULL = "the server has too many connections"
    SHUTDOWN = "the server is shutting down"
    NEEDS_TLS = "this server must be reached over TLS"
    GONE = "the connection was lost"


class RequestLogEntry(NamedTuple):
    """A finished request, for the log and the metrics."""

    protocol: str
    operation: str
    #: Empty if all went well.
    problem: str
    detail: str
    user: str = ""


class Job(Protocol):
    @property
    def budget(self) -> Budget: ...

    def run(self) -> RequestLogEntry:
        """Called on a worker thread."""


class Conversation(Protocol):
    """Each method that returns bytes returns what is to be sent."""

    @property
    def closed(self) -> bool: ...

    @property
    def mid_request(self) -> bool: ...

    @property
    def saturated(self) -> bool:
        """Whether enough is waiting that no more should be read for now."""

    def receive(self, data: bytes) -> bytes: ...

    def next_job(self) -> Job | None: ...

    def finish(self) -> bytes:
        """The job has run."""

    def end(self, why: DisconnectReason) -> bytes: ...
