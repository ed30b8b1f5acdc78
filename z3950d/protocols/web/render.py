"""Templates, and the headers that every page is sent with."""

import re
from typing import Any
from urllib.parse import urlsplit

import jinja2

from z3950d import __version__
from z3950d.app import Site
from z3950d.formats.codes import readable
from z3950d.protocols.web import assets, text
from z3950d.wire.http import Request, Response

_templates = jinja2.Environment(
    loader=jinja2.PackageLoader("z3950d.protocols.web"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters |= {
    "grouped": "{:,}".format,
    "highlighted": text.highlighted,
    "snippet": text.snippet,
    "readable": readable,
    "outline_for_map": text.outline_for_map,
    "safe_url": text.safe_url,
    "spelled_box": text.spelled_box,
}


def _origin(url: str) -> str:
    """Return a URL's origin for a Content-Security-Policy. A tile server's {s} becomes a wildcard."""
    parts = urlsplit(url)
    return f"{parts.scheme}://{re.sub(r'[{][a-z][}]', '*', parts.netloc)}" if url else ""


def page(
    site: Site, request: Request, template: str, status: int = 200, picture: str = "", **values: Any
) -> Response:
    """Render a template as a response, with a policy that lets it load only map tiles and `picture` from elsewhere."""
    server = site.settings.server
    html = _templates.get_template(f"{template}.html").render(
        values,
        site=site,
        picture=picture,
        url=request.url,
        asset=lambda name: f"{request.base_url}/{assets.versioned(name)}",
        version=__version__,
    )
    own = f"'self' {_origin(server.public_url)}".strip()
    policy = (
        f"default-src 'none'; script-src {own}; style-src {own}; connect-src {own}; form-action {own};"
        f" img-src {own} data: {_origin(server.tile_url)}{' ' * bool(picture)}{_origin(picture)};"
        " base-uri 'none'; frame-ancestors 'none'"
    )
    headers = {
        "Content-Security-Policy": policy,
        "Referrer-Policy": "strict-origin-when-cross-origin",
        "Vary": "Accept-Language",
    }
    return Response(
        html.encode(errors="replace"), "text/html; charset=utf-8", status, headers, operation=template
    )
