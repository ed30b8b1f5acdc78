"""Reading MARCXML."""

import re

from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element, text_of
from z3950d.model.fields import known_fields

#: Each tag's subfield, and the field that it fills.
_READ = known_fields(
    {
        "100a": "origin",
        "110a": "origin",
        "700a": "origin",
        "710a": "origin",
        "246a": "alttitle",
        "250a": "edition",
        "260b": "publish",
        "264b": "publish",
        "490a": "sername",
        "506a": "accconst",
        "520a": "abstract",
        "540a": "useconst",
        "650a": "keywords",
        "653a": "keywords",
        "651a": "placekey",
    }
)


def recognises(root: Element) -> bool:
    """Say whether a document is one MARCXML record."""
    return root.tag == "{http://www.loc.gov/MARC21/slim}record"


def _coordinate(text: str) -> str:
    """Return a coordinate as a decimal. Field 034 writes hdddmmss, or a decimal with a sign or a hemisphere."""
    if match := re.fullmatch(r"([NSEW])(\d{3})(\d\d)(\d\d)", text, re.ASCII):
        return f"{int(match[2]) + int(match[3]) / 60 + int(match[4]) / 3600:.6f}{match[1]}"
    return text[1:] + text[:1] if text[:1].isalpha() else text


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from the main fields, which is enough to show and find what a library's server sends to a
    gateway.
    """
    draft.id = text_of(root.find("{*}controlfield[@tag='001']"))
    for field in root.iterfind("{*}datafield"):
        number = field.get("tag")
        # Reversed, so that the first of a repeated subfield is the one kept.
        parts = {part.get("code"): text_of(part) for part in reversed(field)}
        for part in field:
            if name := _READ.get(f"{number}{part.get('code')}"):
                draft.add(name, text_of(part).rstrip(" ,;:/"))
        if number == "245":
            draft.add("title", f"{parts.get('a', '')} {parts.get('b', '')}".strip(" /"))
        elif number in ("260", "264"):
            if year := re.search(r"[0-9]{4}", parts.get("c", "")):
                draft.add_period("pubdate", draft.period(field, year[0]))
        elif number == "034":  # $d is west, $g south, $e east and $f north.
            draft.add_edges(field, [_coordinate(parts.get(code, "")) for code in "dgef"])
        elif number == "856":
            draft.add_link("onlink", parts.get("u", ""))
