"""A Z39.50 association as a conversation."""

from dataclasses import dataclass

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.protocols.z3950.association import Association, Operation, Reason, State
from z3950d.server.conversation import Account, Ending

_REASONS = {
    Ending.IDLE: Reason.LACK_OF_ACTIVITY,
    Ending.SLOW: Reason.LACK_OF_ACTIVITY,
    Ending.FULL: Reason.RESOURCES,
    Ending.SHUTDOWN: Reason.SHUTDOWN,
    Ending.NEEDS_TLS: Reason.SECURITY_VIOLATION,
    Ending.GONE: Reason.SYSTEM_PROBLEM,
}


@dataclass
class _Job:
    operation: Operation

    @property
    def budget(self) -> Budget:
        return self.operation.usage.budget

    def run(self) -> Account:
        operation, usage = self.operation, self.operation.usage
        operation.run()
        counts = (
            f"{name}={count}"
            for name, count in (("hits", usage.hits), ("records", usage.records))
            if count is not None
        )
        detail = " ".join(filter(None, (usage.databases, usage.query, *counts)))
        user = operation.session.user
        return Account(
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
        return self._association.state is State.CLOSED

    @property
    def mid_request(self) -> bool:
        return self._association.mid_request

    @property
    def saturated(self) -> bool:
        return self._association.backlog > 1

    def receive(self, data: bytes) -> bytes:
        return self._association.receive(data)

    def next_job(self) -> _Job | None:
        operation = self._association.next_operation()
        return _Job(operation) if operation else None

    def finish(self) -> bytes:
        return self._association.finish()

    def end(self, why: Ending) -> bytes:
        return self._association.close(_REASONS[why], why.value)
