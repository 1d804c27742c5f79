"""Measures the masonry, steel and concrete in a building's walls. docs/comparing.md gives the conventions."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.layout import LaidWall
from rlbcheck.building.reinforcement import (
    Bars,
    HorizontalSteel,
    Posts,
    RingBeams,
    Section,
    Stirrups,
    TieBeams,
    TieColumns,
    VerticalSteel,
    bar_area,
)
from rlbcheck.checking.library import built_in
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent, panels, piers
from rlbcheck.structure.weights import parapet_weights, wall_weights
from rlbcheck.values.unknown import Number, Unknown, undefined

Material = Literal["masonry", "steel", "concrete"]

UNIT_OF: dict[Material, str] = {"masonry": "m3", "steel": "kg", "concrete": "m3"}

_STEEL_DENSITY = 7850.0
_POCKETS = "pockets of vertical bars"


class TakeoffItem(NamedTuple):
    """One way in which a member is built."""

    material: Material
    member: str
    per_measure: Number
    """How much of the material is in a metre of the member, or in a square metre of the wall's face."""
    sizes: object = None
    """Tells items apart where `per_measure` is unknown, so that a change between them is not missed."""


Takeoff = dict[TakeoffItem, float]
"""The length or the area of each item."""

_Measured = Iterator[tuple[TakeoffItem, float]]


def take_off(measured: MeasuredBuilding) -> Takeoff:
    takeoff: Takeoff = defaultdict(float)
    for item, measure in _building(measured):
        takeoff[item] += measure
    return dict(takeoff)


def _building(measured: MeasuredBuilding) -> _Measured:
    for storey in measured.plan.levels:
        height = storey.laid.height
        for line in (*storey.lines, *storey.partitions):
            for extent, area in wall_weights(line, height, lambda _: 1.0):
                yield from _face("walls", extent, area)
        for line, junctions in _junctions_counted_once(storey).items():
            yield from _posts(line, junctions, height)
            yield from _tie_columns(line, junctions, height)
            yield from _beams(line, height)
    if measured.plan.storeys and measured.building.parapet:
        yield from _parapet(measured.plan.storeys[-1], measured.building.parapet)
    yield from _without_sizes(measured.building)


def _parapet(top: StoreyPlan, height: float) -> _Measured:
    if top.outline is None:
        unknown = undefined("the walls of the top storey do not close")
        thicknesses = tuple(wall.thickness for wall in top.laid.walls)
        yield TakeoffItem("masonry", "parapet", unknown, thicknesses), height
    for extent, area in parapet_weights(top, height, lambda _: 1.0):
        yield from _face("parapet", extent, area)


def _without_sizes(building: Building) -> _Measured:
    """Parts that a mend can change, and that cannot be measured from the file."""
    unplaced = undefined("the file does not say where they stand")
    yield TakeoffItem("steel", "moment frames", unplaced, building.frame), 1.0
    unsized = undefined("the file gives their resistance, and not their bars")
    yield TakeoffItem("steel", "ties against accidental damage", unsized, building.ties), 1.0
    yield TakeoffItem("concrete", "footing", _lacks("the width"), building.footing), 1.0


def _face(member: str, extent: Extent, area: Number) -> _Measured:
    """The masonry of an area of wall, and the bars that are spread through it."""
    if isinstance(area, Unknown) or extent.length <= 0:
        return
    wall = extent.main_wall
    yield TakeoffItem("masonry", member, wall.thickness), area
    if not wall.is_structural:
        return
    steel, system = wall.specification.reinforcement, wall.specification.masonry.system
    if system is None:
        yield TakeoffItem("steel", "reinforcement", _lacks("the system of the masonry")), area
        yield TakeoffItem("concrete", "reinforcement", _lacks("the system of the masonry")), area
    if steel.horizontal or system == "reinforced":
        joints = steel.horizontal or HorizontalSteel()
        yield TakeoffItem("steel", "bed-joint steel", _mass(joints) / _spacing(joints), joints), area
    if steel.vertical or system == "reinforced":
        bars = steel.vertical or VerticalSteel()
        yield TakeoffItem("steel", "vertical steel", _mass(bars) / _spacing(bars), bars), area
        yield TakeoffItem("concrete", _POCKETS, _lacks("the section"), (wall.thickness, bars.spacing)), area


def _junctions_counted_once(storey: StoreyPlan) -> dict[WallLine, list[float]]:
    """The junctions of each line, without those that it shares with an earlier line."""
    order = {line: index for index, line in enumerate(storey.lines)}
    return {
        line: [
            at
            for at in line.junctions
            if not any(abs(m.here - at) <= TOUCHING and order[m.other] < order[line] for m in meetings)
        ]
        for line, meetings in storey.meetings.items()
    }


class _Upright(NamedTuple):
    """A place where a post or a tie-column may stand; or, for `between`, a panel that may hold several."""

    wall: LaidWall
    place: Literal["junction", "end", "jamb", "between"]
    length: float = 0.0


def _uprights(line: WallLine, junctions: list[float]) -> Iterator[_Upright]:
    yield from (_Upright(line.wall_at(at), "junction") for at in junctions)
    solid = list(piers(line))
    for pier in solid:
        for at, wall in ((pier.start, pier.walls[0]), (pier.end, pier.walls[-1])):
            if not line.has_junction_at(at):
                yield _Upright(wall, "end" if at in (line.start, line.end) else "jamb")
    yield from (_Upright(panel.main_wall, "between", panel.length) for panel in panels(solid))


def _posts(line: WallLine, junctions: list[float], height: float) -> _Measured:
    for wall, place, length in _uprights(line, junctions):
        steel = wall.specification.reinforcement
        if not steel.posts and wall.specification.masonry.system != "reinforced":
            continue
        posts = steel.posts or Posts()
        if place == "between":
            count: Number = _count_within(length, posts.spacing) if posts.spacing else 0.0
        else:
            count = _count_if(posts.at_junctions if place == "junction" else posts.at_edges)
        items = [
            TakeoffItem("steel", "posts", _mass(posts), (posts.bars, posts.diameter)),
            TakeoffItem("concrete", _POCKETS, _lacks("the section"), wall.thickness),
        ]
        if steel.stirrups:
            items.append(TakeoffItem("steel", "stirrups of posts", _lacks("the section"), steel.stirrups))
        yield from _repeated(items, count, height)


def _large_opening_area() -> float:
    """What `tie_columns.at_openings` means by a large opening, whichever code is compared."""
    (area,) = built_in("ec8").names["large_opening_area"].term.possible_values or ()
    assert isinstance(area, float)
    return area


def _tie_columns(line: WallLine, junctions: list[float], height: float) -> _Measured:
    limit = _large_opening_area()
    large = (each for each in line.apertures if rounded(each.width * each.opening.given.height) > limit)
    for wall, place, length in _uprights(replace(line, apertures=tuple(large)), junctions):
        steel = wall.specification.reinforcement
        if not steel.tie_columns and wall.specification.masonry.system != "confined":
            continue
        columns = steel.tie_columns or TieColumns()
        items = _tie("tie-columns", columns, columns, steel.stirrups)
        if place != "between":
            flags = {"junction": columns.at_junctions, "end": columns.at_edges, "jamb": columns.at_openings}
            yield from _repeated(items, _count_if(flags[place]), height)
        elif columns.spacing:
            yield from _repeated(items, _count_within(length, columns.spacing), height)
        else:
            yield from _repeated(items, _lacks("the spacing"), height * length)


def _beams(line: WallLine, height: float) -> _Measured:
    for start, end, placed in line.stretches:
        steel, system = placed.wall.specification.reinforcement, placed.wall.specification.masonry.system
        if steel.tie_beams or system == "confined":
            ties = steel.tie_beams or TieBeams()
            items = _tie("tie-beams", ties, ties, steel.stirrups)
            yield from _in_storey(items, ties, height, end - start)
        if steel.ring_beams or system == "unreinforced":
            rings = steel.ring_beams or RingBeams()
            items = [
                TakeoffItem("steel", "ring beams", _mass(rings), (rings.bars, rings.diameter)),
                TakeoffItem("concrete", "ring beams", _lacks("the section"), placed.wall.thickness),
            ]
            yield from _in_storey(items, rings, height, end - start)


def _in_storey(items: list[TakeoffItem], beams: RingBeams, height: float, length: float) -> _Measured:
    """One beam at the top of the storey, and any that the spacing puts below it."""
    count = 1 + (_count_within(height, beams.spacing) if beams.spacing else 0)
    return _repeated(items, 1.0 if beams.at_every_floor else _lacks("the positions"), count * length)


def _tie(member: str, section: Section, bars: Bars, given_stirrups: Stirrups | None) -> list[TakeoffItem]:
    """A metre of a tie-column or tie-beam. A stirrup is as long as the section's perimeter."""
    width, depth = _size(section.width, "the section"), _size(section.depth, "the section")
    sides, stirrups = (section.width, section.depth), given_stirrups or Stirrups()
    links = 2 * (width + depth) * _bar_mass(stirrups.diameter) / _spacing(stirrups)
    return [
        TakeoffItem("concrete", member, width * depth, sides),
        TakeoffItem("steel", member, _mass(bars), (bars.bars, bars.diameter)),
        TakeoffItem("steel", f"stirrups of {member}", links, (sides, stirrups)),
    ]


def _repeated(items: list[TakeoffItem], count: Number, length: float) -> _Measured:
    for item in items:
        if isinstance(count, Unknown):
            yield item._replace(per_measure=count.join(item.per_measure)), length
        else:
            yield item, count * length


def _count_if(stands_there: bool | None) -> Number:
    return _lacks("the positions") if stands_there is None else float(stands_there)


def _count_within(length: float, spacing: float) -> float:
    """The fewest members between the two ends of a length that leave no gap over the spacing."""
    return max(0, math.ceil(rounded(length / spacing)) - 1)


def _mass(group: Bars) -> Number:
    """Of a metre of a group of bars, in kilograms."""
    return 0.0 if group.bars == 0 else _size(group.bars, "the number of bars") * _bar_mass(group.diameter)


def _bar_mass(diameter: float | None) -> Number:
    return _lacks("the diameter") if diameter is None else bar_area(diameter) * _STEEL_DENSITY


def _spacing(group: HorizontalSteel | VerticalSteel | Stirrups) -> Number:
    return _size(group.spacing, "the spacing")


def _size(value: float | None, what: str) -> Number:
    return _lacks(what) if value is None else value


def _lacks(what: str) -> Unknown:
    return undefined(f"the file does not give {what}")
