"""Orders whose times and identifiers are the same in every run."""

from datetime import UTC, datetime, timedelta
from itertools import count

from z3950d.orders import outbox, service

START = datetime(2030, 1, 2, 3, 4, 5, tzinfo=UTC)


class Clock:
    """Each reading is `step` later than the one before."""

    def __init__(self):
        self.time = START
        self.step = timedelta(seconds=1)

    def now(self, zone):
        assert zone is UTC
        reading = self.time
        self.time += self.step
        return reading

    fromisoformat = staticmethod(datetime.fromisoformat)


def make_repeatable(monkeypatch):
    """Number the orders from ORDER-00001, and return the clock that dates them."""
    clock, numbers = Clock(), count(1)
    monkeypatch.setattr(service, "datetime", clock)
    monkeypatch.setattr(outbox, "datetime", clock)
    monkeypatch.setattr(service, "_new_id", lambda: f"ORDER-{next(numbers):05}")
    return clock
