"""Finding the records that make a server refuse a whole page."""

from collections.abc import Callable

from z3950d.clients.target import FetchedRecord, PageRefused, RemotePage

#: Asks for so many records from a position. Raises PageRefused.
AskRange = Callable[[int, int], RemotePage]


def narrowed(ask: AskRange, start: int, count: int, hits: int) -> RemotePage:
    """Fetch in parts a page that was refused, with a failure in the place of each record that is refused alone.

    A part is half as long after a refusal, and twice as long after a success.
    """
    page = RemotePage(hits, [])
    records: list[FetchedRecord] = []
    position, size = start, max(count // 2, 1)
    while position < (stop := min(start + count, page.hits)):
        size = min(size, stop - position)
        try:
            part = ask(position, size)
        except PageRefused as refusal:
            if size == 1:
                records.append(FetchedRecord(b"", failure=str(refusal)))
                position += 1
            size = max(size // 2, 1)
            continue
        following = part.following(position, size)
        # Once the count has changed, the positions are no longer those of the records so far.
        if following == position or (records and part.hits != page.hits):
            break
        page = part
        records += part.records[:size]
        position, size = min(following, position + size), 2 * size
    return page._replace(records=records, stated_next=position)
