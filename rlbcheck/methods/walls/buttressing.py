"""The lengths between buttresses, by a rule set's own test of a buttress."""

from collections.abc import Mapping

from rlbcheck.facts.items import MeasuredBuilding, OpeningItem, WallItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.walls.piers import Extent, clearance
from rlbcheck.methods.calculation import Calculation, method
from rlbcheck.methods.traced import Constants
from rlbcheck.methods.walls.cross_walls import restraints
from rlbcheck.structure.restraint import Restraint
from rlbcheck.values.unknown import Number, joined, missing, undefined
from rlbcheck.values.vocabulary import TRUTH, Setting, number

_TITLE = "Buttressing walls"
_LIMITS = {
    "buttress_length": ("Lb", "m"),
    "buttress_solid_length": ("Ls", "m"),
    "buttress_thickness": ("tb", "mm"),
}


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    made_of = {
        w.specification.masonry for s in measured.plan.storeys for w in s.laid.walls if w.is_structural
    }
    if any(each.bond == "cavity" and not (each.cavity and each.cavity.width) for each in made_of):
        # A buttress is measured from the wall's face, which the cavity moves.
        lacking = joined((missing("masonry.cavity.width"), *(limit.value for limit in code.values())))
        return Calculation(_TITLE, list, lacking)
    return restraints(_TITLE, measured, code, lambda arm: (arm.length, arm.solid_length, arm.thickness))


BUTTRESSING = method(_run, _LIMITS)
ON_WALL = FactRegistry[WallItem]("wall", "")
ON_PANEL = FactRegistry[Extent]("panel", "")
ON_OPENING = FactRegistry[OpeningItem]("opening", "")


def _line(item: WallItem | Extent | OpeningItem, done: Calculation) -> Restraint:
    restraint: Restraint = done.results[item.line]
    return restraint


def _lengths(wall: WallItem, done: Calculation) -> list[Extent]:
    return _line(wall, done).lengths_in(wall.extent)


def _thinnest_buttress(wall: WallItem, done: Calculation) -> Number:
    ends = [end for each in _lengths(wall, done) for end in (each.start, each.end)]
    at_ends = [[hold.thickness for hold in _line(wall, done).holds_at(end)] for end in ends]
    return min(map(max, at_ends)) if all(at_ends) else undefined("an end of the wall has no buttress")


ON_WALL.add_result(
    BUTTRESSING,
    "supported_length",
    number("m"),
    "The longest length between buttresses that it is part of.",
    lambda wall, done: max(each.length for each in _lengths(wall, done)),
)
ON_WALL.add_result(
    BUTTRESSING,
    "open_share",
    number("%"),
    "The greatest share of such a length that is openings.",
    lambda wall, done: max(map(_line(wall, done).open_share, _lengths(wall, done))),
)
ON_WALL.add_result(
    BUTTRESSING,
    "is_buttressed",
    TRUTH,
    "Whether each such length has a buttress at both ends.",
    lambda wall, done: all(_line(wall, done).ends_held(each) == 2 for each in _lengths(wall, done)),
)
ON_WALL.add_result(
    BUTTRESSING,
    "thinnest_buttress",
    number("mm"),
    "Thickness of the thinnest of those buttresses.",
    _thinnest_buttress,
)
ON_PANEL.add_result(
    BUTTRESSING,
    "is_buttressed",
    TRUTH,
    "Whether it runs unbroken from one buttress to the next.",
    lambda panel, done: not panel.beside and _line(panel, done).ends_held(panel) == 2,
)
ON_OPENING.add_result(
    BUTTRESSING,
    "end_pier",
    number("m"),
    "From its edge to the centre of the nearest buttress, or to a free end.",
    lambda o, done: clearance(o.aperture, [o.line.start, *_line(o, done).points, o.line.end]),
)
