"""CSW requests, written out."""

from lxml import etree

from tests.support import basic, texts
from z3950d.languages.ogc.queryables import WELL_KNOWN

DECLARED = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in WELL_KNOWN.items())
KVP = {"service": "CSW", "version": "2.0.2"}
SEARCH = KVP | {"request": "GetRecords", "typeNames": "csw:Record", "resultType": "results"}


def request(name, content, attributes=""):
    return f'<csw:{name} {DECLARED} service="CSW" version="2.0.2" {attributes}>{content}</csw:{name}>'


def constraint(test):
    inner = (
        f"<ogc:Filter>{test}</ogc:Filter>"
        if test.startswith("<")
        else f"<csw:CqlText><![CDATA[{test}]]></csw:CqlText>"
    )
    return f'<csw:Constraint version="1.1.0">{inner}</csw:Constraint>'


def get_records(test="", attributes='resultType="results" maxRecords="100"', before=""):
    query = f'<csw:Query typeNames="csw:Record"><csw:ElementSetName>full</csw:ElementSetName>{test and constraint(test)}</csw:Query>'
    return request("GetRecords", before + query, attributes)


def operation(operator, name, operand="", attributes=""):
    operand = operand if not operand or operand.startswith("<") else f"<ogc:Literal>{operand}</ogc:Literal>"
    return (
        f"<ogc:{operator} {attributes}><ogc:PropertyName>{name}</ogc:PropertyName>{operand}</ogc:{operator}>"
    )


def problem(root):
    """An exception's code and its locator in lower case."""
    (exception,) = root.iter("{*}Exception")
    return exception.get("exceptionCode"), (exception.get("locator") or "").lower()


def refusal(root):
    """An exception's code, locator and text, on one line."""
    (exception,) = root.iter("{*}Exception")
    return f"{exception.get('exceptionCode')} at {exception.get('locator')}: {exception[0].text}"


def send(instance, name, content, login="ann:pw", attributes="", **headers):
    body = request(name, content, attributes)
    return instance.http("/Default/csw", body=body, authorization=basic(login), **headers)


def totals(root):
    return [int(texts(root, f"total{name}")[0]) for name in ("Inserted", "Updated", "Deleted")]


def answer(instance, asked, **headers):
    """Send a dictionary as key-value pairs, and anything else as a body."""
    if isinstance(asked, dict):
        return instance.http("/Default/csw", asked, **headers)
    return instance.http("/Default/csw", body=asked, **headers)


def ask(instance, asked, **headers):
    return etree.fromstring(answer(instance, asked, **headers).body)


def names(elements):
    return [etree.QName(each).localname for each in elements]
