"""Names, errors, defaults and limits: what an operator sees."""

import dataclasses
import re
from pathlib import Path
from types import SimpleNamespace

import pytest

from z3950d.model import errors, limits, process
from z3950d.model.errors import BadInput, Category, Error, Fault, Refused, category_of
from z3950d.model.names import check_database_name, split_address
from z3950d.model.settings import DatabaseSettings, PostgresSettings, Settings, SmtpSettings

EXPECTED = Path(__file__).parent / "expected"
MANUAL = Path(__file__).parents[2] / "docs" / "configuration.md"
MIB = 2**20


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        *[(name, "use up to 64 letters") for name in ("", "a" * 65, ".a", "-a", "a/b", "a b")],
        *[
            (name, "the server uses that name itself")
            for name in (
                "healthz",
                "Metrics",
                "regnet",
                "static",
                "favicon.ico",
                "robots.txt",
                "IR-Explain-1",
                "IR-Extend-1",
            )
        ],
    ],
)
def test_some_names_cannot_name_a_database(name, cause):
    check_database_name("Môn_1.-" + "a" * 57)
    with pytest.raises(Error, match=f"cannot name a database: {cause}"):
        check_database_name(name)


@pytest.mark.parametrize(
    ("address", "parts"),
    [
        ("host:1", ("host", 1)),
        ("[::1]:65535", ("::1", 65535)),
        (":80", ("0.0.0.0", 80)),
        ("80", ("127.0.0.1", 80)),
    ],
)
def test_an_address_is_a_host_and_a_port(address, parts):
    assert split_address(address) == parts


@pytest.mark.parametrize("address", ["", "host", "host:", "host:65536", "::1:80", "a/b:80"])
def test_what_is_not_an_address(address):
    with pytest.raises(Error, match="is not HOST:PORT"):
        split_address(address)


def test_each_fault_has_its_words_and_its_category(expect):
    lines = [f"{fault.name} ({category_of(Refused(fault)).value}): {Refused(fault)}\n" for fault in Fault]
    expect(EXPECTED / "faults.txt", "".join(lines))


def test_other_errors_have_the_category_of_their_class():
    kinds = Error, errors.StoreError, BadInput, errors.UndeclaredPrefix, errors.UpstreamError
    assert [category_of(kind("cause")) for kind in kinds] == [
        *(Category.SERVER, Category.SERVER, Category.CLIENT, Category.CLIENT, Category.UPSTREAM)
    ]


def test_an_error_shows_its_details_and_can_be_made_again_from_its_arguments():
    bad, refused = BadInput(cause="cause", line=3), Refused(fault=Fault.INDEX, detail="name")
    for error, text in (
        (bad, "line 3: cause"),
        (BadInput("cause"), "cause"),
        (refused, "unsupported index: name"),
    ):
        assert str(error) == str(type(error)(*error.args)) == text


def test_the_defaults_are_as_stored(expect):
    """The stored file is to be read beside the table in docs/configuration.md."""

    def lines(prefix, table):
        for field in dataclasses.fields(table):
            value = getattr(table, field.name)
            with pytest.raises(dataclasses.FrozenInstanceError):
                setattr(table, field.name, value)
            if dataclasses.is_dataclass(value):
                yield from lines(f"{field.name}.", value)
            else:
                yield f"{prefix}{field.name} = {value!r}\n"

    every = [*lines("", Settings()), *lines("databases.NAME.", Settings().database("NAME"))]
    expect(EXPECTED / "defaults.txt", "".join(every))


def test_a_databases_settings_are_found_in_any_case():
    settings = Settings(databases={"One": DatabaseSettings("1"), "Two": DatabaseSettings("2")})
    assert [settings.database(name).title for name in ("TWO", "three")] == ["2", ""]


def test_secrets_are_not_shown():
    assert "secret" not in repr([SmtpSettings(password="secret"), PostgresSettings(replicas="secret")])


def test_the_manual_states_the_fixed_limits():
    manual = re.sub(r"\s+", " ", MANUAL.read_text())
    statements = [
        f"{limits.RECORD_BYTES / MIB:g} MiB, with an identifier of {limits.IDENTIFIER_LENGTH:,} characters",
        f"{limits.ARCHIVE_RATIO:,} times its size, plus {limits.ARCHIVE_ALLOWANCE / MIB:g} MiB",
        f"{limits.QUERY_LENGTH:,} characters; {limits.QUERY_TERMS:,} terms of {limits.TERM_LENGTH:,} characters",
        f"{limits.SORT_KEYS} sort keys",
        f"{limits.QUERY_DEPTH} deep; {limits.SHAPE_POINTS:,} points",
        f"{limits.MASK_WORDS:,} words in one index segment",
        f"{limits.SCAN_TERMS:,} terms at a time",
        f"past {limits.RESPONSE_BYTES / MIB:g} MiB",
        f"{limits.TRANSACTION_RECORDS:,} records, and waits {limits.WRITE_WAIT_SECONDS:g} s",
        f"{limits.GATEWAY_HOPS} hops; {limits.REPLY_BYTES / MIB:g} MiB in a target's reply",
        f"first {limits.GATEWAY_RECORDS:,} records",
    ]
    assert [each for each in statements if f" {each}" not in manual] == []


@pytest.mark.parametrize(
    ("library", "calls"), [("glibc", [(-1, 64 * MIB), (-3, 16 * MIB), (-8, 2)]), ("", [])]
)
def test_only_glibcs_allocator_is_tuned(monkeypatch, library, calls):
    made = []
    libc = SimpleNamespace(mallopt=lambda *arguments: made.append(arguments))
    monkeypatch.setattr(process, "platform", SimpleNamespace(libc_ver=lambda: (library, "2")))
    monkeypatch.setattr(process, "ctypes", SimpleNamespace(CDLL=lambda name: libc))
    process.keep_freed_memory()
    assert made == calls


@pytest.mark.parametrize(("before", "after"), [(1000, 24_600), (50_000, 50_000)])
def test_the_recursion_limit_is_raised_and_never_lowered(monkeypatch, before, after):
    made = []
    monkeypatch.setattr(
        process, "sys", SimpleNamespace(getrecursionlimit=lambda: before, setrecursionlimit=made.append)
    )
    process.allow_deep_queries()
    assert made == [after]
