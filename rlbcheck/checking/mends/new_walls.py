"""The move that adds a shear wall: across the largest room, and down to the ground."""

import math
from collections.abc import Iterator

from rlbcheck.building.consistency import MOST_WALLS
from rlbcheck.building.expansion import written_in
from rlbcheck.building.quantities import Point
from rlbcheck.checking.mends import parts
from rlbcheck.checking.mends.changes import Change, Ladder
from rlbcheck.engine.results import Finding
from rlbcheck.engine.rules import Move
from rlbcheck.geometry.piers import clearance
from rlbcheck.geometry.plan import DIRECTIONS, StoreyPlan
from rlbcheck.geometry.recesses import recess_area
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.values.numbers import figure

_SHARES_ACROSS_THE_ROOM = (1 / 2, 1 / 3, 2 / 3)
# Shorter than this, a wall is a nib that nobody would build as a shear wall.
_SHORTEST = 1.0
# What is left clear in front of an opening.
_PASSAGE = 1.0


def add_wall(move: Move, finding: Finding) -> Iterator[Ladder]:
    element = finding.element
    whole = parts.whole_of(element)
    if whole.building.terrace or "direction" not in element.context:
        return
    name = element.subject["direction"]
    along, storeys = DIRECTIONS.index(name), whole.plan.storeys
    carrying = storeys[: storeys.index(element.context["storey"].item.plan) + 1]
    if (place := _place(storeys, along)) is None:
        return
    start, longest = place
    thickness = max(wall.thickness for wall in carrying[-1].laid.walls)
    lists = {
        ("storeys", written_in(whole.building, index, "walls"), "walls") for index in range(len(carrying))
    }
    steps = range(math.ceil(_SHORTEST / move.step), math.ceil(min(longest, move.until) / move.step) + 1)
    lengths = [min(rounded(count * move.step), longest) for count in steps]
    taken = {wall.id for storey in storeys for wall in storey.laid.walls}
    wall_id = next(id_ for number in range(1, len(taken) + 2) if (id_ := f"new-{name}{number}") not in taken)

    def rung(index: int) -> list[Change]:
        end = (start[0] + lengths[index], start[1]) if along == 0 else (start[0], start[1] + lengths[index])
        ends = [list(whole.plan.frame.as_drawn(point)) for point in (start, end)]
        wall = {"id": wall_id, "from": ends[0], "to": ends[1], "thickness": f"{thickness * 1000:g} mm"}
        action = (
            f"add {figure(lengths[index])} m of {wall['thickness']} wall along {name} on {{}}, from {ends[0]}"
        )
        # A position past the end of the list adds to it; x and y each have their own.
        return [
            Change(
                (*address, name),
                lengths[index],
                {(*address, MOST_WALLS + along): wall},
                action,
                parts.storeys_sharing(whole, address),
            )
            for address in sorted(lists)
        ]

    yield Ladder(frozenset((*address, name) for address in lists), len(lengths), rung)


def _place(storeys: list[StoreyPlan], along: int) -> tuple[Point, float] | None:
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
        clearance(void, [line.along(point)]) >= void.wall.thickness
        for storey in storeys
        for line in storey.lines
        if abs(line.aside(point)) <= TOUCHING
        for void in line.voids
    )
