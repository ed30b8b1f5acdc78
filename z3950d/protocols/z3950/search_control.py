"""CIP's SearchControl (OGC 07-006r1 clause 8.3.3), which a Search may carry in its otherInfo."""

from typing import NamedTuple

from z3950d.model import query as q
from z3950d.model.words import EDGE
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import codec
from z3950d.wire.ber import ProtocolError
from z3950d.wire.codec import Value

_COLLECTIONS = q.any_of(
    q.Phrase("level", words) for words in ((EDGE, "series", EDGE), (EDGE, "collection", EDGE))
)
_SERVICES = q.Phrase("level", (EDGE, "service", EDGE))
# INSPIRE calls a catalogue service "discovery"; others name its protocol.
_CATALOGUES = q.any_of(
    q.Phrase("servtype", (word,)) for word in ("discovery", "csw", "catalog*", "z39", "sru")
)
#: The records that each itemDescriptorType means.
_DESCRIPTOR_TYPES = {
    1: _COLLECTIONS,
    3: q.Not(q.any_of([_COLLECTIONS, _SERVICES])),
    4: _SERVICES,
    5: q.all_of([_SERVICES, _CATALOGUES]),
}
# searchScope
_LOCAL, _WIDE = 1, 2


class SearchControl(NamedTuple):
    """Which kind of record a search is for, and whether it goes on to the database's peers."""

    narrowing: q.Query = q.EVERYTHING
    wide: bool = False


def read(session: Session, request: Value) -> SearchControl:
    """Return a Search's SearchControl. With none, the search is for any record and stays local."""
    units = [*request.get("otherInfo", ()), *request.get("additionalSearchInfo", ())]
    for external in codec.externals_in(units, session.site.settings.cip.search_control_oid):
        try:
            control = codec.decode("SearchControl", codec.contents(external))
        except ProtocolError as error:
            raise Bib1Diagnostic(Condition.MALFORMED_PDU, str(error)) from None
        if control["itemDescriptorType"] not in _DESCRIPTOR_TYPES:
            raise Bib1Diagnostic(
                Condition.UNSUPPORTED_SEARCH, "SearchControl's itemDescriptorType must be 1, 3, 4 or 5"
            )
        if control["searchScope"] not in (_LOCAL, _WIDE):
            raise Bib1Diagnostic(Condition.UNSUPPORTED_SEARCH, "SearchControl's searchScope must be 1 or 2")
        return SearchControl(
            _DESCRIPTOR_TYPES[control["itemDescriptorType"]], control["searchScope"] == _WIDE
        )
    return SearchControl()
