"""What a harvest is asked to do, and what it reports."""

from dataclasses import dataclass, field

#: How many identifiers, refusals and warnings a report keeps. All are counted.
MOST_KEPT = 1000


@dataclass(frozen=True)
class HarvestRequest:
    """What to harvest, and into which database."""

    url: str
    database: str
    #: In CQL. Empty for every record.
    query: str = ""
    #: Remove the records that came from this source and are no longer there.
    prune: bool = False
    #: Remove nothing if there are more than this many to remove.
    max_prune: int | None = None
    #: Fetch everything, and neither resume nor ask only for changes.
    is_full: bool = False
    #: Make the database, if need be, once there is a record to put in it.
    may_create: bool = True
    #: Take the source to have nothing, without asking it, and then forget it.
    is_last: bool = False


@dataclass
class HarvestReport:
    """Counts what a harvest does. A subclass can show it as it happens."""

    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    refused: int = 0
    #: Those that cannot be read, where that is no failure.
    skipped: int = 0
    pruned: int = 0
    #: Why nothing was removed, if something was to be.
    not_pruned: str = ""
    first_added: list[str] = field(default_factory=list)
    first_replaced: list[str] = field(default_factory=list)
    #: Where each was, and why.
    first_refusals: list[tuple[str, str]] = field(default_factory=list)
    first_warnings: list[str] = field(default_factory=list)

    def advance(self, records: int) -> None:
        """Hear that so many more records have been dealt with."""

    def add(self, id: str) -> None:
        """Count a new record."""
        self.added += 1
        if self.added <= MOST_KEPT:
            self.first_added.append(id)

    def replace(self, id: str) -> None:
        """Count a record that has changed."""
        self.replaced += 1
        if self.replaced <= MOST_KEPT:
            self.first_replaced.append(id)

    def refuse(self, location: str, cause: str) -> None:
        """Count something that could not be fetched or stored."""
        self.refused += 1
        if self.refused <= MOST_KEPT:
            self.first_refusals.append((location, cause))

    def skip(self, location: str, cause: str) -> None:
        """Count a file that cannot be read, where that is no failure."""
        self.skipped += 1

    def warn(self, text: str) -> None:
        """Hear of something that the operator should know."""
        if len(self.first_warnings) < MOST_KEPT:
            self.first_warnings.append(text)

    def resume(self) -> None:
        """Hear that an unfinished harvest goes on."""

    @property
    def has_counted(self) -> bool:
        """Whether any record has been stored, or found to be there."""
        return bool(self.added or self.replaced or self.unchanged)

    def __str__(self) -> str:
        pruned = f", {self.pruned} pruned" if self.pruned else ""
        skipped = f", {self.skipped} skipped" if self.skipped else ""
        return (
            f"{self.added} added, {self.replaced} replaced, {self.unchanged} unchanged,"
            f" {self.refused} refused{pruned}{skipped}"
        )
