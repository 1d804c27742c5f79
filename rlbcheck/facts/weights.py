"""Weights of walls and floors."""

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import StoreyOf
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.sides import sides
from rlbcheck.values.unknown import Number, Unknown, given, missing, total

WEIGHT_FIELDS = ("masonry.density", "masonry.wall_weight")


def no_outline(storey: StoreyPlan) -> Unknown:
    return missing(f"{storey.laid.field}.outline")


def floor_area(storey: StoreyPlan) -> Number:
    if storey.outline is not None:
        return storey.outline.area
    # The roof of an attic with open eaves still covers the storey below.
    return floor_area(storey.below) if storey.laid.is_attic and storey.below else no_outline(storey)


def face_weight(wall: LaidWall) -> Number:
    """The weight of a square metre of a wall's face."""
    masonry = wall.specification.masonry
    if masonry.wall_weight is not None:
        return masonry.wall_weight
    return missing(*WEIGHT_FIELDS) if masonry.density is None else masonry.density * wall.thickness


def walls_weight(storey: StoreyPlan) -> Number:
    """Every wall of a storey, partitions too, net of openings."""
    lengths = {s.placed.wall: s.end - s.start for line in storey.lines for s in line.stretches}
    return total(
        face_weight(wall) * (lengths.get(wall, wall.length) * storey.laid.height - _open_area(wall))
        for wall in storey.laid.walls
    )


def _open_area(wall: LaidWall) -> float:
    return sum(opening.given.width * opening.given.height for opening in wall.openings)


def parapet_weight(storey: StoreyPlan, height: float) -> Number:
    """A parapet along the outline, built like the wall under it, or like the thickest where there is none."""
    if not height:
        return 0.0
    if storey.outline is None:
        return no_outline(storey)
    parts = [
        part
        for side in sides(storey.outline, storey.lines)
        for reach in side.reaches
        for part in reach.line.walls_between(reach.start, reach.end)
    ]
    bare = storey.outline.length - sum(length for _, length in parts)
    thickest = max(storey.laid.walls, key=lambda wall: wall.thickness)
    return height * total(face_weight(wall) * length for wall, length in [*parts, (thickest, max(bare, 0))])


def slab_load(storey: StoreyPlan, load: str) -> Number:
    pressure: Number = given(getattr(storey.laid.slab, load), f"{storey.laid.field}.slab.{load}")
    return floor_area(storey) * pressure


def permanent_weight(storey: StoreyOf) -> Number:
    """The walls and the slab; on the top storey, the parapet and any attic too."""
    weight = walls_weight(storey.plan) + slab_load(storey.plan, "dead")
    if storey.plan.above is None:
        weight = weight + parapet_weight(storey.plan, storey.whole.building.parapet or 0.0)
        if attic := storey.whole.plan.attic:
            weight = weight + walls_weight(attic) + slab_load(attic, "dead")
    return weight


def imposed_weight(storey: StoreyOf) -> Number:
    """The live load on the slab, unless that slab is the roof."""
    is_roof = storey.plan.above is None and storey.whole.plan.attic is None
    return 0.0 if is_roof else slab_load(storey.plan, "live")
