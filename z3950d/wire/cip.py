"""The values in CIP Order that the target and our own origin must agree on."""

from decimal import Decimal

from z3950d.wire.codec import Choice, Value

ESTIMATE, SUBMIT, MONITOR, CANCEL = 1, 2, 3, 4
BY_EMAIL = 1

STATE_NAMES = {
    1: "orderNotValid",
    2: "orderEstimated",
    3: "orderCompleted",
    4: "orderBeingEstimated",
    5: "orderBeingQuoted",
    6: "orderBeingProcessed",
    7: "orderBeingCancelled",
    8: "orderBeingDeleted",
}


def state(name: str) -> Choice:
    number = next(number for number, each in STATE_NAMES.items() if each == name)
    return "staticState" if number <= 3 else "dynamicState", number


def items_of(package: Value) -> list[Value]:
    form, contents = package["package"]
    items: list[Value] = contents["orderItems"] if form == "predefinedPackage" else contents
    return items


def money(amount: Decimal, currency: str) -> Value:
    """An IntUnit: a whole number of hundredths, or of smaller parts if the amount needs them."""
    places = max(2, -int(amount.as_tuple().exponent))
    unit = {
        "unitSystem": b"ISO 4217",
        "unitType": ("string", b"currency"),
        "unit": ("string", currency.encode()),
        "scaleFactor": -places,
    }
    return {"value": int(amount.scaleb(places)), "unitUsed": unit}


def read_money(value: Value) -> tuple[Decimal, str]:
    _, currency = value["unitUsed"].get("unit", ("string", b""))
    scale = max(-20, min(20, value["unitUsed"].get("scaleFactor", 0)))
    return Decimal(value["value"]).scaleb(scale), str(currency) if isinstance(
        currency, int
    ) else currency.decode("latin-1")
