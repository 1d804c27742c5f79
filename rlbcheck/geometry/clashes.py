"""Finds impossible geometry, such as overlapping walls, which would make the measurements unsafe."""

from collections.abc import Iterator

import shapely

from rlbcheck.building.layout import Fault
from rlbcheck.building.quantities import Point
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.geometry.slabs.outline import grown
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.lines import WallLine, earlier_neighbours, line_through
from rlbcheck.parsing.tree import Address
from rlbcheck.values.numbers import format_number

MOST_CORNERS = 200
MOST_VOIDS = 50
_SMALLEST_FLOOR, _LARGEST_SIZE = 1.0, 1000.0
# Walls within about 6 degrees of each other overlap rather than cross.
_NEARLY_PARALLEL_SINE = 0.1


def clashes(plan: Plan) -> Iterator[Fault]:
    for storey in plan.levels:
        yield from _overlapping_walls(storey)
        if faults := list(_outline_faults(storey) if storey.laid.outline else ()):
            yield from faults
        else:
            yield from _void_faults(storey)


def _overlapping_walls(storey: StoreyPlan) -> Iterator[Fault]:
    lines = [line_through([(placed.start, placed.end, placed)]) for placed in storey.walls]
    for j, earlier in earlier_neighbours(lines):
        for i in earlier:
            if shared := _shared_length(lines[i], lines[j]):
                # The fault is with the wall that was written last, which a change may have moved.
                other, wall = sorted(
                    (storey.walls[i].wall, storey.walls[j].wall), key=lambda each: each.address[:2]
                )
                message = f"The wall runs inside wall {other.id} for {format_number(shared)} m."
                yield Fault(wall.address, message, "Shorten or remove one, or it would count twice.")
                break


def _shared_length(line: WallLine, other: WallLine) -> float:
    if abs(line.sine(other)) > _NEARLY_PARALLEL_SINE:
        return 0.0
    start, end = line.project(other, other.start, other.end)
    start, end = max(start, line.start), min(end, line.end)
    apart = abs(other.aside(line.point((start + end) / 2)))
    side_by_side = (line.thickness_at(start) + other.thickness_at(other.start)) / 2
    return end - start if end - start > TOUCHING and apart < side_by_side - TOUCHING else 0.0


def _outline_faults(storey: StoreyPlan) -> Iterator[Fault]:
    address = (*storey.laid.address, "outline")
    if fault := _polygon_fault(address, storey.outline_points):
        yield fault
        return
    outline = shapely.Polygon(storey.outline_points)
    left, bottom, right, top = outline.bounds
    if outline.area < _SMALLEST_FLOOR or max(right - left, top - bottom) > _LARGEST_SIZE:
        message = f"A floor of {format_number(outline.area)} m2 is not plausible."
        yield Fault(address, message, "Check the corners; bare coordinates are in metres.")
    elif not all(grown(outline, 2 * TOUCHING).covers(storey.enclosed)):
        mend = "Draw it on the centre lines of the outer walls, or beyond them."
        yield Fault(address, "The outline leaves out floor that the walls enclose.", mend)
    elif stray := _wall_outside(storey, outline):
        mend = "Extend the outline to hold it, or list the part outside under free_standing_walls."
        yield Fault(address, f"Wall {stray} runs outside the outline.", mend)


def _polygon_fault(address: Address, points: list[Point]) -> Fault | None:
    if not 3 <= len(set(points)) <= len(points) <= MOST_CORNERS + 1:
        return Fault(address, f"An outline has from 3 to {MOST_CORNERS} corners.", "List them in order.")
    if not shapely.Polygon(points).is_valid:
        return Fault(address, "The outline crosses itself.", "List the corners in order round it.")
    return None


def _void_faults(storey: StoreyPlan) -> Iterator[Fault]:
    if len(storey.void_points) > MOST_VOIDS:
        yield Fault(
            (*storey.laid.address, "voids"), f"There are over {MOST_VOIDS} voids.", "Leave out the smallest."
        )
        return
    for index, points in enumerate(storey.void_points):
        address = (*storey.laid.address, "voids", index, "corners")
        if fault := _polygon_fault(address, points):
            yield fault
        elif storey.outline is not None and not storey.outline.buffer(TOUCHING).covers(
            shapely.Polygon(points)
        ):
            yield Fault(
                address, "The void runs outside the slab.", "Draw it within the outer walls or the outline."
            )


def _wall_outside(storey: StoreyPlan, outline: shapely.Polygon) -> str | None:
    structural = [placed for placed in storey.walls if placed.wall.is_structural]
    thickest = max((placed.wall.thickness for placed in structural), default=0.0)
    padded = grown(outline, thickest / 2 + TOUCHING)
    return next(
        (p.wall.id for p in structural if not padded.covers(shapely.LineString([p.start, p.end]))), None
    )
