"""Any object as the csw:Record of CSW 2.0.0 (Table 7.7)."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from z3950d.formats.csw_record import BOX, ELEMENTS, OWS
from z3950d.markup.write import Xml, each, namespaces, tag
from z3950d.model.box import degrees, hull
from z3950d.registry.names import short_term
from z3950d.registry.objects import RegistryObject
from z3950d.registry.view import ASSOCIATIONS, Registry

CSW_2_0_0 = "http://www.opengis.net/cat/csw"
DC_2_0_0, DCT_2_0_0 = "http://www.purl.org/dc/elements/1.1/", "http://www.purl.org/dc/terms/"
NAMESPACES = namespaces(csw=CSW_2_0_0, dc=DC_2_0_0, dct=DCT_2_0_0, ows=OWS)
#: The terms that Dublin Core had in 2003.
TERMS = tuple(name for name in ELEMENTS if name not in ("dct:license", "dct:provenance", "dct:rightsHolder"))
VIEWS = {
    "brief": ("csw:BriefRecord", ("dc:identifier", "dc:type")),
    "summary": (
        "csw:SummaryRecord",
        (
            "dc:identifier",
            "dc:type",
            "dc:title",
            "dc:subject",
            "dc:format",
            "dc:relation",
            "dct:modified",
            "dct:abstract",
            "dct:spatial",
        ),
    ),
    "full": ("csw:Record", TERMS),
}


def _relations(registry: Registry, objects: Sequence[RegistryObject]) -> dict[str, list[str]]:
    """Return the associations that start at each object, each as Table 7.6 has it: its role, and then its target."""
    starts = dict(registry.holding(ASSOCIATIONS, "@sourceObject", {each.id for each in objects}))
    relations = defaultdict(list)
    for id, link in sorted(registry.get(starts).items()):
        relations[starts[id]].append(
            f"{link.attributes['associationType']}; {link.attributes['targetObject']}"
        )
    return relations


def _box(object: RegistryObject) -> Xml:
    west, south, east, north = map(degrees, hull([each.box for each in object.extents]))
    corners = tag("ows:LowerCorner", f"{west} {south}"), tag("ows:UpperCorner", f"{east} {north}")
    return tag(BOX, corners, attrs={"crs": "urn:opengis:crs:OGC:2:84", "dimensions": 2})


def as_records(
    registry: Registry, objects: Sequence[RegistryObject], view: str, elements: Collection[str] = ()
) -> Iterator[Xml]:
    """Yield objects as records, in a view or with only some elements. The response must declare their prefixes."""
    root, wanted = ("csw:Record", [name for name in TERMS if name in elements]) if elements else VIEWS[view]
    relations = _relations(registry, objects) if "dc:relation" in wanted else {}
    for object in objects:
        values = {short_term(slot.name): slot.values for slot in object.slots} | {
            "identifier": [object.id],
            "type": object.values_at("@objectType"),
            "title": object.values_at("Name"),
            "abstract": object.values_at("Description"),
            "format": object.values_at("@mimeType"),
            "valid": object.values_at("@expiration"),
            "relation": relations.get(object.id, ()),
        }
        terms = [each(name, values.get(name.partition(":")[2], ())) for name in wanted if name != BOX]
        yield tag(root, terms, _box(object) if object.extents and BOX in wanted else None)
