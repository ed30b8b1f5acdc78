"""The names of people and bodies: telling one from the other, and listing all that a record has."""

import re
from functools import lru_cache

from z3950d.formats.codes import ORIGINATORS
from z3950d.model.record import Contact, Record

_BODY_WORDS = """
    administration agency archive association authority board borough branch bureau census center centre city co
    college commission committee company consortium corp corporation council county department dept district division
    firm foundation gis gmbh government group inc institut institute institution laboratory library limited llc ltd map
    maps ministry museum national network office organisation organization park partnership plc press program
    programme project publishers publishing research school section service services society sons state states survey
    system systems team town trust union unit university
"""
_BODY_WORD = re.compile(rf"\b(?:{'|'.join(_BODY_WORDS.split())})\b|&", re.IGNORECASE)
_WORD = r"[^\W\d_][^\W\dA-Z_]*(?:['’-]?[^\W\d_][^\W\dA-Z_]+)?(?:-[^\W\d_]+)?"
_INITIALS = r"(?:[^\W\da-z_]\.[ -]?){1,4}"
#: A person's years, as libraries put them after the name.
YEARS = re.compile(r",? ((?:(?:b|d|fl|ca)\. |active |approximately )*-?\d{3,4}\b.*|active .*century\.?)$")
_SURNAME_FIRST = re.compile(rf"{_WORD}(?: {_WORD}){{0,2}}, ?(?:(?:{_WORD}\b\.?|\([^()]+\)),?[ -]?){{1,6}}\.?")
_WITH_INITIALS = re.compile(
    rf"(?:(?:Dr|Prof|Mr|Mrs|Ms|Sir)\.? (?:{_WORD} )?|(?:{_WORD} )?{_INITIALS}){_WORD}"
)
_LONGEST = 100


@lru_cache(maxsize=4096)
def is_person(name: str) -> bool | None:
    """Say whether a name is plainly a person's (True) or a body's (False). "Jane Roe" could be either: None."""
    if len(name) > _LONGEST:
        return False
    if " and " in name and not _BODY_WORD.search(name):  # It may be several people, which is no one heading.
        return None
    bare = YEARS.sub("", name)
    if bare != name and "," in bare and re.search(r"\d-|-\d|[bdl]\. \d|active", name):
        return True
    if _BODY_WORD.search(bare):
        # Park and King are surnames too, but no body has initials for its other name.
        return bool(re.fullmatch(rf"{_WORD}, {_INITIALS}", bare))
    if _SURNAME_FIRST.fullmatch(bare):
        return True
    if _WITH_INITIALS.fullmatch(bare) and not bare.startswith("U.S"):
        return True
    return None


def people_among_originators(record: Record) -> list[str]:
    """Return the originators who are known to be people."""
    return [name for name in record.all("persauth") if name not in record.all("corpauth")]


def parties(record: Record) -> list[Contact]:
    """Return a record's contacts, after one for each originator and publisher that it only names."""

    def named_as(*roles: str) -> set[str]:
        own = [
            name
            for each in record.contacts
            if each.role in roles
            for name in (each.organisation, each.person)
        ]
        return {form for name in own for form in record.in_languages(name).values()}

    originators, publishers = named_as(*ORIGINATORS), named_as("publisher")
    people = people_among_originators(record)
    stated = [name for name in record.all("origin") if name in people or name in record.all("corpauth")]
    only_named = [
        Contact("originator", person=name) if name in people else Contact("originator", organisation=name)
        for name in stated
        if name not in originators
    ]
    only_named += [
        Contact("publisher", name) for name in record.untranslated("publish") if name not in publishers
    ]
    return [*only_named, *record.contacts]
