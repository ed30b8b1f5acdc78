"""Finding where a BER value ends in a stream (X.690 clause 8.1), and making its lengths definite.

YAZ gives any constructed value over 127 bytes an indefinite length, so the end of a PDU can only be found by
walking what is inside it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from z3950d.model import limits
from z3950d.model.errors import ClientError

# The first byte of a tag has its class in two bits, then this bit, then five for its number.
_CONSTRUCTED = 0x20
_NUMBER_BITS = 0x1F
_CONTEXT_CLASS = 0x80
#: A tag whose number bits are all set has its number in the bytes that follow, each but the last with this bit.
_MORE = 0x80
_LONGEST_TAG_NUMBER = 4

#: A length byte below this is the length. This alone is an indefinite length. Above, it counts the length's bytes.
_LONG_FORM = 0x80
_LONGEST_LENGTH = 8

_PDU_TAGS = range(20, 51)


class ProtocolError(ClientError):
    """The peer has sent something after which the stream cannot be trusted."""


def header(data: bytes | bytearray, start: int) -> tuple[int, int | None, int] | None:
    """Read the tag and length of the value at `start`, or return None if more bytes are needed to tell.

    The result is where the tag ends, the length (None if indefinite), and where the contents start.
    """
    try:
        position = start + 1
        if data[start] & _NUMBER_BITS == _NUMBER_BITS:
            while data[position] & _MORE:
                position += 1
                if position - start > _LONGEST_TAG_NUMBER:
                    raise ProtocolError("a tag is too long")
            position += 1
        first = data[position]
    except IndexError:
        return None
    if first < _LONG_FORM:
        return position, first, position + 1
    if first == _LONG_FORM:
        if not data[start] & _CONSTRUCTED:
            raise ProtocolError("a primitive value has an indefinite length")
        return position, None, position + 1
    size = first - _LONG_FORM
    if size > _LONGEST_LENGTH:
        raise ProtocolError("a length is too long")
    contents = position + 1 + size
    if contents > len(data):
        return None
    return position, int.from_bytes(data[position + 1 : contents]), contents


def encode_length(length: int) -> bytes:
    """Return a definite length in its shortest form."""
    if length < _LONG_FORM:
        return bytes((length,))
    if 0xFF < length <= 0xFFFF:  # As are those round most records.
        return b"\x82" + length.to_bytes(2)
    size = (length.bit_length() + 7) // 8
    return bytes((_LONG_FORM | size,)) + length.to_bytes(size)


def context_tag(data: bytes | bytearray) -> int | None:
    """Return the number of the constructed, context-class tag with which every PDU starts.

    None means that it has not all arrived.
    """
    if data[0] & ~_NUMBER_BITS != _CONTEXT_CLASS | _CONSTRUCTED:
        raise ProtocolError("these bytes are not a Z39.50 PDU")
    number = data[0] & _NUMBER_BITS
    if number != _NUMBER_BITS:
        return number
    return data[1] if len(data) > 1 else None


@dataclass
class Framer:
    """Cuts a stream into PDUs. Each byte is looked at once, however the stream is broken up."""

    limit: int
    _buffer: bytearray = field(default_factory=bytearray)
    #: Where the next header starts. It may lie beyond what has arrived.
    _position: int = 0
    #: How many values of indefinite length are open there.
    _depth: int = 0

    @property
    def partial(self) -> bool:
        """Whether a PDU has begun and not ended."""
        return bool(self._buffer)

    def feed(self, data: bytes) -> Iterator[bytes]:
        """Take more of the stream, and yield each PDU that it completes."""
        buffer = self._buffer
        buffer += data
        while buffer:
            if self._position and not self._depth:
                if len(buffer) < self._position:
                    return
                pdu = bytes(buffer[: self._position])
                del buffer[: self._position]
                self._position = 0
                yield pdu
            elif not self._step():
                return

    def _step(self) -> bool:
        """Move past one header, and past its contents if their length is definite. Return False to wait for more."""
        if not self._position:
            tag = context_tag(self._buffer)
            if tag is not None and tag not in _PDU_TAGS:
                raise ProtocolError("these bytes are not a Z39.50 PDU")
        if not (found := header(self._buffer, self._position)):
            return False
        _, length, contents = found
        if length is None:
            self._depth += 1
        elif length == 0 and self._buffer[self._position] == 0:  # An end-of-contents mark.
            self._depth -= 1
        self._position = contents + (length or 0)
        if self._position > self.limit:
            raise ProtocolError(f"the PDU is larger than the limit of {self.limit} bytes")
        if self._depth > limits.BER_DEPTH:
            raise ProtocolError(f"the PDU is nested deeper than the limit of {limits.BER_DEPTH}")
        return True


def definite(data: bytes) -> bytes:
    """Return the same value with definite lengths throughout, which asn1tools decodes reliably.

    This also checks that every value lies within the one that holds it.
    """
    pieces: list[bytes] = []
    # For each open value: its header's place in `pieces`, its own end if definite, the end that binds it, and
    # the size written before its contents.
    stack: list[tuple[int, int | None, int, int]] = []
    position = written = 0
    changed = False
    while True:
        bound = stack[-1][2] if stack else len(data)
        found = header(data, position)
        if not found or found[2] + (found[1] or 0) > bound:
            raise ProtocolError("a value runs past the end of what holds it")
        tag_end, length, contents = found
        ended = data[position] == 0
        if ended:
            if length != 0 or not stack or stack[-1][1] is not None:
                raise ProtocolError("an end-of-contents mark is out of place")
            position = contents
        elif data[position] & _CONSTRUCTED:
            if len(stack) >= limits.BER_DEPTH:
                raise ProtocolError(f"the PDU is nested deeper than the limit of {limits.BER_DEPTH}")
            changed |= length is None
            end = None if length is None else contents + length
            written += tag_end - position
            stack.append((len(pieces), end, bound if end is None else end, written))
            pieces.append(data[position:tag_end])
            position = contents
        else:
            pieces.append(data[position : contents + (length or 0)])
            written += len(pieces[-1])
            position += len(pieces[-1])
        # Close each value that ends here, now that the size of its contents is known.
        while stack and (ended or stack[-1][1] == position):
            index, _, _, before = stack.pop()
            size = encode_length(written - before)
            pieces[index] += size
            written += len(size)
            ended = False
        if not stack:
            return b"".join(pieces) if changed else data
