"""The codes and names by which records give a language."""

import re
from functools import lru_cache
from typing import NamedTuple


class Language(NamedTuple):
    """One language, in each of the ways of writing it."""

    #: ISO 639-1, or "" if it has no such code.
    two_letters: str
    #: ISO 639-2/B, which is MARC's list too, or "".
    marc: str
    #: ISO 639-2/T and 639-3.
    terminology: str
    name: str


#: Swiss records give their German as Swiss German, and other records name a language in its own words.
_OTHER_NAMES = {
    "gsw": "de",
    "nob": "no",
    "deutsch": "de",
    "français": "fr",
    "francais": "fr",
    "español": "es",
    "italiano": "it",
    "nederlands": "nl",
    "português": "pt",
    "cymraeg": "cy",
    "greek": "el",
    "gaelic": "gd",
}


@lru_cache(maxsize=1024)
def language_of(text: str) -> Language | None:
    """Return the language that a code, a tag such as en-GB, a name or an authority's URI stands for."""
    import iso639  # Imported late: it reads its tables at once.

    last_step = text.strip().rstrip("/").rpartition("/")[2] if "://" in text else text
    first_word = re.split(r"[\W_]", last_step.strip().lower(), maxsplit=1)[0]
    first_word = _OTHER_NAMES.get(first_word, first_word)
    # Without this, prose such as "not stated" would be read as the code of some small language.
    is_prose = bool(re.match(r"\w{2,3} +[a-z]", last_step.strip()))
    spellings = [last_step.strip().title()] if len(last_step) > 3 else []
    if not is_prose:
        spellings.append(first_word if len(first_word) <= 3 else first_word.title())
    for spelling in spellings:
        if iso639.is_language(spelling):
            found = iso639.Lang(spelling)
            return Language(found.pt1, found.pt2b, found.pt2t or found.pt3, found.name)
    return None


def two_letters(text: str) -> str:
    """Return a language's ISO 639-1 code, or "" if it is not known or has none."""
    language = language_of(text)
    return language.two_letters if language else ""


def marc_code(text: str) -> str:
    """Return a language's code in MARC's list, or "" if it is not known or has none."""
    language = language_of(text)
    return language.marc if language else ""
