"""Setting one field of an ISO 19139 record, so that a valid record stays valid."""

import re
from collections.abc import Callable
from typing import NamedTuple

from lxml import etree

from z3950d.formats.codes import TOPICS, read_code
from z3950d.formats.draft import CITED_DATES
from z3950d.formats.editing import fill, new_text, one_date
from z3950d.formats.iso19139.elements import CODE_LISTS
from z3950d.formats.iso19139.structure import add_object, add_property, class_of, discard, has_property
from z3950d.formats.links import as_uri
from z3950d.formats.namespaces import GCO, GMD, SRV
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.box import Box, degrees
from z3950d.model.crs import read_crs
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_field

#: Gives a property a text as its value. Raises BadInput.
Filler = Callable[[Element, str], None]


def _put(holder: Element, tag: str, text: str, **attributes: str) -> None:
    holder.clear()
    etree.SubElement(holder, tag, attributes).text = text


def _string(holder: Element, text: str) -> None:
    if len(holder) and holder[0].get("codeListValue") is not None:  # A language may be either.
        fill(holder, text)
    else:
        _put(holder, f"{{{GCO}}}CharacterString", text)


def _typed(tag: str, form: str, what: str, **attributes: str) -> Filler:
    """Return a filler for a value that must have a certain form. It keeps the attributes that the old value had."""

    def fill_typed(holder: Element, text: str) -> None:
        if not re.fullmatch(form, text, re.ASCII):
            raise BadInput(f"{text!r} is not {what}")
        _put(holder, tag, text, **attributes | (dict(holder[0].items()) if len(holder) else {}))

    return fill_typed


def _code(kind: str, namespace: str = GMD) -> Filler:
    def fill_code(holder: Element, text: str) -> None:
        code = read_code(text)
        _put(holder, f"{{{namespace}}}{kind}", code, codeList=CODE_LISTS + kind, codeListValue=as_uri(code))

    return fill_code


def _date(holder: Element, text: str) -> None:
    day = one_date(text)
    if re.fullmatch(
        r"\d{4}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-](0\d|1[0-3]):[0-5]\d)?",
        text,
        re.ASCII,
    ):
        _put(holder, f"{{{GCO}}}DateTime", text)
    else:
        _put(holder, f"{{{GCO}}}Date", day.iso())


def _reference(holder: Element, text: str) -> None:
    holder.clear()
    holder.set("uuidref", text)


def _unit(holder: Element, text: str) -> None:
    for measure in holder:
        measure.set("uom", as_uri(text))


class _Location(NamedTuple):
    #: Properties and the classes of their objects, by turns, from the root. * is the class that is there. A property
    #: that starts with + holds this one value and what goes with it, so it is made and removed whole.
    path: str
    fill: Filler = _string
    #: The value belongs to each of several objects, such as the role of each party. All are set, and none is made.
    is_of_each: bool = False


_ABOUT = "identificationInfo/*"
_CITED = f"{_ABOUT}/citation/CI_Citation"
_PARTY = f"{_ABOUT}/pointOfContact/CI_ResponsibleParty"
_LEGAL = f"{_ABOUT}/resourceConstraints/MD_LegalConstraints"
_PLACE = f"{_ABOUT}/extent/EX_Extent/+geographicElement"
_DISTANCE = f"{_ABOUT}/+spatialResolution/MD_Resolution/distance"
_QUALITY = "dataQualityInfo/DQ_DataQuality"
_RESULT = f"{_QUALITY}/report/DQ_DomainConsistency/result/DQ_ConformanceResult"
_SPECIFICATION = f"{_RESULT}/specification/CI_Citation"
_COUPLED = f"{_ABOUT}/coupledResource/SV_CoupledResource"
_GML = "http://www.opengis.net/gml"
_NUMBER = r"\d{1,15}(\.\d{1,15})?"
_LOCATIONS = {
    "title": _Location(f"{_CITED}/title"),
    "alttitle": _Location(f"{_CITED}/alternateTitle"),
    "resid": _Location(f"{_CITED}/+identifier/MD_Identifier/code"),
    "abstract": _Location(f"{_ABOUT}/abstract"),
    "keywords": _Location(f"{_ABOUT}/+descriptiveKeywords/MD_Keywords/keyword"),
    "keytype": _Location(f"{_ABOUT}/descriptiveKeywords/MD_Keywords/type", _code("MD_KeywordTypeCode"), True),
    "topic": _Location(
        f"{_ABOUT}/topicCategory",
        _typed(f"{{{GMD}}}MD_TopicCategoryCode", "|".join(TOPICS), "a topic category"),
    ),
    "language": _Location(f"{_ABOUT}/language"),
    "pocorg": _Location(f"{_PARTY}/organisationName"),
    "pocrole": _Location(f"{_PARTY}/role", _code("CI_RoleCode"), True),
    "useconst": _Location(f"{_LEGAL}/useLimitation"),
    "accconst": _Location(f"{_LEGAL}/accessConstraints", _code("MD_RestrictionCode")),
    "restrict": _Location(f"{_LEGAL}/otherConstraints"),
    "secclass": _Location(
        f"{_ABOUT}/+resourceConstraints/MD_SecurityConstraints/classification", _code("MD_ClassificationCode")
    ),
    "placekey": _Location(f"{_PLACE}/EX_GeographicDescription/geographicIdentifier/MD_Identifier/code"),
    "srcscale": _Location(
        f"{_ABOUT}/+spatialResolution/MD_Resolution/equivalentScale/MD_RepresentativeFraction/denominator",
        _typed(f"{{{GCO}}}Integer", r"\d{1,12}", "a whole number"),
    ),
    "resdist": _Location(_DISTANCE, _typed(f"{{{GCO}}}Distance", _NUMBER, "a distance", uom="m")),
    "resunit": _Location(_DISTANCE, _unit, True),
    "servtype": _Location(f"{_ABOUT}/serviceType", _typed(f"{{{GCO}}}LocalName", ".+", "a kind of service")),
    "servver": _Location(f"{_ABOUT}/serviceTypeVersion"),
    "coupling": _Location(f"{_ABOUT}/couplingType", _code("SV_CouplingType", SRV)),
    "operation": _Location(f"{_ABOUT}/+containsOperations/SV_OperationMetadata/operationName"),
    "operateson": _Location(f"{_ABOUT}/operatesOn", _reference),
    "coupledid": _Location(f"{_COUPLED}/identifier"),
    "coupledop": _Location(f"{_COUPLED}/operationName"),
    "formname": _Location("distributionInfo/MD_Distribution/+distributionFormat/MD_Format/name"),
    "linktype": _Location(
        "distributionInfo/*/transferOptions/*/onLine/CI_OnlineResource/protocol", is_of_each=True
    ),
    "lineage": _Location(f"{_QUALITY}/lineage/LI_Lineage/statement"),
    "degree": _Location(f"{_RESULT}/pass", _typed(f"{{{GCO}}}Boolean", "true|false|1|0", "true or false")),
    "spectitle": _Location(f"{_SPECIFICATION}/title"),
    "specdate": _Location(f"{_SPECIFICATION}/date/CI_Date/date", _date),
    "spectype": _Location(f"{_SPECIFICATION}/date/CI_Date/dateType", _code("CI_DateTypeCode")),
    "crs": _Location("+referenceSystemInfo/MD_ReferenceSystem/referenceSystemIdentifier/RS_Identifier/code"),
    "metalang": _Location("language"),
    "parent": _Location("parentIdentifier"),
    "restype": _Location("hierarchyLevel", _code("MD_ScopeCode")),
    "metd": _Location("dateStamp", _date),
}
for _field in _LOCATIONS:
    known_field(_field)
_DATE_KINDS = {field: kind for kind, field in CITED_DATES.items()} | {"pubdate": "publication"}


def _find(root: Element, path: str) -> list[Element]:
    """Return the properties at a path, in objects of any class."""
    steps = [
        f"{{*}}{step.lstrip('+')}" if index % 2 == 0 else "*" for index, step in enumerate(path.split("/"))
    ]
    return root.findall("/".join(steps))


def _make(root: Element, path: str) -> Element:
    """Make an empty property at a path, and whatever is missing on the way to it. Raises BadInput."""
    *steps, last = path.split("/")
    parent = root
    for written, kind in [*zip(steps[::2], steps[1::2], strict=True), (last, "")]:
        name = written.lstrip("+")
        present = [each for each in parent.findall(f"{{*}}{name}/*") if kind in ("*", class_of(each))]
        if present and not written.startswith("+"):
            parent = present[0]
            continue
        if kind == "*" or not has_property(parent, name):
            raise BadInput(f"its {class_of(parent)} has no place for {last}")
        for empty in parent.findall(f"{{*}}{name}"):
            if not len(empty) and not empty.attrib:
                parent.remove(empty)
        holder = add_property(parent, name)
        parent = add_object(holder, kind) if kind else holder
    return parent


def _whole(found: Element, path: str) -> Element:
    """Return the property that goes when the value in one that was `found` at a path does."""
    steps = path.split("/")
    depth = next((len(steps) - 1 - index for index, step in enumerate(steps) if step.startswith("+")), 0)
    return [found, *found.iterancestors()][depth]


def _set(root: Element, location: _Location, text: str) -> None:
    path = location.path
    if location.is_of_each:
        above, _, name = path.rpartition("/")
        for parent in _find(root, above):
            # A resolution that has no distance has a scale instead.
            if (
                text
                and parent.find(f"{{*}}{name}") is None
                and has_property(parent, name)
                and name != "distance"
            ):
                add_property(parent, name)
    old = _find(root, path)
    if text and location.is_of_each:
        if not old:
            raise BadInput(f"the record has nothing to which {path.rpartition('/')[2]} belongs")
        for holder in old:
            location.fill(holder, text)
        return
    kept = None
    if text:
        # A list of keywords has a type and a thesaurus, which the new keyword need not have.
        kept = old[0] if old and not path.endswith("keyword") else _make(root, path)
        location.fill(kept, text)
    for holder in old:
        if holder is not kept:
            discard(_whole(holder, path))


def _set_cited_date(root: Element, kind: str, text: str) -> None:
    for holder in _find(root, f"{_CITED}/date"):
        stated = holder.find("*/{*}dateType/*")
        if stated is not None and read_code(stated.get("codeListValue", ""), text_of(stated)) == kind:
            discard(holder)
    if text:
        holder = _make(root, f"{_CITED}/+date/CI_Date/date")
        _date(holder, text)
        _code("CI_DateTypeCode")(next(holder.itersiblings()), kind)


def _set_end(root: Element, end: str, text: str) -> None:
    """Set the "begin" or the "end" of the first period, or leave it open."""
    positions = [
        position
        for holder in _find(root, f"{_ABOUT}/extent/*/temporalElement")
        for position in (
            *holder.iter(f"{{*}}{end}Position"),
            *holder.iterfind(f".//{{*}}{end}//{{*}}timePosition"),
            *(each for each in holder.iterfind(f".//{{*}}TimePeriod/{{*}}{end}") if not len(each)),
        )
    ]
    if not positions:
        gml = next(
            (uri for each in root.iter() for uri in each.nsmap.values() if uri.startswith(_GML)),
            f"{_GML}/3.2",
        )
        holder = _make(root, f"{_ABOUT}/extent/EX_Extent/+temporalElement/EX_TemporalExtent/extent")
        period = etree.SubElement(holder, f"{{{gml}}}TimePeriod", {f"{{{gml}}}id": "updated-period"})
        for name in ("begin", "end"):
            etree.SubElement(period, f"{{{gml}}}{name}Position", indeterminatePosition="unknown")
        positions = period.findall(f"{{*}}{end}Position")
    positions[0].clear()
    if local_name(positions[0]) == end:  # It held no instant, and GML lets a position take its place.
        positions[0].tag = f"{positions[0].tag!s}Position"
    if text:
        positions[0].text = one_date(text).iso()
    else:
        positions[0].set("indeterminatePosition", "unknown")


def _box_in(value: Element) -> Box:
    """Read the ows:BoundingBox in a csw:Value. Raises BadInput."""
    try:
        (given,) = value
        crs = read_crs("CRS84" if local_name(given) == "WGS84BoundingBox" else given.get("crs"))
        corners = [
            list(map(float, text_of(given.find(f"{{*}}{end}Corner")).split())) for end in ("Lower", "Upper")
        ]
        box = Box(
            *(
                number
                for one, other in corners
                for number in ((other, one) if crs.northing_first else (one, other))
            )
        )
    except ValueError:
        raise BadInput("the value must be an ows:BoundingBox") from None
    if not crs.is_wgs84 or not box.is_valid:
        raise BadInput("the box must be in WGS 84 degrees, with its lower corner first")
    return box


def _set_box(root: Element, value: Element | None) -> None:
    path = f"{_PLACE}/EX_GeographicBoundingBox/westBoundLongitude"
    for old in _find(root, path):
        discard(_whole(old, path))
    if value is not None:
        box = _box_in(value)
        west = _make(root, path)
        for holder, edge in zip(
            (west, *west.itersiblings()), (box.west, box.east, box.south, box.north), strict=True
        ):
            _put(holder, f"{{{GCO}}}Decimal", degrees(edge))


def edit(root: Element, field: str, value: Element | None, name: str) -> bool:
    """Put the value in the place of all that the field had, and return whether ISO 19139 has a place for the field."""
    text = "" if value is None else new_text(field, value)
    if field in _LOCATIONS:
        _set(root, _LOCATIONS[field], text)
    elif field in _DATE_KINDS:
        _set_cited_date(root, _DATE_KINDS[field], text)
    elif field in ("begdate", "enddate"):
        _set_end(root, "begin" if field == "begdate" else "end", text)
    elif field == "bounding":
        _set_box(root, value)
    else:
        return False
    return True
