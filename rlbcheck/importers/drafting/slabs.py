"""Takes a storey's outline and voids from the plan of a slab."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.geometry.slabs.outline import corners, grown, polygons
from rlbcheck.importers.drafting.walls import WallRun

Corners = list[list[float]]

_SMALLEST_VOID = 1.0
_NARROWEST_JOINT = 0.1
_LEAST_SHARE_COVERED = 0.25


def outline_from(slab: BaseGeometry, walls: Sequence[WallRun]) -> Corners | None:
    """The edge of the slab and the walls together; None if they are not one piece.

    A slab is often drawn to the inner faces of its walls, or in a piece for each room.
    """
    plans = [wall.footprint(wall.reach) for wall in walls if wall.is_structural]
    whole = polygons(_without_joints(shapely.union_all([slab, *plans], grid_size=0.001)))
    if len(whole) != 1:
        return None
    outline = shapely.Polygon(whole[0].exterior).simplify(0.02)
    # A landing or a porch roof says nothing of the rest of the floor.
    return _corners(outline) if slab.area > _LEAST_SHARE_COVERED * outline.convex_hull.area else None


def voids_in(slab: BaseGeometry, outline: shapely.Polygon) -> list[Corners]:
    """The holes in the slab that lie within the outline, other than those for pipes and flues."""
    holes = (shapely.Polygon(ring) for part in polygons(_without_joints(slab)) for ring in part.interiors)
    inside = (part for hole in holes for part in polygons(hole.intersection(outline)))
    return [_corners(part.simplify(0.02)) for part in inside if part.area >= _SMALLEST_VOID]


def _without_joints(shape: BaseGeometry) -> BaseGeometry:
    return grown(grown(shape, _NARROWEST_JOINT / 2), -_NARROWEST_JOINT / 2)


def _corners(shape: BaseGeometry) -> Corners:
    return [[round(x, 3) + 0.0, round(y, 3) + 0.0] for x, y in corners(polygons(shape)[0])]
