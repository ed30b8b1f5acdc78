"""geocat.ch requests, written out."""

from tests.protocols.csw.exchanges import enveloped

ABOUT = "/MD_Metadata/identificationInfo/"
TEXT = "/textGroup/plainText"
PLACE = f"{ABOUT}extent/geographicElement/polygon"
EVERYTHING = ("/MD_Metadata/fileIdentifier", "like", "%")


def _message(name, content, profile, order="", header=""):
    format = f"<format><profile>{profile}</profile><order>{order}</order></format>"
    body = f'<catalogGatewayRequest xmlns="http://www.geocat.ch/2003/05/gateway/query"><{name}>{content}{format}</{name}></catalogGatewayRequest>'
    return enveloped(body, header=header)


def query(*expressions, profile="", **more):
    first, *others = [
        f"<expression><attribute>{attribute}</attribute><operator>{operator}</operator><value>{value}</value></expression>"
        for attribute, operator, value in expressions or [EVERYTHING]
    ]
    joined = "".join(
        f"<concatenatedExpression><concatenationOperator>AND</concatenationOperator>{each}</concatenatedExpression>"
        for each in others
    )
    return _message("queryRequest", f"<criteria>{first}{joined}</criteria>", profile, **more)


def presentation(*ids, profile=""):
    return _message("presentationRequest", "".join(f"<get>{id}</get>" for id in ids), profile)


def ask(instance, body, database="Default"):
    return instance.xml(f"/{database}/geocat", body=body)


def triangle(code, *points):
    return f'<gml:Polygon srsName="EPSG:{code}"><gml:exteriorRing>{"".join(f"<gml:pos>{each}</gml:pos>" for each in (*points, points[0]))}</gml:exteriorRing></gml:Polygon>'
