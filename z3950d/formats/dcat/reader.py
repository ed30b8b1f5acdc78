"""Reading one DCAT dataset. DCAT-US's keys are the last words of RDF's properties, so one reader serves both."""

from collections.abc import Callable
from typing import Any

from z3950d.formats import links
from z3950d.formats.codes import PROGRESS, ROLES, TOPICS, code_among
from z3950d.formats.dcat import coverage
from z3950d.formats.dcat.values import NO_BASE, addresses, by_language, code_of, labels, literal, literals
from z3950d.formats.draft import Draft
from z3950d.formats.json_values import JsonObject, add_cited_dates, members, objects, one_object, text
from z3950d.formats.language_codes import two_letters
from z3950d.formats.names import is_person
from z3950d.markup.html_text import plain_prose
from z3950d.model.fields import known_fields
from z3950d.model.record import Contact, Link

_LABELLED = known_fields(
    {
        "alternative": "alttitle",
        "provenance": "lineage",
        "version": "edition",
        "versionInfo": "edition",
        "versionNotes": "supplinf",
        "source": "crossref",
        "relation": "crossref",
        "hasPart": "crossref",
        "isPartOf": "parent",
        "inSeries": "parent",
        "servesDataset": "operateson",
        "bibliographicCitation": "othercit",
        "accessLevel": "accconst",
    }
)
_PARTIES = {
    "creator": "originator",
    "publisher": "publisher",
    "rightsHolder": "owner",
    "contributor": "contributor",
    "contactPoint": "pointOfContact",
    **{
        role: role
        for role in ("originator", "custodian", "distributor", "processor", "principalInvestigator")
    },
}
#: The European Union's themes, which a dataset gives only by their addresses.
_THEMES = {
    "AGRI": "Agriculture, fisheries, forestry and food",
    "ECON": "Economy and finance",
    "EDUC": "Education, culture and sport",
    "ENER": "Energy",
    "ENVI": "Environment",
    "GOVE": "Government and public sector",
    "HEAL": "Health",
    "INTR": "International issues",
    "JUST": "Justice, legal system and public safety",
    "REGI": "Regions and cities",
    "SOCI": "Population and society",
    "TECH": "Science and technology",
    "TRAN": "Transport",
}
#: ISO's name for each of DCAT-US's repeating durations.
_FREQUENCIES = {
    "R/PT1S": "continual",
    "R/P1D": "daily",
    "R/P1W": "weekly",
    "R/P2W": "fortnightly",
    "R/P1M": "monthly",
    "R/P3M": "quarterly",
    "R/P6M": "biannually",
    "R/P1Y": "annually",
}


def _tidy(written: str) -> str:
    return " ".join(written.split())


def _add_in_languages(draft: Draft, field: str, value: Any, tidy: Callable[[str], str]) -> None:
    """Add texts that say one thing in several languages."""
    forms = [(two_letters(language) if language else "", tidy(each)) for language, each in by_language(value)]
    for _, each in forms:
        draft.add(field, each)
    translated = {language: each for language, each in reversed(forms) if language}
    if forms and translated:
        draft.add_translations(forms[0][1], dict(reversed(translated.items())))


def _contact(party: Any, role: str) -> Contact:
    details = party if isinstance(party, dict) else {}
    name = literal(party, details.get("name"), details.get("fn")) or text(labels(party))
    organisation = literal(details.get("organization-name"), details.get("organisation-name")) or text(
        labels(details.get("org"))
    )
    kinds = set(map(code_of, addresses(details.get("@type"))))
    is_individual = any(kind.endswith(("Person", "Individual")) for kind in kinds) or is_person(name)
    if not organisation and not is_individual:
        name, organisation = "", name
    address = one_object(details.get("hasAddress"))

    def reached_by(*keys: str) -> str:
        held = [one_object(details.get(key)).get("hasValue") or details.get(key) for key in keys]
        return text(*map(addresses, held))

    return Contact(
        role,
        organisation,
        "" if name == organisation else name,
        address=literal(address.get("street-address")),
        city=literal(address.get("locality")),
        state=literal(address.get("region")),
        postcode=literal(address.get("postal-code")),
        country=literal(address.get("country-name")),
        phone=reached_by("hasTelephone", "phone").removeprefix("tel:"),
        email=reached_by("hasEmail", "mbox").removeprefix("mailto:"),
        url=reached_by("hasURL", "homepage", "workplaceHomepage"),
    )


def _parties(draft: Draft, dataset: JsonObject) -> None:
    for key, role in _PARTIES.items():
        for party in members(dataset.get(key)):
            draft.add_party(_contact(party, role))
    for attribution in objects(dataset.get("qualifiedAttribution")):
        role = code_among(
            ROLES, code_of(text(addresses(attribution.get("hadRole") or attribution.get("type"))))
        )
        for party in members(attribution.get("agent")):
            draft.add_party(_contact(party, role or "contributor"))


def _subjects(draft: Draft, dataset: JsonObject) -> None:
    for word in literals(dataset.get("keyword")):
        draft.add_keyword("keywords", word)
    for label in (*labels(dataset.get("theme")), *labels(dataset.get("subject"))):
        code = code_of(label)
        if "/data-theme/" in label:
            draft.add_keyword("keywords", _THEMES.get(code, code))
        elif "TopicCategory" in label and code_among(TOPICS, code):
            draft.add_topic(code)
        else:  # A number or a short code means nothing without its address.
            draft.add_keyword(
                "keywords", code if len(code) > 3 and code.replace("-", "").isalpha() else label
            )


def _rights(draft: Draft, holder: JsonObject) -> None:
    for licence in members(holder.get("license")):
        for each in dict.fromkeys([*addresses(licence), *labels(licence)]):
            draft.add("licence" if links.is_address(each) else "useconst", _tidy(plain_prose(each)))
    for each in labels(holder.get("rights")):
        draft.add("useconst", _tidy(plain_prose(each)))
    for each in labels(holder.get("accessRights")):
        draft.add("accconst", code_of(each))


def _format_of(label: str) -> str:
    """Return a format's name, or its media type, from the address that stands for it."""
    return label.partition("/media-types/")[2] or code_of(label)


def _distribution(draft: Draft, offer: JsonObject) -> None:
    """Read a distribution, or a service."""
    formats = [_format_of(each) for key in ("format", "mediaType") for each in labels(offer.get(key))]
    standards = [*formats, *addresses(offer.get("conformsTo")), *labels(offer.get("protocol"))]
    service = text([links.service_named(each.replace("_", " ")) for each in standards])
    link = Link(
        "",
        literal(offer.get("title")),
        service,
        "" if service else text(formats),
        description=literal(offer.get("description")),
    )
    draft.add("formname", link.format)
    downloads = addresses(offer.get("downloadURL"))
    for url in downloads:
        draft.add_link("networka", link._replace(url=url, function="" if service else "download"))
    for url in (*addresses(offer.get("accessURL")), *addresses(offer.get("endpointURL"))):
        if url not in downloads and (named := links.service_of(Link(url))):
            draft.add_link("networka", link._replace(url=url, protocol=service or named, format=""))
        elif url not in downloads:
            draft.add_link("networka", link._replace(url=url, format="" if downloads else link.format))
    _rights(draft, offer)


def _links(draft: Draft, dataset: JsonObject) -> None:
    for key in ("landingPage", "page", "references", "describedBy"):
        for url in filter(links.is_address, addresses(dataset.get(key))):
            draft.add_link("onlink", Link(url, function="information"))
    offers = objects(dataset.get("distribution"))
    for offer in (*offers, *(service for each in offers for service in objects(each.get("accessService")))):
        _distribution(draft, offer)
    if "endpointURL" in dataset:
        _distribution(draft, dataset)
    for url in addresses(dataset.get("thumbnail") or dataset.get("depiction")):
        draft.add("browsen", url)


def _dates(draft: Draft, dataset: JsonObject, entry: JsonObject) -> None:
    changes = literals(dataset.get("modified"))
    repeating = [each for each in changes if each.startswith(("R/", "P"))]  # DCAT-US allows this for a date.
    add_cited_dates(draft, "publication", literals(dataset.get("issued")))
    add_cited_dates(draft, "creation", literals(dataset.get("created")))
    add_cited_dates(draft, "revision", [each for each in changes if each not in repeating])
    if stamp := literal(entry.get("modified"), entry.get("issued")):
        draft.add_period("metd", draft.period(None, stamp))
    for each in (*labels(dataset.get("accrualPeriodicity")), *repeating):
        code = code_of(each)
        draft.add("update", _FREQUENCIES.get(code) or (code.lower() if code.isalpha() else code))


def read(dataset: JsonObject, draft: Draft, entry: JsonObject | None = None) -> None:
    """Fill a draft from a dataset, and from the catalogue's `entry` for it if there is one."""
    stated = addresses(dataset.get("identifier")) + [
        each for other in objects(dataset.get("identifier")) for each in literals(other.get("notation"))
    ]
    own_address = text(dataset.get("@id")).removeprefix(NO_BASE)
    draft.id = text(literals(dataset.get("identifier")), stated, own_address)
    for id in (*stated, own_address):
        draft.add("resid", id if id != draft.id else "")
    _add_in_languages(draft, "title", dataset.get("title"), _tidy)
    _add_in_languages(draft, "abstract", dataset.get("description"), plain_prose)
    for key, field in _LABELLED.items():
        for each in labels(dataset.get(key)):
            draft.add(field, each)
    for field, holder in (("language", dataset), ("metalang", entry or {})):
        for each in addresses(holder.get("language")) or labels(holder.get("language")):
            draft.add(field, code_of(each).lower() if links.is_address(each) else each)
    kinds = " ".join(addresses(dataset.get("@type")))
    draft.add("level", "service" if "DataService" in kinds else "series" if "Series" in kinds else "dataset")
    draft.add("progress", code_among(PROGRESS, code_of(text(labels(dataset.get("status"))))))
    for distance in literals(dataset.get("spatialResolutionInMeters")):
        draft.add("spatdet", f"{distance} m")
    _parties(draft, dataset)
    _subjects(draft, dataset)
    _rights(draft, dataset)
    _links(draft, dataset)
    _dates(draft, dataset, entry or {})
    coverage.read_places(draft, dataset.get("spatial"))
    coverage.read_times(draft, dataset.get("temporal"))
