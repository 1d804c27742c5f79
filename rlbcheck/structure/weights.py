"""Weights of walls, slabs and parapets, and where they lie."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.sides import sides
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.values.unknown import Number, Unknown, given, greatest, missing, total

WEIGHT_FIELDS = ("masonry.density", "masonry.wall_weight")

FaceWeight = Callable[[LaidWall], Number]


def no_outline(storey: StoreyPlan) -> Unknown:
    return missing(f"{storey.laid.field}.outline")


def floor_area(storey: StoreyPlan) -> Number:
    return no_outline(storey) if storey.floor is None else storey.floor.shape.area


def slab_level(storey: StoreyPlan) -> StoreyPlan:
    """The storey that gives a slab its shape.

    The roof of an attic with open eaves covers the storey below.
    """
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
    return missing(*WEIGHT_FIELDS) if masonry.density is None else masonry.density * wall.thickness


def wall_weights(
    line: WallLine, height: float, weigh: FaceWeight = face_weight
) -> Iterator[tuple[Reach, Number]]:
    """The weight of each length of a line between jambs and changes of wall, net of openings."""
    cuts = sorted({line.start, *line.jambs, *(stretch.end for stretch in line.stretches)})
    voids = iter(line.voids)
    void = next(voids, None)
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        while void and void.end <= middle:
            void = next(voids, None)
        solid = 1 - void.open_share if void and void.start < middle else 1.0
        yield Reach(line, start, end), weigh(line.wall_at(middle)) * ((end - start) * height * solid)


def parapet_weights(
    storey: StoreyPlan, height: float, weigh: FaceWeight = face_weight
) -> list[tuple[Reach, Number]]:
    """A parapet round the outline and any courtyard, built like the wall under it.

    Where no wall is under it, it is built like the heaviest of the outer walls, and they share its weight.
    """
    if not height or storey.outline is None:
        return []
    edges = [storey.outline, *storey.courtyards]
    under = [
        Reach(reach.line, max(start, reach.start), min(end, reach.end))
        for edge in edges
        for side in sides(edge, storey.lines)
        for reach in side.reaches
        for start, end, _ in reach.line.stretches_between(reach.start, reach.end)
    ]
    found = [(reach, weigh(reach.main_wall) * (height * reach.length)) for reach in under]
    if (bare := sum(edge.length for edge in edges) - sum(reach.length for reach in under)) > TOUCHING:
        outer = [reach for side in storey.sides or () for reach in side.reaches]
        outer = outer or [Reach(line, line.start, line.end) for line in storey.lines]
        weight = greatest(weigh(wall) for reach in outer for wall in reach.walls) * (height * bare)
        length = sum(reach.length for reach in outer)
        found += [(reach, weight * (reach.length / length)) for reach in outer]
    return found


def partitions_weight(storey: StoreyPlan) -> Number:
    return total(weight for line in storey.partitions for _, weight in wall_weights(line, storey.laid.height))
