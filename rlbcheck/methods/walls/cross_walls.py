"""The lengths between cross walls, by a rule set's own test of a cross wall."""

from collections.abc import Callable, Mapping

from rlbcheck.facts.items import MeasuredBuilding, WallItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.methods.calculation import Calculation, method
from rlbcheck.methods.traced import Constants
from rlbcheck.structure.restraint import Restraint, Return
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Number, Unknown, merge_unknowns, undefined
from rlbcheck.values.vocabulary import Setting, number

_LIMITS = {
    "cross_wall_length_ratio": ("kc", ""),
    "cross_wall_solid_length": ("Ls", "m"),
    "cross_wall_thickness": ("tc", "mm"),
}


def restraints(
    title: str, measured: MeasuredBuilding, limits: Constants, sizes: Callable[[Return], tuple[float, ...]]
) -> Calculation:
    """The restraint of every wall line, by the returns whose `sizes` are each at least its limit."""
    least = [limit.value for limit in limits.values() if not isinstance(limit.value, Unknown)]
    if len(least) < len(limits):
        return Calculation(title, list, merge_unknowns(limit.value for limit in limits.values()))

    def holds(arm: Return) -> bool:
        return all(map(COMPARISONS[">="], sizes(arm), least))

    storeys = (measured.structure.storeys[storey] for storey in measured.plan.storeys)
    return Calculation(
        title, list, results={line: s.restraint(line, holds) for s in storeys for line in s.plan.lines}
    )


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    return restraints(
        "Cross walls",
        measured,
        code,
        lambda arm: (arm.pier_length / arm.storey_height, arm.solid_length, arm.thickness),
    )


CROSS_WALLS = method(_run, _LIMITS)
ON_BAY = FactRegistry[Extent]("bay", "")
ON_WALL = FactRegistry[WallItem]("wall", "")


def _enclosing_length(bay: Extent, calculation: Calculation) -> Extent:
    restraint: Restraint = calculation.results[bay.line]
    return restraint.lengths_in(bay)[0]


def _blind_length(wall: WallItem, calculation: Calculation) -> Number:
    restraint: Restraint = calculation.results[wall.line]
    lengths = restraint.lengths_in(wall.extent)
    if all(restraint.ends_held(each) == 2 and not restraint.open_share(each) for each in lengths):
        return max(each.length for each in lengths)
    return undefined("the wall has an opening or a free end")


ON_BAY.add_result(
    CROSS_WALLS,
    "held_length",
    number("m"),
    "The length that it is part of, from one cross wall that holds it, or free end, to the next.",
    lambda bay, calculation: _enclosing_length(bay, calculation).length,
)
ON_BAY.add_result(
    CROSS_WALLS,
    "ends_held",
    number(),
    "How many ends of that length a cross wall holds: 0, 1 or 2.",
    lambda bay, calculation: calculation.results[bay.line].ends_held(_enclosing_length(bay, calculation)),
)
ON_WALL.add_result(
    CROSS_WALLS,
    "blind_length",
    number("m"),
    "The longest length between cross walls that it is part of, if none has an opening or a free end.",
    _blind_length,
)
