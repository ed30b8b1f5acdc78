"""The record syntaxes, and the element sets and schemas that each can give."""

from collections.abc import Callable
from typing import NamedTuple

from lxml import etree

from z3950d.formats import fgdc, outline
from z3950d.formats.declaration import Schema
from z3950d.formats.marc import writer as marc
from z3950d.formats.outline import ELEMENT_SETS, FULL
from z3950d.formats.schemas import SCHEMAS, find_schema
from z3950d.markup.parse import Element, local_name, root_only
from z3950d.markup.write import DECLARATION
from z3950d.model.record import Document
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import codec, oids
from z3950d.wire.codec import Value

#: In GRS-1, tag type 1 is tagSet-M, 2 is tagSet-G, and 3 is for tags that are a record's own names.
_TAG_SET_M, _TAG_SET_G, _LOCAL_TAGS = 1, 2, 3
_LOCAL_CONTROL_NUMBER, _TITLE = 14, 1


class Form(NamedTuple):
    """How one database's records are to be given."""

    syntax: str
    element_set: str
    schema: Schema


def _xml(session: Session, document: Document, form: Form) -> Value:
    if form.element_set == FULL:
        return codec.octets(form.syntax, form.schema.document(document))
    return codec.octets(
        form.syntax,
        DECLARATION.encode() + etree.tostring(outline.tree(document, form.element_set), encoding="utf-8"),
    )


def _sgml(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, root_only(codec.contents(_xml(session, document, form))))


def _html(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, outline.as_html(document, form.element_set))


def _sutrs(session: Session, document: Document, form: Form) -> Value:
    return codec.external(
        form.syntax, "InternationalString", session.encode(outline.as_text(document, form.element_set))
    )


def _usmarc(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, marc.iso2709(document.record, brief=form.element_set == "B"))


def _grs_1(session: Session, document: Document, form: Form) -> Value:
    def tagged(element: Element) -> Value:
        if len(element):
            content: codec.Choice = "subtree", [tagged(child) for child in element]
        else:
            value = outline.leaf_value(element)
            content = ("string", session.encode(value)) if value else ("elementEmpty", None)
        return {
            "tagType": _LOCAL_TAGS,
            "tagValue": ("string", session.encode(local_name(element))),
            "content": content,
        }

    heading = (
        (_TAG_SET_M, _LOCAL_CONTROL_NUMBER, document.ref.id),
        (_TAG_SET_G, _TITLE, document.record.title),
    )
    elements = [
        {"tagType": kind, "tagValue": ("numeric", tag), "content": ("string", session.encode(text))}
        for kind, tag, text in heading
    ]
    return codec.external(
        form.syntax,
        "GenericRecord",
        elements + [tagged(child) for child in outline.tree(document, form.element_set)],
    )


class Syntax(NamedTuple):
    name: str
    write: Callable[[Session, Document, Form], Value]
    has_schemas: bool = False


SYNTAXES = {
    oids.XML: Syntax("XML", _xml, has_schemas=True),
    oids.APPLICATION_XML: Syntax("XML", _xml, has_schemas=True),
    oids.SGML: Syntax("SGML", _sgml, has_schemas=True),
    oids.ISITE_SGML: Syntax("SGML", _sgml, has_schemas=True),
    oids.HTML: Syntax("HTML", _html),
    oids.OLD_HTML: Syntax("HTML", _html),
    oids.ISITE_HTML: Syntax("HTML", _html),
    oids.SUTRS: Syntax("SUTRS", _sutrs),
    oids.GRS_1: Syntax("GRS-1", _grs_1),
    oids.USMARC: Syntax("USMARC", _usmarc),
}


def choose_form(
    session: Session, database: str, syntax: str, element_set: str | None, schema_name: str | None
) -> Form:
    if syntax not in SYNTAXES:
        raise Bib1Diagnostic(
            239, f"{syntax}; try {', '.join(dict.fromkeys(each.name for each in SYNTAXES.values()))}"
        )
    has_schemas = SYNTAXES[syntax].has_schemas
    schema = find_schema(schema_name) if schema_name else None
    if schema_name and not (
        schema and (has_schemas or schema is fgdc.SCHEMA)
    ):  # GEO's schema suits every syntax.
        raise Bib1Diagnostic(1066, schema_name)
    name = (element_set or FULL).upper()
    if name not in ELEMENT_SETS:
        named = find_schema(name)
        if not named or not has_schemas or schema not in (None, named):
            raise Bib1Diagnostic(25, element_set or "")
        return Form(syntax, FULL, named)
    if name != FULL and schema and schema is not fgdc.SCHEMA:
        raise Bib1Diagnostic(25, f"{element_set} with the schema {schema_name}")
    return Form(syntax, name, schema or SCHEMAS[session.site.settings.database(database).full_schema])


def external(session: Session, document: Document, form: Form) -> Value:
    """FGDC and NGDF records do not hold their identifiers, and Z39.50 has no field for one. A z3950d gateway is
    told it in the EXTERNAL's descriptor."""
    value = SYNTAXES[form.syntax].write(session, document, form)
    return value | {"data-value-descriptor": f"id {document.ref.id}".encode()} if session.is_ours else value
