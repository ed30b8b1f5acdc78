"""How a format declares itself. Each format's package or module has a FORMAT, or a list of FORMATS."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any, NamedTuple

from z3950d.formats.draft import Draft
from z3950d.formats.editing import Editor, remove_element
from z3950d.markup.parse import Element
from z3950d.markup.write import DECLARATION
from z3950d.model.errors import BadInput
from z3950d.model.record import Document, Note, Record


@dataclass(frozen=True)
class XmlReader:
    """Reads a format that is XML. A document is parsed once, and then offered to each of these in turn."""

    recognises: Callable[[Element], bool]
    read: Callable[[Element, Draft], None]
    #: Finds the faults that `validate` reports and that a load lets pass.
    check: Callable[[Element, Record], list[Note]] | None = None
    #: It would recognise other formats' documents too, so it is asked last.
    is_fallback: bool = False


@dataclass(frozen=True)
class BytesReader:
    """Reads a format that is neither XML nor JSON. These are asked first, so `recognises` must be quick."""

    recognises: Callable[[bytes], bool]
    #: Raises BadInput.
    read: Callable[[bytes, Draft], None]


@dataclass(frozen=True)
class JsonReader:
    """Reads a format that is JSON. A document is parsed once, and then offered to each of these in turn."""

    recognises: Callable[[Any], bool]
    #: Raises BadInput.
    read: Callable[[Any, Draft], None]


class Part(NamedTuple):
    """One record of a container, as a document that stands alone."""

    data: bytes
    #: The identifier that the container gives it, should it have none of its own.
    name: str = ""
    #: What to add to the number of one of its lines to have that in the container, if they are the same lines.
    line_offset: int | None = None


@dataclass(frozen=True)
class Container:
    """Takes apart a file that holds many records."""

    #: Is given the first HEAD_BYTES of a file, as `head_in_utf8` returns them.
    recognises: Callable[[bytes], bool]
    #: Yields each record, or why it cannot be had. It yields nothing if the whole file turns out to be one record,
    #: and raises BadInput where it can go no further.
    split: Callable[[IO[bytes]], Iterator[Part | BadInput]]


HEAD_BYTES = 64 * 1024


@dataclass(frozen=True)
class FileWriter:
    """A form other than XML in which any record can be had as a file."""

    #: The first is the usual one.
    names: Sequence[str]
    write: Callable[[Document], bytes]


@dataclass(frozen=True)
class Schema:
    """A form of XML in which any record can be had."""

    name: str
    label: str
    uri: str
    #: Writes the root element in UTF-8, with no declaration.
    element: Callable[[Document], bytes]
    aliases: tuple[str, ...] = ()
    #: Writes the whole document, where that is more than a declaration and the root element.
    whole: Callable[[Document], bytes] | None = None
    #: The DOCTYPE that its standard asks of a file. A response has none, or the client might try to fetch the DTD.
    doctype: str = ""

    def document(self, document: Document) -> bytes:
        """Return a whole XML document in UTF-8."""
        if self.whole:
            return self.whole(document)
        return DECLARATION.encode() + self.element(document)

    def file(self, document: Document) -> bytes:
        """Return the document as `export` writes it."""
        if self.doctype:
            return f"{DECLARATION}{self.doctype}\n".encode() + self.element(document)
        return self.document(document)


@dataclass(frozen=True)
class Format:
    """All that the rest of the program knows of a format."""

    #: It is stored with each record, so it must never change.
    name: str
    label: str
    #: A short name in capital letters alone, which is what Regnet needs.
    code: str
    #: None for a format that is only written.
    reader: XmlReader | JsonReader | BytesReader | None = None
    container: Container | None = None
    schemas: Sequence[Schema] = ()
    file_writer: FileWriter | None = None
    #: For a format that is not XML: the schema in which its records go where a protocol must send XML.
    xml_schema: str = "iso19139"
    #: Sets one field of a stored record, for CSW's Update.
    editor: Editor | None = None
    #: Takes out an element that an Update names by its path. By default, whether or not the record can do without it.
    remover: Callable[[Element], None] = remove_element
    #: In lower case. `export` uses the first.
    extensions: Sequence[str] = (".xml",)
    media_type: str = "application/xml"
    #: The URI by which CSW's Harvest and Transaction advertise it, if they do.
    resource_type: str = ""
    #: Otherwise a record is named after its file.
    has_identifier: bool = True
    #: 02/11/2016 is known to be in November.
    day_first: bool = False
    #: Its records are read again when the gazetteer changes.
    uses_gazetteer: bool = False

    @property
    def is_xml(self) -> bool:
        """Whether its documents are XML as they stand."""
        return not isinstance(self.reader, BytesReader | JsonReader)
