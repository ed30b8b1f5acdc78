"""OAI-PMH 2.0."""

from z3950d.protocols.common.declaration import ClientAddress, Protocol, Route
from z3950d.protocols.oai import endpoint, metadata

PROTOCOL = Protocol(
    name="oai",
    routes=[
        Route("/{database}/oai", endpoint.handle),
        Route(f"/{{database}}/oai/{metadata.NGDF_SCHEMA_FILE}", metadata.ngdf_schema, ("GET",)),
    ],
    address=ClientAddress("OAI-PMH", "{url}/oai", example="{url}/oai?verb=Identify"),
    needs_own_records=True,
)
