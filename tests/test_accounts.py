import time

import pytest

from z3950d import accounts as accounts_module
from z3950d.accounts import Throttle
from z3950d.model.errors import Error, Refused


def test_passwords_are_hashed_and_checked(shelf):
    accounts = shelf.site.accounts
    assert accounts.login("guest", "guest", "") is None  # While there are no accounts.
    assert accounts.add("ann", "sécret", ["order"])
    assert shelf.repository.store.query("SELECT password FROM users")[0][0].startswith("$argon2id$")
    assert accounts.login("ann", "sécret", "").name == "ann"
    assert not accounts.add("ann", "new", [])
    for name, password in (("ann", "sécret"), ("bob", "new")):
        with pytest.raises(Refused, match="^wrong user name or password$"):
            accounts.login(name, password, "")


@pytest.mark.parametrize(("name", "password"), [("a/b", "x"), ("", "x"), ("ann", "")])
def test_bad_accounts_are_refused(shelf, name, password):
    with pytest.raises(Error):
        shelf.site.accounts.add(name, password, [])


def test_repeated_failures_are_slowed_for_that_address_only(shelf, monkeypatch):
    waits = []
    monkeypatch.setattr(time, "sleep", waits.append)
    shelf.site.accounts.add("ann", "secret", [])
    for _ in range(5):
        with pytest.raises(Refused):
            shelf.site.accounts.login("ann", "guess", "192.0.2.1")
    assert len(waits) == 3 and waits == sorted(waits)
    assert shelf.site.accounts.login("ann", "secret", "192.0.2.2") and len(waits) == 3
    assert shelf.site.accounts.login("ann", "secret", "192.0.2.1") and len(waits) == 4


def test_names_roles_and_removal(any_shelf):
    accounts = any_shelf.site.accounts
    longest = "a.b_c@d+e-" + "f" * 54
    assert accounts.add("bob", "pw", ["publish", "order", "order"]) and accounts.add(longest, "pw", [])
    with pytest.raises(Error, match="cannot name a user"):
        accounts.add(longest + "f", "pw", [])
    assert [(user.name, user.roles) for user in accounts.users()] == [
        (longest, set()),
        ("bob", {"order", "publish"}),
    ]
    bob = accounts.login("bob", "pw", "")
    assert bob == accounts.users()[1] == accounts.current(bob) and accounts.current(None) is None
    accounts.add("bob", "pw", ["publish"])
    assert accounts.current(bob) == bob._replace(roles={"publish"})
    accounts.remove("bob")
    assert accounts.current(bob) is None and [user.name for user in accounts.users()] == [longest]
    accounts.add("bob", "pw", ["order"])
    assert accounts.current(bob) is None
    with pytest.raises(Error, match="there is no user 'cat'"):
        accounts.remove("cat")
    with pytest.raises(Refused):
        accounts.login("bob\0", "pw", "")


def test_a_password_is_hashed_once_if_right_and_every_time_if_wrong(shelf, monkeypatch):
    accounts, hasher, checked = shelf.site.accounts, type(accounts_module._hasher), []
    verify = hasher.verify
    monkeypatch.setattr(
        hasher, "verify", lambda self, hash, given: checked.append(given) or verify(self, hash, given)
    )
    accounts.add("ann", "right", [])
    assert accounts.login("ann", "", "") is None
    assert accounts.login("ann", "right", "") == accounts.login("ann", "right", "")
    for name in ("ann", "ann", "nobody"):
        with pytest.raises(Refused):
            accounts.login(name, "wrong", "")
    assert checked == ["right", "wrong", "wrong", "wrong"]


class Clock:
    """Notes each sleep, but moves only when a test sets `now`."""

    def __init__(self):
        self.now, self.sleeps = 1000.0, []

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.sleeps.append(seconds)


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(accounts_module, "time", clock := Clock())
    return clock


def delay(throttle, clock, peer="peer", name="ann"):
    clock.sleeps.clear()
    throttle.wait(peer, name)
    return clock.sleeps[0] if clock.sleeps else None


def after_failures(count):
    throttle = Throttle()
    for _ in range(count):
        throttle.failed("peer", "ann")
    return throttle


def test_the_delay_doubles_up_to_eight_seconds(clock):
    delays = [delay(after_failures(count), clock) for count in (0, 1, 2, 3, 4, 5, 6, 7, 2000)]
    assert delays == [None, None, 0.5, 1, 2, 4, 8, 8, 8]


def test_an_address_has_ten_free_failures_over_all_names(clock):
    assert [delay(after_failures(count), clock, name="bob") for count in (9, 10, 11)] == [None, 0.5, 1]


def test_attempts_take_turns_and_those_too_far_off_are_refused(clock):
    throttle = after_failures(6)
    assert delay(throttle, clock) == 8
    throttle.failed("peer", "ann")
    assert delay(throttle, clock) == 16
    clock.now += 7.5
    with pytest.raises(Refused, match="too many attempts"):
        throttle.wait("peer", "ann")
    clock.now += 0.5
    assert delay(throttle, clock) == 16


def test_failures_are_forgotten_after_a_quarter_of_an_hour(clock):
    kept, counted, forgotten = (after_failures(2) for _ in range(3))
    clock.now += 900
    counted.failed("peer", "ann")
    assert delay(kept, clock) == 0.5
    clock.now += 0.5
    assert (delay(counted, clock), delay(forgotten, clock)) == (1, None)
    for expected in (None, 0.5):
        forgotten.failed("peer", "ann")
        assert delay(forgotten, clock) == expected


def test_a_login_clears_the_failures_of_its_name(shelf, clock):
    accounts = shelf.site.accounts
    accounts.add("ann", "right", [])
    for _ in range(3):
        with pytest.raises(Refused):
            accounts.login("ann", "wrong", "peer")
        accounts.login("ann", "right", "peer")
    assert clock.sleeps == []


def test_names_are_told_apart_by_their_first_hundred_characters(shelf, clock):
    shelf.site.accounts.add("ann", "right", [])
    for ending, sleeps in (("aa", []), ("ab", []), ("ba", []), ("ac", [0.5])):
        with pytest.raises(Refused):
            shelf.site.accounts.login("x" * 99 + ending, "wrong", "peer")
        assert clock.sleeps == sleeps


def test_ten_thousand_names_and_addresses_are_remembered(clock):
    throttle = after_failures(2)  # One name and its address, to which the loop adds an address.
    for number in range(9997):
        throttle.failed("other", str(number))
    assert delay(throttle, clock) == 0.5
    throttle.failed("other", "one more")
    assert delay(throttle, clock) is None


def test_only_eight_attempts_may_wait_at_once(clock):
    throttle = after_failures(2)

    def sleep(seconds):
        clock.sleeps.append(seconds)
        try:
            throttle.wait("peer", "ann")
        except Refused:
            clock.sleeps.append("refused")

    clock.sleep = sleep
    for _ in range(2):
        clock.sleeps.clear()
        throttle.wait("peer", "ann")
        assert clock.sleeps.index("refused") == 8
