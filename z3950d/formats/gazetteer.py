"""An operator's table of place names and their boxes, for records that give no coordinates."""

import csv
import io
from collections.abc import Mapping
from dataclasses import dataclass, field

from z3950d.formats import extents
from z3950d.markup.encoding import decode_file
from z3950d.model.box import Box
from z3950d.model.errors import BadInput
from z3950d.model.words import key

_COLUMNS = ("name", "west", "south", "east", "north")
#: How many lines are searched for the header.
_HEADER_WITHIN = 20


@dataclass(frozen=True)
class Gazetteer:
    """The boxes of places, by their folded names."""

    boxes: Mapping[str, Box] = field(default_factory=dict)

    def find(self, name: str) -> Box | None:
        """Return a place's box, whatever the case, accents and punctuation of its name."""
        return self.boxes.get(key(name))


def _header(lines: list[str]) -> tuple[int, str, list[int]]:
    """Find the header's line, the delimiter, and where each column is. A spreadsheet may put a title above it."""
    for number, line in enumerate(lines[:_HEADER_WITHIN]):
        for delimiter in ",;\t|":
            names = [key(cell) for cell in line.split(delimiter)]
            if all(column in names for column in _COLUMNS):
                return number, delimiter, [names.index(column) for column in _COLUMNS]
    raise BadInput(f"no header line with the columns {', '.join(_COLUMNS)}", 1)


def read_gazetteer(data: bytes) -> Gazetteer:
    """Read a CSV file with the columns name, west, south, east and north, in degrees. Raises BadInput."""
    lines = io.StringIO(decode_file(data, "the gazetteer")).readlines()
    start, delimiter, columns = _header(lines)
    rows = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True)
    boxes: dict[str, Box] = {}
    try:
        header = next(rows)
        for row in rows:
            if row == header or not any(cell.strip() for cell in row) or row[0].startswith("#"):
                continue
            if any(cell.strip() for cell in row[len(header) :]):
                raise ValueError(
                    f"{len(row)} columns under a header of {len(header)}; quote a value that holds {delimiter!r}"
                )
            name, *edges = (row[column].strip() if column < len(row) else "" for column in columns)
            if not key(name):
                raise ValueError("the name is missing")
            box = extents.read_box(edges, None, [])
            if boxes.setdefault(key(name), box) != box:
                raise ValueError(f"{name!r} is listed twice, with different boxes")
    except (ValueError, csv.Error) as error:
        raise BadInput(str(error), start + rows.line_num) from None
    return Gazetteer(boxes)
