"""Where an update puts each field of an NGDF record."""

from z3950d.formats.editing import FieldLocation, table_editor

_HEAD = "title alttitle originat abstract capture present access usecon"

edit = table_editor(
    {
        "title": FieldLocation("title"),
        "alttitle": FieldLocation("alttitle", "title"),
        "origin": FieldLocation("originat", "title alttitle"),
        "abstract": FieldLocation("abstract", "title alttitle originat"),
        "useconst": FieldLocation("usecon", _HEAD),
        "keywords": FieldLocation("keywords", _HEAD),
        "formname": FieldLocation("dataform", f"{_HEAD} keywords geogext spatrefsys spatdet media"),
        "metd": FieldLocation("update", "supplier"),
    },
    compact_dates=True,
)
