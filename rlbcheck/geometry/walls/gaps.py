"""Gaps between collinear walls, which count as storey-high openings."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from rlbcheck.building.layout import LaidOpening, LaidWall
from rlbcheck.building.quantities import Point
from rlbcheck.building.storeys import Opening
from rlbcheck.geometry.tolerances import TOUCHING, WIDEST_DOORWAY, rounded
from rlbcheck.geometry.walls.lines import Aperture, WallLine


class Gap(NamedTuple):
    """`between` has the indices of its two lines. It belongs to `wall`, the thicker of its two walls."""

    between: tuple[int, int]
    ends: tuple[Point, Point]
    wall: LaidWall
    other: LaidWall

    def aperture(self, line: WallLine, height: float) -> Aperture:
        start, end = sorted(rounded(line.along(point)) for point in self.ends)
        given = Opening.model_construct(kind="door", at=0.0, width=rounded(end - start), height=height)
        opening = LaidOpening(f"gap to {self.other.id}", 0.0, given, self.wall.address, self.wall.field, True)
        return Aperture(start, end, opening, self.wall, is_storey_high=True)


def find_gaps(lines: Sequence[WallLine]) -> list[Gap]:
    """Gaps between two free ends, and doorways beside a junction. Other spaces are recesses or rooms."""
    if not (free_ends := list(_free_ends(lines))):
        return []
    tree = shapely.STRtree([shapely.LineString(line.ends) for line in lines])
    furthest = shapely.MultiLineString([line.ends for line in lines]).envelope.length
    gaps = {}
    for index, end, sense in free_ends:
        line = lines[index]
        ahead = shapely.LineString([line.point(end), line.point(end + sense * furthest)])
        near = tree.query(ahead, "dwithin", line.thickness_at(end) / 2 + TOUCHING / 50).tolist()
        met = [(_distance_to(line, end, sense, lines[other]), other) for other in near if other != index]
        met = sorted((distance, other) for distance, other in met if distance > TOUCHING)
        # Another wall may end the gap, but none may stand in it.
        first = (other for distance, other in met if distance <= met[0][0] + line.thickness_at(end))
        if (facing := next((other for other in first if line.is_parallel(lines[other])), None)) is not None:
            gap = _gap(lines, index, end, facing)
            is_beside_junction = lines[facing].has_junction_at(lines[facing].along(gap.ends[1]))
            if not is_beside_junction or rounded(math.dist(*gap.ends)) <= WIDEST_DOORWAY:
                gaps[frozenset(gap.between)] = gap
    return list(gaps.values())


def _free_ends(lines: Sequence[WallLine]) -> Iterator[tuple[int, float, int]]:
    for index, line in enumerate(lines):
        for end, sense in ((line.start, -1), (line.end, 1)):
            if not line.has_junction_at(end):
                yield index, end, sense


def _distance_to(line: WallLine, end: float, sense: int, other: WallLine) -> float:
    if line.is_parallel(other):
        return min(sense * (line.along(point) - end) for point in other.ends)
    return sense * (other.aside(line.origin) / line.sine(other) - end)


def _gap(lines: Sequence[WallLine], index: int, end: float, facing: int) -> Gap:
    line, other = lines[index], lines[facing]
    there = min((other.start, other.end), key=lambda at: abs(at - other.along(line.point(end))))
    walls = sorted((line.wall_at(end), other.wall_at(there)), key=lambda wall: (-wall.thickness, wall.id))
    return Gap((index, facing), (line.point(end), other.point(there)), *walls)
