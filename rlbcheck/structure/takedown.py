"""The load takedown of one storey to the bases of its piers, for one span case."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure import weights
from rlbcheck.structure.bearings import bearings_on, place_of
from rlbcheck.structure.paths import Segment
from rlbcheck.structure.storey import StoreyStructure
from rlbcheck.structure.tributary import TWO_WAY, Tributary
from rlbcheck.values.unknown import Number, Unknown, given, greatest, total

_EPSILON = 1e-9


class Load(NamedTuple):
    """Characteristic loads."""

    dead: Number = 0.0
    live: Number = 0.0

    def plus(self, other: "Load", times: float = 1.0) -> "Load":
        return Load(self.dead + other.dead * times, self.live + other.live * times)

    def times(self, factor: float) -> "Load":
        return Load(self.dead * factor, self.live * factor)

    def known(self) -> "Load":
        return Load(*(0.0 if isinstance(part, Unknown) else part for part in self))


NO_LOAD = Load()


@dataclass(slots=True)
class SegmentLoad:
    """The load on a segment, by source. `by_lintels` is the part that arrives through lintels."""

    slab: Load = NO_LOAD
    above: Load = NO_LOAD
    own: Load = NO_LOAD
    by_lintels: Load = NO_LOAD

    @property
    def at_base(self) -> Load:
        return self.slab.plus(self.above).plus(self.own)

    def times(self, factor: float) -> "SegmentLoad":
        return SegmentLoad(
            self.slab.times(factor),
            self.above.times(factor),
            self.own.times(factor),
            self.by_lintels.times(factor),
        )


class _Patch(NamedTuple):
    """A load spread evenly along a length of line. `source` names a part of `SegmentLoad`."""

    start: float
    end: float
    load: Load
    source: str


class SpanCase(NamedTuple):
    """How the slabs span: two-way if `is_two_way`; else as stated, or as `otherwise` if none is stated."""

    is_two_way: bool
    otherwise: str = TWO_WAY

    def of(self, storey: StoreyStructure) -> str:
        return TWO_WAY if self.is_two_way else storey.plan.laid.slab.span or self.otherwise


class Takedown:
    """The loads on a storey's segments. They sum to all that the storey carries and weighs."""

    def __init__(
        self,
        storey: StoreyStructure,
        above: "Takedown | None",
        span_case: SpanCase,
        parapet: float,
        weigh: weights.FaceWeight,
        with_stated: bool = True,
        with_roof_live: bool = True,
    ) -> None:
        """Without the loads that the file states, it gives the weight that may steady a wall."""
        self.storey, self.above, self._span_case, self._weigh = storey, above, span_case, weigh
        self._with_roof_live = with_roof_live
        self.loads = {each: SegmentLoad() for segments in storey.paths.segments.values() for each in segments}
        self.taken_down: dict[LaidWall, Load] = {}
        """For each wall with a given load: the known load per metre that is taken down to it."""
        self.understated: set[LaidWall] = set()
        """Those of these walls on which more is taken down, somewhere, than is given."""
        self.added: list[tuple[Extent, Load]] = []
        """Beams, point loads, attached piers, and the excess of each given load over what is taken down."""
        self._patches: dict[WallLine, list[_Patch]] = {line: [] for line in storey.plan.lines}
        if has_own_slab(storey):
            self._slab(storey)
        if above:
            self._from_above(above)
        for extent, weight in weights.parapet_weights(storey.plan, parapet, weigh):
            self._patches[extent.line].append(_Patch(extent.start, extent.end, Load(weight), "above"))
        for line in storey.plan.lines:
            own = weights.wall_weights(line, storey.plan.laid.height, weigh)
            patches = [_Patch(extent.start, extent.end, Load(weight), "own") for extent, weight in own]
            carried = self._with_given_loads(line) if with_stated else self._patches[line]
            for patch in (*carried, *patches, *(self._on_wall(line) if with_stated else ())):
                self._carry(line, patch)

    def _on_wall(self, line: WallLine) -> Iterator[_Patch]:
        """Its attached piers, and its bearings, which count as slab load as they may be eccentric."""
        found = [(extent, Load(each.dead, each.live), "slab") for each, extent in bearings_on(line)]
        for _, _, placed in line.stretches:
            for pier in placed.wall.piers:
                at, volume = (
                    place_of(line, placed, pier.at),
                    pier.width * pier.projection * self.storey.plan.laid.height,
                )
                extent = Extent(
                    line, max(at - pier.width / 2, line.start), min(at + pier.width / 2, line.end)
                )
                found.append(
                    (extent, Load(self._weigh(placed.wall) * (volume / placed.wall.thickness)), "own")
                )
        for extent, load, source in found:
            self.added.append((extent, load))
            yield _Patch(extent.start, extent.end, load, source)

    def _slab(self, owner: StoreyStructure) -> None:
        """This storey's slab, or the roof of an attic that has no walls to carry it."""
        has_live = self._with_roof_live or owner.above is not None
        load = Load(
            weights.slab_load(owner.plan, "dead"), weights.slab_load(owner.plan, "live") if has_live else 0.0
        )
        tributaries = self.storey.tributaries
        areas = [each.area if owner is self.storey else each.region.shape.area for each in tributaries]
        if not (whole := sum(areas)):
            for line in self._patches:
                self._patches[line].append(
                    _Patch(line.start, line.end, load.times(1 / len(self._patches)), "slab")
                )
            return
        for tributary, area in zip(tributaries, areas, strict=True):
            self._on_region(tributary, load.times(area / whole), self._span_case.of(owner))

    def _on_region(self, tributary: Tributary, load: Load, span: str) -> None:
        for line, start, end, share, _ in tributary.shares(span):
            self._patches[line].append(_Patch(start, end, load.times(share), "slab"))

    def _on_slab(self, extent: Extent, load: Load) -> None:
        for tributary, share in self.storey.regions_under(extent):
            self._on_region(tributary, load.times(share), self._span_case.of(self.storey))

    def _from_above(self, above: "Takedown") -> None:
        upper = above.storey
        if not has_own_slab(upper):
            self._slab(upper)
        for line in upper.plan.partitions:
            for extent, weight in weights.wall_weights(line, upper.plan.laid.height, self._weigh):
                self._on_slab(extent, Load(weight))
        for segment, load in above.loads.items():
            self._from_segment(upper, segment, load.at_base)

    def _from_segment(self, upper: StoreyStructure, segment: Segment, load: Load) -> None:
        left = 1.0
        for below, start, end, share in upper.landings[segment]:
            self._patches[below].append(_Patch(start, end, load.times(share), "above"))
            left -= share
        if left > _EPSILON:
            self._on_slab(segment.extent, load.times(left))

    def _with_given_loads(self, line: WallLine) -> list[_Patch]:
        """The line's patches, with each given load replacing what is taken down, wherever that is less.

        A given load counts as slab load, so that all of it may be eccentric.
        """
        patches = self._patches[line]
        for start, end, placed in line.stretches:
            if (stated := placed.wall.load) and end > start:
                field = f"{placed.wall.field}.load"
                per_metre = Load(given(stated.dead, f"{field}.dead"), given(stated.live, f"{field}.live"))
                edges = self.storey.paths.edges(line, start, end)
                resting, patches = _resting_between(patches, edges)
                whole = NO_LOAD
                for (low, high), below in zip(pairwise(edges), resting, strict=True):
                    as_stated = per_metre.times(high - low)
                    load = Load(*map(greatest, zip(as_stated, below, strict=True)))
                    if _is_more(load, as_stated):
                        self.understated.add(placed.wall)
                    self.added.append((Extent(line, low, high), load.plus(below, -1)))
                    patches.append(_Patch(low, high, load, "slab"))
                    whole = whole.plus(below)
                self.taken_down[placed.wall] = whole.times(1 / (end - start))
        return patches

    def _carry(self, line: WallLine, patch: _Patch) -> None:
        for segment, share, is_over_opening in self.storey.paths.paths(line, patch.start, patch.end):
            load = self.loads[segment]
            setattr(load, patch.source, getattr(load, patch.source).plus(patch.load, share))
            if is_over_opening:
                load.by_lintels = load.by_lintels.plus(patch.load, share)


def has_own_slab(storey: StoreyStructure) -> bool:
    """False for an attic whose walls do not close. Its roof is then distributed like the floor below."""
    return not storey.plan.laid.is_attic or storey.plan.loop is not None


def _is_more(load: Load, other: Load) -> bool:
    excess = total(load.plus(other, -1))
    return not isinstance(excess, Unknown) and excess > _EPSILON


def _resting_between(patches: list[_Patch], edges: list[float]) -> tuple[list[Load], list[_Patch]]:
    """The known load between each two edges, and the patches that lie outside them all."""
    resting, outside = [NO_LOAD] * (len(edges) - 1), []
    for patch in (part for each in patches for part in _cut(each, *edges)):
        if edges[0] <= (middle := (patch.start + patch.end) / 2) <= edges[-1]:
            index = bisect_right(edges, middle, hi=len(resting)) - 1
            resting[index] = resting[index].plus(patch.load.known())
        else:
            outside.append(patch)
    return resting, outside


def _cut(patch: _Patch, *cuts: float) -> Iterator[_Patch]:
    edges = [patch.start, *(cut for cut in cuts if patch.start < cut < patch.end), patch.end]
    for start, end in pairwise(edges):
        share = (end - start) / (patch.end - patch.start) if edges[2:] else 1.0
        yield _Patch(start, end, patch.load.times(share), patch.source)
