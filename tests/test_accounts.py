import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from z3950d import accounts as accounts_module
from z3950d.model.errors import Error, Refused


def test_passwords_are_hashed_and_checked(instance):
    accounts = instance.site.accounts
    assert accounts.login("guest", "guest", "") is None  # While there are no accounts.
    assert accounts.add("ann", "sécret", ["order"])
    assert instance.repository.store.query("SELECT password FROM users")[0][0].startswith("$argon2id$")
    assert accounts.login("ann", "sécret", "").name == "ann"
    assert not accounts.add("ann", "new", [])
    for name, password in (("ann", "sécret"), ("bob", "new")):
        with pytest.raises(Refused, match="^wrong user name or password$"):
            accounts.login(name, password, "")


@pytest.mark.parametrize(("name", "password"), [("a/b", "x"), ("", "x"), ("ann", "")])
def test_bad_accounts_are_refused(instance, name, password):
    with pytest.raises(Error):
        instance.site.accounts.add(name, password, [])


def test_names_roles_and_removal(any_instance):
    accounts = any_instance.site.accounts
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


def test_a_password_is_hashed_once_if_right_and_every_time_if_wrong(instance, monkeypatch):
    accounts, hasher, checked = instance.site.accounts, type(accounts_module._hasher), []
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


def test_a_flood_of_logins_from_one_address_does_not_hold_up_another(instance, monkeypatch):
    accounts, hasher = instance.site.accounts, type(accounts_module._hasher)
    accounts.add("ann", "right", [])
    verify, flooding, release = hasher.verify, threading.Semaphore(0), threading.Event()

    def slow_when_wrong(self, hash, given):
        if given == "wrong":
            flooding.release()
            release.wait()
        return verify(self, hash, given)

    monkeypatch.setattr(hasher, "verify", slow_when_wrong)
    with ThreadPoolExecutor(5) as pool:
        for name in "abcd":
            pool.submit(accounts.login, name, "wrong", "flooder")
        try:
            assert flooding.acquire(timeout=60) and not flooding.acquire(timeout=0.2)
            assert pool.submit(accounts.login, "ann", "right", "other").result(60).name == "ann"
        finally:
            release.set()
