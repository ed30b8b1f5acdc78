import itertools
from types import SimpleNamespace

import pytest

from tests.clients.mocks import EXPECTED, listed, pqf, presented, refusal, searched
from tests.support import fgdc
from z3950d.clients import probe
from z3950d.clients.probe import Probe
from z3950d.clients.target import FetchedRecord, RemotePage
from z3950d.clients.z3950 import Z3950Target
from z3950d.model import query as q


class FixedTarget:
    """It has the same records for every search that `finds` accepts."""

    def __init__(self, records, finds=lambda query: True):
        self.records, self.finds, self.asked = records, finds, []

    def ask(self, search, start, count, deadline):
        self.asked.append((q.describe(search.query), start, count))
        return RemotePage(4 if self.finds(search.query) else 0, self.records[:count])


def outcomes(target, word=None):
    return [(each.check, each.outcome, bool(each.advice)) for each in Probe(target, 60, word).findings()]


def test_a_z3950_target_is_put_through_every_check(z, expect, monkeypatch):
    monkeypatch.setattr(probe, "time", SimpleNamespace(monotonic=itertools.count(10, 2).__next__))
    z.init["implementationName"] = b"\xe9" + b"x" * 80
    z.replies = [searched(0), searched(5), searched(5), *[searched(0, refusal(114), searchStatus=False)] * 3]
    z.replies += [searched(0), searched(5, listed(fgdc("T" * 61)))]
    for records in (
        listed(b"<a/>"),
        listed(b"<abc/>", b"<a/>"),
        refusal(239),
        listed(238),
        None,
        listed(b"x"),
    ):
        z.replies += [searched(5), presented(records)]
    lines = [" | ".join(map(str, each)).strip() for each in Probe(Z3950Target(z.url), 60).findings()]
    for service, request in z.requests:
        if service == "search":
            lines.append(f"search for {request['mediumSetPresentNumber']}: {pqf(request['query'])}")
        elif service == "present":
            lines.append(f"present {list(request.values())}")
    expect(EXPECTED / "probe.txt", "\n".join(lines) + "\n")


def test_nothing_is_tried_after_a_refused_init(z):
    z.init["result"] = False
    (finding,) = Probe(Z3950Target(z.url), 60).findings()
    assert finding[:2] == ("Init", "Init was refused") and "z3950://USER:PASSWORD@HOST" in finding.advice


def test_a_target_need_not_name_itself(z):
    assert next(Probe(Z3950Target(z.url), 60).findings())[:2] == ("Init", "accepted")


@pytest.mark.parametrize(("word", "tried"), [(None, "data, the, map, de"), ("peat", "peat")])
def test_no_record_is_asked_for_if_nothing_is_found(word, tried):
    assert outcomes(FixedTarget([], lambda query: False), word) == [
        ("Word search", f"no hits for {tried}", True),
        ("Box search", "no hits", True),
        ("Date search", "no hits", True),
    ]


def test_the_record_comes_from_the_first_search_that_found_any():
    target = FixedTarget([FetchedRecord(fgdc("Peat"))], lambda query: not isinstance(query, q.Phrase))
    assert [failed for _, _, failed in outcomes(target, "peat")] == [True, False, False, False]
    world = "overlaps -180,-90,180,90"
    assert target.asked == [
        ("any=peat", 0, 0),
        (world, 0, 0),
        ("timeperd during 1000/2999", 0, 0),
        (world, 0, 5),
    ]


def test_one_record_with_no_title_is_no_fault_of_the_server():
    *_, last = Probe(FixedTarget([FetchedRecord(fgdc("")), FetchedRecord(fgdc("Peat"))]), 60).findings()
    assert last.outcome.endswith("Peat") and not last.advice


@pytest.mark.parametrize(
    ("records", "outcome"),
    [
        ([], "no record was sent"),
        ([FetchedRecord(b"", failure="gone")], "gone"),
        ([FetchedRecord(fgdc(""))], "the record has no title"),
    ],
)
def test_a_record_must_be_readable_and_have_a_title(records, outcome):
    *_, last = Probe(FixedTarget(records), 60).findings()
    assert last[:2] == ("Readable record", outcome) and "FGDC" in last.advice
