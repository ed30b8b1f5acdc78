"""A request to the registry, and the forms in which it may want objects."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple
from urllib.parse import quote, urlencode

from z3950d.formats.csw_record import CSW
from z3950d.markup.write import Content, Xml, tag
from z3950d.protocols.common.csw_request import ELEMENT_SETS, OUTPUT_FORMATS, CswRequest
from z3950d.protocols.common.ows_exceptions import invalid
from z3950d.protocols.common.registry_search import WriteObjects
from z3950d.registry import classes, writing, writing_records
from z3950d.registry.view import Registry
from z3950d.registry.writing import RimWriter
from z3950d.registry.writing_records import CSW_2_0_0
from z3950d.wire.multipart import Attachment

VERSION, PROFILE_VERSION = "2.0.0", "0.9.0"
NAMESPACES = writing.NAMESPACES | writing_records.NAMESPACES
RIM_SCHEMA, RECORD_SCHEMA = (
    "http://schemas.opengis.net/wrs/0.9.0/rim",
    "http://schemas.opengis.net/csw/2.0.0/record",
)
OUTPUT_SCHEMAS = (classes.RIM, CSW_2_0_0)
#: The other names of each, in lower case. The standard names a schema by its address, and CSW by a namespace or a word.
_OTHER_NAMES = dict.fromkeys((RIM_SCHEMA, classes.WRS, "ebrim"), classes.RIM) | dict.fromkeys(
    (RECORD_SCHEMA, CSW, "ogccore", "csw:record"), CSW_2_0_0
)


def response(name: str, *content: Content, **attrs: str) -> Xml:
    """Write an element, in CSW's namespace unless it has a prefix, that declares the prefixes which objects use."""
    return tag(name if ":" in name else f"csw:{name}", *content, attrs=NAMESPACES | attrs)


def content_addresses(base_url: str, database: str) -> Callable[[str], str]:
    """Return a function that gives the address of an object's content."""
    start = f"{base_url}/{quote(database, safe='')}/wrs"
    return lambda id: f"{start}?{urlencode({'service': 'WRS', 'request': 'GetExtrinsicContent', 'id': id})}"


class ObjectForm(NamedTuple):
    """The form in which a request wants its objects."""

    schema: str
    #: None if the request names the elements.
    view: str | None
    write: WriteObjects


@dataclass
class WrsRequest(CswRequest):
    """One request to one database's registry."""

    attachments: Sequence[Attachment] = ()
    operations = (
        "GetCapabilities",
        "DescribeRecord",
        "GetDomain",
        "GetRecords",
        "GetRecordById",
        "PresentResults",
        "GetExtrinsicContent",
        "Transaction",
        "Harvest",
    )

    @cached_property
    def registry(self) -> Registry:
        """The registry, as this request's user may see it."""
        return self.site.registry_unchecked(self.database, self.user, self.http.budget)

    @property
    def content_url(self) -> Callable[[str], str]:
        """Gives the address of an object's content."""
        return content_addresses(self.http.base_url, self.database)

    def response(self, name: str, *content: Content, **attrs: str) -> Xml:
        """Write an element in the namespace of CSW 2.0.0."""
        return response(name, *content, **attrs)

    def _languages(self) -> list[str]:
        asked = re.findall(
            r"([a-z]{2,3})[\w-]*(?:\s*;\s*q=(\d(?:\.\d+)?))?",
            self.http.headers.get("accept-language", "").lower()[:200],
        )
        return [
            language
            for language, weight in sorted(asked, key=lambda pair: -float(pair[1] or 1))
            if float(weight or 1)
        ]

    def check_format(self) -> None:
        """Refuse an outputFormat that is not XML."""
        if self.get("outputFormat").partition(";")[0].strip() not in ("", *OUTPUT_FORMATS):
            raise invalid("outputFormat", f"outputFormat must be {' or '.join(OUTPUT_FORMATS)}")

    def form(self, view: str, elements: Sequence[str] = ()) -> ObjectForm:
        """Return how to write objects, in a view or with only some of csw:Record's elements."""
        self.check_format()
        asked = self.get("outputSchema", CSW_2_0_0 if elements else classes.RIM)
        schema = _OTHER_NAMES.get(asked.lower()) or self.choice("outputSchema", OUTPUT_SCHEMAS, asked)
        if view not in ELEMENT_SETS:
            raise invalid(
                "ElementSetName", f"the element sets are {', '.join(ELEMENT_SETS)}, not {view[:100]!r}"
            )
        terms = {name.partition(":")[2]: name for name in writing_records.TERMS}
        wanted = [terms.get(re.split("[:/]", each)[-1], "") for each in elements]
        if not all(wanted) or (elements and schema != CSW_2_0_0):
            raise invalid(
                "ElementName",
                "ElementName is for the elements of csw:Record; for ebRIM, give an ElementSetName",
            )
        if schema == CSW_2_0_0:
            write = partial(writing_records.as_records, self.registry, view=view, elements=wanted)
            return ObjectForm(schema, None if elements else view, write)
        return ObjectForm(
            schema, view, RimWriter(self.registry, view, self.content_url, self._languages()).written
        )
