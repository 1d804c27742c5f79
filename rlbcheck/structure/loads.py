"""The loads on every pier, for each way that the slabs may span, and the worst of them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Literal, NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.slabs.outline import SLIVER
from rlbcheck.geometry.tolerances import rounded
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure.bearings import bearings_on, spread_within
from rlbcheck.structure.leaves import is_cavity_on_solid
from rlbcheck.structure.paths import Segment
from rlbcheck.structure.storey import StoreyStructure
from rlbcheck.structure.takedown import NO_LOAD, Load, SegmentLoad, SpanCase, Takedown
from rlbcheck.structure.weights import FaceWeight, lighter_leaf_share
from rlbcheck.values.unknown import Number, greatest, least, total

AS_STATED = SpanCase(is_two_way=False)


class PanelLoads(NamedTuple):
    """Loads per metre of a panel: the greatest of each part, along the panel and over all span cases."""

    slab: Load
    above: Load
    own: Number
    direct: Number
    """Dead and live together, without what lintels bring."""
    lightest: Number
    """Dead and live together, in the span case that loads it least."""


class Loads:
    """The takedown in every span case. `levels` are bottom first.

    A stated span is never the only case, as a one-way slab also loads the walls parallel to its span.
    """

    def __init__(
        self,
        levels: list[StoreyStructure],
        parapet: float,
        weigh: FaceWeight,
        with_stated: bool = True,
        with_roof_live: bool = True,
    ) -> None:
        self._with_roof_live = with_roof_live
        self._levels, self._parapet, self._weigh, self._with_stated = levels, parapet, weigh, with_stated
        spans = [level.plan.laid.slab.span for level in levels]
        self.span_cases = [AS_STATED]
        self.span_cases += [SpanCase(is_two_way=True)] if any(spans) else []
        self.span_cases += [] if all(spans) else [SpanCase(False, "x"), SpanCase(False, "y")]
        self._cases: dict[SpanCase, dict[StoreyPlan, Takedown]] = {}

    @cached_property
    def unstated(self) -> "Loads":
        """Those of the slabs and walls alone. A load that is only stated must not steady a wall."""
        has_stated = any(_has_stated_loads(level.plan) for level in self._levels)
        return Loads(self._levels, self._parapet, self._weigh, with_stated=False) if has_stated else self

    @cached_property
    def certain(self) -> "Loads":
        """The unstated ones, with only the lighter leaf of a cavity wall, as each leaf stands on its own.

        An attic's walls are left out, as a gable weighs nothing at its ends.
        """
        return self.unstated_by_shares(lighter_leaf_share, in_attic=0.0)

    def unstated_by_shares(self, share_of: Callable[[LaidWall], float], in_attic: float) -> "Loads":
        """The unstated ones, with only a share of the weight of each wall."""
        storeys = [level.plan.laid for level in self._levels]
        shares = {
            wall: in_attic if each.is_attic else share_of(wall) for each in storeys for wall in each.walls
        }
        if all(share == 1 for share in shares.values()):
            return self.unstated

        def weigh(wall: LaidWall) -> Number:
            # None of a weight is nothing, even if that weight is not known.
            return self._weigh(wall) * shares[wall] if shares[wall] else 0.0

        return Loads(self._levels, self._parapet, weigh, with_stated=False)

    def case(self, span_case: SpanCase = AS_STATED) -> dict[StoreyPlan, Takedown]:
        if span_case not in self._cases:
            found, above = {}, None
            for level in reversed(self._levels):
                is_top = level.plan.above is None and not level.plan.laid.is_attic
                parapet = self._parapet if is_top else 0.0
                above = found[level.plan] = Takedown(
                    level, above, span_case, parapet, self._weigh, self._with_stated, self._with_roof_live
                )
            self._cases[span_case] = found
        return self._cases[span_case]

    def on_panel(self, storey: StoreyStructure, panel: Extent) -> PanelLoads:
        segments = storey.paths.segments_in(panel)
        extras = [_concentration(storey, each) for each in segments]
        cases = [
            [
                _with_slab_load(
                    self.case(span_case)[storey.plan].loads[each].times(1 / _length(each.extent)), extra
                )
                for each, extra in zip(segments, extras, strict=True)
            ]
            for span_case in self.span_cases
        ]
        every = [load for case in cases for load in case]
        return PanelLoads(
            slab=heaviest([load.slab for load in every]),
            above=heaviest([load.above for load in every]),
            own=greatest(load.own.dead for load in every),
            direct=greatest(total(load.at_base.plus(load.by_lintels, -1)) for load in every),
            lightest=least(greatest(total(load.at_base) for load in case) for case in cases),
        )

    def on_length(self, storey: StoreyStructure, extent: Extent) -> list[SegmentLoad]:
        """The loads on a length of wall, segment by segment, with the slabs spanning as stated."""
        loads = self.case()[storey.plan].loads
        segments = storey.paths.segments_in(extent)
        return [
            loads[s].times(s.extent.overlap(extent.start, extent.end) / _length(s.extent)) for s in segments
        ]

    def least_dead_load_on(self, storey: StoreyStructure, wall: LaidWall) -> Number:
        """The dead load per metre taken down to a wall with a given load: the least of the span cases."""
        cases = (self.case(span_case)[storey.plan] for span_case in self.span_cases)
        return least(case.taken_down.get(wall, Load()).dead for case in cases)

    def least_on(self, storey: StoreyStructure, panel: Extent, source: Literal["slab", "above"]) -> Load:
        """The load per metre from one source: the least along a panel and over all span cases."""
        cases = [self.case(span_case)[storey.plan].loads for span_case in self.span_cases]
        return lightest(
            [
                lightest([getattr(case[each], source) for case in cases]).times(1 / _length(each.extent))
                for each in storey.paths.segments_in(panel)
            ]
        )

    def is_understated(self, storey: StoreyStructure, wall: LaidWall) -> bool:
        """Whether more is taken down to some part of a wall than its given load, in any span case."""
        return any(wall in self.case(span_case)[storey.plan].understated for span_case in self.span_cases)

    def least_weight_on_top(self, storey: StoreyStructure, panel: Extent) -> Number:
        """The mean dead load per metre from the slabs and walls above: the least of the span cases."""
        segments, loads = storey.paths.segments_in(panel), self.unstated
        cases = (loads.case(span_case)[storey.plan].loads for span_case in loads.span_cases)
        on_top = (total(case[each].slab.dead + case[each].above.dead for each in segments) for case in cases)
        return least(on_top) / sum(_length(each.extent) for each in segments)

    def added(self, storey: StoreyPlan) -> list[tuple[Extent, Load]]:
        """What the file's wall loads, beams, point loads and piers add to the weight of a storey."""
        return self.case()[storey].added if _has_stated_loads(storey) else []

    def offset_above(self, storey: StoreyStructure, panel: Extent) -> Number:
        """The greatest eccentricity of the load from any wall that stands on a panel."""
        found: list[Number] = [0.0]
        for over, bearing in storey.standing_on(panel):
            eccentricity: Number = rounded(bearing.seating.eccentricity)
            if storey.above and is_cavity_on_solid(bearing.upper, bearing.wall):
                # The weight of its two leaves acts between them.
                balanced = self._own_share(storey.above, over)
                eccentricity = eccentricity * (1 - balanced) + bearing.seating.weight_offset * balanced
            found.append(eccentricity)
        return greatest(found)

    def _own_share(self, storey: StoreyStructure, extent: Extent) -> Number:
        """The least share of the load at the base of a length of wall that is its own weight."""
        cases = [self.case(span_case)[storey.plan].loads for span_case in self.span_cases]
        loads = [case[each] for each in storey.paths.segments_in(extent) for case in cases]
        return least(each.own.dead / total(each.at_base) for each in loads) if loads else 0.0

    def side_balance(self, storey: StoreyStructure, panel: Extent) -> float:
        """The slab area on a panel's lighter side over that on its heavier, in the least even span case."""
        return min((min(sides) / max(sides) for sides in self._side_areas(storey, panel)), default=0.0)

    def lighter_side_width(self, storey: StoreyStructure, panel: Extent) -> float:
        """The slab area on each metre of a panel's lighter side: the least of the span cases."""
        return min(map(min, self._side_areas(storey, panel)), default=0.0) / _length(panel)

    def _side_areas(self, storey: StoreyStructure, panel: Extent) -> Iterator[list[float]]:
        """The slab area on each side of a panel, in each span case that loads it."""
        for span_case in self.span_cases:
            sides = [0.0, 0.0]
            for tributary, each in storey.shares_by_line(span_case.of(storey)).get(panel.line, ()):
                inside = panel.overlap(each.start, each.end) / (each.end - each.start or 1.0)
                is_point_inside = each.start == each.end and panel.start <= each.start <= panel.end
                sides[each.is_from_left] += tributary.area * each.share * (is_point_inside or inside)
            if max(sides) > SLIVER:
                yield sides


def _has_stated_loads(storey: StoreyPlan) -> bool:
    return any(wall.load or wall.bearings or wall.piers for wall in storey.laid.walls)


def _concentration(storey: StoreyStructure, segment: Segment) -> Load:
    """What bearings add to each metre of a segment, as their loads have not spread over all of it."""
    extra, own = NO_LOAD, segment.extent
    for bearing, extent in bearings_on(own.line):
        spread = spread_within(segment.pier, extent, storey.plan.laid.height)
        on_pier = segment.pier.overlap(extent.start, extent.end) / _length(extent)
        if on_pier and spread.overlap(own.start, own.end):
            counted = own.overlap(extent.start, extent.end) / _length(extent) / _length(own)
            extra = extra.plus(
                Load(bearing.dead, bearing.live), max(0.0, on_pier / _length(spread) - counted)
            )
    return extra


def _with_slab_load(load: SegmentLoad, extra: Load) -> SegmentLoad:
    return load if extra is NO_LOAD else replace(load, slab=load.slab.plus(extra))


def _length(extent: Extent) -> float:
    return extent.end - extent.start


def heaviest(loads: list[Load]) -> Load:
    """The greatest dead load with the greatest live load."""
    return Load(greatest(load.dead for load in loads), greatest(load.live for load in loads))


def lightest(loads: list[Load]) -> Load:
    return Load(least(load.dead for load in loads), least(load.live for load in loads))
