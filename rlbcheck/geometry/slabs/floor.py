"""The slab of a storey as regions between walls, with the parts of each that span and that overhang."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.slabs.outline import SLIVER, centre_lines, grown, polygons, regions
from rlbcheck.geometry.slabs.spans import Span, spans_along
from rlbcheck.geometry.tolerances import SEARCH_RADIUS, TOUCHING, rounded
from rlbcheck.geometry.walls.piers import Extent

_CELL = 0.5
_MOST_CELLS_ACROSS = 60
_EPSILON = 1e-6


class Nearest(NamedTuple):
    """The wall nearest to the point at index `point`. `ties` counts the walls that are equally near."""

    point: int
    wall: Extent
    along: float
    ties: int


class Region:
    """A part of the slab with no wall across it. `walls` are those in or round it."""

    def __init__(self, shape: Polygon, is_enclosed: bool, floor: "Floor") -> None:
        self.shape, self.is_enclosed, self._floor = shape, is_enclosed, floor

    @cached_property
    def walls(self) -> list[Extent]:
        return self._floor.walls_near(self.shape)

    @cached_property
    def spans(self) -> list[list[Span]]:
        """Along x, and along y."""
        return [list(spans_along(axis, self.shape, self.walls)) for axis in (0, 1)]

    @cached_property
    def unspanned(self) -> list[BaseGeometry]:
        """The parts that lack a wall at one end or both: along x, and along y."""
        if self.is_enclosed:
            return [Polygon(), Polygon()]
        return [cleaned(self.shape.difference(joined([span.shape for span in way]))) for way in self.spans]

    @cached_property
    def overhang(self) -> BaseGeometry:
        """The part that spans between walls in neither direction."""
        return Polygon() if self.is_enclosed else cleaned(self.unspanned[0].intersection(self.unspanned[1]))


class Floor:
    """`walls` can carry a slab, and bound the `enclosed` regions. `is_walled` if those fill `shape`."""

    def __init__(
        self, walls: Sequence[Extent], enclosed: Sequence[Polygon], shape: BaseGeometry, is_walled: bool
    ) -> None:
        self.walls, self.shape = walls, shape
        covered = [
            each
            for each in enclosed
            if each.area > SLIVER and (is_walled or each.difference(shape).area <= TOUCHING * each.length)
        ]
        self.regions = [Region(each, True, self) for each in covered]
        if not is_walled:
            self.regions += [Region(each, False, self) for each in self._open_regions(covered)]

    def _open_regions(self, enclosed: Sequence[Polygon]) -> list[Polygon]:
        rest = cleaned(self.shape.difference(joined(enclosed)))
        rings = shapely.get_rings(shapely.get_parts(rest))
        edges = [shapely.get_coordinates(ring).tolist() for ring in rings]
        cut = regions([*centre_lines(self.walls), *edges])
        return [each for each in cut if each.area > SLIVER and rest.covers(each.representative_point())]

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.LineString(wall.ends) for wall in self.walls])

    def walls_near(self, shape: BaseGeometry) -> list[Extent]:
        return [self.walls[index] for index in sorted(self._tree.query(shape, "dwithin", SEARCH_RADIUS))]

    def nearest_walls(self, points: Sequence[Point]) -> Iterator[Nearest]:
        if not (points and self.walls):
            return
        geometries = shapely.points(points)
        _, distances = self._tree.query_nearest(geometries, return_distance=True, all_matches=False)
        pairs = self._tree.query(geometries, "dwithin", distances + _EPSILON)
        ties = np.bincount(pairs[0]).tolist()
        for index, found in pairs.T.tolist():
            wall = self.walls[found]
            along = min(max(wall.line.along(points[index]), wall.start), wall.end)
            yield Nearest(index, wall, along, ties[index])

    def projection(self, shape: BaseGeometry) -> float:
        """How far a part of the slab projects from the nearest wall: out from its side, or past its end."""
        if not self.walls:
            return rounded(shape.envelope.length / 4)
        points = [(x, y) for x, y in shapely.get_coordinates(cells(shape)).tolist()]
        projections: dict[int, float] = {}
        for index, wall, along, _ in self.nearest_walls(points):
            point = points[index]
            distance = max(abs(wall.line.aside(point)), abs(wall.line.along(point) - along))
            projections[index] = min(distance, projections.get(index, distance))
        return rounded(max(projections.values(), default=0.0))


def joined(shapes: Sequence[BaseGeometry]) -> BaseGeometry:
    """Their union, with the cracks that rounding leaves between them closed."""
    return grown(shapely.union_all([grown(shape, TOUCHING / 50) for shape in shapes]), -TOUCHING / 50)


def cleaned(shape: BaseGeometry) -> BaseGeometry:
    """Without the spikes and slivers that a difference leaves."""
    return shapely.MultiPolygon(polygons(grown(grown(shape, -TOUCHING), TOUCHING)))


def cells(shape: BaseGeometry) -> list[BaseGeometry]:
    """A shape cut into pieces that are small enough to take as points."""
    found: list[BaseGeometry] = []
    for part in polygons(shape):
        left, bottom, right, top = part.bounds
        xs, ys = _grid_lines(left, right), _grid_lines(bottom, top)
        boxes = shapely.box(xs[:-1, None], ys[None, :-1], xs[1:, None], ys[None, 1:]).ravel()
        shapely.prepare(part)
        pieces = shapely.intersection(boxes[shapely.intersects(part, boxes)], part)
        found += pieces[shapely.area(pieces) > _EPSILON].tolist()
    return found


def _grid_lines(low: float, high: float) -> "np.ndarray[tuple[int], np.dtype[np.float64]]":
    count = math.ceil(round((high - low) / _CELL, 3))
    return np.linspace(low, high, min(max(count, 1), _MOST_CELLS_ACROSS) + 1)
