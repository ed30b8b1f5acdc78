"""What a word is: a run of letters and digits, with case and accents folded.

Chinese, Japanese, Thai and their neighbours put no spaces between words. There each character counts as a word, so
that a search for several is a phrase, and finds them wherever they stand.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

#: The token before, between and after the values of a field. It stops a phrase from running from one
#: value into the next, and lets a query anchor itself to a value's ends.
EDGE = "|"
#: In a query word, these stand for any run of characters and for any one character.
MANY, ONE = "*", "?"
#: In a line of tokens, this stands for whatever parted two of them besides white space. It is white space itself.
MARK = "\t"

# Letters with a stroke, and ligatures, which Unicode does not decompose.
_PLAIN = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe"})
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_SOFT_HYPHEN = "\xad"
#: Thai, Lao, Myanmar and Khmer, whose marks are vowels and tones, and so are not folded away as accents are.
_SOUTH_EAST_ASIAN = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"
#: The scripts that are written without spaces, as the inside of a character class.
UNSPACED = f"{_SOUTH_EAST_ASIAN}\u3005-\u3007\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
_HAS_VOWEL_MARKS = re.compile(f"[{_SOUTH_EAST_ASIAN}]")
_UNSPACED = re.compile(f"[{UNSPACED}]")
_WORD_OF_RUN = re.compile(rf"\*?[{UNSPACED}]\*?|[^{UNSPACED}]+")
_SPACE_WITHIN_RUN = re.compile(rf"(?<=[{UNSPACED}]) (?=[{UNSPACED}])")
_SPAN = re.compile(rf"[{UNSPACED}]|(?:[^\W_{UNSPACED}]|{_SOFT_HYPHEN})+")


def _ascii_table(kept: dict[str, str], other: str = " ") -> bytes:
    """Return a table for bytes.translate, which folds ASCII many times faster than any method of str."""
    folded = (kept.get(char, char.lower() if char.isalnum() else other) for char in map(chr, range(128)))
    return "".join(folded).encode() + bytes(range(128, 256))


_TEXT = _ascii_table({})
# XML text can hold neither of these control characters, so they are free to mark the seams.
_SEAMED = _ascii_table({"\0": EDGE, "\1": "\n"} | dict.fromkeys(" \t\r\n", " "), MARK)


@lru_cache(maxsize=8192)
def _fold_character(char: str) -> str:
    if _HAS_VOWEL_MARKS.match(char) and unicodedata.category(char)[0] in "LM":
        return unicodedata.normalize("NFKD", char)
    if unicodedata.category(char)[0] == "M" or char == _SOFT_HYPHEN:
        return ""
    if not char.isalnum():
        return " "
    parts = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", char).casefold()).translate(_PLAIN)
    bare = "".join(part if part.isalnum() else " " for part in parts if unicodedata.category(part)[0] != "M")
    if "\uac00" <= char <= "\ud7a3":  # A Hangul syllable, which NFKD took apart.
        return unicodedata.normalize("NFC", bare)
    return bare


@lru_cache(maxsize=8192)
def _fold_apart(char: str) -> str:
    """Fold a character, and put spaces round it if it is a word by itself."""
    return _UNSPACED.sub(r" \g<0> ", _fold_character(char))


@lru_cache(maxsize=8192)
def _fold_marking(char: str) -> str:
    """The same, but with a mark for each space, since the text had none there."""
    return _fold_apart(char).replace(" ", ".")


def _fold(text: str, table: bytes, fold_character: Callable[[str], str] = _fold_apart) -> bytes:
    if not text.isascii():
        text = _BEYOND_ASCII.sub(lambda run: "".join(map(fold_character, run[0])), text)
    return text.encode().translate(table)


def fold(text: str) -> str:
    """Return the text in lower case without accents, with a space for all that is not a letter or a digit."""
    return _fold(text, _TEXT, _fold_character).decode()


def words(text: str) -> list[str]:
    """Return the folded words of a text."""
    return _fold(text, _TEXT).decode().split()


def split_run(run: str) -> list[str]:
    """Return the words in a run of folded letters, digits and masks. That is one, unless its script has no spaces."""
    return [run] if run.isascii() else _WORD_OF_RUN.findall(run)


def is_unspaced(word: str) -> bool:
    """Say whether a word is a character of a script that has no spaces, with or without a mask beside it."""
    return bool(_UNSPACED.match(word.lstrip(MANY)))


def as_written(words: Iterable[str]) -> str:
    """Join words with spaces, except where their script has none."""
    return _SPACE_WITHIN_RUN.sub("", " ".join(words))


def key(text: str) -> str:
    """Return the form in which whole values are compared and sorted."""
    return " ".join(words(text))


def _fold_letters_only(run: re.Match[str]) -> str:
    return "".join([_fold_character(char).replace(" ", char) for char in run[0]])


def loose(text: str) -> str:
    """Return the text in lower case without accents, but with its punctuation."""
    if text.isascii():
        return text.lower()
    return _BEYOND_ASCII.sub(_fold_letters_only, text).lower()


def token_lines(fields: Iterable[Iterable[str]]) -> bytes:
    """Return one line of UTF-8 tokens for each field's values, with EDGE around every value."""
    return _fold(
        "\1".join(["\0 " + " \0 ".join(values) + " \0" for values in fields]), _SEAMED, _fold_marking
    )


def is_masked(word: str) -> bool:
    """Say whether a query word holds a wildcard."""
    return MANY in word or ONE in word


def _with_marks_alike(run: re.Match[str]) -> str:
    """Return a run with a soft hyphen for each character that folding drops: an accent, or a Hindi vowel sign."""
    return "".join([char if _fold_character(char) else _SOFT_HYPHEN for char in run[0]])


def spans(text: str) -> Iterator[tuple[int, int, str]]:
    """Yield where each word of the text starts and ends, and its folded form."""
    for match in _SPAN.finditer(_BEYOND_ASCII.sub(_with_marks_alike, text)):
        yield match.start(), match.end(), key(match[0])


def mask_runs(mask: str, escape: str = "") -> list[str]:
    """Return a regular expression for each run between a mask's MANYs.

    `escape`, if given, makes the next character literal.
    """
    runs = [""]
    token_form = f"{re.escape(escape)}.|." if escape else "."
    for token in re.findall(token_form, mask, re.DOTALL):
        if token == MANY:
            runs.append("")
        else:
            runs[-1] += "[^\n]" if token == ONE else re.escape(token[-1])
    return runs


@lru_cache(maxsize=256)
def mask_pattern(mask: str, escape: str = "") -> re.Pattern[str]:
    """Return a pattern for the lines that a mask matches.

    Each run between two MANYs is matched once, at its first place, so that no mask can backtrack for long.
    """
    runs = mask_runs(mask, escape)
    middle = "".join(f"(?>.*?{run})" for run in runs[1:-1] if run)
    last = f".*{runs[-1]}" if len(runs) > 1 else ""
    return re.compile(f"^{runs[0]}{middle}{last}$", re.MULTILINE)
