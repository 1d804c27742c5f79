"""The outline of a storey."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely
from shapely import Polygon

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.lines import WallLine, near_pairs
from rlbcheck.geometry.tolerances import TOUCHING, rounded

# Smaller than this, a region is the sliver where three centre lines nearly meet.
SLIVER = 0.01


def sizes(shape: Polygon) -> dict[str, float]:
    """The sides of the bounding rectangle."""
    left, bottom, right, top = shape.bounds
    return {"x": rounded(right - left), "y": rounded(top - bottom)}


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


def centre_lines(lines: Sequence[WallLine]) -> list[tuple[Point, Point]]:
    """The lines, each run a little past its ends so that those which meet are sure to cross."""
    overrun = [(line.point(line.start - TOUCHING), line.point(line.end + TOUCHING)) for line in lines]
    return [*overrun, *_jogs(lines)]


def _jogs(lines: Sequence[WallLine]) -> Iterator[tuple[Point, Point]]:
    """Links between walls that butt end to end with their centre lines out of step."""
    for i, j in near_pairs(lines, lines):
        line, other = lines[i], lines[j]
        if i != j and line.is_parallel(other) and abs(line.along(other.ends[0]) - line.end) <= TOUCHING:
            step = abs(line.aside(other.ends[0]))
            if step < (line.thickness_at(line.end) + other.thickness_at(other.start)) / 2:
                yield line.ends[1], other.ends[0]


def regions(segments: Sequence[tuple[Point, Point]]) -> list[Polygon]:
    network = shapely.union_all(shapely.MultiLineString(segments))
    return [part for part in shapely.polygonize([network]).geoms if isinstance(part, Polygon)]


def outer_loop(lines: Sequence[WallLine], enclosed: Sequence[Polygon]) -> Polygon | None:
    """The loop that holds every wall, if there is one.

    A wall left outside may carry floor that the loop leaves out, and too small a floor area flatters
    every ratio, so such a loop will not do.
    """
    whole = shapely.union_all(enclosed)
    if not isinstance(whole, Polygon) or whole.area < SLIVER or len(turns := corners(whole)) < 3:
        return None
    loop = Polygon(turns)
    walls = shapely.MultiLineString([line.ends for line in lines])
    return loop if loop.is_valid and loop.buffer(2 * TOUCHING, join_style="mitre").covers(walls) else None


def edges(shape: Polygon) -> list[tuple[Point, Point]]:
    turns = corners(shape)
    return list(zip(turns, turns[1:] + turns[:1], strict=True))
