"""A supplier's terms, and the requests that a customer sends."""

from decimal import Decimal

from tests.support import records_of
from z3950d.model.settings import CipSettings, OrderSettings
from z3950d.wire import cip, codec, oids

OID = CipSettings().order_oid
TERMS = OrderSettings(
    price=Decimal("0.10"),
    prices={"wales-castles": Decimal("12.20")},
    media={"paper": Decimal(2), "online": Decimal(0)},
    delivery={"email": Decimal("0.5")},
    centres=("OS",),
)


def specification(*products, medium=b"paper", centre=b"OS", method=("eMail", b"ann@example.org"), **item):
    items = [{"productId": product.encode(), **item} for product in products]
    package = {"package": ("adHocPackage", items), "packageMedium": medium, "packageKByteSize": 0}
    return {"orderingCentreId": centre, "deliveryUnits": [{"deliveryMethod": method, "packages": [package]}]}


def request(origin, parameters, **fields):
    return origin.ask(
        "extendedServices",
        {"function": 1, "packageType": OID, "taskSpecificParameters": parameters, "waitAction": 1} | fields,
    )


def send(origin, action, order_id=None, wanted=None, **fields):
    rest = ({"orderId": order_id} if order_id else {}) | ({"orderSpecification": wanted} if wanted else {})
    return request(
        origin,
        codec.external(
            OID, "CIPOrder", ("esRequest", {"toKeep": {"action": action}, "notToKeep": rest}), codec.ORDERS
        ),
        **fields,
    )


def target_part(response):
    package = codec.decode("TaskPackage", codec.contents(response["taskPackage"]), codec.ORDERS)
    return codec.decode("CIPOrder", codec.contents(package["taskSpecificParameters"]), codec.ORDERS)[1][
        "targetPart"
    ]


def state(response):
    status = target_part(response)["orderStatusInfo"]
    return cip.STATE_NAMES[status["orderState"][1]], status.get("additionalStatusInfo", b"").decode()


def price(response):
    return cip.read_money(target_part(response)["orderSpecification"]["orderPrice"]["price"])


def packages(origin, query):
    found = origin.count(query, databases=["IR-Extend-1"], attribute_set=oids.EXT_1)
    return (
        [
            codec.decode("TaskPackage", each, codec.ORDERS)
            for each in records_of(origin.present(1, 9, syntax=oids.TASK_PACKAGE))
        ]
        if found
        else []
    )
