"""A client of the registry, and pieces of requests."""

from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from tests.support import basic

NAMESPACES = {
    "csw": "http://www.opengis.net/cat/csw",
    "wrs": "http://www.opengis.net/cat/wrs",
    "rim": "urn:oasis:names:tc:ebxml-regrep:rim:xsd:2.5",
    "ogc": "http://www.opengis.net/ogc",
    "gml": "http://www.opengis.net/gml",
    "xlink": "http://www.w3.org/1999/xlink",
}
DECLARED = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())


def request(name, body="", **attributes):
    written = "".join(f" {key}={quoteattr(str(value))}" for key, value in attributes.items())
    return f'<{name} {DECLARED} service="WRS" version="2.0.0"{written}>{body}</{name}>'


def compare(operator, path, value):
    return (
        f"<ogc:PropertyIs{operator}><ogc:PropertyName>{path}</ogc:PropertyName>"
        f"<ogc:Literal>{escape(value)}</ogc:Literal></ogc:PropertyIs{operator}>"
    )


def equal(path, value):
    return compare("EqualTo", path, value)


def same(left, right):
    return (
        f"<ogc:PropertyIsEqualTo><ogc:PropertyName>{left}</ogc:PropertyName>"
        f"<ogc:PropertyName>{right}</ogc:PropertyName></ogc:PropertyIsEqualTo>"
    )


def like(path, pattern):
    return (
        f'<ogc:PropertyIsLike wildCard="%" singleChar="_" escape="\\"><ogc:PropertyName>{path}</ogc:PropertyName>'
        f"<ogc:Literal>{escape(pattern)}</ogc:Literal></ogc:PropertyIsLike>"
    )


def joined(operator, *conditions):
    return f"<ogc:{operator}>{''.join(conditions)}</ogc:{operator}>"


def constraint(*conditions):
    if not conditions:
        return ""
    condition = joined("And", *conditions) if conditions[1:] else conditions[0]
    return f'<csw:Constraint version="1.0.0"><ogc:Filter>{condition}</ogc:Filter></csw:Constraint>'


def sort_by(path, order="ASC"):
    return (
        f"<ogc:SortBy><ogc:SortProperty><ogc:PropertyName>{path}</ogc:PropertyName>"
        f"<ogc:SortOrder>{order}</ogc:SortOrder></ogc:SortProperty></ogc:SortBy>"
    )


def query(types, *conditions, view="brief", wanted="", sort=""):
    wanted = wanted and f' typeNames="{wanted}"'
    return (
        f'<csw:Query typeNames="{types}"><csw:ElementSetName{wanted}>{view}</csw:ElementSetName>'
        f"{constraint(*conditions)}{sort}</csw:Query>"
    )


def slot(name, *values):
    listed = "".join(f"<rim:Value>{escape(each)}</rim:Value>" for each in values)
    return f'<rim:Slot name="{name}"><rim:ValueList>{listed}</rim:ValueList></rim:Slot>'


def stored_query(name, **parameters):
    slots = "".join(slot(key, value) for key, value in parameters.items())
    return f"<wrs:StoredQuery><wrs:Name>{name}</wrs:Name>{slots}</wrs:StoredQuery>"


def xpath_query(context, xpath):
    return (
        f'<wrs:XPathQuery version="1.0"><wrs:context>{context}</wrs:context>'
        f"<wrs:xpath>{escape(xpath)}</wrs:xpath></wrs:XPathQuery>"
    )


def words(element, **by_language):
    strings = "".join(
        f'<rim:LocalizedString xml:lang="{language}" value={quoteattr(value)}/>'
        for language, value in by_language.items()
    )
    return f"<rim:{element}>{strings}</rim:{element}>"


def thing(element, id, name="", inside="", **attributes):
    written = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items())
    return f'<{element} id="{id}"{written}>{words("Name", en=name) if name else ""}{inside}</{element}>'


def link(id, kind, source, target):
    return thing("rim:Association", id, associationType=kind, sourceObject=source, targetObject=target)


def attached(name):
    return f'<wrs:content xlink:href="cid:{name}"/>'


def insert(*objects):
    return f"<csw:Insert>{''.join(objects)}</csw:Insert>"


def delete(id, kind="RegistryObject"):
    return f'<csw:Delete typeName="{kind}">{constraint(equal(f"{kind}/@id", id))}</csw:Delete>'


def set_property(id, path, value):
    return (
        f"<csw:Update><csw:RecordProperty><csw:Name>{path}</csw:Name><csw:Value>{escape(value)}</csw:Value>"
        f"</csw:RecordProperty>{constraint(equal('RegistryObject/@id', id))}</csw:Update>"
    )


def multipart(xml, attachments, form=False):
    """Return a Content-Type and a body. Each attachment is a name, a media type and bytes."""
    body = b""
    for name, media_type, data in [("request", "application/xml", xml.encode()), *attachments]:
        naming = f'Content-Disposition: form-data; name="{name}"' if form else f"Content-ID: <{name}>"
        body += f"--edge\r\n{naming}\r\nContent-Type: {media_type}\r\n\r\n".encode() + data + b"\r\n"
    return f"multipart/{'form-data' if form else 'related'}; boundary=edge", body + b"--edge--\r\n"


def at(root, path):
    return root.xpath(path, namespaces=NAMESPACES)


class Client:
    """Asks one instance's registry. If it has the profile's schema, every answer in XML must be valid."""

    def __init__(self, instance, schema=None):
        self.instance = instance
        self.schema = schema
        for name in ("ann", "bob"):
            instance.site.accounts.add(name, "pw", ["publish"])

    def send(self, body=b"", parameters=None, user="", **headers):
        if user:
            headers["authorization"] = basic(f"{user}:pw")
        if body:
            headers.setdefault("content_type", "application/xml")
        return self.instance.http("/Default/wrs", parameters, body=body, **headers)

    def read(self, response, status=200):
        assert response.status == status, response.body.decode()
        root = etree.fromstring(response.body)
        if self.schema:
            self.schema.assertValid(root)
        return root

    def ask(self, operation, user="", **parameters):
        return self.send(
            parameters={"service": "WRS", "version": "2.0.0", "request": operation} | parameters, user=user
        )

    def search(self, statement, status=200, user="", headers=None, **attributes):
        body = request("csw:GetRecords", statement, **{"maxRecords": 100} | attributes)
        return self.read(self.send(body, user=user, **headers or {}), status)

    def found(self, statement, **options):
        return at(self.search(statement, **options), "csw:SearchResults/*/@id")

    def ids(self, types, *conditions, **options):
        return sorted(self.found(query(types, *conditions, **options)))

    def get(self, id, view="full"):
        return self.read(self.ask("GetRecordById", id=id, elementSet=view))[0]

    def has(self, id):
        return bool(self.ids("RegistryObject", equal("RegistryObject/@id", id)))

    def content(self, id, **parameters):
        return self.ask("GetExtrinsicContent", id=id, **parameters)

    def change(self, *actions, user="ann", attachments=(), form=False, status=200):
        xml = request("csw:Transaction", "".join(actions))
        media_type, body = multipart(xml, attachments, form) if attachments else ("application/xml", xml)
        return self.read(self.send(body, user=user, content_type=media_type), status)


def complaint(root):
    return " ".join(root.itertext())
