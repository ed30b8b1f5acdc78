"""The temporary folder in which several workers keep their counts."""

import fcntl
import logging
import os
import shutil
import tempfile
from contextlib import suppress

from z3950d.server.metrics import SHARED_FOLDER

log = logging.getLogger(__name__)


class MetricsFolder:
    """A folder that is made again if a cleaner of temporary files removes it. New workers learn its path."""

    def __init__(self) -> None:
        self._use(tempfile.mkdtemp(prefix="z3950d-metrics-"))

    def _use(self, path: str) -> None:
        self.path = os.environ[SHARED_FOLDER] = path
        self._descriptor = os.open(path, os.O_RDONLY)
        with suppress(OSError):  # systemd-tmpfiles leaves a locked folder alone.
            fcntl.flock(self._descriptor, fcntl.LOCK_SH)

    def _is_there(self) -> bool:
        try:
            return os.path.samestat(os.lstat(self.path), os.fstat(self._descriptor))
        except OSError:
            return False

    def restore(self) -> None:
        """Make the folder again if it has gone."""
        if self._is_there():
            return
        log.warning("%s was removed; /metrics leaves out the running workers until they restart", self.path)
        path = self.path
        try:
            os.makedirs(path, 0o700)
        except FileExistsError:  # Someone else has taken the name.
            path = tempfile.mkdtemp(prefix="z3950d-metrics-")
        os.close(self._descriptor)
        self._use(path)

    def close(self) -> None:
        """Remove the folder."""
        if self._is_there():
            shutil.rmtree(self.path, ignore_errors=True)
        os.close(self._descriptor)
