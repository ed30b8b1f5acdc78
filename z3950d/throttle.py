"""Slowing down the guessing of passwords, without shutting out those who share the guesser's address."""

import threading
import time
from collections import OrderedDict
from dataclasses import dataclass

from z3950d.model.errors import Fault, Refused

#: Failures that cost nothing: for one name from one address, and for any names from one address.
_FREE_FOR_NAME, _FREE_FOR_PEER = 2, 10
#: The answer to a wrong password is held back for this many seconds at first, and twice as long after each failure.
_FIRST_DELAY, _LONGEST_DELAY = 0.5, 8.0
_TURN_SECONDS = 1.0
#: An attempt whose turn is further off than this is told to come back.
LONGEST_WAIT = 4
_FORGOTTEN_AFTER = 900.0
#: How many names and addresses the throttle keeps count for.
_REMEMBERED = 10_000
#: Those who wait hold threads that searches need.
_MOST_WAITING = 8


@dataclass
class _Failures:
    count: int = 0
    last: float = 0.0
    #: When the next attempt may be made.
    next_turn: float = 0.0


class Throttle:
    """Holds back the answers to wrong passwords, and spaces out the attempts on a name that is being guessed.

    A guesser need not wait for a slow answer, so holding it back is not enough. After a few failures for one name
    from one address, every attempt on that name from there takes a turn, right or wrong. No other name waits.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._failures: OrderedDict[tuple[str, ...], _Failures] = OrderedDict()
        self._waiting_for_turn = threading.Semaphore(_MOST_WAITING)
        self._held_back = threading.Semaphore(_MOST_WAITING)

    def _recent(self, key: tuple[str, ...], now: float) -> _Failures:
        failures = self._failures.get(key)
        return failures if failures and now - failures.last <= _FORGOTTEN_AFTER else _Failures()

    def take_turn(self, peer: str, name: str) -> None:
        """Sleep until an attempt's turn. Raises Refused, with the password unread, if too many are ahead of it."""
        now = time.monotonic()
        with self._lock:
            failures = self._recent((peer, name), now)
            if failures.count < _FREE_FOR_NAME:
                return
            wait = max(failures.next_turn - now, 0)
            if wait > LONGEST_WAIT or (wait and not self._waiting_for_turn.acquire(blocking=False)):
                raise Refused(Fault.TOO_MANY_LOGINS)
            failures.next_turn = now + wait + _TURN_SECONDS
        if wait:
            time.sleep(wait)
            self._waiting_for_turn.release()

    def _count(self, key: tuple[str, ...], now: float) -> int:
        failures = self._failures[key] = self._recent(key, now)
        failures.count += 1
        failures.last = now
        self._failures.move_to_end(key)
        if len(self._failures) > _REMEMBERED:
            self._failures.popitem(last=False)
        return failures.count

    def failed(self, peer: str, name: str) -> None:
        """Count a wrong password against the name and the address, and sleep for as long as it has earned."""
        now = time.monotonic()
        with self._lock:
            excess = max(
                self._count((peer, name), now) - _FREE_FOR_NAME, self._count((peer,), now) - _FREE_FOR_PEER
            )
        if excess > 0 and self._held_back.acquire(blocking=False):
            doublings = min(excess - 1, 8)  # Bounded, or the power would overflow.
            time.sleep(min(_FIRST_DELAY * 2**doublings, _LONGEST_DELAY))
            self._held_back.release()

    def succeeded(self, peer: str, name: str) -> None:
        """Forget the name's failures at this address. The address keeps its own count."""
        with self._lock:
            self._failures.pop((peer, name), None)
