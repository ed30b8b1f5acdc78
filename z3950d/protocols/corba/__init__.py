"""The CORBA binding (OGC 07-006r1 clause 9). Its calls come to a port of their own; here is only the way to find it."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.corba import reference

PROTOCOL = Protocol(name="corba", routes=[Route("/{database}/corba", reference.answer, ("GET",))])
