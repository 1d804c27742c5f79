"""Finds the strips that have a wall's shape and are something else, by holding them against the rest."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.importers.drafting.walls import THINNEST_LEAF
from rlbcheck.importers.drawing.sheet import Mask, areas_in, points_at
from rlbcheck.importers.drawing.walls.gaps import DrawnOpening
from rlbcheck.importers.drawing.walls.shapes import Band, enclosed_area, rectangles, united, weighted_median
from rlbcheck.importers.drawing.walls.solid import Solid
from rlbcheck.importers.drawing.walls.wall_cells import is_too_wide

_SAME_THICKNESS = 0.012
_MOST_SHARE_INSIDE, _LEAST_SHARE_ENCLOSED = 0.4, 0.5


def without_furniture(strips: Sequence[Band], hatched: BaseGeometry) -> list[Band]:
    """Without any unhatched block that is far thicker than the walls, such as a bed against one."""
    if not strips:
        return []
    usual = weighted_median(*np.array([(strip.width, strip.length) for strip in strips]).T)
    return [
        strip
        for strip in strips
        if not (is_too_wide(strip.width, usual) and strip.length < 4 * strip.width)
        or shapely.intersects_xy(hatched, *strip.centre)
    ]


class Outlying(NamedTuple):
    """Unhatched strips with no door or window, that stand outside a house which closes without them.

    Those that are `unlike` its walls in thickness are steps, rails or dimensions. Those `alike` may be too.
    """

    unlike: list[Band]
    alike: list[Band]


def outlying(strips: Sequence[Band], openings: Sequence[DrawnOpening], solid: Solid) -> Outlying:
    shapes, width = rectangles(strips), np.array([strip.width for strip in strips])
    centres = points_at([each.band.centre for each in openings if each.kind != "gap"])
    with_openings = shapely.STRtree(shapes).query(centres, "intersects")[1]
    if not len(with_openings):
        return Outlying([], [])
    is_wall = shapely.intersects(points_at([strip.centre for strip in strips]), solid.hatched)
    is_wall[with_openings] = True
    is_alike = (np.abs(width[:, None] - np.unique(width[with_openings])) < _SAME_THICKNESS).any(axis=1)
    unlike = _are_outside(shapes, is_wall | is_alike)
    if not solid.is_among_fittings:
        # On a layer of walls alone, it is more likely a garage or a store.
        unlike &= (width < THINNEST_LEAF) | (width > width[with_openings].max())
    alike = _are_outside(shapes, is_wall) & ~unlike
    return Outlying(list(compress(strips, unlike)), list(compress(strips, alike)))


def _are_outside(shapes: NDArray[np.object_], is_wall: Mask) -> Mask:
    house = shapely.GeometryCollection(list(shapes[is_wall])).convex_hull
    is_outside: Mask = ~is_wall & (
        shapely.area(shapely.intersection(shapes, house)) < _MOST_SHARE_INSIDE * shapely.area(shapes)
    )
    if not is_outside.any():
        return is_outside
    rest = areas_in(united(list(shapes[~is_outside])))
    # If the rest do not close, these may be the walls that close them.
    return is_outside & (enclosed_area(rest) > _LEAST_SHARE_ENCLOSED * house.area)
