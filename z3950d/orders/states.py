"""The states of an order, and every move between them."""

from enum import StrEnum

from z3950d.model.errors import Fault, Refused


class OrderState(StrEnum):
    """Where an order stands."""

    NOT_VALID = "not valid"
    ESTIMATED = "estimated"
    PROCESSING = "processing"
    COMPLETED = "completed"
    CANCELLED = "cancelled"
    REJECTED = "rejected"


class OrderAction(StrEnum):
    """What a customer or the supplier can do to an order."""

    ESTIMATE = "estimate"
    SUBMIT = "submit"
    CANCEL = "cancel"
    # The supplier's.
    COMPLETE = "complete"
    REJECT = "reject"


#: None is an order that does not exist yet. An estimate or submission that fails its checks leads to NOT_VALID
#: in place of the state given here.
TRANSITIONS: dict[tuple[OrderState | None, OrderAction], OrderState] = {
    (None, OrderAction.ESTIMATE): OrderState.ESTIMATED,
    (None, OrderAction.SUBMIT): OrderState.PROCESSING,
    (OrderState.NOT_VALID, OrderAction.ESTIMATE): OrderState.ESTIMATED,
    (OrderState.NOT_VALID, OrderAction.SUBMIT): OrderState.PROCESSING,
    (OrderState.NOT_VALID, OrderAction.CANCEL): OrderState.CANCELLED,
    (OrderState.ESTIMATED, OrderAction.ESTIMATE): OrderState.ESTIMATED,
    (OrderState.ESTIMATED, OrderAction.SUBMIT): OrderState.PROCESSING,
    (OrderState.ESTIMATED, OrderAction.CANCEL): OrderState.CANCELLED,
    (OrderState.ESTIMATED, OrderAction.REJECT): OrderState.REJECTED,
    (OrderState.PROCESSING, OrderAction.CANCEL): OrderState.CANCELLED,
    (OrderState.PROCESSING, OrderAction.COMPLETE): OrderState.COMPLETED,
    (OrderState.PROCESSING, OrderAction.REJECT): OrderState.REJECTED,
    (OrderState.CANCELLED, OrderAction.CANCEL): OrderState.CANCELLED,
}


def after(state: OrderState | None, action: OrderAction) -> OrderState:
    """Return the state to which an action leads, or refuse an action that the state does not allow."""
    if (state, action) not in TRANSITIONS:
        raise Refused(Fault.ORDER_STATE, f"cannot {action} an order that is {state}")
    return TRANSITIONS[state, action]
