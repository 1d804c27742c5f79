"""Vertical loads on walls, taken down from the slabs."""

from functools import cached_property
from typing import NamedTuple

from shapely import Point

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.storeys import WallLoad
from rlbcheck.facts import weights
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.outline import sizes
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import ACROSS, Plan, StoreyPlan
from rlbcheck.geometry.stacking import stacked, unsupported_length
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.values.unknown import Number, Unknown, given, joined, total, undefined


class LineLoad(NamedTuple):
    """Characteristic loads, per metre of wall line."""

    dead: Number
    live: Number

    def plus(self, other: "LineLoad") -> "LineLoad":
        return LineLoad(self.dead + other.dead, self.live + other.live)


def _greatest(values: list[Number]) -> Number:
    known = [value for value in values if not isinstance(value, Unknown)]
    return max(known, default=0.0) if len(known) == len(values) else joined(values)


def _heaviest(loads: list[LineLoad]) -> LineLoad:
    return LineLoad(_greatest([load.dead for load in loads]), _greatest([load.live for load in loads]))


def _stated(wall: LaidWall, load: WallLoad) -> LineLoad:
    return LineLoad(given(load.dead, f"{wall.field}.load.dead"), given(load.live, f"{wall.field}.load.live"))


class Takedown:
    """The loads on one storey's wall lines. Every figure errs on the heavy side."""

    def __init__(self, storey: StoreyPlan, above: "Takedown | None", parapet: float) -> None:
        self.storey, self.above, self.parapet = storey, above, parapet
        self._at_base: dict[tuple[object, float, float], LineLoad] = {}

    @cached_property
    def _pressure(self) -> LineLoad:
        """The slab, with the partitions that stand on it spread over it."""
        laid = self.storey.laid
        dead: Number = given(laid.slab.dead, f"{laid.field}.slab.dead")
        upper = self.above.storey.laid if self.above else None
        if upper and (screens := [wall for wall in upper.walls if not wall.is_structural]):
            weight = total(weights.wall_weight(wall, wall.length, upper.height) for wall in screens)
            dead = dead + weight / weights.floor_area(self.storey)
        own = LineLoad(dead, given(laid.slab.live, f"{laid.field}.slab.live"))
        # The walls of an attic need not close, so its roof is shared out with the floor under it.
        return own.plus(self.above._pressure) if self.above and self.above.storey.laid.is_attic else own

    @cached_property
    def _stranded(self) -> Unknown | None:
        """A wall above that stands on the slab sends its load to walls that cannot be told from the plan."""
        if self.above is None:
            return None
        upper = self.above.storey
        for line in upper.lines:
            if any(
                unsupported_length(line, s, upper.lines_below[line], ("shear", "bearing"))
                for s in line.stretches
            ):
                return undefined(
                    f"a wall of {upper.laid.name} stands on no wall, so loads cannot be taken down"
                )
        return self.above._stranded

    @cached_property
    def _lines_above(self) -> dict[WallLine, list[WallLine]]:
        return stacked(self.storey.lines, self.above.storey.lines if self.above else ())

    def tributary_width(self, reach: Reach) -> Number:
        """Half of each room beside it; or, for a wall along the span, half of that room's lesser size."""
        if self.storey.laid.is_attic or self.storey.rooms is None:
            return 0.0 if self.storey.laid.is_attic else weights.no_outline(self.storey)
        line, width = reach.line, 0.0
        x, y = line.point((reach.start + reach.end) / 2)
        for side in (2 * TOUCHING, -2 * TOUCHING):
            probe = Point(x - side * line.heading[1], y + side * line.heading[0])
            if room := self.storey.room_at(probe):
                size = sizes(room.shape)
                across = size.get(ACROSS.get(line.direction, ""), max(size.values()))
                width += (min(size.values()) if self.storey.laid.slab.span == line.direction else across) / 2
        return width

    def from_slab(self, reach: Reach) -> LineLoad:
        """A load that the file gives for a wall is all counted here, as all of it may be off centre."""
        loads = [_stated(wall, wall.load) for wall in reach.walls if wall.load]
        if len(loads) < len(reach.walls):
            width = self.tributary_width(reach)
            loads.append(LineLoad(self._pressure.dead * width, self._pressure.live * width))
        return _heaviest(loads)

    def from_above(self, reach: Reach) -> LineLoad:
        """The heaviest of the bays that stand on it; at the top, the parapet."""
        if all(wall.load for wall in reach.walls):
            return LineLoad(0.0, 0.0)
        if self._stranded is not None:
            return LineLoad(self._stranded, self._stranded)
        is_capped = self.parapet and (self.above is None or self.above.storey.laid.is_attic)
        parapet = (
            weights.face_weight(reach.main_wall) * self.parapet
            if is_capped and self.storey.external[reach.line]
            else 0.0
        )
        loads = [LineLoad(0.0, 0.0)]
        for line in self._lines_above[reach.line]:
            start, end = line.project(reach.line, reach.start, reach.end)
            over = Reach(line, max(start, line.start), min(end, line.end))
            if self.above and over.length > TOUCHING:
                loads += [self.above.at_base(bay) for bay in over.cut_at(line.junctions)]
        return _heaviest(loads).plus(LineLoad(parapet, 0.0))

    def own_weight(self, reach: Reach) -> Number:
        return _greatest([weights.face_weight(wall) for wall in reach.walls]) * self.storey.laid.height

    def at_base(self, reach: Reach) -> LineLoad:
        key = (reach.line, reach.start, reach.end)
        if key not in self._at_base:
            load = self.from_slab(reach).plus(self.from_above(reach))
            self._at_base[key] = load.plus(LineLoad(self.own_weight(reach), 0.0))
        return self._at_base[key]


def takedowns(plan: Plan, parapet: float) -> dict[StoreyPlan, Takedown]:
    found: dict[StoreyPlan, Takedown] = {}
    above = None
    for storey in reversed(plan.levels):
        above = found[storey] = Takedown(storey, above, 0.0 if storey.laid.is_attic else parapet)
    return found
