"""A whole database as DCAT, for data portals."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.dcat import feeds

PROTOCOL = Protocol(
    name="dcat",
    routes=[
        Route("/{database}/data.json", feeds.data_json, ("GET",)),
        Route("/{database}/dcat", feeds.dcat_ap, ("GET",)),
    ],
    documents=[("DCAT-AP", "/dcat"), ("DCAT-US", "/data.json")],
    needs_own_records=True,
)
