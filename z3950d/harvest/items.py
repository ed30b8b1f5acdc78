"""What every kind of source yields to a harvest, and what it may ask of the harvests before."""

import hashlib
import re
from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

from z3950d.formats.reading import read
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.model.record import Record

#: The length of the address of a file, with which the addresses of all its records start.
ADDRESS_LENGTH = 32
#: A source is read again if it changed in a way that may have hidden a record, up to so many times in all.
MOST_PASSES = 3
KEPT_CHANGING = "it kept changing while it was read, so some of its records may have been missed"
#: Some lists link to a next page for ever, so one is given up after so many that have no record.
MOST_EMPTY_PAGES = 20
ENDLESS = f"it still leads on after {MOST_EMPTY_PAGES} pages that have no record"


class HarvestedRecord(NamedTuple):
    """One record as it was fetched."""

    #: For messages.
    location: str
    #: What its source knows it by, from one harvest to the next. See `address_of`.
    address: str
    data: bytes
    #: Its identifier is empty if it has none of its own.
    record: Record
    #: The identifier that it is given if it has none. If this is empty too, it is named by what it describes.
    name: str = ""
    #: The one that it is given if another record has it.
    long_name: str = ""
    #: A web folder led to it, and it is not named .xml. So it is no failure if it cannot be stored.
    is_optional: bool = False
    #: Its address is its source's name for this very record, so it supersedes any other from there.
    supersedes: bool = False
    #: A web folder led to it.
    is_linked: bool = False
    #: The address that the same file had when its link had another query.
    former_address: str = ""


class Failure(NamedTuple):
    """Something that could not be fetched or read."""

    location: str
    cause: str
    #: The address of the file or record. If it is empty, any of the source's records may be missing.
    address: str = ""
    is_optional: bool = False


class Shortfall(NamedTuple):
    """The source has not given all that it has, though nothing has failed."""

    cause: str


class Notice(NamedTuple):
    """Something that the operator should know, and that costs no record."""

    text: str


class StartedAgain(NamedTuple):
    """A harvest that was to be resumed is reading from the start, so what it met before counts for nothing."""


class Unchanged(NamedTuple):
    """A file or a record is as it was, and was not fetched."""

    address: str
    records: int = 1


class Deleted(NamedTuple):
    """The source says that it has deleted a record."""

    address: str


class FileRead(NamedTuple):
    """All the records of a file have been yielded."""

    address: str
    #: The headers that ask for it only if it has changed.
    version: dict[str, str]


class PageRead(NamedTuple):
    """A page of a web folder leads to records, or did so before and should still."""

    address: str


class FileLink(NamedTuple):
    """A page of a web folder links to a file of records."""

    #: The file's.
    address: str
    #: Without its secrets.
    url: str
    #: Of the file, or "" if it was not fetched.
    digest: str
    #: The page's address and outline, and how many of its links led to records.
    page: str
    outline: str
    siblings: int
    #: The address of the last file in the same part of the page.
    last: str


class KeptFile(NamedTuple):
    """No page links to a file any more, but its records are not to be pruned."""

    address: str
    cause: str


class Checkpoint(NamedTuple):
    """A harvest that stops after this can go on from here."""

    #: Anything that JSON can hold, which only the same kind of source will read.
    position: Any = None


class UpToDate(NamedTuple):
    """Every change that the source made before this time of its own has been yielded."""

    since: str


HarvestItem = (
    HarvestedRecord
    | Failure
    | Shortfall
    | Notice
    | Unchanged
    | Deleted
    | FileRead
    | PageRead
    | FileLink
    | KeptFile
    | Checkpoint
    | UpToDate
    | StartedAgain
)


class KnownFile(NamedTuple):
    """A file whose records are all in the database."""

    version: dict[str, str]
    records: int
    #: It was read in the harvest that is now being resumed.
    is_done: bool


class History(Protocol):
    """What a source may ask of its earlier harvests."""

    @property
    def position(self) -> Any:
        """The last checkpoint of the harvest that is being resumed, or None."""

    @property
    def since(self) -> str:
        """The time in the last UpToDate, or "" if everything is wanted."""

    @property
    def is_pruning(self) -> bool:
        """Whether every record that is not yielded will be removed."""

    def file_at(self, address: str) -> KnownFile | None:
        """Return what is known of a file, if it need not be fetched unless it has changed."""

    @property
    def is_second_reading(self) -> bool:
        """Whether the source has just been read, so that only what was missed is wanted."""

    def gave_records(self, address: str) -> bool:
        """Say whether a file has given records, or a page has led to any."""

    def id_at(self, address: str) -> str | None:
        """Return the identifier of the record that came from an address, if the database still has it."""

    def has_met(self, address: str) -> bool:
        """Say whether this harvest has dealt with an address."""

    def other_holder(self, id: str, address: str) -> str:
        """Return another of this source's addresses whose record has an identifier, or ""."""

    def missing_links(self) -> Iterator[FileLink]:
        """Yield the last link to each file that has records here, none of which this harvest has met."""

    def digest_at(self, address: str) -> str:
        """Return the digest that a linked file had when it was last fetched, or ""."""

    def former_links(self, digest: str) -> list[FileLink]:
        """Return some links that earlier harvests met, to a file with a digest."""

    def has_met_file(self, digest: str) -> bool:
        """Say whether this harvest has met a link to a file with a digest."""


def bare_url(url: str) -> str:
    """Return a URL without its scheme and login, either of which may change while it stays the same place."""
    return re.sub(r"^[^/]*//(?:[^/]*@)?", "", url)


def place_of(url: str) -> str:
    """Return a URL's host and path."""
    return bare_url(url).partition("?")[0]


def address_of(*parts: str) -> str:
    """Return the address of a file or a record. It is a digest, since a URL may be long or hold a secret."""
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()[:ADDRESS_LENGTH]


def file_address(url: str) -> str:
    """Return the address of the file at a URL."""
    return address_of(bare_url(url))


def as_identifier(name: str) -> str:
    """Return a name in a form that can be an identifier, with room for a number after it."""
    return re.sub("[\0-\x1f\ud800-\udfff]", "-", name)[-(limits.IDENTIFIER_LENGTH - 10) :]


def read_item(
    location: str, address: str, data: bytes, name: str = "", long_name: str = ""
) -> HarvestedRecord | Failure:
    """Read a record that has been fetched."""
    try:
        if len(data) > limits.RECORD_BYTES:
            raise BadInput(f"it is larger than the limit of {limits.RECORD_BYTES} bytes for a record")
        record = read(data, "").record
    except BadInput as error:
        return Failure(location, str(error), address)
    return HarvestedRecord(location, address, data, record, as_identifier(name), as_identifier(long_name))
