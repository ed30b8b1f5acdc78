"""A reader's table of element paths, and the one walk that applies it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element
from z3950d.model.fields import known_field
from z3950d.model.record import Link

ElementHandler = Callable[[Draft, Element], None]


@dataclass
class Step:
    """A place in the tree of paths: what to do with an element there, and the steps below it by name."""

    actions: list[ElementHandler] = field(default_factory=list)
    below: dict[str, "Step"] = field(default_factory=dict)


def text(name: str) -> ElementHandler:
    """Return a handler that adds an element's text to a field."""
    known_field(name)
    return lambda draft, element: draft.add_text(name, element)


def date(name: str) -> ElementHandler:
    """Return a handler that adds an element's date or period to a field."""
    known_field(name)
    return lambda draft, element: draft.add_date(name, element)


def link(name: str) -> ElementHandler:
    """Return a handler that adds an element's address to a field."""
    known_field(name)
    return lambda draft, element: draft.add_link(name, Link(draft.value(element)))


def originator(draft: Draft, element: Element) -> None:
    """Add an element's text as an originator, who may be a person or a body."""
    draft.add_originator(draft.value(element))


def compile_paths(
    table: Mapping[str, str | ElementHandler], plain: Callable[[str], ElementHandler] = text
) -> Step:
    """Turn a table of paths into a tree of steps.

    Each path leads to an action, or to the name of a field, from which `plain` makes one.
    """
    root = Step()
    for path, action in table.items():
        step = root
        for name in path.split("/"):
            step = step.below.setdefault(name, Step())
        step.actions.append(plain(known_field(action)) if isinstance(action, str) else action)
    return root


def walk(draft: Draft, element: Element, step: Step) -> None:
    """Apply the steps to an element's descendants.

    It visits only the branches that they name, which is a fraction of most records.
    """
    below = step.below
    for child in element:
        if found := below.get(child.tag):  # type: ignore[arg-type]
            for action in found.actions:
                action(draft, child)
            if found.below:
                walk(draft, child, found)
