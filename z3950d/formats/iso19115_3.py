"""ISO 19115-3, in every version of its namespaces.

Most of its properties have the names that they have in ISO 19139, whose reader ignores namespaces. So those that
differ are rearranged, and that reader does the rest. The result need not be valid: it is only read.
"""

import copy

from lxml import etree

from z3950d.formats.declaration import Format, XmlReader
from z3950d.formats.draft import Draft
from z3950d.formats.iso19139 import reader
from z3950d.formats.iso19139.values import all_values, below, first, title_of
from z3950d.formats.links import is_address
from z3950d.markup.parse import Element, local_name, namespace_of, text_of

#: The kinds of date that tell when the metadata last changed, best first.
_DATE_STAMPS = ("lastUpdate", "lastRevision", "revision", "publication", "creation")
_NOBODY: list[Element | None] = [None]


def _recognises(root: Element) -> bool:
    return local_name(root).endswith(("MD_Metadata", "MI_Metadata")) and any(
        "/19115/-3/" in namespace_of(each) or "/19115/-1/" in namespace_of(each) for each in (root, *root[:1])
    )


def _add(parent: Element, path: str, text: str | None = None) -> Element:
    """Make a chain of properties below an object, with an object in each, and return the last object."""
    for name in path.split("/"):
        parent = etree.SubElement(etree.SubElement(parent, name), "Object")
    parent.text = text
    return parent


def _copy_as(parent: Element, name: str, holder: Element | None) -> None:
    if holder is not None:
        parent.append(copied := copy.deepcopy(holder))
        copied.tag = name


def _as_responsible_party(party: Element, person: Element | None, role: Element | None) -> Element:
    """Return a CI_ResponsibleParty for an organisation, for a person, or for a person in an organisation."""
    merged = etree.Element("CI_ResponsibleParty")
    if person is not party:
        _copy_as(merged, "organisationName", party.find("{*}name"))
    for source, name in ((person, "name"), (person, "positionName"), (party, "positionName")):
        found = None if source is None else source.find(f"{{*}}{name}")
        _copy_as(merged, "individualName" if name == "name" else name, found)
    details = _add(merged, "contactInfo")
    for source in dict.fromkeys(each for each in (person, party) if each is not None):
        details.extend(copy.deepcopy(each) for each in source.iterfind("{*}contactInfo/*/*") if text_of(each))
    for telephone in details.iterfind("{*}phone/*"):
        is_fax = any(
            code.get("codeListValue") == "facsimile" for code in telephone.iterfind("{*}numberType/*")
        )
        for number in telephone.iterfind("{*}number"):
            number.tag = "facsimile" if is_fax else "voice"
    addresses = details.findall("{*}address/*")
    for other in addresses[1:]:  # A person often has only an e-mail address, and the organisation the rest.
        addresses[0].extend(other)
    _copy_as(merged, "role", role)
    return merged


def _split_parties(root: Element) -> None:
    """Put a property for each party in place of each CI_Responsibility, which may have several."""
    for responsibility in list(root.iter("{*}CI_Responsibility")):
        holder = responsibility.getparent()
        if holder is None or holder.getparent() is None:
            continue
        for party in responsibility.findall("{*}party/*"):
            people = [party] if local_name(party).endswith("Individual") else party.findall("{*}individual/*")
            for person in people or _NOBODY:
                own = etree.Element(local_name(holder))
                own.append(_as_responsible_party(party, person, responsibility.find("{*}role")))
                holder.addprevious(own)
        holder.remove(responsibility)


def _date_stamp(draft: Draft, root: Element) -> str:
    dates = [
        (first(draft, each, "dateType"), first(draft, each, "date")) for each in root.iterfind("{*}dateInfo")
    ]
    ranked = (max((day for own, day in dates if own == kind), default="") for kind in _DATE_STAMPS)
    return next(filter(None, ranked), dates[0][1] if dates else "")


def _about_the_metadata(draft: Draft, root: Element) -> None:
    for holder in root.findall("{*}metadataIdentifier"):
        _add(root, "fileIdentifier", first(draft, holder, "code"))
    for holder in root.findall("{*}metadataScope"):
        _add(root, "hierarchyLevel", first(draft, holder, "resourceScope"))
    for holder in root.findall("{*}parentMetadata"):
        parent = (
            holder.get("uuidref") or first(draft, holder, "identifier/code") or first(draft, holder, "title")
        )
        _add(root, "parentIdentifier", parent or title_of(holder))
    _add(root, "dateStamp", _date_stamp(draft, root))
    for holder in root.findall("{*}resourceLineage"):
        holder.tag = "lineage"
        _add(root, "dataQualityInfo").append(holder)
    for holder in root.findall("{*}metadataLinkage"):
        holder.tag = "onLine"
        _add(root, "distributionInfo/transferOptions").append(holder)


def _languages(owner: Element, *names: str) -> None:
    for name in names:
        for holder in owner.findall(f"{{*}}{name}/*/{{*}}language"):
            _copy_as(owner, "language", holder)


def _about_the_resource(draft: Draft, root: Element, about: Element) -> None:
    _languages(about, "defaultLocale", "otherLocale")
    for holder in about.findall("{*}citation/*/{*}onlineResource"):
        holder.tag = "onLine"
        _add(root, "distributionInfo/transferOptions").append(holder)
    for holder in about.findall("{*}associatedResource"):
        references = [each.get("uuidref") or title_of(each) for each in below(holder, "metadataReference")]
        for name in filter(None, [*all_values(draft, holder, "name/title"), *references]):
            draft.add("crossref", name)
    for holder in about.findall("{*}resourceConstraints"):
        for title in all_values(draft, holder, "reference/title"):
            draft.add("useconst", title)
        for url in filter(is_address, all_values(draft, holder, "reference/onlineResource/linkage")):
            draft.add("licence", url)
    for holder in about.findall("{*}graphicOverview"):
        for url in all_values(draft, holder, "linkage/linkage"):
            draft.add("browsen", url)
    for holder in about.findall("{*}operatedDataset"):
        for id in all_values(draft, holder, "identifier/code") or all_values(draft, holder, "title"):
            draft.add("operateson", id)
    for holder in about.findall("{*}coupledResource"):
        draft.unshown["coupledid"] += all_values(draft, holder, "scopedName")
        draft.unshown["coupledop"] += all_values(draft, holder, "operation/operationName")


def _read(root: Element, draft: Draft) -> None:
    root = copy.deepcopy(root)  # Its text is indexed afterwards, and must not be doubled.
    _languages(root, "defaultLocale")
    _about_the_metadata(draft, root)
    for about in root.findall("{*}identificationInfo/*"):
        _about_the_resource(draft, root, about)
    for holder in root.findall(".//{*}PT_Locale/{*}language"):
        holder.tag = "languageCode"
    for format in list(root.iter("{*}MD_Format")):
        _copy_as(format, "name", format.find("{*}formatSpecificationCitation/*/{*}title"))
    _split_parties(root)
    reader.read(root, draft)


FORMAT = Format("iso19115-3", "ISO 19115-3", code="ISOMDB", reader=XmlReader(_recognises, _read))
