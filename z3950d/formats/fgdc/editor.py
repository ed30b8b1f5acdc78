"""Where an update puts each field of an FGDC record."""

from z3950d.formats.editing import FieldLocation, table_editor

_CITED = "idinfo/citation/citeinfo"

edit = table_editor(
    {
        "title": FieldLocation(f"{_CITED}/title", "origin pubdate pubtime"),
        "origin": FieldLocation(f"{_CITED}/origin"),
        "pubdate": FieldLocation(f"{_CITED}/pubdate", "origin"),
        "abstract": FieldLocation("idinfo/descript/abstract"),
        "keywords": FieldLocation("idinfo/keywords/theme/themekey", "themekt"),
        "placekey": FieldLocation("idinfo/keywords/place/placekey", "placekt"),
        "accconst": FieldLocation("idinfo/accconst", "citation descript timeperd status spdom keywords"),
        "useconst": FieldLocation(
            "idinfo/useconst", "citation descript timeperd status spdom keywords accconst"
        ),
        "formname": FieldLocation("distinfo/stdorder/digform/digtinfo/formname"),
        "metd": FieldLocation("metainfo/metd"),
    },
    compact_dates=True,
)
