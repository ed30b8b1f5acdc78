"""What differs between the versions of SRU."""

from typing import NamedTuple

from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.protocols.sru.diagnostics import SruDiagnostic

_ZING = "http://www.loc.gov/zing/"
OASIS = "http://docs.oasis-open.org/ns/search-ws/"


class Version(NamedTuple):
    """A version of SRU, which writes the parts of a response that differ from one version to another."""

    number: str
    #: These four are namespaces.
    response: str
    scan: str
    diagnostic: str
    xcql: str
    #: The name under which "xml" or "string" is asked for and stated.
    packing: str = "recordPacking"

    def element(self, name: str, *content: Content, scan: bool = False) -> Xml:
        """Write a response. Its namespace has a prefix, so that a record in no namespace stays in none."""
        attrs = {"xmlns:zs": self.scan if scan else self.response}
        if self.number == "1.0" or (scan and self.number == "2.0"):  # These responses state no version.
            return tag(f"zs:{name}", *content, attrs=attrs)
        return tag(f"zs:{name}", tag("zs:version", self.number), *content, attrs=attrs)

    def write(self, diagnostic: SruDiagnostic) -> Xml:
        """Write one diagnostic."""
        if self.number == "1.0":
            return tag(
                "zs:diagnostic", tag("zs:code", diagnostic.number), tag("zs:details", diagnostic.message)
            )
        uri = tag("uri", f"info:srw/diagnostic/1/{diagnostic.number}")
        parts = uri, optional("details", diagnostic.details), tag("message", diagnostic.message)
        return tag("diagnostic", parts, attrs={"xmlns": self.diagnostic})

    def diagnostics(self, diagnostics: list[SruDiagnostic]) -> Xml:
        """Write a response's list of diagnostics, or nothing if there are none."""
        return optional("zs:diagnostics", [self.write(diagnostic) for diagnostic in diagnostics])


_1_1 = Version("1.1", f"{_ZING}srw/", f"{_ZING}srw/", f"{_ZING}srw/diagnostic/", f"{_ZING}cql/xcql/")
VERSIONS = {
    "1.0": _1_1._replace(number="1.0", response=f"{_ZING}srw/v1.0/", scan=f"{_ZING}srw/v1.0/"),
    "1.1": _1_1,
    "1.2": _1_1._replace(number="1.2"),
    "2.0": Version(
        "2.0",
        f"{OASIS}sruResponse",
        f"{OASIS}scan",
        f"{OASIS}diagnostic",
        f"{OASIS}xcql",
        "recordXMLEscaping",
    ),
}
#: For a SOAP request: its version if it states none, by its namespace.
BY_NAMESPACE = {
    f"{_ZING}srw/v1.0/": "1.0",
    f"{_ZING}srw/": "1.2",
    f"{OASIS}sruRequest": "2.0",
    f"{OASIS}scan": "2.0",
    f"{OASIS}sruResponse": "2.0",
}
