"""How the openings of one storey lie over those of another."""

from collections.abc import Iterable, Sequence

from rlbcheck.geometry.lines import Void, WallLine, near_pairs
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.tolerances import NEARLY_SQUARE, TOUCHING, rounded


def stacked(lines: Sequence[WallLine], others: Sequence[WallLine]) -> dict[WallLine, list[WallLine]]:
    """For each line, the lines of another storey that share its plane."""
    found: dict[WallLine, list[WallLine]] = {line: [] for line in lines}
    for i, j in near_pairs(lines, others):
        line, other = lines[i], others[j]
        start, end = line.project(other, other.start, other.end)
        start, end = max(start, line.start), min(end, line.end)
        if abs(line.sine(other)) <= NEARLY_SQUARE and end - start > TOUCHING:
            middle = line.point((start + end) / 2)
            thicker = max(line.thickness_at((start + end) / 2), other.thickness_at(other.along(middle)))
            if abs(other.aside(middle)) < thicker / 2:
                found[line].append(other)
    return found


def voids_facing(line: WallLine, others: Iterable[WallLine], start: float, end: float) -> list[Void]:
    """The openings of stacked lines that overlap a part of this line, measured along this line."""
    facing = []
    for other in others:
        near, far = other.project(line, start, end)
        for void in (void for void in other.voids if void.start < far and near < void.end):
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


def in_plane(line: WallLine, others: Iterable[WallLine]) -> list[WallLine]:
    return [
        o for o in others if o.is_parallel(line) and abs(line.aside(o.ends[0])) < o.thickness_at(o.start) / 2
    ]


def open_area_over(reach: Reach, lines: Iterable[WallLine]) -> float:
    """The area of the openings that another storey's lines have over a length of wall."""
    voids = voids_facing(reach.line, in_plane(reach.line, lines), reach.start, reach.end)
    return sum((min(v.end, reach.end) - max(v.start, reach.start)) * v.opening.given.height for v in voids)
