"""How long a piece of work may run."""

import math
import re
import time
from collections.abc import Callable
from typing import NamedTuple

from z3950d.model import limits
from z3950d.model.errors import Fault, Refused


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
        """Anything that is not in this form means a request that starts here."""
        if match := re.fullmatch(
            r"z3950d-trail ([!-~]{1,200}) (\d\d?) (\d{1,6}\.\d{3}) ([\w,]{1,500})", text, re.ASCII
        ):
            return cls(
                match[1], min(int(match[2]), limits.GATEWAY_HOPS), float(match[3]), tuple(match[4].split(","))
            )
        return cls()


class Budget:
    """Work calls `check` between its steps; another thread may `cancel` it."""

    def __init__(self, seconds: float = math.inf, forwarding: ForwardingInfo | None = None) -> None:
        self.forwarding = forwarding or ForwardingInfo()
        self._seconds = seconds
        self._started = time.monotonic()
        self._cancelled = False
        #: Called at each check. A server uses it to have long work stand aside for short.
        self.give_way: Callable[[Budget], None] | None = None

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def pause_and_test(self) -> bool:
        """Let shorter work run first, which may sleep, and then say whether the time is over."""
        if self.give_way:
            self.give_way(self)
        return self.over

    @property
    def over(self) -> bool:
        """Whether the time has run out, or the work has been cancelled."""
        return self._cancelled or self.elapsed > self._seconds

    def along(self, forwarding: ForwardingInfo) -> "Budget":
        """The same time, for a request that has come this way."""
        return Budget(self._seconds - self.elapsed, forwarding) if forwarding != self.forwarding else self

    def restart(self) -> None:
        self._started = time.monotonic()

    def cancel(self) -> None:
        self._cancelled = True

    def check(self) -> None:
        if self.pause_and_test():
            if self._cancelled:
                raise Refused(Fault.CANCELLED)
            raise Refused(Fault.TIMED_OUT, f"the limit is {self._seconds:g} seconds")


UNLIMITED = Budget()
