"""Taking the values out of a document in each schema, by XPath. Sources and outputs go through the same functions."""

import re
from collections.abc import Callable
from typing import Any

from benchmarks.fidelity.values import Values, tidy

Element = Any


def texts(root: Element, path: str) -> list[str]:
    """The text of each element at a path of local names. // may stand in it."""
    steps = re.sub(r"(^|/)(?=[A-Za-z])", r"\1{*}", path)
    return [tidy(" ".join(each.itertext())) for each in root.iterfind(steps)]


def text(root: Element, path: str) -> str:
    return next(iter(texts(root, path)), "")


def fgdc(root: Element) -> Values:
    values = Values()
    cited = "idinfo/citation/citeinfo"
    values.texts("title", texts(root, f"{cited}/title"))
    values.date("publication", text(root, f"{cited}/pubdate"))
    for date in texts(root, "idinfo/timeperd//caldate"):
        values.period(date, date)
    for span in root.iterfind("idinfo/timeperd//rngdates"):
        values.period(text(span, "begdate"), text(span, "enddate"))
    for box in root.iterfind("idinfo//westbc/.."):
        values.box(*(text(box, edge) for edge in ("westbc", "southbc", "eastbc", "northbc")))
    for name in ("themekey", "placekey", "stratkey", "tempkey"):
        values.texts("keyword", texts(root, f"idinfo/keywords/*/{name}"))
    values.texts("party", [*texts(root, f"{cited}/origin"), *texts(root, f"{cited}/pubinfo/publish")])
    for url in texts(root, f"{cited}/onlink"):
        values.link(url)
    for form in root.iterfind("distinfo/stdorder/digform"):
        for url in texts(form, ".//networkr"):
            values.link(url, text(form, "digtinfo/formname"))
    values.texts("licence", texts(root, "idinfo/useconst"))
    for scale in texts(root, "dataqual/lineage/srcinfo/srcscale"):
        values.scale(scale)
    values.status(text(root, "idinfo/status/progress"))
    values.language(text(root, "idinfo/descript/langdata"))
    return values


def _iso_texts(root: Element, path: str) -> list[str]:
    """Each ISO property's first text, or its code."""
    found = []
    for holder in root.iterfind(
        "/".join(f"{{*}}{step}" if step[0].isalpha() else step for step in path.split("/"))
    ):
        leaves = [each for each in holder.iter() if not len(each) and isinstance(each.tag, str)]
        codes = [
            each.get("codeListValue")
            for each in leaves
            if not each.get("codeListValue", "RI_").startswith("RI_")
        ]
        labels = [
            tidy(each.text).partition(";")[0] if each.get("codeListValue") else tidy(each.text)
            for each in leaves
        ]
        found += [each for each in (*codes, *labels) if each][:1]
    return found


def _iso_text(root: Element, path: str) -> str:
    return next(iter(_iso_texts(root, path)), "")


def _iso_about(values: Values, about: Element) -> None:
    for date in about.iterfind("{*}citation/*/{*}date/*"):
        values.date(_iso_text(date, "dateType") or "publication", _iso_text(date, "date"))
    for span in about.iterfind("{*}extent//{*}TimePeriod"):
        values.period(
            *(text(span, f"{end}Position") or text(span, f"{end}//timePosition") for end in ("begin", "end"))
        )
    for date in texts(about, "extent//extent/TimeInstant/timePosition"):
        values.period(date, date)
    for box in about.iterfind("{*}extent//{*}EX_GeographicBoundingBox"):
        edges = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
        values.box(*(text(box, edge) for edge in edges))
    values.texts(
        "keyword", [*_iso_texts(about, "descriptiveKeywords/*/keyword"), *_iso_texts(about, "topicCategory")]
    )
    for party in (
        *about.iterfind("{*}citation/*/{*}citedResponsibleParty/*"),
        *about.iterfind("{*}pointOfContact/*"),
    ):
        if _iso_text(party, "role") in ("originator", "author", "principalInvestigator", "publisher"):
            values.texts(
                "party", [_iso_text(party, "organisationName") or _iso_text(party, "individualName")]
            )
    for block in about.iterfind("{*}resourceConstraints/*"):
        values.texts("licence", _iso_texts(block, "useLimitation"))
        values.texts("named licence", _iso_texts(block, "useConstraints"))
        if "otherRestrictions" in _iso_texts(block, "useConstraints"):
            values.texts("licence", _iso_texts(block, "otherConstraints"))
    for scale in texts(about, "spatialResolution//denominator"):
        values.scale(scale)
    for status in _iso_texts(about, "status")[:1]:
        values.status(status)
    for language in _iso_texts(about, "language"):
        values.language(language)


def iso19139(root: Element) -> Values:
    values = Values()
    for about in root.iterfind("{*}identificationInfo/*"):
        _iso_about(values, about)
        if not values["title"]:  # Any further identification is of a related thing.
            values.texts("title", _iso_texts(about, "citation/*/title"))
    for link in (*root.iterfind("{*}distributionInfo//{*}onLine/*"), *root.iterfind(".//{*}connectPoint/*")):
        values.link(_iso_text(link, "linkage"), _iso_text(link, "protocol"))
    return values


def dublin_core(root: Element) -> Values:
    values = Values()
    values.texts("title", texts(root, "title"))
    for name, kind in (("issued", "publication"), ("created", "creation")):
        for date in texts(root, name):
            values.date(kind, date)
    places = [*texts(root, "coverage"), *texts(root, "spatial"), *texts(root, "temporal")]
    for place in places:
        values.interval(place)
        values.box(
            *(
                next(iter(re.findall(f"{side}limit=([^;]+)", place)), None)
                for side in ("west", "south", "east", "north")
            )
        )
    for box in root.iterfind("{*}BoundingBox"):
        (one, two), (three, four) = (text(box, f"{end}Corner").split() for end in ("Lower", "Upper"))
        if "geonet" in root.nsmap:  # GeoNetwork's corners are east and south, then west and north.
            values.box(three, two, one, four)
        else:
            values.box(two, one, four, three)
    values.texts("keyword", texts(root, "subject"))
    values.texts("place", places)
    values.texts("party", [*texts(root, "creator"), *texts(root, "publisher")])
    for link in (*root.iterfind("{*}references"), *root.iterfind("{*}URI"), *root.iterfind("{*}identifier")):
        values.link(link.text, link.get("scheme") or link.get("protocol"))
    values.texts("licence", [*texts(root, "rights"), *texts(root, "license")])
    for language in texts(root, "language"):
        values.language(language)
    return values


def ngdf(root: Element) -> Values:
    values = Values()
    values.texts("title", texts(root, "title"))
    for capture in root.iterfind("capture"):
        values.period(text(capture, "begdate"), text(capture, "enddate"))
    for box in root.iterfind(".//boundrec"):
        values.box(*(text(box, f"{side}ext") for side in ("west", "south", "east", "north")))
    nations = [
        re.sub("(?=[A-Z])", " ", each.get("natextent")).title().replace(" Of ", " of ")
        for each in root.iter("natext")
    ]
    values.texts("keyword", [*texts(root, "keywords"), *texts(root, ".//adminext"), *nations])
    values.texts("party", texts(root, "originat"))
    for note in texts(root, "addinfo"):
        url, _, said = note.partition(" (label: " if " (label: " in note else " (")
        values.link(url, said)
        values.texts("party", re.findall("^Published by (.*)", note))
    values.texts("licence", texts(root, "usecon"))
    for scale in text(root, "spatdet").split("; "):
        values.scale(scale)
    return values


def _angle(coded: str) -> float | None:
    match = re.fullmatch(r"([NSEW])(\d{3})(\d\d)(\d\d)", coded)
    if not match:
        return None
    return (-1 if match[1] in "SW" else 1) * (int(match[2]) + int(match[3]) / 60 + int(match[4]) / 3600)


def marcxml(root: Element) -> Values:
    values = Values()
    for field in root.iterfind("{*}datafield"):
        number = field.get("tag")

        def parts(codes: str, field: Element = field) -> list[str]:
            return [tidy(part.text) for part in field if part.get("code", "?") in codes]

        first = {code: next(iter(parts(code)), "") for code in "abcdefgjkqu2"}
        if number == "245":
            values.texts("title", [" ".join(parts("abnp")).rstrip(" /")])
        elif number == "264" and field.get("ind2") == "1":
            values.date("publication", first["c"])
            values.texts("party", [name.rstrip(" ,:") for name in parts("b")])
        elif number == "046":
            values.date("creation", first["k"])
            values.date("revision", first["j"])
        elif number == "518":
            values.interval(first["a"].partition(": ")[2].replace("until ", "../"))
        elif number == "034":
            values.box(*(_angle(first[code]) for code in "dgef"))
            values.scale(first["b"])
        elif number in ("648", "650", "651", "653"):
            values.texts("keyword", parts("a"))
        elif number in ("100", "110", "700", "710"):
            values.texts("party", [" ".join(parts("abcd"))])
        elif number == "856":
            values.link(
                first["u"],
                f"{first['2']} {first['q']} {first['u'].partition(':')[0]} {first['u'].partition(':')[0].upper()}",
            )
        elif number == "540":
            values.texts("licence", parts("au"))
        elif number == "041":
            for code in re.findall("...", "".join(parts("a"))):
                values.language(code)
    values.language((root.findtext("{*}controlfield[@tag='008']") or "")[35:38])
    return values


def mods(root: Element) -> Values:
    values = Values()
    values.texts("title", ["".join(each.itertext()) for each in root.iterfind("{*}titleInfo")])
    for name, kind in (
        ("dateIssued", "publication"),
        ("dateCreated", "creation"),
        ("dateModified", "revision"),
    ):
        for date in texts(root, f"originInfo/{name}"):
            values.date(kind, date)
    for date in root.iterfind("{*}originInfo/{*}dateOther"):
        values.date(date.get("type"), date.text)
    for subject in root.iterfind("{*}subject"):
        ends = {each.get("point"): each.text for each in subject.iterfind("{*}temporal")}
        values.period(ends.get("start") or ends.get(None, ""), ends.get("end") or ends.get(None, ""))
        values.texts("keyword", [each.text for each in subject])
        angles = re.findall(r"([NSEW]) (\d+)°(\d\d)ʹ(\d\d)", text(subject, "cartographics/coordinates"))
        if angles:
            west, east, north, south = (
                _angle(f"{side}{int(whole):03d}{minutes}{seconds}")
                for side, whole, minutes, seconds in angles
            )
            values.box(west, south, east, north)
        values.scale(text(subject, "cartographics/scale").removeprefix("Scale "))
    values.texts(
        "party",
        [
            *texts(root, "name/namePart"),
            *texts(root, "name/affiliation"),
            *texts(root, "originInfo/publisher"),
        ],
    )
    for link in root.iterfind("{*}location/{*}url"):
        values.link(link.text, link.get("note"))
    values.texts("licence", texts(root, "accessCondition"))
    values.status(root.findtext("{*}note[@displayLabel='Status']") or "")
    for language in texts(root, "language/languageTerm"):
        values.language(language)
    return values


def gm03(root: Element) -> Values:
    values = Values()
    objects = {each: each.tag.rpartition(".")[2] for each in root.iterfind("{*}DATASECTION/*/*")}
    cited = {
        each.find("{*}citation").get("REF")
        for each, kind in objects.items()
        if kind == "MD_DataIdentification"
    }
    for each, kind in objects.items():
        if kind == "CI_Citation" and each.get("TID") in cited:
            values.texts("title", texts(each, "title//plainText"))
        elif kind == "CI_Date" and each.find("{*}CI_Citation").get("REF") in cited:
            values.date(text(each, "dateType"), text(each, "date"))
        elif kind == "EX_TemporalExtent":
            values.period(text(each, ".//begin"), text(each, ".//end"))
        elif kind == "EX_GeographicBoundingBox":
            values.box(
                *(
                    text(each, edge)
                    for edge in (
                        "westBoundLongitude",
                        "southBoundLatitude",
                        "eastBoundLongitude",
                        "northBoundLatitude",
                    )
                )
            )
        elif kind == "MD_Keywords":
            values.texts("keyword", texts(each, ".//plainText"))
        elif kind == "CI_ResponsibleParty":
            values.texts(
                "named", [*texts(each, "organisationName//plainText"), text(each, "individualLastName")]
            )
        elif kind == "CI_OnlineResource":
            for url in texts(each, ".//plainURL")[:1]:
                values.link(url, text(each, "protocol"))
        elif kind == "MD_RepresentativeFraction":
            values.scale(text(each, "denominator"))
        elif kind == "MD_DataIdentification":
            values.texts("keyword", [code.rpartition(".")[2] for code in texts(each, "topicCategory//value")])
            values.status(text(each, "status//value"))
            for language in texts(each, "language//value"):
                values.language(language)
    return values


def parsed_record(record: Any) -> Values:
    """What our reader made of a document."""
    values = Values()
    values.texts("title", record.all("title"))
    for kind, period in record.cited_dates:
        values.date(kind, period.iso())
    for period in record.periods:
        values.interval(period.iso())
    for box in record.boxes:
        values.box(*box)
    values.texts("keyword", record.all("subject"))
    values.texts("party", [*record.all("origin"), *record.all("publish")])
    for link in record.links:
        values.link(link.url, f"{link.protocol} {link.format}")
    values.texts("licence", [*record.all("useconst"), *record.all("licence")])
    for scale in record.scales:
        values.scale(str(scale))
    values.status(record.first("progress"))
    for language in record.all("language"):
        values.language(language)
    return values


EXTRACTORS: dict[str, Callable[[Element], Values]] = {
    "fgdc": fgdc,
    "iso19139": iso19139,
    "dc": dublin_core,
    "csw": dublin_core,
    "ngdf": ngdf,
    "marcxml": marcxml,
    "mods": mods,
    "gm03": gm03,
}
