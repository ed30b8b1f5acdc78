"""Whether a record is of a sheet of paper or of something digital, and how that is supplied."""

import re
from enum import Enum, auto

from z3950d.model.record import Record

_PAPER = re.compile(r"paper|hard ?copy|printed|mylar|linen", re.IGNORECASE)
_DIGITAL = re.compile(
    r"digital|raster|vector|grid|remote.?sensing|magnetic|optical|online|cd|dvd|dis[ck]", re.IGNORECASE
)
_DISC = re.compile(r"optical|\bcd|dvd", re.IGNORECASE)
#: FGDC's forms for what was drawn or printed, unless the record says that it has been digitised.
_DRAWN = ("map", "atlas", "globe", "view", "profile", "section", "diagram")


class Carrier(Enum):
    """What holds the data."""

    SHEET = auto()
    ONLINE = auto()
    DISC = auto()
    #: It is digital, and the record does not say how it is supplied.
    UNSPECIFIED = auto()


def carrier_of(record: Record) -> Carrier:
    """Return what holds the data. A link to a page about a paper map does not make that map digital."""
    forms, media = record.all("geoform"), record.all("offmedia")
    stated = [*forms, *media, *record.all("direct")]
    is_digital = any(_DIGITAL.search(each) and not _PAPER.search(each) for each in stated) or any(
        not _PAPER.search(name) and name.lower() not in ("map", "unknown", "none")
        for name in record.all("formname")
    )
    is_paper = any(map(_PAPER.search, [*stated, *record.all("formname")])) or any(
        form.lower() in _DRAWN for form in forms
    )
    if is_paper and not is_digital:
        return Carrier.SHEET
    suppliers = {contact.url for contact in record.contacts}
    if "online" in media or any(link.url not in suppliers for link in record.links):
        return Carrier.ONLINE
    return Carrier.DISC if any(map(_DISC.search, media)) else Carrier.UNSPECIFIED
