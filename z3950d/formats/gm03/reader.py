"""Reading GM03 (SN 612050) in its INTERLIS 2 encoding: a flat list of objects that name each other by TID."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from z3950d.formats import polygons
from z3950d.formats.codes import FUNCTIONS, ORIGINATORS, code_among
from z3950d.formats.constraints import add_legal_constraints
from z3950d.formats.draft import Draft
from z3950d.formats.gm03.languages import read_language
from z3950d.markup.parse import Element, local_name, prose_of, text_of
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_fields
from z3950d.model.record import Contact, Link, Polygon, Ring

_EDGES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
#: Each class's plain or multilingual attributes, and their fields.
_TEXTS = {
    "MD_Metadata": known_fields({"hierarchyLevel": "level", "language": "metalang"}),
    "MD_DataIdentification": known_fields(
        {
            "abstract": "abstract",
            "purpose": "purpose",
            "status": "progress",
            "supplementalInformation": "supplinf",
            "spatialRepresentationType": "direct",
        }
    ),
    "MD_Format": known_fields({"name": "formname"}),
    "LI_Lineage": known_fields({"statement": "lineage"}),
    "EX_Extent": known_fields({"description": "extdesc"}),
    "MD_Constraints": known_fields({"useLimitation": "useconst"}),
    "MD_SecurityConstraints": known_fields({"useLimitation": "useconst", "classification": "secclass"}),
    "MD_MaintenanceInformation": known_fields({"maintenanceAndUpdateFrequency": "update"}),
}
_CITED = known_fields(
    {"title": "title", "alternateTitle": "alttitle", "edition": "edition", "collectiveTitle": "sername"}
)
_KEYWORD_FIELDS = known_fields({"place": "placekey", "stratum": "stratkey", "temporal": "tempkey"})
#: The associations that name a party: the role that holds it, and the role that it has if that is fixed.
_PARTIES = {
    "MD_IdentificationpointOfContact": ("pointOfContact", ""),
    "CI_CitationcitedResponsibleParty": ("citedResponsibleParty", ""),
    "MD_Metadatacontact": ("contact", "metadata"),
}


def recognises(root: Element) -> bool:
    """Say whether a document is an INTERLIS transfer with a GM03 basket."""
    return local_name(root) == "TRANSFER" and any(
        local_name(basket).startswith("GM03") for basket in root.iterfind("{*}DATASECTION/*")
    )


class _Transfer:
    """The objects of a transfer, by class and by TID."""

    def __init__(self, root: Element, draft: Draft) -> None:
        self.draft = draft
        self.of_class: defaultdict[str, list[Element]] = defaultdict(list)
        #: The organisations that answer for the data, in any role.
        self.responsible: list[str] = []
        self._by_tid: dict[str | None, Element] = {}
        for each in root.iterfind("{*}DATASECTION/*/*"):
            self.of_class[local_name(each).rpartition(".")[2]].append(each)
            self._by_tid[each.get("TID")] = each
        self._by_tid.pop(None, None)

    def linked(self, holder: Element, role: str) -> Iterator[Element]:
        """Yield the objects that `holder` refers to in a role."""
        for link in holder.iterfind(f"{{*}}{role}"):
            if link.get("REF") in self._by_tid:
                yield self._by_tid[link.get("REF")]

    def naming(self, kind: str, role: str, target: Element) -> list[Element]:
        """Return the objects of a class that refer to `target` in a role."""
        return [each for each in self.of_class[kind] if target in self.linked(each, role)]

    def texts(self, holder: Element, name: str) -> list[str]:
        """Return an attribute's values, in every language."""
        found = []
        for attribute in holder.iterfind(f"{{*}}{name}"):
            if not len(attribute):
                found.append(text_of(attribute))
            found += map(text_of, attribute.iter("{*}value", "{*}plainURL"))
            for groups in attribute.iter("{*}textGroup"):
                texts = {
                    read_language(text_of(group.find("{*}language"))): prose_of(group.find("{*}plainText"))
                    for group in groups
                }
                texts = {language: text for language, text in texts.items() if text}
                self.draft.add_translations(next(iter(texts.values()), ""), texts)
                found += texts.values()
        return list(filter(None, found))

    def first(self, holder: Element, name: str) -> str:
        return next(iter(self.texts(holder, name)), "")

    def add(self, holder: Element, fields: dict[str, str]) -> None:
        """Add an object's attributes to the draft, each to its field."""
        for name, field in fields.items():
            for text in self.texts(holder, name):
                self.draft.add(field, text)

    def party(self, party: Element, role: str) -> None:
        """Add a CI_ResponsibleParty to the draft."""

        def address(name: str) -> str:
            return "".join(self.first(each, name) for each in self.linked(party, "address"))

        telephones = self.naming("CI_Telephone", "CI_ResponsibleParty", party)
        names = self.first(party, "individualFirstName"), self.first(party, "individualLastName")
        contact = Contact(
            role=role,
            organisation=self.first(party, "organisationName"),
            person=" ".join(names).strip(),
            address=f"{address('streetName')} {address('streetNumber')}".strip() or address("addressLine"),
            state=address("administrativeArea"),
            city=address("city"),
            postcode=address("postalCode"),
            country=address("country"),
            phone=self.first(telephones[0], "number") if telephones else "",
            email=self.first(party, "electronicalMailAddress"),
            url=self.first(party, "linkage"),
            position=self.first(party, "positionName"),
        )
        self.draft.add_contact(contact, is_responsible=True)
        self.add(party, {"organisationName": "cntorg"})
        organisations = self.texts(party, "organisationName")
        if role in ORIGINATORS:
            for name in organisations or [contact.person]:
                self.draft.add_originator(name, is_person=not organisations)
        elif role == "publisher":
            self.add(party, {"organisationName": "publish"})
        if role != "metadata":
            self.responsible += organisations


def _identification(transfer: _Transfer, about: Element) -> None:
    draft = transfer.draft
    for citation in transfer.linked(about, "citation"):
        transfer.add(citation, _CITED)
        for date in transfer.naming("CI_Date", "CI_Citation", citation):
            draft.add_cited_date(transfer.first(date, "dateType"), draft.period(date.find("{*}date")))
        for link in transfer.naming("CI_Citationidentifier", "CI_Citation", citation):
            for identifier in transfer.linked(link, "identifier"):
                transfer.add(identifier, {"code": "resid"})
    for language in transfer.texts(about, "language"):
        draft.add("language", read_language(language))
    for topic in transfer.texts(about, "topicCategory"):
        draft.add_topic(topic.rpartition(".")[2])


def _constraints(transfer: _Transfer) -> None:
    for each in transfer.of_class["MD_LegalConstraints"]:
        parts = ("accessConstraints", "useConstraints", "otherConstraints", "useLimitation")
        add_legal_constraints(transfer.draft, *(transfer.texts(each, name) for name in parts))


def _surfaces(holder: Element) -> list[Polygon]:
    """Read each SURFACE, whose first boundary is the outer one. Raises ValueError."""

    def ring(boundary: Element) -> Ring:
        return polygons.read_ring([list(map(text_of, point)) for point in boundary.iter("{*}COORD")])

    surfaces = [surface for surface in holder.iter("{*}SURFACE") if len(surface)]
    return [polygons.in_degrees([ring(boundary) for boundary in surface]) for surface in surfaces]


def _link(transfer: _Transfer, resource: Element, url: str) -> Link:
    def first(name: str) -> str:
        return transfer.first(resource, name)

    function = code_among(FUNCTIONS, first("function"))
    return Link(url, first("name"), first("protocol"), function=function, description=first("description"))


def _extents(transfer: _Transfer) -> None:
    for box in transfer.of_class["EX_GeographicBoundingBox"]:
        if transfer.first(box, "extentTypeCode") != "false":
            transfer.draft.add_box(box.find(f"{{*}}{edge}") for edge in _EDGES)
    for outline in transfer.of_class["EX_BoundingPolygon"]:
        if transfer.first(outline, "extentTypeCode") != "false":
            transfer.draft.add_polygons(outline, partial(_surfaces, outline))
    for place in transfer.of_class["EX_GeographicDescription"]:
        for identifier in transfer.linked(place, "geographicIdentifier"):
            transfer.add(identifier, {"code": "placekey"})
    for time in transfer.of_class["EX_TemporalExtent"]:
        transfer.draft.add_range("timeperd", time.find(".//{*}begin"), time.find(".//{*}end"))


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from a transfer that holds one record. Raises BadInput."""
    transfer = _Transfer(root, draft)
    count = len(transfer.of_class["MD_Metadata"])
    if count != 1:
        raise BadInput(f"a GM03 transfer must hold one MD_Metadata, and this has {count}", root.sourceline)
    (metadata,) = transfer.of_class["MD_Metadata"]
    draft.id = transfer.first(metadata, "fileIdentifier") or metadata.get("TID", "")
    draft.add_period("metd", draft.period(metadata.find("{*}dateStamp")))
    draft.add_link("onlink", Link(transfer.first(metadata, "dataSetURI")))
    for about in transfer.of_class["MD_DataIdentification"]:
        _identification(transfer, about)
    for kind, fields in _TEXTS.items():
        for each in transfer.of_class[kind]:
            transfer.add(each, fields)
    for keywords in transfer.of_class["MD_Keywords"]:
        field = _KEYWORD_FIELDS.get(transfer.first(keywords, "type"), "keywords")
        transfer.add(keywords, {"keyword": field})
    for kind, (holder, role) in _PARTIES.items():
        for link in transfer.of_class[kind]:
            for party in transfer.linked(link, holder):
                for each_role in [role] if role else transfer.texts(link, "role") or ["pointOfContact"]:
                    transfer.party(party, each_role)
    if not draft.has("origin"):  # Most records name only whoever answers for the data.
        for name in transfer.responsible:
            draft.add("origin", name)
    for fraction in transfer.of_class["MD_RepresentativeFraction"]:
        draft.add_scale(transfer.first(fraction, "denominator"))
    for system in transfer.of_class["MD_ReferenceSystem"]:
        for identifier in transfer.linked(system, "referenceSystemIdentifier"):
            transfer.add(identifier, {"code": "crs"})
    for resource in transfer.of_class["CI_OnlineResource"]:
        for url in transfer.texts(resource, "linkage"):
            draft.add_link("networka", _link(transfer, resource, url))
    _constraints(transfer)
    _extents(transfer)
