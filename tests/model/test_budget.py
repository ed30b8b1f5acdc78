import math
from types import SimpleNamespace

import pytest

from z3950d.model import budget as budgets
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Fault, Refused


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=100.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(budgets, "time", clock)
    return clock


def refusal(budget):
    with pytest.raises(Refused) as caught:
        budget.check()
    return caught.value.fault, caught.value.detail


def test_time_runs_out_just_after_the_limit_and_can_start_again(clock):
    budget = Budget(2.0)
    clock.now = 102
    budget.check()
    assert (budget.elapsed, budget.over) == (2, False)
    clock.now = 102.5
    assert refusal(budget) == (Fault.TIMED_OUT, "the limit is 2 seconds")
    budget.restart()
    assert (budget.elapsed, budget.over) == (0, False)


def test_work_with_no_limit_stops_only_when_it_is_cancelled(clock):
    budget = Budget()
    clock.now = 1e12
    assert not budget.over
    budget.cancel()
    assert refusal(budget) == (Fault.CANCELLED, "")


def test_work_gives_way_before_it_looks_at_the_time():
    budget = Budget()
    budget.give_way = Budget.cancel
    assert not budget.over and budget.pause_and_test()


def test_a_forwarded_request_has_the_time_that_is_left(clock):
    budget, forwarding = Budget(5), ForwardingInfo("id")
    clock.now = 102
    assert budget.forwarded(ForwardingInfo()) is budget
    onward = budget.forwarded(forwarding)
    clock.now = 106
    assert (onward.forwarding, refusal(onward)[1]) == (forwarding, "the limit is 3 seconds")


def test_forwarding_is_written_and_read_back_with_five_hops_at_most():
    forwarding = ForwardingInfo("id", 3, 1.5, ("a", "b"))
    assert str(forwarding) == "z3950d-trail id 3 1.500 a,b"
    assert ForwardingInfo.read(str(forwarding)) == forwarding
    assert ForwardingInfo.read("z3950d-trail id 6 1.500 a").hops == 5


@pytest.mark.parametrize(
    "text", ["", "z3950d-trail id 3 1.5 a", "z3950d-trail id 3 1.500 é", "z3950d-trail id 3 1.500 a b"]
)
def test_anything_else_is_a_request_that_starts_here(text):
    assert ForwardingInfo.read(text) == ("", 5, math.inf, (), False)
