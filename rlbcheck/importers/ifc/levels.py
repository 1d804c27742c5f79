"""Decides at which heights a model has floors."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rlbcheck.importers.ifc.model import IfcLevel, IfcModel, ModelWall
from rlbcheck.importers.words import meanings

# Rules of thumb for reading a model, in metres.
TALL_WALL = 1.8
SPLIT_LEVEL = 1.5
LEAST_WALL_LENGTH = 3.0
NEAR_LEVEL = 0.5
_LOWEST_STOREY = 2.2
_SMALLEST_FLOOR_AREA = 6.0


@dataclass(eq=False)
class LevelGroup:
    """A storey of the draft, made of one level or of several split ones."""

    main: IfcLevel
    levels: list[IfcLevel]
    height: float = 0.0
    usual_height: float = 0.0
    """The height of most of its walls, if some taller ones set `height`."""
    is_attic: bool = False
    walls: list[ModelWall] = field(default_factory=list)

    def floor_of(self, wall: ModelWall) -> float:
        return wall.level.height if wall.level and wall.level in self.levels else self.main.height

    def overlap(self, wall: ModelWall, bottom: float, top: float) -> float:
        floor = self.floor_of(wall)
        return min(top, floor + self.height) - max(bottom, floor)


def total_length(walls: Iterable[ModelWall]) -> float:
    return sum(wall.body.length for wall in walls)


def height_above(wall: ModelWall, floor: float) -> float:
    return wall.body.top - max(wall.body.bottom, floor)


def is_reference(level: IfcLevel) -> bool:
    """Whether its name says that it marks a height, such as a ceiling's, and is no floor."""
    return bool(meanings("level", level.name))


def has_slab_at(model: IfcModel, height: float) -> bool:
    near = (slab for slab in model.slabs if slab.is_level and slab.bottom - 0.2 <= height <= slab.top + 0.2)
    return sum(slab.plan.area for slab in near) >= _SMALLEST_FLOOR_AREA


def unmarked_levels(model: IfcModel) -> list[IfcLevel]:
    """Floors that the model has no level for: where walls start, or a slab lies, far from any level."""
    heights = [level.height for level in model.levels if not is_reference(level)]
    tall = [wall for wall in model.walls if wall.body.top - wall.body.bottom >= _LOWEST_STOREY]
    candidates = {round(wall.body.bottom, 2) for wall in tall}
    candidates |= {round(slab.top, 2) for slab in model.slabs if slab.is_level}
    found = []
    for height in sorted(candidates):
        if any(abs(height - other) < _LOWEST_STOREY for other in heights):
            continue
        starting = total_length(wall for wall in tall if abs(wall.body.bottom - height) < NEAR_LEVEL)
        passing = total_length(passing_walls(model.walls, height))
        is_floor = starting > passing or has_slab_at(model, height)
        if is_floor and starting + passing >= LEAST_WALL_LENGTH:
            heights.append(height)
            if not any(abs(level.height - height) < NEAR_LEVEL for level in model.levels):
                found.append(IfcLevel("", height))
    return found


def passing_walls(walls: Iterable[ModelWall], height: float) -> list[ModelWall]:
    """Those that start well below a height, and stand a storey above it."""
    return [
        wall
        for wall in walls
        if wall.body.bottom <= height - SPLIT_LEVEL and wall.body.top >= height + TALL_WALL
    ]


def walls_by_level(walls: Iterable[ModelWall], levels: Sequence[IfcLevel]) -> dict[IfcLevel, list[ModelWall]]:
    """The walls that start at each level: at their own if they are near it, or else at the nearest."""
    by_level: dict[IfcLevel, list[ModelWall]] = {level: [] for level in levels}
    for wall in walls:
        is_near = wall.level is not None and abs(wall.body.bottom - wall.level.height) < SPLIT_LEVEL
        nearest = min(levels, key=lambda level: abs(level.height - wall.body.bottom))
        by_level[wall.level if wall.level and is_near else nearest].append(wall)
    return by_level


def level_groups(model: IfcModel, by_level: dict[IfcLevel, list[ModelWall]]) -> list[LevelGroup]:
    """The storeys, bottom first: levels on which tall walls stand, or through which they run."""
    tall = {
        level: total_length(wall for wall in walls if height_above(wall, level.height) >= TALL_WALL)
        for level, walls in by_level.items()
    }
    groups: list[LevelGroup] = []
    for level in sorted((level for level in tall if tall[level]), key=lambda level: -tall[level]):
        # A level with few walls, such as a landing's, is a storey only if it is well clear of the others.
        reach = TALL_WALL if tall[level] > max(tall.values()) / 2 else _LOWEST_STOREY
        near = [group for group in groups if abs(group.main.height - level.height) < reach]
        if near:
            min(
                near, key=lambda group: abs(group.main.height + SPLIT_LEVEL / 2 - level.height)
            ).levels.append(level)
        else:
            groups.append(LevelGroup(level, [level]))
    groups = [group for group in groups if sum(tall[level] for level in group.levels) >= LEAST_WALL_LENGTH]
    # Of levels that lie close together, one with a slab is the floor, and then the highest.
    for level in sorted(by_level, key=lambda level: (not has_slab_at(model, level.height), -level.height)):
        is_clear = all(abs(level.height - group.main.height) >= _LOWEST_STOREY for group in groups)
        is_floor = not is_reference(level) or has_slab_at(model, level.height)
        if (
            is_clear
            and is_floor
            and total_length(passing_walls(model.walls, level.height)) >= LEAST_WALL_LENGTH
        ):
            groups.append(LevelGroup(level, [level]))
    return sorted(groups, key=lambda group: group.main.height)
