"""The Z39.50 target: the association, and one module for each service."""

from z3950d.protocols.common.declaration import ClientAddress, Protocol

PROTOCOL = Protocol(
    name="z3950",
    # It has no routes: the server tells it from HTTP by the first bytes of a connection.
    address=ClientAddress("Z39.50", "{socket}", example="yaz-client {socket}"),
)
