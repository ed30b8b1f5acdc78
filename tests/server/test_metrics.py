import logging
import re

from tests.server.in_memory import sample
from z3950d.model.settings import DatabaseSettings
from z3950d.server import metrics
from z3950d.server.conversation import RequestLogEntry


def test_a_line_of_the_log_is_short_and_printable(caplog):
    caplog.set_level(logging.INFO, "z3950d.requests")
    metrics.record("::1", RequestLogEntry("log", "op", "p" * 301, "d" * 601, "ann"), 1.5)
    metrics.record("::1", RequestLogEntry("log", "op", "", "Môn"), 0)
    metrics.record("::1", RequestLogEntry("log", "op", "", "a\nb"), 0)
    assert [(record.name, record.message) for record in caplog.records] == [
        ("z3950d.requests", f"::1 ann log op 1500.0ms {'d' * 600} [{'p' * 300}]"),
        ("z3950d.requests", "::1 - log op 0.0ms Môn"),
        ("z3950d.requests", r"::1 - log op 0.0ms a\nb"),
    ]


def test_requests_are_counted_and_timed(small):
    for problem in ("", "", "bad"):
        metrics.record("::1", RequestLogEntry("counted", "op", problem, ""), 0.25)
    counts = [
        sample("z3950d_requests_total", door="counted", operation="op", outcome=each)
        for each in ("ok", "refused")
    ]
    assert (counts, sample("z3950d_request_seconds_sum", door="counted")) == ([2, 1], 0.75)
    buckets = re.findall(r'_bucket\{door="counted",le="(.+?)"', small.http("/metrics").body.decode())
    assert " ".join(buckets) == "0.001 0.0025 0.005 0.01 0.025 0.05 0.1 0.25 1.0 5.0 30.0 +Inf"


def test_records_are_counted_where_they_are_held(small):
    response = small.configure(databases={"Gateway": DatabaseSettings(targets=("Default",))}).http("/metrics")
    assert re.findall(rb"(?m)^z3950d_records.*", response.body) == [b'z3950d_records{database="Default"} 1.0']
    assert (response.operation, response.content_type.split(";")[0]) == ("metrics", "text/plain")
