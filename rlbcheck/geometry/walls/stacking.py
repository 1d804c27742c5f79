"""How the openings of one storey lie over those of another."""

from collections.abc import Iterable, Sequence

from rlbcheck.geometry.tolerances import ALIGNED_SINE, TOUCHING, rounded
from rlbcheck.geometry.walls.lines import Aperture, WallLine, near_pairs
from rlbcheck.geometry.walls.piers import Extent


def stacked(lines: Sequence[WallLine], others: Sequence[WallLine]) -> dict[WallLine, list[WallLine]]:
    """For each line, the lines of another storey that share its plane."""
    found: dict[WallLine, list[WallLine]] = {line: [] for line in lines}
    for i, j in near_pairs(lines, others):
        line, other = lines[i], others[j]
        start, end = line.project(other, other.start, other.end)
        start, end = max(start, line.start), min(end, line.end)
        if abs(line.sine(other)) <= ALIGNED_SINE and end - start > TOUCHING:
            middle = line.point((start + end) / 2)
            thicker = max(line.thickness_at((start + end) / 2), other.thickness_at(other.along(middle)))
            if abs(other.aside(middle)) < thicker / 2:
                found[line].append(other)
    return found


def apertures_facing(line: WallLine, others: Iterable[WallLine], start: float, end: float) -> list[Aperture]:
    """The openings of stacked lines that overlap a part of this line, measured along this line."""
    facing = []
    for other in others:
        near, far = other.project(line, start, end)
        for aperture in (
            aperture for aperture in other.apertures if aperture.start < far and near < aperture.end
        ):
            low, high = line.project(other, aperture.start, aperture.end)
            if min(high, end) - max(low, start) > TOUCHING:
                facing.append(aperture._replace(start=low, end=high))
    return facing


def uncovered(start: float, end: float, covers: Iterable[tuple[float, float]]) -> float:
    """How much of the interval from `start` to `end` lies outside all the `covers`."""
    length, position = 0.0, start
    for low, high in [*sorted(covers), (end, end)]:
        if min(low, end) - position > TOUCHING:
            length += min(low, end) - position
        position = max(position, high)
    return rounded(length)


def in_plane(line: WallLine, others: Iterable[WallLine]) -> list[WallLine]:
    return [
        o for o in others if o.is_parallel(line) and abs(line.aside(o.ends[0])) < o.thickness_at(o.start) / 2
    ]


def open_area_over(extent: Extent, lines: Iterable[WallLine]) -> float:
    """The area of the openings that another storey's lines have over a length of wall."""
    apertures = apertures_facing(extent.line, in_plane(extent.line, lines), extent.start, extent.end)
    return sum(
        (min(each.end, extent.end) - max(each.start, extent.start)) * each.opening.given.height
        for each in apertures
    )
