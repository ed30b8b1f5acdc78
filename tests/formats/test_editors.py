"""Setting one field of a record in its own format."""

import pytest
from lxml import etree

from tests.formats.samples import source
from tests.support import dublin_core
from z3950d.formats.editing import check_value, set_path
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMATS
from z3950d.markup.parse import local_name, parse
from z3950d.model.errors import BadInput

GMD, GCO = "{http://www.isotc211.org/2005/gmd}", "{http://www.isotc211.org/2005/gco}"
DATE = "1999-12-31"
#: For each format, the fields that can be set, and the element that holds each.
ELEMENTS = {
    "ngdf": "title alttitle origin=originat abstract useconst=usecon keywords formname=dataform metd=update",
    "fgdc": "title origin pubdate abstract keywords=themekey placekey accconst useconst formname metd",
    "iso19139": "title alttitle=alternateTitle abstract keywords=keyword pocorg=organisationName"
    " useconst=useLimitation formname=name lineage=statement restype=hierarchyLevel metd=dateStamp",
    "dc": "title alttitle=alternative origin=creator keywords=subject abstract publish=publisher cntorg=contributor"
    " restype=type formname=format lineage=source language crossref=relation useconst=rights accconst=accessRights"
    " placekey=spatial timeperd=temporal pubdate=date metd=modified",
}
ROWS = [
    (format, row.partition("=")[0], row.rpartition("=")[2])
    for format, rows in ELEMENTS.items()
    for row in rows.split()
]
UNREMOVABLE = [("ngdf", "metd"), ("fgdc", "metd")]
IN_PLACE_OF_NOTHING = {
    ("iso19139", "restype"): ["dataset"],
    ("fgdc", "keywords"): ["None"],
    **{("fgdc", field): ["Unknown"] for field in ("title", "origin", "abstract", "accconst", "useconst")},
}


def value(text):
    return None if text is None else parse(f"<Value>{text}</Value>".encode())


def edit(format, root, field, text, name=""):
    assert FORMATS[format].editor(root, field, value(text), name) is True
    return root


def new_text(field):
    return DATE if field in ("metd", "pubdate", "timeperd") else "new"


def found(root, field):
    record, _, searched, _ = read(etree.tostring(root), "x")
    if field == "language":  # It is searched by its other codes too.
        return list(record.all(field))
    return searched.get(field) or [period.iso() for period in record.periods_in(field)]


def names(parent):
    return [local_name(child) for child in parent]


def holder_of_new_text(root, element):
    (holder,) = [
        each
        for each in root.iter(f"{{*}}{element}")
        if "".join(each.itertext()) in ("new", DATE, DATE.replace("-", ""))
    ]
    return holder


@pytest.mark.parametrize(("format", "field", "element"), ROWS)
def test_a_field_is_replaced_and_removed(format, field, element):
    root, text = parse(source(format)), new_text(field)
    before = found(root, field)
    after = found(edit(format, root, field, text), field)
    kept = [each for each in after if each != text]  # What the reader finds in other elements.
    assert text in after and set(kept) <= set(before)
    holder = holder_of_new_text(root, element)
    assert names(holder.getparent()).count(element) == 1
    if (format, field) in UNREMOVABLE:
        with pytest.raises(BadInput, match="^the record must keep its metadata date$"):
            edit(format, root, field, None)
        return
    left = kept + IN_PLACE_OF_NOTHING.get((format, field), [])
    for _ in range(2):
        assert set(found(edit(format, root, field, None), field)) == set(left)


#: The order in which each standard has the children of the elements that an editor adds to.
ORDERS = {
    "NGDFDiscoveryMetadata": "title alttitle originat abstract capture present access usecon keywords geogext"
    " spatrefsys spatdet media dataform addinfo associat supplier update sample",
    "citeinfo": "origin pubdate pubtime title edition",
    "descript": "abstract purpose",
    "idinfo": "citation descript timeperd status spdom keywords accconst useconst ptcontac",
    "theme": "themekt themekey",
    "place": "placekt placekey",
    "digtinfo": "formname formvern",
    "metainfo": "metd metc",
    "CI_Citation": "title alternateTitle date",
    "MD_DataIdentification": "citation abstract purpose",
    "MD_Keywords": "keyword type",
    "CI_ResponsibleParty": "individualName organisationName role",
    "MD_LegalConstraints": "useLimitation accessConstraints",
    "MD_Format": "name version",
    "LI_Lineage": "statement source",
    "MD_Metadata": "fileIdentifier language characterSet parentIdentifier hierarchyLevel hierarchyLevelName contact"
    " dateStamp identificationInfo",
}
#: These come in an object of their own.
MADE_WHOLE = [("iso19139", "keyword"), ("iso19139", "name")]


@pytest.mark.parametrize(
    ("format", "field", "element"),
    [row for row in ROWS if row[0] != "dc" and row[1] != "restype" and (row[0], row[2]) not in MADE_WHOLE],
)
def test_a_missing_element_goes_where_the_standard_has_it(format, field, element):
    root = edit(format, parse(source(format)), field, new_text(field))
    holder = holder_of_new_text(root, element)
    parent, namespace = holder.getparent(), GMD if format == "iso19139" else ""
    order = ORDERS[local_name(parent)].split()
    earlier, later = order[: order.index(element)], order[order.index(element) + 1 :]
    # Each earlier sibling in turn is the last that is there. NGDF always has a supplier before its date.
    for count in range(len(earlier) if element == "update" else 0, len(earlier) + 1):
        parent[:] = [etree.Element(namespace + name) for name in earlier[:count] + later]
        edit(format, root, field, new_text(field))
        assert names(parent) == [*earlier[:count], element, *later]
        assert parent[count].tag == namespace + element


@pytest.mark.parametrize(("format", "field", "element"), [row for row in ROWS if row[0] == "dc"])
def test_a_missing_dublin_core_element_goes_second(format, field, element):
    root = parse(b"<record><first/><last/></record>")
    edit(format, root, field, new_text(field))
    is_term = element in ("alternative", "abstract", "accessRights", "spatial", "temporal", "modified")
    namespace = "http://purl.org/dc/terms/" if is_term else "http://purl.org/dc/elements/1.1/"
    assert [each.tag for each in root] == ["first", f"{{{namespace}}}{element}", "last"]


@pytest.mark.parametrize("format", ELEMENTS)
def test_a_field_with_no_place_is_declined(format):
    root = parse(source(format))
    assert FORMATS[format].editor(root, "fees", value("new"), "") is False
    assert etree.tostring(root) == etree.tostring(parse(source(format)))


def test_a_missing_parent_is_not_made():
    with pytest.raises(BadInput, match="^the record has no metainfo/metd; replace the whole record$"):
        edit("fgdc", parse(source("fgdc-empty")), "metd", DATE)
    assert names(edit("fgdc", parse(source("fgdc-empty")), "formname", None)) == ["idinfo"]


def test_a_missing_hierarchy_level_is_made():
    assert found(edit("iso19139", parse(source("iso19139-service")), "restype", "series"), "restype") == [
        "series"
    ]


@pytest.mark.parametrize(
    ("format", "field", "path", "written"),
    [
        ("ngdf", "metd", "update", "19991231"),
        ("ngdf", "title", "title", DATE),
        ("fgdc", "metd", ".//metd", "19991231"),
        ("fgdc", "pubdate", ".//pubdate", "19991231"),
        ("iso19139", "metd", f"{GMD}dateStamp/{GCO}Date", DATE),
    ],
)
def test_a_date_is_written_as_the_format_writes_dates(format, field, path, written):
    assert edit(format, parse(source(format)), field, DATE).findtext(path) == written


@pytest.mark.parametrize(
    ("name", "old", "text", "kind"),
    [
        ("title", "", "T", f"{GCO}CharacterString"),
        ("title", "<Anchor>old</Anchor><PT_FreeText/>", "new", f"{GMD}Anchor"),
        ("title", "<PT_FreeText><textGroup/></PT_FreeText>", "new", f"{GCO}CharacterString"),
        ("dateStamp", "<Date>2000</Date>", "2001-02-03T04:05:06", f"{GCO}DateTime"),
        ("dateStamp", "<DateTime>2000</DateTime>", "2001", f"{GCO}Date"),
    ],
)
def test_an_iso_property_holds_one_element_of_the_right_kind(name, old, text, kind):
    root = parse(f'<Root xmlns="{GMD[1:-1]}"><{name} nilReason="missing">{old}</{name}></Root>'.encode())
    set_path(root, name, value(text))
    assert ([(each.tag, each.text) for each in root[0]], root[0].keys()) == ([(kind, text)], [])


def test_an_iso_code_and_an_iso_object_are_set_in_place():
    root = parse(f'<Root xmlns="{GMD[1:-1]}"><role><Code codeListValue="old"/></role><Url/></Root>'.encode())
    set_path(root, "role", value("new"))
    set_path(root, "Url", value("address"))
    assert (root[0][0].get("codeListValue"), root[0][0].text, root[1].text) == ("new", "new", "address")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("description", "description abstract", [("description", "new"), ("abstract", "old")]),
        ("abstract", "description abstract", [("description", "old"), ("abstract", "new")]),
        ("other", "description abstract", [("abstract", "new")]),
        ("other", "description", [("description", "new")]),
    ],
)
def test_the_name_picks_between_dublin_core_elements_that_share_a_field(name, old, new):
    tags = {"description": "dc:description", "abstract": "dct:abstract"}
    root = parse(dublin_core("a", extra="".join(f"<{tags[each]}>old</{tags[each]}>" for each in old.split())))
    edit("dc", root, "abstract", "new", name)
    assert [(local_name(each), each.text) for each in root[2:]] == new


def test_dublin_core_in_rdf_is_edited_inside_its_description():
    root = edit("dc", parse(b"<RDF><Description/></RDF>"), "title", "new")
    assert (names(root), names(root[0])) == (["Description"], ["title"])


def test_dublin_core_boxes_are_replaced_together():
    root = parse(dublin_core("a", extra="<ows:BoundingBox/><ows:WGS84BoundingBox/>"))
    edit("dc", root, "bounding", '<WGS84BoundingBox n="1"/><BoundingBox n="2"/><crs n="3"/>')
    assert [each.get("n") for each in root[2:]] == ["1", "2", "3"]
    assert names(edit("dc", root, "bounding", None)) == ["identifier", "title", "crs"]
    with pytest.raises(BadInput, match="must be an ows:BoundingBox"):
        edit("dc", root, "bounding", "<Point/>")


@pytest.mark.parametrize("field", ["pubdate", "metd", "timeperd"])
def test_a_date_field_takes_only_a_date(field):
    for name, text in ((field, DATE), (field, None), ("title", "soon")):
        check_value(name, value(text))
    with pytest.raises(BadInput, match="^'soon' is not a date$"):
        check_value(field, value("soon"))


TREE = b"<r><a><b>1</b><b>2</b><b>3</b></a><a><b>4</b><c><b>5</b></c></a></r>"


@pytest.mark.parametrize(
    ("path", "text", "result"),
    [
        ("a/b", "x", "xxxx5"),
        ("/r/a/b", "x", "xxxx5"),
        ("/p:r/p:a[2]/b", "x", "123x5"),
        ("a/b[1]", "x", "x23x5"),
        ("a/b[2]", "x", "1x345"),
        ("//b", "x", "xxxxx"),
        ("//a/b", "x", "xxxx5"),
        ("//c/b", "x", "1234x"),
        ("a[1]", None, "45"),
    ],
)
def test_a_path_names_the_elements_to_set(path, text, result):
    set_path(root := parse(TREE), path, value(text))
    assert "".join(root.itertext()) == result


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("a/@b", "'a/@b' is neither a queryable nor a path of element names"),
        ("a[0]", "neither"),
        ("///a", "neither"),
        ("aé", "neither"),
        ("b", "the record has nothing at b"),
        ("a[3]", "nothing at"),
        ("/r", "nothing at"),
        ("a", "<a> holds other elements, not text"),
    ],
)
def test_a_path_that_cannot_be_set_is_refused(path, cause):
    with pytest.raises(BadInput, match=cause):
        set_path(parse(TREE), path, value("x"))
