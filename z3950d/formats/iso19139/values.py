"""Getting at the values in an ISO 19139 record.

ISO 19139 alternates properties (lower case) with the objects that they hold (upper case). Profiles put their
own objects in place of the standard ones, so paths here name properties only, and ignore namespaces.
"""

from collections.abc import Iterator

from z3950d.formats.codes import read_code
from z3950d.formats.draft import Draft
from z3950d.formats.language_codes import two_letters
from z3950d.formats.namespaces import XLINK
from z3950d.markup.parse import Element, local_name, prose_of, text_of

TITLE, HREF = f"{{{XLINK}}}title", f"{{{XLINK}}}href"
#: The properties whose paragraphs are kept.
_PROSE = ("abstract", "purpose", "supplementalInformation", "statement")


def below(holder: Element, path: str) -> Iterator[Element]:
    """Yield the properties at a path below a property."""
    found = [holder]
    for name in path.split("/"):
        tag = f"{{*}}{name}"
        found = [child for each in found for held in each for child in held.iterchildren(tag)]
    return iter(found)


def title_of(element: Element) -> str:
    """Return the xlink:title of an element that refers to its value, or ""."""
    return " ".join(element.get(TITLE, "").split())


def values(draft: Draft, holder: Element) -> list[str]:
    """Return a property's text in every language given, or its code. One that only refers to a value has its title."""
    found = []
    is_prose = str(holder.tag).endswith(_PROSE)
    for leaf in holder.iter():
        if len(leaf):
            continue
        text = draft.value(leaf, prose=is_prose)
        code = leaf.get("codeListValue")
        if code is not None:
            text = read_code(code, text)
            if not text and code.strip():
                draft.note("unknown code", leaf, code)
        found.append(text or title_of(leaf))
    return [value for value in found if value] or list(filter(None, [title_of(holder)]))


def all_values(draft: Draft, holder: Element, path: str) -> list[str]:
    """Return the values of all the properties at a path below a property."""
    return [value for found in below(holder, path) for value in values(draft, found)]


def first(draft: Draft, holder: Element, path: str) -> str:
    """Return the first value at a path below a property, or ""."""
    return next((value for found in below(holder, path) for value in values(draft, found)), "")


def _language_of(locale: str, declared: dict[str, str]) -> str:
    """Return a locale's two-letter code. One that is not declared is read from its name, such as #DE or #locale-fr."""
    from_name = locale.lower().removeprefix("#").removeprefix("locale").strip("-_")
    return two_letters(declared.get(locale) or from_name)


def add_translations(root: Element, draft: Draft) -> None:
    """Give the draft each PT_FreeText's text by language."""
    free_texts = list(root.iter("{*}PT_FreeText"))
    if not free_texts:
        return
    locales = {
        f"#{locale.get('id')}": code.get("codeListValue", "")
        for locale in root.iter("{*}PT_Locale")
        for code in locale.iterfind("{*}languageCode/*")
    }
    own = next(
        (two_letters(code) for holder in root.iterfind("{*}language") for code in values(draft, holder)), ""
    )
    for free_text in free_texts:
        holder = free_text.getparent()
        read = prose_of if holder is not None and local_name(holder) in _PROSE else text_of
        texts = {}
        for local in free_text.iter("{*}LocalisedCharacterString"):
            if text := read(local):
                texts[_language_of(local.get("locale", ""), locales)] = text
        plain = read(free_text.getprevious())
        if plain and plain not in texts.values() and own not in texts:
            texts = {own: plain} | texts
        draft.add_translations(plain or next(iter(texts.values()), ""), texts)
