"""Rectangles along a line, and the measures of long, narrow shapes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drawing.sheet import Lines, Numbers, geometries, line_strings

THINNEST_WALL, THICKEST_WALL = 0.045, 1.5
GRID = 0.001
WIDEST_SLIP = 0.04
"""The furthest by which a line misses, or overruns, one that it is meant to meet."""
WIDEST_OPEN_END = 0.65
SHORTEST_RETURN = 0.22
FACES_PARALLEL_SINE = 0.1


class Band(NamedTuple):
    """A rectangle, from `start` to `end` along a heading and from `right` to `left` across it.

    All four are measured from the plan's origin, so that bands of one heading can be compared.
    """

    heading: Point
    start: float
    end: float
    right: float
    left: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def width(self) -> float:
        return self.left - self.right

    @property
    def middle(self) -> float:
        return (self.right + self.left) / 2

    @property
    def centre(self) -> Point:
        return self.point((self.start + self.end) / 2, self.middle)

    def point(self, along: float, across: float) -> Point:
        cos, sin = self.heading
        return along * cos - across * sin, along * sin + across * cos

    def local(self, points: Numbers) -> Numbers:
        """Converts points to distances along the heading and to its left."""
        cos, sin = self.heading
        return np.asarray(points @ np.array([[cos, -sin], [sin, cos]]))

    def corners(self) -> list[Point]:
        sides = (
            (self.start, self.right),
            (self.end, self.right),
            (self.end, self.left),
            (self.start, self.left),
        )
        return [self.point(*each) for each in sides]

    def grown(self, along: float, across: float) -> "Band":
        return Band(
            self.heading, self.start - along, self.end + along, self.right - across, self.left + across
        )

    def sine(self, other: "Band") -> float:
        """The sine of the angle between the two, whichever way each runs."""
        return abs(self.heading[0] * other.heading[1] - self.heading[1] * other.heading[0])

    def seen_from(self, other: "Band") -> "Band":
        """The band round this one that has the other's heading."""
        cos, sin = other.heading
        corners = self.corners()
        along, across = [x * cos + y * sin for x, y in corners], [y * cos - x * sin for x, y in corners]
        return Band(other.heading, min(along), max(along), min(across), max(across))

    def shared_width(self, other: "Band") -> float:
        return min(self.left, other.left) - max(self.right, other.right)

    def shared_length(self, other: "Band") -> float:
        return min(self.end, other.end) - max(self.start, other.start)


def rectangles(bands: Sequence[Band]) -> NDArray[np.object_]:
    return np.asarray(shapely.polygons([band.corners() for band in bands])) if bands else geometries([])


def band_round(shape: shapely.Polygon) -> Band:
    """The smallest band that holds a shape, along its longer side."""
    corners = shapely.get_coordinates(shape.oriented_envelope)
    side = max(np.diff(corners[:3], axis=0), key=lambda step: float(np.hypot(*step)))
    cos, sin = (side / np.hypot(*side)).tolist()
    local = Band((cos, sin), 0, 0, 0, 0).local(corners)
    (start, right), (end, left) = local.min(axis=0).tolist(), local.max(axis=0).tolist()
    return Band((cos, sin), start, end, right, left)


def widths(shapes: NDArray[np.object_]) -> Numbers:
    """The width of a rectangle with each shape's area and perimeter: a wall's thickness, bent or not."""
    half, area = shapely.length(shapes) / 2, shapely.area(shapes)
    return np.asarray((half - np.sqrt(np.maximum(half**2 - 4 * area, 0))) / 2)


def weighted_median(values: Numbers, weights: Numbers) -> float:
    order = np.argsort(values)
    totals = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(totals, totals[-1] / 2)])


def touching(these: NDArray[np.object_], those: NDArray[np.object_]) -> list[list[int]]:
    """For each of these shapes, the indices of those whose bounding boxes it meets."""
    found: list[list[int]] = [[] for _ in these]
    if len(these) and len(those):
        for this, that in zip(*shapely.STRtree(those).query(these).tolist(), strict=True):
            found[this].append(that)
    return found


def lines_near(bands: Sequence[Band], lines: Lines) -> list[list[int]]:
    return touching(rectangles(bands), line_strings(lines))


def crossings(lines: Lines, axis: int, at: float) -> list[float]:
    """Where lines cross the place at which one coordinate has this value: the other coordinate, in order."""
    first, second = lines[:, 0, axis], lines[:, 1, axis]
    crossing = lines[(first > at) != (second > at)]
    share = (at - crossing[:, 0, axis]) / (crossing[:, 1, axis] - crossing[:, 0, axis])
    found: list[float] = (crossing[:, 0, 1 - axis] * (1 - share) + crossing[:, 1, 1 - axis] * share).tolist()
    return sorted(found)


def enclosed_area(parts: Sequence[shapely.Polygon]) -> float:
    """The area of the holes in these shapes: the rooms, if they are walls."""
    return sum(shapely.Polygon(ring).area for part in parts for ring in part.interiors)


def point_inside(shape: BaseGeometry) -> Point:
    point = shape.representative_point()
    return point.x, point.y


def point_keys(points: Numbers) -> NDArray[np.complex128]:
    """One number for each point, by which points can be sorted and matched."""
    return points[..., 0] + 1j * points[..., 1]


def nodes_of(lines: Lines) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The number of the point at each end of each line, and how many ends meet at each point."""
    _, nodes, degree = np.unique(point_keys(lines).ravel(), return_inverse=True, return_counts=True)
    return nodes.reshape(-1, 2), degree


def united(shapes: Sequence[BaseGeometry]) -> BaseGeometry:
    """The shapes as one, without the hairline cracks and the stray corners between pieces that abut."""
    seam = 2 * GRID
    grown = shapely.buffer(geometries(shapes), seam, join_style="mitre", mitre_limit=2.0)
    whole = shapely.union_all(grown).simplify(GRID / 2)
    parts = shapely.buffer(shapely.get_parts(whole), -seam, join_style="mitre")
    return shapely.GeometryCollection(list(shapely.simplify(parts, 4 * GRID)))
