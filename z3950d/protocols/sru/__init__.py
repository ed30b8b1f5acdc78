"""SRU 1.1, 1.2 and 2.0 by GET, POST and SOAP, and SRW 1.0."""

from z3950d.protocols.common.declaration import ClientAddress, Protocol, Route
from z3950d.protocols.sru.endpoint import handle

PROTOCOL = Protocol(
    name="sru",
    routes=[Route("/{database}", handle)],
    address=ClientAddress("SRU", "{url}", example="{url}?query=river"),
    documents=[("SRU explain", "?httpAccept=application/xml"), ("WSDL", "?wsdl")],
)
