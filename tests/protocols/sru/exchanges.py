"""The requests whose responses are stored in expected/."""

from urllib.parse import urlencode

SRW = "http://www.loc.gov/zing/srw/"
SOAP_11, SOAP_12 = "http://schemas.xmlsoap.org/soap/envelope/", "http://www.w3.org/2003/05/soap-envelope"
VERSIONS = ["1.0", "1.1", "1.2", "2.0"]
DC = "info:srw/cql-context-set/1/dc-v1.1"

#: Each is sent in every version.
PARAMETERS = {
    "explain": {},
    "unknown-operation": {"operation": "nothing", "recordPacking": "string"},
    "search": {"query": "peat", "maximumRecords": 1},
    "search-echo": {
        "query": f'> d = "{DC}" d.title any/relevant "x y" or (> e = "{DC}" a prox/distance<2 b) sortBy title'
    },
    "search-options": {
        "query": "peat",
        "startRecord": 2,
        "maximumRecords": 2,
        "recordSchema": "dc",
        "recordPacking": "string",
        "resultSetTTL": 9,
        "sortKeys": "title,,0",
        "stylesheet": "/a.xsl",
    },
    "search-past-the-end": {"query": "peat", "startRecord": 99},
    "search-facets": {"query": "peat", "facetLimit": 3, "maximumRecords": 0, "recordXMLEscaping": "xml"},
    "search-refused": {"query": "nothing = x"},
    "scan": {
        "scanClause": "dc.subject == r",
        "responsePosition": 2,
        "maximumTerms": 2,
        "stylesheet": "/a.xsl",
    },
    "scan-refused": {"scanClause": "geo.bounds = x"},
}


def soap(payload, envelope=SOAP_11):
    return f'<e:Envelope xmlns:e="{envelope}"><e:Body>{payload}</e:Body></e:Envelope>'


def _request(operation, content):
    return f'<{operation}Request xmlns="{SRW}">{content}</{operation}Request>'


_X_QUERY = "<xQuery><searchClause><term>peat</term></searchClause></xQuery>"
_X_SORT_KEYS = (
    "<xSortKeys><sortKey><path>dc.creator</path><schema>dc</schema><ascending>1</ascending><caseSensitive>0</caseSensitive>"
    "<missingValue>omit</missingValue></sortKey><sortKey><path>title</path><ascending>0</ascending></sortKey></xSortKeys>"
)

#: By the name of the stored file: the target, and the body if it is a POST.
EXCHANGES = {
    f"{version}/{name}": (f"/Default?{urlencode({'version': version} | parameters)}", "")
    for version in VERSIONS
    for name, parameters in PARAMETERS.items()
} | {
    "wsdl": ("/default?WSDL", ""),
    "unknown-database": ("/Nowhere", ""),
    "search-terms": ("/Default?queryType=searchTerms&query=peat+fen&maximumRecords=0", ""),
    "gateway": ("/Both?query=moor&resultSetTTL=9", ""),
    "post/form": ("/Default?version=1.2", "query=fen&maximumRecords=0"),
    "post/bare-xml": ("/Default", _request("scan", "<scanClause>title = peat</scanClause>")),
    "post/soap-1.1-search": ("/Default", soap(_request("searchRetrieve", "<query>moor</query><stylesheet>/a.xsl</stylesheet>"))),
    "post/soap-1.1-scan": ("/Default", soap(_request("scan", "<version>1.1</version><scanClause>title = zz</scanClause>"))),
    "post/soap-1.2-explain": ("/Default", soap(_request("explain", "<recordPacking>xml</recordPacking>"), SOAP_12)),
    "post/soap-1.2-xcql": ("/Default", soap(_request("searchRetrieve", f"{_X_QUERY}<maximumRecords>1</maximumRecords>{_X_SORT_KEYS}"), SOAP_12)),
    "post/soap-two-queries": ("/Default", soap(_request("searchRetrieve", f"<query>a</query>{_X_QUERY}"))),
    "post/soap-fault": ("/Default", soap("")),
}  # fmt: skip


def send(instance, name):
    target, body = EXCHANGES[name]
    return instance.http(target, body=body, content_type="application/x-www-form-urlencoded")
