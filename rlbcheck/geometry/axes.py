"""The building's own axes: the pair of directions that most of its wall length follows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.quantities import Point
from rlbcheck.geometry.tolerances import PARALLEL, TOUCHING, rounded

_RIGHT_ANGLE = math.pi / 2


@dataclass(frozen=True, slots=True)
class Axes:
    """x is the axis nearest the drawing's x. The origin is the corner of the bounding rectangle."""

    angle: float
    origin: Point

    @property
    def degrees(self) -> float:
        return math.degrees(self.angle)

    def place(self, point: Point) -> Point:
        """Converts a point from the drawing's coordinates to these axes."""
        x, y = _rotated(point, self.angle)
        return rounded(x - self.origin[0]), rounded(y - self.origin[1])

    def as_drawn(self, point: Point) -> Point:
        """The inverse of `place`."""
        x, y = _rotated((point[0] + self.origin[0], point[1] + self.origin[1]), -self.angle)
        return rounded(x), rounded(y)


def own_axes(walls: Sequence[LaidWall]) -> Axes:
    if not walls:
        return Axes(0.0, (0.0, 0.0))
    families = _orthogonal_groups(walls)
    longest = max(length for _, length in families)
    angles = [angle for angle, length in families if length > longest - TOUCHING]
    # A tie must not depend on the order or direction in which the walls were drawn.
    angle = min(angles, key=lambda angle: _bounding_area(walls, angle)) if angles[1:] else angles[0]
    xs, ys = _coordinates(walls, angle)
    return Axes(angle, (min(xs), min(ys)))


def _orthogonal_groups(walls: Sequence[LaidWall]) -> list[tuple[float, float]]:
    """The mean angle and total length of each group of parallel or perpendicular walls."""
    bearings = sorted(
        (math.atan2(wall.end[1] - wall.start[1], wall.end[0] - wall.start[0]) % _RIGHT_ANGLE, wall.length)
        for wall in walls
    )
    groups = [[bearings[0]]]
    for bearing in bearings[1:]:
        if bearing[0] - groups[-1][-1][0] > PARALLEL:
            groups.append([])
        groups[-1].append(bearing)
    if len(groups) > 1 and bearings[0][0] + _RIGHT_ANGLE - bearings[-1][0] <= PARALLEL:
        groups[0] += [(angle - _RIGHT_ANGLE, length) for angle, length in groups.pop()]
    families = []
    for group in groups:
        total = sum(length for _, length in group)
        mean = sum(angle * length for angle, length in group) / total
        families.append((mean - _RIGHT_ANGLE if mean > _RIGHT_ANGLE / 2 + PARALLEL else mean, total))
    return families


def _rotated(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin


def _coordinates(walls: Sequence[LaidWall], angle: float) -> tuple[list[float], list[float]]:
    points = [_rotated(point, angle) for wall in walls for point in (wall.start, wall.end)]
    return [x for x, _ in points], [y for _, y in points]


def _bounding_area(walls: Sequence[LaidWall], angle: float) -> float:
    xs, ys = _coordinates(walls, angle)
    return (max(xs) - min(xs)) * (max(ys) - min(ys))
