"""A record under construction: what the readers share."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from z3950d.formats import derived, extents, links, names, offers, polygons
from z3950d.formats.codes import ORIGINATORS, ROLES, TOPICS, code_among, main_topic, spelled_out
from z3950d.formats.gazetteer import Gazetteer
from z3950d.markup.parse import Element, local_name, prose_of, text_of
from z3950d.model.box import Box
from z3950d.model.fields import known_field, known_fields
from z3950d.model.period import AmbiguousDate, Period, is_open_end, is_unknown, parse_period
from z3950d.model.record import CitedDate, Contact, Link, Note, Polygon, Record

#: Esri's editor leaves its own instructions in the elements that nobody filled in.
PROMPT = "REQUIRED:"
_DETAIL_LENGTH = 120
SWAPPED_LONGITUDES = "west and east may be swapped"
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: A box is compared with only this many before it, so that a record with thousands is still read quickly.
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
#: The field for each of the kinds of date that ISO 19115 had at first.
CITED_DATES = known_fields({"publication": "issued", "creation": "created", "revision": "revised"})
#: Later lists, and the UK's, have these for a revision. Any other kind, such as expiry, has no field.
_DATE_FIELDS = CITED_DATES | {"lastRevision": "revised", "lastUpdate": "revised"}
#: The fields whose paragraphs are kept.
PROSE_FIELDS = frozenset(map(known_field, ("abstract", "purpose", "supplinf", "lineage")))
_SCALE = re.compile(r"(?:1 ?: ?)?(\d{1,3}(?:[, '.’]\d{3}){1,4}|\d{1,12})(?:\.0*)?", re.ASCII)
_KEYWORD_TYPES = {"keywords": "theme", "placekey": "place", "stratkey": "stratum", "tempkey": "temporal"}
_ROLE_FIELDS = known_fields({"distributor": "distrib", "pointOfContact": "ptcontac"})
_PARTY_FIELDS = known_fields(
    {"role": "pocrole", "organisation": "pocorg", "person": "pocper", "position": "pocpos"}
)
_DISTRIBUTOR_FIELDS = known_fields(
    {"role": "distrole", "organisation": "distorg", "person": "distper", "position": "distpos"}
)


def _cleaned(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


class Draft:
    """Collects what a reader finds in one document, and then makes the Record."""

    def __init__(self, gazetteer: Gazetteer, *, day_first: bool = False) -> None:
        self.id = ""
        self.notes: list[Note] = []
        self.boxes: list[Box] = []
        self.polygons: list[Polygon] = []
        self.links: list[Link] = []
        #: What belongs to Any and is neither in a field nor an XML document's text, such as codes in attributes.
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
        self._cited_dates: dict[CitedDate, None] = {}
        self._thesauri: dict[str, list[str]] = {}

    def note(self, kind: str, element: Element | None, detail: str = "", *, advisory: bool = False) -> None:
        """Record something that is amiss, at an element if there is one to point at."""
        if len(detail) >= _DETAIL_LENGTH:
            detail = detail[: _DETAIL_LENGTH - len("...")] + "..."
        if element is None:
            self.notes.append(Note(kind, detail, advisory=advisory))
        else:
            self.notes.append(Note(kind, detail, element.sourceline, local_name(element), advisory))

    def has(self, field: str) -> bool:
        """Say whether a text, date or number field has a value yet."""
        return field in self._texts or field in self._dates or field in self._numbers

    def value(self, element: Element | None, *, prose: bool = False) -> str:
        """Return an element's text, or "" with a note if that is only an editor's prompt.

        `prose` keeps its paragraphs.
        """
        text = prose_of(element) if prose else text_of(element)
        if text.startswith(PROMPT):
            self.note("editor's prompt in place of a value", element, text)
            return ""
        return text

    def add(self, field: str, value: str) -> None:
        """Add a value to a text field, unless it is empty or already there."""
        if value:
            self._texts.setdefault(field, {})[value] = None

    def add_text(self, field: str, element: Element) -> None:
        """Add an element's text to a field."""
        self.add(field, self.value(element, prose=field in PROSE_FIELDS))

    def add_code(self, field: str, code: str) -> None:
        """Add a value from a code list, which is found both as written and as words."""
        self.add(field, code)
        self.codes += dict.fromkeys((code, spelled_out(code)))

    def add_keyword(self, field: str, word: str, thesaurus: str = "") -> None:
        """Add a keyword of any type. One that is an ISO topic category is the record's topic too."""
        self.add(field, word)
        if word and thesaurus and thesaurus.lower() != "none":
            self._thesauri.setdefault(thesaurus, []).append(word)
        if field == "keywords" and (word in TOPICS or "19115" in thesaurus):
            self.add("topic", code_among(TOPICS, word))

    def add_topic(self, code: str) -> None:
        """Add a topic category, which is a keyword too unless it is one that a profile has added."""
        main = main_topic(code)
        self.add("topic", main)
        if main and "_" not in code:
            self.add("keywords", main)
        else:
            self.add("topic", code)

    def add_originator(self, name: str, is_person: bool | None = None) -> None:
        """Add an originator. Unless the format says whether it is a person, the form of its name must tell."""
        if is_person is None:
            is_person = names.is_person(name)
        self.add("origin", name)
        if is_person is not False:
            self.add("persauth", name)
        if not is_person:
            self.add("corpauth", name)

    def add_translations(self, text: str, by_language: dict[str, str]) -> None:
        """Keep the forms that a text has in several languages, with the text itself first."""
        if text and by_language:
            own = next((language for language, each in by_language.items() if each == text), "")
            self.translations.setdefault(text, {own: text} | by_language)

    def add_link(self, field: str, link: Link) -> None:
        """Add an address to a field, and to the record's links."""
        if url := links.unwrapped(link.url):
            self.add(field, url)
            self.add("linktype", link.protocol or link.format)
            self.add("linktype", links.service_of(link))
            self.links.append(link._replace(url=url))

    def add_contact(self, contact: Contact, *, is_responsible: bool = False) -> None:
        """Add a contact that has more than a role, and make its parts searchable.

        A distributor counts among the parties who answer for the data only if the record says that it `is_responsible`.
        """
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
        if contact.role == "metadata":
            return
        only_distributes = contact.role == "distributor" and not is_responsible
        for part, field in (_DISTRIBUTOR_FIELDS if only_distributes else _PARTY_FIELDS).items():
            if value := getattr(contact, part):
                self.unshown[field] += dict.fromkeys([value, *self.translations.get(value, {}).values()])
        if contact.role not in ROLES:  # A schema that lacks its role shows it as this.
            self.unshown["pocrole"].append("pointOfContact")

    def add_party(self, contact: Contact) -> None:
        """Add a contact who answers for the data, as an originator or a publisher too if that is the role."""
        self.add_contact(contact, is_responsible=True)
        if contact.role in ORIGINATORS and contact.name:
            self.add_originator(contact.name, is_person=not contact.organisation)
            self.add("persauth", contact.person)
        elif contact.role == "publisher":
            self.add("publish", contact.name)

    def add_scale(self, text: str) -> None:
        """Add a scale's denominator, also where it is written 1:24,000."""
        match = _SCALE.fullmatch(text)
        if match and (denominator := int(re.sub(r"\D", "", match[1]))):
            self.add_number("srcscale", denominator)

    def add_number(self, field: str, number: float) -> None:
        """Add a value to a number field."""
        self._numbers.setdefault(field, []).append(float(number))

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

    def add_cited_date(self, kind: str, period: Period | None) -> None:
        """Add a date in the life of the data, with its kind, unless it is None."""
        if period:
            self._cited_dates[CitedDate(kind, period)] = None
            if kind in _DATE_FIELDS:
                self.add_period(_DATE_FIELDS[kind], period)

    def add_range(
        self, field: str, begin: Element | None, end: Element | None, ongoing: bool = False
    ) -> None:
        """Add a period from its two ends. An end that is missing or unknown leaves it open on that side.

        If an end cannot be read, nothing is added.
        """
        self.add_span(field, self.value(begin), self.value(end), ongoing, (begin, end))

    def add_span(
        self,
        field: str,
        begin_text: str,
        end_text: str,
        ongoing: bool = False,
        where: tuple[Element | None, Element | None] = (None, None),
    ) -> None:
        """Do as `add_range` does, with the texts of the two ends."""
        begin, end = where
        has_start = not is_unknown(begin_text)
        has_end = not is_open_end(end_text)
        first = self.period(begin, begin_text) if has_start else None
        last = self.period(end, end_text) if has_end else None
        if (has_start and not first) or (has_end and not last):
            return
        if first and last and first.first > last.last:
            self.note("period ends before it begins", end, f"{first} and {last} were swapped")
            first, last = last, first
        start = first.start if first else None
        until = last.end if last else None
        if ongoing:  # Any end that is given is only how far it had got.
            start, until = start or until, None
        if start or until:
            self.add_period(field, Period(start, until))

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
        if not grid and extents.may_be_swapped(texts, box):
            detail = (
                f"west {texts[0]} is east of east {texts[2]}, so the box is {box.width:.1f}° wide across 180°"
            )
            self.note(SWAPPED_LONGITUDES, where, detail)
        if box not in self.boxes[-_RECENT:]:
            self.boxes.append(box)

    def add_polygons(self, where: Element | None, read: Callable[[], Sequence[Polygon]]) -> None:
        """Add the polygons that a function reads, or a note if it raises ValueError."""
        try:
            self.polygons += read()
        except ValueError as error:
            self.note("unusable polygon", where, str(error))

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
        self._thesauri = {
            _cleaned(title): list(map(_cleaned, words)) for title, words in self._thesauri.items()
        }
        self.translations = {
            _cleaned(text): {_cleaned(language): _cleaned(form) for language, form in forms.items()}
            for text, forms in self.translations.items()
        }

    def searched(self, record: Record, document_text: list[str] | None) -> dict[str, list[str]]:
        """Return the text of every field, for the index.

        Any is the whole `document_text`. Where that is None, it is the text of all the other fields.
        """
        texts = {field: list(values) for field, values in self._texts.items()}
        for field, values in self.unshown.items():
            if values:
                texts[field] = texts.get(field, []) + values
        if document_text is None:
            everything = list(dict.fromkeys(chain(*texts.values(), self.codes)))
        else:
            everything = document_text + self.codes
        searched = {"any": everything} | texts
        derived.add_searched_forms(record, searched)
        return searched

    def finish(self, name: str, format: str) -> Record:
        """Fill the derived fields and return the Record. `name` is its identifier if it has none of its own."""
        for field in (*self._texts, *self.unshown, *self._dates, *self._numbers):
            known_field(field)
        if not self.has("title"):
            self.note("no title", None)
        self._settle_polygons()
        if not self.boxes:
            self.note("no bounding box", None, "no search by place will find it", advisory=True)
        self._settle_dates()
        self._settle_people()
        for field, kind in _KEYWORD_TYPES.items():
            self.add("keytype", kind if self.has(field) else "")
        for link in self.links:
            for kind in offers.kinds_of(link) if links.is_address(link.url) else ():
                self.add("offer", kind)
        for licence in offers.licence_names(
            [*self._texts.get("licence", ()), *self._texts.get("useconst", ())]
        ):
            self.add("licname", licence)
        self.add("doctype", format)
        if not self.has_own_type:
            self.add("restype", next(iter(self._texts.get("level", ())), "dataset"))
        return Record(
            id=self.id or name,
            format=format,
            texts={field: list(values) for field, values in self._texts.items()},
            dates={field: list(values) for field, values in self._dates.items()},
            numbers=self._numbers,
            boxes=self.boxes,
            contacts=list(self._contacts),
            links=links.without_repeats(self.links),
            translations=self.translations,
            cited_dates=list(self._cited_dates),
            polygons=self.polygons,
            thesauri=self._thesauri,
        )

    def _settle_polygons(self) -> None:
        """Give a record that has only polygons the box round them, and keep those that have an area."""
        self.polygons = [part for each in self.polygons for part in polygons.cut_at_180(each, self.boxes)]
        if self.polygons and not self.boxes:
            self.boxes.append(polygons.box_round(self.polygons))
        self.polygons = list(filter(polygons.has_area, self.polygons))
        if self.polygons:
            self.add_number("polygons", len(self.polygons))

    def _settle_dates(self) -> None:
        """Fill the decades, and the date that a search by publication date tests.

        That is the date of publication, or failing that of creation, or of revision.
        """
        cited = next(filter(self.has, CITED_DATES.values()), None)
        if cited:
            self._dates["pubdate"] = self._dates[cited] | self._dates.get("pubdate", {})
        periods = self._dates.get("timeperd") or self._dates.get("pubdate", {})
        for decade in derived.decades(periods, self._dates.get("metd", {})):
            self.add("decade", decade)

    def _settle_people(self) -> None:
        """An originator whose name could be a body's is a person if a contact has that name."""
        bodies = self._texts.get("corpauth", {})
        for contact in self._contacts:
            if contact.person in self._texts.get("persauth", {}):
                bodies.pop(contact.person, None)
        if not bodies:
            self._texts.pop("corpauth", None)
