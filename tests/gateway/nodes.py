"""Nodes in memory, and a gateway over them."""

import pytest

from tests.support import dublin_core
from z3950d.clients.target import FetchedRecord, RemotePage
from z3950d.gateway.cache import GatewayCache
from z3950d.gateway.catalogue import Gateway
from z3950d.model.errors import Refused


class ListNode:
    """It gives its records in the order of its list, whatever the search. `before` runs at each request."""

    def __init__(self, name, records=(), before=lambda: None, is_ours=True):
        self.name, self.before, self.is_ours = name, before, is_ours
        self.records = [FetchedRecord(each) if isinstance(each, bytes) else each for each in records]
        self.hits, self.warning = len(self.records), ""
        self.pages, self.searches, self.deadlines = [], [], []

    def ask(self, search, start, count, deadline):
        self.pages.append((start, count))
        self.searches.append(search)
        self.deadlines.append(deadline)
        self.before()
        return RemotePage(self.hits, self.records[start : start + count], self.warning, is_ours=self.is_ours)


def numbered(name, count):
    return ListNode(name, [dublin_core(f"{name}{number:03}") for number in range(count)])


def raising(error):
    def fail():
        raise error

    return fail


def gateway(*nodes, timeout=60):
    return Gateway(("all",), "me", nodes, timeout, GatewayCache())


def refusal(step, *arguments, **options):
    with pytest.raises(Refused) as raised:
        step(*arguments, **options)
    return raised.value.fault, raised.value.detail


def statuses(hits):
    """Each node's name, hits and failure."""
    return [node[:3] for node in hits.nodes]
