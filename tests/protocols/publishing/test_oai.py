import threading
import time

import pytest
from lxml import etree

from tests.harvest.sources import numbered
from tests.support import dublin_core, fgdc, texts
from z3950d.catalogue.interface import Changes
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.model.settings import LimitSettings

OAI = "{http://www.openarchives.org/OAI/2.0/}"


def ask(instance, verb, **arguments):
    return instance.xml(
        "/Default/oai", {"verb": verb} | {name.strip("_"): each for name, each in arguments.items()}
    )


def headers(root):
    return [(each[0].text.partition("/")[2], each.get("status")) for each in root.iter(f"{OAI}header")]


def whole_list(instance, verb="ListIdentifiers", between=lambda: None, **arguments):
    pages = [ask(instance, verb, **{"metadataPrefix": "oai_dc"} | arguments)]
    while token := pages[-1].findtext(f".//{OAI}resumptionToken"):
        between()
        pages.append(ask(instance, verb, resumptionToken=token))
    return pages


def filled(instance, count):
    instance.add({id: dublin_core(id, title) for id, title in numbered(count).items()})
    return instance.configure(limits=LimitSettings(page_records=4))


def test_every_answer_is_valid(sample, real, tmp_path):
    imports = [(OAI[1:-1], "OAI-PMH.xsd"), (f"{OAI[1:-1]}oai_dc/", "oai_dc.xsd")]
    both = "".join(
        f'<import namespace="{name}" schemaLocation="{real("schemas")}/oai/{file}"/>'
        for name, file in imports
    )
    validator = etree.XMLSchema(
        etree.XML(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{both}</schema>')
    )
    answers = whole_list(sample, "ListRecords") + whole_list(sample)
    identifier = answers[0].findtext(f".//{OAI}identifier")
    answers += [
        ask(sample, verb) for verb in ("Identify", "ListMetadataFormats", "ListSets", "Other", "GetRecord")
    ]
    answers += [
        ask(sample, "GetRecord", identifier=each, metadataPrefix="oai_dc")
        for each in (identifier, "% <", "a#b#c")
    ]
    for answer in answers:
        validator.assertValid(answer)


def test_every_record_comes_in_every_format_in_its_namespace(sample):
    formats = ask(sample, "ListMetadataFormats")
    assert texts(formats, "metadataPrefix") == ["oai_dc", "iso19139", "fgdc", "marcxml", "ngdf"]
    for prefix, namespace in zip(
        texts(formats, "metadataPrefix"), texts(formats, "metadataNamespace"), strict=True
    ):
        pages = whole_list(sample, "ListRecords", metadataPrefix=prefix)
        roots = [each[0] for page in pages for each in page.iter(f"{OAI}metadata")]
        assert len(roots) == len(sample.titles())
        assert {etree.QName(each).namespace for each in roots} == {namespace}


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&a=1", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2021-01-01T00:00:00Z", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-02-30", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=a", "badArgument"),
        ("verb=ListRecords&resumptionToken=%C3%A9", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=pdf", "cannotDisseminateFormat"),
        ("verb=ListRecords&metadataPrefix=oai_dc&until=1999-01-01", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=oai_dc&set=a", "noSetHierarchy"),
        ("verb=ListMetadataFormats&identifier=oai:a:Default/none", "idDoesNotExist"),
    ],
)
def test_errors_by_get_and_post(examples, query, code):
    form = {"body": query, "method": "POST", "content_type": "application/x-www-form-urlencoded"}
    for root in (examples.xml(f"/Default/oai?{query}"), examples.xml("/Default/oai", **form)):
        assert root.find(f"{OAI}error").get("code") == code
        assert bool(root.find(f"{OAI}request").attrib) == (code not in ("badVerb", "badArgument"))


def test_from_and_until_take_in_changes_and_deletions(sql_instance):
    first = ask(filled(sql_instance, 3), "ListIdentifiers", metadataPrefix="oai_dc")
    sql_instance.repository.store.query("UPDATE provenance SET changed = 1000000000")
    sql_instance.catalogue().apply(Changes(put=[(dublin_core("r001", "New"), "r001")], delete=["r002"]))
    later = ask(sql_instance, "ListRecords", metadataPrefix="oai_dc", from_=texts(first, "responseDate")[0])
    assert headers(later) == [("r001", None), ("r002", "deleted")] and texts(later, "title") == ["New"]
    moment = "2001-09-09T01:46:40Z"
    assert headers(whole_list(sql_instance, from_=moment, until=moment)[0]) == [("r000", None)]
    assert texts(ask(sql_instance, "Identify"), "earliestDatestamp") == [moment]


def test_tokens_neither_skip_nor_repeat_while_the_catalogue_changes(any_instance):
    steps = iter(range(100))

    def change():
        step = next(steps)
        put = [(dublin_core(id, f"Step {step}"), id) for id in (f"a{step}", "r003", "r018")]
        any_instance.catalogue().apply(Changes(put=put, delete=[f"r00{step % 3}"]))

    pages = whole_list(filled(any_instance, 20), "ListRecords", change)
    assert [id for page in pages for id, _ in headers(page)] == list(numbered(20))
    assert pages[-1].find(f".//{OAI}resumptionToken").text is None


def test_a_load_that_commits_during_a_harvest_is_in_the_next(sql_instance, monkeypatch):
    filled(sql_instance, 3)
    is_dated, may_commit = threading.Event(), threading.Event()
    write = ProvenanceTable.write

    def write_slowly(*arguments, **options):
        write(*arguments, **options)
        is_dated.set()
        may_commit.wait(60)

    monkeypatch.setattr(ProvenanceTable, "write", write_slowly)
    loading = threading.Thread(target=sql_instance.add, args=[{"late": fgdc()}])
    loading.start()
    assert is_dated.wait(60)
    time.sleep(1.1)  # So that the clock is in a later second than the change.
    (during,) = whole_list(sql_instance)
    may_commit.set()
    loading.join()
    assert len(headers(during)) == 3
    after = whole_list(sql_instance, from_=texts(during, "responseDate")[0])
    assert ("late", None) in headers(after[0])
