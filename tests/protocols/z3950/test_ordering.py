import re
from dataclasses import replace
from decimal import Decimal

import pytest

from tests.protocols.z3950.ordering import (
    OID,
    TERMS,
    packages,
    price,
    request,
    send,
    specification,
    state,
    target_part,
)
from tests.support import condition, term
from z3950d.model.errors import Refused
from z3950d.model.settings import OrderSettings
from z3950d.orders.states import OrderAction
from z3950d.wire import cip, codec

# An orderEstimate, worked out from Table 47 one tag at a time and not by our codec.
ESTIMATE_BY_HAND = bytes.fromhex(
    "a1 51"  # esRequest [1] IMPLICIT SEQUENCE
    " a1 4b 30 49"  # toKeep [1] OriginPartToKeep
    "  81 01 01"  # action [1] IMPLICIT: orderEstimate
    "  a3 44 30 42"  # orderSpecification [3]
    "   a1 04 1b 02 4f53"  # orderingCentreId [1]: "OS"
    "   a5 3a 30 38 30 36"  # deliveryUnits [5], and its one DeliveryUnitSpec
    "    a3 07 a1 05 1b 03 614062"  # deliveryMethod [3]: eMail [1] "a@b"
    "    a5 2b 30 29 30 27"  # packages [5], and its one PackageSpec
    "     a3 17 a2 15 30 13 30 11"  # package [3]: adHocPackage [2], and its one OrderItem
    "      a1 0f 1b 0d 77616c65732d636173746c6573"  # productId [1]: "wales-castles"
    "     a4 07 1b 05 7061706572"  # packageMedium [4]: "paper"
    "     a5 03 02 01 00"  # packageKByteSize [5]: 0
    " a2 02 30 00"  # notToKeep [2], empty
)


@pytest.mark.parametrize("form", ["single-ASN1-type", "octet-aligned"])
def test_bytes_worked_out_from_table_47(ann, form):
    reply = codec.contents(
        request(ann, {"direct-reference": OID, "encoding": (form, ESTIMATE_BY_HAND)})["taskPackage"]
    )
    assert ESTIMATE_BY_HAND[2:-4] in reply  # originPart [1] is toKeep [1], unchanged.
    # orderStatusInfo [3] { orderState [1] staticState [1] StaticState [1] IMPLICIT: orderEstimated }
    assert bytes.fromhex("a3 09 30 07 a1 05 a1 03 81 01 02") in reply
    assert bytes.fromhex("81 02 05be") in reply and bytes.fromhex("84 01 fe") in reply  # 1470, scaled by -2.
    order_id = re.search(rb"\xa1\x0d\x1b\x0b(.{11})", reply)[1]
    submit = bytes.fromhex("a1 1a a1 14 30 12 81 01 02 a2 0d 1b 0b") + order_id + bytes.fromhex("a2 02 30 00")
    reply = codec.contents(request(ann, {"direct-reference": OID, "encoding": (form, submit)})["taskPackage"])
    assert bytes.fromhex("a3 09 30 07 a1 05 a2 03 82 01 06") in reply  # dynamicState: orderBeingProcessed


def test_from_estimate_to_completion(shop, ann):
    estimate = send(
        ann,
        cip.ESTIMATE,
        wanted=specification("wales-castles", "default/eryri-footpaths", "north-sea-wrecks"),
    )
    assert (state(estimate)[0], price(estimate)) == ("orderEstimated", (Decimal("14.90"), "GBP"))
    id = target_part(estimate)["orderId"]
    shop.site.settings = replace(shop.site.settings, orders=replace(TERMS, price=Decimal(99)))
    submitted = send(ann, cip.SUBMIT, id)
    assert (state(submitted)[0], price(submitted)) == ("orderBeingProcessed", price(estimate))
    assert condition(send(ann, cip.SUBMIT, id)) == 224
    order = shop.site.orders.settle(id.decode(), OrderAction.COMPLETE, "supplier", "Posted")
    assert (
        state(send(ann, cip.MONITOR, id)) == ("orderCompleted", "Posted")
        and condition(send(ann, cip.CANCEL, id)) == 224
    )
    assert [(event.actor, event.state) for event in order.events] == [
        ("ann", "estimated"),
        ("ann", "processing"),
        ("supplier", "completed"),
    ]


def test_a_cancelled_order_stays_cancelled(shop, ann):
    id = target_part(send(ann, cip.SUBMIT, wanted=specification("wales-castles")))["orderId"]
    assert {state(send(ann, action, id)) for action in (cip.CANCEL, cip.CANCEL, cip.MONITOR)} == {
        ("orderBeingCancelled", "cancelled")
    }
    with pytest.raises(Refused, match="cannot complete an order that is cancelled"):
        shop.site.orders.settle(id.decode(), OrderAction.COMPLETE, "supplier")


def test_an_expired_estimate_cannot_be_accepted(shop):
    ann = shop.configure(orders=OrderSettings(estimate_days=1e-9)).origin(login="ann/pw")
    estimate = send(ann, cip.ESTIMATE, wanted=specification("wales-castles", medium=b"slate", centre=b"any"))
    assert (
        price(estimate)[0] == 0 and condition(send(ann, cip.SUBMIT, target_part(estimate)["orderId"])) == 224
    )


@pytest.mark.parametrize(
    ("wanted", "named"),
    [
        (specification("wales-castles", "atlantis"), "'atlantis': no such record"),
        (specification("wales-castles", medium=b"slate"), "medium 'slate'"),
        (specification("wales-castles", centre=b"XX"), "centre 'XX'"),
        (
            specification(
                "wales-castles", method=("ftp", {"transferDirection": 0, "ftpAddress": b"ftp://x"})
            ),
            "method 'ftp'",
        ),
        (specification("wales-castles", productDeliveryOptions={"productFormat": b"DXF"}), "format 'DXF'"),
        (specification(), "no items"),
    ],
)
def test_an_invalid_order_names_its_fault(ann, wanted, named):
    name, why = state(response := send(ann, cip.SUBMIT, wanted=wanted))
    assert name == "orderNotValid" and named in why
    assert state(send(ann, cip.SUBMIT, target_part(response)["orderId"]))[0] == "orderNotValid"


def test_diagnostics(shop, ann):
    wanted = specification("wales-castles")
    responses = {
        221: send(ann, cip.SUBMIT, wanted=wanted, packageType="1.2.3"),
        222: send(shop.origin(login="cat/pw"), cip.SUBMIT, wanted=wanted),
        1040: send(ann, cip.SUBMIT, wanted=wanted, function=2),
        1047: send(ann, cip.SUBMIT, wanted=wanted, waitAction=9),
        1044: send(ann, 7, wanted=wanted),
        1008: send(ann, cip.SUBMIT),
        1043: request(ann, codec.octets("1.2.3", b"")),
        1001: request(ann, codec.octets(OID, b"\xa1\x00")),
    }
    assert [condition(response) for response in responses.values()] == list(responses)
    assert (
        condition(send(shop.origin(), cip.SUBMIT, wanted=wanted)) == 222
        and shop.site.orders.order_store.orders() == []
    )


def test_a_resend_does_not_order_twice(shop, ann):
    first, again = (
        send(ann, cip.SUBMIT, wanted=specification("wales-castles"), packageName=b"po-1") for _ in range(2)
    )
    assert first == again and len(shop.site.orders.order_store.orders()) == 1
    assert (
        condition(send(ann, cip.SUBMIT, wanted=specification("eryri-footpaths"), packageName=b"po-1")) == 218
    )
    (package,) = packages(ann, term("po-1", "1=2"))
    assert (package["userId"], package["taskStatus"]) == (b"ann", 1) and packages(
        ann, term("active", "1=4")
    ) == [package]


def test_another_users_order_is_as_good_as_none(shop, ann):
    id = target_part(send(ann, cip.SUBMIT, wanted=specification("wales-castles")))["orderId"]
    shop.site.accounts.remove("ann")
    shop.site.accounts.add("ann", "pw", ["order"])
    assert condition(send(ann, cip.MONITOR, id)) == 222
    for other in (shop.origin(login="bob/pw"), shop.origin(login="ann/pw")):
        for action in (cip.MONITOR, cip.CANCEL, cip.SUBMIT):
            assert repr(send(other, action, id)).replace(id.decode(), "NONE") == repr(
                send(other, action, b"NONE")
            )
        assert packages(other, term("ann", "1=1")) == []
