"""How long a piece of work may run."""

import math
import time
from collections.abc import Callable

from z3950d.model.errors import Fault, Refused


class Budget:
    """Work calls `check` between its steps; another thread may `cancel` it."""

    def __init__(self, seconds: float = math.inf) -> None:
        self._seconds = seconds
        self._started = time.monotonic()
        self._cancelled = False
        #: Called at each check. A server uses it to have long work stand aside for short.
        self.give_way: Callable[[Budget], None] | None = None

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    @property
    def spent(self) -> bool:
        if self.give_way:
            self.give_way(self)
        return self._cancelled or self.elapsed > self._seconds

    def restart(self) -> None:
        self._started = time.monotonic()

    def cancel(self) -> None:
        self._cancelled = True

    def check(self) -> None:
        if self.spent:
            if self._cancelled:
                raise Refused(Fault.CANCELLED)
            raise Refused(Fault.TIMED_OUT, f"the limit is {self._seconds:g} seconds")


UNLIMITED = Budget()
