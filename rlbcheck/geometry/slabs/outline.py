"""The outline of a storey."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent

# Smaller than this, a region is the sliver where three centre lines nearly meet.
SLIVER = 0.01


def sizes(shape: Polygon) -> dict[str, float]:
    """The sides of the bounding rectangle."""
    left, bottom, right, top = shape.bounds
    return {"x": rounded(right - left), "y": rounded(top - bottom)}


def grown(shape: BaseGeometry, by: float) -> BaseGeometry:
    """The shape offset outwards, or inwards if `by` is negative, with sharp corners."""
    # GEOS sets a floating-point flag at a corner that is nearly straight, though its result is right.
    with np.errstate(invalid="ignore"):
        return shape.buffer(by, join_style="mitre")


def corners(shape: Polygon) -> list[Point]:
    """The points at which the boundary turns."""
    ring = [(rounded(x), rounded(y)) for x, y in shapely.get_coordinates(shape.exterior).tolist()[:-1]]
    # The lowest point is a true corner, so it is safe to start there.
    first = ring.index(min(ring))
    ring = ring[first:] + ring[: first + 1]
    kept = [ring[0]]
    for point, following in pairwise(ring[1:]):
        if _distance_from_chord(point, kept[-1], following) > TOUCHING / 5:
            kept.append(point)
    return kept


def _distance_from_chord(point: Point, start: Point, end: Point) -> float:
    twice_area = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])
    return abs(twice_area) / (math.dist(start, end) or 1.0)


def centre_lines(extents: Sequence[Extent]) -> list[tuple[Point, Point]]:
    """The lines, each run a little past its ends so that those which meet are sure to cross."""
    return [
        (each.line.point(each.start - TOUCHING), each.line.point(each.end + TOUCHING)) for each in extents
    ]


def regions(segments: Sequence[Sequence[Point]]) -> list[Polygon]:
    """The polygons that line segments enclose."""
    network = shapely.union_all(shapely.MultiLineString(segments))
    return [part for part in shapely.polygonize([network]).geoms if isinstance(part, Polygon)]


def polygons(shape: BaseGeometry) -> list[Polygon]:
    """The parts of a shape, without slivers."""
    return [part for part in shapely.get_parts(shape) if isinstance(part, Polygon) and part.area > SLIVER]


def outer_loop(lines: Sequence[WallLine], enclosed: Sequence[Polygon]) -> Polygon | None:
    """The closed loop that contains every wall, if there is one.

    A loop that leaves a wall outside is rejected: it may understate the floor area, which is unsafe.
    """
    loops = outer_loops(enclosed)
    walls = shapely.MultiLineString([line.ends for line in lines])
    return loops[0] if len(loops) == 1 and grown(loops[0], 2 * TOUCHING).covers(walls) else None


def outer_loops(enclosed: Sequence[Polygon]) -> list[Polygon]:
    """The boundary of each group of adjoining regions."""
    groups = polygons(shapely.union_all(enclosed))
    loops = (Polygon(turns) for group in groups if len(turns := corners(group)) >= 3)
    return [loop for loop in loops if loop.is_valid]


def edges(shape: Polygon) -> list[tuple[Point, Point]]:
    turns = corners(shape)
    return list(zip(turns, turns[1:] + turns[:1], strict=True))


def radius_of_gyration(shape: Polygon) -> float:
    """Of the area, about its centroid."""
    cx, cy = shape.centroid.coords[0]
    polar = 0.0
    for (x1, y1), (x2, y2) in (((a[0] - cx, a[1] - cy), (b[0] - cx, b[1] - cy)) for a, b in edges(shape)):
        polar += (x1 * y2 - x2 * y1) * (x1**2 + x1 * x2 + x2**2 + y1**2 + y1 * y2 + y2**2) / 12
    return math.sqrt(abs(polar) / shape.area)
