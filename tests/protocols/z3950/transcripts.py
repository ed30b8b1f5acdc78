"""An origin that writes down each PDU, decoded, for comparison with a stored file."""

import re
from pathlib import Path

from tests.support import MemoryOrigin, term
from z3950d import __version__
from z3950d.model.settings import CipSettings
from z3950d.wire import codec, oids

EXPECTED = Path(__file__).parent / "expected"
WIDTH = 150

#: What an EXTERNAL holds, by the number that the Z39.50 registry gives it.
_TYPES = {
    "1.2.840.10003.4.2": ("DiagnosticFormat", codec.CORE),
    "1.2.840.10003.5.100": ("ExplainRecord", codec.EXPLAIN),
    "1.2.840.10003.5.101": ("InternationalString", codec.CORE),
    "1.2.840.10003.5.105": ("GenericRecord", codec.CORE),
    "1.2.840.10003.5.106": ("TaskPackage", codec.ORDERS),
    "1.2.840.10003.7.1": ("ResourceReport1", codec.CORE),
    "1.2.840.10003.7.2": ("ResourceReport2", codec.CORE),
    "1.2.840.10003.9.4": ("ItemOrder", codec.ORDERS),
    "1.2.840.10003.10.3": ("OtherInformation", codec.CORE),
    "1.2.840.10003.15.3": ("CharSetAndLanguageNegotiation", codec.CORE),
    "1.2.840.10003.15.4": ("CharSetAndLanguageNegotiation", codec.CORE),
    CipSettings().order_oid: ("CIPOrder", codec.ORDERS),
}


def opened(value):
    """The value with every EXTERNAL in it decoded, and every BIT STRING as a list of the bits that are set."""
    match value:
        case {"direct-reference": oid, "encoding": ("single-ASN1-type", data)} if oid in _TYPES:
            name, modules = _TYPES[oid]
            return value | {"encoding": (name, opened(codec.decode(name, data, modules)))}
        case dict():
            return {key: opened(part) for key, part in value.items()}
        case list():
            return [opened(part) for part in value]
        case (bytes() | bytearray(), int() as length):
            return f"{sorted(codec.bits_set(value))} of {length} bits"
        case (name, part):
            return name, opened(part)
    return value


def _one_line(value):
    match value:
        case dict():
            return "{" + ", ".join(f"{key}: {_one_line(part)}" for key, part in value.items()) + "}"
        case list():
            return "[" + ", ".join(map(_one_line, value)) + "]"
        case (name, part):
            return f"{name} {_one_line(part)}"
        case bytes() | bytearray():
            return repr(bytes(value))[1:]
    return str(value)


def outline(value, label="", indent=""):
    """An opened value as text: on one line if it fits, and else with its parts indented below it."""
    line = f"{indent}{label}{_one_line(value)}\n"
    if len(line) <= WIDTH or not isinstance(value, dict | list | tuple):
        return line
    if isinstance(value, tuple):
        return outline(value[1], f"{label}{value[0]} ", indent)
    parts = value.items() if isinstance(value, dict) else enumerate(value, 1)
    below = "".join(outline(part, f"{key}: ", indent + "  ") for key, part in parts)
    return f"{indent}{label}".rstrip() + "\n" + below


class Transcript:
    """The PDUs of any number of associations, with headings between them."""

    def __init__(self):
        self.text = ""

    def heading(self, words):
        self.text += f"\n# {words}\n"

    def write(self, arrow, pdu):
        self.text += outline(opened(pdu), f"{arrow} ")

    def unopened(self, instance):
        """An origin that has not yet sent Init."""
        return RecordedOrigin(instance.site, self)

    def origin(self, instance, **init):
        """An origin whose Init is left out of the transcript."""
        origin = RecordedOrigin(instance.site, Transcript())
        assert origin.init(**init)["result"]
        origin.transcript = self
        return origin

    def masked(self):
        text = re.sub(r"(ORDER-\d{5})\.[0-9a-f]{6}\b", r"\1.xxxxxx", self.text)
        text = re.sub(
            r"(?<=z3950d\\x1e)\d{14}\.0\\x1e\d{6}", "CHANGED", text
        )  # MARC 005, and the start of 008.
        return text.replace(f"implementationVersion: '{__version__}'", "implementationVersion: VERSION")


class RecordedOrigin(MemoryOrigin):
    def __init__(self, site, transcript):
        super().__init__(site)
        self.transcript = transcript

    def send(self, data):
        self.transcript.write("->", codec.decode("PDU", data))
        replies = super().send(data)
        for reply in replies:
            self.transcript.write("<-", reply)
        return replies


def refusal(response):
    """The condition and addinfo of the diagnostic in any response."""
    listed = response.get("diagnostics") or response.get("entries", {}).get("nonsurrogateDiagnostics")
    _, diagnostic = listed[0] if listed else response["records"]
    return diagnostic["condition"], diagnostic["addinfo"][1].decode()


def sort_key(element, descending=False, **more):
    """`element` is a field's name, or a use attribute as in PQF."""
    choice = "sortfield", element.encode()
    if "=" in element:
        choice = "sortAttributes", {"id": oids.BIB_1, "list": term("", element)[1][1]["attributes"]}
    return {"sortElement": ("generic", choice), "sortRelation": int(descending), "caseSensitivity": 1} | more


def sort(origin, *keys, inputs=("1",), output="1"):
    request = {
        "inputResultSetNames": [name.encode() for name in inputs],
        "sortedResultSetName": output.encode(),
        "sortSequence": list(keys),
    }
    return origin.ask("sort", request)


def scan(origin, text, *attributes, count=3, position=1, **more):
    request = {
        "databaseNames": [b"Default"],
        "termListAndStartPoint": term(text, *attributes)[1][1],
        "numberOfTermsRequested": count,
    }
    if position is not None:
        request["preferredPositionInResponse"] = position
    return origin.ask("scan", request | more)
