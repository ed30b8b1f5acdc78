"""How much of what has been written a client has not yet taken."""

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


def untaken_bytes(transport: Any) -> int:
    """Return the bytes that wait in a Twisted transport and in its socket. Twisted has no public way to ask."""
    buffered: int = len(transport.dataBuffer) - transport.offset + transport._tempDataLen
    return buffered + _in_kernel(transport)
