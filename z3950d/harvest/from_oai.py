"""The records of an OAI-PMH repository, and its deletions."""

from collections.abc import Iterator
from functools import cached_property
from urllib.parse import unquote

from z3950d.clients.conversions import is_pycsw_conversion
from z3950d.clients.oai import ORIGINAL_PREFIX, OaiClient, OaiError, OaiPage, OaiRecord
from z3950d.clients.target import PageRefused
from z3950d.formats.wrappers import with_first_identifier
from z3950d.harvest.items import (
    KEPT_CHANGING,
    MOST_PASSES,
    Checkpoint,
    Deleted,
    Failure,
    HarvestedRecord,
    HarvestItem,
    History,
    Shortfall,
    Unchanged,
    UpToDate,
    address_of,
    bare_url,
    place_of,
    read_item,
)
from z3950d.harvest.scratch import DiskMap
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import parse
from z3950d.model.errors import BadInput
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError


def _is_conversion(record: OaiRecord) -> bool:
    try:
        return is_pycsw_conversion(parse(as_utf8(record.data)))
    except BadInput:
        return False


def _renamed(record: OaiRecord) -> OaiRecord:
    """Give a record its own identifier. pycsw 2 puts that of a page's first record in the header of each."""
    found = read_item("", "", record.data)
    own_id = found.record.id if isinstance(found, HarvestedRecord) else ""
    return record._replace(identifier=own_id or record.identifier)


class OaiReader:
    """One harvest of one repository.

    It lists the records in the richest format. A repository leaves out those that it does not have in that format, and
    one whose tokens are offsets may skip some. So its identifiers are then listed, and any that was missed is fetched.
    """

    def __init__(self, client: OaiClient, history: History) -> None:
        self._client = client
        self._history = history
        self._name = without_password(client.url)
        self._identity = client.identify()
        self._arguments = dict(client.arguments)
        if prefix := self._arguments.pop("metadataPrefix", ""):
            self._prefixes = [prefix]
        else:
            self._prefixes = [ORIGINAL_PREFIX] if self._identity.offers_originals else client.prefixes()
        #: A day, if the repository has come to take only days.
        self._since = (
            history.since[: len(self._identity.now)] if history.since <= self._identity.now + "~" else ""
        )
        self._began = self._identity.now
        self._pages = 0
        #: The list of records has ended before the length that the repository gave for it.
        self._has_ended_early = False
        #: Without them, `from` cannot be trusted.
        self._has_datestamps = True

    def _address(self, record: OaiRecord) -> str:
        return address_of(bare_url(self._client.url), record.identifier)

    def _listing(self, prefix: str, since: str) -> dict[str, str]:
        return self._arguments | {"metadataPrefix": prefix} | ({"from": since} if since else {})

    @cached_property
    def _live_headers(self) -> DiskMap[OaiRecord] | None:
        """The header of every item that the repository still has, by its address. None if it will not list them."""
        headers: DiskMap[OaiRecord] = DiskMap()
        try:
            for page in self._list("ListIdentifiers", self._listing(self._prefixes[-1], "")):
                for header in page.records:
                    if not header.is_deleted:
                        headers[self._address(header)] = header
        except OaiError:
            return None
        return headers

    def _rival(self, id: str, address: str) -> OaiRecord | None:
        """Return the header of another item whose record has an identifier, unless that has gone or been renamed.

        The header is blank if this harvest has met that item, or if nothing can be learned of it.
        """
        if not (holder := self._history.other_holder(id, address)):
            return None
        if self._history.has_met(holder) or self._live_headers is None:
            return OaiRecord("", "", is_deleted=False)
        return self._live_headers.get(holder)

    def _item(self, record: OaiRecord) -> HarvestItem:
        location, address, name = (
            f"{self._name} record {record.identifier}",
            self._address(record),
            record.identifier,
        )
        if record.is_deleted:
            return Deleted(address)
        if not record.data:
            return Failure(location, "it holds no metadata", address)
        if self._identity.offers_originals:
            name = unquote(name.partition("/")[2])
        long_name = f"{place_of(self._name)}/{name}"
        item = read_item(location, address, record.data, name, long_name)
        # Sheets of one map may all give its shelf mark as their first identifier.
        own_id = item.record.id if isinstance(item, HarvestedRecord) and item.record.id != name else ""
        is_named = own_id and self._history.id_at(address) == name
        rival = self._rival(own_id, address) if own_id and not is_named else None
        if is_named or rival:
            item = read_item(location, address, with_first_identifier(record.data, name), name, long_name)
        if isinstance(item, Failure):
            return item
        if rival and item.record.id == own_id and "" < rival.datestamp < self._since:
            # It has not changed, so it will not be listed, and nothing else would show that the two clash.
            cause = f"{own_id!r} is also the identifier of {rival.identifier}, which was kept"
            return Failure(location, cause, address)
        return item._replace(supersedes=True)

    def _fetched(self, header: OaiRecord, prefixes: list[str]) -> HarvestItem:
        """Fetch a record in the first of these formats that it has, and that it was not converted to."""
        best, cause = header, "it holds no metadata"
        for prefix in prefixes:
            try:
                record = self._client.record(header.identifier, prefix)
            except (OaiError, PageRefused) as error:
                cause = str(error)
                continue
            if not _is_conversion(record):
                return self._item(record)
            best = best if best.data else record
        if best.data:
            return self._item(best)
        return Failure(f"{self._name} record {header.identifier}", cause, self._address(header))

    def _list(self, verb: str, arguments: dict[str, str], token: str = "") -> Iterator[OaiPage]:
        tokens: DiskMap[bool] = DiskMap()
        while True:
            page = self._client.page(verb, arguments, token)
            yield page
            if not page.token:
                return
            # Some repositories keep one token for a whole list, so only the same records as well make a circle.
            step = f"{page.token} {page.records[0].identifier if page.records else ''}"
            if step in tokens:
                raise TargetError("its resumption tokens go round in a circle")
            tokens[step], token = True, page.token

    def _records(self, token: str = "") -> Iterator[HarvestItem]:
        listed = size = 0
        for page in self._list("ListRecords", self._listing(self._prefixes[0], self._since), token):
            self._pages += 1
            listed, size = listed + len(page.records), page.size or size
            self._has_ended_early = listed < size
            self._has_datestamps = self._has_datestamps and all(each.datestamp for each in page.records)
            is_misnamed = len(page.records) > 1 and len({each.identifier for each in page.records}) == 1
            for record in map(_renamed, page.records) if is_misnamed else page.records:
                is_thin = (
                    len(self._prefixes) > 1 and b"2003/Cor.1:2006" in record.data and _is_conversion(record)
                )
                yield self._fetched(record, self._prefixes[1:]) if is_thin else self._item(record)
            if page.token:
                yield Checkpoint({"token": page.token, "began": self._began, "since": self._since})

    def _resumed_records(self) -> Iterator[HarvestItem]:
        position = self._history.position
        if isinstance(position, dict) and "token" in position and position["since"] == self._since:
            self._began, self._pages = position["began"], 1
            try:
                yield from self._records(position["token"])
                return
            except TargetError as error:
                # The token has expired, which not every repository says in the protocol's way.
                if self._pages > 1 and not isinstance(error, OaiError):
                    raise
        yield from self._records()

    def _missed(self, header: OaiRecord) -> Iterator[HarvestItem]:
        """Yield what is due for an item that was not among the records listed."""
        address = self._address(header)
        if header.is_deleted:
            yield Deleted(address)
        elif "" < header.datestamp < self._since and self._history.id_at(address):
            yield Unchanged(address)
        else:
            yield self._fetched(header, self._prefixes)

    def _sweep(self) -> Iterator[HarvestItem]:
        """List the identifiers, of all the records if the rest are to be pruned, until the list holds still."""
        arguments = self._listing(self._prefixes[-1], "" if self._history.is_pruning else self._since)
        earlier = None
        for _ in range(MOST_PASSES):
            sizes, listed, pages, has_broken_off = set(), 0, 0, False
            for page in self._list("ListIdentifiers", arguments):
                sizes |= {page.size} if page.size else set()
                has_broken_off = page.is_no_match and pages > 0
                listed, pages = listed + len(page.records), pages + 1
                for header in page.records:
                    if header.is_deleted or not self._history.has_met(self._address(header)):
                        yield from self._missed(header)
            size = max(sizes, default=0)
            # Without a length, only a second list that is as long shows that nothing moved during the first.
            is_whole = listed >= size and bool(size or pages == 1)
            if len(sizes) <= 1 and (is_whole or listed == earlier):
                if listed < size:
                    yield Shortfall(f"it counts {size:,} records, but its list ends after {listed:,}")
                elif has_broken_off and not size and self._history.is_pruning:
                    yield Shortfall(f"its list gives no length, and ends in noRecordsMatch after {listed:,}")
                return
            earlier = listed
        yield Failure(self._name, KEPT_CHANGING)

    def items(self) -> Iterator[HarvestItem]:
        """Yield the records that have changed, and the deletions. Raises TargetError."""
        refusal = None
        try:
            yield from self._resumed_records()
        except (OaiError, PageRefused) as error:
            # One record may have cost its page, and with that the token for the next. The sweep fetches the rest.
            if isinstance(error, OaiError) and error.code not in (
                "badResumptionToken",
                "cannotDisseminateFormat",
            ):
                raise
            refusal = error
        needs_whole_list = self._history.is_pruning and bool(self._since)
        may_have_missed = (len(self._prefixes) > 1 or self._pages > 1) and not self._identity.offers_originals
        if refusal or needs_whole_list or may_have_missed or self._has_ended_early:
            try:
                yield from self._sweep()
            except OaiError as error:
                if refusal or error.code != "badVerb":
                    raise refusal or error from None
                if needs_whole_list:
                    self._since = ""
                    yield from self._records()
                if self._has_ended_early:
                    yield Shortfall("its list of records is shorter than it says")
        yield UpToDate(self._began if self._has_datestamps else "")
