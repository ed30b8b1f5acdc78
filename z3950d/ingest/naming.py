"""The identifier of a record that has none of its own."""

import os
import posixpath
from collections.abc import Sequence
from functools import lru_cache
from pathlib import PurePosixPath

from z3950d.formats.registry import EXTENSIONS
from z3950d.ingest.sources import Source, is_same_file, printable
from z3950d.ingest.writer import DatabaseWriter, LoadedRecord


def _possible_prefixes(folder: str) -> list[str]:
    """Return each prefix that a load of this folder, or of one above it, would give to the names of its files."""
    prefixes = [""]
    for path in (folder, os.path.realpath(folder)):
        parts = PurePosixPath(printable(path)).parts[1:]
        prefixes += ["/".join(parts[start:]) + "/" for start in range(len(parts))]
    return list(dict.fromkeys(prefixes))


class Namer:
    """Names each file by its path below the folder that is loaded, unless the file already has a record.

    Then it keeps that record's identifier. Otherwise loading one file of a folder, or the folder above, would put a
    second record beside the first.
    """

    def __init__(self, writer: DatabaseWriter, roots: Sequence[str], prefix: str) -> None:
        self._writer = writer
        self._folders = [root for root in roots if os.path.isdir(root)]
        self._prefix = prefix
        #: The identifiers that each file gave, where a later change has set its record aside.
        self._set_aside: dict[str, list[str]] = {}
        for version, changes in writer.provenance.over_files().items():
            self._set_aside.setdefault(version.location, []).extend(change.id for change in changes)
        self._possible_prefixes = lru_cache(maxsize=64)(_possible_prefixes)
        self._was_empty = not writer.has_records()

    def name(self, source: Source, loaded: Sequence[LoadedRecord]) -> Source:
        """Return the source under its right name. `loaded` are the records that came from its location."""
        if self._prefix:
            return source.renamed(self._prefix + source.name)
        ids = [record.id for record in loaded] + self._set_aside.get(printable(source.location), [])
        if not ids and source.stamp and not self._was_empty:
            ids = self._ids_by_another_path(source)
        # An identifier that was made from the file's name ends as that name does.
        earlier = [id for id in ids if id.endswith(posixpath.basename(source.name))]
        if not earlier or source.name in earlier:
            return source
        name = max(earlier, key=len)
        return source if self._belongs_to_another(name, source) else source.renamed(name)

    def _belongs_to_another(self, name: str, source: Source) -> bool:
        """Say whether another file in this load has the name by its own path."""
        paths = (f"{folder}/{name}{extension}" for folder in self._folders for extension in EXTENSIONS)
        return any(os.path.isfile(path) and not is_same_file(path, source.location) for path in paths)

    def _ids_by_another_path(self, source: Source) -> list[str]:
        """Return the identifier of a file that was loaded through a link and is now named directly, or the reverse."""
        for prefix in self._possible_prefixes(os.path.dirname(source.location)):
            record = self._writer.with_id(prefix + posixpath.basename(source.name))
            if record and record.location and is_same_file(record.location, source.location):
                return [record.id]
        return []
