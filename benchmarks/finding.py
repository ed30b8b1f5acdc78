"""How often the search page puts a known record in its top ten, beside plain Whoosh with stemming and BM25F.

A record is looked for by three words of its title, as they are and with each of several slips. Sheets of one series
share those words, so any record whose title has all three counts. A long question is twelve words of a record's
abstract and title, shuffled, with three from another record among them; there only a record with the same title counts.
"""

import argparse
import random
import re
import statistics
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from html import unescape
from pathlib import Path

from whoosh import fields, index, qparser
from whoosh.analysis import STOP_WORDS, StemmingAnalyzer

from benchmarks import harness
from tests.support import BROWSER, Instance
from z3950d.catalogue.interface import iter_hits
from z3950d.ingest.report import LoadReport
from z3950d.model.query import EVERYTHING
from z3950d.model.record import Record
from z3950d.storage.opening import open_repository

Search = Callable[[str], list[str]]


def _words(text: str) -> list[str]:
    return [
        word for word in dict.fromkeys(re.findall(r"\b[a-z]{4,}\b", text.lower())) if word not in STOP_WORDS
    ]


def _with_one_changed(words: list[str], chance: random.Random, change: Callable[[str], str]) -> str:
    chosen = chance.choice([word for word in words if change(word) != word] or words)
    return " ".join(change(word) if word == chosen else word for word in words)


def questions(record: Record, other: Record, chance: random.Random) -> tuple[list[str], dict[str, str]]:
    """Three words of a record's title, and each way of asking for it."""
    own = chance.sample(_words(record.title), 3)

    def swapped(word: str) -> str:
        at = chance.randrange(len(word) - 1)
        return word[:at] + word[at + 1] + word[at] + word[at + 2 :]

    def other_number(word: str) -> str:
        return re.sub("ies$", "y", word) if word.endswith("ies") else re.sub("(?<!s)s$", "", word)

    described = _words(f"{record.title} {record.first('abstract')}")
    noise = _words(f"{other.title} {other.first('abstract')}")
    long = chance.sample(described, min(12, len(described))) + chance.sample(noise, min(3, len(noise)))
    return own, {
        "Exact words": " ".join(own),
        "One singular": _with_one_changed(own, chance, other_number),
        "Two letters swapped": _with_one_changed(own, chance, swapped),
        "“Where can I find …”": f"where can I find {' '.join(own)}",
        "A long question": " ".join(chance.sample(long, len(long))),
    }


def plain_whoosh(records: list[Record], folder: Path) -> Search:
    """Whoosh's own index of titles, subjects and abstracts. No word is required, which suits it best."""
    text = {
        name: fields.TEXT(StemmingAnalyzer(), phrase=False, stored=name == "title")
        for name in ("title", "subject", "abstract")
    }
    built = index.create_in(folder, fields.Schema(**text))
    with built.writer(limitmb=512) as writer:
        for record in records:
            writer.add_document(
                title=record.title, subject=" ".join(record.all("subject")), abstract=record.first("abstract")
            )
    parser = qparser.MultifieldParser(list(text), built.schema, group=qparser.OrGroup)
    searcher = built.searcher()
    return lambda question: [hit["title"] for hit in searcher.search(parser.parse(question), limit=10)]


def our_page(instance: Instance) -> Search:
    """The whole search page, with its facets."""

    def search(question: str) -> list[str]:
        page = instance.http("/Default", {"q": question}, accept=BROWSER).body.decode()
        return [
            unescape(re.sub("</?mark>", "", each))
            for each in re.findall(r"<h2><a [^>]*>(.*?)</a></h2>", page)
        ]

    return search


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--queries", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--data", help="a data folder or PostgreSQL URL that holds the FGDC records already")
    parser.add_argument("--without-whoosh", action="store_true")
    arguments = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as name,
        closing(open_repository(arguments.data or f"{name}/data", create=True)) as repository,
    ):
        if not arguments.data:
            repository.load("Default", [harness.unpack("fgdc", Path(name))], LoadReport())
        instance = Instance(repository, Path(name))
        records = [each.record for each in iter_hits(instance.catalogue().search(EVERYTHING))]
        searches = {"z3950d's page": our_page(instance)}
        if not arguments.without_whoosh:
            searches["Plain Whoosh"] = plain_whoosh(records, Path(tempfile.mkdtemp(dir=name)))
        chance = random.Random(arguments.seed)
        targets = chance.sample([each for each in records if len(_words(each.title)) >= 3], arguments.queries)
        asked = [(each, *questions(each, chance.choice(records), chance)) for each in targets]
        print(f"| In the top ten (median ms) | {' | '.join(searches)} |\n|{'---|' * (len(searches) + 1)}")
        for kind in asked[0][2]:
            cells = []
            for search in searches.values():
                found, times = 0, []
                for record, own, ways in asked:
                    started = time.perf_counter()
                    titles = search(ways[kind])
                    times.append(1000 * (time.perf_counter() - started))
                    if kind == "A long question":
                        found += any(title[:250] == record.title[:250] for title in titles)
                    else:
                        found += any(set(own) <= set(_words(title)) for title in titles)
                cells.append(f"{100 * found / len(asked):.0f}% ({statistics.median(times):.0f})")
            print(f"| {kind} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
