"""The use attributes by which a Z39.50 target may know each of our fields."""

from collections.abc import Mapping
from typing import NamedTuple

from z3950d.clients.nearest import NARROWER
from z3950d.model.fields import FIELDS, Kind
from z3950d.wire import oids

#: bib-1's own use attributes end below this.
_FIRST_GEO_USE = 2000
#: bib-1's number for a field whose own is GEO's, or means less to a library: 1005 is only a corporate author.
_PREFERRED = {"subject": 21, "origin": 1003}
#: What is tried when a field's own number is refused.
_FALLBACKS = {
    "any": (1035,),
    "catid": (1032, 1007),
    "origin": (1,),
    "persauth": (1003,),
    "corpauth": (1005, 1003),
    "subject": (2002,),
    "keywords": (21,),
    "placekey": (58, 21),
    "place": (58, 21),
    "pubdate": (30,),
    "descript": (62,),
    "geoform": (1031,),
    "formname": (1034,),
}


class Use(NamedTuple):
    """One way to name a field to a target."""

    #: A number, or a name.
    value: int | str
    attribute_set: str = oids.BIB_1
    #: Dates go as bare years with bib-1's relations, and not as GEO's date strings.
    as_years: bool = False


#: What has been learnt of one target: the way that it knows, for each field where that is not the first.
KnownUses = Mapping[str, Use]


def _numbered(number: int) -> Use:
    return Use(number, oids.GEO if number >= _FIRST_GEO_USE else oids.BIB_1)


def candidates(field: str) -> list[Use]:
    """Return the ways to name a field, the best first. Only another z3950d knows one by its name."""
    own = FIELDS[field].use
    uses = [_numbered(_PREFERRED[field])] if field in _PREFERRED else []
    uses += [_numbered(own) if own else Use(field), *map(_numbered, _FALLBACKS.get(field, ()))]
    if FIELDS[field].kind is Kind.DATE:
        in_bib1 = [use for use in uses if use.attribute_set == oids.BIB_1 and isinstance(use.value, int)]
        uses += [use._replace(as_years=True) for use in in_bib1]
    if own and own >= _FIRST_GEO_USE:  # Some servers have GEO's numbers, but know only bib-1's identifier.
        uses.append(Use(own))
    return uses + (candidates(NARROWER[field]) if field in NARROWER else [])


def use_of(field: str, known: KnownUses) -> Use:
    """Return the way to name a field to a target."""
    return known.get(field) or candidates(field)[0]
