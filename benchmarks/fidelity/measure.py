"""Converting one record to every schema, and counting what survives and whether the output is valid."""

from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NamedTuple

from lxml import etree

from benchmarks.fidelity.extract import EXTRACTORS, parsed_record
from benchmarks.fidelity.other_formats import OTHER_EXTRACTORS
from benchmarks.fidelity.values import KINDS, Values, survives
from benchmarks.harness import ROOT
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMATS
from z3950d.formats.schemas import SCHEMAS, own_file
from z3950d.ingest.sources import Source
from z3950d.ingest.splitting import records_in
from z3950d.markup.encoding import as_utf8
from z3950d.model.errors import BadInput
from z3950d.model.record import Record, Ref

READER, AARDVARK = "reader", "aardvark"
#: The kinds of value for which each schema has no place.
_NO_PLACE = {
    "dc": ("date", "protocol", "scale", "status"),
    "csw": ("scale", "status"),
    "ngdf": ("date", "status", "language"),
    "fgdc": ("language",),
    "marcxml": ("status",),
    "gm03": ("licence",),
    AARDVARK: ("scale", "status"),
}
#: The kinds of date that each schema has, where it has not all.
_DATE_KINDS = {
    "csw": ("publication", "creation"),
    "fgdc": ("publication",),
    AARDVARK: ("publication",),
    "marcxml": ("publication", "creation", "revision"),
    "gm03": ("publication", "creation", "revision"),
}
#: The kinds of which a schema holds one. Several of them are written as the span or the box that holds them all.
#: Aardvark has room for only one link of each kind.
_ONLY_ONE = {"fgdc": ("box", "period"), "ngdf": ("period",), AARDVARK: ("box", "date", "link", "protocol")}
_XSDS = {
    "csw": "ogc/csw/2.0.2/csw.xsd",
    "fgdc": "fgdc/fgdc-std-001-1998.xsd",
    "iso19139": "ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd",
    "marcxml": "marc/MARC21slim.xsd",
    "gm03": "gm03/GM03_2_1.xsd",
}
_PARSER = etree.XMLParser(no_network=True, remove_comments=True, remove_pis=True, huge_tree=True)


class Outcome(NamedTuple):
    #: By source format, target, and then a kind of value and "kept" or "lost", or "outputs" and how they fared.
    counts: Counter[tuple[str, str, str, str]]
    #: A line for each value that was lost and each output that is invalid.
    faults: list[str]


@cache
def _validator(schemas: Path, target: str) -> Any:
    if target == "ngdf":
        return etree.DTD(str(ROOT / "profiles/geo/ngdf.dtd"))
    if target == "dc":  # SRU's wrapper holds what OAI-PMH's does.
        return etree.XMLSchema(file=str(schemas / "oai/oai_dc.xsd"))
    return etree.XMLSchema(file=str(schemas / _XSDS[target])) if target in _XSDS else None


def _with_a_place(source: Values, target: str) -> Iterator[tuple[str, Any]]:
    for kind in KINDS:
        values = source[kind]
        if kind in _NO_PLACE.get(target, ()) or (kind in _ONLY_ONE.get(target, ()) and len(values) > 1):
            continue
        for value in values:
            if kind == "date" and value[0] not in _DATE_KINDS.get(target, value):
                continue
            if (
                kind == "period" and target == "gm03" and not value[0]
            ):  # GM03's periods must have a beginning.
                continue
            if (
                kind == "protocol"
                and target == AARDVARK
                and value[1] not in ("OGC:WMS", "OGC:WFS", "OGC:WCS")
            ):
                continue
            yield kind, value


def _can_be_valid(source: Values, record: Record, target: str) -> bool:
    """Say whether the source has what the schema demands: a box for FGDC, and for GM03 no negative coordinate."""
    if target == "fgdc":
        return bool(source["box"])
    return target != "gm03" or all(edge >= 0 for box in (*source["box"], *record.boxes) for edge in box)


def measure(path: Path, schemas: Path) -> Outcome:
    """Measure each record in a file. One that cannot be read is counted apart."""
    total = Outcome(Counter(), [])
    for found in records_in(Source(path.name, path.stem, path.stat().st_size, data=path.read_bytes())):
        try:
            record = read(found.read(), found.name).record if isinstance(found, Source) else None
        except BadInput:
            record = None
        total.counts[record.format if record else "", READER, "records", "read" if record else "unread"] += 1
        if record and isinstance(found, Source):
            outcome = _measure_record(found.location, found.read(), record, schemas)
            total.counts.update(outcome.counts)
            total.faults.extend(outcome.faults)
    return total


def _measure_record(name: str, data: bytes, record: Record, schemas: Path) -> Outcome:
    is_xml = FORMATS[record.format].is_xml
    xml = as_utf8(data) if is_xml else b""
    document: Any = SimpleNamespace(
        record=record,
        format=record.format,
        original=data,
        xml=xml,
        ref=Ref("Default", record.id),
        changed=datetime.now(UTC),
    )
    if record.format in OTHER_EXTRACTORS:
        source, is_extended = OTHER_EXTRACTORS[record.format](data), False
    else:
        root = etree.fromstring(xml, _PARSER)
        source = EXTRACTORS[record.format](root)
        is_extended = etree.QName(root).localname in ("CHE_MD_Metadata", "MI_Metadata")
    outcome = Outcome(Counter(), [])

    def compare(target: str, found: Values) -> None:
        # Some schemas have one list for places and times of any sort, or for parties in any role.
        found["keyword"] |= found["place"]
        found["party"] |= found["named"]
        found["licence"] |= found["named licence"]
        for kind, value in _with_a_place(source, target):
            is_kept = survives(kind, value, found)
            outcome.counts[record.format, target, kind, "kept" if is_kept else "lost"] += 1
            if not is_kept:
                outcome.faults.append(f"{name}: {target} loses the {kind} {str(value)[:120]}")

    compare(READER, parsed_record(record))
    compare(AARDVARK, OTHER_EXTRACTORS[AARDVARK](own_file(document, AARDVARK)[0]))
    for target, extract in EXTRACTORS.items():
        if record.format == "marc" and target == "marcxml":
            continue  # It is given field for field.
        if target == record.format and target in ("fgdc", "iso19139", "ngdf", "marcxml") and not is_extended:
            continue  # It is given as it was loaded.
        output = etree.fromstring(SCHEMAS[target].element(document), _PARSER)
        compare(target, extract(output))
        if validator := _validator(schemas, target):
            if target == "dc":
                output.tag = "{http://www.openarchives.org/OAI/2.0/oai_dc/}dc"
            fate = "valid" if validator.validate(output) else "invalid"
            if fate == "invalid" and not _can_be_valid(source, record, target):
                fate = "lacking"
            outcome.counts[record.format, target, "outputs", fate] += 1
            if fate == "invalid":
                outcome.faults.append(f"{name}: {target} is invalid: {validator.error_log[0].message[:300]}")
    return outcome
