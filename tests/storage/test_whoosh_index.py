"""Whoosh's own Searcher and query classes, run on our segments."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from whoosh import query as whoosh
from whoosh.searching import Searcher

from tests.support import EXAMPLES, fgdc
from z3950d.catalogue.interface import Changes
from z3950d.model import query as q
from z3950d.storage.embedded.whoosh_index import SnapshotReader


@pytest.fixture(scope="module")
def catalogue(new_instance):
    """Two segments, with a replaced record and a deleted one."""
    with new_instance("whoosh") as instance:
        instance.load(EXAMPLES)
        instance.add(
            {"more": fgdc("Flood of the flood water"), "severn-flood-risk": fgdc("Water of the coast")}
        )
        instance.catalogue().apply(Changes(delete=["york-flood-outlines"]))
        yield instance.catalogue()


@pytest.fixture
def searcher(catalogue):
    return Searcher(SnapshotReader(catalogue.snapshot()))


FIELD = st.sampled_from(["any", "title", "abstract", "keywords"])
WORD = st.sampled_from(["flood", "water", "of", "the", "coast", "maps", "mon", "risk", "nowhere"])
#: Each is a query of ours and the same of Whoosh's.
LEAVES = st.one_of(
    st.builds(lambda field, word: (q.Phrase(field, (word,)), whoosh.Term(field, word)), FIELD, WORD),
    st.builds(
        lambda field, word: (q.Phrase(field, (f"{word[:2]}*",)), whoosh.Prefix(field, word[:2])), FIELD, WORD
    ),
    st.builds(
        lambda field, word: (q.Phrase(field, (f"?{word[1:]}*",)), whoosh.Wildcard(field, f"?{word[1:]}*")),
        FIELD,
        WORD,
    ),
    st.builds(
        lambda field, words: (q.Phrase(field, tuple(words)), whoosh.Phrase(field, words)),
        FIELD,
        st.lists(WORD, min_size=2, max_size=3),
    ),
)
QUERIES = st.recursive(
    LEAVES,
    lambda below: st.one_of(
        st.builds(
            lambda one, other: (q.And((one[0], other[0])), whoosh.And([one[1], other[1]])), below, below
        ),
        st.builds(lambda one, other: (q.Or((one[0], other[0])), whoosh.Or([one[1], other[1]])), below, below),
        st.builds(
            lambda one, other: (q.And((one[0], q.Not(other[0]))), whoosh.And([one[1], whoosh.Not(other[1])])),
            below,
            below,
        ),
    ),
    max_leaves=4,
)


@given(QUERIES)
def test_whoosh_and_our_evaluator_find_the_same_records(catalogue, pair):
    ours, theirs = pair
    hits = catalogue.search(ours)
    found = Searcher(SnapshotReader(catalogue.snapshot())).search(theirs, limit=None)
    assert sorted(hit["id"] for hit in found) == sorted(ref.id for ref in hits.refs(0, hits.count))


def test_whoosh_ranks_corrects_and_picks_key_terms(searcher):
    assert searcher.search(whoosh.Term("title", "flood"), limit=1)[0]["id"] == "more"
    assert searcher.suggest("title", "flod")[0] == "flood"
    assert searcher.key_terms_from_text("title", "of the hedgerows")[0][0] == "hedgerows"
