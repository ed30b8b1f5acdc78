"""Telling the record that a server holds from one that it has made by converting that."""

from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.words import words


def is_pycsw_conversion(root: Element) -> bool:
    """Say whether pycsw has made an ISO or FGDC record out of the few values that it keeps for searching."""
    if local_name(root) == "metadata":
        return root.find("lineage") is not None  # In FGDC's schema it belongs within dataqual.
    identification = root.find("{*}identificationInfo/*")
    return (
        identification is not None
        and identification.get("id") == text_of(root.find("{*}fileIdentifier"))
        and text_of(root.find("{*}metadataStandardVersion")) == "2003/Cor.1:2006"
        and not text_of(root.find("{*}contact//{*}address"))
    )


def says_more(one: Element, other: Element) -> bool:
    """Say whether one form of a record has more words than another. A conversion can add only a few."""
    return len(set(words(text_of(one)))) > len(set(words(text_of(other))))
