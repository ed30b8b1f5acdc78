"""The service's WSDL. The draft's own does not describe its sample messages; this one does."""

from z3950d.markup.write import Xml
from z3950d.wire.wsdl import document_literal

MESSAGES = "http://tempuri.org/message/"

_REQUESTS = {
    "Version": "",
    "ListRepositories": "",
    "ListDocTypes": "repositoryId*",
    "ListAccessProfiles": "repositoryId*",
    "ListQueryTypes": "",
    "SearchRetrieve": "repositories:repositories? query:query startRecord:integer? maximumRecords:integer?",
    "GetRecords": "recordId*",
}
_TYPES = {
    **_REQUESTS,
    **{f"{name}Response": "regnetSearchServiceResponse:response" for name in _REQUESTS},
    "repositories": "repositoryId*",
    "query": "queryTypeId queryTerm:queryTerm",
    "queryTerm": "STX* TRU? DTY* CQL?",
    "response": "systemId nodeId responseDate:dateTime requestedURL:anyURI responseData:responseData",
    "responseData": (
        "version? repositoryId* repository:repository* queryTypeId*"
        " totalHits:integer? records:records? status:status?"
    ),
    "repository": "doctype* accessPoint:accessPoint* unknownRepository? @id",
    "accessPoint": "@name @type @label",
    "records": "record:record*",
    "record": "schema? recordId recordData:anyXml",
    "status": "statusCode:integer diagnostic*",
}


def write_wsdl(location: str) -> Xml:
    """Write the WSDL for the service at this URL."""
    operations = {name: (name, f"{name}Response") for name in _REQUESTS}
    return document_literal("SearchService", MESSAGES, _TYPES, operations, location, qualified=False)
