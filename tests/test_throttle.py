"""Guessing is slow, and costs those who know their passwords nothing."""

import pytest

from tests.support import MemoryOrigin, basic
from z3950d import throttle as throttle_module
from z3950d.model.errors import Fault, Refused
from z3950d.throttle import Throttle
from z3950d.wire import codec


class Clock:
    """Notes each sleep, but moves only when a test sets `now`."""

    def __init__(self):
        self.now, self.sleeps = 1000.0, []

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.sleeps.append(seconds)

    def slept(self, step, *arguments):
        self.sleeps.clear()
        step(*arguments)
        return sum(self.sleeps)


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(throttle_module, "time", clock := Clock())
    return clock


def after_failures(count):
    throttle = Throttle()
    for _ in range(count):
        throttle.failed("peer", "ann")
    return throttle


def test_the_answer_to_a_wrong_password_is_held_back_for_up_to_eight_seconds(clock):
    delays = [clock.slept(after_failures(count).failed, "peer", "ann") for count in (*range(8), 2000)]
    assert delays == [0, 0, 0.5, 1, 2, 4, 8, 8, 8]


def test_an_address_has_ten_free_failures_over_all_names(clock):
    assert [clock.slept(after_failures(count).failed, "peer", "bob") for count in (9, 10, 11)] == [0, 0.5, 1]
    assert clock.slept(after_failures(50).failed, "other", "ann") == 0


def test_attempts_on_a_name_that_is_being_guessed_are_a_second_apart(clock):
    assert [clock.slept(throttle.take_turn, "peer", "ann") for throttle in [after_failures(1)] * 3] == [
        0,
        0,
        0,
    ]
    throttle = after_failures(2)
    assert [clock.slept(throttle.take_turn, "peer", "ann") for _ in range(5)] == [0, 1, 2, 3, 4]
    with pytest.raises(Refused) as caught:
        throttle.take_turn("peer", "ann")
    assert caught.value.fault is Fault.TOO_MANY_LOGINS
    clock.now += 1
    assert clock.slept(throttle.take_turn, "peer", "ann") == 4


def test_failures_are_forgotten_after_a_quarter_of_an_hour(clock):
    kept, forgotten = after_failures(2), after_failures(2)
    clock.now += 900
    assert clock.slept(kept.failed, "peer", "ann") == 0.5
    clock.now += 0.5
    assert [clock.slept(each.failed, "peer", "ann") for each in (kept, forgotten)] == [1, 0]


def test_ten_thousand_names_and_addresses_are_remembered(clock):
    for others, delay in ((9997, 0.5), (9998, 0)):
        throttle = after_failures(2)  # One name and its address, to which the loop adds an address.
        for number in range(others):
            throttle.failed("other", str(number))
        assert clock.slept(throttle.failed, "peer", "ann") == delay


def test_only_eight_threads_are_held_at_once(clock):
    throttle = after_failures(20)

    def sleep(seconds):
        clock.sleeps.append(seconds)
        throttle.failed("peer", "ann")

    clock.sleep = sleep
    assert [clock.slept(throttle.failed, "peer", "ann") for _ in range(2)] == [8 * 8] * 2


def test_only_eight_attempts_wait_for_their_turns_at_once(clock):
    throttle, names = Throttle(), list("abcdefghi")
    for name in names:
        throttle.failed(name, name)
        throttle.failed(name, name)
        throttle.take_turn(name, name)
    clock.sleep = lambda seconds: throttle.take_turn(*[names.pop()] * 2)
    with pytest.raises(Refused):
        clock.sleep(0)
    assert names == []


@pytest.fixture
def guessed(instance, clock):
    """Many wrong passwords for bob have come from the address that all share."""
    instance.load()
    for name in ("ann", "bob"):
        instance.site.accounts.add(name, "right", [])
    for _ in range(30):
        assert instance.http("/Default", authorization=basic("bob:wrong")).status == 401
        clock.now += 1
    clock.sleeps.clear()
    return instance


def test_other_peoples_wrong_passwords_do_not_delay_right_ones(guessed, clock):
    for login in ["ann:right"] * 30 + ["bob:right"] * 30:
        assert guessed.http("/Default", authorization=basic(login)).status == 200
    assert clock.sleeps == []


def test_successes_do_not_keep_failures_alive(guessed, clock):
    for _ in range(10):
        clock.now += 100
        guessed.http("/Default", authorization=basic("ann:right"))
    guessed.http("/Default", authorization=basic("cat:wrong"))
    assert clock.sleeps == []


def test_a_right_password_that_cannot_have_a_turn_is_not_called_wrong(guessed):
    for _ in range(5):
        guessed.http("/Default", authorization=basic("bob:wrong"))
    response = guessed.http("/Default", authorization=basic("bob:right"))
    assert (response.status, response.headers["Retry-After"]) == (429, "4")
    refusal = MemoryOrigin(guessed.site).init(login="bob/right")
    assert b"too many attempts" in codec.contents(refusal["userInformationField"])


def test_names_are_told_apart_by_their_first_hundred_characters(instance, clock):
    instance.site.accounts.add("ann", "right", [])
    for ending, sleeps in (("aa", []), ("ab", []), ("ba", []), ("ac", [0.5])):
        with pytest.raises(Refused):
            instance.site.accounts.login("x" * 99 + ending, "wrong", "peer")
        assert clock.sleeps == sleeps
