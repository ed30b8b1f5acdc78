"""What ArcGIS adds to a metadata file, whether that is in its own format or in FGDC's."""

import re

from lxml import etree

from z3950d.formats.draft import PROMPT, Draft
from z3950d.markup.parse import Element, text_of

PRIVATE_DETAILS = "the original, which anyone can download, has local paths or database connections"
#: A drive, a share, or a file: address, or one of the settings of a connection to a database.
_PRIVATE = re.compile(
    r"(?<![A-Za-z])[A-Za-z]:\\|\\\\[\w.$-]+\\|\bfile:[/\\]"
    r"|\b(?:server|instance|database|user|(?:encrypted_)?password\w*|db_connection_properties) ?=[^;&]*;"
    r"|Database Connections\\|\.sde[\\/]",
    re.IGNORECASE,
)
_PROSE = (
    "abstract",
    "purpose",
    "supplinf",
    "procdesc",
    "idAbs",
    "idPurp",
    "suppInfo",
    "statement",
    "stepDesc",
)
#: Where prose holds a path, as much as may be part of it: a path may have spaces in it.
#: A web address is matched too, so that its parameters are not taken for a connection's, unless one is a password.
_IN_PROSE = re.compile(
    r"(?P<address>https?://(?![^\s\\]*password)[^\s\\]*+(?!\\))|"
    r"""(?:(?<![A-Za-z])[A-Za-z]:\\|\\\\|\bfile:[/\\]|Database Connections\\)(?:[^\\\n"'<>]{0,80}\\)*+[^\s"'<>]*+"""
    r"|\b(?:server|service|instance|database|user|version|(?:encrypted_)?password\w*|db_connection_properties)"
    r" ?=[^;\s]*+;?|\S*\.sde[\\/]\S*",
    re.IGNORECASE,
)
#: It shows that something has gone, and holds no word that a search could find.
_OMISSION = "[...]"
_OMISSIONS = re.compile(rf"{re.escape(_OMISSION)}(?: ?{re.escape(_OMISSION)})+")


def _has_text(element: Element | None) -> bool:
    text = text_of(element)
    return bool(text) and not text.startswith(PROMPT)


def is_arcgis(root: Element) -> bool:
    """Say whether a document is in ArcGIS's own format.

    Before version 10, ArcGIS edited FGDC's elements and only copied a few of them to its own. Since then it has edited
    its own, and left FGDC's as they were.
    """
    if root.tag != "metadata":
        return False
    sections = {section.tag for section in root}
    has_own = "dataIdInfo" in sections
    if "idinfo" not in sections:
        return has_own or "Esri" in sections
    if not has_own:
        return False
    title = root.find("dataIdInfo/idCitation/resTitle")
    is_title_own = title is not None and _has_text(title) and title.get("Sync") != "TRUE"
    old_title = root.find("idinfo/citation/citeinfo/title")
    is_old_unused = old_title is None or not _has_text(old_title) or old_title.get("Sync") == "TRUE"
    return root.find("Esri/ArcGISFormat") is not None or (
        is_title_own and (is_old_unused or "Esri" not in sections)
    )


def _first_private(text: str) -> re.Match[str] | None:
    # These plain tests spare nearly every text the pattern, which is slow.
    is_suspect = "\\" in text or "=" in text or "file:" in text or ".sde" in text
    return _PRIVATE.search(text) if is_suspect else None


def _without_private(text: str) -> str:
    marked = _IN_PROSE.sub(lambda match: match["address"] or _OMISSION, text)
    return _OMISSIONS.sub(_OMISSION, marked)


def strip_private(root: Element) -> Element | None:
    """Take out of a tree what tells of its author's computers, and return an element that did.

    The section Esri goes whole, and so do the pictures and files that are enclosed.
    """
    found = None
    for section in root.findall("Esri"):
        values = (value for each in section.iter() for value in (each.text or "", *each.attrib.values()))
        if any(map(_PRIVATE.search, values)):
            found = section
    etree.strip_elements(root, "Esri", "Binary")
    for element in root.iter():
        if (text := element.text) and (mark := _first_private(text)):
            found = element if found is None else found
            is_only_private = not text[: mark.start()].strip() and element.tag not in _PROSE
            element.text = "" if is_only_private else _without_private(text.strip())
        if (tail := element.tail) and _first_private(tail):  # It follows markup within a value.
            found = element if found is None else found
            element.tail = _without_private(tail)
    return found


def remove_private(root: Element, draft: Draft) -> None:
    """Keep what is private from being indexed or converted, and warn that the original has it."""
    if (found := strip_private(root)) is not None:
        draft.note(
            PRIVATE_DETAILS, found, "they are not indexed; ArcGIS can export it without them", advisory=True
        )
