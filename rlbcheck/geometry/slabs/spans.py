"""Cuts a region of slab into strips that span from one wall to another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

import shapely

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.slabs.outline import centre_lines
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.piers import Extent

_Edge = tuple[Point, Point]
_THINNEST_STRIP = 1e-7


class Span(NamedTuple):
    """A strip of slab, with the edge that it has on each of its two walls."""

    walls: tuple[Extent, Extent]
    edges: tuple[_Edge, _Edge]
    area: float

    @property
    def shape(self) -> shapely.Polygon:
        return shapely.MultiPoint([*self.edges[0], *self.edges[1]]).convex_hull  # type: ignore[return-value]


def spans_along(axis: int, region: shapely.Polygon, walls: Sequence[Extent]) -> Iterator[Span]:
    """The strips that run along x (axis 0) or y, and have a wall at both ends."""
    across = 1 - axis
    boundary = [
        edge
        for ring in (region.exterior, *region.interiors)
        for edge in pairwise((x, y) for x, y in shapely.get_coordinates(ring).tolist())
    ]
    lines = list(zip(centre_lines(walls), walls, strict=True))
    low, high = region.bounds[across], region.bounds[across + 2]
    cuts = {point[across] for edge in boundary for point in edge}
    cuts |= {point[across] for wall in walls for point in wall.ends if low < point[across] < high}
    for near, far in pairwise(sorted(cuts)):
        if far - near < _THINNEST_STRIP:
            continue
        middle = (near + far) / 2
        limits = sorted(_at(edge, middle, axis)[axis] for edge in boundary if _crosses(edge, middle, across))
        crossed = sorted(
            (
                (_at(edge, middle, axis)[axis], edge, wall)
                for edge, wall in lines
                if _crosses(edge, middle, across)
            ),
            key=itemgetter(0),
        )
        for start, end in zip(limits[::2], limits[1::2], strict=True):
            under = [
                each for each in crossed if start - _margin(each[2]) <= each[0] <= end + _margin(each[2])
            ]
            for (left, edge, wall), (right, far_edge, far_wall) in pairwise(under):
                if min(right, end) - max(left, start) > TOUCHING:
                    first, second = ((_at(e, near, axis), _at(e, far, axis)) for e in (edge, far_edge))
                    yield Span((wall, far_wall), (first, second), (right - left) * (far - near))


def _margin(wall: Extent) -> float:
    """Half the wall's thickness, as an outline may be drawn on its face."""
    return wall.line.thickness_at(wall.start) / 2 + TOUCHING


def _crosses(edge: _Edge, level: float, across: int) -> bool:
    return (edge[0][across] < level) != (edge[1][across] < level)


def _at(edge: _Edge, level: float, axis: int) -> Point:
    """The point of an edge at the coordinate `level` across the span."""
    start, end = edge
    share = (level - start[1 - axis]) / (end[1 - axis] - start[1 - axis])
    along = start[axis] + share * (end[axis] - start[axis])
    return (level, along) if axis else (along, level)
