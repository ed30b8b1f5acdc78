"""What both kinds of store say when their format changes."""

import logging

log = logging.getLogger(__name__)


def log_migration(before: int, after: int) -> None:
    """Say that a store has been migrated. One that was at format 0 is new."""
    if 0 < before < after:
        log.warning(
            "The store was migrated from format %d to %d; earlier releases cannot open it", before, after
        )
