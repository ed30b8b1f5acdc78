"""How long a piece of work may run."""

import math
import re
import time
from collections.abc import Callable
from typing import NamedTuple

from z3950d.model import limits
from z3950d.model.errors import Fault, Refused

_FORWARDING = re.compile(r"z3950d-trail ([!-~]{1,200}) (\d\d?) (\d{1,6}\.\d{3}) ([\w,]{1,500})", re.ASCII)


class ForwardingInfo(NamedTuple):
    """How a request has come through gateways, which is what keeps it from going round them for ever."""

    request_id: str = ""
    hops: int = limits.GATEWAY_HOPS
    #: How long the gateway that sent it will wait.
    seconds: float = math.inf
    visited: tuple[str, ...] = ()
    #: Those who are asked should ask their own peers.
    wide: bool = False

    def __str__(self) -> str:
        return f"z3950d-trail {self.request_id} {self.hops} {self.seconds:.3f} {','.join(self.visited)}"

    @classmethod
    def read(cls, text: str) -> "ForwardingInfo":
        """Read the form that `str` writes. Anything that is not in this form means a request that starts here."""
        match = _FORWARDING.fullmatch(text)
        if not match:
            return cls()
        request_id, hops, seconds, visited = match.groups()
        return cls(request_id, min(int(hops), limits.GATEWAY_HOPS), float(seconds), tuple(visited.split(",")))


class Budget:
    """The time that one piece of work may take.

    Work calls `check` between its steps; another thread may `cancel` it.
    """

    def __init__(self, seconds: float = math.inf, forwarding: ForwardingInfo | None = None) -> None:
        self.forwarding = forwarding or ForwardingInfo()
        self._seconds = seconds
        self._started = time.monotonic()
        #: A list, so that the budgets which are made from this one can share it.
        self._cancelled = [False]
        #: Called at each check. A server uses it to have long work stand aside for short.
        self.give_way: Callable[[Budget], None] | None = None

    @property
    def elapsed(self) -> float:
        """The seconds since the work started, or last restarted."""
        return time.monotonic() - self._started

    def pause_and_test(self) -> bool:
        """Let shorter work run first, which may sleep, and then say whether the time is over."""
        if self.give_way:
            self.give_way(self)
        return self.over

    @property
    def over(self) -> bool:
        """Whether the time has run out, or the work has been cancelled."""
        return self._cancelled[0] or self.elapsed > self._seconds

    def forwarded(self, forwarding: ForwardingInfo) -> "Budget":
        """Return a budget with the time that is left, for a request that has been forwarded in this way."""
        if forwarding == self.forwarding:
            return self
        budget = Budget(self._seconds - self.elapsed, forwarding)
        budget._cancelled = self._cancelled
        return budget

    def restart(self) -> None:
        """Start counting the time again from now."""
        self._started = time.monotonic()

    def cancel(self) -> None:
        """Make the work's next `check` fail."""
        self._cancelled[0] = True

    def check(self) -> None:
        """Give way to shorter work, and then raise Refused if this work is cancelled or out of time."""
        if self.pause_and_test():
            if self._cancelled[0]:
                raise Refused(Fault.CANCELLED)
            raise Refused(Fault.TIMED_OUT, f"the limit is {self._seconds:g} seconds")


UNLIMITED = Budget()
