"""The changes that a rule's moves offer, with those that disturb the design least first."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from rlbcheck.engine.results import FindingKey
from rlbcheck.engine.rules import Move, Rule
from rlbcheck.mends.copies import Copy
from rlbcheck.mends.search import smallest_changes

# A change can bring another element into failure, as by its weight, which the same move may then mend.
_MOST_ROUNDS_OF_A_MOVE = 4
# To find the openings that need not change, they are put back one by one; or in this many groups, if more.
_MOST_GROUPS = 12


class Disturbance(IntEnum):
    """What a move changes, in the order in which a designer would give way."""

    SPECIFICATION = 0
    """Steel, materials, footings and ties."""
    LOWER_PARAPET = 1
    WALLS = 2
    OPENINGS = 3


def disturbance(move: Move) -> Disturbance:
    group = move.field.partition(".")[0]
    if (move.name, move.field) == ("lower", "building.parapet"):
        return Disturbance.LOWER_PARAPET
    if move.name == "add_wall" or group in ("wall", "storey", "building"):
        return Disturbance.WALLS
    return Disturbance.OPENINGS if group in ("", "opening") else Disturbance.SPECIFICATION


class Proposal(NamedTuple):
    """A copy on which the rule alone has been checked, and fails less than it did."""

    copy: Copy
    failures_left: int


def proposals(
    copy: Copy, rule: Rule, most: Disturbance = Disturbance.OPENINGS, trim: bool = False
) -> Iterator[Proposal]:
    """One proposal for each move that helps, with the later moves used for what it leaves.

    With `trim`, more trials are spent on leaving out the openings that need not change.
    """
    moves = sorted((move for move in rule.moves if disturbance(move) <= most), key=disturbance)
    for first, move in enumerate(moves):
        changed = _with_move(copy, rule, move, trim)
        if changed is not copy:
            for later in moves[first + 1 :]:
                changed = _with_move(changed, rule, later, trim)
            yield Proposal(changed, len(changed.failures(rule)))


def _with_move(copy: Copy, rule: Rule, move: Move, trim: bool) -> Copy:
    """The copy with the fewest failures that repeating a move reaches; `copy` itself if none has fewer."""
    best = copy
    unmendable: set[FindingKey] = set()
    for _ in range(_MOST_ROUNDS_OF_A_MOVE):
        found = smallest_changes(copy, rule, move, copy.failures(rule, unmendable))
        changed = copy.copies.if_valid((*copy.batches, tuple(found.changes))) if found.changes else None
        if changed is None or len(changed.unmet(rule)) > len(copy.unmet(rule)):
            break
        copy = _trimmed(changed, rule) if trim and disturbance(move) == Disturbance.OPENINGS else changed
        if len(copy.unmet(rule)) < len(best.unmet(rule)):
            best = copy
        unmendable |= found.unmendable
    return best


def _trimmed(copy: Copy, rule: Rule) -> Copy:
    """The copy without those of its last changes that the rule does not need."""
    *earlier, last = copy.batches
    for group in _groups([change.part for change in last]):
        kept = tuple(change for change in copy.batches[-1] if change.part not in group)
        trial = copy.copies.if_valid((*earlier, kept)) if kept else None
        if trial and trial.unmet_keys(rule) <= copy.unmet_keys(rule):
            copy = trial
    return copy


def _groups(parts: Sequence[object]) -> list[set[object]]:
    size = -(-len(parts) // _MOST_GROUPS)
    return [set(parts[start : start + size]) for start in range(0, len(parts), size)]
