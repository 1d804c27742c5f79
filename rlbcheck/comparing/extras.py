"""How much more of each material one building holds than another."""

from collections import defaultdict
from dataclasses import dataclass

from rlbcheck.comparing.takeoff import UNIT_OF, Material, take_off
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.geometry.tolerances import rounded
from rlbcheck.values.unknown import Number, Unknown


@dataclass(frozen=True)
class Extra:
    """The change in one material, by member. A saving is negative, and an unchanged member is left out."""

    measured: dict[str, float]
    not_known: dict[str, str]
    """The members that change by an amount that cannot be measured, each with the reason."""

    @property
    def known_part(self) -> float:
        return rounded(sum(self.measured.values(), 0.0))


def extras(before: MeasuredBuilding, after: MeasuredBuilding) -> dict[Material, Extra]:
    """A member of unknown size that is the same in both adds nothing, and leaves the total known."""
    old, new = take_off(before), take_off(after)
    changes: dict[Material, dict[str, Number]] = {material: defaultdict(float) for material in UNIT_OF}
    for item in {**old, **new}:
        if rounded(added := new.get(item, 0.0) - old.get(item, 0.0)):
            changes[item.material][item.member] += item.per_measure * added
    return {
        material: Extra(
            {
                m: rounded(each)
                for m, each in members.items()
                if not isinstance(each, Unknown) and rounded(each)
            },
            {m: each.reason for m, each in members.items() if isinstance(each, Unknown)},
        )
        for material, members in changes.items()
    }


def changes_grades(before: MeasuredBuilding, after: MeasuredBuilding) -> bool:
    """Whether the units, mortar, grout, grade of steel or laps differ, which no quantity shows."""
    return _grades(before) != _grades(after)


def _grades(measured: MeasuredBuilding) -> set[tuple[object, ...]]:
    used = {wall.specification for level in measured.plan.levels for wall in level.laid.walls}
    pairs = ((each.masonry, each.reinforcement) for each in used)
    return {
        (
            masonry,
            steel.yield_strength,
            steel.steel_class,
            steel.concrete_grade,
            steel.grout,
            steel.lap_diameters,
        )
        for masonry, steel in pairs
    }
