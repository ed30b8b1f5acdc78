"""The CSW 2.0.2 service: OGC 07-006r1 clause 10."""

from z3950d.protocols.common.declaration import ClientAddress, Protocol, Route
from z3950d.protocols.csw.endpoint import handle

PROTOCOL = Protocol(
    name="csw",
    routes=[Route("/{database}/csw", handle)],
    address=ClientAddress("CSW", "{url}/csw", example="{url}/csw"),
    documents=[("CSW capabilities", "/csw?service=CSW&request=GetCapabilities")],
)
