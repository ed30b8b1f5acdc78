"""The verbs' arguments, their errors, and the resumption tokens that carry them."""

import base64
import math
import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from z3950d.ingest.provenance import Selection
from z3950d.model.errors import ClientError

_LISTING = {"metadataPrefix"}, {"from", "until", "set"}
#: The arguments that each verb needs, and the others that it takes (section 4).
VERBS: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), set()),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LISTING,
    "ListRecords": _LISTING,
}
_DATESTAMP = re.compile(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?", re.ASCII)
#: What the schema allows for those that a response repeats.
_FORMS = {
    "metadataPrefix": re.compile(r"[\w.!~*'()-]+", re.ASCII),
    "set": re.compile(r"[\w.!~*'()-]+(:[\w.!~*'()-]+)*", re.ASCII),
}
_DAY_SECONDS = 86_400


class OaiRefusal(ClientError):
    """One of the protocol's errors (section 3.6)."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def _seconds(name: str, text: str) -> float:
    try:
        if _DATESTAMP.fullmatch(text):
            return datetime.fromisoformat(text).replace(tzinfo=UTC).timestamp()
    except ValueError:
        pass
    raise OaiRefusal("badArgument", f"{name} must be YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ")


def selection_of(start: str, end: str) -> Selection:
    """Return the records that `from` and `until` ask for. Both are inclusive."""
    since = _seconds("from", start) if start else -math.inf
    before = _seconds("until", end) + (1 if "T" in end else _DAY_SECONDS) if end else math.inf
    if start and end and len(start) != len(end):
        raise OaiRefusal("badArgument", "from and until must both be days, or both be times")
    if since >= before:
        raise OaiRefusal("badArgument", "from is later than until")
    return Selection(since, before, with_deleted=True)


def read_arguments(parameters: Sequence[tuple[str, str]]) -> tuple[str, dict[str, str]]:
    """Return a request's verb and its other arguments. Raises badVerb or badArgument."""
    verbs = [value for name, value in parameters if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in VERBS:
        raise OaiRefusal("badVerb", f"give one verb: {', '.join(VERBS)}")
    (verb,), given = verbs, {name: value for name, value in parameters if name != "verb"}
    needed, optional = VERBS[verb]
    if "resumptionToken" in given and verb in ("ListSets", "ListIdentifiers", "ListRecords"):
        needed, optional = {"resumptionToken"}, set()
    if len(given) + 1 < len(parameters):
        raise OaiRefusal("badArgument", "an argument is repeated")
    if unknown := sorted(given.keys() - needed - optional):
        beside = " beside resumptionToken" if "resumptionToken" in needed else ""
        raise OaiRefusal("badArgument", f"{verb} takes no {unknown[0][:100]}{beside}")
    if missing := sorted(needed - given.keys()):
        raise OaiRefusal("badArgument", f"{verb} needs {missing[0]}")
    for name, value in given.items():
        if not value or (name in _FORMS and not _FORMS[name].fullmatch(value)):
            raise OaiRefusal("badArgument", f"{name} cannot be {value[:100]!r}")
    selection_of(given.get("from", ""), given.get("until", ""))
    return verb, given


class ListPosition(NamedTuple):
    """A list's arguments and how far it has got. Its token holds all this, so none ever expires."""

    prefix: str
    start: str
    end: str
    #: The identifier of the last record that was sent.
    after: str = ""
    sent: int = 0
    #: How many there were when the list began.
    size: int = 0

    @classmethod
    def of(cls, given: Mapping[str, str]) -> "ListPosition":
        """Return the position that a request's arguments name. Raises badResumptionToken."""
        if "resumptionToken" not in given:
            return cls(given["metadataPrefix"], given.get("from", ""), given.get("until", ""))
        try:
            data = base64.urlsafe_b64decode(given["resumptionToken"] + "==")
            prefix, start, end, sent, size, after = data.decode().split("|", 5)
            position = cls(prefix, start, end, after, int(sent[:18]), int(size[:18]))
            selection_of(start, end)
        except (ValueError, OaiRefusal):
            position = None
        if (
            not position
            or position.token != given["resumptionToken"]
            or position.sent < 0
            or "\0" in position.after
        ):
            raise OaiRefusal("badResumptionToken", "it is not one of this repository's")
        return position

    @property
    def token(self) -> str:
        """The resumption token, which needs no escaping in a URL."""
        text = f"{self.prefix}|{self.start}|{self.end}|{self.sent}|{self.size}|{self.after}"
        return base64.urlsafe_b64encode(text.encode()).decode().rstrip("=")
