"""Where an update puts each field of an NGDF record."""

from z3950d.formats.editing import FieldLocation, table_editor
from z3950d.formats.ngdf.writer import day

_HEAD = "title alttitle originat abstract capture present access usecon"

edit = table_editor(
    {
        "title": FieldLocation("title", when_removed=""),
        "alttitle": FieldLocation("alttitle", "title"),
        "origin": FieldLocation("originat", "title alttitle"),
        "abstract": FieldLocation("abstract", "title alttitle originat", when_removed=""),
        "useconst": FieldLocation("usecon", _HEAD),
        "keywords": FieldLocation("keywords", _HEAD, when_removed=""),
        "formname": FieldLocation("dataform", f"{_HEAD} keywords geogext spatrefsys spatdet media"),
        "metd": FieldLocation("update", "supplier"),
    },
    write_date=lambda date: day(date.first),
)
