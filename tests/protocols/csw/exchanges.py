"""A request and its response as text to store, for the protocols that speak XML over HTTP."""

import re

from lxml import etree

_CHANGING = {
    r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}": "UUID",
    r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ": "TIME",
    r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}\+00:00": "TIME-IN-MILLISECONDS",
    r"(?<=not well-formed XML: )[\w :]*\w": "PARSER'S WORDS",
}


def masked(text):
    """Hide what differs between runs, or between versions of libxml2."""
    for pattern, mask in _CHANGING.items():
        text = re.sub(pattern, mask, text)
    return text


def _indented(xml):
    try:
        root = etree.fromstring(xml)
    except etree.XMLSyntaxError:
        return xml
    etree.indent(root)
    return etree.tostring(root, encoding="unicode")


def exchange(request, response):
    """`request` is a body, or a dictionary of parameters."""
    if isinstance(request, dict):
        asked = "GET " + "&".join(f"{name}={value}" for name, value in request.items())
    else:
        asked = f"POST\n{_indented(request)}"
    head = f"{response.status} {response.content_type} [{response.operation}] {response.outcome}".rstrip()
    return masked(f">>> {asked}\n<<< {head}\n{_indented(response.body)}\n")


def enveloped(body, namespace="http://schemas.xmlsoap.org/soap/envelope/", header=""):
    header = header and f"<e:Header>{header}</e:Header>"
    return f'<e:Envelope xmlns:e="{namespace}">{header}<e:Body>{body}</e:Body></e:Envelope>'
