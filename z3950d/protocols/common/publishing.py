"""What the protocols that hand out a whole database share: its list of records, and who publishes it."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.formats.web_values import email_in
from z3950d.ingest.provenance import PRESENT, Provenance, ProvenanceTable
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document
from z3950d.model.settings import PublisherSettings

#: OAI-PMH and DCAT-US demand an address. Nothing is ever at a name that ends in .invalid.
_NO_EMAIL = "nobody@unknown.invalid"


class Holdings:
    """The records of one database that is held here. The caller must check access."""

    def __init__(self, site: Site, database: str) -> None:
        if site.is_gateway(database):
            raise Refused(Fault.NO_OWN_RECORDS, database)
        self.catalogue: Catalogue = site.open_unchecked([database])
        (self.name,) = self.catalogue.databases
        self.changes = ProvenanceTable(site.repository.store, self.name)

    def documents(self, changes: Sequence[Provenance]) -> list[Document]:
        """Return those of the listed records that are still there."""
        found = self.catalogue.get([each.id for each in changes if not each.deleted])
        return [each for each in found if not isinstance(each, MissingRecord)]

    def in_parts(self, size: int) -> Iterator[list[Document]]:
        """Yield every record, so many at a time."""
        after = ""
        while changes := self.changes.listed(PRESENT, size, after):
            yield self.documents(changes)
            after = changes[-1].id


def publisher_of(site: Site) -> PublisherSettings:
    """Return the configured publisher, with what the rest of the configuration says in place of what is left out."""
    settings = site.settings
    name = settings.publisher.name or settings.title
    email = settings.publisher.email or email_in(settings.contact) or _NO_EMAIL
    return PublisherSettings(name, settings.publisher.contact or name, email)


def description_of(site: Site, database: str) -> str:
    """Return a database's description, or else the site's, or else its title."""
    return site.settings.database(database).description or site.settings.description or site.title(database)


def timestamp(seconds: float) -> str:
    """Write a time in seconds since 1970 as RFC 3339 does, in UTC and to the second."""
    return f"{datetime.fromtimestamp(int(seconds), UTC):%Y-%m-%dT%H:%M:%SZ}"
