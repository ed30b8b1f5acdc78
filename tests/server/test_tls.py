import ssl
from contextlib import suppress

import pytest

from tests.server.in_memory import GET, statuses
from z3950d.model.errors import Error
from z3950d.model.settings import ServerSettings
from z3950d.server.tls import configured_tls


class TlsClient:
    def __init__(self, server, certificate):
        self.server, self.transport = server, server.connect()
        self.incoming, self.outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        context = ssl.create_default_context(cafile=certificate / "cert.pem")
        self.session = context.wrap_bio(self.incoming, self.outgoing, server_hostname="127.0.0.1")
        with suppress(ssl.SSLWantReadError):
            self.session.do_handshake()
        self.exchange()
        self.session.do_handshake()
        self.exchange()

    def exchange(self):
        self.incoming.write(self.server.ask(self.transport, self.outgoing.read()))

    def ask(self, data):
        self.session.write(data)
        self.exchange()
        return self.session.read(16_000)


@pytest.fixture
def client(memory_server, certificate):
    settings = ServerSettings(
        tls_certificate=certificate / "cert.pem", tls_key=certificate / "key.pem", tls_only=True
    )
    return TlsClient(memory_server(configured_tls(settings), server=settings), certificate)


def test_a_request_over_tls_is_answered_with_no_ticket_and_a_proper_goodbye(client):
    assert client.incoming.pending == 0
    assert b'"https://127.0.0.1:2100/Default"' in client.ask(b"GET / HTTP/1.0\r\n\r\n")
    assert (client.session.read(), client.transport.state) == (b"", "half")


def test_a_request_may_fill_many_tls_records(client):
    assert statuses(client.ask(GET[:-2] + b"From: " + b"a" * 100_000 + b"\r\n\r\n")) == [200]


def test_tls_inside_tls_is_not_offered(client):
    assert client.ask(b"\x16\x03\x01\x00\x00").startswith(b"\xbf\x30")  # Z39.50's Close.


def test_a_plain_client_is_not_taken_for_tls(client):
    assert statuses(client.server.ask(client.server.connect(), GET)) == [403]


def test_the_clients_own_goodbye_is_no_error(client):
    with suppress(ssl.SSLWantReadError):
        client.session.unwrap()
    client.exchange()
    assert client.transport.state == "open"


def test_a_damaged_record_ends_the_connection_even_with_a_reply_to_come(client):
    client.session.write(GET)
    client.transport.send(client.outgoing.read())
    client.server.ask(client.transport, b"\x17\x03\x03\x00\x20" + bytes(32))
    assert client.transport.state == "half"


def test_the_key_may_be_in_the_certificates_file(certificate, tmp_path):
    both = tmp_path / "both.pem"
    both.write_text((certificate / "key.pem").read_text() + (certificate / "cert.pem").read_text())
    assert configured_tls(ServerSettings(tls_certificate=both)).protocol == ssl.PROTOCOL_TLS_SERVER
    assert configured_tls(ServerSettings()) is None
    with pytest.raises(Error, match=r"cannot use the certificate \S+cert.pem with the key \S+cert.pem: "):
        configured_tls(ServerSettings(tls_certificate=certificate / "cert.pem"))
