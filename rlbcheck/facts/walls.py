"""Facts about walls, and about the panels and bays of wall lines."""

from rlbcheck.facts.items import WallIn
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.geometry.piers import Reach, piers
from rlbcheck.geometry.stacking import unsupported_length
from rlbcheck.values.unknown import Number, missing
from rlbcheck.values.vocabulary import number, word

WALL = FactSheet[WallIn](
    "wall", "A shear or bearing wall.", within="specification storey building", members="opening"
)
PANEL = FactSheet[Reach](
    "panel", "A solid stretch between ends, openings and junctions.", within="storey building", members="wall"
)
BAY = FactSheet[Reach](
    "bay",
    "A wall line from one junction or free end to the next, openings included.",
    within="storey building",
    members="wall",
)


def _unsupported(wall: WallIn, *roles: str) -> float:
    if wall.storey.below is None:
        return 0.0
    return unsupported_length(wall.line, wall.stretch, wall.storey.lines_below[wall.line], roles)


def _pier_area(panel: Reach) -> float:
    return next(pier.area for pier in piers(panel.line) if pier.start <= panel.start < pier.end)


def post_spacing(panel: Reach) -> Number:
    widest = 0.0
    for wall in panel.walls:
        if (posts := wall.specification.reinforcement.posts) is None or posts.is_blank():
            return missing("reinforcement.posts")
        widest = max(widest, posts.spacing or panel.length)
    return min(widest, panel.length)


_M, _MM = number("m"), number("mm")

WALL.add("role", word("shear", "bearing"), "What it resists.", lambda wall: wall.laid.role)
WALL.add("thickness", _MM, "Thickness.", lambda wall: wall.laid.thickness)
WALL.add("length", _M, "Length on its centre line.", lambda wall: wall.reach.length)
WALL.add(
    "effective_height",
    _M,
    "Storey height, times the wall's effective height factor if it has one.",
    lambda wall: wall.storey.laid.height * wall.laid.effective_height_factor,
)
WALL.add(
    "length_not_on_wall",
    _M,
    "How much of it stands on no structural wall; 0 on the ground.",
    lambda wall: _unsupported(wall, "shear", "bearing"),
)
WALL.add(
    "length_not_on_shear_wall",
    _M,
    "How much of it stands on no shear wall; 0 on the ground.",
    lambda wall: _unsupported(wall, "shear"),
)

PANEL.add("length", _M, "Length.", lambda panel: panel.length)
PANEL.add("thickness", _MM, "Thickness of its thinnest wall.", lambda panel: panel.thickness)
PANEL.add("pier_area", number("m2"), "Area in plan of the pier that it is part of.", _pier_area)
PANEL.add("post_spacing", _M, "Its length, or the spacing of posts if that is less.", post_spacing)

BAY.add("length", _M, "Length.", lambda bay: bay.length)
BAY.add("thickness", _MM, "Thickness of its thinnest wall.", lambda bay: bay.thickness)
