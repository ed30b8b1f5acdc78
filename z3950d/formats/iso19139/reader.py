"""Reading ISO 19139, with its profiles: UK GEMINI, 19139-2 (gmi), services, Canada's HNAP and Swiss ISO19139.che."""

import re
from urllib.parse import unquote

from lxml import etree

from z3950d.formats import links, paths
from z3950d.formats.codes import ORIGINATORS, read_code, spelled_out
from z3950d.formats.constraints import add_legal_constraints
from z3950d.formats.derived import truth
from z3950d.formats.draft import Draft
from z3950d.formats.extents import read_number
from z3950d.formats.iso19139 import extents
from z3950d.formats.iso19139.values import HREF, add_translations, all_values, below, first, title_of, values
from z3950d.formats.namespaces import GMD, XLINK
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.fields import known_field
from z3950d.model.record import Contact, Link

_CODES = etree.XPath("//@codeListValue", smart_strings=False)
_TITLES = etree.XPath("//@xlink:title", namespaces={"xlink": XLINK}, smart_strings=False)
#: For the types of keyword that are not themes: their field, and that of their thesaurus.
_KEYWORD_FIELDS = {"place": ("placekey", "placekt"), "stratum": ("stratkey", ""), "temporal": ("tempkey", "")}
_ID_PARAMETER = re.compile(r"[?&](?:id|uuid)=([^&#]+)", re.IGNORECASE)


def recognises(root: Element) -> bool:
    """Say whether a document is ISO 19139, in any profile."""
    return local_name(root).endswith(("MD_Metadata", "MI_Metadata")) and root.find(f"{{{GMD}}}*") is not None


def _text(field: str) -> paths.ElementHandler:
    known_field(field)

    def read_text(draft: Draft, holder: Element) -> None:
        for value in values(draft, holder):
            draft.add(field, value)

    return read_text


def _unshown(field: str) -> paths.ElementHandler:
    known_field(field)
    return lambda draft, holder: draft.unshown[field].extend(values(draft, holder))


def _identifier(draft: Draft, holder: Element) -> None:
    draft.id = draft.id or text_of(holder)


def _parent(draft: Draft, holder: Element) -> None:
    for id in values(draft, holder):
        draft.add("parent", id)
        draft.add("crossref", id)


def _resource_identifier(draft: Draft, holder: Element) -> None:
    """Read a citation's identifier, which INSPIRE's clients ask for with its code space before it too."""
    code, space = first(draft, holder, "code"), first(draft, holder, "codeSpace")
    draft.add("resid", code)
    draft.unshown["resid"] += [
        each.get(HREF, "") for found in below(holder, "code") for each in found if each.get(HREF)
    ]
    if code and space:
        draft.unshown["resid"] += [f"{space}{joiner}{code}" for joiner in ("", "/", "#", ":")]


def _contact(draft: Draft, holder: Element, role: str) -> Contact:
    def part(path: str) -> str:
        return first(draft, holder, path)

    details = next(below(holder, "contactInfo"), holder)
    address = next(below(details, "address"), details)

    def in_address(name: str) -> str:
        return first(draft, address, name)

    lines = [value for line in below(address, "deliveryPoint") for value in values(draft, line)[:1]]
    person = part("individualName") or f"{part('individualFirstName')} {part('individualLastName')}".strip()
    return Contact(
        role=role,
        # A party that is kept elsewhere is known only by the title of the reference to it.
        organisation=part("organisationName") or ("" if person else title_of(holder)),
        person=person,
        address=", ".join(lines) or f"{in_address('streetName')} {in_address('streetNumber')}".strip(),
        city=in_address("city"),
        state=in_address("administrativeArea"),
        postcode=in_address("postalCode"),
        country=in_address("country"),
        phone=first(draft, details, "phone/voice") or first(draft, details, "phone/directNumber"),
        fax=first(draft, details, "phone/facsimile"),
        email=in_address("electronicMailAddress"),
        url=first(draft, details, "onlineResource/linkage"),
        position=part("positionName"),
    )


def _party(role: str = "", *, by_default: str = "pointOfContact") -> paths.ElementHandler:
    """Return a handler for a responsible party. With no `role`, the party has the one that it states."""

    def read_party(draft: Draft, holder: Element) -> None:
        contact = _contact(draft, holder, role or first(draft, holder, "role") or by_default)
        draft.add_contact(contact, is_responsible=not role)
        draft.add("hours", first(draft, holder, "contactInfo/hoursOfService"))
        organisations = all_values(draft, holder, "organisationName") or list(
            filter(None, [contact.organisation])
        )
        for name in organisations:
            draft.add("cntorg", name)
        if contact.role in ORIGINATORS:
            for name in organisations or [contact.person]:
                draft.add_originator(name, is_person=not organisations)
            draft.add("persauth", contact.person)
        elif contact.role == "publisher":
            for name in organisations or [contact.person]:
                draft.add("publish", name)

    return read_party


def _cited_date(draft: Draft, holder: Element) -> None:
    kind = first(draft, holder, "dateType") or "publication"
    draft.add_cited_date(kind, draft.period(next(below(holder, "date"), None)))


def _topic(draft: Draft, holder: Element) -> None:
    for code in values(draft, holder):
        draft.add_topic(code)


def _keywords(draft: Draft, holder: Element) -> None:
    kind = first(draft, holder, "type")
    field, thesaurus_field = _KEYWORD_FIELDS.get(kind, ("keywords", "themekt"))
    thesaurus = first(draft, holder, "thesaurusName/title")
    for keyword in all_values(draft, holder, "keyword"):
        draft.add_keyword(field, keyword, thesaurus)
    draft.add("keytype", kind)
    if thesaurus_field:
        draft.add(thesaurus_field, thesaurus)


def _constraints(draft: Draft, holder: Element) -> None:
    parts = ("accessConstraints", "useConstraints", "otherConstraints", "useLimitation")
    on_access, on_use, others, limitations = (all_values(draft, holder, name) for name in parts)
    add_legal_constraints(draft, on_access, on_use, others, limitations)
    if not len(holder):
        draft.add("useconst", title_of(holder))
    for name in ("useLimitation", "otherConstraints") if on_use else ("useLimitation",):
        for anchor in (each for found in below(holder, name) for each in found):
            # INSPIRE's anchors name codes such as "no conditions apply", which are no licences.
            if links.is_address(anchor.get(HREF, "")) and "inspire.ec.europa.eu" not in anchor.get(HREF, ""):
                draft.add("licence", anchor.get(HREF, ""))
    for code in all_values(draft, holder, "classification"):
        draft.add("secclass", code)


def _links(draft: Draft, holder: Element) -> list[Link]:
    """Return an online resource as a link for each of its addresses, since it may have one in each language."""
    protocol = first(draft, holder, "protocol")
    link = Link(
        "",
        label=first(draft, holder, "name"),
        protocol="" if protocol == "None" else protocol,  # pycsw writes Python's None where it has nothing.
        format=protocol.removeprefix(links.DOWNLOAD) if protocol.startswith(links.DOWNLOAD) else "",
        function=first(draft, holder, "function"),
        description=first(draft, holder, "description"),
    )
    return [link._replace(url=url) for url in all_values(draft, holder, "linkage")]


def _distribution(format_name: str, options_name: str) -> paths.ElementHandler:
    """Return a handler for the formats and links of a distribution, or of one distributor."""

    def read_distribution(draft: Draft, holder: Element) -> None:
        formats = [first(draft, each, "name") for each in below(holder, format_name)]
        for name in all_values(draft, holder, f"{format_name}/name"):
            draft.add("formname", name)
        for online in below(holder, f"{options_name}/onLine"):
            for link in _links(draft, online):
                is_the_data = link.function == "download" and not link.format and not links.service_of(link)
                draft.add_link(
                    "networka",
                    link._replace(format=formats[0]) if is_the_data and len(formats) == 1 else link,
                )
        for medium in all_values(draft, holder, f"{options_name}/offLine/name"):
            draft.add("offmedia", medium)

    return read_distribution


def _service(draft: Draft, about: Element) -> None:
    """Read a service's operations. Their addresses have the service's protocol, besides any that they state."""
    kind = first(draft, about, "serviceType")
    for operation in below(about, "containsOperations"):
        name = first(draft, operation, "operationName")
        draft.add("operation", name)
        for point in below(operation, "connectPoint"):
            for link in _links(draft, point):
                protocol = link.protocol or links.service_named(kind)
                draft.add_link("onlink", link._replace(label=link.label or name, protocol=protocol))
                if links.service_named(kind) and not links.service_named(protocol):
                    draft.add_link("onlink", Link(link.url, protocol=links.service_named(kind)))


def _operates_on(draft: Draft, holder: Element) -> None:
    address = holder.get(HREF, "").strip()
    in_address = [unquote(id) for id in _ID_PARAMETER.findall(address)]
    held = all_values(draft, holder, "citation/identifier/code")
    for id in (holder.get("uuidref", "").strip(), *in_address, *held, address):
        draft.add("operateson", id)
    draft.unshown["operateson"] += filter(None, [title_of(holder)])


def _scale(draft: Draft, holder: Element) -> None:
    draft.add_scale(text_of(holder))
    draft.add("spatdet", f"1:{text_of(holder)}" if text_of(holder) else "")


def _distance(draft: Draft, holder: Element) -> None:
    for measure in holder:
        try:
            distance = read_number(text_of(measure))
        except ValueError:
            continue
        unit = measure.get("uom", "").strip()
        draft.add_number("resdist", distance)
        draft.add("resunit", unit)
        draft.add("spatdet", f"{distance:g} {unit.rpartition('#')[2]}".strip())


def _reference_system(draft: Draft, holder: Element) -> None:
    for code in all_values(draft, holder, "referenceSystemIdentifier/code") or [title_of(holder)]:
        draft.add("crs", code)


def _conformance(draft: Draft, result: Element) -> None:
    draft.unshown["spectitle"] += all_values(draft, result, "specification/title")
    draft.unshown["spectype"] += all_values(draft, result, "specification/date/dateType")
    for date in below(result, "specification/date/date"):
        draft.add_date("specdate", date)
    if passed := first(draft, result, "pass"):
        draft.unshown["degree"] += truth(passed in truth(True))


def _data_set_uri(draft: Draft, holder: Element) -> None:
    for url in values(draft, holder)[:1]:
        draft.add_link("onlink", Link(url))


_ABOUT = "identificationInfo"
_CITED = f"{_ABOUT}/citation"
_DISTRIBUTOR = "distributionInfo/distributor"
_FORMATS_DISTRIBUTOR = "distributionInfo/distributionFormat/formatDistributor"
_LINEAGE = "dataQualityInfo/lineage"
_PATHS = paths.compile_paths(
    {
        "fileIdentifier": _identifier,
        "language": "metalang",
        "hierarchyLevel": "level",
        "contact": _party("metadata"),
        "dateStamp": paths.date("metd"),
        "dataSetURI": _data_set_uri,
        "parentIdentifier": _parent,
        "referenceSystemInfo": _reference_system,
        _ABOUT: _service,
        f"{_CITED}/title": "title",
        f"{_CITED}/alternateTitle": "alttitle",
        f"{_CITED}/date": _cited_date,
        f"{_CITED}/edition": "edition",
        f"{_CITED}/identifier": _resource_identifier,
        f"{_CITED}/citedResponsibleParty": _party(by_default="originator"),
        f"{_CITED}/presentationForm": "geoform",
        f"{_CITED}/series/name": "sername",
        f"{_CITED}/collectiveTitle": "sername",
        f"{_CITED}/otherCitationDetails": "othercit",
        f"{_CITED}/ISBN": "isbn",
        f"{_CITED}/ISSN": "issn",
        f"{_ABOUT}/abstract": "abstract",
        f"{_ABOUT}/purpose": "purpose",
        f"{_ABOUT}/supplementalInformation": "supplinf",
        f"{_ABOUT}/status": "progress",
        f"{_ABOUT}/language": "language",
        f"{_ABOUT}/pointOfContact": _party(),
        f"{_ABOUT}/resourceMaintenance/maintenanceAndUpdateFrequency": "update",
        f"{_ABOUT}/graphicOverview/fileName": "browsen",
        f"{_ABOUT}/graphicOverview/fileDescription": "browsed",
        f"{_ABOUT}/graphicOverview/fileType": "browset",
        f"{_ABOUT}/resourceFormat/name": "formname",
        f"{_ABOUT}/descriptiveKeywords": _keywords,
        f"{_ABOUT}/keywords": _keywords,
        f"{_ABOUT}/topicCategory": _topic,
        f"{_ABOUT}/resourceConstraints": _constraints,
        f"{_ABOUT}/restrictions": _constraints,
        f"{_ABOUT}/aggregationInfo/aggregateDataSetName/title": "crossref",
        f"{_ABOUT}/aggregationInfo/aggregateDataSetIdentifier/code": "crossref",
        f"{_ABOUT}/spatialRepresentationType": "direct",
        f"{_ABOUT}/spatialResolution/equivalentScale/denominator": _scale,
        f"{_ABOUT}/spatialResolution/distance": _distance,
        f"{_ABOUT}/extent/description": "extdesc",
        f"{_ABOUT}/extent/geographicElement": extents.read_geography,
        f"{_ABOUT}/extent/temporalElement": extents.read_time,
        f"{_ABOUT}/extent/temporalElement/spatialExtent": extents.read_geography,
        f"{_ABOUT}/serviceType": "servtype",
        f"{_ABOUT}/serviceTypeVersion": "servver",
        f"{_ABOUT}/couplingType": "coupling",
        f"{_ABOUT}/operatesOn": _operates_on,
        f"{_ABOUT}/coupledResource/identifier": _unshown("coupledid"),
        f"{_ABOUT}/coupledResource/operationName": _unshown("coupledop"),
        "distributionInfo": _distribution("distributionFormat", "transferOptions"),
        _DISTRIBUTOR: _distribution("distributorFormat", "distributorTransferOptions"),
        _FORMATS_DISTRIBUTOR: _distribution("distributorFormat", "distributorTransferOptions"),
        f"{_FORMATS_DISTRIBUTOR}/distributorContact": _party("distributor"),
        f"{_DISTRIBUTOR}/distributorContact": _party("distributor"),
        f"{_DISTRIBUTOR}/distributionOrderProcess/fees": "fees",
        f"{_DISTRIBUTOR}/distributionOrderProcess/orderingInstructions": "ordering",
        "dataQualityInfo/report/result": _conformance,
        f"{_LINEAGE}/statement": "lineage",
        f"{_LINEAGE}/processStep/description": "lineage",
        f"{_LINEAGE}/source/description": "srccontr",
    },
    plain=_text,
)


def _walk(draft: Draft, holder: Element, step: paths.Step) -> None:
    """Do as `paths.walk` does, but ignore namespaces and step over the objects."""
    for child in holder:
        if found := step.below.get(local_name(child)):
            for action in found.actions:
                action(draft, child)
            if found.below:
                for held in child:
                    _walk(draft, held, found)


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from an ISO 19139 record."""
    add_translations(root, draft)
    _walk(draft, root, _PATHS)
    abouts = root.findall(f"{{*}}{_ABOUT}")
    for about in abouts:
        for element in below(about, "extent/geographicElement"):
            extents.read_polygons(draft, element)
    codes = [code for written in dict.fromkeys(_CODES(root)) for code in (written, read_code(written))]
    draft.codes += dict.fromkeys(word for code in codes for word in (code, spelled_out(code)) if word)
    draft.codes += _TITLES(root)
    if not draft.has("level"):
        is_service = any(
            local_name(held).endswith("ServiceIdentification") for about in abouts for held in about
        )
        draft.add("level", "service" if is_service else "dataset")  # ISO 19115 B.2.1: dataset by default.
    if not draft.has("origin"):  # Most profiles name only whoever answers for the data.
        for holder in (holder for about in abouts for holder in below(about, "pointOfContact")):
            for name in all_values(draft, holder, "organisationName") or [title_of(holder)]:
                draft.add("origin", name)
