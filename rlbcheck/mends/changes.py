"""A change to a building's file, and the words for it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.tree import Address

_MOST_NAMED = 6


class Change(NamedTuple):
    """Of two changes to one `part`, the one of greater `size` is made."""

    part: Address
    size: float
    edits: Edits
    action: str
    """Such as `thicken {} to 240 mm`."""
    target: str


class Candidates(NamedTuple):
    """Ever larger changes of one kind to the same parts. `rung(0)` is the smallest."""

    parts: frozenset[Address]
    rungs: int
    rung: Callable[[int], list[Change]]


def merged(changes: Iterable[Change]) -> list[Change]:
    largest: dict[Address, Change] = {}
    for change in changes:
        if change.part not in largest or change.size > largest[change.part].size:
            largest[change.part] = change
    return list(largest.values())


def sentences(changes: Iterable[Change]) -> list[str]:
    by_action: dict[str, list[str]] = {}
    for change in changes:
        by_action.setdefault(change.action, []).append(change.target)
    said = []
    for action, targets in by_action.items():
        more = f"; and {len(targets) - _MOST_NAMED} more" if len(targets) > _MOST_NAMED else ""
        text = action.replace("{}", "; ".join(targets[:_MOST_NAMED]) + more)
        said.append(f"{text[0].upper()}{text[1:]}.")
    return said
