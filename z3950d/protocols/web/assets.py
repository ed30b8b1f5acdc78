"""The style sheet, the scripts, the map's data, and Leaflet: all that a page needs, from this server."""

import hashlib
from functools import cache
from pathlib import Path

from xstatic.pkg import leaflet

from z3950d.app import Site
from z3950d.model.user import User
from z3950d.wire.http import Request, Response, text_response

_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}
_OWN_FILES = [path for path in (Path(__file__).parent / "static").iterdir() if path.suffix in _TYPES]
_LEAFLET_FILES = [Path(leaflet.BASE_DIR) / name for name in ("leaflet.js", "leaflet.css")]
_FILES = {path.name: path for path in _OWN_FILES + _LEAFLET_FILES}


@cache
def contents(name: str) -> bytes:
    """Return a file's bytes."""
    return _FILES[name].read_bytes()


@cache
def versioned(name: str) -> str:
    """Return a file's relative URL, which changes with the file so that browsers may keep it."""
    return f"static/{name}?v={hashlib.sha256(contents(name)).hexdigest()[:8]}"


def _serve(name: str) -> Response:
    if name not in _FILES:
        return text_response(404, "No such file.")
    return Response(
        contents(name), _TYPES[_FILES[name].suffix], headers={"Cache-Control": "public, max-age=604800"}
    )


def static_file(site: Site, request: Request, user: User | None) -> Response:
    """Answer /static/NAME."""
    return _serve(request.path[1])


def favicon(site: Site, request: Request, user: User | None) -> Response:
    """Answer /favicon.ico, which browsers ask for by themselves."""
    return _serve("icon.svg")
