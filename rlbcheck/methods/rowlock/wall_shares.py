"""How a flexible floor shares a weight among the walls of a row of units."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from shapely import Polygon, box

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.unit_row import UnitRow, UnitWall
from rlbcheck.geometry.walls.lines import WallLine

Piece = tuple[float, Point]
"""A length or an area, and its centre. No wall's centre line crosses it."""


def _offsets(axes: Sequence[Sequence[WallLine]]) -> list[float]:
    return [axis[0].offset for axis in axes]


def _grid(row: UnitRow) -> tuple[list[float], list[float]]:
    """Where the walls cross the x axis, and the y axis."""
    bearing, lengthwise = _offsets(row.bearing), _offsets(row.lengthwise)
    return (bearing, lengthwise) if row.span == "x" else (lengthwise, bearing)


def _along_and_across(row: UnitRow, point: Point) -> Point:
    return point if row.span == "x" else (point[1], point[0])


def pieces_of_line(row: UnitRow, start: Point, end: Point) -> Iterator[Piece]:
    cuts = {0.0, 1.0}
    for offsets, a, b in zip(_grid(row), start, end, strict=True):
        cuts.update((offset - a) / (b - a) for offset in offsets if min(a, b) < offset < max(a, b))
    for low, high in pairwise(sorted(cuts)):
        x, y = (a + (b - a) * (low + high) / 2 for a, b in zip(start, end, strict=True))
        yield (high - low) * math.dist(start, end), (x, y)


def pieces_beyond_walls(row: UnitRow, outline: Polygon) -> Iterator[Piece]:
    """The parts of an outline that lie outside the centre lines of the outer walls."""
    xs, ys = _grid(row)
    beyond = outline.difference(box(xs[0], ys[0], xs[-1], ys[-1]))
    if beyond.area <= TOUCHING * outline.length:
        return
    left, bottom, right, top = beyond.bounds
    for x1, x2 in pairwise(sorted({left, *xs, right})):
        for y1, y2 in pairwise(sorted({bottom, *ys, top})):
            if (part := beyond.intersection(box(x1, y1, x2, y2))).area:
                yield part.area, (part.centroid.x, part.centroid.y)


def share_of(row: UnitRow, wall: UnitWall, point: Point) -> float:
    """The share of a force at a point that a wall takes, if the force is parallel to it."""
    along, across = _along_and_across(row, point)
    if wall.unit is None:
        return _reaction(_offsets(row.bearing), wall.extent.line.offset, along)
    # What stands on a dividing wall belongs half to each unit.
    inside, margin = min(max(along, row.bays[0][0]), row.bays[-1][1]), wall.extent.thickness / 2
    units = [n for n, (left, right) in enumerate(row.bays, 1) if left - margin <= inside <= right + margin]
    if wall.unit not in units:
        return 0.0
    return _reaction(_offsets(row.lengthwise), wall.extent.line.offset, across) / len(units)


def is_outside(row: UnitRow, wall: UnitWall, point: Point) -> bool:
    """Whether a point lies in front of a front wall, or behind a back wall."""
    across = _along_and_across(row, point)[1]
    return (wall.position == "front" and across < row.front) or (
        wall.position == "back" and across > row.back
    )


def _reaction(supports: Sequence[float], support: float, load: float) -> float:
    """Of simply supported spans, to a unit load. An overhang does not relieve the next support."""
    index = min(max(bisect_right(supports, load), 1), len(supports) - 1)
    low, high = supports[index - 1], supports[index]
    for near, far in ((low, high), (high, low)):
        if abs(near - support) <= TOUCHING:
            return max(0.0, (far - load) / (far - near))
    return 0.0
