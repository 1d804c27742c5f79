"""Decides which levels of a model are storeys, how high each is, and which walls stand in it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rlbcheck.importers.ifc.bodies import Hole
from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelWall, Omitted
from rlbcheck.values.numbers import format_number

# Rules of thumb for reading a model. Every use of one is listed for the reviewer.
_TALL_WALL = 1.8
_LEAST_OPENING_OVERLAP = 0.5
_SPLIT_LEVEL = 1.5
_LEAST_WALL_LENGTH = 3.0
_LEAST_SHARE_OF_HEIGHT = 0.55


@dataclass
class LevelGroup:
    """A storey of the draft, made of one level or of several split ones."""

    main: IfcLevel
    levels: list[IfcLevel]
    height: float = 0.0
    is_attic: bool = False
    walls: list[ModelWall] = field(default_factory=list)

    def floor_of(self, wall: ModelWall) -> float:
        return wall.level.height if wall.level and wall.level in self.levels else self.main.height

    def overlap(self, wall: ModelWall, bottom: float, top: float) -> float:
        floor = self.floor_of(wall)
        return min(top, floor + self.height) - max(bottom, floor)


@dataclass
class ModelStoreys:
    groups: list[LevelGroup]
    parapet: float | None = None
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)

    def holes_in(self, group: LevelGroup, wall: ModelWall) -> list[Hole]:
        """A wall's openings in a storey: those mostly in it, or that extend well into it."""
        own = [each for each in self.groups if wall in each.walls]
        return [
            hole
            for hole in wall.holes
            if group is max(own, key=lambda each: each.overlap(wall, hole.bottom, hole.top))
            or group.overlap(wall, hole.bottom, hole.top) > _LEAST_OPENING_OVERLAP
        ]


def _length(walls: Iterable[ModelWall]) -> float:
    return sum(wall.body.length for wall in walls)


def _diagonal(walls: Iterable[ModelWall]) -> float:
    """The diagonal of their bounding rectangle."""
    xs, ys = zip(*(wall.body.point(at) for wall in walls for at in (0, wall.body.length)), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def _height_above(wall: ModelWall, floor: float) -> float:
    return wall.body.top - max(wall.body.bottom, floor)


def _median_top(walls: Sequence[ModelWall]) -> float:
    """The median height of the walls' tops, weighted by length."""
    ordered, length = sorted(walls, key=lambda wall: wall.body.mean_top), 0.0
    for wall in ordered:
        length += wall.body.length
        if length >= _length(walls) / 2:
            break
    return wall.body.mean_top


def model_storeys(model: IfcModel) -> ModelStoreys:
    levels = model.levels or [IfcLevel("", min(wall.body.bottom for wall in model.walls))]
    by_level: dict[IfcLevel, list[ModelWall]] = {level: [] for level in levels}
    for wall in model.walls:
        is_near = wall.level is not None and abs(wall.body.bottom - wall.level.height) < _SPLIT_LEVEL
        nearest = min(levels, key=lambda level: abs(level.height - wall.body.bottom))
        by_level[wall.level if wall.level and is_near else nearest].append(wall)
    tall = {
        level: [wall for wall in walls if _height_above(wall, level.height) >= _TALL_WALL]
        for level, walls in by_level.items()
    }
    stack = ModelStoreys(_level_groups({level: _length(walls) for level, walls in tall.items()}))
    if not stack.groups:
        return stack
    for lower, upper in zip(stack.groups, stack.groups[1:], strict=False):
        lower.height = upper.main.height - lower.main.height
    _resolve_top(stack, levels, by_level)
    for wall in model.walls:
        _assign_to_storeys(wall, stack)
    for group in stack.groups:
        if others := [level.name for level in group.levels if level != group.main and by_level[level]]:
            stack.guesses.append(
                f"{', '.join(others)} is taken as part of {group.main.name}; split levels are not modelled."
            )
    return stack


def _level_groups(tall_length: dict[IfcLevel, float]) -> list[LevelGroup]:
    groups: list[list[IfcLevel]] = []
    for level in (level for level, length in tall_length.items() if length):
        if not groups or level.height - groups[-1][-1].height >= _SPLIT_LEVEL:
            groups.append([])
        groups[-1].append(level)
    real = (group for group in groups if sum(tall_length[level] for level in group) >= _LEAST_WALL_LENGTH)
    return [LevelGroup(max(group, key=tall_length.__getitem__), group) for group in real]


def _resolve_top(
    stack: ModelStoreys, levels: Sequence[IfcLevel], by_level: dict[IfcLevel, list[ModelWall]]
) -> None:
    """Sets the top storey's height, decides if it is an attic, and classifies the remaining levels."""
    top = stack.groups[-1]
    floor = top.main.height
    walls = [
        wall for level in top.levels for wall in by_level[level] if wall.body.bottom < floor + _SPLIT_LEVEL
    ]
    tall = [wall for wall in walls if _height_above(wall, floor) >= _TALL_WALL] or by_level[top.main]
    gables = [wall for wall in tall if wall.body.top - wall.body.mean_top > 0.3]
    top.is_attic = (
        len(stack.groups) > 1 and _length(tall) < 0.7 * _length(walls) and _length(gables) > _length(tall) / 2
    )
    wall_top = _median_top(tall)
    roof = next((level for level in levels if floor + _TALL_WALL <= level.height < wall_top + 1), None)
    if top.is_attic:
        top.height = sum((wall.body.mean_top - floor) * wall.body.length for wall in walls) / _length(walls)
        stack.guesses.append(
            f"{top.main.name} is taken as an attic, for its gables and low walls, at their mean height."
        )
    else:
        top.height = max(
            _TALL_WALL, (roof.height if roof and roof.height > wall_top - 1 else wall_top) - floor
        )
        stack.guesses.append(
            f"The top storey is taken as {format_number(top.height)} m high. Any gable "
            "above that is left out."
        )
    for level in levels:
        if by_level[level] and not any(level in group.levels for group in stack.groups):
            is_parapet = (
                level.height > floor
                and _diagonal(by_level[level]) > 0.7 * _diagonal(tall)
                and not top.is_attic
            )
            if is_parapet:
                stack.parapet = max(0.0, _median_top(by_level[level]) - floor - top.height)
            what = (
                "the parapet"
                if is_parapet
                else "footings"
                if level.height < stack.groups[0].main.height
                else "no storey"
            )
            stack.guesses.append(f"Level {level.name} has only low walls, and is taken as {what}.")


def _assign_to_storeys(wall: ModelWall, stack: ModelStoreys) -> None:
    """Adds a wall to every storey whose height it fills enough of."""
    is_assigned = False
    for group in stack.groups:
        floor = group.floor_of(wall)
        filled = group.overlap(wall, wall.body.bottom, wall.body.top)
        is_knee_wall = group.is_attic and abs(wall.body.bottom - floor) < 0.5 and filled > 0
        if is_knee_wall or filled >= min(_TALL_WALL, _LEAST_SHARE_OF_HEIGHT * group.height):
            group.walls.append(wall)
            is_assigned = True
    if not is_assigned:
        span = (
            f"from {format_number(round(wall.body.bottom, 2))} to {format_number(round(wall.body.top, 2))} m"
        )
        stack.omitted.append(
            Omitted(wall.source, wall.name, f"it fills no storey, as it runs {span} in height")
        )
