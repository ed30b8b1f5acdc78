"""Extended Services in full: what the origin gets back, and what the supplier is given to read."""

from dataclasses import asdict
from decimal import Decimal

import pytest

from tests.commands import run
from tests.orders.clock import make_repeatable
from tests.protocols.z3950.ordering import OID, request, send, specification, state
from tests.protocols.z3950.transcripts import EXPECTED, outline, refusal
from tests.support import fgdc, term
from z3950d.model.settings import DatabaseSettings, OrderSettings
from z3950d.orders.states import OrderAction
from z3950d.wire import cip, codec, oids

FIRST = b"ORDER-00001"
CASTLES = specification("wales-castles")
ADDRESS = {"streetAddress": b"1 A St", "city": b"B", "state": b"", "postalCode": b"C", "country": b"D"}
BILLING = {
    "paymentMethod": ("prepay", None),
    "customerReference": {"customerId": b"c1", "accounts": [b"a1", b"a2"]},
}
PACKAGES = {"databases": ["IR-Extend-1"], "attribute_set": "1.2.840.10003.3.3"}


@pytest.fixture(autouse=True)
def _repeatable(monkeypatch):
    make_repeatable(monkeypatch)


def cip_request(origin, kept, rest=(), **fields):
    value = "esRequest", {"toKeep": kept, "notToKeep": dict(rest)}
    return request(origin, codec.external(OID, "CIPOrder", value, codec.ORDERS), **fields)


def item_order(origin, item=1, kept=None, **fields):
    wanted = {"resultSetItem": {"resultSetId": b"1", "item": item}} if item is not None else {}
    value = "esRequest", {"notToKeep": wanted} | ({"toKeep": kept} if kept else {})
    parameters = codec.external(oids.ITEM_ORDER, "ItemOrder", value, codec.ORDERS)
    return request(origin, parameters, packageType="1.2.840.10003.9.4", **fields)


def test_the_life_of_a_cip_order(shop, transcript, stored):
    ann = transcript.origin(shop, login="ann/pw")
    own_price = {"price": cip.money(Decimal(1), "EUR"), "priceExpirationDate": b"20990101"}
    claims = {"orderPrice": own_price, "orderDeliveryDate": b"20300101", "orderCancellationDate": b"20300101"}
    status = {"orderState": ("staticState", 3)}
    transcript.heading("An order that is not valid has no prices, not even the origin's")
    wanted = specification("atlantis", "wales-castles", productPrice=own_price, orderStatusInfo=status)
    send(ann, 1, wanted=wanted | claims, packageName=b"po\x001", description=b"For a school", userId=b"ann")
    transcript.heading("An estimate")
    send(ann, 1, FIRST, CASTLES)
    assert ann.association.session.last_stats.query == "order ORDER-00001 estimated"
    transcript.heading("It is accepted, and no package is wanted")
    send(ann, 2, FIRST, waitAction=4)
    transcript.heading("The supplier has rejected it")
    shop.site.orders.settle("ORDER-00001", OrderAction.REJECT, "supplier", "Out of print")
    send(ann, 3, FIRST, waitAction=2)
    transcript.heading("It is too late to cancel")
    send(ann, 4, FIRST, waitAction=3)
    stored("cip-order")


def test_item_order(shop, transcript, stored):
    ann = transcript.origin(shop, login="ann/pw")
    ann.search(term("wales-castles", "1=12"))
    billing = {"paymentMethod": ("prepay", None), "customerReference": b"c1", "customerPONumber": b"po"}
    item_order(ann, kept={"contact": {"name": b"Ann"}, "addlBilling": billing})
    order = shop.site.orders.settle("ORDER-00001", OrderAction.COMPLETE, "supplier", "Posted")
    assert (order.customer, order.specification.deliveries[0].billing) == ({"name": "Ann"}, "prepay, c1, po")
    assert [item.product for item in order.specification.items] == ["Default/wales-castles"]
    transcript.heading("Its task package shows it as it is now")
    ann.search(term("1.2.840.10003.9.4", "1=5"), smallSetUpperBound=1, **PACKAGES)
    transcript.heading("CIP can monitor it, but it has no specification")
    send(ann, 3, FIRST)
    stored("item-order")


def test_item_order_refusals(shop, ann):
    ann.search(term("peat"))
    card = "creditCard", {"nameOnCard": b"A", "expirationDate": b"1", "cardNumber": b"2"}
    assert refusal(item_order(ann, None))[0] == 1002
    assert refusal(item_order(ann, 0)) == refusal(item_order(ann, 3)) == (13, "the result set has 2 records")
    assert refusal(item_order(ann, kept={"addlBilling": {"paymentMethod": card}}))[0] == 1057
    assert [item_order(ann, 2, packageName=b"a")["operationStatus"] for _ in range(2)] == [1, 1]
    (order,) = shop.site.orders.order_store.orders()
    assert order.specification.items[0].title == ann.titles()[1].strip()
    ann.search(term("flood"))
    assert refusal(item_order(ann, 2, packageName=b"a")) == (218, "a")
    ann.search(term("ann", "1=1"), **PACKAGES)
    assert refusal(item_order(ann)) == (1003, "1 holds records of IR-Extend-1")


def test_every_part_of_a_cip_order_reaches_the_supplier(shop, expect):
    def unit(package, **more):
        return {"packages": [{"package": package, "packageMedium": b"paper", "packageKByteSize": 0}]} | more

    item = {
        "productId": b"wales-castles",
        "productDeliveryOptions": {"productCompression": b"zip"},
        "processingOptions": ("formatted", codec.octets("1.2.3", b"x")),
        "sceneSelectionOptions": ("unformatted", b"north\0half"),
        "otherInfo": [{"information": ("characterInfo", b"soon")}],
    }
    collection = "predefinedPackage", {"collectionId": b"north-sea-wrecks", "orderItems": []}
    part = "predefinedPackage", {"collectionId": b"any", "orderItems": [{"productId": b"eryri-footpaths"}]}
    units = [
        unit(("adHocPackage", [item]), deliveryMethod=("mail", ADDRESS), billing=BILLING),
        unit(collection, deliveryMethod=("ftp", {"transferDirection": 0, "ftpAddress": b"ftp://a"})),
        unit(part, deliveryMethod=("ftp", {"transferDirection": 1, "ftpAddress": b"ftp://b"})),
        unit(part, deliveryMethod=("otherInfo", [{"information": ("characterInfo", b"by hand")}])),
        unit(part),
    ]
    user = {
        "userId": b"ann",
        "userName": b"Ann",
        "userAddress": ADDRESS,
        "telNumber": b"1",
        "faxNumber": b"2",
        "emailAddress": b"ann@example.org",
        "networkAddress": b"host",
        "billing": BILLING,
    }
    ann = shop.configure(orders=OrderSettings()).origin(login="ann/pw")
    rest = {
        "orderSpecification": {"orderingCentreId": b"OS", "deliveryUnits": units},
        "userInformation": user,
    }
    response = cip_request(ann, {"action": 2, "orderSpecification": CASTLES}, rest)  # notToKeep prevails.
    assert state(response) == ("orderBeingProcessed", "")
    (order,) = shop.site.orders.order_store.orders()
    lines = [outline(order.customer), outline(order.specification.centre)]
    for delivery in order.specification.deliveries:
        (package,) = delivery.packages
        lines.append(f"\n{delivery.method} | {delivery.address} | {delivery.billing} | {package.medium}\n")
        lines += [outline(asdict(each)) for each in package.items]
    expect(EXPECTED / "cip-order-for-the-supplier.txt", "".join(lines))


def test_the_choice_of_updates_holds_until_it_is_changed(shop, ann):
    def notify(**kept):
        assert state(cip_request(ann, {"action": 1} | kept))[0] == "orderEstimated"
        return shop.site.orders.order_store.order("ORDER-00001").notify

    user = {"userId": b"ann", "emailAddress": b"ann@example.org"}
    assert notify(orderSpecification=CASTLES, userInformation=user) is False
    assert notify(orderId=FIRST, statusUpdateOption=("automatic", 1)) is True
    assert notify(orderId=FIRST) is True
    assert notify(orderId=FIRST, statusUpdateOption=("manual", None)) is False
    assert refusal(cip_request(ann, {"action": 1, "statusUpdateOption": ("automatic", 2)}))[0] == 1057


def test_refusals(ann):
    package = "taskPackage", {"originPart": {"action": 1}, "targetPart": {"orderId": b"x"}}
    permissions = [{"userId": b"bob", "allowableFunctions": [1]}]
    responses = [
        ann.ask("extendedServices", {"function": 1, "packageType": OID, "waitAction": 1}),
        request(ann, codec.external(OID, "CIPOrder", package, codec.ORDERS)),
        send(ann, cip.MONITOR),
        send(ann, cip.MONITOR, b"none"),
        send(ann, cip.SUBMIT, wanted=CASTLES, userId=b"bob"),
        send(ann, cip.SUBMIT, wanted=CASTLES, permissions=permissions),
        send(ann, cip.SUBMIT, wanted=CASTLES, packageName=b"n" * 501),
        send(ann, cip.SUBMIT, wanted=CASTLES, waitAction=5),
    ]
    assert list(map(refusal, responses)) == [
        (1008, "taskSpecificParameters"),
        (1008, "esRequest"),
        (1008, "orderId"),
        (219, "none"),
        (222, "userId is not the user who logged in"),
        (1057, "permissions: an order cannot be shared"),
        (224, "a package name may have up to 500 characters"),
        (1047, "5"),
    ]
    assert send(ann, cip.SUBMIT, wanted=CASTLES, packageName=b"n" * 500)["operationStatus"] == 1


def test_task_packages_are_found_by_each_use_attribute(shop, ann):
    send(ann, cip.ESTIMATE, wanted=CASTLES, packageName=b"first")
    send(ann, cip.SUBMIT, wanted=CASTLES)
    send(ann, cip.SUBMIT, wanted=specification("atlantis"))
    send(ann, cip.CANCEL, b"ORDER-00002")
    send(ann, cip.SUBMIT, wanted=CASTLES)
    reference = shop.site.orders.order_store.tasks(shop.site.accounts.users()[0].account)[0].reference
    counts = {
        ("ann", "1=1"): 5,
        ("", "1=2", "2=103"): 1,
        ("20300102", "1=3"): 5,
        ("20300102030405", "1=3", "2=5"): 4,
        ("complete", "1=4"): 1,
        ("aborted", "1=4"): 3,
        ("1", "1=4"): 1,
        (OID, "1=5"): 5,
        ("order-00002", "1=8"): 2,
        (reference, "1=8"): 1,
    }
    assert {query: ann.count(term(*query), **PACKAGES) for query in counts} == counts


@pytest.mark.parametrize("change", ["revoked", "removed"])
def test_ordering_stops_as_soon_as_the_role_or_the_account_goes(shop, ann, change):
    ann.search(term("peat"))
    assert state(send(ann, cip.ESTIMATE, wanted=CASTLES))[0] == "orderEstimated"
    before = shop.site.orders.order_store.orders()
    if change == "revoked":
        shop.site.accounts.add("ann", "pw", ["publish"])
    else:
        shop.site.accounts.remove("ann")
    responses = [
        *(send(ann, action, FIRST) for action in (cip.ESTIMATE, cip.SUBMIT, cip.MONITOR, cip.CANCEL)),
        send(ann, cip.SUBMIT, wanted=CASTLES),
        item_order(ann),
        ann.search(term("ann", "1=1"), "2", **PACKAGES),
    ]
    assert set(map(refusal, responses)) == {(222, "ordering needs a login that has the order role")}
    assert shop.site.orders.order_store.orders() == before


def test_a_role_works_as_soon_as_it_is_granted_even_in_a_private_database(shop):
    cat = shop.configure(databases={"default": DatabaseSettings(private=True)}).origin(login="cat/pw")
    assert refusal(send(cat, cip.SUBMIT, wanted=CASTLES))[0] == 222
    shop.site.accounts.add("cat", "pw", ["order"])
    assert state(send(cat, cip.SUBMIT, wanted=CASTLES))[0] == "orderBeingProcessed"


def test_a_supplier_sees_every_note_and_date(instance):
    def note(text):
        return {"otherInfo": [{"information": ("characterInfo", text)}]}

    wanted = specification("wales-castles", **note(b"on the item")) | note(b"on the order")
    wanted |= {"orderDeliveryDate": b"20300102", "orderCancellationDate": b"20300203"}
    (unit,) = wanted["deliveryUnits"]
    unit |= note(b"on the delivery")
    unit["packages"][0] |= note(b"on the package")
    instance.add({"wales-castles": fgdc()})
    instance.site.accounts.add("ann", "pw", ["order"])
    ann = instance.origin(login="ann/pw")
    cip_request(ann, {"action": 2}, {"orderSpecification": wanted} | note(b"on the request"))
    (order,) = instance.site.orders.order_store.orders()
    shown = run("order", "show", order.id, "--data", instance.data).stdout
    wanted = [f"on the {part}" for part in ("item", "order", "delivery", "package", "request")]
    assert [text for text in (*wanted, "20300102", "20300203") if text not in shown] == []
