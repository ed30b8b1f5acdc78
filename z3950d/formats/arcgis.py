"""ArcGIS's own metadata, as in roads.shp.xml. It is ISO 19115 under the standard's short names, with numbered codes."""

from collections.abc import Sequence

from z3950d.formats import codes, esri, links, paths, polygons
from z3950d.formats.constraints import add_legal_constraints
from z3950d.formats.declaration import Format, XmlReader
from z3950d.formats.draft import PROMPT, Draft
from z3950d.formats.fgdc import reader as fgdc
from z3950d.formats.iso19139 import reader as iso19139
from z3950d.markup.html_text import plain_prose
from z3950d.markup.parse import Element, text_of
from z3950d.model.crs import read_crs
from z3950d.model.fields import known_field, known_fields
from z3950d.model.record import Contact, Link

_EDGES = ("westBL", "southBL", "eastBL", "northBL")
_CLASSIFICATIONS = ("unclassified", "restricted", "confidential", "secret", "topSecret")
_MEDIA = (
    "cdRom dvd dvdRom 3halfInchFloppy 5quarterInchFloppy 7trackTape 9trackTape 3480Cartridge 3490Cartridge"
    " 3580Cartridge 4mmCartridgeTape 8mmCartridgeTape 1quarterInchCartridgeTape digitalLinearTape onLine satellite"
    " telephoneLink hardcopy"
)
_DATES = {
    "createDate": "creation",
    "pubDate": "publication",
    "reviseDate": "revision",
    "adoptDate": "adopted",
    "inforceDate": "inForce",
    "deprecDate": "deprecated",
    "supersDate": "superseded",
    "notavailDate": "unavailable",
}
_KEYWORDS = known_fields(
    {
        **dict.fromkeys(
            ("themeKeys", "discKeys", "otherKeys", "productKeys", "subTopicCatKeys", "searchKeys"), "keywords"
        ),
        "placeKeys": "placekey",
        "stratKeys": "stratkey",
        "tempKeys": "tempkey",
    }
)
#: What is left in FGDC's elements fills only the gaps. These are the ones that give way to each field.
_CITED = "idinfo/citation/citeinfo"
_LEFTOVERS = {
    "title": f"{_CITED}/title",
    "origin": f"{_CITED}/origin",
    "issued": f"{_CITED}/pubdate",
    "edition": f"{_CITED}/edition",
    "geoform": f"{_CITED}/geoform",
    "publish": f"{_CITED}/pubinfo",
    "abstract": "idinfo/descript/abstract",
    "purpose": "idinfo/descript/purpose",
    "supplinf": "idinfo/descript/supplinf",
    "language": "idinfo/descript/langdata",
    "timeperd": "idinfo/timeperd",
    "progress": "idinfo/status/progress",
    "update": "idinfo/status/update",
    "keywords": "idinfo/keywords/theme",
    "placekey": "idinfo/keywords/place",
    "accconst": "idinfo/accconst",
    "useconst": "idinfo/useconst",
    "lineage": "dataqual/lineage",
    "direct": "spdoinfo/direct",
    "metalang": "metainfo/langmeta",
    "metd": "metainfo/metd",
}
#: A record is still found by these, under the fields that they would have filled. An old title is only in Any.
_STILL_SEARCHED = {
    "origin": ["origin"],
    "publish": ["publish"],
    "abstract": ["abstract"],
    "purpose": ["purpose"],
    "supplinf": ["supplinf"],
    "themekey": ["keywords", "subject"],
    "placekey": ["placekey", "subject"],
}
#: The fields for the types of `descKeys`, by their numbers in ISO's list. Any other is a theme.
_KEYWORD_TYPES = known_fields({"002": "placekey", "003": "stratkey", "004": "tempkey"})
#: ArcGIS's own list of the types of content, whose keywords are numbers.
_CONTENT_TYPES = "723f6998-058e-11dc-8314-0800200c9a66"


def _code(holder: Element | None, listed: Sequence[str]) -> str:
    """Return the code that a property gives by its number in ISO's list, or by its name."""
    value = "" if holder is None or not len(holder) else holder[0].get("value", "").strip()
    if value.isascii() and value.isdigit() and len(value) < 5:
        return listed[int(value) - 1] if 0 < int(value) <= len(listed) else ""
    return value if value in listed else ""


def _coded(field: str, listed: Sequence[str]) -> paths.ElementHandler:
    known_field(field)

    def read_code(draft: Draft, holder: Element) -> None:
        if code := _code(holder, listed):
            draft.add_code(field, code)

    return read_code


def _plain(draft: Draft, element: Element | None) -> str:
    """Return an element's prose. ArcGIS saves it as HTML."""
    return plain_prose(element.text or "") if element is not None and draft.value(element) else ""


def _prose(field: str) -> paths.ElementHandler:
    known_field(field)

    def read_prose(draft: Draft, element: Element) -> None:
        element.text = _plain(draft, element)  # So that its tags and styles are not indexed as words.
        draft.add(field, element.text)

    return read_prose


def _language(field: str) -> paths.ElementHandler:
    known_field(field)
    return lambda draft, element: draft.add(field, element.get("value", "").strip())


def _party(role: str = "") -> paths.ElementHandler:
    """Return a handler for a responsible party. With no `role`, the party has the one that it states."""

    def read_party(draft: Draft, party: Element) -> None:
        def part(path: str) -> str:
            return draft.value(party.find(path))

        address = "rpCntInfo/cntAddress"
        contact = Contact(
            role or _code(party.find("role"), codes.ROLES) or "pointOfContact",
            part("rpOrgName"),
            part("rpIndName"),
            ", ".join(filter(None, map(text_of, party.findall(f"{address}/delPoint")))),
            city=part(f"{address}/city"),
            state=part(f"{address}/adminArea"),
            postcode=part(f"{address}/postCode"),
            country=part(f"{address}/country"),
            phone=part("rpCntInfo/cntPhone/voiceNum"),
            fax=part("rpCntInfo/cntPhone/faxNum"),
            email=part(f"{address}/eMailAdd"),
            url=part("rpCntInfo/cntOnlineRes/linkage"),
            position=part("rpPosName"),
        )
        draft.add("hours", part("rpCntInfo/cntHours"))
        (draft.add_contact if role else draft.add_party)(contact)

    return read_party


def _dates(draft: Draft, holder: Element) -> None:
    for element in holder:
        if element.tag in _DATES:
            draft.add_cited_date(_DATES[str(element.tag)], draft.period(element))


def _keywords(draft: Draft, block: Element) -> None:
    field, thesaurus = _KEYWORDS[str(block.tag)], text_of(block.find("thesaName/resTitle"))
    for element in block.iterchildren("keyword"):
        if draft.value(element):
            for word in (element.text or "").splitlines():  # The editor takes one to a line.
                draft.add_keyword(field, " ".join(word.split()), thesaurus)
    if field in ("keywords", "placekey"):
        draft.add("themekt" if field == "keywords" else "placekt", thesaurus)


def _typed_keywords(draft: Draft, block: Element) -> None:
    """Read `descKeys`, in which ArcGIS 9 kept keywords of every type, with commas between them."""
    if block.find(f"thesaName[@uuidref='{_CONTENT_TYPES}']") is not None:
        return
    kind = next((each.get("value", "") for each in block.iter("KeyTypCd")), block.get("KeyTypCd", ""))
    thesaurus = text_of(block.find("thesaName/resTitle"))
    for element in block.iterchildren("keyword"):
        for word in draft.value(element).split(","):
            draft.add_keyword(_KEYWORD_TYPES.get(kind, "keywords"), word.strip(), thesaurus)


def _topic(draft: Draft, holder: Element) -> None:
    if code := _code(holder, codes.TOPICS):
        draft.add_topic(code)


def _constraints(draft: Draft, block: Element) -> None:
    def restrictions(name: str) -> list[str]:
        return list(filter(None, (_code(each, codes.RESTRICTIONS) for each in block.iterchildren(name))))

    def statements(name: str) -> list[str]:
        for element in block.iterchildren(name):
            element.text = " ".join(_plain(draft, element).split())
        return [element.text for element in block.iterchildren(name) if element.text]

    add_legal_constraints(
        draft,
        restrictions("accessConsts"),
        restrictions("useConsts"),
        statements("othConsts"),
        statements("useLimit"),
    )
    draft.add("secclass", _code(block.find("class"), _CLASSIFICATIONS))


def _box(draft: Draft, box: Element) -> None:
    if box.get("esriExtentType") != "native" and box.findtext("exTypeCode") not in ("0", "false"):
        draft.add_box(box.find(name) for name in _EDGES)


def _polygon(draft: Draft, polygon: Element) -> None:
    rings = [[text_of(each).split() for each in ring.iterchildren("pos")] for ring in polygon]
    if rings := [ring for ring in rings if ring]:
        draft.add_polygons(polygon, lambda: [polygons.in_degrees(list(map(polygons.read_ring, rings)))])


def _period(draft: Draft, period: Element) -> None:
    begin, end = (
        next(period.iterchildren(*names), None) for names in (("tmBegin", "begin"), ("tmEnd", "end"))
    )
    draft.add_range("timeperd", begin, end, ongoing=end is not None and end.get("date") == "now")


def _link(field: str) -> paths.ElementHandler:
    known_field(field)

    def read_link(draft: Draft, resource: Element) -> None:
        url, label, protocol, description = (
            draft.value(resource.find(name)) for name in ("linkage", "orName", "protocol", "orDesc")
        )
        function = _code(resource.find("orFunct"), codes.FUNCTIONS)
        if url != "withheld":  # This is what ArcGIS leaves when it is asked to take out a path.
            draft.add_link(field, Link(url, label, protocol, function=function, description=description))

    return read_link


def _reference_system(draft: Draft, identifier: Element) -> None:
    code = next((each.get("code") or text_of(each) for each in identifier.iterchildren("identCode")), "")
    space = text_of(identifier.find("idCodeSpace"))
    if code != "0":
        draft.add("crs", f"{space}:{code}" if space and code.isdigit() else code)


def _scale(draft: Draft, denominator: Element) -> None:
    draft.add_scale(text_of(denominator))


def _data_set_uri(draft: Draft, element: Element) -> None:
    if links.is_address(text_of(element)):
        draft.add_link("onlink", Link(text_of(element)))


_ABOUT, _CITATION, _DISTRIBUTOR = "dataIdInfo", "dataIdInfo/idCitation", "distInfo/distributor"
_TIME = f"{_ABOUT}/dataExt/tempEle/TempExtent/exTemp"
_PATHS = paths.compile_paths(
    {
        "mdFileID": "resid",
        "mdParentID": "parent",
        "mdLang/languageCode": _language("metalang"),
        "mdHrLv": _coded("level", codes.SCOPES),
        "mdContact": _party("metadata"),
        "mdDateSt": paths.date("metd"),
        "dataSetURI": _data_set_uri,
        "refSysInfo/RefSystem/refSysID": _reference_system,
        f"{_CITATION}/resTitle": "title",
        f"{_CITATION}/resAltTitle": "alttitle",
        f"{_CITATION}/date": _dates,
        f"{_CITATION}/resEd": "edition",
        f"{_CITATION}/citId/identCode": "resid",
        f"{_CITATION}/citRespParty": _party(),
        f"{_CITATION}/presForm/fgdcGeoform": "geoform",
        f"{_CITATION}/presForm": _coded("geoform", codes.PRESENTATIONS),
        f"{_CITATION}/datasetSeries/seriesName": "sername",
        f"{_CITATION}/collTitle": "sername",
        f"{_CITATION}/otherCitDet": "othercit",
        f"{_CITATION}/isbn": "isbn",
        f"{_CITATION}/issn": "issn",
        f"{_CITATION}/citOnlineRes": _link("onlink"),
        f"{_ABOUT}/idAbs": _prose("abstract"),
        f"{_ABOUT}/idPurp": _prose("purpose"),
        f"{_ABOUT}/suppInfo": _prose("supplinf"),
        f"{_ABOUT}/idCredit": "othercit",
        f"{_ABOUT}/idStatus": _coded("progress", codes.PROGRESS),
        f"{_ABOUT}/idPoC": _party(),
        f"{_ABOUT}/resMaint/maintFreq": _coded("update", codes.FREQUENCIES),
        f"{_ABOUT}/graphOver/bgFileName": "browsen",
        f"{_ABOUT}/graphOver/bgFileDesc": "browsed",
        f"{_ABOUT}/graphOver/bgFileType": "browset",
        f"{_ABOUT}/dsFormat/formatName": "formname",
        **{f"{_ABOUT}/{name}": _keywords for name in _KEYWORDS},
        f"{_ABOUT}/descKeys": _typed_keywords,
        f"{_ABOUT}/tpCat": _topic,
        **{f"{_ABOUT}/resConst/{name}": _constraints for name in ("Consts", "LegConsts", "SecConsts")},
        f"{_ABOUT}/aggrInfo/aggrDSName/resTitle": "crossref",
        f"{_ABOUT}/spatRpType": _coded("direct", codes.REPRESENTATIONS),
        f"{_ABOUT}/dataScale/equScale/rfDenom": _scale,
        f"{_ABOUT}/dataLang/languageCode": _language("language"),
        f"{_ABOUT}/geoBox": _box,
        f"{_ABOUT}/dataExt/exDesc": "extdesc",
        f"{_ABOUT}/dataExt/geoEle/GeoBndBox": _box,
        f"{_ABOUT}/dataExt/geoEle/BoundPoly/polygon": _polygon,
        f"{_ABOUT}/dataExt/geoEle/GeoDesc/geoId/identCode": "placekey",
        f"{_TIME}/TM_Period": _period,
        f"{_TIME}/TM_Instant/tmPosition": paths.date("timeperd"),
        f"{_ABOUT}/svType/genericName": "servtype",
        f"{_ABOUT}/svTypeVer": "servver",
        f"{_ABOUT}/svOper/svOpName": "operation",
        f"{_ABOUT}/svOper/svOpConPt": _link("onlink"),
        "distInfo/distFormat/formatName": "formname",
        "distInfo/distTranOps/onLineSrc": _link("networka"),
        "distInfo/distTranOps/offLineMed/medName": _coded("offmedia", _MEDIA.split()),
        f"{_DISTRIBUTOR}/distorCont": _party("distributor"),
        f"{_DISTRIBUTOR}/distorFormat/formatName": "formname",
        f"{_DISTRIBUTOR}/distorOrdPrc/resFees": "fees",
        f"{_DISTRIBUTOR}/distorOrdPrc/ordInstr": "ordering",
        f"{_DISTRIBUTOR}/distorTran/onLineSrc": _link("networka"),
        f"{_DISTRIBUTOR}/distorTran/offLineMed/medName": _coded("offmedia", _MEDIA.split()),
        "dqInfo/dataLineage/statement": _prose("lineage"),
        "dqInfo/dataLineage/prcStep/stepDesc": _prose("lineage"),
        "dqInfo/dataLineage/dataSource/srcDesc": "srccontr",
    }
)


def _set_aside(draft: Draft, root: Element, path: str) -> None:
    """Hide elements from the FGDC reader. They are still shown in the full record, so they are still searched."""
    for element in root.findall(path):
        for each in element.iter("*"):
            if each.tag in _STILL_SEARCHED and path.startswith("idinfo/"):
                text = text_of(each)
                for field in _STILL_SEARCHED[str(each.tag)]:
                    draft.unshown[field] += [text] if text and not text.startswith(PROMPT) else []
            each.tag = "superseded"


def _prefer_a_typed_title(root: Element) -> None:
    """Drop the title that ArcGIS has made from the file's name, if someone once typed another."""
    own, old = root.find(f"{_CITATION}/resTitle"), root.find(f"{_CITED}/title")
    is_old_typed = old is not None and old.get("Sync") != "TRUE" and not text_of(old).startswith("REQUIRED:")
    if own is not None and own.get("Sync") == "TRUE" and is_old_typed and text_of(old):
        own.tag = "resAltTitle"


def _native_box(draft: Draft, root: Element, box: Element) -> None:
    """Add the extent that ArcGIS keeps in the data's own system, if that system has a number in the EPSG's list."""
    code = next(
        (each.get("code", "") for each in root.iterfind("refSysInfo/RefSystem/refSysID/identCode")), ""
    )
    try:
        crs = read_crs(f"EPSG:{code}")
    except ValueError:
        return
    draft.add_box((box.find(name) for name in _EDGES), None if crs.is_wgs84 else crs.code)


def _read(root: Element, draft: Draft) -> None:
    name = text_of(root.find("Esri/DataProperties/itemProps/itemName"))
    changed = text_of(root.find("Esri/ModDate")) or text_of(root.find("Esri/CreaDate"))
    native = root.find("Esri/DataProperties/itemProps/nativeExtBox")
    esri.remove_private(root, draft)
    _prefer_a_typed_title(root)
    paths.walk(draft, root, _PATHS)
    for field, path in _LEFTOVERS.items():
        if draft.has(field):
            _set_aside(draft, root, path)
    if draft.boxes:
        _set_aside(draft, root, "idinfo/spdom")
    fgdc.read(root, draft)
    enclosed = root.find("{*}MD_Metadata")  # Some editors keep a whole record in ISO 19139 here.
    if enclosed is not None and not draft.has("abstract"):
        iso19139.read(enclosed, draft)
        draft.id = ""
    if native is not None and not draft.boxes:
        _native_box(draft, root, native)
    if not draft.has("title"):
        draft.add("title", name)
    if not draft.has("metd"):
        draft.add_period("metd", draft.period(None, changed))


#: A copy of a dataset keeps its mdFileID, so that is no identifier of the record.
FORMAT = Format("arcgis", "ArcGIS metadata", "ARCGIS", XmlReader(esri.is_arcgis, _read), has_identifier=False)
