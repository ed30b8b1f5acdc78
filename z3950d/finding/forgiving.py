"""The forgiving search: stems, no small words, corrected spelling, and partial matches after whole ones."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord
from z3950d.catalogue.vocabulary import Vocabulary
from z3950d.finding.spelling import any_word, correction
from z3950d.languages import terms
from z3950d.languages.typed import Typed, TypedItem
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document
from z3950d.model.words import MANY, is_masked, spans

#: What an occurrence of a word counts for in each field.
WEIGHTS = (("title", 5.0), ("subject", 2.5), ("abstract", 1.0), ("origin", 0.5), ("any", 0.05))
#: In a long question a word of the title tells less, since much of the question is only its wording.
_QUESTION_WEIGHTS = (("title", 2.5), ("subject", 1.0), ("abstract", 1.0), ("any", 0.01))
_QUESTION_WORDS = 6
#: A word just as it was typed counts this much more in a title, and so do two words side by side.
_EXACT_BOOST, _PAIR_BOOST = 0.15, 0.2
#: With fewer whole matches than this, partial ones follow.
_FEW_HITS = 10
#: So many words count towards the order, and so many have their spelling checked.
_MOST_RANKED, _MOST_CHECKED = 30, 8


@dataclass
class ForgivingHits:
    """The answer to a search box: the records that have all of its words, and then any that have only some."""

    whole: Hits
    partial: Hits | None = None
    #: For each folded word that was taken for a slip, the word that was meant.
    corrections: dict[str, str] = field(default_factory=dict)
    #: For each word that counted, every form in which it was looked for, with the likeliest first.
    forms: dict[str, Sequence[str]] = field(default_factory=dict)

    #: The whole matches as CQL, with the stem modifier. It is "" where the words were searched for exactly.
    cql: str = ""

    @property
    def count(self) -> int:
        """How many records there are of both kinds."""
        return self.whole.count + (self.partial.count if self.partial else 0)

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        """Return up to `count` records, from `start` on."""
        found = self.whole.fetch(start, count) if start < self.whole.count or not self.partial else []
        if self.partial and len(found) < count:
            found += self.partial.fetch(max(start - self.whole.count, 0), count - len(found))
        return found

    def corrected(self, text: str) -> str:
        """Return the typed text with the corrections made in it."""
        for start, end, word in reversed(list(spans(text))):
            if word in self.corrections:
                text = text[:start] + self.corrections[word] + text[end:]
        return text


def _is_small(vocabulary: Vocabulary, item: TypedItem, word: str) -> bool:
    """Say whether a word need not be there. WHO and IT in capitals are names."""
    return word in vocabulary.small_words and not re.fullmatch(r"\W*[A-Z]{2,3}\W*", item.text)


def _telling_words(vocabulary: Vocabulary, typed: Typed) -> list[str]:
    """Return the words that stand alone, without the small ones unless there is nothing else to go by."""
    alone = [(item, word) for item, *others in typed.groups if not others for word in item.loose_words]
    telling = [word for item, word in alone if not _is_small(vocabulary, item, word)]
    return list(dict.fromkeys(telling if telling or typed.fixed_groups else [word for _, word in alone]))


def _preference(
    vocabulary: Vocabulary,
    sought: dict[str, Sequence[str]],
    typed: Typed,
    fixed: Sequence[q.Query],
    field: str,
) -> q.Preference:
    weights: tuple[tuple[str, float], ...] = _QUESTION_WEIGHTS if len(sought) >= _QUESTION_WORDS else WEIGHTS
    in_title, in_prose = weights[:1], tuple(each for each in weights if each[0] in ("title", "abstract"))
    if field == "title":
        weights = in_prose = in_title
    preferred = []
    for forms in list(sought.values())[:_MOST_RANKED]:
        preferred.append(q.Preferred(tuple((form,) for form in forms), weights))
        if len(forms) > 1 and len(sought) < _QUESTION_WORDS:
            preferred.append(q.Preferred(((forms[0],),), in_title, _EXACT_BOOST))
    in_order = [word for group in typed.groups for word in group[0].loose_words][:_MOST_RANKED]
    for pair in pairwise(in_order):
        if all(word in sought for word in pair):
            meant = tuple(sought[word][0] for word in pair)
            preferred.append(q.Preferred((meant,), in_prose, _PAIR_BOOST))
    phrases = [
        leaf.words for test in fixed for leaf in q.leaves(test, negated=False) if isinstance(leaf, q.Phrase)
    ]
    preferred += [
        q.Preferred((each,), weights) for each in phrases[:_MOST_RANKED] if not any(map(is_masked, each))
    ]
    for mask, *more in phrases[:_MOST_RANKED]:
        if not more and mask.endswith(MANY):
            starts = vocabulary.starting_with(mask.removesuffix(MANY))
            preferred.append(
                q.Preferred(tuple((word,) for word in sorted(starts, key=len)[:_MOST_RANKED]), weights)
            )
    return q.Preference(tuple(preferred))


def forgiving_search(
    catalogue: Catalogue,
    typed: Typed,
    budget: Budget,
    *,
    narrowed_by: q.Query = q.EVERYTHING,
    keys: Sequence[q.SortKey] = (),
    field: str = "any",
    may_correct: bool = True,
    names: Container[str] = (),
) -> ForgivingHits:
    """Search one field for what was typed. A gateway, whose words are not known, is asked for it exactly.

    `names` are folded words that are known to be spelt rightly, though no record may have them.
    """
    exact = [q.any_of(item.exact(field) for item in group) for group in typed.groups]
    excluded = [q.Not(item.exact(field)) for item in typed.excluded]
    as_typed = terms.checked(q.all_of([*exact, *excluded, narrowed_by]))
    vocabulary = catalogue.vocabulary()
    if not vocabulary:
        return ForgivingHits(catalogue.search(as_typed, budget, keys))

    def count(query: q.Query) -> int:
        return catalogue.search(q.all_of([query, q.Preference(())]), budget).count

    words = _telling_words(vocabulary, typed)
    corrections = {}
    for word in words[:_MOST_CHECKED] if may_correct else ():
        others = [each for each in words[:_MOST_CHECKED] if each != word]
        if word not in names and (better := correction(vocabulary, word, field, others, count)):
            corrections[word] = better
    forms: dict[str, Sequence[str]] = {
        word: [*vocabulary.forms(corrections[word]), word] if word in corrections else vocabulary.forms(word)
        for word in words
    }

    def as_meant(item: TypedItem) -> q.Query:
        loose = item.loose_words
        return (
            q.all_of(any_word(field, vocabulary.forms(word)) for word in loose)
            if loose
            else item.exact(field)
        )

    fixed = [q.any_of(map(as_meant, group)) for group in typed.fixed_groups]
    tests = [any_word(field, each) for each in forms.values()]
    always = [*fixed, *excluded, narrowed_by, _preference(vocabulary, forms, typed, fixed, field)]
    found = ForgivingHits(
        catalogue.search(q.all_of([*tests, *always]), budget, keys), None, corrections, forms
    )
    meant = [[TypedItem(each[0], is_quoted=False)] for each in forms.values()]
    found.cql = Typed([*meant, *typed.fixed_groups], typed.excluded).cql(
        FIELDS[field].indexes[0], by_stems=True
    )
    # In any other order than the best first, partial matches are only better than nothing.
    is_too_few = found.whole.count < (1 if keys else _FEW_HITS)
    if is_too_few and tests and len(tests) + bool(fixed) > 1:
        some = q.EVERYTHING if fixed else q.any_of(tests)
        partial = catalogue.search(q.all_of([some, q.Not(q.all_of(tests)), *always]), budget, keys)
        found.partial = partial if partial.count else None
    return found
