"""What the doors serve: the databases, as each user may see them."""

from collections.abc import Sequence

from z3950d.catalogue.accounts import Accounts, User
from z3950d.catalogue.interface import Catalogue, DatabaseInfo, Repository
from z3950d.model.errors import Fault, Refused
from z3950d.model.settings import Settings


class Site:
    def __init__(self, repository: Repository, settings: Settings) -> None:
        self.repository = repository
        self.settings = settings
        self.accounts = Accounts(repository.store)

    def may_read(self, database: str, user: User | None) -> bool:
        return not self.settings.database(database).private or self.accounts.current(user) is not None

    def check_access(self, names: Sequence[str], user: User | None) -> None:
        for name in names:
            if not self.may_read(name, user):
                raise Refused(Fault.LOGIN_NEEDED, name)

    def all_databases(self) -> list[DatabaseInfo]:
        return self.repository.databases()

    def databases(self, user: User | None) -> list[DatabaseInfo]:
        return [info for info in self.all_databases() if self.may_read(info.name, user)]

    def catalogue(self, names: Sequence[str], user: User | None) -> Catalogue:
        self.check_access(names, user)
        return self.open(names)

    def open(self, names: Sequence[str]) -> Catalogue:
        """With no check on who asks."""
        return self.repository.catalogue(names)

    def find(self, name: str) -> str | None:
        return self.repository.find(name)

    def title(self, database: str) -> str:
        return self.settings.database(database).title or database
