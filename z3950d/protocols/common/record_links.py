"""Links to records."""

from collections.abc import Sequence

from z3950d.catalogue.interface import NodeStatus
from z3950d.gateway.duplicates import telling_words, words_in_id
from z3950d.model.record import Document


def node_parameters(document: Document, nodes: Sequence[NodeStatus]) -> dict[str, str]:
    """Return what the link to a gateway's record needs: its node, and its words if that may not know its identifier."""
    parameters = {"node": document.ref.database}
    is_foreign = any(node.name == document.ref.database and not node.is_ours for node in nodes)
    if is_foreign and words_in_id(document.ref.id) is None:
        parameters["words"] = " ".join(telling_words(document.record))
    return parameters
