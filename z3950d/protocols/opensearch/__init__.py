"""OpenSearch 1.1, with its Geo and Time extensions (OGC 10-032r8)."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.opensearch import endpoint

PROTOCOL = Protocol(
    name="opensearch",
    routes=[
        Route("/{database}/opensearch.xml", endpoint.description, ("GET",)),
        Route("/{database}/opensearch", endpoint.search, ("GET",)),
    ],
    documents=[("OpenSearch", "/opensearch.xml")],
)
