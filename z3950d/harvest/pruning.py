"""Removing the records that a source no longer has."""

from collections.abc import Callable

from z3950d.catalogue.interface import Catalogue, Changes, Channel
from z3950d.harvest.ledger import Ledger
from z3950d.harvest.report import HarvestReport, HarvestRequest
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.model.redaction import without_password


class HarvestPruner:
    """Removes records at the end of one harvest. `catalogue` opens its database."""

    def __init__(
        self,
        request: HarvestRequest,
        ledger: Ledger,
        report: HarvestReport,
        provenance: ProvenanceTable,
        catalogue: Callable[[], Catalogue],
    ) -> None:
        self._request = request
        self._ledger = ledger
        self._report = report
        self._provenance = provenance
        self._catalogue = catalogue
        self._url = without_password(request.url)

    def _going(self, *, unseen_too: bool) -> int:
        return sum(is_own for page in self._ledger.gone(unseen_too=unseen_too) for _, is_own in page)

    def would_prune(self) -> bool:
        """Say whether a record would be removed only because this harvest has not met it."""
        if not self._request.prune or self._ledger.state.gap:
            return False
        return self._going(unseen_too=True) > self._going(unseen_too=False)

    def remove_what_has_gone(self) -> None:
        """Remove what the source has deleted and, if the harvest is complete and is to prune, what it has not met."""
        request, gap = self._request, self._ledger.state.gap
        is_pruning = request.prune and not gap
        if request.prune and gap:
            self._report.not_pruned = f"the harvest was not complete ({gap})"
        going = self._going(unseen_too=is_pruning)
        if request.max_prune is not None and going > request.max_prune:
            records = "1 record" if going == 1 else f"{going:,} records"
            self._report.not_pruned = f"{records} would go, and --max-prune is {request.max_prune}"
            return
        shared, example = 0, ""
        for page in self._ledger.gone(unseen_too=is_pruning):
            if own := [id for id, is_own in page if is_own]:
                self._catalogue().apply(Changes(delete=own, channel=Channel.HARVEST, source=self._url))
            self._report.pruned += len(own)
            for id, last in self._provenance.of([id for id, is_own in page if not is_own]).items():
                if last.source == self._url:
                    self._ledger.ask_others_again(id)
                if not last.deleted and (other := self._ledger.other_source_of(id)):
                    shared, example = shared + 1, example or f"{id!r} from {other}"
            self._ledger.forget([id for id, _ in page])
        if shared and not self._request.is_last:
            self._report.warn(
                f"records that have left this source stay, since another has them too: {shared:,}, such as {example}."
                " If that source is no more, harvest it with --forget --prune"
            )
