"""Measures a wall from its triangle mesh, as the axes and quantities in IFC files are often wrong."""

import statistics
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.graphs import connected

Triangles = NDArray[np.float64]

_STATIONS = (0.2, 0.35, 0.5, 0.65, 0.8)
_LONGEST_STUB = 0.45
_THINNEST_MASONRY = 0.07


@dataclass(frozen=True)
class Body:
    """A straight wall: its centre line, its thickness, and its `face` in elevation."""

    origin: Point
    heading: Point
    length: float
    thickness: float
    face: BaseGeometry

    @property
    def bottom(self) -> float:
        return float(self.face.bounds[1])

    @property
    def top(self) -> float:
        return float(self.face.bounds[3])

    @property
    def mean_top(self) -> float:
        return self.bottom + float(self.face.convex_hull.area) / self.length

    @property
    def is_sloped(self) -> bool:
        return self.top - self.mean_top > 0.3

    @property
    def lowest_top(self) -> float:
        """The height of the lower end of its top: the eaves, if it is a gable."""
        hull = shapely.get_coordinates(self.face.convex_hull)
        ends = (hull[hull[:, 0] < 0.01], hull[hull[:, 0] > self.length - 0.01])
        return min(float(end[:, 1].max(initial=self.bottom)) for end in ends)

    @property
    def plan(self) -> shapely.Polygon:
        line = shapely.LineString([self.point(0), self.point(self.length)])
        return line.buffer(self.thickness / 2, cap_style="flat")

    def place(self, point: Point) -> Point:
        """A point's distances along the wall and to its left."""
        (cos, sin), dx, dy = self.heading, point[0] - self.origin[0], point[1] - self.origin[1]
        return dx * cos + dy * sin, dy * cos - dx * sin

    def is_in_plane_of(self, other: "Body") -> bool:
        furthest = max(abs(other.place(self.point(along))[1]) for along in (0.0, self.length))
        return furthest < max(self.thickness, other.thickness) / 2

    def point(self, along: float) -> Point:
        return self.origin[0] + along * self.heading[0], self.origin[1] + along * self.heading[1]

    def local(self, points: Triangles) -> Triangles:
        """Converts world points to distances along, across and up the wall."""
        return _to_local(points, self.origin, self.heading)


def _to_local(points: Triangles, origin: Point, heading: Point) -> Triangles:
    x, y = points[..., 0] - origin[0], points[..., 1] - origin[1]
    return np.stack(
        [x * heading[0] + y * heading[1], y * heading[0] - x * heading[1], points[..., 2]], axis=-1
    )


def projection(triangles: Triangles) -> BaseGeometry:
    """The shape that flat triangles cover."""
    shapes = np.asarray(shapely.polygons(triangles.round(4)))
    return shapely.union_all(shapes[shapely.area(shapes) > 1e-8], grid_size=1e-4)


def measure(triangles: Triangles, own_axis: Point) -> Body | None:
    """None if the mesh is not one straight wall. `own_axis` decides which way a very short wall runs."""
    first = (float(triangles[0, 0, 0]), float(triangles[0, 0, 1]))
    box = shapely.MultiPoint(triangles.reshape(-1, 3)[:, :2] - first).oriented_envelope
    if box.area < 1e-6:
        return None
    edges = np.diff(shapely.get_coordinates(box)[:3], axis=0)
    short, long = sorted(edges, key=lambda edge: float(np.hypot(*edge)))
    along = long
    if np.hypot(*long) < _LONGEST_STUB:
        is_sliver = np.hypot(*short) < _THINNEST_MASONRY
        along = short if is_sliver else max(edges, key=lambda edge: abs(edge @ own_axis) / np.hypot(*edge))
    along = along / np.hypot(*along) * (-1 if along @ own_axis < 0 else 1)
    heading = (float(along[0]), float(along[1]))
    local = _to_local(triangles, first, heading)
    start, end = float(local[..., 0].min()), float(local[..., 0].max())
    if (section := _section(projection(local[..., :2]), start, end)) is None:
        return None
    middle, thickness = section
    origin = (
        first[0] + start * heading[0] - middle * heading[1],
        first[1] + start * heading[1] + middle * heading[0],
    )
    face = projection(local[..., ::2] - (start, 0))
    return None if face.is_empty else Body(origin, heading, end - start, thickness, face)


def _section(footprint: BaseGeometry, start: float, end: float) -> tuple[float, float] | None:
    """The centre and thickness of most of the wall's length, ignoring mitres and nibs."""
    if footprint.is_empty:
        return None
    _, low, _, high = footprint.bounds
    cuts = [
        footprint.intersection(shapely.LineString([(x, low), (x, high)]))
        for x in (start + s * (end - start) for s in _STATIONS)
    ]
    spans = [(cut.bounds[1], cut.bounds[3]) for cut in cuts if not cut.is_empty]
    # A cut through both arms of a bent wall is mostly air.
    if not spans or sum(cut.length for cut in cuts) < 0.6 * sum(far - near for near, far in spans):
        return None
    near, far = (statistics.median(side) for side in zip(*spans, strict=True))
    agreeing = sum(abs(a - near) < 0.01 and abs(b - far) < 0.01 for a, b in spans)
    if agreeing > len(spans) / 2 and far - near > 0.4 * (high - low):
        return (near + far) / 2, far - near
    is_stub = end - start < 4 * (high - low) and high - low < 0.6
    return ((low + high) / 2, high - low) if is_stub else None


def solids(triangles: Triangles) -> list[Triangles]:
    """The parts of a mesh that share no corner."""
    _, corners = np.unique(triangles.reshape(-1, 3).round(4), axis=0, return_inverse=True)
    indices = corners.reshape(-1, 3)
    edges = ((a, other) for a, b, c in indices.tolist() for other in (b, c))
    return [triangles[np.isin(indices[:, 0], group)] for group in connected(int(indices.max()) + 1, edges)]
