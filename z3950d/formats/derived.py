"""The values that a record is given, or is found by, beyond those that its document states."""

import re
from collections.abc import Iterable, Sequence

from z3950d.formats.codes import FIELDS_WITH_OTHER_FORMS, other_forms
from z3950d.formats.language_codes import two_letters
from z3950d.formats.links import doi_in
from z3950d.formats.standard_numbers import other_isbns, other_lccns
from z3950d.model.fields import GATHERING, STANDARD_NUMBERS
from z3950d.model.period import Period
from z3950d.model.record import Record


def decades(periods: Iterable[Period], written: Iterable[Period]) -> list[str]:
    """Return the decades that periods touch.

    One with no end is known to reach only as far as when the record was `written` (NGDF 4.6).
    """
    years_written = [date.year for period in written for date in period.dates]
    found: set[int] = set()
    for period in periods:
        years = [date.year for date in period.dates]
        last = years[-1] if period.end else max([*years, *years_written])
        found.update(range(max(years[0], 0) // 10, last // 10 + 1))
    return [f"{decade * 10}s" for decade in sorted(found)]


def two_letter_languages(record: Record) -> list[str]:
    """Return the codes of the data's languages, or else of the title's, or else of the metadata's.

    This is for the schemas that demand one. The formats that may state none are American and British, so the default
    is English.
    """
    for stated in (record.all("language"), record.in_languages(record.title), record.all("metalang")):
        if codes := [code for code in dict.fromkeys(map(two_letters, filter(None, stated))) if code]:
            return codes
    return ["en"]


def _forms_of_dois(texts: Iterable[str]) -> list[str]:
    dois = dict.fromkeys(doi_in(text) for text in texts if "10." in text)
    return [prefix + doi for doi in dois if doi for prefix in ("", "doi:", "https://doi.org/")]


def truth(value: bool) -> list[str]:
    """Return the ways in which XML writes a Boolean value."""
    return ["true", "1"] if value else ["false", "0"]


def add_searched_forms(record: Record, texts: dict[str, list[str]]) -> None:
    """Add to the `texts` that are indexed for a record all the other forms by which its values are found."""

    def add(field: str, values: Sequence[str]) -> None:
        if values:
            texts[field] = [*texts.get(field, ()), *values]

    for field in GATHERING:
        add(field, record.all(field))
    for field in FIELDS_WITH_OTHER_FORMS.intersection(texts):
        forms = [form for value in texts[field] for form in other_forms(field, value)]
        add(field, forms)
        if field == "subject":
            add("any", forms)
    add("resid", _forms_of_dois([record.id, *record.all("resid"), *(link.url for link in record.links)]))
    for field in STANDARD_NUMBERS:
        add(field, [re.sub(r"[\W_]", "", value) for value in record.all(field)])
    if len(record.untranslated("abstract")) > 1:  # Most schemas show them as one.
        add("abstract", [record.prose("abstract")])
    add("isbn", [form for number in record.all("isbn") for form in other_isbns(number)])
    add("lccn", [form for number in record.all("lccn") for form in other_lccns(number)])
    add("langcode", two_letter_languages(record))
    add("secure", truth(bool(record.all("secclass"))))
