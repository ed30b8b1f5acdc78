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
        return self.operation.usage.budget

    def run(self) -> RequestLogEntry:
        operation, usage = self.operation, self.operation.usage
        operation.run()
        counts = (
            f"{name}={count}"
            for name, count in (("hits", usage.hits), ("records", usage.records))
            if count is not None
        )
        detail = " ".join(filter(None, (usage.databases, usage.query, *counts)))
        user = operation.session.user
        return RequestLogEntry(
            "z3950",
            operation.name.removesuffix("Request"),
            operation.problem,
            detail,
            user.name if user else "",
        )


class Z3950Conversation:
    def __init__(self, site: Site, peer: str) -> None:
        self._association = Association(site, peer)

    @property
    def closed(self) -> bool:
        return self._association.state is AssociationState.CLOSED

    @property
    def mid_request(self) -> bool:
        return self._association.mid_request

    @property
    def saturated(self) -> bool:
        return self._association.backlog > 1

    def receive(self, data: bytes) -> bytes:
        return self._association.receive(data)

    def next_job(self) -> _Z3950Job | None:
        operation = self._association.next_operation()
        return _Z3950Job(operation) if operation else None

    def finish(self) -> bytes:
        return self._association.finish()

    def end(self, why: DisconnectReason) -> bytes:
        return self._association.close(_REASONS[why], why.value)
