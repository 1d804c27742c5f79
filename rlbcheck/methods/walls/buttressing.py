"""The lengths between buttresses, by a rule set's own test of a buttress."""

from collections.abc import Mapping

from rlbcheck.facts.items import MeasuredBuilding, OpeningItem, WallItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.walls.piers import Extent, clearance
from rlbcheck.methods.calculation import Calculation, method
from rlbcheck.methods.traced import Constants
from rlbcheck.methods.walls.cross_walls import restraints
from rlbcheck.structure.restraint import Restraint
from rlbcheck.values.unknown import Number, merge_unknowns, missing, undefined
from rlbcheck.values.vocabulary import TRUTH, Setting, number

_TITLE = "Buttressing walls"
_LIMITS = {
    "buttress_length": ("Lb", "m"),
    "buttress_solid_length": ("Ls", "m"),
    "buttress_thickness": ("tb", "mm"),
}


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    masonries = {
        w.specification.masonry for s in measured.plan.storeys for w in s.laid.walls if w.is_structural
    }
    if any(each.bond == "cavity" and not (each.cavity and each.cavity.width) for each in masonries):
        # A buttress is measured from the wall's face, which the cavity moves.
        lacking = merge_unknowns((missing("masonry.cavity.width"), *(limit.value for limit in code.values())))
        return Calculation(_TITLE, list, lacking)
    return restraints(_TITLE, measured, code, lambda arm: (arm.length, arm.solid_length, arm.thickness))


BUTTRESSING = method(_run, _LIMITS)
ON_WALL = FactRegistry[WallItem]("wall", "")
ON_PANEL = FactRegistry[Extent]("panel", "")
ON_OPENING = FactRegistry[OpeningItem]("opening", "")


def _restraint(item: WallItem | Extent | OpeningItem, calculation: Calculation) -> Restraint:
    restraint: Restraint = calculation.results[item.line]
    return restraint


def _lengths(wall: WallItem, calculation: Calculation) -> list[Extent]:
    return _restraint(wall, calculation).lengths_in(wall.extent)


def _thinnest_buttress(wall: WallItem, calculation: Calculation) -> Number:
    ends = [end for each in _lengths(wall, calculation) for end in (each.start, each.end)]
    at_ends = [
        [buttress.thickness for buttress in _restraint(wall, calculation).holds_at(end)] for end in ends
    ]
    return min(map(max, at_ends)) if all(at_ends) else undefined("an end of the wall has no buttress")


ON_WALL.add_result(
    BUTTRESSING,
    "supported_length",
    number("m"),
    "The longest length between buttresses that it is part of.",
    lambda wall, calculation: max(each.length for each in _lengths(wall, calculation)),
)
ON_WALL.add_result(
    BUTTRESSING,
    "open_share",
    number("%"),
    "The greatest share of such a length that is openings.",
    lambda wall, calculation: max(map(_restraint(wall, calculation).open_share, _lengths(wall, calculation))),
)
ON_WALL.add_result(
    BUTTRESSING,
    "is_buttressed",
    TRUTH,
    "Whether each such length has a buttress at both ends.",
    lambda wall, calculation: all(
        _restraint(wall, calculation).ends_held(each) == 2 for each in _lengths(wall, calculation)
    ),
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
    lambda panel, calculation: not panel.beside and _restraint(panel, calculation).ends_held(panel) == 2,
)
ON_OPENING.add_result(
    BUTTRESSING,
    "end_pier",
    number("m"),
    "From its edge to the centre of the nearest buttress, or to a free end.",
    lambda o, calculation: clearance(
        o.aperture, [o.line.start, *_restraint(o, calculation).points, o.line.end]
    ),
)
