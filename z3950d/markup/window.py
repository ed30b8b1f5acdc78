"""Searching a file that may be far larger than memory, a piece at a time."""

import codecs
import re
from typing import IO

from z3950d.markup.encoding import marked_encoding
from z3950d.model import limits
from z3950d.model.errors import BadInput

TOO_LARGE = f"larger than the limit of {limits.RECORD_BYTES // limits.MIB} MiB for one record"
_PIECE = limits.MIB


class Window:
    """The part of a file that is in hand. UTF-16 and UTF-32 come as UTF-8, and other encodings as they are."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        first = file.read(_PIECE)
        encoding = marked_encoding(first)
        is_wide = encoding not in (None, "utf-8-sig")
        self._decoder = codecs.getincrementaldecoder(encoding)("replace") if encoding and is_wide else None
        #: Whether `data` is UTF-8, whatever the file says of itself.
        self.is_marked = encoding is not None
        self.data = self._converted(first).removeprefix(codecs.BOM_UTF8)
        #: Where in `data` the next search starts.
        self.position = 0
        self._counted_to, self._lines = 0, 0

    def _converted(self, piece: bytes) -> bytes:
        return self._decoder.decode(piece).encode(errors="replace") if self._decoder else piece

    def _read_more(self) -> bool:
        if len(self.data) > limits.RECORD_BYTES + _PIECE:
            raise BadInput(TOO_LARGE)
        # Each search starts again from `position`, so doubling keeps the work in proportion to the size.
        piece = self._file.read(min(max(_PIECE, len(self.data) - self.position), limits.RECORD_BYTES // 4))
        self.data += self._converted(piece)
        return bool(piece)

    def advance(self, pattern: re.Pattern[bytes], *, anchored: bool = False) -> re.Match[bytes] | None:
        """Move past the next match and return it, or None at the end of the file. Raises BadInput."""
        find = pattern.match if anchored else pattern.search
        while True:
            match = find(self.data, self.position)
            if (match and match.end() < len(self.data)) or not self._read_more():
                if match:
                    self.position = match.end()
                return match

    def lines_before(self, offset: int) -> int:
        """Return how many lines of the file have ended before an offset, which is no lower than the last one given."""
        self._lines += self.data.count(b"\n", self._counted_to, offset)
        self._counted_to = offset
        return self._lines

    def release(self) -> None:
        """Let go of what lies before `position`. Offsets from earlier matches then mean nothing."""
        if self.position > _PIECE // 2:
            self.lines_before(self.position)
            self.data = self.data[self.position :]
            self.position = self._counted_to = 0
