"""The walls of a row of units, set out as plane frames on their centre lines."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.plan import Plan
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.unit_row import UnitRow, UnitWall
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import clearance, piers
from rlbcheck.geometry.walls.stacking import apertures_facing, in_plane


class FrameColumn(NamedTuple):
    """`form` is the field of `frame` that gives its section. `sense` is -1 where the section is mirrored."""

    at: float
    form: str
    is_across: bool = False
    sense: int = 1


@dataclass(frozen=True)
class FrameLine:
    line: WallLine
    walls: tuple[UnitWall, ...]
    columns: tuple[FrameColumn, ...]

    @cached_property
    def name(self) -> str:
        return self.walls[0].extent.main_wall.id


def frame_lines(plan: Plan, row: UnitRow, column_length: float | None) -> Iterator[FrameLine]:
    """The front, back and spine of all the units are each one frame; so is each end and dividing wall."""
    by_line: dict[WallLine, list[UnitWall]] = {}
    for wall in row.unit_walls:
        by_line.setdefault(wall.extent.line, []).append(wall)
    for line, walls in by_line.items():
        if len(line.junctions) >= 2:
            position = walls[0].position
            end = "junction" if position in ("dividing", "spine") else "corner"
            is_across = position not in ("front", "back")
            first, *inner, last = line.junctions
            columns = [
                FrameColumn(first, end, is_across),
                *(FrameColumn(at, "junction") for at in inner),
                *(FrameColumn(at, "column") for at in _column_positions(plan, line, column_length)),
                FrameColumn(last, end, is_across, -1),
            ]
            yield FrameLine(line, tuple(walls), tuple(sorted(columns)))


def _column_positions(plan: Plan, line: WallLine, length: float | None) -> Iterator[float]:
    """The centres of the piers between openings that have room for a column in every storey."""
    for pier in piers(line) if length else ():
        middle, half = (pier.start + pier.end) / 2, (length or 0.0) / 2
        is_free = len(pier.beside) == 2 and not any(pier.start < at < pier.end for at in line.junctions)
        if is_free and is_solid(plan, line, middle - half, middle + half):
            yield middle


def is_solid(plan: Plan, line: WallLine, start: float, end: float) -> bool:
    """Whether no storey has an opening over a length of a ground-storey line."""
    return not any(
        apertures_facing(line, in_plane(line, storey.lines), start, end) for storey in plan.storeys
    )


def cross_walls(plan: Plan, line: WallLine, at: float, distance: float) -> list[LaidWall]:
    """The walls that meet a line at a point, within `distance` of it, in every storey."""
    point = line.point(at)
    return [
        wall
        for other in _lines_across(plan, line, at)
        for wall, _ in other.walls_between(other.along(point) - distance, other.along(point) + distance)
    ]


def _lines_across(plan: Plan, line: WallLine, at: float) -> Iterator[WallLine]:
    point = line.point(at)
    for other in (other for storey in plan.storeys for other in storey.lines):
        if (
            not other.is_parallel(line)
            and abs(other.aside(point)) < other.thickness_at(other.along(point)) / 2
        ):
            yield other


def cross_wall_is_solid(plan: Plan, line: WallLine, at: float, distance: float) -> bool:
    """Whether the walls that meet a line at a point have no opening within `distance`, in any storey."""
    point = line.point(at)
    return all(
        clearance(aperture, [other.along(point)]) >= distance - TOUCHING
        for other in _lines_across(plan, line, at)
        for aperture in other.apertures
    )
