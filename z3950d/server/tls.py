"""The server's certificate."""

from typing import Any

from OpenSSL import SSL
from twisted.internet.interfaces import IOpenSSLServerConnectionCreator
from zope.interface import implementer

from z3950d.model.errors import Error
from z3950d.model.settings import ServerSettings


@implementer(IOpenSSLServerConnectionCreator)
class Tls:
    """Twisted's CertificateOptions would fail a client that offers ALPN protocols other than those it was told
    of. Here the protocol is told from the first bytes, so ALPN is left unanswered."""

    def __init__(self, settings: ServerSettings) -> None:
        self._context = SSL.Context(SSL.TLS_SERVER_METHOD)
        self._context.set_min_proto_version(SSL.TLS1_2_VERSION)
        self._context.set_passwd_cb(lambda *asked: b"")  # Or OpenSSL would stop to ask on the terminal.
        key = settings.tls_key or settings.tls_certificate
        try:
            self._context.use_certificate_chain_file(str(settings.tls_certificate))
            self._context.use_privatekey_file(str(key))
            self._context.check_privatekey()
        except SSL.Error as error:
            raise Error(
                f"cannot use the certificate {settings.tls_certificate} with the key {key}: {error}"
            ) from None

    def serverConnectionForTLS(self, protocol: Any) -> SSL.Connection:
        return SSL.Connection(self._context, None)


def configured_tls(settings: ServerSettings) -> Tls | None:
    return Tls(settings) if settings.tls_certificate else None
