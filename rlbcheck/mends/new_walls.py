"""The move that adds a shear wall: across the largest room, and down to the ground."""

import math
from collections.abc import Iterator

from rlbcheck.building.consistency import MOST_WALLS
from rlbcheck.building.expansion import defining_storey
from rlbcheck.building.quantities import Point
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rules import Move
from rlbcheck.geometry.plan import DIRECTIONS, StoreyPlan
from rlbcheck.geometry.slabs.recesses import recess_area
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.walls.piers import clearance
from rlbcheck.mends import parts
from rlbcheck.mends.changes import Candidates, Change, Target
from rlbcheck.values.numbers import format_number

_SHARES_ACROSS_THE_ROOM = (1 / 2, 1 / 3, 2 / 3)
# Shorter than this, a wall is a nib that nobody would build as a shear wall.
_SHORTEST = 1.0
# What is left clear in front of an opening.
_PASSAGE = 1.0


def add_wall(move: Move, finding: Finding) -> Iterator[Candidates]:
    element = finding.element
    measured = parts.measured_of(element)
    if measured.building.terrace or "direction" not in element.context:
        return
    name = element.subject["direction"]
    along, storeys = DIRECTIONS.index(name), measured.plan.storeys
    carrying = storeys[: storeys.index(element.context["storey"].item.plan) + 1]
    if (place := _wall_position(storeys, along)) is None:
        return
    start, longest = place
    thickness = max(wall.thickness for wall in carrying[-1].laid.walls)
    lists = {
        ("storeys", defining_storey(measured.building, index, "walls"), "walls")
        for index in range(len(carrying))
    }
    steps = range(math.ceil(_SHORTEST / move.step), math.ceil(min(longest, move.until) / move.step) + 1)
    lengths = [min(rounded(count * move.step), longest) for count in steps]
    taken = {wall.id for storey in storeys for wall in storey.laid.walls}
    wall_id = next(id_ for number in range(1, len(taken) + 2) if (id_ := f"new-{name}{number}") not in taken)

    def changes_at(index: int) -> list[Change]:
        end = (start[0] + lengths[index], start[1]) if along == 0 else (start[0], start[1] + lengths[index])
        ends = [list(measured.plan.axes.as_drawn(point)) for point in (start, end)]
        wall = {"id": wall_id, "from": ends[0], "to": ends[1], "thickness": f"{thickness * 1000:g} mm"}
        length = format_number(lengths[index])
        first, last = (f"({format_number(x)} m, {format_number(y)} m)" for x, y in ends)
        action = f"add {length} m of {wall['thickness']} wall along {name} on {{}}, from {first} to {last}"
        # An index past the end appends to the list; x and y use different ones, so both walls are added.
        return [
            Change(
                (*address, name),
                lengths[index],
                {(*address, MOST_WALLS + along): wall},
                action,
                Target(", ".join(parts.storeys_sharing(measured, address))),
                builds_on=tuple((*address, each) for each in DIRECTIONS),
            )
            for address in sorted(lists)
        ]

    yield Candidates(frozenset((*address, name) for address in lists), len(lengths), changes_at)


def _wall_position(storeys: list[StoreyPlan], along: int) -> tuple[Point, float] | None:
    """Where a wall can start without blocking an opening, and how long it can be."""
    rooms = [room.shape for room in storeys[0].rooms or () if recess_area(room.shape) < TOUCHING]
    for shape in sorted(rooms, key=lambda shape: -rounded(shape.area)):
        low, high = shape.bounds[:2], shape.bounds[2:]
        for share in _SHARES_ACROSS_THE_ROOM:
            offset = round(low[1 - along] + share * (high[1 - along] - low[1 - along]), 2)
            start, end = ((edge[0], offset) if along == 0 else (offset, edge[1]) for edge in (low, high))
            if _is_solid(storeys, start):
                longest = rounded(high[along] - low[along])
                return start, longest if _is_solid(storeys, end) else longest - _PASSAGE
    return None


def _is_solid(storeys: list[StoreyPlan], point: Point) -> bool:
    return all(
        clearance(aperture, [line.along(point)]) >= aperture.wall.thickness
        for storey in storeys
        for line in storey.lines
        if abs(line.aside(point)) <= TOUCHING
        for aperture in line.apertures
    )
