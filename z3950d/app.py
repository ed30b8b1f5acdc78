"""What a request may use: the settings, the accounts, the orders, and the databases as each user may see them."""

import hashlib
import secrets
from collections.abc import Sequence
from functools import cached_property, partial

from z3950d.accounts import Accounts
from z3950d.catalogue.interface import Catalogue, DatabaseInfo, MissingRecord
from z3950d.clients.http import Access
from z3950d.clients.targets import target_at
from z3950d.gateway.cache import GatewayCache
from z3950d.gateway.catalogue import Gateway
from z3950d.gateway.nodes import LocalNode, NodeSource
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.names import YIELDING_PATHS
from z3950d.model.record import Document
from z3950d.model.settings import Settings
from z3950d.model.user import User
from z3950d.orders.service import OrderService
from z3950d.privacy import is_private
from z3950d.registry.record_links import LinkCache
from z3950d.registry.view import Registry
from z3950d.storage.repository import Repository

#: A gateway gives up on its nodes before the search's own limit, so that it can answer with what it has.
_SHARE_OF_SEARCH_TIME = 0.9


class Site:
    """One server's databases, accounts and settings, which all its requests share."""

    def __init__(self, repository: Repository, settings: Settings) -> None:
        self.repository = repository
        self.settings = settings
        self.accounts = Accounts(repository.store)
        #: Each gateway's name as it was written, by its folded form.
        self._gateways = {name.casefold(): name for name, each in settings.databases.items() if each.targets}
        #: One client for each URL, kept because it learns which schemas its server has.
        self._targets = {
            url: target_at(url, Access(proxy=settings.proxy))
            for each in settings.databases.values()
            for url in (*each.targets, *each.peers)
            if "://" in url
        }
        self._cache = GatewayCache()
        self._links = LinkCache()

    @property
    def orders(self) -> OrderService:
        """The order service, on this site's terms."""
        return OrderService(self.repository.store, self.settings.orders, self)

    def current_user(self, user: User | None) -> User | None:
        """Return the user with today's roles, or None if the account has been removed."""
        return self.accounts.current(user)

    def stored_catalogues(self, user: User) -> dict[str, Catalogue]:
        """Return each database that the user may read and whose records are held here, by its name."""
        names = [info.name for info in self.databases(user) if info.records is not None]
        return {name: self.open_unchecked([name]) for name in names}

    def is_private(self, database: str) -> bool:
        """Say whether a database needs a login."""
        return is_private(self.repository, self.settings, database)

    def may_read(self, database: str, user: User | None) -> bool:
        """Say whether a user may read a database. A private one needs an account that still exists."""
        return not self.is_private(database) or self.accounts.current(user) is not None

    def check_access(self, names: Sequence[str], user: User | None) -> None:
        """Raise Refused unless the user may read each of these databases."""
        for name in names:
            if not self.may_read(name, user):
                raise Refused(Fault.LOGIN_NEEDED, name)

    def is_gateway(self, name: str) -> bool:
        """Say whether the database of this name has targets instead of records."""
        return name.casefold() in self._gateways

    def all_databases(self) -> list[DatabaseInfo]:
        """Return every database, private or not. A gateway hides a stored database of the same name."""
        stored = [info for info in self.repository.databases() if not self.is_gateway(info.name)]
        return stored + [DatabaseInfo(name, None, None) for name in self._gateways.values()]

    def databases(self, user: User | None) -> list[DatabaseInfo]:
        """Return the databases that the user may read."""
        return [info for info in self.all_databases() if self.may_read(info.name, user)]

    def catalogue(self, names: Sequence[str], user: User | None, *, wide: bool = False) -> Catalogue:
        """Return a Catalogue for these databases, having checked that the user may read them."""
        self.check_access(names, user)
        return self.open_unchecked(names, wide=wide)

    def open_unchecked(self, names: Sequence[str], *, wide: bool = False) -> Catalogue:
        """Return a Catalogue for these databases. The caller must check access.

        A `wide` catalogue takes in the databases' peers.
        """
        configured = [self.settings.database(name) for name in names]
        peers = [peer for each in configured for peer in each.peers] if wide else []
        if not peers and not any(each.targets for each in configured):
            return self.repository.catalogue(names)
        if unknown := [name for name in names if not self.find(name)]:
            raise Refused(Fault.UNKNOWN_DATABASE, unknown[0])
        databases = tuple(dict.fromkeys(self.find(name) or name for name in names))
        nodes = [node for name in databases for node in self.settings.database(name).targets or [name]]
        nodes = list(dict.fromkeys(nodes + peers))
        identity = hashlib.sha256(repr((self._identity, databases, nodes)).encode()).hexdigest()[:16]
        longest = max(each.timeout for each in configured)
        timeout = min(longest, _SHARE_OF_SEARCH_TIME * self.settings.limits.search_seconds)
        is_public = not any(map(self.is_private, databases))
        sources = [self._source(node, is_public) for node in nodes]
        return Gateway(databases, identity, sources, timeout, self._cache)

    def registry_unchecked(self, database: str, user: User | None, budget: Budget) -> Registry:
        """Return a database as an ebRIM registry, for one request. The caller must check access."""
        catalogue = None if self.is_gateway(database) else self.repository.catalogue([database])
        return Registry(self.repository, database, catalogue, self._links, user, budget)

    def record_unchecked(
        self, database: str, id: str, node: str = "", words: str = ""
    ) -> Document | MissingRecord:
        """Return one record. The caller must check access.

        `node` says which of a gateway's targets has it, and `words` are from its title, should that be of use there.
        """
        catalogue = self.open_unchecked([database])
        if isinstance(catalogue, Gateway):
            return catalogue.at(node).get([id], words)[0]
        return catalogue.get([id])[0]

    def _source(self, node: str, is_public: bool) -> NodeSource:
        """Return one of a gateway's nodes. A public gateway sees only what anyone may see here."""
        if node in self._targets:
            return self._targets[node]
        opener = partial(self.catalogue, [node], None) if is_public else partial(self.open_unchecked, [node])
        return LocalNode(self.find(node) or node, opener)

    @cached_property
    def _identity(self) -> str:
        """A random name that all processes on this store share, made when it is first needed."""
        store = self.repository.store
        sql = "SELECT value FROM settings WHERE name = 'identity'"
        if not store.query(sql):
            identity = secrets.token_hex(8)
            try:
                store.query("INSERT INTO settings VALUES ('identity', ?) ON CONFLICT DO NOTHING", [identity])
            except StoreError:  # It is read-only. The limit on hops still ends a loop.
                return identity
        return str(store.query(sql)[0][0])

    def find(self, name: str) -> str | None:
        """Return a database's name as it was first written, or None if there is no such database."""
        return self._gateways.get(name.casefold()) or self.repository.find(name)

    def hides(self, path: str) -> bool:
        """Say whether a database has the name of one of the server's own paths, and so takes its place."""
        return path in YIELDING_PATHS and self.find(path) is not None

    def title(self, database: str) -> str:
        """Return a database's title, or its name if it has none."""
        return self.settings.database(database).title or database
