"""A change to a building's file, and its description."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from rlbcheck.engine.prose.words import capitalised
from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.tree import Address

EVERY_STOREY = "every storey"


class Target(NamedTuple):
    """What a change is made to, such as `window 2 in` wall `A` of the storey `Ground`."""

    words: str
    wall: str = ""
    storeys: tuple[str, ...] = ()


class Change(NamedTuple):
    """Edits to one `part` of the file. Of two changes to the same part, the greater in `size` is made."""

    part: Address
    size: float
    edits: Edits
    action: str
    """Such as `thicken {} to 240 mm`."""
    target: Target
    restated: str = ""
    """For a change that gives its part a value, and so replaces any earlier one: the action of them both."""
    builds_on: tuple[Address, ...] = ()
    """The parts whose earlier changes its edits or its words take for granted."""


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


def net_changes(batches: Sequence[Sequence[Change]]) -> list[list[Change]]:
    """Each batch, without the changes that a later batch replaces."""
    made_in: dict[Address, list[int]] = {}
    for index, batch in enumerate(batches):
        for change in batch:
            made_in.setdefault(change.part, []).append(index)
    # "Use 2 bars of 16 mm" also states an earlier change of diameter.
    stated_in = {
        part: index
        for index, batch in enumerate(batches)
        for c in batch
        if c.restated
        for part in c.builds_on
    }
    net: list[list[Change]] = [[] for _ in batches]
    for index, batch in enumerate(batches):
        for change in (each for each in batch if not each.restated or stated_in.get(each.part, 0) <= index):
            if not change.restated or len(made_in[change.part]) == 1:
                net[index].append(change)
            elif index == made_in[change.part][-1]:
                net[index].append(change._replace(action=change.restated))
    return net


def sentences(changes: Iterable[Change], most: int | None = None) -> list[str]:
    """One sentence for each action, naming up to `most` of the parts that it is made to."""
    by_action: dict[str, dict[Target, None]] = {}
    for change in changes:
        by_action.setdefault(change.action, {})[change.target] = None
    texts = []
    for action, targets in by_action.items():
        named = list(targets)[:most]
        more = f"; and {len(targets) - len(named)} more" if len(named) < len(targets) else ""
        text = action.replace("{}", min(_listed(named), _listed(_joined_by_wall(named)), key=len) + more)
        texts.append(f"{capitalised(text)}.")
    return texts


def _joined_by_wall(targets: Sequence[Target]) -> list[Target]:
    """One target for each part of a wall, with all the storeys in which it is changed."""
    storeys_of: dict[tuple[str, str], dict[str, None]] = {}
    for target in targets:
        storeys_of.setdefault((target.words, target.wall), {}).update(dict.fromkeys(target.storeys))
    return [
        Target(words, wall, (EVERY_STOREY,) if EVERY_STOREY in storeys else tuple(storeys))
        for (words, wall), storeys in storeys_of.items()
    ]


def _listed(targets: Sequence[Target]) -> str:
    """Names together the walls that are changed in the same storeys."""
    walls_of: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for words, wall, storeys in targets:
        walls_of.setdefault((words, storeys), []).extend([wall] if wall else [])
    groups = []
    for (words, storeys), walls in walls_of.items():
        named = f"{'wall' if len(walls) == 1 else 'walls'} {', '.join(walls)}" if walls else ""
        groups.append(" ".join(filter(None, (words, named, f"({', '.join(storeys)})" if storeys else ""))))
    return "; ".join(groups)
