"""libyaz's ZOOM client through ctypes, for the benchmarks and the interoperability tests."""

import ctypes
import ctypes.util
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_void_p
from functools import cache
from typing import Any

_SIGNATURES = {
    "connection_create": (c_void_p, c_void_p),
    "connection_option_set": (None, c_void_p, c_char_p, c_char_p),
    "connection_connect": (None, c_void_p, c_char_p, c_int),
    "connection_error": (c_int, c_void_p, POINTER(c_char_p), POINTER(c_char_p)),
    "connection_search": (c_void_p, c_void_p, c_void_p),
    "connection_destroy": (None, c_void_p),
    "query_create": (c_void_p,),
    "query_prefix": (c_int, c_void_p, c_char_p),
    "query_cql": (c_int, c_void_p, c_char_p),
    "query_destroy": (None, c_void_p),
    "resultset_size": (c_size_t, c_void_p),
    "resultset_records": (None, c_void_p, POINTER(c_void_p), c_size_t, c_size_t),
    "resultset_destroy": (None, c_void_p),
    "record_get": (c_void_p, c_void_p, c_char_p, POINTER(c_int)),
}


def available() -> bool:
    return ctypes.util.find_library("yaz") is not None


@cache
def _yaz() -> Any:
    library = ctypes.CDLL(ctypes.util.find_library("yaz"))
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(library, f"ZOOM_{name}")
        function.restype, function.argtypes = result, arguments
    return library


class ZoomError(Exception):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(f"{code}: {message}")
        self.code = code


class Zoom:
    def __init__(self, address: str, **options: object) -> None:
        self._connection = _yaz().ZOOM_connection_create(None)
        self.set(**options)
        _yaz().ZOOM_connection_connect(self._connection, address.encode(), 0)
        self._check()

    def set(self, **options: object) -> None:
        for name, value in options.items():
            _yaz().ZOOM_connection_option_set(self._connection, name.encode(), str(value).encode())

    def _check(self) -> None:
        message, detail = c_char_p(), c_char_p()
        if code := _yaz().ZOOM_connection_error(self._connection, byref(message), byref(detail)):
            raise ZoomError(
                code, b" ".join((message.value or b"", detail.value or b"")).decode(errors="replace")
            )

    def search(
        self, text: str, count: int = 0, start: int = 0, *, cql: bool = False
    ) -> tuple[int, list[bytes]]:
        """The number of hits, and some records. The first ones come with the search, in one round trip."""
        yaz = _yaz()
        query = yaz.ZOOM_query_create()
        if (yaz.ZOOM_query_cql if cql else yaz.ZOOM_query_prefix)(query, text.encode()):
            raise ValueError(text)
        self.set(count=0 if start else count)
        found = yaz.ZOOM_connection_search(self._connection, query)
        try:
            self._check()
            hits = yaz.ZOOM_resultset_size(found)
            records = (c_void_p * max(0, min(count, hits - start)))()
            yaz.ZOOM_resultset_records(found, records, start, len(records))
            self._check()
            size = c_int()
            return hits, [
                ctypes.string_at(yaz.ZOOM_record_get(record, b"raw", byref(size)), size.value)
                for record in records
            ]
        finally:
            yaz.ZOOM_resultset_destroy(found)
            yaz.ZOOM_query_destroy(query)

    def close(self) -> None:
        _yaz().ZOOM_connection_destroy(self._connection)
