"""The articles that a title may begin with, and that a library skips when it files the title."""

import re
from collections.abc import Iterable
from functools import lru_cache

from z3950d.formats.language_codes import two_letters
from z3950d.model.record import Record

#: By language. One that ends in an apostrophe is joined to the next word.
_ARTICLES = {
    "ca": "el els l' la les un una",
    "cy": "y yr",
    "da": "de den det en et",
    "de": "das dem den der des die ein eine einem einen einer eines",
    "en": "a an the",
    "es": "el la las lo los un una",
    "fr": "l' la le les un une",
    "ga": "an na",
    "gd": "am an na",
    "hu": "a az egy",
    "it": "gl' gli i il l' la le lo un un' una uno",
    "nl": "'t de een het",
    "no": "de dei den det ei ein eit en et",
    "pt": "a as o os um uma",
    "sv": "de den det en ett",
}
#: Starts of titles that only look like an article and its noun.
_NOT_ARTICLES = re.compile(
    r"\W*(?:A (?:to|&|and|is|la|las|los|travers)\b|A \W|An d(?:as|e[mnr]|ie) |El (?:Paso|Salvador)|Las Vegas|"
    r"Los (?:Alamos|Angeles)|La (?:Paz|Rochelle)|Den Haag)"
)
#: MARC counts the characters to skip in one digit.
_LONGEST = 9


def _title_languages(record: Record) -> list[str]:
    """Return the two-letter codes of the languages that the title may be in.

    That is its own or the metadata's. Where neither is stated, it is the data's or English.
    """

    def first(stated: Iterable[str]) -> list[str]:
        return list(filter(None, map(two_letters, filter(None, stated))))[:1]

    own = first([*record.in_languages(record.title), *record.all("metalang")])
    return own or [*first(record.all("language")), "en"]


@lru_cache(maxsize=64)
def _article_pattern(*languages: str) -> re.Pattern[str] | None:
    """Return the pattern of an article in any of the languages, or None if they have no articles."""
    words = [word for language in languages for word in _ARTICLES.get(language, "").split()]
    forms = [re.escape(word).replace("'", "['’]") + ("" if word.endswith("'") else " ") for word in words]
    return re.compile(rf"[\W_]*?(?:{'|'.join(forms)})[\W_]*(?=\w)", re.IGNORECASE) if forms else None


def leading_article(record: Record) -> str:
    """Return the start of a title that filing skips: an article, with any marks before and after it, or ""."""
    pattern = _article_pattern(*_title_languages(record))
    match = pattern.match(record.title) if pattern else None
    if not match or len(match[0]) > _LONGEST or _NOT_ARTICLES.match(record.title):
        return ""
    return match[0]
