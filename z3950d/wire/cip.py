"""The values in CIP Order that the target and our own origin must agree on."""

from decimal import Decimal

from z3950d.wire.codec import Choice, Value

# action
ESTIMATE, SUBMIT, MONITOR, CANCEL = 1, 2, 3, 4
# statusUpdateOption's automatic
BY_EMAIL = 1

#: The values of StaticState. The rest of STATE_NAMES are DynamicState's.
_STATIC_STATES = (1, 2, 3)
#: A target's scale factor is held within this, either way.
_LARGEST_SCALE = 20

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
    """Return the orderState that has this name."""
    number = next(number for number, each in STATE_NAMES.items() if each == name)
    form = "staticState" if number in _STATIC_STATES else "dynamicState"
    return form, number


def items_of(package: Value) -> list[Value]:
    """Return the OrderItems of a PackageSpec, whether it is predefined or ad hoc."""
    form, contents = package["package"]
    items: list[Value] = contents["orderItems"] if form == "predefinedPackage" else contents
    return items


def money(amount: Decimal, currency: str) -> Value:
    """Return an amount as an IntUnit: a whole number of hundredths, or of smaller parts if it needs them."""
    places = max(2, -int(amount.as_tuple().exponent))
    unit = {
        "unitSystem": b"ISO 4217",
        "unitType": ("string", b"currency"),
        "unit": ("string", currency.encode()),
        "scaleFactor": -places,
    }
    return {"value": int(amount.scaleb(places)), "unitUsed": unit}


def read_money(value: Value) -> tuple[Decimal, str]:
    """Return the amount and the currency in an IntUnit."""
    _, unit = value["unitUsed"].get("unit", ("string", b""))
    currency = str(unit) if isinstance(unit, int) else unit.decode("latin-1")
    scale = max(-_LARGEST_SCALE, min(_LARGEST_SCALE, value["unitUsed"].get("scaleFactor", 0)))
    return Decimal(value["value"]).scaleb(scale), currency
