"""The helpers for ASN.1 values, and CIP's shared values."""

from decimal import Decimal

import pytest

from z3950d.wire import cip, codec
from z3950d.wire.ber import ProtocolError


def test_bits_are_counted_from_the_top_of_the_first_byte():
    assert codec.bits({0, 9}, 16) == (b"\x80\x40", 16)
    assert codec.bits_set((b"\x81\x41", 10)) == {0, 7, 9}
    assert codec.bits_set((b"\x01", 99)) == {7}
    assert codec.bits_set((b"\xff" * 9, 72)) == set(range(64))


def test_an_externals_contents_in_each_form():
    forms = [("octet-aligned", b"ab"), ("single-ASN1-type", bytearray(b"ab")), ("arbitrary", (b"ab", 16))]
    assert [codec.contents({"encoding": form}) for form in forms] == [b"ab"] * 3


def test_externals_are_picked_out_by_their_type():
    wanted = codec.octets("1.2.3", b"a")
    units = [{"information": ("characterInfo", b"x")}, *codec.other_info(codec.octets("1.2.4", b"b"), wanted)]
    assert (codec.externals_in(units, "1.2.3"), codec.externals_in(None, "1.2.3")) == ([wanted], [])


def test_text_falls_back_to_latin_1():
    assert [codec.text(b"\xc3\xa9"), codec.text(b"\xe9"), codec.text(b"\xc3\xa9", "latin-1")] == [
        "é",
        "é",
        "Ã©",
    ]


@pytest.mark.parametrize(
    ("data", "message"), [("0500", "^not a valid External: .+"), ("28020600", "^not a valid External$")]
)
def test_a_value_that_cannot_be_decoded_is_a_protocol_error(data, message):
    with pytest.raises(ProtocolError, match=message):
        codec.decode("External", bytes.fromhex(data))


def test_the_order_states_of_table_47():
    static = ["orderNotValid", "orderEstimated", "orderCompleted"]
    dynamic = [f"orderBeing{word}" for word in ("Estimated", "Quoted", "Processed", "Cancelled", "Deleted")]
    assert [cip.state(name) for name in static] == [("staticState", number) for number in (1, 2, 3)]
    assert [cip.state(name) for name in dynamic] == [("dynamicState", number) for number in (4, 5, 6, 7, 8)]


@pytest.mark.parametrize(("amount", "value", "scale"), [("3", 300, -2), ("0.125", 125, -3)])
def test_money_is_in_hundredths_unless_it_needs_more(amount, value, scale):
    money = cip.money(Decimal(amount), "GBP")
    assert (money["value"], money["unitUsed"]["scaleFactor"]) == (value, scale)
    assert cip.read_money(money) == (Decimal(amount), "GBP")


@pytest.mark.parametrize(
    ("unit", "money"),
    [
        ({}, (7, "")),
        ({"unit": ("numeric", 826), "scaleFactor": 99}, (Decimal("7e20"), "826")),
        ({"unit": ("string", b"\xa3"), "scaleFactor": -99}, (Decimal("7e-20"), "£")),
    ],
)
def test_another_targets_money(unit, money):
    assert cip.read_money({"value": 7, "unitUsed": unit}) == money
