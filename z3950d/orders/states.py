"""The states of an order, and every move between them."""

from enum import StrEnum

from z3950d.model.errors import Fault, Refused


class State(StrEnum):
    NOT_VALID = "not valid"
    ESTIMATED = "estimated"
    PROCESSING = "processing"
    COMPLETED = "completed"
    CANCELLED = "cancelled"
    REJECTED = "rejected"


class Action(StrEnum):
    ESTIMATE = "estimate"
    SUBMIT = "submit"
    CANCEL = "cancel"
    # The supplier's.
    COMPLETE = "complete"
    REJECT = "reject"


#: None is an order that does not exist yet. An estimate or submission that fails its checks leads to NOT_VALID
#: in place of the state given here.
TRANSITIONS: dict[tuple[State | None, Action], State] = {
    (None, Action.ESTIMATE): State.ESTIMATED,
    (None, Action.SUBMIT): State.PROCESSING,
    (State.NOT_VALID, Action.ESTIMATE): State.ESTIMATED,
    (State.NOT_VALID, Action.SUBMIT): State.PROCESSING,
    (State.NOT_VALID, Action.CANCEL): State.CANCELLED,
    (State.ESTIMATED, Action.ESTIMATE): State.ESTIMATED,
    (State.ESTIMATED, Action.SUBMIT): State.PROCESSING,
    (State.ESTIMATED, Action.CANCEL): State.CANCELLED,
    (State.ESTIMATED, Action.REJECT): State.REJECTED,
    (State.PROCESSING, Action.CANCEL): State.CANCELLED,
    (State.PROCESSING, Action.COMPLETE): State.COMPLETED,
    (State.PROCESSING, Action.REJECT): State.REJECTED,
    (State.CANCELLED, Action.CANCEL): State.CANCELLED,
}


def after(state: State | None, action: Action) -> State:
    if (state, action) not in TRANSITIONS:
        raise Refused(Fault.ORDER_STATE, f"cannot {action} an order that is {state}")
    return TRANSITIONS[state, action]
