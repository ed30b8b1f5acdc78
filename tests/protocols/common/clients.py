"""Each protocol's way of reading a result set page by page, as a client would."""

import re
from urllib.parse import urlsplit

from lxml import html

from tests.support import BROWSER, records_of, term, texts

ENVELOPE = '<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>{}</e:Body></e:Envelope>'
CSW = {"service": "CSW", "version": "2.0.2", "request": "GetRecords", "typeNames": "csw:Record"}


def regnet_search(database, start="0", count="", query="map"):
    return ENVELOPE.format(
        f"<SearchRetrieve><repositories><repositoryId>{database}</repositoryId></repositories>"
        f"<query><queryTypeId>CQL</queryTypeId><queryTerm>{query}</queryTerm></query>"
        f"<startRecord>{start}</startRecord><maximumRecords>{count}</maximumRecords></SearchRetrieve>"
    )


def geocat_search(value="%"):
    expression = f"<attribute>/</attribute><operator>like</operator><value>{value}</value>"
    return ENVELOPE.format(
        f"<queryRequest><criteria><expression>{expression}</expression></criteria></queryRequest>"
    )


# Each of these yields the identifiers on every page, and follows only what the server says about the next.


def z3950(instance, database, size):
    origin = instance.origin()
    position = origin.search(term("map"), databases=[database])["nextResultSetPosition"]
    while position:
        response = origin.present(position, size)
        yield [re.search(rb"identifier>(\w+)", record)[1].decode() for record in records_of(response)]
        position = response["nextResultSetPosition"]


def sru(instance, database, size, version="2.0"):
    positions = ["1"]
    while positions:
        asked = {"version": version, "query": "map", "startRecord": positions[0], "maximumRecords": size}
        root = instance.xml(f"/{database}", asked)
        assert texts(root, "recordPosition")[0] == positions[0]
        yield texts(root, "identifier")
        positions = texts(root, "nextRecordPosition")


def sru_1_2(instance, database, size):
    return sru(instance, database, size, "1.2")


def csw(instance, database, size):
    position = "1"
    while position != "0":
        asked = CSW | {"resultType": "results", "startPosition": position, "maxRecords": size}
        results = instance.xml(f"/{database}/csw", asked).find("{*}SearchResults")
        ids = texts(results, "identifier")
        assert int(results.get("numberOfRecordsReturned")) == len(ids)
        yield ids
        position = results.get("nextRecord")


def regnet(instance, database, size):
    position, total = 0, 1
    while position < total:
        root = instance.xml("/regnet", body=regnet_search(database, position, size))
        ids = texts(root, "identifier")
        assert ids
        yield ids
        position, total = position + len(ids), int(texts(root, "totalHits")[0])


def browser(instance, database, size):
    queries = [f"q=map&maximumRecords={size}"]
    while queries:
        root = html.fromstring(instance.http(f"/{database}?{queries[0]}", accept=BROWSER).body)
        yield [urlsplit(link).path.rpartition("/")[2] for link in root.xpath("//ol//h2/a/@href")]
        queries = [urlsplit(link).query for link in root.xpath("//a[@rel='next']/@href")]
