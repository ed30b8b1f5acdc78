"""Reading the values of a request's parameters."""

import re

from z3950d.model.errors import ClientError

#: XML Schema's nonNegativeInteger, as far as it fits in 64 bits.
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,18}")


class BadParameter(ClientError):
    """A parameter has a value that it cannot take."""

    def __init__(self, name: str, expected: str, value: str) -> None:
        super().__init__(f"{name} must be {expected}, not {value!r}")
        self.name = name


def whole_number(name: str, text: str, *, default: int, least: int = 0) -> int:
    """Read a parameter as a whole number from `least` up. An empty text gives the default."""
    if not text:
        return default
    if not _WHOLE_NUMBER.fullmatch(text.strip()) or int(text) < least:
        raise BadParameter(name, f"a whole number from {least} up", text)
    return int(text)
