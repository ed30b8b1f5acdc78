"""Reading MARC 21 bibliographic records."""

import re
from collections.abc import Callable
from contextlib import suppress

from z3950d.formats.codes import FUNCTIONS, ROLES, code_among
from z3950d.formats.draft import Draft
from z3950d.formats.links import is_address
from z3950d.formats.marc import coordinates
from z3950d.formats.marc.fields import NAMESPACE, MarcField, MarcRecord, from_xml
from z3950d.markup.parse import Element, local_name
from z3950d.model.fields import known_fields
from z3950d.model.period import Date, Period, parse_period
from z3950d.model.record import Contact, Link

#: How our writer starts the note of the time that the data covers.
PERIOD_NOTE = "Time period of content: "
#: Each tag's subfield, and the field that it fills. A heading loses its final full stop, and a note keeps it.
_HEADINGS = known_fields(
    {
        "010a": "lccn",
        "022a": "issn",
        "024a": "resid",
        "040b": "metalang",
        "082a": "dewey",
        "111a": "confname",
        "711a": "confname",
        "130a": "unititle",
        "240a": "unititle",
        "222a": "keytitle",
        "255b": "crs",
        "310a": "update",
        "342a": "crs",
        "347b": "formname",
        "352a": "direct",
        "440a": "sername",
        "490a": "sername",
        "830a": "sername",
        "516a": "formname",
        "540u": "licence",
        "655a": "geoform",
        "773t": "crossref",
        "787t": "crossref",
        "852a": "holder",
    }
)
_NOTES = known_fields(
    {
        "250a": "edition",
        "500a": "supplinf",
        "505a": "supplinf",
        "506a": "accconst",
        "522a": "extdesc",
        "540a": "useconst",
        "567a": "lineage",
    }
)
#: For each subject heading, the field of its main term. Its subdivisions have their own.
_SUBJECTS = known_fields(
    {
        "600": "keywords",
        "610": "keywords",
        "611": "keywords",
        "630": "keywords",
        "648": "tempkey",
        "650": "keywords",
        "651": "placekey",
        "653": "keywords",
        "662": "placekey",
    }
)
_SUBDIVISIONS = known_fields({"x": "keywords", "y": "tempkey", "z": "placekey"})
#: The titles of the subject heading systems that have an indicator of their own.
THESAURI = {"0": "LCSH", "2": "MeSH"}
#: A full stop that belongs to the last word: an initial, an ellipsis or a common abbreviation.
_ABBREVIATION = re.compile(
    r"(?:\b[^\W\d_]|\.\.|\b(?:etc|Inc|Ltd|Co|Corp|Dept|Jr|Sr|St|ed|Bros|Mass|Calif|Conn))\.$"
)
_DATES_OF_046 = {"k": "creation", "j": "revision"}


def recognises(root: Element) -> bool:
    """Say whether a document is one MARCXML record. Library systems often leave out the namespace."""
    if root.tag == f"{{{NAMESPACE}}}record":
        return True
    return local_name(root) == "record" and root.find("{*}datafield") is not None


def _bare(text: str) -> str:
    """Return a text without the punctuation that cataloguing rules put at its end."""
    text = text.rstrip(" ,;:/=")
    return text if _ABBREVIATION.search(text) else text.removesuffix(".").rstrip()


def _title_in(field: MarcField) -> str:
    """Join a title's parts: itself, the rest of it, and the number and name of a part."""
    title = ""
    for code, text in field.subfields:
        if code and code in "abnp" and text:
            title += f" {text}"
        elif code == "h":  # The medium is no part of the title, but the mark before the next part follows it.
            title += text[len(text.rstrip(" :;=/.,")) :]
    return _bare(title.strip())


def _name(draft: Draft, field: MarcField) -> None:
    """Read a person or a body, who is an originator unless $e gives another of ISO 19115's roles."""
    is_person = field.tag.endswith("00")
    name = _bare(" ".join(field.all("abcd" if is_person else "ab")))
    role = code_among(ROLES, field.first("e"))
    if role in ("", "originator", "author", "principalInvestigator"):
        draft.add_originator(name, is_person)
    elif role == "publisher":
        draft.add("publish", name)
    else:
        draft.add_contact(Contact(role, person=name) if is_person else Contact(role, name))


def _subject(draft: Draft, field: MarcField) -> None:
    thesaurus = THESAURI.get(field.indicators[1], "") if field.tag != "653" else ""
    thesaurus = thesaurus or field.first("2")
    is_name = field.tag in ("600", "610", "611")
    terms = [" ".join(field.all("abcd"))] if is_name else field.all("abcdf" if field.tag == "662" else "a")
    for term in terms:
        draft.add_keyword(_SUBJECTS[field.tag], _bare(term), thesaurus)
    for code, name in _SUBDIVISIONS.items():
        for term in field.all(code):
            draft.add_keyword(name, _bare(term), thesaurus)


def _imprint_date(text: str) -> Period | None:
    """Read a date of publication, which may be inferred, corrected or a range: [ca. 1850?], c1999, 1990-1995."""
    with suppress(ValueError):
        return parse_period(text.rstrip(". "))
    corrected = text.rpartition("i.e.")[2]
    found = re.search(r"(?<!\d)(\d{4})(?:\]?(?:-| and | or )\[?(\d{4})(?!\d)|(-)(?!\d))?", corrected)
    with suppress(ValueError):
        return parse_period(f"{found[1]}/{found[2] or ('' if found[3] else found[1])}") if found else None
    return None


def _imprint(draft: Draft, field: MarcField) -> None:
    """Read field 260, or a 264, whose second indicator says if it is of production, publication or distribution."""
    function = field.indicators[1] if field.tag == "264" else "1"
    names = [_bare(name).strip("[]") for name in field.all("b")]
    names = [name for name in names if not re.match(r"s\. ?n\b|\w+ not identified", name)]
    if function == "2":
        for name in names:
            draft.add_contact(Contact("distributor", name))
    if function not in "01 ":
        return
    for name in names:
        draft.add("publish", name)
    for place in field.all("a"):
        if not re.match(r"\[?(s\. ?l\b|place of)", place, re.IGNORECASE):
            draft.add("pubplace", _bare(place).strip("[]"))
    draft.add_cited_date("creation" if function == "0" else "publication", _imprint_date(field.first("c")))


def _link(draft: Draft, field: MarcField) -> None:
    function = code_among(FUNCTIONS, field.first("3"))
    label = field.first("y") or ("" if function else field.first("3"))
    if field.indicators[1:] == "2":  # It leads to something related, and not to the map itself.
        function = function or "information"
    for url in field.all("u"):
        draft.add_link(
            "onlink", Link(url, label, field.first("2"), field.first("q"), function, field.first("z"))
        )


def _isbn(draft: Draft, field: MarcField) -> None:
    draft.add("isbn", field.first("a").partition(" (")[0].strip(" :"))


def _languages(draft: Draft, field: MarcField) -> None:
    for codes in field.all("a"):  # Older records run several codes together.
        for code in re.findall("[a-z]{3}", codes):
            draft.add("language", code)


def _coded_time(draft: Draft, field: MarcField) -> None:
    """Read field 045, whose first indicator says whether its dates are the two ends of a range."""
    dates = [re.sub("^c", "bc", text).removeprefix("d")[:10].rstrip() for text in field.all("b")]
    dates = [date if date.startswith("bc") else date[:8] for date in dates]
    for text in ["/".join(dates)] if field.indicators[0] == "2" else dates:
        draft.add_period("timeperd", draft.period(field.element, text))


def _time_note(draft: Draft, field: MarcField) -> None:
    if field.first("a").startswith(PERIOD_NOTE):
        text = field.first("a").removeprefix(PERIOD_NOTE).removesuffix(".")
        draft.add_period("timeperd", draft.period(field.element, text))


def _special_dates(draft: Draft, field: MarcField) -> None:
    for code, kind in _DATES_OF_046.items():
        for text in field.all(code):
            draft.add_cited_date(kind, draft.period(field.element, text))


_HANDLERS: dict[str, Callable[[Draft, MarcField], None]] = {
    "020": _isbn,
    "034": coordinates.read_coded,
    "041": _languages,
    "045": _coded_time,
    "046": _special_dates,
    "245": lambda draft, field: draft.add("title", _title_in(field)),
    "246": lambda draft, field: draft.add("alttitle", _title_in(field)),
    "260": _imprint,
    "264": _imprint,
    "518": _time_note,
    "856": _link,
    **dict.fromkeys(("100", "110", "700", "710"), _name),
    **dict.fromkeys(_SUBJECTS, _subject),
}


def _control_fields(draft: Draft, controls: dict[str, str]) -> None:
    """Read the identifier, and what fields 005 and 008 tell that no other has."""
    draft.id = " ".join(controls.get("001", "").split())
    with suppress(ValueError):
        draft.add_period("metd", parse_period(controls.get("005", "")[:8]))
    fixed = controls.get("008", "")
    if re.fullmatch("[a-z]{3}", fixed[35:38]) and fixed[35:38] not in ("und", "zxx", "mul"):
        draft.add("language", fixed[35:38])
    if not any(map(draft.has, ("issued", "created"))):
        draft.add_cited_date("publication", _fixed_dates(fixed))


def _fixed_dates(fixed: str) -> Period | None:
    """Read the years in field 008: one, or the first and last of several. A u stands for a digit that is not known."""
    kind, first, last = fixed[6:7], fixed[7:11], fixed[11:15]
    if not kind or kind not in "scdeikmqrtu" or not re.fullmatch("[12][0-9][0-9u]{2}", first):
        return None
    start = Date(int(first.replace("u", "0")))
    if kind in "sert":
        last = first
    if not re.fullmatch("[12][0-9][0-9u]{2}", last):
        return Period(start, None if kind in "cmu" else start)
    return Period(start, max(start, Date(int(last.replace("u", "9")))))


def _carrier(draft: Draft, record: MarcRecord) -> None:
    """Say that cartographic material is a map, an atlas or a globe, and whether it is on paper."""
    physical = [field.text for field in record.fields if field.tag == "007"]
    fixed = next((field.text for field in record.fields if field.tag == "008"), "")
    extents = " ".join(field.first("a") for field in record.fields if field.tag in ("300", "338"))
    content = " ".join(field.first("a") for field in record.fields if field.tag == "336")
    is_other = fixed[29:30] in ("a", "b", "c", "o", "q", "s") or any(
        each.startswith(("c", "h")) for each in physical
    )
    is_described = re.search(r"\b(?:maps?|sheets?|atlas|globe)\b", extents)
    if record.leader[6:7] not in ("e", "f") or "data" in extents or "dataset" in content:
        return
    is_paper = is_described and not is_other and "online" not in extents
    if is_paper or is_other or "online" in extents:
        draft.add("offmedia", "hardcopy" if is_paper else "online" if "online" in extents else "digital")
    draft.add("geoform", next(iter(re.findall(r"\b(?:atlas|globe)\b", extents)), "map"))


def read_record(record: MarcRecord, draft: Draft) -> None:
    """Fill a draft from a record's fields."""
    for field in record.fields:
        # Field 880 has another field in its original script, and names that in $6.
        if field.tag == "880" and field.first("6")[:3] in ("245", "246"):
            draft.add("alttitle", _title_in(field))
        if handler := _HANDLERS.get(field.tag):
            handler(draft, field)
        for code, text in field.subfields:
            if name := _HEADINGS.get(field.tag + code):
                draft.add(name, text if is_address(text) else _bare(text))
            elif name := _NOTES.get(field.tag + code):
                draft.add(name, text.rstrip(" ,;:/"))
    draft.add(
        "abstract",
        "\n\n".join(text for field in record.fields if field.tag == "520" for text in field.all("ab")),
    )
    # The statements in words count only where the codes are missing, since they are often rounded.
    statements = [field for field in record.fields if field.tag == "255"]
    has_scale = any(field.tag == "034" and field.all("b") for field in record.fields)
    has_box = bool(draft.boxes) or any(field.tag == "034" and field.all("z") for field in record.fields)
    for field in statements:
        if not has_scale:
            coordinates.read_stated_scale(draft, field)
        if not has_box:
            coordinates.read_stated_box(draft, field)
    _carrier(draft, record)
    _control_fields(draft, {field.tag: field.text for field in reversed(record.fields) if field.is_control})


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from a MARCXML record."""
    read_record(from_xml(root), draft)
