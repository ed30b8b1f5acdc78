"""The ISO application profile's queryables, and what QGIS, TerriaJS and GeoNetwork's clients send."""

import pytest

from tests.formats.samples import edited, source
from tests.support import basic, fgdc, texts
from z3950d.formats.csw_record import CSW
from z3950d.formats.namespaces import GMD
from z3950d.languages.ogc.queryables import ISO_QUERYABLES

APISO = "ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd"
RECORDS = {"polders": source("iso19139-inspire"), "polder-view": source("iso19139-coupled")}


@pytest.fixture(scope="module")
def catalogue(new_instance):
    with new_instance("whoosh") as instance:
        others = {
            "roads": fgdc("Roads of Boston"),
            "phrase": fgdc("Boston harbour"),
            "apart": fgdc("The harbour at Boston, a harbour"),
        }
        instance.add(RECORDS | others)
        instance.add(
            {
                name: edited(
                    "iso19139-inspire",
                    ">polders</gco:CharacterString></gmd:file",
                    f">{name}</gco:CharacterString></gmd:file",
                )
                for name in "ab"
            },
            "twins",
        )
        yield instance


def ask(instance, database="Default", **parameters):
    common = {
        "service": "CSW",
        "version": "2.0.2",
        "request": "GetRecords",
        "typeNames": "csw:Record",
        "resultType": "results",
    }
    return instance.xml(f"/{database}/csw", common | parameters)


def found(instance, constraint, **parameters):
    language = "FILTER" if constraint.startswith("<") else "CQL_TEXT"
    constraint = f"<ogc:Filter>{constraint}</ogc:Filter>" if language == "FILTER" else constraint
    answer = ask(instance, constraintLanguage=language, constraint=constraint, **parameters)
    return texts(answer, "ExceptionText") or texts(answer, "identifier")


#: For each queryable: the record that has a value, that value, and another to update it to.
VALUES = {
    "Title": ("polders", "De polders", "Nieuw"),
    "AlternateTitle": ("polders", None, "Anders"),
    "Abstract": ("polder-view", "A view of the polders.", "Kort"),
    "Subject": ("polders", "Holland", "Dijken"),
    "Type": ("polders", None, "series"),
    "Format": ("polders", "GeoPackage", "GML"),
    "Modified": ("polders", None, "2022-03-04"),
    "CRS": ("polders", None, "EPSG:28992"),
    "CreationDate": ("polders", "2001-02-03", "2002-01-01"),
    "PublicationDate": ("polder-view", "2020-01-02", "2003-01-01"),
    "RevisionDate": ("polders", "2019-10-15", "2024-01-01"),
    "OrganisationName": ("polders", "Waterschap Voorbeeld", "Provincie"),
    "ResponsiblePartyRole": ("polders", "custodian", "owner"),
    "ParentIdentifier": ("polders", None, "land-series"),
    "ResourceIdentifier": ("polders", "https://example.org/id/polders-1", "polders-2"),
    "Language": ("polders", None, "fry"),
    "KeywordType": ("polders", "stratum", "discipline"),
    "HasSecurityConstraints": ("polders", "TRUE", None),
    "DistanceValue": ("polders", "2.5", "5"),
    "DistanceUOM": ("polders", "m", "ft"),
    "TopicCategory": ("polders", "inlandWaters", "farming"),
    "ResourceLanguage": ("polders", "nld", "eng"),
    "GeographicDescriptionCode": ("polders", "Holland", "NL32"),
    "Denominator": ("polders", "10000", "500"),
    "TempExtent_begin": ("polders", "1990-05-01", "1980-01-01"),
    "TempExtent_end": ("polders", None, "2000-01-01"),
    "ServiceType": ("polder-view", "OGC:WMS", "download"),
    "ServiceTypeVersion": ("polder-view", "1.3.0", "2.0.0"),
    "Operation": ("polder-view", "GetCapabilities", "GetFeature"),
    "CouplingType": ("polder-view", "tight", "loose"),
    "OperatesOn": ("polder-view", "polders", "dykes"),
    "OperatesOnIdentifier": ("polder-view", "polders-1", "dykes-1"),
    "OperatesOnName": ("polder-view", "GetMap", "GetTile"),
    "Degree": ("polders", "true", "false"),
    "SpecificationTitle": ("polders", "Rules for water data", "New rules"),
    "SpecificationDate": ("polders", "2010-12-08", "2011-01-01"),
    "SpecificationDateType": ("polders", "publication", "revision"),
    "Classification": ("polders", "unclassified", "secret"),
    "OnlineResourceType": ("polders", "OGC:WFS", "OGC:WCS"),
    "Lineage": ("polders", "Traced from air photographs.", "Surveyed"),
    "AccessConstraints": ("polders", "otherRestrictions", "copyright"),
    "OtherConstraints": ("polders", "Attribution licence", "None known"),
    "ConditionApplyingToAccessAndUse": ("polders", "Attribution licence", "Not for sailing"),
}


def test_every_queryable_is_tried_here():
    assert {name.removeprefix("apiso:") for name in ISO_QUERYABLES} == {
        *VALUES,
        "AnyText",
        "Identifier",
        "BoundingBox",
    }


def test_each_queryable_finds_its_record(catalogue):
    wanted = {name: [id] for name, (id, value, _) in VALUES.items() if value}
    assert {name: found(catalogue, f"apiso:{name} = '{VALUES[name][1]}'") for name in wanted} == wanted


def test_language_is_the_metadatas(catalogue):
    assert found(catalogue, "apiso:Language = 'dut'") == ["polder-view", "polders"]
    assert found(catalogue, "dc:language = 'dut'") == ["polders"]


def update(instance, id, name, value):
    new = "" if value is None else f"<Value>{value}</Value>"
    body = (
        f'<Transaction xmlns="{CSW}" service="CSW" version="2.0.2"><Update><RecordProperty><Name>{name}</Name>{new}</RecordProperty>'
        f"<Constraint version=\"1.1.0\"><CqlText>dc:identifier = '{id}'</CqlText></Constraint></Update></Transaction>"
    )
    return texts(instance.xml("/Default/csw", body=body, authorization=basic("ann:secret")), "ExceptionText")


@pytest.fixture
def published(instance):
    instance.add(RECORDS)
    instance.site.accounts.add("ann", "secret", ["publish"])
    return instance


def stored(instance, id):
    return instance.xml(f"/Default/records/{id}")


def test_each_queryable_can_be_updated(published):
    for name, (id, _, value) in VALUES.items():
        if value:
            assert update(published, id, f"apiso:{name}", value) == [], name
            assert found(published, f"apiso:{name} = '{value}'") == [id], name


BOX = '<ows:BoundingBox xmlns:ows="http://www.opengis.net/ows"><ows:LowerCorner>10 20</ows:LowerCorner><ows:UpperCorner>11 21</ows:UpperCorner></ows:BoundingBox>'


def test_a_box_can_be_updated(published):
    assert update(published, "polder-view", "apiso:BoundingBox", BOX) == []
    assert found(published, "BBOX(ows:BoundingBox, 20.5, 10.5, 22, 12)") == ["polder-view"]


def test_a_valid_record_stays_valid_whatever_is_set_or_removed(published, schema):
    changes = [(f"apiso:{name}", value) for name, (_, _, value) in VALUES.items() if value]
    changes += [
        ("apiso:BoundingBox", BOX),
        ("dc:date", "2 Nov 2016"),
        ("identificationInfo/MD_DataIdentification/abstract", "x"),
    ]
    accepted = 0
    for id in RECORDS:
        for values in (changes, [(name, None) for name, _ in changes], changes):
            for name, value in values:
                accepted += update(published, id, name, value) == []
                assert schema(APISO).validate(stored(published, id)), (
                    id,
                    name,
                    value,
                    schema(APISO).error_log,
                )
    assert accepted > 4 * len(changes)


def test_an_end_that_holds_no_instant_can_be_set(published):
    open_end = '<gml:endPosition indeterminatePosition="unknown"/>'
    published.add({"polders": edited("iso19139-inspire", open_end, '<gml:end nilReason="unknown"/>')})
    assert update(published, "polders", "apiso:TempExtent_end", "2005-01-01") == []
    assert [each.iso() for each in published.catalogue().get(["polders"])[0].record.periods] == [
        "1990-05-01/2005-01-01"
    ]


def test_a_new_subject_is_not_put_down_to_the_old_ones_thesaurus(published):
    published.add(
        {
            "f": fgdc(
                extra="<keywords><theme><themekt>LCSH</themekt><themekey>Roads</themekey></theme></keywords>"
            )
        }
    )
    assert update(published, "f", "dc:subject", "new") == []
    assert texts(stored(published, "f"), "themekt") == ["None"]


def test_an_update_of_subject_leaves_one_list_of_keywords(published):
    assert update(published, "polders", "dc:subject", "Dijken") == []
    assert ["".join(each.itertext()) for each in stored(published, "polders").iter("{*}MD_Keywords")] == [
        "Dijken"
    ]


@pytest.mark.parametrize(
    ("name", "value", "problem"),
    [
        ("TopicCategory", "water", "is not a topic category"),
        ("Denominator", "large", "is not a whole number"),
        ("Modified", "2001/2002", "is a period"),
        ("OperatesOn", "a", "its MD_DataIdentification has no place for operatesOn"),
        ("BoundingBox", "1 2 3 4", "must be an ows:BoundingBox"),
    ],
)
def test_a_value_that_would_make_a_record_invalid_is_refused(published, name, value, problem):
    assert problem in update(published, "polders", f"apiso:{name}", value)[0]


def like(text, name="csw:AnyText", operator="PropertyIsLike"):
    return f"<ogc:{operator}><ogc:PropertyName>{name}</ogc:PropertyName><ogc:Literal>{text}</ogc:Literal></ogc:{operator}>"


@pytest.mark.parametrize(
    ("constraint", "ids"),
    [
        (like("roads Boston"), ["roads"]),
        ("AnyText like 'roads, boston'", ["roads"]),
        (like("Boston harbour"), ["phrase"]),
        (like("roads Boston%"), []),
        (like("roads Boston", "dc:title"), []),
        (like("roads Boston", operator="PropertyIsEqualTo"), []),
    ],
)
def test_several_words_that_are_no_records_phrase_mean_all_of_them(catalogue, constraint, ids):
    assert found(catalogue, constraint) == ids


def test_that_is_not_so_in_a_transaction(published):
    body = f'<Transaction xmlns="{CSW}" service="CSW" version="2.0.2"><Delete><Constraint version="1.1.0"><CqlText>AnyText like \'polders Holland\'</CqlText></Constraint></Delete></Transaction>'
    assert texts(
        published.xml("/Default/csw", body=body, authorization=basic("ann:secret")), "totalDeleted"
    ) == ["0"]


def test_a_loose_query_may_test_a_property_that_we_lack(catalogue):
    def loose(name):
        absent = f"<ogc:PropertyValueDoesNotExist><ogc:PropertyName>{name}</ogc:PropertyName></ogc:PropertyValueDoesNotExist>"
        return f"<ogc:Or>{like(5, name, 'PropertyIsLessThan')}{absent}</ogc:Or>"

    assert (
        len(found(catalogue, loose("cloudcover")))
        == len(found(catalogue, "cloudcover < 5 or cloudcover does-not-exist"))
        == 5
    )
    assert len(found(catalogue, loose("apiso:Denominator"))) == 4
    assert found(catalogue, like(5, "cloudcover", "PropertyIsLessThan")) == ["unsupported index: cloudcover"]


@pytest.mark.parametrize(
    ("order", "ids"), [("", ["apart", "phrase"]), (":D", ["apart", "phrase"]), (":A", ["phrase", "apart"])]
)
def test_hits_can_be_sorted_by_relevance(catalogue, order, ids):
    assert found(catalogue, like("harbour"), sortBy=f"Relevance{order}") == ids


@pytest.mark.parametrize(("name", "codes"), [("x:Record", ["InvalidParameterValue"]), ("csw:Unknown", [])])
def test_a_type_name_must_be_in_one_of_our_namespaces(catalogue, name, codes):
    answer = ask(catalogue, request="DescribeRecord", typeName=name, namespace="xmlns(x=urn:other)")
    assert [each.get("exceptionCode") for each in answer.iter("{*}Exception")] == codes


def test_a_preflight_allows_x_requested_with(catalogue):
    assert (
        "X-Requested-With"
        in catalogue.http("/Default/csw", method="OPTIONS").headers["Access-Control-Allow-Headers"]
    )


def test_a_gml_id_is_unique_in_a_response(catalogue):
    answers = [
        ask(catalogue, "twins", outputSchema=GMD, ElementSetName="full"),
        ask(catalogue, "twins", outputSchema=GMD, ElementSetName="full", request="GetRecordById", id="a,b"),
        catalogue.xml("/twins", {"query": "polders", "recordSchema": "iso"}),
    ]
    for answer in answers:
        assert answer.xpath("//@*[local-name() = 'id']") == ["outline", "time", "outline-2", "time-3"]
