"""The stiffness and the two centres of each storey, for any plan."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from weakref import WeakKeyDictionary

from rlbcheck.facts.items import DirectionItem, MeasuredBuilding, StoreyItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.plan import DIRECTIONS, StoreyPlan
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.methods.calculation import FROM_FILE, MEASURED, Calculation, Part, method
from rlbcheck.methods.pictures import Centres
from rlbcheck.methods.seismic import torsion
from rlbcheck.methods.traced import Constants, Figure, applied, given, greatest, local, total
from rlbcheck.structure.model import Lump
from rlbcheck.values import unknown
from rlbcheck.values.records import record
from rlbcheck.values.unknown import Number, Unknown
from rlbcheck.values.vocabulary import Setting, number

_Walls = tuple[dict[WallLine, torsion.Spring], torsion.Rigidity]
# Stiffness takes no constant from a rule set, so the sets that cite one clause share one working of it.
_WORKED: WeakKeyDictionary[StoreyPlan, dict[str, _Walls]] = WeakKeyDictionary()


@record
class StoreyModel:
    storey: StoreyItem
    live_share: Figure
    stiffness_clause: str

    @property
    def springs(self) -> dict[WallLine, torsion.Spring]:
        return _walls_of(self.storey.plan, self.stiffness_clause)[0]

    @property
    def rigidity(self) -> torsion.Rigidity:
        return _walls_of(self.storey.plan, self.stiffness_clause)[1]

    @cached_property
    def _lumps(self) -> list[Lump]:
        structure, plan, share = self.storey.measured.structure, self.storey.plan, self.live_share.value
        imposed = structure.imposed_lumps(plan) if share != 0 else []
        return [*structure.permanent_lumps(plan), *((weight * share, at) for weight, at in imposed)]

    @cached_property
    def mass(self) -> tuple[Figure, Figure]:
        lumps = self._lumps
        weight = given("Ws", unknown.total(w for w, _ in lumps), "kN", "Weight of the storey", MEASURED)
        x, y = (
            (
                given(
                    f"SW{name}",
                    unknown.total(w * at[axis] for w, at in lumps),
                    "kNm",
                    f"Sum of weight x {name}",
                    MEASURED,
                )
                / weight
            ).named(f"{name}m", "m", f"Centre of mass, {name}")
            for axis, name in enumerate(DIRECTIONS)
        )
        return x, y

    @cached_property
    def regularity(self) -> list[tuple[Figure, Figure]]:
        """The eccentricity and the torsional radius, for force along x and along y."""
        plan = self.rigidity
        return [(self.eccentricity(plan, axis), torsion.torsional_radius(plan, axis)) for axis in (0, 1)]

    def eccentricity(self, rigidity: torsion.Rigidity, axis: int) -> Figure:
        """A load that is only stated may be a cautious envelope, so it is not trusted to balance the plan."""
        found = torsion.eccentricity(rigidity, self.mass, axis)
        structure, plan, share = self.storey.measured.structure, self.storey.plan, self.live_share.value
        if not (stated := structure.stated_dead_lumps(plan)):
            return found
        stated += [(weight * share, at) for weight, at in structure.stated_live_lumps(plan) if share != 0]
        lumps, name = [*self._lumps, *((weight * -1, at) for weight, at in stated)], DIRECTIONS[1 - axis]
        at = unknown.total(w * at[1 - axis] for w, at in lumps) / unknown.total(w for w, _ in lumps)
        centre = given(f"{name}m,0", at, "m", f"Centre of mass without the stated loads, {name}", MEASURED)
        without = applied("abs", centre - rigidity.centre[1 - axis])
        return greatest(found, without).named(f"e{name},max", "m", f"Eccentricity in {name} that is checked")

    def part(self) -> Part:
        centres = [figure.value for figure in (*self.mass, *self.rigidity.centre)]
        known = [value for value in centres if not isinstance(value, Unknown)]
        measured, plan = self.storey
        pictures = (
            [Centres(measured.plan, plan, (known[0], known[1]), (known[2], known[3]))] if known[3:] else []
        )
        figures = [spring.stiffness for spring in self.springs.values()]
        figures += [*self.rigidity.centre, *(figure for pair in self.regularity for figure in pair)]
        return Part(f"Stiffness and centres of {plan.laid.name}", figures, pictures=pictures)


def _walls_of(plan: StoreyPlan, clause: str) -> _Walls:
    worked = _WORKED.setdefault(plan, {})
    if clause not in worked:
        springs = _springs(plan, plan.shear_piers, clause)
        worked[clause] = springs, torsion.rigidity(list(springs.values()))
    return worked[clause]


def _springs(
    plan: StoreyPlan, piers: Mapping[WallLine, list[Extent]], clause: str
) -> dict[WallLine, torsion.Spring]:
    height = given("h", plan.laid.height, "m", f"Height of {plan.laid.name}", FROM_FILE)
    return {line: _spring(line, piers[line], height, clause) for line in plan.lines if piers[line]}


def _spring(line: WallLine, piers: list[Extent], height: Figure, clause: str) -> torsion.Spring:
    name = piers[0].main_wall.id
    stiffness = total(
        torsion.pier_stiffness(
            height,
            local(f"l[{count}]", pier.length, "m", "the length of a pier"),
            local(f"t[{count}]", pier.area / pier.length, "mm", "the thickness of a pier"),
        )
        for count, pier in enumerate(piers, 1)
    ).named(f"k[{name}]", "mm", f"Stiffness of the piers of wall {name}, over E", clause)
    x, y = (
        local(f"{axis}[{name}]", place, "m", f"the {axis} of the middle of a wall")
        for axis, place in zip(DIRECTIONS, line.point((line.start + line.end) / 2), strict=True)
    )
    return torsion.Spring(name, stiffness, (x, y), line.heading)


def storey_models(measured: MeasuredBuilding, code: Constants) -> dict[StoreyPlan, StoreyModel]:
    live_share, clause = code.get("live_load_share", Figure(0.0)), code.clause("pier_stiffness")
    return {
        plan: StoreyModel(StoreyItem(measured, plan), live_share, clause) for plan in measured.plan.storeys
    }


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    models = storey_models(measured, code)

    def parts() -> Iterator[Part]:
        return (model.part() for model in models.values())

    return Calculation("Centres of mass and rigidity", parts, results=models)


TORSION = method(_run, {"live_load_share": ("psi", "")})
ON_DIRECTION = FactRegistry[DirectionItem]("direction", "")


def _regularity(direction: DirectionItem, done: Calculation, which: int) -> Number:
    model: StoreyModel = done.results[direction.storey]
    return model.regularity[DIRECTIONS.index(direction.name)][which].value


def _eccentricity_of_all_walls(direction: DirectionItem, done: Calculation) -> Number:
    model: StoreyModel = done.results[direction.storey]
    springs = _springs(direction.storey, direction.storey.piers, model.stiffness_clause)
    rigidity = torsion.rigidity(list(springs.values()))
    return model.eccentricity(rigidity, DIRECTIONS.index(direction.name)).value


def _stiffness(storey: StoreyPlan | None, name: str, done: Calculation, count: int = 1) -> Number:
    """Of so many storeys, from this one up."""
    if storey is None:
        return unknown.undefined("there are too few storeys above")
    own: Number = done.results[storey].rigidity.stiffness[DIRECTIONS.index(name)].value
    return own + _stiffness(storey.above, name, done, count - 1) if count > 1 else own


_M, _MM = number("m"), number("mm")

ON_DIRECTION.add_result(
    TORSION, "eccentricity", _M, "Distance across it between the centres of mass and rigidity.",
    lambda direction, done: _regularity(direction, done, 0),
)  # fmt: skip
ON_DIRECTION.add_result(
    TORSION, "eccentricity_of_all_walls", _M, "The same, with the stiffness of bearing walls too.",
    _eccentricity_of_all_walls,
)  # fmt: skip
ON_DIRECTION.add_result(
    TORSION, "torsional_radius", _M, "Root of the torsional stiffness over the stiffness this way.",
    lambda direction, done: _regularity(direction, done, 1),
)  # fmt: skip
ON_DIRECTION.add_result(
    TORSION, "stiffness", _MM, "Stiffness of its piers, over their modulus.",
    lambda direction, done: _stiffness(direction.storey, direction.name, done),
)  # fmt: skip
ON_DIRECTION.add_result(
    TORSION, "stiffness_above", _MM, "That of the storey above.",
    lambda direction, done: _stiffness(direction.storey.above, direction.name, done),
)  # fmt: skip
ON_DIRECTION.add_result(
    TORSION, "stiffness_of_three_above", _MM, "That of the three storeys above, together.",
    lambda direction, done: _stiffness(direction.storey.above, direction.name, done, 3),
)  # fmt: skip
