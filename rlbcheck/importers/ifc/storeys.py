"""Decides which levels of a model are storeys, how high each is, and which walls stand in it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rlbcheck.importers.ifc.bodies import Hole
from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelWall, Omitted
from rlbcheck.values.numbers import figure

# Rules of thumb for reading a model. Every use of one is listed for the reviewer.
_TALL = 1.8
_WELL_INTO = 0.5
_SPLIT_LEVEL = 1.5
_LEAST_WALL_LENGTH = 3.0
_LEAST_SHARE_OF_HEIGHT = 0.55


@dataclass
class Tier:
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
class Stack:
    tiers: list[Tier]
    parapet: float | None = None
    guesses: list[str] = field(default_factory=list)
    omitted: list[Omitted] = field(default_factory=list)

    def holes_in(self, tier: Tier, wall: ModelWall) -> list[Hole]:
        """An opening is in the storey that it is most in, and in any other that it reaches well into."""
        own = [each for each in self.tiers if wall in each.walls]
        return [
            hole
            for hole in wall.holes
            if tier is max(own, key=lambda each: each.overlap(wall, hole.bottom, hole.top))
            or tier.overlap(wall, hole.bottom, hole.top) > _WELL_INTO
        ]


def _length(walls: Iterable[ModelWall]) -> float:
    return sum(wall.body.length for wall in walls)


def _spread(walls: Iterable[ModelWall]) -> float:
    """The diagonal of the rectangle that they take up."""
    xs, ys = zip(*(wall.body.point(at) for wall in walls for at in (0, wall.body.length)), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def _rise(wall: ModelWall, floor: float) -> float:
    return wall.body.top - max(wall.body.bottom, floor)


def _typical_top(walls: Sequence[ModelWall]) -> float:
    """The height that half of the length of wall reaches."""
    ordered, reached = sorted(walls, key=lambda wall: wall.body.mean_top), 0.0
    for wall in ordered:
        reached += wall.body.length
        if reached >= _length(walls) / 2:
            break
    return wall.body.mean_top


def stack_of(model: IfcModel) -> Stack:
    levels = model.levels or [IfcLevel("", min(wall.body.bottom for wall in model.walls))]
    homes: dict[IfcLevel, list[ModelWall]] = {level: [] for level in levels}
    for wall in model.walls:
        is_near = wall.level is not None and abs(wall.body.bottom - wall.level.height) < _SPLIT_LEVEL
        nearest = min(levels, key=lambda level: abs(level.height - wall.body.bottom))
        homes[wall.level if wall.level and is_near else nearest].append(wall)
    tall = {
        level: [wall for wall in walls if _rise(wall, level.height) >= _TALL]
        for level, walls in homes.items()
    }
    stack = Stack(_tiers({level: _length(walls) for level, walls in tall.items()}))
    if not stack.tiers:
        return stack
    for lower, upper in zip(stack.tiers, stack.tiers[1:], strict=False):
        lower.height = upper.main.height - lower.main.height
    _top_out(stack, levels, homes)
    for wall in model.walls:
        _seat(wall, stack)
    for tier in stack.tiers:
        if others := [level.name for level in tier.levels if level != tier.main and homes[level]]:
            stack.guesses.append(
                f"{', '.join(others)} is taken as part of {tier.main.name}; split levels are not modelled."
            )
    return stack


def _tiers(tall_length: dict[IfcLevel, float]) -> list[Tier]:
    groups: list[list[IfcLevel]] = []
    for level in (level for level, length in tall_length.items() if length):
        if not groups or level.height - groups[-1][-1].height >= _SPLIT_LEVEL:
            groups.append([])
        groups[-1].append(level)
    real = (group for group in groups if sum(tall_length[level] for level in group) >= _LEAST_WALL_LENGTH)
    return [Tier(max(group, key=tall_length.__getitem__), group) for group in real]


def _top_out(stack: Stack, levels: Sequence[IfcLevel], homes: dict[IfcLevel, list[ModelWall]]) -> None:
    """The height of the top storey, whether it is an attic, and what the levels outside the storeys are."""
    top = stack.tiers[-1]
    floor = top.main.height
    walls = [wall for level in top.levels for wall in homes[level] if wall.body.bottom < floor + _SPLIT_LEVEL]
    tall = [wall for wall in walls if _rise(wall, floor) >= _TALL] or homes[top.main]
    gables = [wall for wall in tall if wall.body.top - wall.body.mean_top > 0.3]
    top.is_attic = (
        len(stack.tiers) > 1 and _length(tall) < 0.7 * _length(walls) and _length(gables) > _length(tall) / 2
    )
    reach = _typical_top(tall)
    roof = next((level for level in levels if floor + _TALL <= level.height < reach + 1), None)
    if top.is_attic:
        top.height = sum((wall.body.mean_top - floor) * wall.body.length for wall in walls) / _length(walls)
        stack.guesses.append(
            f"{top.main.name} is taken as an attic, for its gables and low walls, at their mean height."
        )
    else:
        top.height = max(_TALL, (roof.height if roof and roof.height > reach - 1 else reach) - floor)
        stack.guesses.append(
            f"The top storey is taken as {figure(top.height)} m high. Any gable above that is left out."
        )
    for level in levels:
        if homes[level] and not any(level in tier.levels for tier in stack.tiers):
            is_parapet = (
                level.height > floor and _spread(homes[level]) > 0.7 * _spread(tall) and not top.is_attic
            )
            if is_parapet:
                stack.parapet = max(0.0, _typical_top(homes[level]) - floor - top.height)
            what = (
                "the parapet"
                if is_parapet
                else "footings"
                if level.height < stack.tiers[0].main.height
                else "no storey"
            )
            stack.guesses.append(f"Level {level.name} has only low walls, and is taken as {what}.")


def _seat(wall: ModelWall, stack: Stack) -> None:
    """A wall is in every storey of which it fills enough."""
    seated = False
    for tier in stack.tiers:
        floor = tier.floor_of(wall)
        filled = tier.overlap(wall, wall.body.bottom, wall.body.top)
        is_knee_wall = tier.is_attic and abs(wall.body.bottom - floor) < 0.5 and filled > 0
        if is_knee_wall or filled >= min(_TALL, _LEAST_SHARE_OF_HEIGHT * tier.height):
            tier.walls.append(wall)
            seated = True
    if not seated:
        span = f"from {figure(round(wall.body.bottom, 2))} to {figure(round(wall.body.top, 2))} m"
        stack.omitted.append(
            Omitted(wall.source, wall.name, f"it fills no storey, as it runs {span} in height")
        )
