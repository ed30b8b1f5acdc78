from decimal import Decimal
from pathlib import Path

import pytest

from z3950d.cli.config import read_settings
from z3950d.model.errors import Error
from z3950d.model.settings import DatabaseSettings, Settings


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "z.toml").write_text(text)
        return read_settings(tmp_path / "z.toml")

    return read


def test_each_kind_of_value_is_read(read, tmp_path):
    settings = read(
        """
        title = "Maps"
        gazetteer = "places.csv"
        smtp.security = "tls"
        node.name = "Node-1"
        cip.order_oid = "2.0.10"
        limits = {connections = 1, idle_seconds = 2, search_seconds = 0.5}
        harvest.allowed_hosts = ["maps.example", "[::1]:65535"]
        [server]
        tls_certificate = "~/cert.pem"
        tls_key = "/etc/key.pem"
        tls_only = true
        public_url = "https://[::1]:8080/root"
        tile_url = "http://{s}.tiles.example/{z}.png"
        [databases]
        Secret = {private = true, full_schema = "dc"}
        Union = {private = true, targets = ["secret", "z3950://127.0.0.1:210/a"]}
        Open = {private = false, peers = ["Default"]}
        [orders]
        price = 0
        prices = {a = "0.0001", b = 999999999999.99}
        delivery = {EMail = 1, ftp = 1, mail = 1, other = 1}
        estimate_days = 36500
        """
    )
    assert (settings.title, settings.smtp.security, settings.server.tls_only) == ("Maps", "tls", True)
    paths = settings.gazetteer, settings.server.tls_certificate, settings.server.tls_key
    assert paths == (tmp_path / "places.csv", Path.home() / "cert.pem", Path("/etc/key.pem"))
    limits = settings.limits
    assert repr((limits.connections, limits.idle_seconds, limits.search_seconds)) == "(1, 2.0, 0.5)"
    assert settings.databases["Open"] == DatabaseSettings(private=False, peers=("Default",))
    assert settings.orders.prices == {"a": Decimal("0.0001"), "b": Decimal("999999999999.99")}


def test_no_file_and_an_empty_one_give_the_defaults(read):
    assert read("") == read_settings(None) == Settings()


MONEY = "must be an amount of money, such as 12.50"
OID = "must be an object identifier, such as 1.2.840.10003.9.1000.99.1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title = ", "Invalid value (at end of document)"),
        ("titel = 'x'", "unknown key titel; did you mean title?"),
        ("server.lisen = 'x'", "unknown key server.lisen; did you mean listen?"),
        ("node.zzz = 1", "unknown key node.zzz; the keys here are system, name"),
        ("server = 1", "server must be a table, written [server]"),
        ("orders.prices = []", "orders.prices must be a table, written [orders.prices]"),
        ("orders.centres = 'a'", 'orders.centres must be a list, such as ["one", "two"]'),
        ("orders.centres = [1]", "orders.centres must be text in quotes"),
        ("smtp.security = 'ssl'", "smtp.security must be one of none, starttls, tls"),
        ("gazetteer = 1", "gazetteer must be a path in quotes"),
        (
            "server.trusted_proxies = ['proxy']",
            "server.trusted_proxies takes addresses and networks, such as 127.0.0.1 or 10.0.0.0/8, not 'proxy'",
        ),
        ("databases.a.private = 1", "databases.a.private must be true or false"),
        *[(f"smtp.port = {bad}", "smtp.port must be a whole number above 0") for bad in ("0", "1.5", "true")],
        *[
            (f"harvest.seconds = {bad}", "harvest.seconds must be a number above 0")
            for bad in ("0", "inf", "nan", "true", "'1'")
        ],
        *[
            (f"orders.price = {bad}", f"orders.price {MONEY}")
            for bad in ("-0.01", "1e12", "0.00001", "nan", "'free'", "true")
        ],
        ("orders.media.paper = -1", f"orders.media.paper {MONEY}"),
        ("server.listen = 'x'", "HOST:PORT"),
        ("server.public_url = 'ftp://a'", "public_url must be an http or https URL, not 'ftp://a'"),
        ("server.tile_url = 'http://é'", "tile_url must be an http or https URL, not 'http://é'"),
        ("server.tls_only = true", "server.tls_certificate is needed for TLS"),
        ("server.tls_key = 'a'", "server.tls_certificate is needed for TLS"),
        ("[databases.'a/b']", "'a/b' cannot name a database"),
        ("databases.a.full_schema = 'x'", "databases.a.full_schema must be one of dc, "),
        ("databases.a.targets = ['gopher://b']", "databases.a: "),
        ("databases.a.peers = ['b/c']", "databases.a: 'b/c' cannot name a database"),
        ("databases.a.peers = ['A']", "databases.a lists itself; load its own records under another name"),
        (
            "databases.a.targets = ['B']\ndatabases.b.private = true",
            "databases.a would show the private database B to everyone",
        ),
        ("[databases.a]\n[databases.A]", "two databases have names that differ only in case"),
        ("node.name = 'a b'", "node.system and node.name may hold only letters, digits and '-'"),
        ("harvest.allowed_hosts = ['a/b']", "harvest.allowed_hosts takes HOST or HOST:PORT, not 'a/b'"),
        ("cip.order_oid = '3.1'", f"cip.order_oid {OID}"),
        ("cip.search_control_oid = '1.02'", f"cip.search_control_oid {OID}"),
        ("orders.currency = 'gbp'", "orders.currency must be an ISO 4217 code, such as GBP"),
        (
            "orders.delivery.van = 1",
            "unknown key orders.delivery.van; the methods are email, ftp, mail and other",
        ),
        ("orders.estimate_days = 36500.5", "orders.estimate_days must be at most 36500"),
    ],
)
def test_a_mistake_is_named_with_its_file_and_key(read, tmp_path, text, message):
    with pytest.raises(Error) as caught:
        read(text)
    file, _, said = str(caught.value).partition(": ")
    assert file == str(tmp_path / "z.toml")
    assert said.startswith(message) or (message == "HOST:PORT" and message in said)
