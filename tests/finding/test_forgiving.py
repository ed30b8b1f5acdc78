"""The search box, and the modifiers by which a protocol asks for the same, on every store."""

import pytest

from tests.commands import run
from tests.formats.samples import source
from tests.support import condition, fgdc, term
from z3950d.finding import neighbours
from z3950d.finding.forgiving import forgiving_search
from z3950d.languages.typed import read_typed
from z3950d.model.budget import UNLIMITED
from z3950d.model.query import SortKey

PLACE = "<keywords><place><placekey>Kenya</placekey></place></keywords>"
RECORDS = {
    "roads": fgdc("Roads of Boston"),
    "road": fgdc("A road atlas"),
    "cities": fgdc("Cities and hydrography", abstract="Who lives where"),
    "title": fgdc("Kenya towns"),
    "place": fgdc("Towns and wells", extra=PLACE),
    "abstract": fgdc("Towns and farms", abstract="Made in Kenya"),
    "address": fgdc("Towns of Uganda", extra="<native>Nairobi, Kenya</native>"),
    "slip": fgdc("Harbour", extra="<native>Charts of the twons</native>"),
    "rare": fgdc("Tows"),
    **{f"filler-{number}": fgdc(f"Sheet {number}", abstract="Small towns") for number in range(12)},
}


@pytest.fixture(scope="module", params=["whoosh", "tantivy", "postgres"])
def maps(request, new_instance):
    with new_instance(request.param) as instance:
        instance.add(RECORDS)
        instance.add({"secret": fgdc("Confidential")}, "hidden")
        instance.add(
            {"polders": source("iso19139-inspire"), "polder-view": source("iso19139-coupled")}, "dutch"
        )
        yield instance


def search(instance, text, database="Default", **options):
    return forgiving_search(instance.catalogue(database), read_typed(text), UNLIMITED, **options)


def ids(hits):
    return [ref.id for ref in hits.refs(0, hits.count)] if hits else []


@pytest.mark.parametrize(
    ("text", "whole", "partial"),
    [
        ("road boston", ["roads"], ["road"]),
        ("Boston's roads", ["roads"], ["road"]),
        ("where can I find a city?", ["cities"], []),
        ("WHO", ["cities"], []),
        ("who", ["cities"], []),
        ('"road"', ["road"], []),
        ('"of Boston" atlas', [], ["roads"]),
        ("road -atlas", ["roads"], []),
        ("city OR harbours", ["cities", "slip"], []),
        ("road not atlas", ["roads"], []),
        ("city or harbours", ["cities", "slip"], []),
        ("„road“", ["road"], []),
        ("hydrog*", ["cities"], []),
        ("boston hydrography atlases", [], ["cities", "road", "roads"]),
    ],
)
def test_what_is_found(maps, text, whole, partial):
    found = search(maps, text)
    assert (sorted(ids(found.whole)), sorted(ids(found.partial))) == (whole, partial)
    assert [each.ref.id for each in found.fetch(0, 9)] == ids(found.whole) + ids(found.partial)


def test_title_then_place_then_abstract_then_the_rest(maps):
    assert ids(search(maps, "Kenya").whole) == ["title", "place", "abstract", "address"]
    assert ids(search(maps, "Kenya", field="title").whole) == ["title"]


def test_partial_matches_follow_only_a_few_whole_ones_in_the_order_of_relevance(maps):
    assert search(maps, "small towns").partial is None
    assert search(maps, "road boston", keys=[SortKey("title")]).partial is None
    assert ids(search(maps, "kenya uganda zzzzqq").partial)[:2] == ["address", "title"]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Hidrography of bsoton", "hydrography of boston"),
        ("hidrografy", "hidrografy"),
        ("hydorgraphi", "hydrography"),
        ("twons", "towns"),
        ("tows", "tows"),
        ('"bsoton"', '"bsoton"'),
        ("confidentail", "confidentail"),
    ],
)
def test_spelling_is_corrected_from_this_databases_own_words(maps, text, meant):
    assert search(maps, text).corrected(text) == meant
    assert search(maps, text, may_correct=False).corrections == {}


def test_words_that_are_loaded_later_are_known(maps):
    maps.add({"a": fgdc("Moraine")}, "growing")
    assert search(maps, "glaicer", "growing").count == 0
    maps.add({"b": fgdc("Glacier")}, "growing")
    assert ids(search(maps, "glaicer", "growing").whole) == ["b"]


def test_stems_and_small_words_are_those_of_the_records_languages(maps):
    assert search(maps, "het polderen", "dutch").whole.count == 2
    assert search(maps, "het roads").whole.count == 0


def test_a_protocol_is_exact_unless_it_asks(maps):
    assert [sorted(maps.ids(f"title {relation} road")) for relation in ("=", "=/stem")] == [
        ["road"],
        ["road", "roads"],
    ]
    assert maps.ids('title =/stem "road of boston"') == maps.ids('title all/fuzzy "raods bostn"') == ["roads"]
    assert [maps.origin().count(term("city", "1=4", *more)) for more in ((), ["2=101"])] == [0, 1]
    assert condition(maps.origin().search(term("1990", "1=31", "2=101"))) == 123


def test_suggestions(maps):
    assert neighbours.suggestions(maps.catalogue(), "ken", UNLIMITED) == ["Kenya", "Kenya towns"]
    assert neighbours.suggestions(maps.catalogue(), "boston ro", UNLIMITED) == ["Roads of Boston"]


def test_related_and_similar_records(maps):
    def tied(id):
        record = maps.catalogue("dutch").get([id])[0].record
        return {
            heading: [each.ref.id for each in found]
            for heading, _, found in neighbours.related(maps.catalogue("dutch"), record, UNLIMITED)
        }

    assert (tied("polders"), tied("polder-view")) == (
        {"Services that offer it": ["polder-view"]},
        {"Data in this service": ["polders"]},
    )
    (own,) = maps.catalogue().get(["title"])
    assert neighbours.similar(maps.catalogue(), own.record, UNLIMITED)[0].ref.id == "place"


def test_the_command_takes_plain_words_and_keeps_cqls_meaning(instance):
    instance.add(RECORDS)

    def said(text):
        done = run("search", text, "--data", instance.data)
        return done.returncode, done.stdout.partition("\n")[0], done.stderr

    assert said("road in bsoton") == (0, "1 record", "Searched for: road in boston\n")
    assert said("bsoton")[1:] == ("0 records", "Did you mean: boston\n")
    assert said("road")[1] == "1 record"
    assert said("atlas boston 1990")[1:] == (
        "2 records",
        "No record has all the words. These have some of them.\n",
    )
    assert said("dc.titel = road")[0] == 1
