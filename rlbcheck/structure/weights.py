"""Weights of walls, slabs and parapets, and where they lie."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.slabs.sides import sides
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.lines import WallLine, once_for_each_line
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.values.unknown import Number, Unknown, given, greatest, missing

WEIGHT_FIELDS = ("masonry.density", "masonry.wall_weight")

FaceWeight = Callable[[LaidWall], Number]


def no_outline(storey: StoreyPlan) -> Unknown:
    return missing(f"{storey.laid.field}.outline")


def floor_area(storey: StoreyPlan) -> Number:
    return no_outline(storey) if storey.floor is None else storey.floor.shape.area


def slab_level(storey: StoreyPlan) -> StoreyPlan:
    """The storey that gives a slab its shape: the one below, for an attic with no outline."""
    return storey.below if storey.laid.is_attic and storey.outline is None and storey.below else storey


def slab_load(storey: StoreyPlan, load: str) -> Number:
    """The whole `dead` or `live` load on a storey's slab."""
    level = slab_level(storey)
    shape = level.slab if level is storey or level.floor is None else level.floor.shape
    pressure: Number = given(getattr(storey.laid.slab, load), f"{storey.laid.field}.slab.{load}")
    return (no_outline(level) if shape is None else shape.area) * pressure


def face_weight(wall: LaidWall) -> Number:
    """The weight of a square metre of a wall's face."""
    masonry = wall.specification.masonry
    if masonry.wall_weight is not None:
        return masonry.wall_weight
    if masonry.density is None:
        return missing(*WEIGHT_FIELDS)
    if (outer := masonry.of_outer_leaf()) is None:
        return masonry.density * wall.thickness
    leaf: Number = given(masonry.cavity.outer_leaf if masonry.cavity else None, "masonry.cavity.outer_leaf")
    return masonry.density * (wall.thickness - leaf) + given(outer.density, "masonry.outer.density") * leaf


def lighter_leaf_share(wall: LaidWall) -> float:
    """The share of a wall's weight in its lighter leaf: 1 if it has one leaf, and 0 if that is not known."""
    masonry = wall.specification.masonry
    if masonry.bond != "cavity":
        return 1.0
    leaf = (masonry.cavity and masonry.cavity.outer_leaf) or 0.0
    inner, outer = wall.thickness - leaf, leaf
    if own := masonry.of_outer_leaf():
        inner, outer = inner * (masonry.density or 0.0), outer * (own.density or 0.0)
    return min(inner, outer) / (inner + outer) if inner + outer else 0.0


def wall_weights(
    line: WallLine, height: float, weigh: FaceWeight = face_weight
) -> Iterator[tuple[Extent, Number]]:
    """The weight of each length of a line between jambs and changes of wall, net of openings."""
    return ((extent, weigh(wall) * area) for extent, wall, area in _solid_areas(line, height))


@once_for_each_line
def _solid_areas(line: WallLine, height: float) -> Iterator[tuple[Extent, LaidWall, float]]:
    cuts = sorted({line.start, *line.jambs, *(stretch.end for stretch in line.stretches)})
    apertures = iter(line.apertures)
    aperture = next(apertures, None)
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        while aperture and aperture.end <= middle:
            aperture = next(apertures, None)
        solid = 1 - aperture.open_share if aperture and aperture.start < middle else 1.0
        yield Extent(line, start, end), line.wall_at(middle), (end - start) * height * solid


def parapet_weights(
    storey: StoreyPlan, height: float, weigh: FaceWeight = face_weight
) -> list[tuple[Extent, Number]]:
    """A parapet round the outline and any courtyard, built like the wall under it.

    Where no wall is under it, it is built like the heaviest of the outer walls, and they share its weight.
    """
    if not height or storey.outline is None:
        return []
    edges = [storey.outline, *storey.courtyards]
    under = [
        Extent(extent.line, max(start, extent.start), min(end, extent.end))
        for edge in edges
        for side in sides(edge, storey.lines)
        for extent in side.extents
        for start, end, _ in extent.line.stretches_between(extent.start, extent.end)
    ]
    found = [(extent, weigh(extent.main_wall) * (height * extent.length)) for extent in under]
    if (bare := sum(edge.length for edge in edges) - sum(extent.length for extent in under)) > TOUCHING:
        outer = [extent for side in storey.sides or () for extent in side.extents]
        outer = outer or [Extent(line, line.start, line.end) for line in storey.lines]
        weight = greatest(weigh(wall) for extent in outer for wall in extent.walls) * (height * bare)
        length = sum(extent.length for extent in outer)
        found += [(extent, weight * (extent.length / length)) for extent in outer]
    return found
