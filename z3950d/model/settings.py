"""What an operator can configure. Each class is a table in the TOML file, and each field a key."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Literal

from z3950d.model.limits import MIB
from z3950d.model.names import DEFAULT_DATABASE


@dataclass(frozen=True)
class ServerSettings:
    """The [server] table: where the server listens, and the addresses that its pages use."""

    listen: str = "127.0.0.1:2100"
    workers: int = 1
    public_url: str = ""
    #: Addresses or networks whose X-Forwarded-For header is believed.
    trusted_proxies: tuple[str, ...] = ()
    tls_certificate: Path | None = None
    tls_key: Path | None = None
    tls_only: bool = False
    tile_url: str = ""
    tile_attribution: str = ""
    #: The hosts from which a record's page may show a thumbnail or a WMS layer, when the reader asks.
    preview_hosts: tuple[str, ...] = ()


@dataclass(frozen=True)
class LimitSettings:
    """The [limits] table: how much time and memory a client may take."""

    connections: int = 4000
    idle_seconds: float = 900
    #: For a request to arrive once it has begun, and for a client to take more of its reply.
    request_seconds: float = 60
    search_seconds: float = 30
    pdu_bytes: int = MIB
    body_bytes: int = 16 * MIB
    result_sets: int = 100
    page_records: int = 1000


@dataclass(frozen=True)
class DatabaseSettings:
    """A [databases.NAME] table: how one database is described, guarded and searched."""

    title: str = ""
    description: str = ""
    #: None if the table does not say. Then the store may remember that the database is private.
    private: bool | None = None
    #: The record schema that element set F gives in XML.
    full_schema: str = "original"
    #: These make it a gateway: URLs of other servers, or names of databases here.
    targets: tuple[str, ...] = ()
    #: Asked as well as the database itself when a client wants a distributed search.
    peers: tuple[str, ...] = ()
    timeout: float = 10


@dataclass(frozen=True)
class SourceSettings:
    """A [[harvest.sources]] table: a harvest that the server repeats."""

    url: str = field(default="", repr=False)
    database: str = DEFAULT_DATABASE
    interval_hours: float = 24
    #: In CQL. Empty for every record.
    query: str = ""
    prune: bool = False
    max_prune: int | None = None


@dataclass(frozen=True)
class HarvestSettings:
    """The [harvest] table: the hosts that may be harvested, and the limits on one harvest."""

    #: Each is HOST or HOST:PORT.
    allowed_hosts: tuple[str, ...] = ()
    request_seconds: float = 30
    seconds: float = 3600
    total_bytes: int = 4096 * MIB
    sources: tuple[SourceSettings, ...] = ()


@dataclass(frozen=True)
class ProxySettings:
    """The [proxy] table: the proxy for every HTTP request that goes to another server."""

    url: str = field(default="", repr=False)
    #: The hosts that are contacted directly. Each is HOST, HOST:PORT or .DOMAIN.
    bypass: tuple[str, ...] = ()


@dataclass(frozen=True)
class PublisherSettings:
    """The [publisher] table: who publishes the catalogue, and so any record that does not say."""

    name: str = ""
    contact: str = ""
    email: str = ""


@dataclass(frozen=True)
class PostgresSettings:
    """The [postgres] table: the connections to a PostgreSQL store."""

    #: A connection URL for searches, which may list several hosts.
    replicas: str = field(default="", repr=False)
    #: For each server process, to the primary and again to the replicas.
    connections: int = 10


@dataclass(frozen=True)
class NodeSettings:
    """The [node] table: what this server calls itself to geocat.ch and Regnet clients."""

    system: str = "z3950d"
    name: str = "node"


@dataclass(frozen=True)
class CipSettings:
    """The [cip] table: the OIDs of CIP's ordering and search control.

    Neither has a registered OID, so both defaults are provisional.
    """

    order_oid: str = "1.2.840.10003.9.1000.99.1"
    search_control_oid: str = "1.2.840.10003.2.1000.99.1.1"


@dataclass(frozen=True)
class CorbaSettings:
    """The [corba] table: the ORB's port. It is off unless `listen` is set."""

    listen: str = ""
    #: HOST:PORT for the object references, where that is not the public URL's host with the port of `listen`.
    public_address: str = ""


@dataclass(frozen=True)
class OrderSettings:
    """The [orders] table: what can be ordered, and its price.

    An empty list or table accepts anything, at no charge.
    """

    currency: str = "GBP"
    price: Decimal = Decimal(0)
    prices: Mapping[str, Decimal] = field(default_factory=dict)
    media: Mapping[str, Decimal] = field(default_factory=dict)
    delivery: Mapping[str, Decimal] = field(default_factory=dict)
    centres: tuple[str, ...] = ()
    estimate_days: float = 30


@dataclass(frozen=True)
class SmtpSettings:
    """The [smtp] table: the server through which mail is sent."""

    host: str = ""
    port: int = 25
    security: Literal["none", "starttls", "tls"] = "none"
    user: str = ""
    password: str = field(default="", repr=False)
    sender: str = "z3950d@localhost"


@dataclass(frozen=True)
class Settings:
    """The whole configuration file."""

    title: str = "Geospatial metadata catalogue"
    description: str = ""
    contact: str = ""
    gazetteer: Path | None = None
    server: ServerSettings = ServerSettings()
    limits: LimitSettings = LimitSettings()
    databases: Mapping[str, DatabaseSettings] = field(default_factory=dict)
    harvest: HarvestSettings = HarvestSettings()
    proxy: ProxySettings = ProxySettings()
    publisher: PublisherSettings = PublisherSettings()
    node: NodeSettings = NodeSettings()
    postgres: PostgresSettings = PostgresSettings()
    cip: CipSettings = CipSettings()
    corba: CorbaSettings = CorbaSettings()
    orders: OrderSettings = field(default_factory=OrderSettings)
    smtp: SmtpSettings = SmtpSettings()

    def database(self, name: str) -> DatabaseSettings:
        """Return the settings of a database, named in any case, or the defaults if it has no table."""
        key = name.casefold()
        return next((each for other, each in self.databases.items() if other.casefold() == key), _DEFAULTS)


_DEFAULTS = DatabaseSettings()
