"""The records in records/, short ways to make others, and readable forms of what is made from them."""

from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from types import SimpleNamespace

from lxml import etree

from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.markup.encoding import as_utf8
from z3950d.model.period import parse_period
from z3950d.model.record import Record, Ref

RECORDS = Path(__file__).parent / "records"
#: One record in each of the formats that are not among RECORDS, and files of many.
FILES = Path(__file__).parent / "files"
CHANGED = datetime(2026, 3, 4, 5, 6, 7, tzinfo=UTC)
EXPECTED = Path(__file__).parent / "expected"
NAMES = sorted(path.stem for path in RECORDS.glob("*.xml"))


def source(name):
    return (RECORDS / f"{name}.xml").read_bytes()


@cache
def reading(name):
    return read(source(name), f"{name}-file", strict=True)


def document(data, name="x"):
    record = read(data, name).record
    return SimpleNamespace(
        record=record,
        title=record.title,
        format=record.format,
        original=data,
        xml=as_utf8(data),
        ref=Ref("Default", record.id),
        changed=CHANGED,
    )


def sample(name):
    return document(source(name), f"{name}-file")


def record(dates=None, boxes=(), contacts=(), links=(), numbers=None, id="x", **texts):
    """A Record made without a reader. A text is one string or a list, and so is each of the dates."""

    def listed(values):
        return [values] if isinstance(values, str) else values

    periods = {field: list(map(parse_period, listed(values))) for field, values in (dates or {}).items()}
    texts = {field: listed(values) for field, values in texts.items()}
    return Record(id, "fgdc", texts, periods, numbers or {}, boxes, contacts, links, {})


def notes(reading):
    """The kind and detail of each note, but for those that any small record gets."""
    return [note[:2] for note in reading.notes if note.kind not in ("no title", "no bounding box")]


def indented(xml):
    """XML with a line for each element, except that a chain of only children stays on one line."""
    root = etree.fromstring(xml, etree.XMLParser(remove_blank_text=True))
    etree.indent(root)
    for element in root.iterdescendants():
        if sum(not len(each) for each in element.iter()) == 1:
            for each in element.iter():
                if len(each):
                    each.text = each[0].tail = None
    return etree.tostring(root, encoding="unicode") + "\n"


def values(xml, name):
    """The text of each element of this local name."""
    return ["".join(element.itertext()) for element in etree.fromstring(xml).iter(f"{{*}}{name}")]


def edited(name, *pairs):
    """One of the records, with each of some texts replaced by the next."""
    data = source(name).decode()
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in data, old
        data = data.replace(old, new)
    return data.encode()


def read_back(data, schema):
    """What is read from a record after it has been written in a schema."""
    return read(SCHEMAS[schema].document(document(data)), "x").record
