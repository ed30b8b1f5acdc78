"""What the words at the top of a web page say of it. Many sites send their error pages with status 200."""

import re

from z3950d.harvest.downloads import Download

_LISTING = re.compile(rb"(?i)index of|directory listing|to parent directory")
_HEADING = rb"(?i)<(title|h1)\b[^<>]*>(?![^<]*/)[^<]*\b"
_FAILED = re.compile(
    _HEADING + rb"(error|exception|(for|under) maintenance|unavailable)\b"
    rb"|fatal error(</b>)?:|traceback \(most recent"
)
_NOT_FOUND = re.compile(_HEADING + rb"(sorry|not found)\b")


def is_listing(page: Download) -> bool:
    """Say whether a page is headed as a web server heads its list of a folder."""
    return bool(_LISTING.search(page.head))


def has_failed(page: Download) -> bool:
    """Say whether a page has a heading, or a script's last words, that show it to have failed."""
    return bool(_FAILED.search(page.head))


def has_nothing(page: Download) -> bool:
    """Say whether a page is headed with an apology, which may only mean that it is empty."""
    return bool(_NOT_FOUND.search(page.head))
