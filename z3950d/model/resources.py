"""The data folders, which lie inside an installed package and beside it in a checkout."""

import csv
import tomllib
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent.parent


def path(name: str) -> Path:
    """Return where a data file is, given its path from the root of a checkout."""
    installed = _PACKAGE / name
    return installed if installed.exists() else _PACKAGE.parent / name


def table(name: str) -> list[dict[str, str]]:
    """Read the rows of a tab-separated file that has a header line and `#` comments."""
    lines = path(name).read_text(encoding="utf-8").splitlines()
    rows = (line for line in lines if not line.startswith("#"))
    return list(csv.DictReader(rows, delimiter="\t", restval=""))


def toml(name: str) -> dict[str, Any]:
    """Read a data file that is in TOML."""
    return tomllib.loads(path(name).read_text(encoding="utf-8"))
