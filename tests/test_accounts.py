import time

import pytest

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
