"""A change to a building's file, and its description."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.tree import Address

_MOST_NAMED = 6


class Change(NamedTuple):
    """Edits to one `part` of the file. Of two changes to the same part, the greater in `size` is made."""

    part: Address
    size: float
    edits: Edits
    action: str
    """Such as `thicken {} to 240 mm`."""
    target: str


class Candidates(NamedTuple):
    """`steps` ever larger changes of one kind to the same parts. `changes_at(0)` is the smallest."""

    parts: frozenset[Address]
    steps: int
    changes_at: Callable[[int], list[Change]]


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
    texts = []
    for action, targets in by_action.items():
        more = f"; and {len(targets) - _MOST_NAMED} more" if len(targets) > _MOST_NAMED else ""
        text = action.replace("{}", "; ".join(targets[:_MOST_NAMED]) + more)
        texts.append(f"{text[0].upper()}{text[1:]}.")
    return texts
