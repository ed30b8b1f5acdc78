"""A PostgreSQL cluster of our own, in a temporary folder and on loopback, for the benchmarks and the tests."""

import os
import pwd
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from benchmarks.harness import free_port

#: As docs/deployment.md advises.
TUNED = (
    "shared_buffers=1GB",
    "max_wal_size=4GB",
    "maintenance_work_mem=256MB",
    "default_toast_compression=lz4",
)


def programs() -> Path | None:
    """Debian keeps them off the path."""
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or [shutil.which("initdb")]
    return Path(found[-1]).parent if found[-1] else None


class Cluster:
    def __init__(self, folder: Path) -> None:
        self.folder, self.port = folder, free_port()
        self._numbers = count()

    def run(self, program: str, *arguments: object, check: bool = True, **options: Any) -> None:
        """PostgreSQL will not run as root."""
        user = "postgres" if os.geteuid() == 0 else None
        command = [f"{programs()}/{program}", *map(str, arguments)]
        done = subprocess.run(command, user=user, cwd="/", capture_output=True, text=True, **options)
        if check and done.returncode:
            raise RuntimeError(done.stderr)

    def start(self, *settings: str) -> None:
        options = [f"port={self.port}", "listen_addresses=127.0.0.1", "unix_socket_directories=", *settings]
        self.run(
            "pg_ctl",
            "start",
            "-D",
            self.folder,
            "-l",
            self.folder / "log",
            "-o",
            " ".join(f"-c {each}" for each in options),
        )

    def stop(self) -> None:
        """As if it had crashed."""
        self.run("pg_ctl", "stop", "-D", self.folder, "-m", "immediate", check=False)

    def url(self, database: str) -> str:
        return f"postgresql://z3950d@127.0.0.1:{self.port}/{database}"

    def sql(self, statement: str, database: str = "postgres") -> None:
        self.run("psql", "-c", statement, self.url(database))

    def new_database(self) -> str:
        self.sql(f"CREATE DATABASE {(name := f'catalogue{next(self._numbers)}')}")
        return self.url(name)


@contextmanager
def cluster(*settings: str, replica_of: Cluster | None = None) -> Iterator[Cluster]:
    with tempfile.TemporaryDirectory(prefix="z3950d-postgres-") as folder:
        if os.geteuid() == 0:
            os.chown(folder, pwd.getpwnam("postgres").pw_uid, -1)
        made = Cluster(Path(folder))
        if replica_of:
            made.run("pg_basebackup", "-D", folder, "-d", replica_of.url("postgres"), "-R", "-c", "fast")
        else:
            made.run(
                "initdb", "-D", folder, "-U", "z3950d", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"
            )
        try:
            made.start(*settings)
            if not replica_of:  # PostGIS takes a second to install, so every new database is given it ready.
                made.sql("CREATE EXTENSION postgis", "template1")
            yield made
        finally:
            made.stop()
