"""The process that evaluates a client's XPath. libxml2 cannot be interrupted, but a process can be ended.

Its standard input is a socket. It is sent an expression with its prefixes, and then lists of documents.
"""

import os
import resource
from contextlib import suppress
from multiprocessing.connection import Connection

from lxml import etree

from z3950d.markup.parse import parse
from z3950d.model import limits
from z3950d.model.errors import BadInput

#: It ends by itself after so long, should the server have been killed meanwhile.
_LONGEST_SECONDS = 600


def _outcome(xpath: etree.XPath, document: bytes) -> bytes | None:
    """Return the first element that is found as XML, or no bytes if the expression is true, or else None."""
    try:
        found = xpath(parse(document))
    except BadInput:
        return None
    if isinstance(found, list):
        return next(
            (
                etree.tostring(each, encoding="utf-8", with_tail=False)
                for each in found
                if etree.iselement(each)
            ),
            None,
        )
    return b"" if found is True else None


def main() -> None:
    """Answer each list of documents with their outcomes, or with the reason why the expression fails."""
    os.nice(19)
    for limit, most in ((resource.RLIMIT_AS, limits.XPATH_BYTES), (resource.RLIMIT_CPU, _LONGEST_SECONDS)):
        with suppress(ValueError):  # It is lower already.
            resource.setrlimit(limit, (most, most))
    with Connection(0) as server, suppress(EOFError, OSError):
        expression, prefixes = server.recv()
        xpath = etree.XPath(expression, namespaces=prefixes, regexp=False)
        while True:
            documents = server.recv()
            try:
                server.send([_outcome(xpath, each) for each in documents])
            except (etree.XPathError, MemoryError) as error:
                server.send(str(error) or "it needs too much memory")


if __name__ == "__main__":
    main()
