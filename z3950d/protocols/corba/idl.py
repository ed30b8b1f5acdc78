"""The IDL's types, which are compiled when the server starts, and the values that go into an `any`."""

import importlib
import importlib.util
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from z3950d.model.errors import Error

#: A struct, union, enumerator or exception of the IDL.
IdlValue = Any

_COMPILE = "from omniidl.main import main; main()"
#: omniORB refuses a NUL, and drops the connection at a lone surrogate.
_UNSENDABLE = re.compile("[\0\ud800-\udfff]")


class CorbaRefusal(Error):
    """A refusal, with the name of the IDL's exception for it."""

    def __init__(self, exception: str, text: str) -> None:
        super().__init__(text)
        self.exception = exception


def check_installed() -> None:
    """Raise Error if omniORB is missing."""
    if not all(map(importlib.util.find_spec, ("omniORB", "omniidl"))):
        raise Error("[corba] listen needs omniORB: pip install 'z3950d[corba]'")


@cache
def module(name: str = "OGC_CatalogService") -> Any:
    """Return one of the IDL's modules, or CORBA's own."""
    if name != "OGC_CatalogService":
        module()
        return importlib.import_module(name)
    with tempfile.TemporaryDirectory(prefix="z3950d-idl-") as folder:
        source = Path(__file__).with_name("catalogue.idl")
        # -N does without the preprocessor, which is a program that would have to be on the path.
        done = subprocess.run(
            [sys.executable, "-P", "-c", _COMPILE, "-N", "-bpython", f"-C{folder}", source],
            capture_output=True,
            text=True,
        )
        if done.returncode:
            raise Error(f"omniidl failed: {done.stderr.strip()}")
        sys.path.insert(0, folder)
        try:
            for other in ("DynamicAny", f"{name}__POA"):
                importlib.import_module(other)
            return importlib.import_module(name)
        finally:
            sys.path.remove(folder)


def sendable(text: str) -> str:
    """Return text that a wstring can hold."""
    return _UNSENDABLE.sub("\ufffd", text)


def wire_size(text: str) -> int:
    """Return how many bytes a wstring takes, with its length and its padding."""
    return 12 + (2 * len(text) if text.isascii() else len(text.encode("utf-16-le", "replace")))


def any_text(text: str) -> IdlValue:
    """Return an `any` that holds a wstring."""
    corba = module("omniORB.CORBA")
    return corba.Any(corba.TC_wstring, sendable(text))


def pairs(values: Iterable[tuple[str, IdlValue]]) -> list[IdlValue]:
    """Return a NameValuePairSeq. Each value is an `any`."""
    return [module("DynamicAny").NameValuePair(name, value) for name, value in values]


def any_pairs(values: Iterable[tuple[str, IdlValue]]) -> IdlValue:
    """Return an `any` that holds a NameValuePairSeq."""
    return module("omniORB.CORBA").Any(module("DynamicAny")._tc_NameValuePairSeq, pairs(values))


def text_in(value: IdlValue, name: str) -> str:
    """Return the text in an `any`, which may be empty. Raises CorbaRefusal if it holds something else."""
    held = value.value()
    if held is None or isinstance(held, str):
        return sendable(held or "")
    raise CorbaRefusal("NotImplemented", f"{name} must be a string, a wstring or empty")


def collection_name(name: str) -> IdlValue:
    """Return a CG_CollectionName."""
    return module().CG_CollectionName(collectionID=sendable(name))


def name_in(collection: IdlValue) -> str:
    """Return the text of a CG_CollectionName, whichever of its two forms it has."""
    return sendable(collection._v or "")
