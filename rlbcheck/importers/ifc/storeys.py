"""Decides how high each storey of a model is, and which walls stand in it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from rlbcheck.importers.drafting.storey import Omitted
from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.levels import (
    LEAST_WALL_LENGTH,
    NEAR_LEVEL,
    SPLIT_LEVEL,
    TALL_WALL,
    LevelGroup,
    has_slab_at,
    height_above,
    is_reference,
    level_groups,
    passing_walls,
    total_length,
    unmarked_levels,
    walls_by_level,
)
from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelWall
from rlbcheck.importers.ifc.stacked_walls import unstacked
from rlbcheck.values.numbers import format_number

_LEAST_OPENING_OVERLAP = 0.5
_LEAST_SHARE_OF_HEIGHT = 0.55
# Walls with less of a storey's length than this, such as a chimney's, do not set its height.
_LEAST_SHARE_OF_LENGTH = 0.15
_LEAST_PARAPET = 0.15


@dataclass
class ModelStoreys:
    groups: list[LevelGroup]
    parapet: float = 0.0
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)

    def groups_of(self, wall: ModelWall) -> list[LevelGroup]:
        return [group for group in self.groups if wall in group.walls]

    def holes_in(self, group: LevelGroup, wall: ModelWall) -> list[Hole]:
        """A wall's openings in a storey: those mostly in it, or that extend well into it."""
        own = self.groups_of(wall) if wall.holes else []
        return [
            hole
            for hole in wall.holes
            if group is max(own, key=lambda each: each.overlap(wall, hole.bottom, hole.top))
            or group.overlap(wall, hole.bottom, hole.top) > _LEAST_OPENING_OVERLAP
        ]


def model_storeys(model: IfcModel) -> ModelStoreys:
    unmarked = unmarked_levels(model) if model.levels else _levels_of_unmarked_model(model)
    levels = sorted([*model.levels, *unmarked], key=lambda level: level.height)
    floors = [level.height for level in levels if not is_reference(level) or has_slab_at(model, level.height)]
    floors += [slab.top for slab in model.slabs if slab.is_level and has_slab_at(model, slab.top)]
    walls, notes = unstacked(model.walls, floors + _starts_on_references(model))
    model = replace(model, levels=levels, walls=walls)
    by_level = walls_by_level(walls, levels)
    stack = ModelStoreys(level_groups(model, by_level), guesses=notes)
    if not stack.groups:
        return stack
    for lower, upper in zip(stack.groups, stack.groups[1:], strict=False):
        lower.height = lower.usual_height = upper.main.height - lower.main.height
    _resolve_top(stack, model, by_level)
    for wall in walls:
        _assign_to_storeys(wall, stack)
    _classify_other_levels(stack, model, by_level)
    for group in stack.groups:
        if group.main in unmarked and len(levels) > 1:
            stack.guesses.append(
                f"A floor is taken at {format_number(group.main.height)} m, where there is no level."
            )
        if others := [level.name for level in group.levels if level != group.main]:
            stack.guesses.append(
                f"{', '.join(others)} is taken as part of {group.main.name}; split levels are not modelled."
            )
    return stack


def _levels_of_unmarked_model(model: IfcModel) -> list[IfcLevel]:
    return unmarked_levels(model) or [IfcLevel("", min(wall.body.bottom for wall in model.walls))]


def _starts_on_references(model: IfcModel) -> list[float]:
    """The heights of levels that are named for a ceiling or the like, but on which a storey's walls start."""
    tall = [wall for wall in model.walls if wall.body.top - wall.body.bottom >= TALL_WALL]
    ground = min(wall.body.bottom for wall in model.walls)
    return [
        level.height
        for level in filter(is_reference, model.levels)
        if level.height > ground + TALL_WALL
        and any(abs(w.body.bottom - level.height) < NEAR_LEVEL for w in tall)
    ]


def _diagonal(walls: Iterable[ModelWall]) -> float:
    """The diagonal of their bounding rectangle."""
    xs, ys = zip(*(wall.body.point(at) for wall in walls for at in (0, wall.body.length)), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def _top_reached_by(walls: Sequence[ModelWall], length: float) -> float:
    """The greatest height that this length of wall reaches. A gable counts to its eaves."""
    tops = [
        (wall.body.lowest_top if wall.body.is_sloped else wall.body.mean_top, wall.body.length)
        for wall in walls
    ]
    for top, each in sorted(tops, reverse=True):
        length -= each
        if length < 0:
            return top
    return min(tops)[0]


def _resolve_top(stack: ModelStoreys, model: IfcModel, by_level: dict[IfcLevel, list[ModelWall]]) -> None:
    """Sets the top storey's height, and decides if it is an attic."""
    top = stack.groups[-1]
    floor = top.main.height
    starting = (
        wall for level in top.levels for wall in by_level[level] if wall.body.bottom < floor + SPLIT_LEVEL
    )
    knees = (wall for wall in model.walls if wall.body.bottom < floor - SPLIT_LEVEL < wall.body.top - 2)
    walls = list(dict.fromkeys([*starting, *knees, *passing_walls(model.walls, floor)]))
    tall = [wall for wall in walls if height_above(wall, floor) >= TALL_WALL] or by_level[top.main]
    gables = total_length(w for w in tall if w.body.is_sloped and w.body.lowest_top < floor + TALL_WALL)
    is_low = total_length(tall) < 0.7 * total_length(walls) or math.isclose(gables, total_length(tall))
    top.is_attic = len(stack.groups) > 1 and is_low and gables > total_length(tall) / 2
    if top.is_attic:
        areas = (max(wall.body.mean_top - floor, 0.0) * wall.body.length for wall in walls)
        top.height = top.usual_height = max(sum(areas) / total_length(walls), 0.1)
        stack.guesses.append(
            f"{top.main.name or 'The top level'} is taken as an attic, for its gables and low walls, "
            "at their mean height."
        )
        return
    highest = _top_reached_by(tall, max(LEAST_WALL_LENGTH, _LEAST_SHARE_OF_LENGTH * total_length(tall)))
    roof = _roof_height(model, tall, floor, highest)
    top.height = max(TALL_WALL, roof - floor)
    top.usual_height = max(TALL_WALL, min(roof, _top_reached_by(tall, total_length(tall) / 2)) - floor)
    stack.parapet = highest - roof if highest - roof >= _LEAST_PARAPET else 0.0
    stack.guesses.append(f"The top storey is taken as {round(top.height, 3):g} m high, by its tallest walls.")
    if stack.parapet:
        stack.guesses.append("Walls that run on above the roof are taken as the parapet.")


def _roof_height(model: IfcModel, walls: Sequence[ModelWall], floor: float, wall_top: float) -> float:
    """The level just over the walls; or one that they pass, if a slab lies there or other walls end there."""
    levels = [level for level in model.levels if level.height >= floor + TALL_WALL]
    for level in sorted(levels, key=lambda level: abs(level.height - wall_top)):
        rise = level.height - wall_top
        ending = total_length(wall for wall in walls if 0 <= level.height - wall.body.top + 0.02 < NEAR_LEVEL)
        is_roof = has_slab_at(model, level.height) or (
            ending >= LEAST_WALL_LENGTH and not is_reference(level)
        )
        if -0.02 <= rise < (NEAR_LEVEL if is_reference(level) else 1) or (-1.2 < rise < 0 and is_roof):
            return level.height
    return wall_top


def _classify_other_levels(
    stack: ModelStoreys, model: IfcModel, by_level: dict[IfcLevel, list[ModelWall]]
) -> None:
    lowest, top = stack.groups[0], stack.groups[-1]
    roof = top.main.height + top.height
    upstands = [wall for wall in model.walls if wall.body.bottom > roof - NEAR_LEVEL and wall.body.top > roof]
    has_parapet = (
        upstands and not top.is_attic and _diagonal(upstands) > 0.7 * _diagonal(top.walls or upstands)
    )
    if has_parapet:
        reached = max(wall.body.mean_top for wall in upstands if wall.body.length >= _longest(upstands) / 2)
        stack.parapet = max(stack.parapet, reached - roof)
        stack.guesses.append("Low walls that stand on the roof are taken as the parapet.")
    for level, walls in by_level.items():
        if (
            walls
            and not any(level in group.levels for group in stack.groups)
            and not (has_parapet and walls[0] in upstands)
        ):
            what = "footings" if level.height < lowest.main.height else "no storey"
            stack.guesses.append(f"Level {level.name} has only low walls, and is taken as {what}.")
    floors = [
        *(slab.top for slab in model.slabs if slab.is_level),
        *(each.height for each in model.levels if not is_reference(each)),
    ]
    for where, beyond in (
        (("below", lowest.main.height - min(floors)), ("above", max(floors) - roof)) if floors else ()
    ):
        if beyond >= TALL_WALL + 0.2 and not (where == "above" and top.is_attic):
            stack.guesses.append(
                f"The model has a level or a slab {beyond:.1f} m {where} these storeys, with no walls "
                "that can be read. If a storey is there, add it."
            )


def _longest(walls: Iterable[ModelWall]) -> float:
    return max(wall.body.length for wall in walls)


def _assign_to_storeys(wall: ModelWall, stack: ModelStoreys) -> None:
    """Adds a wall to every storey whose height it fills enough of."""
    is_assigned = False
    for group in stack.groups:
        filled = group.overlap(wall, wall.body.bottom, wall.body.top)
        starts_here = abs(wall.body.bottom - group.floor_of(wall)) < NEAR_LEVEL
        is_knee_wall = group.is_attic and filled > 0 and (starts_here or filled > _LEAST_PARAPET)
        if is_knee_wall or filled >= min(TALL_WALL, _LEAST_SHARE_OF_HEIGHT * group.usual_height):
            group.walls.append(wall)
            is_assigned = True
    if not is_assigned:
        bottom, top = (format_number(round(height, 2)) for height in (wall.body.bottom, wall.body.top))
        reason = f"it fills no storey, as it runs from {bottom} to {top} m in height"
        stack.omitted.append(Omitted(wall.source, wall.name, reason))
