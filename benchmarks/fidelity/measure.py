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
from benchmarks.fidelity.values import KINDS, Values, survives
from benchmarks.harness import ROOT
from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.markup.encoding import as_utf8
from z3950d.model.record import Ref

READER = "reader"
#: The kinds of value for which each schema has no place.
_NO_PLACE = {
    "dc": ("date", "protocol", "scale", "status"),
    "csw": ("scale", "status"),
    "ngdf": ("date", "status", "language"),
    "fgdc": ("language",),
    "marcxml": ("status",),
    "gm03": ("licence",),
}
#: The kinds of date that each schema has, where it has not all.
_DATE_KINDS = {
    "csw": ("publication", "creation"),
    "fgdc": ("publication",),
    "marcxml": ("publication", "creation", "revision"),
    "gm03": ("publication", "creation", "revision"),
}
#: The kinds of which a schema holds one. Several of them are written as the span or the box that holds them all.
_ONLY_ONE = {"fgdc": ("box", "period"), "ngdf": ("period",)}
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
            yield kind, value


def _can_be_valid(source: Values, target: str) -> bool:
    """Say whether the source has what the schema demands: a box for FGDC, and for GM03 no negative coordinate."""
    if target == "fgdc":
        return bool(source["box"])
    return target != "gm03" or all(edge >= 0 for box in source["box"] for edge in box)


def measure(path: Path, schemas: Path) -> Outcome:
    data = path.read_bytes()
    record = read(data, path.stem).record
    xml = as_utf8(data)
    document = SimpleNamespace(
        record=record,
        format=record.format,
        original=data,
        xml=xml,
        ref=Ref("Default", record.id),
        changed=datetime.now(UTC),
    )
    root = etree.fromstring(xml, _PARSER)
    source = EXTRACTORS[record.format](root)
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
                outcome.faults.append(f"{path.name}: {target} loses the {kind} {str(value)[:120]}")

    compare(READER, parsed_record(record))
    for target, extract in EXTRACTORS.items():
        is_extended = etree.QName(root).localname in ("CHE_MD_Metadata", "MI_Metadata")
        if target == record.format and target in ("fgdc", "iso19139", "ngdf", "marcxml") and not is_extended:
            continue  # It is given as it was loaded.
        output = etree.fromstring(SCHEMAS[target].element(document), _PARSER)
        compare(target, extract(output))
        if validator := _validator(schemas, target):
            if target == "dc":
                output.tag = "{http://www.openarchives.org/OAI/2.0/oai_dc/}dc"
            fate = "valid" if validator.validate(output) else "invalid"
            if fate == "invalid" and not _can_be_valid(source, target):
                fate = "lacking"
            outcome.counts[record.format, target, "outputs", fate] += 1
            if fate == "invalid":
                outcome.faults.append(
                    f"{path.name}: {target} is invalid: {validator.error_log[0].message[:300]}"
                )
    return outcome
