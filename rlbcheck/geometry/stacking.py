"""How the walls and openings of one storey lie over those of another."""

from collections.abc import Iterable, Sequence

from rlbcheck.geometry.lines import Stretch, Void, WallLine, near_pairs
from rlbcheck.geometry.tolerances import TOUCHING, rounded


def stacked(lines: Sequence[WallLine], others: Sequence[WallLine]) -> dict[WallLine, list[WallLine]]:
    """For each line, the lines of another storey that share its plane."""
    found: dict[WallLine, list[WallLine]] = {line: [] for line in lines}
    for i, j in near_pairs(lines, others):
        line, other = lines[i], others[j]
        start, end = line.project(other, other.start, other.end)
        start, end = max(start, line.start), min(end, line.end)
        if line.is_parallel(other) and end - start > TOUCHING:
            middle = line.point((start + end) / 2)
            if abs(other.aside(middle)) < other.thickness_at(other.along(middle)) / 2:
                found[line].append(other)
    return found


def voids_facing(line: WallLine, others: Iterable[WallLine], start: float, end: float) -> list[Void]:
    """The openings of stacked lines that overlap a part of this line, measured along this line."""
    facing = []
    for other in others:
        for void in other.voids:
            low, high = line.project(other, void.start, void.end)
            if min(high, end) - max(low, start) > TOUCHING:
                facing.append(void._replace(start=low, end=high))
    return facing


def uncovered(start: float, end: float, covers: Iterable[tuple[float, float]]) -> float:
    """How much of a length lies under none of the covers."""
    bare, reached = 0.0, start
    for low, high in [*sorted(covers), (end, end)]:
        if min(low, end) - reached > TOUCHING:
            bare += min(low, end) - reached
        reached = max(reached, high)
    return rounded(bare)


def unsupported_length(
    line: WallLine, stretch: Stretch, below: Iterable[WallLine], roles: tuple[str, ...]
) -> float:
    """How much of a wall does not stand on a wall that has one of these roles.

    Centre lines must agree, but for the step that sets a thinner wall flush with one face.
    """
    supports = []
    for other in below:
        for under in other.stretches:
            step = abs(under.placed.wall.thickness - stretch.placed.wall.thickness) / 2
            start, end = line.project(other, under.start, under.end)
            offset = abs(line.aside(other.point((under.start + under.end) / 2)))
            if under.placed.wall.role in roles and offset <= step + TOUCHING:
                # Walls set flush round a corner are longer by the same step.
                supports.append((start - offset, end + offset))
    return uncovered(stretch.start, stretch.end, supports)
