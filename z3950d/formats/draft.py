"""A record under construction: what the readers share."""

import re
from collections import defaultdict
from collections.abc import Iterable

from z3950d.formats import extents
from z3950d.formats.gazetteer import Gazetteer
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.box import Box
from z3950d.model.fields import known_field, known_fields
from z3950d.model.period import AmbiguousDate, Date, Period, is_open_end, parse_period
from z3950d.model.record import Contact, Link, Note, Record

#: Esri's editor leaves its own instructions in the elements that nobody filled in.
_PROMPT = "REQUIRED:"
_DETAIL_LENGTH = 120
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: A link or a box is compared with only this many before it, so that a record with thousands is still read quickly.
_RECENT = 50
_CONTACT_FIELDS = known_fields(
    {
        "address": "address",
        "city": "city",
        "state": "state",
        "postcode": "postal",
        "country": "country",
        "phone": "cntvoice",
        "fax": "cntfax",
        "email": "cntemail",
    }
)
#: The field for each of ISO 19115's kinds of date.
CITED_DATES = known_fields({"publication": "issued", "creation": "created", "revision": "revised"})
_ROLE_FIELDS = known_fields({"distributor": "distrib", "pointOfContact": "ptcontac"})
_PARTY_FIELDS = known_fields(
    {"role": "pocrole", "organisation": "pocorg", "person": "pocper", "position": "pocpos"}
)


def _cleaned(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


def spelled_out(code: str) -> str:
    """Return a camelCase code as words."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", code).lower()


class Draft:
    """Collects what a reader finds in one document, and then makes the Record."""

    def __init__(self, gazetteer: Gazetteer, *, day_first: bool = False) -> None:
        self.id = ""
        self.notes: list[Note] = []
        self.boxes: list[Box] = []
        self.links: list[Link] = []
        #: Coded values that the document holds in attributes, which belong to Any as its text does.
        self.codes: list[str] = []
        self.translations: dict[str, dict[str, str]] = {}
        #: Text that is searched but never shown, and so is neither tidied nor stored.
        self.unshown: defaultdict[str, list[str]] = defaultdict(list)
        #: If the format has a resource type of its own, none is derived from the record's level.
        self.has_own_type = False
        self._gazetteer = gazetteer
        self._day_first = day_first
        # Dictionaries with no values are sets that keep their order.
        self._texts: dict[str, dict[str, None]] = {}
        self._dates: dict[str, dict[Period, None]] = {}
        self._numbers: dict[str, list[float]] = {}
        self._contacts: dict[Contact, None] = {}

    def note(self, kind: str, element: Element | None, detail: str = "", *, advisory: bool = False) -> None:
        """Record something that is amiss, at an element if there is one to point at."""
        if len(detail) >= _DETAIL_LENGTH:
            detail = detail[: _DETAIL_LENGTH - len("...")] + "..."
        if element is None:
            self.notes.append(Note(kind, detail, advisory=advisory))
        else:
            self.notes.append(Note(kind, detail, element.sourceline, local_name(element), advisory))

    def has(self, field: str) -> bool:
        """Say whether a text or date field has a value yet."""
        return field in self._texts or field in self._dates

    def value(self, element: Element | None) -> str:
        """Return an element's text, or "" with a note if that is only an editor's prompt."""
        text = text_of(element)
        if text.startswith(_PROMPT):
            self.note("editor's prompt in place of a value", element, text)
            return ""
        return text

    def add(self, field: str, value: str) -> None:
        """Add a value to a text field, unless it is empty or already there."""
        if value:
            self._texts.setdefault(field, {})[value] = None

    def add_text(self, field: str, element: Element) -> None:
        """Add an element's text to a field."""
        self.add(field, self.value(element))

    def add_code(self, field: str, code: str) -> None:
        """Add a value from a code list, which is found both as written and as words."""
        self.add(field, spelled_out(code))
        self.codes += dict.fromkeys((code, spelled_out(code)))

    def add_translations(self, text: str, by_language: dict[str, str]) -> None:
        """Keep the forms that a text has in several languages, with the text itself first."""
        if text and by_language:
            own = next((language for language, each in by_language.items() if each == text), "")
            self.translations.setdefault(text, {own: text} | by_language)

    def add_link(self, field: str, url: str, label: str = "") -> None:
        """Add an address to a field, and to the record's links."""
        self.add(field, url)
        if url and all(url != link.url for link in self.links[-_RECENT:]):
            self.links.append(Link(url, label))

    def add_contact(self, contact: Contact) -> None:
        """Add a contact that has more than a role, and make its parts searchable."""
        if not any(contact[1:]):
            return
        self._contacts[contact] = None
        self.add("cntorg", contact.organisation)
        self.add("cntper", contact.person)
        for part, field in _CONTACT_FIELDS.items():
            if value := getattr(contact, part):
                self.unshown[field].append(value)
        if whole := _ROLE_FIELDS.get(contact.role):
            self.unshown[whole] += filter(None, contact[1:])
        if contact.role not in ("metadata", "distributor"):
            for part, field in _PARTY_FIELDS.items():
                if value := getattr(contact, part):
                    self.unshown[field] += dict.fromkeys([value, *self.translations.get(value, {}).values()])

    def add_number(self, field: str, text: str) -> None:
        """Add a scale denominator, also where it is written 1:24,000."""
        if match := re.fullmatch(r"(?:1 ?: ?)?(\d[\d, ']{0,15})(?:\.0*)?", text, re.ASCII):
            self._numbers.setdefault(field, []).append(float(re.sub(r"\D", "", match[1])))

    def period(self, element: Element | None, text: str | None = None) -> Period | None:
        """Read the date or range in an element, or in `text` if that is given.

        One that cannot be read gets a note.
        """
        text = self.value(element) if text is None else text
        try:
            return parse_period(text, day_first=self._day_first) if text else None
        except AmbiguousDate:
            self.note("ambiguous date", element, f"{text!r} could be day or month first; write YYYY-MM-DD")
        except ValueError:
            self.note("unreadable date", element, repr(text))
        return None

    def add_period(self, field: str, period: Period | None) -> None:
        """Add a period to a date field, unless it is None or already there."""
        if period:
            self._dates.setdefault(field, {})[period] = None

    def add_date(self, field: str, element: Element) -> None:
        """Add an element's date or range to a field."""
        self.add_period(field, self.period(element))

    def add_cited_dates(self, dates: Iterable[tuple[str, Period | None]]) -> None:
        """Add a citation's dates, each to the field for its kind.

        The record's publication date is that of publication, or failing that of creation, or any.
        """
        first: dict[str, Period] = {}
        for kind, period in dates:
            if period:
                first.setdefault(kind, period)
                self.add_period(CITED_DATES.get(kind, "issued"), period)
        any_date = next(iter(first.values()), None)
        self.add_period("pubdate", first.get("publication") or first.get("creation") or any_date)

    def add_range(
        self, field: str, begin: Element | None, end: Element | None, ongoing: bool = False
    ) -> None:
        """Add a period from its two ends. With one end missing, the other stands alone."""
        is_open = is_open_end(text_of(end))
        first = self.period(begin)
        last = None if is_open else self.period(end)
        if first and last and first.first > last.last:
            self.note("period ends before it begins", end, f"{first} and {last} were swapped")
            first, last = last, first
        if known := first or last:
            until = None if ongoing or is_open else (last or known).end
            self.add_period(field, Period(known.start, until))

    def add_box(self, edges: Iterable[Element | None], grid: str | None = None) -> None:
        """Add a box from the elements that hold its west, south, east and north."""
        elements = list(edges)
        where = next((element for element in elements if element is not None), None)
        self.add_edges(where, [self.value(element) for element in elements], grid)

    def add_edges(self, where: Element | None, texts: list[str], grid: str | None = None) -> None:
        """Add a box from the texts of its west, south, east and north, in degrees or on a `grid`.

        Any note about them points at `where`.
        """
        if not any(texts):
            return
        mended: list[str] = []
        try:
            box = extents.read_box(texts, grid, mended)
        except ValueError as error:
            self.note("unusable coordinates", where, str(error))
            return
        for what in mended:
            self.note("mended coordinates", where, what)
        if box not in self.boxes[-_RECENT:]:
            self.boxes.append(box)

    def locate(self, names: Iterable[str]) -> list[Box]:
        """Return the boxes of those places that the gazetteer knows."""
        return list(dict.fromkeys(filter(None, map(self._gazetteer.find, names))))

    def clean(self) -> None:
        """Take out of every text the characters that XML forbids, which only another kind of document can hold."""
        self.id = _cleaned(self.id)
        self._texts = {field: dict.fromkeys(map(_cleaned, texts)) for field, texts in self._texts.items()}
        for texts in (self.codes, *self.unshown.values()):
            texts[:] = map(_cleaned, texts)
        self.links = [Link(*map(_cleaned, link)) for link in self.links]
        self._contacts = dict.fromkeys(Contact(*map(_cleaned, contact)) for contact in self._contacts)
        self.translations = {
            _cleaned(text): {_cleaned(language): _cleaned(form) for language, form in forms.items()}
            for text, forms in self.translations.items()
        }

    def searched(self, document_text: list[str] | None) -> dict[str, list[str]]:
        """Return the text of every field, for the index.

        Any is the whole `document_text`. Where that is None, it is the text of all the other fields.
        """
        texts = {field: list(values) for field, values in self._texts.items()}
        for field, values in self.unshown.items():
            if values:
                texts[field] = texts.get(field, []) + values
        if document_text is None:
            document_text = [value for values in texts.values() for value in values]
        return {"any": document_text + self.codes} | texts

    def finish(self, name: str, format: str) -> Record:
        """Fill the derived fields and return the Record. `name` is its identifier if it has none of its own."""
        for field in (*self._texts, *self.unshown, *self._dates, *self._numbers):
            known_field(field)
        if not self.has("title"):
            self.note("no title", None)
        if not self.boxes:
            self.note("no bounding box", None, "no search by place will find it", advisory=True)
        self._derive_decades()
        self.add("doctype", format)
        if not self.has_own_type:
            self.add("restype", next(iter(self._texts.get("level", ())), "dataset"))
        if self.has("pubdate") and not any(map(self.has, CITED_DATES.values())):
            self._dates["issued"] = self._dates["pubdate"]
        return Record(
            id=self.id or name,
            format=format,
            texts={field: list(values) for field, values in self._texts.items()},
            dates={field: list(values) for field, values in self._dates.items()},
            numbers=self._numbers,
            boxes=self.boxes,
            contacts=list(self._contacts),
            links=self.links,
            translations=self.translations,
        )

    def _derive_decades(self) -> None:
        periods = self._dates.get("timeperd") or self._dates.get("pubdate", {})
        decades: set[int] = set()
        for start, end in periods:
            last = (end or self._latest_known(start)).year
            decades.update(range(max(start.year, 0) // 10, last // 10 + 1))
        for decade in sorted(decades):
            self.add("decade", f"{decade * 10}s")

    def _latest_known(self, start: Date) -> Date:
        """Return how far a period with no end is known to reach: to when the record was written (NGDF 4.6)."""
        return max([start, *(period.start for period in self._dates.get("metd", ()))])
