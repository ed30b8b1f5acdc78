"""omniORB, with one object for each database."""

import os
import threading
from functools import partialmethod
from typing import Any

from z3950d.app import Site
from z3950d.model.errors import Error
from z3950d.model.names import split_address
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.call import StartWork
from z3950d.protocols.corba.dispatch import OPERATIONS, Dispatcher
from z3950d.protocols.corba.idl import IdlValue
from z3950d.protocols.corba.reference import object_key

#: Up to so many connections have a thread each. Beyond that they share a pool.
_OWN_THREADS = 200
_arrival = threading.local()


def _note_peer(operation: str, contexts: object, peer: dict[str, str | None]) -> None:
    """Keep the client's host for the call that follows on this thread. omniORB writes giop:tcp:HOST:PORT."""
    _arrival.host = (peer["address"] or "").removeprefix("giop:tcp:").rpartition(":")[0].strip("[]")


class _Servant:
    """The object of one database. Its two-way operations are added from the table of them."""

    def __init__(self, dispatcher: Dispatcher, database: str) -> None:
        self._dispatcher = dispatcher
        self._database = database

    def dispatch(self, operation: str, request: IdlValue) -> IdlValue:
        """Answer one call."""
        return self._dispatcher.answer(self._database, getattr(_arrival, "host", ""), operation, request)

    def ignore(self, *observer: object) -> None:
        """Accept an observer and do nothing, since to notify it we would dial an address that a client chose."""

    attachObserver = detachObserver = notifyObserver = ignore


def _options(site: Site) -> list[str]:
    host, port = split_address(site.settings.corba.listen)
    limits = site.settings.limits
    options = {
        "configFile": os.devnull,
        "endPoint": f"giop:tcp:{f'[{host}]' if ':' in host else host}:{port}",
        "clientTransportRule": "* none",
        "nativeCharCodeSet": "UTF-8",
        "giopMaxMsgSize": max(2 * limits.body_bytes, 2**22),  # A wstring takes two bytes for each character.
        "inConScanPeriod": max(int(limits.idle_seconds), 1),
        "threadPerConnectionUpperLimit": _OWN_THREADS,
        "threadPerConnectionLowerLimit": _OWN_THREADS // 2,
        "traceLevel": 0,
    }
    return ["z3950d", *(word for name, value in options.items() for word in (f"-ORB{name}", str(value)))]


class Orb:
    """A running ORB. A process can have only one."""

    def __init__(self, site: Site, start: StartWork) -> None:
        corba = idl.module("omniORB.CORBA")
        for name in [name for name in os.environ if name.startswith("ORB")]:
            del os.environ[name]  # omniORB would take options from them, such as another place to listen.
        idl.module("omniORB.interceptors").addServerReceiveRequest(_note_peer, True)
        try:
            self._orb = corba.ORB_init(_options(site), corba.ORB_ID)
            self._adapter = self._orb.resolve_initial_references("omniINSPOA")  # Its keys are ours to choose.
        except corba.INITIALIZE:
            raise Error(f"the ORB cannot listen on {site.settings.corba.listen}") from None
        self._site = site
        self._dispatcher = Dispatcher(site, start)
        self._active: set[str] = set()
        methods: dict[str, Any] = {name: partialmethod(_Servant.dispatch, name) for name in OPERATIONS}
        skeleton = idl.module("OGC_CatalogService__POA").CG_CatalogServices
        self._servant_class = type("CatalogServices", (_Servant, skeleton), methods)
        self.keep_up()
        self._adapter._get_the_POAManager().activate()

    def keep_up(self) -> None:
        """End the sessions that have expired, and give an object to each database that there now is."""
        self._dispatcher.sessions.expire()
        present = {each.name for each in self._site.all_databases()}
        for name in self._active - present:
            self._adapter.deactivate_object(object_key(name))
        for name in present - self._active:
            self._adapter.activate_object_with_id(
                object_key(name), self._servant_class(self._dispatcher, name)
            )
        self._active = present

    def stop(self) -> None:
        """Answer the calls in hand, and stop listening."""
        self._orb.shutdown(True)
