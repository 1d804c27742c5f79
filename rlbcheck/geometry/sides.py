"""Sides: the straight runs of an outline, and the walls that lie on them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from shapely import Polygon

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.outline import edges
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.tolerances import GREATEST_STEP, TOUCHING, rounded


@dataclass(frozen=True, slots=True, eq=False)
class Side:
    start: Point
    end: Point
    reaches: tuple[Reach, ...]

    @property
    def length(self) -> float:
        return rounded(math.dist(self.start, self.end))

    @property
    def open_length(self) -> float:
        """The width of its openings, and any length of it that has no wall."""
        solid = sum(reach.length - _void_length(reach) for reach in self.reaches)
        return max(0.0, rounded(self.length - solid))


def _void_length(reach: Reach) -> float:
    return sum(max(0.0, min(v.end, reach.end) - max(v.start, reach.start)) for v in reach.line.voids)


def sides(outline: Polygon, lines: Sequence[WallLine]) -> list[Side]:
    return [
        Side(start, end, tuple(reach for line in lines if (reach := _lying_on(line, start, end))))
        for start, end in edges(outline)
    ]


def _lying_on(line: WallLine, start: Point, end: Point) -> Reach | None:
    aside = max(abs(line.aside(start)), abs(line.aside(end)))
    if aside > GREATEST_STEP:
        return None
    low, high = sorted((rounded(line.along(start)), rounded(line.along(end))))
    low, high = max(low, line.start), min(high, line.end)
    if high - low <= TOUCHING:
        return None
    # An outline may be drawn on the face of a wall as well as on its centre line.
    within = line.thickness_at((low + high) / 2) / 2 + TOUCHING
    return Reach(line, low, high) if aside <= within else None
