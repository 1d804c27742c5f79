"""Weights of walls and floors."""

from collections.abc import Iterator

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.quantities import Point
from rlbcheck.facts.items import Measured, StoreyOf
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.sides import sides
from rlbcheck.values.unknown import Number, Unknown, given, missing, total

WEIGHT_FIELDS = ("masonry.density", "masonry.wall_weight")


def no_outline(storey: StoreyPlan) -> Unknown:
    return missing(f"{storey.laid.field}.outline")


def overall_height(whole: Measured) -> float:
    attic = whole.plan.attic.laid.height if whole.plan.attic else 0.0
    return sum(storey.laid.height for storey in whole.plan.storeys) + max(attic, whole.building.parapet or 0)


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


def wall_weight(wall: LaidWall, length: float, height: float) -> Number:
    """Net of openings."""
    open_area = sum(opening.given.width * opening.given.height for opening in wall.openings)
    return face_weight(wall) * (length * height - open_area)


def walls_weight(storey: StoreyPlan) -> Number:
    """Every wall of a storey, partitions too."""
    lengths = {s.placed.wall: s.end - s.start for line in storey.lines for s in line.stretches}
    return total(
        wall_weight(wall, lengths.get(wall, wall.length), storey.laid.height) for wall in storey.laid.walls
    )


def parapet_weight(storey: StoreyPlan, height: float) -> Number:
    """A parapet along the outline, built like the wall under it, or like the thickest where there is none."""
    if not height:
        return 0.0
    if storey.outline is None:
        return no_outline(storey)
    round_it = sides(storey.outline, storey.lines) if storey.outline_points else storey.sides or []
    parts = [
        part
        for side in round_it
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


def lumps(storey: StoreyOf, live_share: Number) -> list[tuple[Number, Point]]:
    """A storey's seismic weight, as weights at points. An opening is a negative weight."""
    plan, attic = storey.plan, storey.whole.plan.attic
    if plan.outline is None:
        return [(no_outline(plan), (0.0, 0.0))]
    levels = [plan, attic] if attic and plan.above is None else [plan]
    found = [lump for level in levels for lump in _wall_lumps(level)]
    if plan.above is None:
        x, y = plan.outline.exterior.centroid.coords[0]
        found.append((parapet_weight(plan, storey.whole.building.parapet or 0.0), (x, y)))
    live = imposed_weight(storey) * live_share if live_share != 0 else 0.0
    x, y = plan.outline.centroid.coords[0]
    return [*found, (total(slab_load(level, "dead") for level in levels) + live, (x, y))]


def _wall_lumps(storey: StoreyPlan) -> Iterator[tuple[Number, Point]]:
    for line in (*storey.lines, *storey.partitions):
        for start, end, placed in line.stretches:
            yield face_weight(placed.wall) * (end - start) * storey.laid.height, line.point((start + end) / 2)
        for start, end, opening, wall in line.voids:
            yield face_weight(wall) * (start - end) * opening.given.height, line.point((start + end) / 2)
