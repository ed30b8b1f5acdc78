"""Code lists that several formats share."""

from z3950d.model.words import key

_LANGUAGES = {
    name: code
    for code, names in {
        "ca": "cat catalan",
        "cs": "cze ces czech",
        "cy": "wel cym welsh",
        "da": "dan danish",
        "de": "ger deu gsw german",
        "el": "gre ell greek",
        "en": "eng english",
        "es": "spa spanish",
        "fi": "fin finnish",
        "fr": "fre fra french",
        "ga": "gle irish",
        "gd": "gla gaelic",
        "hu": "hun hungarian",
        "it": "ita italian",
        "nl": "dut nld dutch",
        "no": "nor nob norwegian",
        "pl": "pol polish",
        "pt": "por portuguese",
        "rm": "roh romansh",
        "ru": "rus russian",
        "sk": "slo slk slovak",
        "sv": "swe swedish",
    }.items()
    for name in (code, *names.split())
}

_TOPICS = (
    "farming biota boundaries climatologyMeteorologyAtmosphere economy elevation environment"
    " geoscientificInformation health imageryBaseMapsEarthCover intelligenceMilitary inlandWaters location"
    " oceans planningCadastre society structure transportation utilitiesCommunication"
)
_ROLES = (
    "resourceProvider custodian owner user distributor originator pointOfContact principalInvestigator"
    " processor publisher author editor partner"
)
#: ISO 19115's topic categories and roles, as GM03 also lists them.
TOPICS = _TOPICS.split()
ROLES = _ROLES.split()


def two_letters(language: str) -> str:
    """Return the ISO 639-1 code for a European language's code or name, or "" for any other."""
    return _LANGUAGES.get(key(language).partition(" ")[0], "")


def language_names(language: str) -> list[str]:
    """Return every way in which records write this language."""
    return [name for name, code in _LANGUAGES.items() if code == two_letters(language)] or [language]
