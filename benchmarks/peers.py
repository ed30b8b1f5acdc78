"""The other servers that we measure against and federate with."""

import json
import os
import shutil
import subprocess
import time
from pathlib import Path
from typing import Any

from benchmarks.harness import ROOT, SHARED, free_port, running, when_listening


def index_with_zebra(records: Path, folder: Path, *, compressed: bool = False) -> float:
    """Returns how many seconds it took. Zebra is smallest with its records compressed, and fastest without."""
    if not (SHARED / "peers/zebra").is_dir() or not shutil.which("zebraidx-2.0"):
        raise SystemExit("this needs Debian's idzebra-2.0, and its set-up in ../shared/peers/zebra")
    tables = next(Path("/usr/share").glob("idzebra-2.0*/tab"))
    (folder / "reg").mkdir(parents=True)
    for path in (SHARED / "peers/zebra").iterdir():
        (folder / path.name).write_text(path.read_text().replace("TABLES", str(tables)))
    if compressed:
        with (folder / "zebra.cfg").open("a") as configuration:
            configuration.write("recordCompression: zlib\n")
    started = time.perf_counter()
    subprocess.run(["zebraidx-2.0", "update", str(records)], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - started


def zebra(folder: Path) -> Any:
    port = free_port()
    return running(
        ["zebrasrv-2.0", "-v", "none,fatal", f"tcp:127.0.0.1:{port}"], when_listening(port), cwd=folder
    )


#: The element set for which Zebra gives a record's stored bytes, as we do, and does not parse it again.
ZEBRA_AS_STORED = "zebra::data"


def zebra_box(box: tuple[float, ...]) -> str:
    """Zebra has no box search. Its set-up indexes each edge as a whole number, and overlap is four ranges."""
    north, west, south, east = (round((edge + 1000) * 10000) for edge in box)
    tests = ("westbc", 2, east), ("eastbc", 4, west), ("southbc", 2, north), ("northbc", 4, south)
    return "@and " * 3 + " ".join(
        f"@attr 1={name} @attr 4=109 @attr 2={relation} {value}" for name, relation, value in tests
    )


PYCSW = ROOT / ".venv/pycsw/bin"
_PYCSW_CONFIGURATION = """
[server]
home = {folder}
url = http://127.0.0.1:{port}/
mimetype = application/xml; charset=UTF-8
encoding = UTF-8
language = en-US
maxrecords = 100
profiles = apiso
[manager]
transactions = true
allowed_ips = 127.0.0.1
[repository]
database = {database}
table = records
[metadata:main]
identification_keywords = catalogue
identification_title = Catalogue
contact_email = catalogue@example.org
"""
_PYCSW_SERVER = (
    "import sys, wsgiref.simple_server as s, pycsw.wsgi as p;"
    " s.make_server('127.0.0.1', int(sys.argv[1]), p.application).serve_forever()"
)


def pycsw(folder: Path, records: Path | None = None, postgres: str = "") -> Any:
    """Serves the folder's repository, or one in `postgres`, having first loaded the records into it if it is new."""
    if not (PYCSW / "pycsw-admin.py").exists():
        raise SystemExit("this needs pycsw, which `make peers` installs")
    folder.mkdir(exist_ok=True)
    port, configuration = free_port(), folder / "pycsw.cfg"
    is_new, database = not configuration.exists(), postgres or f"sqlite:///{folder}/records.db"
    configuration.write_text(_PYCSW_CONFIGURATION.format(folder=folder, port=port, database=database))
    admin = [PYCSW / "python", PYCSW / "pycsw-admin.py", "-f", configuration, "-c"]
    if is_new:
        subprocess.run([*admin, "setup_db"], check=True, capture_output=True)
        if records:
            subprocess.run([*admin, "load_records", "-p", records], check=True, capture_output=True)
    environment = os.environ | {"PYCSW_CONFIG": str(configuration), "no_proxy": "127.0.0.1"}
    return running([PYCSW / "python", "-c", _PYCSW_SERVER, port], when_listening(port), env=environment)


PYGEOAPI = ROOT / ".venv/pygeoapi/bin"


def _pygeoapi_configuration(port: int, database: Path) -> dict[str, Any]:
    url = f"http://127.0.0.1:{port}"
    about = {"title": "Catalogue", "description": "Catalogue", "keywords": ["catalogue"]}
    provider = {"type": "record", "name": "TinyDBCatalogue", "data": str(database), "id_field": "id"}
    extents = {
        "spatial": {"bbox": [-180, -90, 180, 90], "crs": "http://www.opengis.net/def/crs/OGC/1.3/CRS84"}
    }
    return {
        "server": {
            "bind": {"host": "127.0.0.1", "port": port},
            "url": url,
            "mimetype": "application/json",
            "encoding": "utf-8",
            "languages": ["en-US"],
            "map": {"url": url, "attribution": ""},
        },
        "logging": {"level": "ERROR"},
        "metadata": {"identification": about | {"url": url}},
        "resources": {"Default": about | {"type": "collection", "extents": extents, "providers": [provider]}},
    }


def pygeoapi(folder: Path, features: list[dict[str, Any]]) -> Any:
    """Serves records from TinyDB, the one store for them that needs no other server, behind gunicorn."""
    if not (PYGEOAPI / "gunicorn").exists():
        raise SystemExit("this needs pygeoapi, which `make .venv/pygeoapi/installed` installs")
    folder.mkdir(exist_ok=True)
    port, database = free_port(), folder / "records.tinydb"
    for each in features:
        own = each["properties"]
        own["_metadata-anytext"] = " ".join(
            [own["title"], own.get("description", ""), *own.get("keywords", [])]
        )
    database.write_text(json.dumps({"_default": dict(enumerate(features, 1))}))
    (folder / "config.yml").write_text(json.dumps(_pygeoapi_configuration(port, database)))
    (folder / "openapi.yml").write_text("{}")
    files = {"PYGEOAPI_CONFIG": str(folder / "config.yml"), "PYGEOAPI_OPENAPI": str(folder / "openapi.yml")}
    command = [
        PYGEOAPI / "gunicorn",
        "--bind",
        f"127.0.0.1:{port}",
        "--timeout",
        "300",
        "pygeoapi.flask_app:APP",
    ]
    return running(command, when_listening(port), env=os.environ | files)
