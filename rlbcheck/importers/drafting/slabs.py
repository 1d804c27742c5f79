"""Takes a storey's outline and voids from the plan of a slab."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.geometry.slabs.outline import corners, grown, polygons
from rlbcheck.importers.drafting.walls import WallRun

Corners = list[list[float]]

_SMALLEST_VOID = 1.0
_NARROWEST_VOID = 0.5
_WIDEST_EAVES = 0.5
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


def overhangs(slab: BaseGeometry, ring: shapely.Polygon) -> bool:
    """Whether the slab reaches further past the walls' centre lines than their faces and eaves would."""
    return bool(slab.difference(grown(ring, _WIDEST_EAVES)).area > _SMALLEST_VOID / 2)


def voids_in(cover: BaseGeometry, outline: shapely.Polygon, walls: Sequence[WallRun]) -> list[Corners]:
    """The parts of the floor that nothing covers, other than holes for pipes and flues."""
    plans = [wall.footprint(wall.reach) for wall in walls if wall.is_structural]
    bare = outline.difference(shapely.union_all([cover, *plans], grid_size=0.001))
    wide = grown(grown(bare, -_NARROWEST_VOID / 2), _NARROWEST_VOID / 2).intersection(bare)
    return [_corners(part.simplify(0.02)) for part in polygons(wide) if part.area >= _SMALLEST_VOID]


def _without_joints(shape: BaseGeometry) -> BaseGeometry:
    return grown(grown(shape, _NARROWEST_JOINT / 2), -_NARROWEST_JOINT / 2)


def _corners(shape: BaseGeometry) -> Corners:
    return [[round(x, 3) + 0.0, round(y, 3) + 0.0] for x, y in corners(polygons(shape)[0])]
