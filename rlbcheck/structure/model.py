"""The structural model of a building. Each part is built once, when first asked for."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from rlbcheck.building.layout import LaidWall, Specification
from rlbcheck.building.quantities import Point
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure import weights
from rlbcheck.structure.loads import Loads
from rlbcheck.structure.storey import StoreyStructure
from rlbcheck.values.unknown import Number, total

Lump = tuple[Number, Point]
"""A weight at a point in plan."""


class Structure:
    def __init__(self, plan: Plan, parapet: float) -> None:
        self._plan, self._parapet = plan, parapet
        self.storeys: dict[StoreyPlan, StoreyStructure] = {}
        below = None
        for level in plan.levels:
            storey = self.storeys[level] = StoreyStructure(level, below)
            if below:
                below.above = storey
            below = storey
        self._permanent: dict[StoreyPlan, list[Lump]] = {}

    @cached_property
    def by_line(self) -> dict[WallLine, StoreyStructure]:
        return {line: storey for storey in self.storeys.values() for line in storey.plan.lines}

    @cached_property
    def loads(self) -> Loads:
        return Loads(list(self.storeys.values()), self._parapet, weights.face_weight)

    @cached_property
    def loads_in_earthquake(self) -> Loads:
        """A roof has a live load only if the file gives one."""
        if self._plan.levels[-1].laid.slab.live is not None:
            return self.loads
        return Loads(list(self.storeys.values()), self._parapet, weights.face_weight, with_roof_live=False)

    @cached_property
    def steadying_loads(self) -> Loads:
        """Without any that are only stated, and with half of an attic's walls, which may be gables."""
        return self.loads.unstated_by_shares(lambda wall: 1.0, in_attic=0.5)

    @cached_property
    def rise_of_top_weight(self) -> Number:
        """How far above its slab the top storey's permanent weight acts, for its parapet and attic."""
        top, attic = self._plan.storeys[-1], self._plan.attic
        moment = total(weight for _, weight in weights.parapet_weights(top, self._parapet)) * (
            self._parapet / 2
        )
        if attic:
            # Its walls act at half its height, and its roof at the whole.
            whole = total(weight for weight, _ in self._permanent_lumps(attic))
            moment += (whole + weights.slab_load(attic, "dead")) * (attic.laid.height / 2)
        return moment / self.permanent_weight(top)

    def loads_with(self, face_weights: Mapping[LaidWall, Number]) -> Loads:
        """The loads with a rule set's own wall weights, which also apply to attic walls of the same build."""
        others: dict[tuple[Specification, float], Number] = {
            (wall.specification, wall.thickness): weight
            for wall, weight in face_weights.items()
            if weight != weights.face_weight(wall)
        }

        def weigh(wall: LaidWall) -> Number:
            return others.get((wall.specification, wall.thickness), weights.face_weight(wall))

        return Loads(list(self.storeys.values()), self._parapet, weigh) if others else self.loads

    def permanent_lumps(self, storey: StoreyPlan) -> list[Lump]:
        """The weights of its walls, its slab and any given loads; at the top, the parapet and attic too."""
        if storey not in self._permanent:
            lumps = [lump for level in self._levels_of(storey) for lump in self._permanent_lumps(level)]
            if storey.above is None:
                lumps += [
                    (w, _middle(extent)) for extent, w in weights.parapet_weights(storey, self._parapet)
                ]
            self._permanent[storey] = lumps
        return self._permanent[storey]

    def _levels_of(self, storey: StoreyPlan) -> list[StoreyPlan]:
        return [storey, self._plan.attic] if self._plan.attic and storey.above is None else [storey]

    def _permanent_lumps(self, level: StoreyPlan) -> Iterator[Lump]:
        for line in (*level.lines, *level.partitions):
            yield from (
                (weight, _middle(extent)) for extent, weight in weights.wall_weights(line, level.laid.height)
            )
        yield weights.slab_load(level, "dead"), _centre_of_slab(level)
        yield from ((load.dead, _middle(extent)) for extent, load in self.loads.added(level))

    def imposed_lumps(self, storey: StoreyPlan) -> list[Lump]:
        """The live load on its slab, unless that is the roof, and any that the file adds."""
        lumps = self.stated_live_lumps(storey)
        if self.storeys[storey].above is not None:
            lumps.append((weights.slab_load(storey, "live"), _centre_of_slab(storey)))
        return lumps

    def stated_dead_lumps(self, storey: StoreyPlan) -> list[Lump]:
        """The part of its permanent lumps that comes from walls' loads, beams, point loads and piers."""
        added = (each for level in self._levels_of(storey) for each in self.loads.added(level))
        return [(load.dead, _middle(extent)) for extent, load in added]

    def stated_live_lumps(self, storey: StoreyPlan) -> list[Lump]:
        return [(load.live, _middle(extent)) for extent, load in self.loads.added(storey)]

    def permanent_weight(self, storey: StoreyPlan) -> Number:
        return total(weight for weight, _ in self.permanent_lumps(storey))

    def imposed_weight(self, storey: StoreyPlan) -> Number:
        return total(weight for weight, _ in self.imposed_lumps(storey))


def _middle(extent: Extent) -> Point:
    return extent.line.point((extent.start + extent.end) / 2)


def _centre_of_slab(storey: StoreyPlan) -> Point:
    slab = weights.slab_level(storey).slab
    if slab is None or slab.is_empty:
        return 0.0, 0.0
    x, y = slab.centroid.coords[0]
    return x, y
