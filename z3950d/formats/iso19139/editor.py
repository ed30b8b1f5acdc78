"""Where an update puts each field of an ISO 19139 record."""

from z3950d.formats.editing import FieldLocation, table_editor

_ABOUT = "identificationInfo/*"
_HEAD = "fileIdentifier language characterSet parentIdentifier hierarchyLevel hierarchyLevelName contact"

edit = table_editor(
    {
        "title": FieldLocation(f"{_ABOUT}/citation/*/title"),
        "alttitle": FieldLocation(f"{_ABOUT}/citation/*/alternateTitle", "title"),
        "abstract": FieldLocation(f"{_ABOUT}/abstract", "citation"),
        "keywords": FieldLocation(f"{_ABOUT}/descriptiveKeywords/*/keyword"),
        "pocorg": FieldLocation(f"{_ABOUT}/pointOfContact/*/organisationName", "individualName"),
        "useconst": FieldLocation(f"{_ABOUT}/resourceConstraints/*/useLimitation"),
        "formname": FieldLocation("distributionInfo/*/distributionFormat/*/name"),
        "lineage": FieldLocation("dataQualityInfo/*/lineage/*/statement"),
        "restype": FieldLocation("hierarchyLevel", "fileIdentifier language characterSet parentIdentifier"),
        "metd": FieldLocation("dateStamp", _HEAD),
    }
)
