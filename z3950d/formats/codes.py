"""ISO 19115's code lists, which several formats share, and the other forms by which a coded value is found."""

import re
from functools import lru_cache

from z3950d.formats.language_codes import language_of
from z3950d.model.fields import known_field


def _codes(text: str) -> list[str]:
    return text.split()


TOPICS = _codes(
    "farming biota boundaries climatologyMeteorologyAtmosphere economy elevation environment"
    " geoscientificInformation health imageryBaseMapsEarthCover intelligenceMilitary inlandWaters location"
    " oceans planningCadastre society structure transportation utilitiesCommunication"
)
ROLES = _codes(
    "resourceProvider custodian owner user distributor originator pointOfContact principalInvestigator"
    " processor publisher author"
)
DATE_TYPES = _codes("creation publication revision")
FUNCTIONS = _codes("download information offlineAccess order search")
KEYWORD_TYPES = _codes("discipline place stratum temporal theme")
FREQUENCIES = _codes(
    "continual daily weekly fortnightly monthly quarterly biannually annually asNeeded irregular notPlanned unknown"
)
PROGRESS = _codes("completed historicalArchive obsolete onGoing planned required underDevelopment")
RESTRICTIONS = _codes(
    "copyright patent patentPending trademark license intellectualPropertyRights restricted otherRestrictions"
)
SCOPES = _codes(
    "attribute attributeType collectionHardware collectionSession dataset series nonGeographicDataset"
    " dimensionGroup feature featureType propertyType fieldSession software service model tile"
)
REPRESENTATIONS = _codes("vector grid textTable tin stereoModel video")
PRESENTATIONS = [
    *(
        f"{form}{medium}"
        for form in _codes("document image map model profile table video")
        for medium in ("Digital", "Hardcopy")
    )
]

#: The roles of those who made the data.
ORIGINATORS = ("originator", "author", "principalInvestigator", "coAuthor")

#: The North American Profile numbers the items of each list in ISO's order, from these numbers on.
_NAP_LISTS = {
    366: DATE_TYPES,
    408: ROLES,
    524: KEYWORD_TYPES,
    532: FREQUENCIES,
    593: PROGRESS,
    602: RESTRICTIONS,
    618: SCOPES,
    635: REPRESENTATIONS,
}
_NAP_CODES = {
    f"RI_{number}": code for first, codes in _NAP_LISTS.items() for number, code in enumerate(codes, first)
}

#: The words that other formats have for a code, by their bare letters.
_SYNONYMS = {
    "complete": "completed",
    "inwork": "onGoing",
    "inprogress": "onGoing",
    "noneplanned": "notPlanned",
    "never": "notPlanned",
    "continually": "continual",
    "continuous": "continual",
    "annual": "annually",
    "raster": "grid",
    "point": "vector",
    "collection": "series",
    "vectordigitaldata": "mapDigital",
    "rasterdigitaldata": "imageDigital",
    "remotesensingimage": "imageDigital",
    "tabulardigitaldata": "tableDigital",
}
_SPELLINGS = {
    code.lower(): code for codes in (*_NAP_LISTS.values(), FUNCTIONS, PRESENTATIONS, TOPICS) for code in codes
}
_CAMEL_CASE = re.compile("[a-z]{2,}(?:[A-Z][a-z]+)+")

_LANGUAGE_FIELDS = frozenset(map(known_field, ("language", "metalang")))
_CODED = "keywords subject topic level restype geoform genre progress update accconst useconst direct offmedia pocrole"
#: The fields in which a value may have other forms.
FIELDS_WITH_OTHER_FORMS = _LANGUAGE_FIELDS | frozenset(map(known_field, _CODED.split()))


@lru_cache(maxsize=1024)
def letters(text: str) -> str:
    """Return a text's letters alone, in lower case, which is how codes are compared."""
    return re.sub("[^a-z]", "", text.lower())


@lru_cache(maxsize=1024)
def spelled_out(code: str) -> str:
    """Return a camelCase code as words."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", code).lower()


def readable(value: str) -> str:
    """Return a value for people to read: with its words apart if it is a code such as inlandWaters."""
    return spelled_out(value) if _CAMEL_CASE.fullmatch(value) else value


@lru_cache(maxsize=1024)
def read_code(value: str, label: str = "") -> str:
    """Return the code that a codeListValue and its element's text stand for, as ISO 19115 spells it.

    Canada's records give a number such as RI_622, and the code before a semicolon in the text. A number that is
    not known and has no text gives "".
    """
    code = value.strip().rpartition("#")[2]
    if not code or re.fullmatch(r"RI_\d+", code):
        labelled = label.partition(";")[0].strip()
        code = _NAP_CODES.get(code) or labelled
    return _SPELLINGS.get(code.lower().replace(" ", ""), code)


def code_among(codes: list[str], value: str) -> str:
    """Return the code in a list that a value of any format means, or ""."""
    bare = letters(value)
    code = _SYNONYMS.get(bare) or _SPELLINGS.get(bare, "")
    return code if code in codes else ""


def main_topic(topic: str) -> str:
    """Return the ISO topic that a code is or extends, as planningCadastre_Cadastre does, or ""."""
    return code_among(TOPICS, topic.partition("_")[0])


def other_forms(field: str, value: str) -> list[str]:
    """Return the other ways in which people ask for a value: a code as words, or a language by its other codes."""
    if field in _LANGUAGE_FIELDS:
        return [form for form in dict.fromkeys(language_of(value) or ()) if form and form != value]
    if field in FIELDS_WITH_OTHER_FORMS and _CAMEL_CASE.fullmatch(value):
        return [spelled_out(value)]
    return []
