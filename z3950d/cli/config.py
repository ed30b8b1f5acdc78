"""Reading the configuration file into Settings. The classes there say which keys exist and what they hold."""

import dataclasses
import difflib
import math
import re
import tomllib
import types
import typing
from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from ipaddress import ip_network
from pathlib import Path
from typing import Any, Literal

from z3950d.clients.targets import target_at
from z3950d.formats.schemas import SCHEMAS
from z3950d.formats.web_values import email_in
from z3950d.harvest.harvester import own_and_configured_hosts
from z3950d.languages.cql import read_cql
from z3950d.markup.encoding import decode_file
from z3950d.model.errors import BadInput, Error
from z3950d.model.names import check_database_name, split_address
from z3950d.model.settings import OrderSettings, ServerSettings, Settings, SourceSettings
from z3950d.orders.order import DELIVERY_METHODS

_URL = re.compile(r"https?://(?:[\w.{}-]+|\[[0-9a-fA-F:]+\])(?::\d{1,5})?(?:/\S*)?", re.ASCII)
_HOST_AND_PORT = re.compile(r"([\w.-]+|\[[0-9a-fA-F:]+\])(:[0-9]{1,5})?")
_PROXY = re.compile(rf"http://([^/@\s]+@)?{_HOST_AND_PORT.pattern}/?")
_OID = re.compile(r"[012](\.(0|[1-9][0-9]*))+")

#: How a message asks for a value of each type.
_NAMES = {
    str: "text in quotes",
    bool: "true or false",
    int: "a whole number above 0",
    float: "a number above 0",
    Path: "a path in quotes",
}


def _money(value: Any, key: str) -> Decimal:
    try:
        amount = Decimal(value if isinstance(value, str | Decimal) else str(value))
        if amount.is_finite() and 0 <= amount < 10**12 and amount == round(amount, 4):
            return amount
    except InvalidOperation:
        pass
    raise Error(f"{key} must be an amount of money, such as 12.50")


def _table(kind: Any, value: dict[str, Any], key: str, folder: Path) -> Any:
    """Convert a TOML table to a settings class, or to a mapping whose keys the operator chooses."""
    prefix = f"{key}." if key else ""
    if not dataclasses.is_dataclass(kind):
        return {
            name: _convert(typing.get_args(kind)[1], each, prefix + name, folder)
            for name, each in value.items()
        }
    hints = typing.get_type_hints(kind)
    if unknown := value.keys() - hints.keys():
        name = unknown.pop()
        near = difflib.get_close_matches(name, hints, 1)
        advice = f"did you mean {near[0]}?" if near else f"the keys here are {', '.join(hints)}"
        raise Error(f"unknown key {prefix}{name}; {advice}")
    fields = {name: _convert(hints[name], each, prefix + name, folder) for name, each in value.items()}
    return typing.cast(Any, kind)(**fields)


def _convert(kind: Any, value: Any, key: str, folder: Path) -> Any:
    """Convert a TOML value to the type of its field, or raise Error with the key's name."""
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin is types.UnionType:  # Always `X | None`, and TOML has no None.
        return _convert(arguments[0], value, key, folder)
    if origin is Mapping or dataclasses.is_dataclass(kind):
        if isinstance(value, dict):
            return _table(kind, value, key, folder)
        raise Error(f"{key} must be a table, written [{key}]")
    if origin is tuple:
        if isinstance(value, list):
            return tuple(_convert(arguments[0], each, key, folder) for each in value)
        if dataclasses.is_dataclass(arguments[0]):
            raise Error(f"{key} must be a list of tables, each written [[{key}]]")
        raise Error(f'{key} must be a list, such as ["one", "two"]')
    if origin is Literal:
        if value in arguments:
            return value
        raise Error(f"{key} must be one of {', '.join(arguments)}")
    if kind is Decimal:
        return _money(value, key)
    if kind is Path and isinstance(value, str):
        return folder / Path(value).expanduser()
    if kind is float and type(value) in (int, Decimal) and 0 < float(value) < math.inf:
        return float(value)
    if type(value) is kind and (kind is not int or value > 0 or (value == 0 and key.endswith(".max_prune"))):
        return value
    raise Error(f"{key} must be {_NAMES[kind]}")


def _check_node(settings: Settings, database: str, node: str) -> None:
    """Check one of a database's targets or peers: a URL, or the name of a database here."""
    try:
        if "://" in node:
            target_at(node)
            return
        check_database_name(node)
    except Error as error:
        raise Error(f"databases.{database}: {error}") from None
    if node.casefold() == database.casefold():
        raise Error(f"databases.{database} lists itself; load its own records under another name")
    if settings.database(node).private and not settings.database(database).private:
        raise Error(f"databases.{database} would show the private database {node} to everyone")


def _check_server(server: ServerSettings) -> None:
    split_address(server.listen)
    for key, url in (("public_url", server.public_url), ("tile_url", server.tile_url)):
        if url and not _URL.fullmatch(url):
            raise Error(f"{key} must be an http or https URL, not {url!r}")
    for proxy in server.trusted_proxies:
        try:
            ip_network(proxy, strict=False)
        except ValueError:
            raise Error(
                f"server.trusted_proxies takes addresses and networks, such as 127.0.0.1 or 10.0.0.0/8, not {proxy!r}"
            ) from None
    if (server.tls_only or server.tls_key) and not server.tls_certificate:
        raise Error("server.tls_certificate is needed for TLS")


def _check_orders(orders: OrderSettings) -> None:
    if not re.fullmatch("[A-Z]{3}", orders.currency):
        raise Error("orders.currency must be an ISO 4217 code, such as GBP")
    if unknown := {name.lower() for name in orders.delivery} - set(DELIVERY_METHODS):
        raise Error(
            f"unknown key orders.delivery.{unknown.pop()}; the methods are email, ftp, mail and other"
        )
    if orders.estimate_days > 36_500:
        raise Error("orders.estimate_days must be at most 36500")


def _check_source(settings: Settings, source: SourceSettings) -> None:
    if not source.url:
        raise Error("each needs a url")
    own_and_configured_hosts(source.url, settings)
    check_database_name(source.database)
    if settings.database(source.database).targets:
        raise Error(f"{source.database} is a gateway, which has no records of its own")
    if source.max_prune is not None and not source.prune:
        raise Error("max_prune needs prune = true")
    if source.query:
        read_cql(source.query)


def _check_harvesting(settings: Settings) -> None:
    for key, hosts in (
        ("harvest.allowed_hosts", settings.harvest.allowed_hosts),
        ("proxy.bypass", settings.proxy.bypass),
    ):
        for host in hosts:
            if not _HOST_AND_PORT.fullmatch(host):
                raise Error(f"{key} takes HOST or HOST:PORT, not {host!r}")
    if settings.proxy.url and not _PROXY.fullmatch(settings.proxy.url):
        raise Error("proxy.url must be http://HOST:PORT, with any login as USER:PASSWORD@ before the host")
    for number, source in enumerate(settings.harvest.sources, 1):
        try:
            _check_source(settings, source)
        except Error as error:
            raise Error(f"harvest.sources, number {number}: {error}") from None


def check_settings(settings: Settings) -> None:
    """Raise Error at the first value that has the right type and still cannot be used."""
    _check_server(settings.server)
    for name, database in settings.databases.items():
        check_database_name(name)
        if database.full_schema not in SCHEMAS:
            raise Error(f"databases.{name}.full_schema must be one of {', '.join(SCHEMAS)}")
        for node in (*database.targets, *database.peers):
            _check_node(settings, name, node)
    if not all(re.fullmatch("[A-Za-z0-9-]+", each) for each in dataclasses.astuple(settings.node)):
        raise Error("node.system and node.name may hold only letters, digits and '-'")
    _check_harvesting(settings)
    if settings.publisher.email and email_in(settings.publisher.email) != settings.publisher.email:
        raise Error("publisher.email must be one e-mail address, such as maps@example.org")
    if len({name.casefold() for name in settings.databases}) < len(settings.databases):
        raise Error("two databases have names that differ only in case")
    for key, oid in dataclasses.asdict(settings.cip).items():
        if not _OID.fullmatch(oid):
            raise Error(f"cip.{key} must be an object identifier, such as 1.2.840.10003.9.1000.99.1")
    _check_orders(settings.orders)
    for key, address in dataclasses.asdict(settings.corba).items():
        if address and not split_address(address)[1]:
            raise Error(f"corba.{key} needs a fixed port, since clients keep the reference that holds it")


def read_settings(path: Path | None) -> Settings:
    """Read and check a configuration file. With no file, return the defaults.

    Paths in the file are relative to its folder.
    """
    if path is None:
        return Settings()
    try:
        text = decode_file(path.read_bytes(), str(path))
        settings: Settings = _table(Settings, tomllib.loads(text, parse_float=Decimal), "", path.parent)
        check_settings(settings)
    except (tomllib.TOMLDecodeError, BadInput, Error) as error:
        raise Error(f"{path}: {error}") from None
    return settings
