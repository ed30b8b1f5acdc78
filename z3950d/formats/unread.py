"""Formats that people bring and that are not read, known by name so that a message can say what to do."""

import re

from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.xml_cutting import root_tag

_CONVERT = "convert it to ISO 19139 or Dublin Core"
_DATACITE = "DataCite metadata", "ask its repository for Dublin Core (oai_dc) instead"
#: By the name of the root element: what the document is, and what to do.
_XML_ROOTS = {
    "oai_datacite": _DATACITE,
    "DIF": ("NASA's DIF", "ask its catalogue for ISO 19115 instead"),
    "eml": ("EML, the Ecological Metadata Language", _CONVERT),
    "qgis": ("QGIS's own metadata (.qmd) or project", _CONVERT),
    "mmd": ("MET Norway's MMD", _CONVERT),
    "mods": ("MODS", "export it as MARC or Dublin Core"),
    "modsCollection": ("MODS", "export it as MARC or Dublin Core"),
    "ead": ("EAD", "export it as MARC or Dublin Core"),
    "FC_FeatureCatalogue": ("an ISO 19110 feature catalogue", "load the dataset's own record"),
    "PAMDataset": ("GDAL's statistics for a raster (.aux.xml)", "leave it out"),
    "ExceptionReport": ("a server's error report", "ask the server again"),
    "Capabilities": ("a server's capabilities", "give the address of a CSW server to `z3950d harvest`"),
}
#: Each pattern is looked for in the start of a file that is not XML.
_OTHERS = [
    (
        rb"(?mi)^\s*Identification[_ ]Information:?\s*$",
        ("FGDC metadata as indented text", "convert it with USGS's mp: mp FILE -x FILE.xml"),
    ),
    (rb"(?m)^Entry_ID: ", _XML_ROOTS["DIF"]),
    (rb'(?s)\A[\[{](?=.*"leader").*"subfields"', ("MARC in JSON", "save it as .mrc, or as MARCXML")),
    (rb"\A=LDR ", ("MARC as text (.mrk)", "compile it to .mrc, or to MARCXML")),
    (rb'(?s)\A[\[{].*(?:datacite\.org/schema|"publicationYear")', _DATACITE),
    (
        rb'(?s)\A[\[{].*(?:"num_resources"|"metadata_modified"|name=package_show)',
        ("CKAN's own JSON", "save the portal's DCAT instead"),
    ),
    (
        rb'(?s)\A[\[{].*"(?:ShortName|EntryTitle)"',
        ("NASA's UMM JSON", "ask its catalogue for ISO 19115 instead"),
    ),
    (
        rb'(?s)\A[\[{](?=.*"Dataset").*"@context"\s*:.{0,200}?//schema\.org',
        ("a schema.org Dataset", "ask its publisher for DCAT instead"),
    ),
]
_LOOKED_AT = 16 * 1024


def _message(found: tuple[str, str] | None) -> str:
    return f"this is {found[0]}, which is not read; {found[1]}" if found else ""


def explain_root(name: str, details: str) -> str:
    """Say what an XML document with this root is and what to do with it, or return "" if that is not known.

    `details` holds the root's namespace and attributes, or the names of its children.
    """
    return _message(
        _DATACITE
        if name == "resource" and re.search("datacite|publicationYear", details)
        else _XML_ROOTS.get(name)
    )


def explain(data: bytes) -> str:
    """Say from a file's start what it is and what to do with it, or return "" if that is not known."""
    head = head_in_utf8(data[:_LOOKED_AT])
    name, attributes = root_tag(head)
    if name:
        return explain_root(name, attributes.decode(errors="replace"))
    return _message(next((found for pattern, found in _OTHERS if re.search(pattern, head)), None))
