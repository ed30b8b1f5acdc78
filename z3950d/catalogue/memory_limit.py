"""The memory that result sets may hold."""

import threading
import weakref

from z3950d.model import limits


class _MemoryLimit:
    """The memory that all result sets may hold between them. One that finds none left keeps only its query,
    and runs it again when it is needed."""

    def __init__(self, size: int) -> None:
        self.left = size
        self._lock = threading.RLock()

    def take(self, holder: object, size: int) -> bool:
        """Reserve `size` bytes for as long as `holder` lives. Return False if there are not so many left."""
        with self._lock:
            if size > self.left:
                return False
            self.left -= size
        weakref.finalize(holder, self._give_back, size)
        return True

    def _give_back(self, size: int) -> None:
        with self._lock:
            self.left += size


result_set_memory = _MemoryLimit(256 * limits.MIB)
