"""What every profile of DCAT says of a dataset, taken from a record."""

from z3950d.formats import web_values
from z3950d.formats.language_codes import Language, language_of
from z3950d.formats.web_values import WebLink
from z3950d.model.period import Date
from z3950d.model.record import Document, Record
from z3950d.model.settings import PublisherSettings

_CONTACT_ROLES = ("pointOfContact", "distributor", "custodian", "publisher")


def description(record: Record) -> str:
    """Return the abstract, or what comes nearest, since every profile demands one."""
    return record.prose("abstract") or record.prose("purpose") or record.title


def publisher(record: Record, fallback: PublisherSettings) -> str:
    """Return the name of the publisher."""
    return record.first("publish") or fallback.name


def contact_point(record: Record, fallback: PublisherSettings) -> tuple[str, str]:
    """Return the name and e-mail address of whom to ask. A contact with no address is of no use."""
    ranked = sorted(record.contacts, key=lambda each: (*_CONTACT_ROLES, each.role).index(each.role))
    for contact in ranked:
        if email := web_values.email_in(contact.email):
            return contact.name or contact.position or email, email
    return fallback.contact, fallback.email


def _written(date: Date | None) -> str:
    return date.iso() if date and web_values.is_plain(date) else ""


def _first_date(record: Record, *fields: str) -> str:
    return next(
        filter(None, (_written(period.start) for field in fields for period in record.periods_in(field))), ""
    )


def issued(record: Record) -> str:
    """Return the date of publication, as precisely as it is known, or ""."""
    return _first_date(record, "issued", "pubdate")


def modified(document: Document) -> str:
    """Return the date of the data's last revision, or else of the record's."""
    revisions = [_written(period.start) for period in document.record.periods_in("revised")]
    return (
        max(revisions, default="") or _first_date(document.record, "metd") or f"{document.changed:%Y-%m-%d}"
    )


def periods(record: Record) -> list[tuple[str, str]]:
    """Return the start and end of each period, with "" for one that is open. Periods that start BC are left out."""
    whole = [each for each in record.periods if all(map(web_values.is_plain, each.dates))]
    return list(dict.fromkeys((_written(start), _written(end)) for start, end in whole))


def languages(record: Record) -> list[Language]:
    """Return the languages of the data."""
    return list(dict.fromkeys(filter(None, map(language_of, record.all("language")))))


def licence(record: Record) -> str:
    """Return the address of the licence, or ""."""
    return next(filter(None, map(web_values.web_uri, record.all("licence"))), "")


def links_of(record: Record) -> tuple[list[WebLink], list[WebLink]]:
    """Return the links to downloads and services, and apart from them those to pages."""
    found = list(web_values.web_links(record))
    offered = [each for each in found if each.service or each.is_download]
    return offered, [each for each in found if not (each.service or each.is_download)]
