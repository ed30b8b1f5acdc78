"""An omniORB client. It is compiled from the standard's own IDL where that is present, and otherwise from ours."""

import importlib
import subprocess
import sys
import tempfile
from functools import cache
from itertools import count
from urllib.request import Request, urlopen

from lxml import etree
from omniORB import CORBA

from benchmarks.harness import ROOT, SHARED

STANDARD_IDL = SHARED / "specs/ogc-07-006r1-clause-9.idl"


@cache
def stubs():
    source = STANDARD_IDL if STANDARD_IDL.exists() else ROOT / "z3950d/protocols/corba/catalogue.idl"
    with tempfile.TemporaryDirectory() as folder:
        compiler = [sys.executable, "-c", "from omniidl.main import main; main()"]
        subprocess.run([*compiler, "-N", "-bpython", f"-C{folder}", source], check=True)
        sys.path.insert(0, folder)
        try:
            importlib.import_module("DynamicAny")
            return importlib.import_module("OGC_CatalogService")
        finally:
            sys.path.remove(folder)


@cache
def orb():
    return CORBA.ORB_init(
        ["test", "-ORBendPoint", "giop:tcp:127.0.0.1:", "-ORBclientCallTimeOutPeriod", "60000"]
    )


def ior_at(url, **headers):
    with urlopen(Request(url, headers=headers)) as response:
        return response.read().decode().strip()


def text(value=""):
    return CORBA.Any(CORBA.TC_wstring, value)


def pairs(**values):
    dynamic = sys.modules["DynamicAny"]
    return CORBA.Any(dynamic._tc_NameValuePairSeq, [dynamic.NameValuePair(*each) for each in values.items()])


def payload(response):
    return response.retrievedData.payload.value()


def ids(response):
    return [each.findtext("{*}identifier") for each in etree.fromstring(payload(response))]


class Client:
    """One session. Enumerators are given by their names."""

    def __init__(self, ior, login=""):
        self.ogc = stubs()
        self.object = orb().string_to_object(ior)._narrow(self.ogc.CG_CatalogServices)
        self.session, self._counter = 0, count(1)
        self.started = self.call("initSession", "InitSession", info=login and f"login {login}")
        self.session = self.started.base.sessionID

    def call(self, operation, message, *members, info=""):
        ogc = self.ogc
        base = ogc.CG_Message(self.session, "", ogc.CG_RequestID(self.session, next(self._counter)), info)
        return getattr(self.object, operation)(getattr(ogc, f"CG_{message}Request")(base, *members))

    def named(self, name):
        return self.ogc.CG_CollectionName(1, name) if isinstance(name, str) else name

    def expression(self, query, language="OGC_Common"):
        return self.ogc.CG_QueryExpression(
            query, "", getattr(self.ogc, language), CORBA.Any(CORBA.TC_null, None)
        )

    def _view(self, view):
        is_named = isinstance(view, list)
        return self.ogc.CG_PresentationDescription(*((1, view) if is_named else (2, getattr(self.ogc, view))))

    def _order(self, sort):
        return [
            self.ogc.CG_SortField(
                each.lstrip("-"), self.ogc.descending if each[0] == "-" else self.ogc.ascending
            )
            for each in sort
        ]

    def query(
        self,
        query="",
        *,
        language="OGC_Common",
        result="results",
        size=100,
        cursor=1,
        format="XML",
        view="brief",
        sort=(),
        scope="locale",
        within="",
        kind="product",
        asynchronous=False,
        levels=-1,
    ):
        of = vars(self.ogc)
        return self.call(
            "query",
            "Query",
            self.expression(query, language),
            of[result],
            size,
            cursor,
            of[format],
            self._view(view),
            self._order(sort),
            of[scope],
            self.named(within),
            of[kind],
            asynchronous,
            levels,
        )

    def present(self, result_set, *, size=100, cursor=1, format="XML", view="brief", sort=()):
        members = self._view(view), self._order(sort), getattr(self.ogc, format), size, cursor
        return self.call("present", "Present", self.named(result_set), *members)

    def status(self, response):
        return self.call("status", "Status", response.base.requestID).status

    def insertion(self, record, format="XML"):
        ogc = self.ogc
        data = ogc.CG_InsertMetadata(self.named(""), ogc.product, getattr(ogc, format), text(record))
        return ogc.CG_MetadataManipulation(insertData=data)

    def update(self, query, value, format="XML"):
        ogc = self.ogc
        data = ogc.CG_UpdateMetadata(
            self.named(""), ogc.product, getattr(ogc, format), self.expression(query), value
        )
        return ogc.CG_MetadataManipulation(updateData=data)

    def deletion(self, query):
        data = self.ogc.CG_DeleteMetadata(self.named(""), self.ogc.product, self.expression(query))
        return self.ogc.CG_MetadataManipulation(deleteData=data)

    def transact(self, *changes):
        return self.call("transaction", "Transaction", self.ogc.CG_Transaction(list(changes)))

    def order(self, action, product="", id="", *, payment="purchaseOrder", medium=None):
        ogc = self.ogc
        return self.call(
            "brokeredAccess",
            "BrokeredAccess",
            product,
            ogc.CG_OrderSpecification(text(), text(), text(), text(), text("mail"), text()),
            id,
            getattr(ogc, action),
            ogc.CG_UserInformation("Zoë", "1 Map Lane", "", "", "", "", getattr(ogc, payment)),
            ogc.manual,
            ogc.CG_PackageSpecification(text(), text(), ogc.adhocPackage, medium or text("DVD"), 0),
        )
