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
    #: The client's address, where that may not be the connection's.
    client: str = ""
    #: It is a later part of a response that has been logged already.
    is_continuation: bool = False


class Job(Protocol):
    """The slow part of answering one request."""

    @property
    def budget(self) -> Budget:
        """The time that the job has, through which it can also be cancelled."""

    def run(self) -> RequestLogEntry:
        """Work out the reply. This is called on a worker thread."""


class Conversation(Protocol):
    """One client's requests and their replies. Each method that returns bytes returns what is to be sent."""

    @property
    def closed(self) -> bool:
        """Whether the last words have been said, so that the connection is to be closed."""

    @property
    def mid_request(self) -> bool:
        """Whether part of a request has arrived, and the rest has not."""

    @property
    def saturated(self) -> bool:
        """Whether enough is waiting that no more should be read for now."""

    def receive(self, data: bytes) -> bytes:
        """Take in bytes from the client, and return whatever can be answered without a job."""

    def next_job(self) -> Job | None:
        """Return the next job to run, or None if there is none or the last is not finished."""

    def finish(self) -> bytes:
        """Return the reply of the job that has run."""

    def end(self, why: DisconnectReason) -> bytes:
        """Close the conversation and cancel its job, and return what tells the client why."""
