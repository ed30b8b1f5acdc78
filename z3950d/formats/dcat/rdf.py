"""Finding the datasets in RDF, each as the nested objects that `reader` takes, or as a document of its own.

Oxigraph parses it. That keeps the order of the statements, goes on after a faulty one, and has no way to fetch
anything. It is imported late, since few catalogues hold RDF.
"""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import IO, Any

from lxml import etree

from z3950d.formats.dcat import reader
from z3950d.formats.dcat.values import NO_BASE
from z3950d.formats.declaration import Part
from z3950d.formats.draft import Draft
from z3950d.formats.json_values import JsonObject
from z3950d.markup.encoding import as_utf8, decode_text
from z3950d.markup.json_text import parse_json
from z3950d.markup.parse import Element, parse
from z3950d.model import limits
from z3950d.model.errors import BadInput, NotMetadata
from z3950d.model.record import Note

_PREFIXES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dct": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
}
XML_ROOTS = ("RDF", "Catalog", "Dataset")
ABOUT = f"{{{_PREFIXES['rdf']}}}about"
#: Stands for every context that is only an address. Properties are known by their last words, so any namespace does.
_TERMS = "urn:x-z3950d:term:"
_STAND_IN_CONTEXT = {"@vocab": _TERMS, **_PREFIXES}
#: The types of DCAT's own, as against those of other vocabularies that have a Dataset.
_OWN_TYPE = re.compile(rf"(?:https?://www\.w3\.org/ns/dcat#|dcat:|{_TERMS})(\w+)")
_TYPE = f"{_PREFIXES['rdf']}type"
#: From a dataset to its distribution, that one's service, the service's publisher, and the publisher's address.
_DEPTH = 4
_MOST_ERRORS = 100

#: One of Oxigraph's resources or literals.
RdfTerm = Any


def _last_word(address: str) -> str:
    return re.split(r"[#/:.]", address)[-1]


class Graph:
    """The statements of one file, by subject and in their order."""

    def __init__(self, data: bytes, syntax: str) -> None:
        import pyoxigraph

        self._syntax = getattr(pyoxigraph.RdfFormat, syntax)
        self._literal = pyoxigraph.Literal
        self._about: defaultdict[RdfTerm, list[tuple[RdfTerm, RdfTerm]]] = defaultdict(list)
        self.errors: list[BadInput] = []
        #: The subjects whose statements a fault has cut short.
        self._damaged: set[RdfTerm] = set()
        self._take(pyoxigraph.parse(data, self._syntax, base_iri=NO_BASE, lenient=True), syntax == "TURTLE")
        self._by_address = {subject.value: subject for subject in self._about}
        kinds: defaultdict[str, dict[RdfTerm, None]] = defaultdict(dict)
        #: For each dataset, the catalogue's record of it.
        self._entries: dict[RdfTerm, RdfTerm] = {}
        for subject, statements in self._about.items():
            for predicate, value in statements:
                if predicate.value == _TYPE and (kind := _OWN_TYPE.fullmatch(value.value)):
                    kinds[kind[1].removesuffix("Series")][subject] = None
                elif predicate.value == f"{_PREFIXES['dcat']}dataset":
                    kinds["Dataset"][value] = None
                elif _last_word(predicate.value) == "primaryTopic":
                    self._entries[self._resolved(value)] = subject
                elif _last_word(predicate.value) == "accessService":
                    kinds["in a distribution"][self._resolved(value)] = None
        services = [each for each in kinds["DataService"] if each not in kinds["in a distribution"]]
        #: The datasets, and the services that are not part of one. One that is only mentioned does not count.
        self.records = list(filter(self._is_described, dict.fromkeys([*kinds["Dataset"], *services])))
        self._others = {*self.records, *kinds["Catalog"]}

    def _take(self, statements: Iterator[Any], has_lines: bool) -> None:
        subject = None
        while len(self.errors) < _MOST_ERRORS:
            try:
                for statement in statements:
                    subject = statement.subject
                    if hasattr(statement.object, "value"):  # RDF 1.2 may have a statement there.
                        self._about[subject].append((statement.predicate, statement.object))
            except SyntaxError as error:
                cause = re.sub(r"^Parser error [^:]*: ", "", error.msg)
                self.errors.append(
                    BadInput(f"faulty RDF: {cause[:200]!r}", error.lineno if has_lines else None)
                )
                if has_lines:  # In Turtle, all up to the next full stop is lost.
                    self._damaged.add(subject)
            else:
                return

    def _is_described(self, subject: RdfTerm) -> bool:
        names = {_last_word(predicate.value) for predicate, _ in self._about.get(subject, ())}
        return not names.isdisjoint(("title", "description", "distribution"))

    def _resolved(self, value: RdfTerm) -> RdfTerm:
        """Return the resource that a value is. Without its context, JSON-LD gives a reference as a text."""
        is_address = isinstance(value, self._literal) and re.match(r"https?:|urn:|_:", value.value)
        return self._by_address.get(value.value.removeprefix("_:"), value) if is_address else value

    def _closure(self, record: RdfTerm) -> list[RdfTerm]:
        """Return a record and all that describes it, short of other records and the catalogue."""
        found = dict.fromkeys([record, self._entries.get(record, record)])
        newest = list(found)
        for _ in range(_DEPTH):
            values = (self._resolved(value) for subject in newest for _, value in self._about[subject])
            newest = [
                each
                for each in dict.fromkeys(values)
                if each in self._about and each not in found and each not in self._others
            ]
            found |= dict.fromkeys(newest)
        return list(found)

    def _objects(self, record: RdfTerm) -> dict[RdfTerm, JsonObject]:
        nodes: dict[RdfTerm, JsonObject] = {subject: {} for subject in self._closure(record)}
        for subject, node in nodes.items():
            if ":" in subject.value:  # It is not a blank node.
                node["@id"] = subject.value
            for predicate, stated in self._about[subject]:
                if (target := self._resolved(stated)) in nodes and target != record:
                    value = nodes[target]
                elif isinstance(stated, self._literal):
                    value = {"@value": stated.value, "@language": stated.language}
                else:
                    value = {"@id": stated.value} if ":" in stated.value else {}
                name = "@type" if predicate.value == _TYPE else _last_word(predicate.value)
                node.setdefault(name, []).append(value)
        return nodes

    def read_into(self, draft: Draft, *, is_named_by_address: bool = True) -> None:
        """Fill a draft from the only record. Raises BadInput."""
        if self.errors:
            raise self.errors[0]
        if len(self.records) != 1:
            raise (
                BadInput("it holds several datasets")
                if self.records
                else NotMetadata("RDF with no DCAT dataset")
            )
        (record,) = self.records
        nodes = self._objects(record)
        if not is_named_by_address:
            nodes[record].pop("@id", None)
        reader.read(nodes[record], draft, nodes.get(self._entries.get(record)))
        statements = (statement for subject in nodes for statement in self._about[subject])
        if self._syntax.file_extension == "ttl":  # The text of XML and JSON is searched anyway.
            draft.codes += [value.value for _, value in statements if isinstance(value, self._literal)]

    def _document(self, record: RdfTerm) -> bytes:
        """Write one record in the file's own syntax. Its blank nodes are numbered, so the bytes are always the same."""
        import pyoxigraph

        blanks: dict[RdfTerm, RdfTerm] = {}

        def stable(term: RdfTerm) -> RdfTerm:
            if isinstance(self._resolved(term), pyoxigraph.BlankNode):
                return blanks.setdefault(self._resolved(term), pyoxigraph.BlankNode(f"b{len(blanks)}"))
            return term

        triples = [
            pyoxigraph.Triple(stable(subject), predicate, stable(value))
            for subject in self._closure(record)
            for predicate, value in self._about[subject]
            if subject == record or value == record or value not in self._others
        ]
        own = self._about[record]
        named = pyoxigraph.NamedNode
        if not any(predicate.value == _TYPE for predicate, _ in own):
            triples.insert(
                0, pyoxigraph.Triple(stable(record), named(_TYPE), named(f"{_PREFIXES['dcat']}Dataset"))
            )
        if isinstance(record, named) and not any(
            _last_word(predicate.value) == "identifier" for predicate, _ in own
        ):
            identifier = self._literal(record.value.removeprefix(NO_BASE))
            triples.insert(1, pyoxigraph.Triple(record, named(f"{_PREFIXES['dct']}identifier"), identifier))
        return pyoxigraph.serialize(triples, format=self._syntax, prefixes=_PREFIXES) or b""

    def parts(self) -> Iterator[Part | BadInput]:
        """Yield each record, if there are several. After them, raises BadInput if the RDF has faults."""
        if len(self.records) < 2:
            return
        for record in self.records:
            if self._damaged and not self._damaged.isdisjoint(self._closure(record)):
                yield BadInput(f"a fault in the RDF lies in or just after the statements about {record}")
                continue
            try:
                yield Part(self._document(record))
            except OSError as error:
                yield BadInput(f"{record} cannot be written by itself: {error}")
        if self.errors:
            more = f", and {len(self.errors) - 1} more" if len(self.errors) > 1 else ""
            raise BadInput(self.errors[0].cause + more, self.errors[0].line)


def mentions_dcat(root: Element) -> bool:
    """Say whether a document has any of DCAT's elements or types."""
    return bool(
        root.xpath(
            "boolean(//*[namespace-uri() = $dcat] | //@*[starts-with(., $dcat)])", dcat=_PREFIXES["dcat"]
        )
    )


def from_xml(root: Element) -> Graph:
    """Read RDF/XML that our own parser has passed."""
    return Graph(etree.tostring(root, encoding="utf-8"), "RDF_XML")


def from_turtle(data: bytes, notes: list[Note]) -> Graph:
    """Read Turtle, or N-Triples."""
    return Graph(decode_text(data, notes).rstrip("\0\x1a").encode(errors="replace"), "TURTLE")


def _with_own_contexts(value: Any, elsewhere: list[str], is_context: bool = False) -> Any:
    """Return JSON-LD with a stand-in for each context that would have to be fetched, and list those."""
    if isinstance(value, list):
        return [_with_own_contexts(each, elsewhere, is_context) for each in value]
    if isinstance(value, dict):
        # The version would be refused, since numbers have become texts.
        kept = {key: each for key, each in value.items() if key not in ("@import", "@version")}
        return {key: _with_own_contexts(each, elsewhere, key == "@context") for key, each in kept.items()}
    if is_context and isinstance(value, str):
        elsewhere.append(value)
        return _STAND_IN_CONTEXT
    return value


def from_json(value: Any, notes: list[Note]) -> Graph:
    """Read JSON-LD."""
    elsewhere: list[str] = []
    data = json.dumps(_with_own_contexts(value, elsewhere), ensure_ascii=False).encode(errors="replace")
    for address in elsewhere[:1]:
        detail = f"{address[:100]!r}; its terms were taken to be DCAT's"
        notes.append(Note("a JSON-LD context was not fetched", detail, advisory=True))
    return Graph(data, "JSON_LD")


def _splitter(read: Callable[[bytes], Graph]) -> Callable[[IO[bytes]], Iterator[Part | BadInput]]:
    def split(file: IO[bytes]) -> Iterator[Part | BadInput]:
        data = file.read(limits.RDF_BYTES + 1)
        if len(data) > limits.RDF_BYTES:
            raise BadInput(
                f"larger than the limit of {limits.RDF_BYTES // limits.MIB} MiB for RDF; save it in pages"
            )
        yield from read(data).parts()

    return split


split_xml = _splitter(lambda data: from_xml(parse(as_utf8(data))))
split_turtle = _splitter(lambda data: from_turtle(data, []))
split_json = _splitter(lambda data: from_json(parse_json(data, []), []))
