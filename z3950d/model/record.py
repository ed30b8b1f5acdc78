"""A metadata record in the terms that all formats share."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple, Protocol

from z3950d.model.box import Box
from z3950d.model.fields import GATHERING, LISTED_FIELDS
from z3950d.model.period import NEVER, Date, Period

#: The number fields that are views of a record's boxes, and the attribute of Box that each is.
BOX_PARTS = {"westbc": "west", "eastbc": "east", "northbc": "north", "southbc": "south", "extent": "area"}


class Contact(NamedTuple):
    """A person or an organisation that a record names, and how to reach them."""

    #: "distributor", "pointOfContact", "metadata" (who looks after the record), or another ISO role code.
    role: str
    organisation: str = ""
    person: str = ""
    address: str = ""
    city: str = ""
    state: str = ""
    postcode: str = ""
    country: str = ""
    phone: str = ""
    fax: str = ""
    email: str = ""
    url: str = ""
    position: str = ""

    @property
    def name(self) -> str:
        """The organisation, or failing that the person."""
        return self.organisation or self.person


class Link(NamedTuple):
    """An address that a record gives, and what it says of it."""

    url: str
    #: Its name, which for a service is often that of a layer.
    label: str = ""
    #: Such as OGC:WMS, as the record spells it.
    protocol: str = ""
    #: That of the file which it leads to: a name or a media type.
    format: str = ""
    #: One of ISO 19115's, such as download or information.
    function: str = ""
    description: str = ""


class CitedDate(NamedTuple):
    """An event in the life of the data, and when it happened."""

    #: publication, creation, revision, or another of ISO 19115's date types.
    kind: str
    period: Period


#: Points, each a longitude and a latitude. The last is the first again.
Ring = Sequence[Sequence[float]]
#: An outer ring, and then any holes.
Polygon = Sequence[Ring]


@dataclass(frozen=True, slots=True)
class Record:
    """What a reader found. The mappings are keyed by the names in the field table."""

    id: str
    format: str
    texts: Mapping[str, Sequence[str]]
    dates: Mapping[str, Sequence[Period]]
    numbers: Mapping[str, Sequence[float]]
    boxes: Sequence[Box]
    contacts: Sequence[Contact]
    links: Sequence[Link]
    #: For each text that a multilingual record gives in several languages: all of them, by two-letter code.
    translations: Mapping[str, Mapping[str, str]]
    cited_dates: Sequence[CitedDate] = ()
    #: The outline of the area covered, where the record gives more than boxes.
    polygons: Sequence[Polygon] = ()
    #: The keywords that come from each thesaurus, by its title.
    thesauri: Mapping[str, Sequence[str]] = dataclasses.field(default_factory=dict)

    def all(self, field: str) -> Sequence[str]:
        """Return the values of a text field."""
        if field in GATHERING:
            return list(dict.fromkeys([value for part in GATHERING[field] for value in self.all(part)]))
        return self.texts.get(field, ())

    def listed(self) -> dict[str, Sequence[str]]:
        """Return the values of each listed field that has any."""
        names = [*LISTED_FIELDS.intersection(self.texts), *GATHERING]
        listed = {name: self.all(name) for name in names}
        return {name: values for name, values in listed.items() if values}

    def first(self, field: str) -> str:
        """Return the first value of a text field, or ""."""
        values = self.all(field)
        return values[0] if values else ""

    def in_languages(self, text: str) -> Mapping[str, str]:
        """Return a text in each of its languages, by two-letter code.

        It is under "" if the record does not say which language it is in.
        """
        return self.translations.get(text) or {"": text}

    def untranslated(self, field: str) -> list[str]:
        """Return a field's values without those that only repeat an earlier one in another language."""
        if not self.translations:
            return list(dict.fromkeys(self.all(field)))
        repeats: set[str] = set()
        values = []
        for value in self.all(field):
            if value not in repeats:
                values.append(value)
                repeats.update(self.in_languages(value).values())
        return values

    def prose(self, field: str) -> str:
        """Return a field's values in the record's first language, as the paragraphs of one text."""
        return "\n\n".join(self.untranslated(field))

    def by_thesaurus(self, keywords: Sequence[str]) -> dict[str, list[str]]:
        """Group keywords by the title of their thesaurus. Those that have none come under ""."""
        if not keywords:
            return {}
        sources = {word: title for title, words in reversed(list(self.thesauri.items())) for word in words}
        groups: dict[str, list[str]] = {}
        for word in keywords:
            groups.setdefault(sources.get(word, ""), []).append(word)
        return groups

    def date(self, field: str) -> Period | None:
        """Return the first value of a date field, or None."""
        values = self.periods_in(field)
        return values[0] if values else None

    def periods_in(self, field: str) -> Sequence[Period]:
        """Return the values of a date field. Some fields are views of others."""
        if field == "date":
            return self.dates.get("pubdate") or self.dates.get("metd", ())
        if field == "when":
            # A period with no start is not known to reach back any further than its end.
            return [Period(start or end, end) for start, end in self.periods or self.dates.get("pubdate", ())]
        if field == "latest":
            return [Period(end or NEVER, end) for _, end in self.periods_in("when")]
        if field == "begdate":
            return [Period(start, start) for start, _ in self.periods if start]
        if field == "enddate":
            return [Period(end or NEVER, end) for _, end in self.periods]
        if field == "caldate":
            return [period for period in self.periods if period.is_single]
        return self.dates.get(field, ())

    def numbers_in(self, field: str) -> Sequence[float]:
        """Return the values of a number field. Most of them are views of the boxes."""
        if part := BOX_PARTS.get(field):
            return [getattr(box, part) for box in self.boxes]
        return self.numbers.get(field, ())

    def contact(self, *roles: str) -> Contact | None:
        """Return the first contact in the first of these roles that has one, else any contact."""
        preferred = (contact for role in roles for contact in self.contacts if contact.role == role)
        return next(preferred, self.contacts[0] if self.contacts else None)

    @property
    def title(self) -> str:
        """The first title, or the identifier if there is none."""
        return self.first("title") or self.id

    @property
    def scales(self) -> list[int]:
        """The denominators of the scales, each once."""
        return [int(scale) for scale in dict.fromkeys(self.numbers_in("srcscale"))]

    @property
    def periods(self) -> Sequence[Period]:
        """The time that the data covers."""
        return self.dates.get("timeperd", ())

    @property
    def span(self) -> Period | None:
        """The period from the start of the earliest of `periods` to the end of the latest."""
        if not self.periods:
            return None
        return Period(
            min(self.periods, key=lambda period: period.first).start,
            max(self.periods, key=lambda period: period.last).end,
        )


class Note(NamedTuple):
    """Something amiss in a record that can still be read."""

    #: The same words for every fault of one kind, so that a report can group them.
    kind: str
    detail: str = ""
    line: int | None = None
    element: str = ""
    #: Worth knowing, but allowed by the format, so that `validate` does not count it as a fault.
    advisory: bool = False


class Ref(NamedTuple):
    """Where a record is."""

    database: str
    id: str


class Document(Protocol):
    """A record in a catalogue. Each form of it is unpacked only if it is asked for."""

    @property
    def ref(self) -> Ref:
        """Its database and its identifier."""

    @property
    def format(self) -> str:
        """The name of the format in which it was loaded."""

    @property
    def original(self) -> bytes:
        """The bytes that were loaded."""

    @property
    def xml(self) -> bytes:
        """The same document as XML in UTF-8, converted if it is not XML."""

    @property
    def record(self) -> Record:
        """What the format's reader found in it."""

    @property
    def title(self) -> str:
        """The record's title, which is quicker to get than the record."""

    @property
    def changed(self) -> datetime:
        """When its content last changed in this catalogue, or when a gateway fetched it."""


def dated(document: Document) -> Record:
    """Return a document's record for a schema that demands a metadata date.

    One that has none is given the day on which it last changed here.
    """
    record = document.record
    if record.date("metd"):
        return record
    day = Date(document.changed.year, document.changed.month, document.changed.day)
    return dataclasses.replace(record, dates={**record.dates, "metd": [Period(day, day)]})
