"""A listener with no sockets, threads or real time, so that each step of a connection can be taken by hand."""

from types import SimpleNamespace

import prometheus_client
from twisted.internet.address import IPv4Address
from twisted.internet.task import Clock
from twisted.internet.testing import StringTransport

from tests.support import init_request, pdus
from z3950d.server.listener import Listener
from z3950d.wire import codec

INIT = codec.encode("PDU", ("initRequest", init_request()))
GET = b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n"


def sample(name, **labels):
    return prometheus_client.REGISTRY.get_sample_value(name, labels) or 0


def dropped(reason):
    return sample("z3950d_connections_dropped_total", reason=reason)


def statuses(data):
    return [int(part[:3]) for part in data.split(b"HTTP/1.1 ")[1:]]


def close_reason(data):
    name, close = pdus(data)[-1]
    assert name == "close"
    return close["closeReason"]


class Reactor(Clock):
    def callFromThread(self, function, *arguments):
        function(*arguments)


class Client(StringTransport):
    """The server's transport, and the client at its other end."""

    #: "open", or how the server has closed it: "half", "closed" or "aborted".
    state = "open"
    no_delay = False
    #: A client that does not read fills the transport's buffer with the first write.
    reads = True
    #: What a Twisted transport has not yet sent.
    dataBuffer, offset, _tempDataLen = b"", 0, 0

    def fileno(self):
        return -1

    def setTcpNoDelay(self, enabled):
        self.no_delay = enabled

    def writeSomeData(self, data):
        return 0

    def write(self, data):
        super().write(data)
        if not self.reads and self.producer:
            self.producer.pauseProducing()

    def loseWriteConnection(self):
        self.state = "half"

    def loseConnection(self):
        self.state = "closed"

    def abortConnection(self):
        self.state = "aborted"

    def send(self, data):
        self.connection.dataReceived(data)
        return self

    def take(self):
        data = self.value()
        self.clear()
        return data


class MemoryServer:
    def __init__(self, site, reactor, tls=None):
        self.reactor = reactor
        self.jobs = []
        self.listener = Listener(reactor, site, tls)
        self.listener.loop = SimpleNamespace(submit=lambda job, done: self.jobs.append((job, done)))
        self.listener.startFactory()

    def connect(self, own_address=None):
        client = Client(
            own_address or IPv4Address("TCP", "127.0.0.1", 2100), IPv4Address("TCP", "127.0.0.9", 5000)
        )
        client.connection = self.listener.buildProtocol(None)
        client.connection.makeConnection(client)
        return client

    def work(self):
        """Run the jobs that wait, and any that follow from them."""
        while self.jobs:
            job, done = self.jobs.pop(0)
            done(job.run())

    def ask(self, client, data):
        client.send(data)
        self.work()
        return client.take()

    def wait(self, seconds):
        """Move the clock on. The listener sweeps once, at the end."""
        self.reactor.advance(seconds)
