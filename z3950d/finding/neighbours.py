"""What to offer beside a record or a half-typed search: related records, similar ones, and suggestions."""

from collections import Counter
from collections.abc import Iterator

from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.finding.forgiving import WEIGHTS
from z3950d.finding.spelling import any_word
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.record import Document, Record
from z3950d.model.words import EDGE, MANY, key, words

_SHOWN = 5
#: A record's key terms are chosen from so many of its words.
_CANDIDATES, _KEY_TERMS = 25, 8
_SUGGESTIONS, _SHORTEST_TYPED, _MOST_TYPED_WORDS = 8, 2, 10


def _others(
    catalogue: Catalogue, record: Record, query: q.Query, budget: Budget
) -> tuple[int, list[Document]]:
    """Return how many other records a query finds, and the first few."""
    hits = catalogue.search(q.all_of([query, q.Not(q.HasId(record.id))]), budget)
    return hits.count, [each for each in hits.fetch(0, _SHOWN) if not isinstance(each, MissingRecord)]


def _whole_value(field: str, values: list[str]) -> q.Query:
    return q.any_of(
        q.Phrase(field, (EDGE, *words(value), EDGE)) for value in values[:_CANDIDATES] if words(value)
    )


def related(
    catalogue: Catalogue, record: Record, budget: Budget
) -> Iterator[tuple[str, int, list[Document]]]:
    """Yield each way in which other records are tied to one: a heading, their number, and the first few."""
    own_ids = [record.id, *record.all("resid")]
    operated = list(record.all("operateson"))[:_CANDIDATES]
    parents = list(record.all("parent"))[:_CANDIDATES]
    ties = {
        "Part of": q.any_of([*map(q.HasId, parents), _whole_value("resid", parents)]),
        "Its parts": _whole_value("parent", own_ids),
        "Data in this service": q.any_of([*map(q.HasId, operated), _whole_value("resid", operated)]),
        "Services that offer it": _whole_value("operateson", own_ids),
        "In the same series": _whole_value("sername", list(record.all("sername"))),
    }
    for heading, query in ties.items():
        count, documents = _others(catalogue, record, query, budget) if query != q.NOTHING else (0, [])
        if documents:
            yield heading, count, documents


def similar(catalogue: Catalogue, record: Record, budget: Budget) -> list[Document]:
    """Return the records that best match this one's key terms, which Whoosh's Bo1 model picks."""
    from whoosh.classify import Bo1Model

    vocabulary = catalogue.vocabulary()
    if not vocabulary:
        return []
    text = " ".join([record.title] * 3 + list(record.all("subject")))
    own = Counter(word for word in words(text) if word.isalpha() and word not in vocabulary.small_words)
    model = Bo1Model(vocabulary.records, 0)
    scores = {}
    for word, times in own.most_common(_CANDIDATES):
        holders = catalogue.search(
            q.any_of(q.Phrase(field, (word,)) for field in ("title", "subject")), budget
        ).count
        if holders > 1:
            scores[word] = model.score(times, holders, own.total())
    chosen = sorted(scores, key=scores.__getitem__, reverse=True)[:_KEY_TERMS]
    preference = q.Preference(tuple(q.Preferred(((word,),), WEIGHTS[:2]) for word in chosen))
    candidates = q.any_of(any_word(field, chosen) for field in ("title", "subject"))
    return _others(catalogue, record, q.all_of([candidates, preference]), budget)[1] if chosen else []


def suggestions(catalogue: Catalogue, text: str, budget: Budget) -> list[str]:
    """Return subjects and then titles that have the typed words, of which the last may be unfinished."""
    typed = words(text)[:_MOST_TYPED_WORDS]
    if len("".join(typed)) < _SHORTEST_TYPED or not catalogue.vocabulary():
        return []
    start = " ".join(typed)
    listed = catalogue.scan("subject", start, 0, 50, whole=True, budget=budget).onward
    subjects = sorted((term for term in listed if term.key.startswith(start)), key=lambda term: -term.records)
    in_title = q.all_of(q.Phrase("title", (word,)) for word in (*typed[:-1], typed[-1] + MANY))
    documents = catalogue.search(in_title, budget).fetch(0, _SUGGESTIONS)
    titles = [each.record.title for each in documents if not isinstance(each, MissingRecord)]
    found = [*(term.display for term in subjects[: _SUGGESTIONS // 2]), *titles]
    return list({key(each): each for each in found}.values())[:_SUGGESTIONS]
