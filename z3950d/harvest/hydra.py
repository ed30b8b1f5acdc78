"""A feed's link to its next page, and its count of records, in the Hydra vocabulary.

They are looked for in the page's text, so that one which is large or not well-formed still leads on.
"""

import re
from html import unescape

from z3950d.clients import http
from z3950d.harvest.downloads import Download

_HYDRA = rb"https?:\\?/\\?/www\.w3\.org\\?/ns\\?/hydra\\?/core#"
_PREFIX = rb"(?:(?P<prefix>[\w.-]{0,40}):)"
_NEXT = rb"next(?:Page)?"
_LINK = rb"""\s*(?P<link>[^\s"'<>]+)[\s"'<>]"""
#: What comes before a namespace that is given a prefix, in Turtle, in XML and in JSON-LD.
_DECLARATION = re.compile(rb"""([\w.-]*)(?::\s*<|\s*=\s*["']|"\s*:\s*")\Z""")
_NEXT_LINKS = [
    re.compile(form)
    for form in (
        # RDF/XML has it as an attribute, as text, or as the address of a node.
        rb"<%s?%s\s[^<>]*?:resource\s*=\s*[\"']%s" % (_PREFIX, _NEXT, _LINK),
        rb"<%s?%s(?:\s[^<>]*)?(?<!/)>(?:\s*<[^<>/]*?:about\s*=\s*[\"'])?%s" % (_PREFIX, _NEXT, _LINK),
        # Turtle and N-Triples have it as an address or a string.
        rb"(?:(?<=[\s;\[>])%s%s|<%s%s>)\s*[<\"']{1,3}%s" % (_PREFIX, _NEXT, _HYDRA, _NEXT, _LINK),
        # JSON-LD may put it in a list, or an object, or both.
        rb'"(?:%s|%s)?%s"\s*:[\s\[]*(?:{[^{}]*?"@?(?:id|value)"\s*:\s*)?"%s'
        % (_HYDRA, _PREFIX, _NEXT, _LINK),
    )
]
_TOTAL = re.compile(rb'[:#"<]totalItems\b.{0,200}?["\s>:]([0-9]+)["\s<,;.}]', re.DOTALL)
_LONGEST_MATCH = 4096


def next_page(download: Download) -> tuple[str, int | None]:
    """Return the URL of a feed's next page or "", and the feed's count of its records if it gives one."""
    #: The first link that is given under each prefix.
    links: dict[bytes | None, bytes] = {}
    prefixes: set[bytes | None] = {None, b"hydra"}
    total, is_hydra, earlier = None, False, b""
    for chunk in download.chunks():
        text = earlier + chunk
        is_hydra = is_hydra or bool(re.search(rb"/ns\\?/hydra|hydra:", text))
        for namespace in re.finditer(_HYDRA + rb"""["'>]""", text):
            prefixes.update(_DECLARATION.findall(text[max(namespace.start() - 80, 0) : namespace.start()]))
        for pattern in _NEXT_LINKS if b"next" in text else ():
            for found in pattern.finditer(text):
                if not found["link"].startswith(b"hydra:") and b"www.w3.org" not in found["link"]:
                    links.setdefault(found["prefix"], found["link"])
        total = total or _TOTAL.search(text)
        earlier = text[-_LONGEST_MATCH:]
    own = [link for prefix, link in links.items() if is_hydra and prefix in prefixes]
    link = own[0].decode(errors="replace") if own else ""
    if download.head.lstrip().startswith(b"<"):
        link = re.sub(r"&#?\w+;", lambda entity: unescape(entity[0]), link)
    link = link.replace("\\/", "/").replace("\\u0026", "&")
    if in_header := re.search(r'<([^<>]+)>[^<]*;\s*rel="?next\b', download.reply.headers.get("link", "")):
        link = link or in_header[1]
    return http.joined(download.reply.url, link) if link else "", int(
        total[1][:12]
    ) if is_hydra and total else None
