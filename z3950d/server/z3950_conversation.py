"""A Z39.50 association as a conversation."""

from dataclasses import dataclass

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.protocols.z3950.association import Association, AssociationState, CloseReason, Operation
from z3950d.server.conversation import DisconnectReason, RequestLogEntry

_REASONS = {
    DisconnectReason.IDLE: CloseReason.LACK_OF_ACTIVITY,
    DisconnectReason.SLOW: CloseReason.LACK_OF_ACTIVITY,
    DisconnectReason.FULL: CloseReason.RESOURCES,
    DisconnectReason.SHUTDOWN: CloseReason.SHUTDOWN,
    DisconnectReason.NEEDS_TLS: CloseReason.SECURITY_VIOLATION,
    DisconnectReason.GONE: CloseReason.SYSTEM_PROBLEM,
}


@dataclass
class _Z3950Job:
    operation: Operation

    @property
    def budget(self) -> Budget:
        return self.operation.stats.budget

    def run(self) -> RequestLogEntry:
        operation = self.operation
        stats = operation.stats
        operation.run()
        details = [stats.databases, stats.query]
        if stats.hits is not None:
            details.append(f"hits={stats.hits}")
        if stats.records is not None:
            details.append(f"records={stats.records}")
        detail = " ".join(filter(None, details))
        user = operation.session.user
        return RequestLogEntry(
            "z3950",
            operation.name.removesuffix("Request"),
            operation.problem,
            detail,
            user.name if user else "",
        )


class Z3950Conversation:
    """The Conversation for a Z39.50 origin, which hands everything on to an Association."""

    def __init__(self, site: Site, peer: str) -> None:
        self._association = Association(site, peer)

    @property
    def closed(self) -> bool:
        """Whether the association has ended."""
        return self._association.state is AssociationState.CLOSED

    @property
    def mid_request(self) -> bool:
        """Whether part of a PDU has arrived."""
        return self._association.mid_request

    @property
    def saturated(self) -> bool:
        """Whether enough requests wait. With only one, reading goes on, since a cancel may follow it."""
        return self._association.backlog > 1

    def receive(self, data: bytes) -> bytes:
        """Take in bytes, and return any PDUs that need no operation."""
        return self._association.receive(data)

    def next_job(self) -> _Z3950Job | None:
        """Return the next operation as a job, if one can start."""
        operation = self._association.next_operation()
        return _Z3950Job(operation) if operation else None

    def finish(self) -> bytes:
        """Return the response of the operation that has run."""
        return self._association.finish()

    def end(self, why: DisconnectReason) -> bytes:
        """End the association, and return the Close that says why."""
        return self._association.close(_REASONS[why], why.value)
