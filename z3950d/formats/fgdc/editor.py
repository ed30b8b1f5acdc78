"""Where an update puts each field of an FGDC record."""

from z3950d.formats.editing import FieldLocation, table_editor
from z3950d.formats.fgdc.writer import UNKNOWN
from z3950d.model.period import Date

_CITED = "idinfo/citation/citeinfo"

_BEFORE_CONSTRAINTS = "citation descript timeperd status spdom keywords"
_PUBLISHED = FieldLocation(f"{_CITED}/pubdate", "origin", UNKNOWN)

edit = table_editor(
    {
        "title": FieldLocation(f"{_CITED}/title", "origin pubdate pubtime", UNKNOWN),
        "origin": FieldLocation(f"{_CITED}/origin", "", UNKNOWN),
        "pubdate": _PUBLISHED,
        "issued": _PUBLISHED,
        "abstract": FieldLocation("idinfo/descript/abstract", "", UNKNOWN),
        "keywords": FieldLocation("idinfo/keywords/theme/themekey", "", "None", thesaurus="themekt"),
        "placekey": FieldLocation("idinfo/keywords/place/placekey", thesaurus="placekt"),
        "accconst": FieldLocation("idinfo/accconst", _BEFORE_CONSTRAINTS, UNKNOWN),
        "useconst": FieldLocation("idinfo/useconst", f"{_BEFORE_CONSTRAINTS} accconst", UNKNOWN),
        "formname": FieldLocation("distinfo/stdorder/digform/digtinfo/formname", "", UNKNOWN),
        "metd": FieldLocation("metainfo/metd"),
    },
    write_date=Date.compact,
)
