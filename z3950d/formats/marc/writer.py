"""Making a MARC 21 bibliographic record from a record of another format."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import cache, lru_cache
from itertools import pairwise
from operator import attrgetter

from z3950d.formats.articles import leading_article
from z3950d.formats.carrier import Carrier, carrier_of
from z3950d.formats.codes import ORIGINATORS, REPRESENTATIONS, code_among, readable, spelled_out
from z3950d.formats.constraints import OTHER
from z3950d.formats.language_codes import marc_code
from z3950d.formats.links import doi_in
from z3950d.formats.marc import coordinates
from z3950d.formats.marc.fields import MarcField, MarcRecord, data_field, field_for_each
from z3950d.formats.marc.reader import PERIOD_NOTE, THESAURI
from z3950d.formats.names import YEARS, people_among_originators
from z3950d.model.period import Period
from z3950d.model.record import Link, Record

#: Whose control numbers these are, and who transcribed the record.
_AGENCY = "z3950d"
#: These are computer files. All else is cartographic material.
_NOT_CARTOGRAPHIC = ("nonGeographicDataset", "software", "service")
#: For each carrier: the form of item in 006 and 008, field 007's two letters, the extent, and RDA's media and carrier.
_CARRIERS = {
    Carrier.SHEET: (" ", "", "1 map", ("unmediated", "n"), ("sheet", "nb")),
    Carrier.ONLINE: ("o", "cr", "1 online resource", ("computer", "c"), ("online resource", "cr")),
    Carrier.DISC: ("q", "co", "1 computer disc", ("computer", "c"), ("computer disc", "cd")),
    Carrier.UNSPECIFIED: ("s", "cu", "1 data set", ("computer", "c"), ("unspecified", "zu")),
}
#: For what is not a flat map: field 007, and RDA's carrier.
_NOT_SHEETS = {"atlas": ("ad |||||", ("volume", "nc")), "globe": ("dc |||", ("object", "nr"))}
_SUBJECT_TAGS = {"tempkey": "648", "keywords": "650", "stratkey": "650", "placekey": "651"}
_THESAURUS_INDICATORS = {title.lower(): indicator for indicator, title in THESAURI.items()} | {
    "library of congress subject headings": "0"
}
#: The second indicator of 342, by what the name of a reference system holds: a datum, a grid or a projection.
_REFERENCE_METHODS = {
    "0": r"^GCS|geographic|latitude|\b4\d{3}$|CRS84|^WGS ?(19)?84$",
    "5": r"datum|^D_",
    "2": r"grid|UTM|universal|state.?plane|\b27700$",
}


def _notes(number: str, texts: Sequence[str]) -> list[MarcField]:
    """Return a field for each paragraph of each text."""
    if not texts:
        return []
    return field_for_each(number, "  ", [paragraph for text in texts for paragraph in text.split("\n\n")])


def _in_words(constraints: Iterable[str]) -> list[str]:
    return [readable(each) for each in constraints if each != OTHER]


def _bound_form(record: Record) -> str:
    """Return "atlas" or "globe" if the record is of one, and otherwise ""."""
    return next((form for form in map(str.lower, record.all("geoform")) if form in _NOT_SHEETS), "")


def _closed(text: str) -> str:
    return text if text.endswith(".") else f"{text}."


def _years(published: Period | None) -> str:
    """Write positions 06 to 14 of field 008: a single year (s), the first and last of several (m), or none (n)."""
    if not published or published.dates[0].year <= 0:
        return "nuuuuuuuu"
    first = f"{published.start.year:04d}" if published.start else "uuuu"
    last = f"{published.end.year:04d}" if published.end else "9999"
    return f"s{first}    " if first == last else f"m{first}{last}"


def _control_fields(
    record: Record, changed: datetime, carrier: Carrier, is_map: bool, language: str
) -> list[MarcField]:
    """Return fields 001 to 008. A bar means that no attempt was made to code a position."""
    form, medium, *_ = _CARRIERS[carrier]
    written = record.date("metd")
    # The date entered on file is the metadata's own if that names a day, and otherwise when it came here.
    is_day = written and written.is_single and written.dates[0].day
    entered = f"{written.first % 1_000_000:06d}" if written and is_day else f"{changed:%y%m%d}"
    file_codes = f"     {form}  {'c' if is_map else '|'} |      "
    codes = f"|||||| |  |{form} | ||" if is_map else file_codes
    shape = _bound_form(record)
    years = _years(record.date("issued") or record.date("created"))
    texts = [
        ("001", record.id),
        ("003", _AGENCY),
        ("005", f"{changed:%Y%m%d%H%M%S}.0"),
        ("006", f"m{file_codes}" if is_map and medium else ""),
        ("007", (_NOT_SHEETS[shape][0] if shape else "aj |||||") if is_map else ""),
        ("007", medium and f"{medium} |||||||||||"),
        ("008", f"{entered}{years}xx {codes}{language or '|||'} d"),
    ]
    return [MarcField(number, text=text) for number, text in texts if text]


def _numbers(record: Record) -> list[MarcField]:
    fields = field_for_each("010", "  ", record.all("lccn")[:1])
    fields += field_for_each(
        "020", "  ", [isbn.replace("-", "").replace(" ", "") for isbn in record.all("isbn")]
    )
    fields += field_for_each("022", "  ", record.all("issn")) + field_for_each(
        "082", "04", record.all("dewey")
    )
    dois = dict.fromkeys(
        filter(None, map(doi_in, [*record.all("resid"), *(link.url for link in record.links)]))
    )
    for doi in dois:
        fields += data_field("024", "7 ", ("a", doi), ("2", "doi"))
    return fields + field_for_each("024", "8 ", [id for id in record.all("resid") if not doi_in(id)])


def _name(name: str, is_person: bool, role: str = "", *, is_main: bool = False) -> list[MarcField]:
    if not is_person:
        return data_field("710", "2 ", ("a", name), ("e", role))
    years = YEARS.search(name)
    heading = f"{name[: years.start()]}," if years else name
    # The first indicator says whether the surname comes first.
    indicators = "1 " if "," in heading.rstrip(",") else "0 "
    return data_field(
        "100" if is_main else "700", indicators, ("a", heading), ("d", years[1] if years else ""), ("e", role)
    )


def _names(record: Record) -> list[MarcField]:
    """Return the originators, of whom the first is the main entry if a person, and then the other parties."""
    people = people_among_originators(record)
    originators = list(dict.fromkeys([*record.untranslated("origin"), *people]))
    fields = [
        field for name in originators for field in _name(name, name in people, is_main=name == originators[0])
    ]
    others = [
        each
        for each in record.contacts
        if each.role not in (*ORIGINATORS, "publisher", "distributor", "metadata")
    ]
    named = [
        (name, name == each.person, each.role) for each in others for name in (each.organisation, each.person)
    ]
    for name, is_person, role in dict.fromkeys(named):
        if name and name not in originators:
            fields += _name(name, is_person, spelled_out(role))
    return fields


def _imprint(function: str, place: str, names: list[str], date: Period | None) -> list[MarcField]:
    parts = [("a", place), *(("b", name) for name in names), ("c", _imprint_date(date))]
    parts = [(code, text) for code, text in parts if text]
    if not parts:
        return []
    marks = {"b": " :", "c": ","}  # ISBD's mark before each part.
    closed = [(code, text + marks[following]) for (code, text), (following, _) in pairwise(parts)]
    return data_field("264", f" {function}", *closed, *parts[-1:])


def _imprint_date(date: Period | None) -> str:
    if date and date.start and not date.is_single and not any(each.month for each in date.dates):
        return f"{date.start.iso()}-{date.end.iso() if date.end else ''}"
    return str(date or "")


def _publication(record: Record) -> list[MarcField]:
    distributors = list(dict.fromkeys(each.name for each in record.contacts if each.role == "distributor"))
    fields = _imprint("0", "", [], record.date("created"))
    fields += _imprint("1", record.first("pubplace"), record.untranslated("publish"), record.date("issued"))
    fields += _imprint("2", "", distributors, None)
    for code, field in (("k", "created"), ("j", "revised")):
        for period in record.periods_in(field):
            fields += data_field("046", "  ", (code, period.iso()), ("2", "edtf"))
    return fields


@cache
def _kinds(carrier: Carrier, is_map: bool, shape: str) -> tuple[MarcField, ...]:
    """Return the extent, and RDA's types of content, media and carrier."""
    *_, extent, media, kind = _CARRIERS[carrier]
    content = ("cartographic dataset", "crd") if is_map else ("computer dataset", "cod")
    if carrier is Carrier.SHEET:
        content = "cartographic image", "cri"
        if shape:
            extent, kind = f"1 {shape}", _NOT_SHEETS[shape][1]
    fields = data_field("300", "  ", ("a", extent))
    for number, (term, code), source in (
        ("336", content, "rdacontent"),
        ("337", media, "rdamedia"),
        ("338", kind, "rdacarrier"),
    ):
        fields += data_field(number, "  ", ("a", term), ("b", code), ("2", source))
    return tuple(fields)


@lru_cache(maxsize=256)
def _reference_method(name: str) -> str:
    methods = (method for method, form in _REFERENCE_METHODS.items() if re.search(form, name, re.IGNORECASE))
    return next(methods, "1")


def _physical(record: Record, carrier: Carrier, is_map: bool) -> list[MarcField]:
    fields = list(_kinds(carrier, is_map, _bound_form(record)))
    for name in record.all("crs"):
        fields += data_field("342", f"0{_reference_method(name)}", ("a", name))
    representations = [code_among(REPRESENTATIONS, each) and each for each in record.all("direct")]
    return fields + field_for_each(
        "352", "  ", [{"grid": "Raster"}.get(each, readable(each).capitalize()) for each in representations]
    )


def _time(record: Record) -> list[MarcField]:
    """Return the time covered, in words. Field 045 has it in code too, if it is one closed period of our era."""
    fields = field_for_each("518", "  ", [f"{PERIOD_NOTE}{period}" for period in record.periods])
    for period in record.periods if len(record.periods) == 1 else ():
        if period.start and period.end and period.start.year > 0:
            dates = [("b", f"d{date.compact()}") for date in period.dates]
            fields += data_field("045", "0 " if period.is_single else "2 ", *dates)
    return fields


def _subjects(record: Record) -> list[MarcField]:
    fields = []
    for field, number in _SUBJECT_TAGS.items():
        words = [*record.all(field), *(record.all("topic") if field == "keywords" else ())]
        for title, members in record.by_thesaurus(list(dict.fromkeys(words))).items():
            fields += field_for_each(number, f" {_THESAURUS_INDICATORS.get(title.lower(), '4')}", members)
    return fields


def _link(link: Link, carrier: Carrier) -> list[MarcField]:
    """Return field 856. Its indicators say how it is reached, and whether it is the resource or is only related."""
    method = {"http": "4", "https": "4", "ftp": "1"}.get(link.url.partition(":")[0].lower(), " ")
    protocol = "" if link.protocol.lower() in ("http", "https", "ftp") and method != " " else link.protocol
    relation = {"download": "0", "information": "2"}.get(
        link.function, "2" if carrier is Carrier.SHEET else " "
    )
    parts = (
        ("3", link.function),
        ("u", link.url),
        ("y", link.label),
        ("q", link.format),
        ("z", link.description),
    )
    return data_field("856", ("7" if protocol else method) + relation, *parts, ("2", protocol))


def build(record: Record, changed: datetime) -> MarcRecord:
    """Make the MARC record for one that last `changed` at this time."""
    carrier = carrier_of(record)
    is_map = record.first("level") not in _NOT_CARTOGRAPHIC or carrier is Carrier.SHEET
    languages = list(dict.fromkeys(filter(None, map(marc_code, record.all("language")))))
    keeper = next((contact.name for contact in record.contacts if contact.role == "metadata"), "")
    names = _names(record)
    has_main_entry = any(field.tag == "100" for field in names)
    skipped = len(leading_article(record))
    fields = [
        *_control_fields(record, changed, carrier, is_map, languages[0] if languages else ""),
        *_numbers(record),
        *data_field(
            "040", "  ", ("a", keeper or _AGENCY), ("b", marc_code(record.first("metalang"))), ("c", _AGENCY)
        ),
        *data_field("041", "0 ", *(("a", code) for code in languages if len(languages) > 1)),
        *names,
        *data_field("245", f"{1 if has_main_entry else 0}{skipped}", ("a", _closed(record.title))),
        *field_for_each("246", "31", record.all("title")[1:]),
        *field_for_each("246", "3 ", record.all("alttitle")),
        *field_for_each("250", "  ", record.all("edition")[:1]),
        *(coordinates.write(record) if is_map or record.boxes else ()),
        *_publication(record),
        *_physical(record, carrier, is_map),
        *_notes("310", record.all("update")[:1]),
        *field_for_each("490", "0 ", record.all("sername")),
        *_notes("500", record.all("purpose")),
        *_notes(
            "500", [f"Level of spatial detail: {each}" for each in record.all("spatdet") if not record.scales]
        ),
        *_notes("506", _in_words(record.all("accconst"))),
        *_notes("516", record.all("formname")),
        *_time(record),
        *_notes("520", record.all("abstract")),
        *_notes("522", record.all("extdesc")),
        *_notes("540", _in_words(record.all("useconst"))),
        *(
            field
            for url in record.all("licence")
            for field in data_field("540", "  ", ("a", "Licence"), ("u", url))
        ),
        *_notes("567", record.untranslated("lineage")),
        *_subjects(record),
        *field_for_each("787", "0 ", record.untranslated("crossref"), "t"),
        *(field for link in record.links for field in _link(link, carrier)),
    ]
    # A new monograph, in Unicode, at minimal level, with ISBD's punctuation.
    leader = f"00000n{'e' if is_map else 'm'}m a22000007i 4500"
    return MarcRecord(leader, sorted(fields, key=attrgetter("tag")))
