"""What people type into a search box: words, "a phrase", -not, OR, and a final *."""

import re
from typing import NamedTuple

from z3950d.languages import terms
from z3950d.languages.cql_syntax import quoted
from z3950d.model import query as q
from z3950d.model.fields import FIELDS, field_named
from z3950d.model.words import MANY, is_masked, is_unspaced, words

_ITEM = re.compile(r'(-|NOT )?(?:["“”„«»]([^"“”„«»]*)["“”«»]?|([^\s"“”„«»]+))')
#: Words with an operator between each two, as in CQL. Elsewhere "or" and "not" are only part of a sentence.
_JOINED_WORDS = re.compile(r"[^\s\"]+(?: +(?:and|or|not) +[^\s\"]+)+", re.IGNORECASE)
_POSSESSIVE = re.compile(r"(?<=\w)['’]s\b|\b(?:[dlDL]|qu|dell|dall|nell)['’](?=\w\w)")
_YEARS = re.compile(r"[12]\d{3}[-–][12]\d{3}")
_INDEXES = re.compile(
    r"(?<![\w.])([a-zA-Z]+\.\w+|[a-zA-Z]+(?=\s*[=<>]))\s*(?:[=<>]|(?:any|all|adj|within|encloses)\b)"
)


class TypedItem(NamedTuple):
    """A word or a phrase, as it was typed."""

    text: str
    is_quoted: bool

    @property
    def pattern(self) -> str:
        """The item as a term in which only * is a mask."""
        return terms.escaped(self.text).replace(f"\\{MANY}", MANY)

    def exact(self, field: str) -> q.Query:
        """Return the test for just these words in a row."""
        return terms.typed_as(terms.phrase(FIELDS[field], terms.masked_words(self.pattern)), self.text)

    @property
    def loose_words(self) -> list[str]:
        """The folded words, without a possessive. There are none if the item can only be meant exactly."""
        if self.is_quoted or is_masked(self.text.replace("?", "")):
            return []
        found = words(_POSSESSIVE.sub(" ", self.text))
        if _YEARS.fullmatch(self.text):
            return found
        # Parts that are joined by more than a hyphen, or that have digits, are a code or a number.
        is_code = len(found) > 1 and (re.search(r"\w[._:/@]\w", self.text) or not "".join(found).isalpha())
        return [] if is_code or any(map(is_unspaced, found)) else found


class Typed(NamedTuple):
    """All that is in a search box."""

    #: A record must have one item from each group.
    groups: list[list[TypedItem]]
    excluded: list[TypedItem]

    @property
    def fixed_groups(self) -> list[list[TypedItem]]:
        """The groups that every hit must have, even a partial one: phrases, masks, codes and choices."""
        return [group for group in self.groups if len(group) > 1 or not group[0].loose_words]

    @property
    def is_plain(self) -> bool:
        """Whether it neither leaves anything out nor offers a choice."""
        return not self.excluded and all(len(group) == 1 for group in self.groups)

    def cql(self, index: str = "", *, by_stems: bool = False) -> str:
        """Return the same as CQL. With `by_stems`, which needs an index, plain words may have other endings."""

        def clause(item: TypedItem, is_loose: bool = by_stems) -> str:
            if is_loose and item.loose_words:
                return f"{index} all/stem {quoted(' '.join(item.loose_words))}"
            return (f"{index} = " if index else "") + quoted(item.text).replace("\\*", "*")

        groups = [list(map(clause, group)) for group in self.groups]
        wanted = " and ".join(f"({' or '.join(group)})" if len(group) > 1 else group[0] for group in groups)
        return " not ".join(
            [wanted or "cql.allRecords = 1", *(clause(item, is_loose=False) for item in self.excluded)]
        )


def looks_like_cql(text: str) -> bool:
    """Say whether typed text has an index that we might know, followed by a relation."""
    indexes = _INDEXES.findall(text)
    return any(field_named(index) or index.lower().startswith(("cql.", "dc.", "geo.")) for index in indexes)


def read_typed(text: str) -> Typed:
    """Read a search box's text. Items with no letters or digits are left out."""
    typed = Typed([], [])
    joining = False
    if _JOINED_WORDS.fullmatch(text):
        text = " ".join(word.upper() if place % 2 else word for place, word in enumerate(text.split()))
    for minus, phrase, word in _ITEM.findall(text):
        if word in ("OR", "AND") and word != text:
            joining = word == "OR" and bool(typed.groups)
        elif words(phrase or word):
            item = TypedItem(phrase or word, is_quoted=bool(phrase))
            if minus:
                typed.excluded.append(item)
            elif joining:
                typed.groups[-1].append(item)
            else:
                typed.groups.append([item])
            joining = False
    return typed
