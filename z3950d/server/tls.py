"""TLS on a connection that has already begun, since the first bytes tell whether it is wanted."""

import ssl
from collections.abc import Callable
from contextlib import suppress

from z3950d.model.errors import Error
from z3950d.model.settings import ServerSettings

_READ_BYTES = 64 * 1024


def configured_tls(settings: ServerSettings) -> ssl.SSLContext | None:
    """Return the TLS context for the configured certificate and key, or None if there is no certificate."""
    if not settings.tls_certificate:
        return None
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.num_tickets = 0  # YAZ takes a TLS 1.3 session ticket for a broken reply.
    key = settings.tls_key or settings.tls_certificate
    try:
        # With no password at all, OpenSSL would stop to ask for one on the terminal.
        context.load_cert_chain(settings.tls_certificate, key, password=lambda: b"")
    except OSError as error:
        raise Error(
            f"cannot use the certificate {settings.tls_certificate} with the key {key}: {error}"
        ) from None
    return context


class Tls:
    """The server's end of one TLS session. It does no I/O itself: what it has to send goes to `write`."""

    def __init__(self, context: ssl.SSLContext, write: Callable[[bytes], None]) -> None:
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._session = context.wrap_bio(self._incoming, self._outgoing, server_side=True)
        self._write = write

    def _flush(self) -> None:
        if self._outgoing.pending:
            self._write(self._outgoing.read())

    def receive(self, data: bytes) -> bytes:
        """Take in bytes from the client, and return as much as can be decrypted so far. Raises SSLError."""
        self._incoming.write(data)
        plain = bytearray()
        with suppress(ssl.SSLWantReadError, ssl.SSLZeroReturnError):
            while chunk := self._session.read(_READ_BYTES):
                plain += chunk
        self._flush()
        return bytes(plain)

    def send(self, data: bytes) -> None:
        """Encrypt and write."""
        with suppress(ssl.SSLError):  # The session has failed, and the connection is being closed.
            self._session.write(data)
        self._flush()

    def close(self) -> None:
        """Tell the client that nothing more will be sent."""
        with suppress(ssl.SSLError):  # We do not wait for the client's own goodbye.
            self._session.unwrap()
        self._flush()
