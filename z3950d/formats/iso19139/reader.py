"""Reading ISO 19139, with its profiles: UK GEMINI, 19139-2 (gmi), services and Swiss ISO19139.che.

ISO 19139 alternates properties (lower case) with the objects that they hold (upper case). Profiles put their
own objects in place of the standard ones, so paths here name properties only, and ignore namespaces.
"""

from collections.abc import Iterator

from lxml import etree

from z3950d.formats import paths
from z3950d.formats.codes import two_letters
from z3950d.formats.draft import Draft, spelled_out
from z3950d.formats.namespaces import GMD
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.fields import known_field
from z3950d.model.record import Contact

_EDGES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
_CODES = etree.XPath("//@codeListValue", smart_strings=False)
_XLINK = "{http://www.w3.org/1999/xlink}"
_ORIGINATORS = {"originator", "author", "principalInvestigator"}
#: For the types of keyword that are not themes: their field, and that of their thesaurus.
_KEYWORD_FIELDS = {"place": ("placekey", "placekt"), "temporal": ("tempkey", "")}


def recognises(root: Element) -> bool:
    """Say whether a document is ISO 19139, in any profile."""
    return local_name(root).endswith(("MD_Metadata", "MI_Metadata")) and root.find(f"{{{GMD}}}*") is not None


def _below(holder: Element, path: str) -> Iterator[Element]:
    """Yield the properties at a path below a property."""
    return holder.iterfind("/".join(f"*/{{*}}{name}" for name in path.split("/")))


def _values(draft: Draft, holder: Element) -> list[str]:
    """Return a property's text in every language given, or its code as words."""
    found = []
    for leaf in holder.iter():
        if code := leaf.get("codeListValue"):
            found.append(spelled_out(code.strip()))
        elif not len(leaf):
            text = draft.value(leaf)
            if str(leaf.tag).endswith("Code"):
                found.append(spelled_out(text))
            else:
                found.append(text or leaf.get(f"{_XLINK}title", ""))
    return [value for value in found if value]


def _first(draft: Draft, holder: Element, path: str) -> str:
    return next((value for found in _below(holder, path) for value in _values(draft, found)), "")


def _text(field: str) -> paths.ElementHandler:
    def read_text(draft: Draft, holder: Element) -> None:
        for value in _values(draft, holder):
            draft.add(field, value)

    return read_text


def _language_of(locale: str, declared: dict[str, str]) -> str:
    """Return a locale's two-letter code. One that is not declared is read from its name, such as #DE or #locale-fr."""
    from_name = locale.lower().removeprefix("#").removeprefix("locale").strip("-_")
    return two_letters(declared.get(locale) or from_name)


def _translations(root: Element, draft: Draft) -> None:
    """Give the draft each PT_FreeText's text by language."""
    locales = {
        f"#{locale.get('id')}": code.get("codeListValue", "")
        for locale in root.iter("{*}PT_Locale")
        for code in locale.iterfind("{*}languageCode/*")
    }
    own = next(
        (two_letters(code) for holder in root.iterfind("{*}language") for code in _values(draft, holder)), ""
    )
    for free_text in root.iter("{*}PT_FreeText"):
        texts = {}
        for local in free_text.iter("{*}LocalisedCharacterString"):
            name = local.get("locale", "")
            if text := text_of(local):
                texts[_language_of(name, locales)] = text
        plain = text_of(free_text.getprevious())
        if plain and plain not in texts.values() and own not in texts:
            texts = {own: plain} | texts
        draft.add_translations(plain or next(iter(texts.values()), ""), texts)


def _identifier(draft: Draft, holder: Element) -> None:
    draft.id = draft.id or text_of(holder)


def _party(role: str | None) -> paths.ElementHandler:
    """Return a handler for a responsible party. With no `role`, the party has the one that it states."""

    def read_party(draft: Draft, holder: Element) -> None:
        def first(path: str) -> str:
            return _first(draft, holder, path)

        address = "contactInfo/address"
        lines = [
            value for line in _below(holder, f"{address}/deliveryPoint") for value in _values(draft, line)[:1]
        ]
        street = f"{first(f'{address}/streetName')} {first(f'{address}/streetNumber')}".strip()
        stated = next((code.get("codeListValue", "") for code in holder.iter("{*}CI_RoleCode")), "")
        contact = Contact(
            role=role or stated or "pointOfContact",
            organisation=first("organisationName"),
            person=first("individualName")
            or f"{first('individualFirstName')} {first('individualLastName')}".strip(),
            address=", ".join(lines) or street,
            city=first(f"{address}/city"),
            state=first(f"{address}/administrativeArea"),
            postcode=first(f"{address}/postalCode"),
            country=first(f"{address}/country"),
            phone=first("contactInfo/phone/voice"),
            fax=first("contactInfo/phone/facsimile"),
            email=first(f"{address}/electronicMailAddress"),
            url=first("contactInfo/onlineResource/linkage"),
            position=first("positionName"),
        )
        draft.add_contact(contact)
        draft.add("hours", first("contactInfo/hoursOfService"))
        names = [name for found in _below(holder, "organisationName") for name in _values(draft, found)]
        for name in names:
            draft.add("cntorg", name)
        for name in names or [contact.person]:
            if contact.role in _ORIGINATORS:
                draft.add("origin", name)
            elif contact.role == "publisher":
                draft.add("publish", name)

    return read_party


def _citation_dates(draft: Draft, citation: Element) -> None:
    draft.add_cited_dates(
        (_first(draft, holder, "dateType"), draft.period(next(_below(holder, "date"), None)))
        for holder in _below(citation, "date")
    )


def _topic(draft: Draft, holder: Element) -> None:
    _text("keywords")(draft, holder)
    draft.add("topic", text_of(holder))


def _keywords(draft: Draft, holder: Element) -> None:
    kind = _first(draft, holder, "type")
    field, thesaurus = _KEYWORD_FIELDS.get(kind, ("keywords", "themekt"))
    for keyword in _below(holder, "keyword"):
        _text(field)(draft, keyword)
    if thesaurus:
        draft.add(thesaurus, _first(draft, holder, "thesaurusName/title"))


def _position(period: Element, end: str) -> Element | None:
    """Return the element with the time of a GML period's "begin" or "end", in either of its two forms."""
    direct = period.find(f"{{*}}{end}Position")
    return direct if direct is not None else period.find(f"{{*}}{end}//{{*}}timePosition")


def _time(draft: Draft, holder: Element) -> None:
    for period in holder.iter("{*}TimePeriod"):
        end = _position(period, "end")
        ongoing = end is not None and end.get("indeterminatePosition") in ("now", "after")
        draft.add_range("timeperd", _position(period, "begin"), end, ongoing)
    for instant in holder.iterfind(".//{*}extent/{*}TimeInstant/{*}timePosition"):
        draft.add_date("timeperd", instant)


def _geography(draft: Draft, holder: Element) -> None:
    if _first(draft, holder, "extentTypeCode") in ("0", "false"):  # An area that is left out.
        return
    draft.add_box(next(_below(holder, name), None) for name in _EDGES)
    for code in _below(holder, "geographicIdentifier/code"):
        _text("placekey")(draft, code)


def _online(field: str) -> paths.ElementHandler:
    known_field(field)
    return lambda draft, holder: draft.add_link(
        field, _first(draft, holder, "linkage"), _first(draft, holder, "name")
    )


def _scale(draft: Draft, holder: Element) -> None:
    draft.add_number("srcscale", text_of(holder))
    draft.add("spatdet", f"1:{text_of(holder)}" if text_of(holder) else "")


def _distribution(path: str, format: str, transfer: str) -> dict[str, str | paths.ElementHandler]:
    return {
        f"{path}/{format}/name": "formname",
        f"{path}/{transfer}/onLine": _online("networka"),
        f"{path}/{transfer}/offLine/name": "offmedia",
    }


_ABOUT = "identificationInfo"
_DISTRIBUTOR = "distributionInfo/distributor"
_LINEAGE = "dataQualityInfo/lineage"
_PATHS = paths.compile_paths(
    {
        "fileIdentifier": _identifier,
        "hierarchyLevel": "level",
        "contact": _party("metadata"),
        "dateStamp": paths.date("metd"),
        "dataSetURI": lambda draft, holder: draft.add_link("onlink", next(iter(_values(draft, holder)), "")),
        "parentIdentifier": "crossref",
        "referenceSystemInfo/referenceSystemIdentifier/code": "crs",
        f"{_ABOUT}/citation": _citation_dates,
        f"{_ABOUT}/citation/title": "title",
        f"{_ABOUT}/citation/alternateTitle": "alttitle",
        f"{_ABOUT}/citation/edition": "edition",
        f"{_ABOUT}/citation/citedResponsibleParty": _party(None),
        f"{_ABOUT}/citation/presentationForm": "geoform",
        f"{_ABOUT}/citation/series/name": "sername",
        f"{_ABOUT}/citation/collectiveTitle": "sername",
        f"{_ABOUT}/citation/otherCitationDetails": "othercit",
        f"{_ABOUT}/abstract": "abstract",
        f"{_ABOUT}/purpose": "purpose",
        f"{_ABOUT}/supplementalInformation": "supplinf",
        f"{_ABOUT}/status": "progress",
        f"{_ABOUT}/language": "language",
        f"{_ABOUT}/pointOfContact": _party(None),
        f"{_ABOUT}/resourceMaintenance/maintenanceAndUpdateFrequency": "update",
        f"{_ABOUT}/graphicOverview/fileName": "browsen",
        f"{_ABOUT}/graphicOverview/fileDescription": "browsed",
        f"{_ABOUT}/graphicOverview/fileType": "browset",
        f"{_ABOUT}/resourceFormat/name": "formname",
        f"{_ABOUT}/descriptiveKeywords": _keywords,
        f"{_ABOUT}/topicCategory": _topic,
        f"{_ABOUT}/resourceConstraints/accessConstraints": "accconst",
        f"{_ABOUT}/resourceConstraints/otherConstraints": "accconst",
        f"{_ABOUT}/resourceConstraints/useConstraints": "useconst",
        f"{_ABOUT}/resourceConstraints/useLimitation": "useconst",
        f"{_ABOUT}/aggregationInfo/aggregateDataSetName/title": "crossref",
        f"{_ABOUT}/spatialRepresentationType": "direct",
        f"{_ABOUT}/spatialResolution/equivalentScale/denominator": _scale,
        f"{_ABOUT}/extent/description": "extdesc",
        f"{_ABOUT}/extent/geographicElement": _geography,
        f"{_ABOUT}/extent/temporalElement": _time,
        f"{_ABOUT}/serviceType": "servtype",
        f"{_ABOUT}/containsOperations/connectPoint": _online("onlink"),
        **_distribution("distributionInfo", "distributionFormat", "transferOptions"),
        **_distribution(_DISTRIBUTOR, "distributorFormat", "distributorTransferOptions"),
        f"{_DISTRIBUTOR}/distributorContact": _party("distributor"),
        f"{_DISTRIBUTOR}/distributionOrderProcess/fees": "fees",
        f"{_DISTRIBUTOR}/distributionOrderProcess/orderingInstructions": "ordering",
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
    _translations(root, draft)
    _walk(draft, root, _PATHS)
    draft.codes += dict.fromkeys(word for code in _CODES(root) for word in (code, spelled_out(code)))
    if not draft.has("level"):
        is_service = any(local_name(held).endswith("ServiceIdentification") for held in root.iterfind("*/*"))
        draft.add("level", "service" if is_service else "dataset")  # ISO 19115 B.2.1: dataset by default.
    if not draft.has("origin"):  # Most profiles name only whoever answers for the data.
        for holder in root.iterfind(f"{{*}}{_ABOUT}"):
            for name in _below(holder, "pointOfContact/organisationName"):
                _text("origin")(draft, name)
