"""What waits to be sent to a client. Twisted has no public way to ask."""

import fcntl
import struct
import termios
from typing import Any


def _in_kernel(transport: Any) -> int:
    """Return the bytes in a socket's send queue, or 0 where the system does not tell. Linux does."""
    try:
        return int(struct.unpack("i", fcntl.ioctl(transport.fileno(), termios.TIOCOUTQ, bytes(4)))[0])
    except (OSError, ValueError):
        return 0


def _buffered(transport: Any) -> int:
    return int(len(transport.dataBuffer) - transport.offset + transport._tempDataLen)


def untaken_bytes(transport: Any) -> int:
    """Return the bytes that wait in a Twisted transport and in its socket."""
    return _buffered(transport) + _in_kernel(transport)


def write_at_once(transport: Any, data: bytes) -> None:
    """Write to the socket now if nothing waits. Twisted would copy the bytes, and write at its next turn."""
    if transport.connected and not transport.disconnecting and not _buffered(transport):
        sent = transport.writeSomeData(data)  # If it fails, Twisted's own write will fail too, and say so.
        data = data[sent:] if isinstance(sent, int) else data
    if data:
        transport.write(data)
