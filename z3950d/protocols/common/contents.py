"""An object's content as a response. It is someone else's file, so no browser may run it as a page of ours."""

import re
from http import HTTPStatus
from urllib.parse import quote

from z3950d.markup.write import DECLARATION
from z3950d.model.errors import BadInput
from z3950d.protocols.common.csw_request import CswRequest
from z3950d.registry import xpath
from z3950d.registry.stored import content_digest
from z3950d.registry.view import Registry
from z3950d.wire.http import Response, text_response

_KEPT_IN_URL = "%/:?#[]@!$&'()*+,;="
#: A browser may show these. Any other type is saved as a file.
_HARMLESS = ("image/png", "image/jpeg", "image/gif", "image/webp", "text/plain")
#: What a browser says that it wants something for, when it would run it.
_RUN_AS = ("script", "xslt", "style", "worker", "serviceworker", "sharedworker")


def content_response(call: CswRequest, registry: Registry, id: str, fragment: str = "") -> Response | None:
    """Return an object's content or a fragment of it, or a redirection if it is held elsewhere, or else None."""
    uri = registry.uris.meant_by(id)
    if not (object := registry.get([uri]).get(uri)):
        return None
    if object.link:
        if not re.match("(?i)(https?|ftp)://", object.link):
            return None
        location = quote(
            f"{object.link.partition('#')[0]}#{fragment}" if fragment else object.link, safe=_KEPT_IN_URL
        )
        return text_response(HTTPStatus.SEE_OTHER, f"It is at {location}", Location=location)
    if not (found := registry.content(object)):
        return None
    if call.http.headers.get("sec-fetch-dest") in _RUN_AS:
        return text_response(HTTPStatus.FORBIDDEN, "A published file cannot be a part of a page.")
    content, media_type = found
    if fragment:
        if not xpath.is_xml_type(media_type):
            raise BadInput(f"only XML has fragments here, and this is {media_type}")
        if not (part := xpath.fragment_of(content, fragment, call.http.budget)):
            return None
        content, media_type = DECLARATION.encode() + part, media_type.partition(";")[0]
    headers = {
        "ETag": f'W/"{content_digest(content)[:32]}"',
        "Content-Security-Policy": "sandbox; default-src 'none'",
    }
    if media_type.partition(";")[0].strip().lower() not in _HARMLESS or "," in media_type:
        headers["Content-Disposition"] = "attachment"
    if headers["ETag"] in call.http.headers.get("if-none-match", ""):
        return Response(b"", media_type, HTTPStatus.NOT_MODIFIED, headers)
    return Response(content, media_type, headers=headers)
