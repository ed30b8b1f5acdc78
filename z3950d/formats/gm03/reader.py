"""Reading GM03 (SN 612050) in its INTERLIS 2 encoding: a flat list of objects that name each other by TID."""

from collections import defaultdict
from collections.abc import Iterator

from z3950d.formats.codes import two_letters
from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_fields
from z3950d.model.record import Contact

_EDGES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
#: Each class's plain or multilingual attributes, and their fields.
_TEXTS = {
    "MD_Metadata": known_fields({"hierarchyLevel": "level"}),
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
    "MD_LegalConstraints": known_fields(
        {
            "useLimitation": "useconst",
            "accessConstraints": "accconst",
            "otherConstraints": "accconst",
        }
    ),
    "MD_MaintenanceInformation": known_fields({"maintenanceAndUpdateFrequency": "update"}),
}
_CITED = known_fields(
    {"title": "title", "alternateTitle": "alttitle", "edition": "edition", "collectiveTitle": "sername"}
)
_KEYWORD_FIELDS = known_fields({"place": "placekey", "temporal": "tempkey"})
#: The associations that name a party: the role that holds it, and the role that it has if that is fixed.
_PARTIES = {
    "MD_IdentificationpointOfContact": ("pointOfContact", ""),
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
                    two_letters(text_of(group.find("{*}language"))): text_of(group.find("{*}plainText"))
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
            address=f"{address('streetName')} {address('streetNumber')}".strip(),
            city=address("city"),
            postcode=address("postalCode"),
            country=address("country"),
            phone=self.first(telephones[0], "number") if telephones else "",
            email=self.first(party, "electronicalMailAddress"),
            url=self.first(party, "linkage"),
            position=self.first(party, "positionName"),
        )
        self.draft.add_contact(contact)
        self.add(party, {"organisationName": "cntorg"})
        if role != "metadata":
            self.add(party, {"organisationName": "origin"})


def _identification(transfer: _Transfer, about: Element) -> None:
    draft = transfer.draft
    for citation in transfer.linked(about, "citation"):
        transfer.add(citation, _CITED)
        draft.add_cited_dates(
            (transfer.first(date, "dateType"), draft.period(date.find("{*}date")))
            for date in transfer.naming("CI_Date", "CI_Citation", citation)
        )
    for language in transfer.texts(about, "language"):
        draft.add("language", two_letters(language))
    for topic in transfer.texts(about, "topicCategory"):
        draft.add("topic", topic.partition(".")[0])
        draft.add_code("keywords", topic.partition(".")[0])


def _extents(transfer: _Transfer) -> None:
    for box in transfer.of_class["EX_GeographicBoundingBox"]:
        if transfer.first(box, "extentTypeCode") != "false":
            transfer.draft.add_box(box.find(f"{{*}}{edge}") for edge in _EDGES)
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
    draft.add_link("onlink", transfer.first(metadata, "dataSetURI"))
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
                transfer.party(party, role or transfer.first(link, "role") or "pointOfContact")
    for system in transfer.of_class["MD_ReferenceSystem"]:
        for identifier in transfer.linked(system, "referenceSystemIdentifier"):
            transfer.add(identifier, {"code": "crs"})
    for resource in transfer.of_class["CI_OnlineResource"]:
        draft.add_link("networka", transfer.first(resource, "linkage"), transfer.first(resource, "name"))
    _extents(transfer)
