"""Prometheus metrics, and the one log line for each request."""

import logging
import os
from collections.abc import Iterator
from functools import cache
from typing import Any

import prometheus_client as prometheus
from prometheus_client import multiprocess
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from z3950d.app import Site
from z3950d.model.redaction import redacted_start
from z3950d.server.conversation import RequestLogEntry
from z3950d.wire.http import Response

#: Where several workers keep their counts, so that any one of them can report the sum.
SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"

log = logging.getLogger("z3950d.requests")

#: How many characters of a request's detail, and of its problem, are logged.
_LOGGED_DETAIL, _LOGGED_PROBLEM = 600, 300
_BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30)
_requests = prometheus.Counter("z3950d_requests", "Requests answered", ["door", "operation", "outcome"])
_seconds = prometheus.Histogram(
    "z3950d_request_seconds", "Time to answer a request", ["door"], buckets=_BUCKETS
)
connections = prometheus.Gauge("z3950d_connections", "Open connections", multiprocess_mode="livesum")
dropped = prometheus.Counter("z3950d_connections_dropped", "Connections that the server ended", ["reason"])


@cache
def _series(protocol: str, operation: str, outcome: str) -> tuple[Any, Any]:
    """Return the counter and the histogram for one kind of request."""
    return _requests.labels(protocol, operation, outcome), _seconds.labels(protocol)


def _one_line(text: str) -> str:
    """Escape text that is not printable, so that no client can start a line of its own or talk to the terminal."""
    return text if text.isprintable() else text.encode("unicode_escape").decode()


def record(peer: str, entry: RequestLogEntry, seconds: float) -> None:
    """Count a finished request, and write its line in the log."""
    protocol, operation, problem, detail, user, client, _ = entry
    counter, histogram = _series(protocol, operation, "refused" if problem else "ok")
    counter.inc()
    histogram.observe(seconds)
    if not log.isEnabledFor(logging.INFO):
        return
    line = f"{client or peer} {user or '-'} {protocol} {operation} {seconds * 1000:.1f}ms"
    line += f" {redacted_start(detail, _LOGGED_DETAIL)}"
    if problem:
        line += f" [{redacted_start(problem, _LOGGED_PROBLEM)}]"
    log.info("%s", _one_line(line))


class _RecordCounts(Collector):
    def __init__(self, site: Site) -> None:
        self._site = site

    def collect(self) -> Iterator[Metric]:
        gauge = GaugeMetricFamily("z3950d_records", "Records in each public database", labels=["database"])
        for name, records, _ in self._site.databases(None):
            if records is not None:
                gauge.add_metric([name], records)
        yield gauge


def exposition(site: Site) -> Response:
    """Return the metrics in Prometheus's text format, summed over the workers if there are several."""
    registry = prometheus.CollectorRegistry()
    registry.register(_RecordCounts(site))
    shared = SHARED_FOLDER in os.environ
    registry.register(multiprocess.MultiProcessCollector(None) if shared else prometheus.REGISTRY)  # type: ignore[no-untyped-call, unused-ignore]
    return Response(prometheus.generate_latest(registry), prometheus.CONTENT_TYPE_LATEST, operation="metrics")
