"""Finds doorways that are drawn as a gap between two walls in line."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from rlbcheck.geometry.slabs.outline import regions
from rlbcheck.geometry.tolerances import WIDEST_DOORWAY, WIDEST_LINTEL
from rlbcheck.importers.drafting.joining import is_joined
from rlbcheck.importers.drafting.overlaps import shared_length
from rlbcheck.importers.drafting.walls import Hole, WallRun, neighbours

_NARROWEST = 0.05


def doorways(runs: Sequence[WallRun], height: float) -> list[WallRun]:
    """A wall that is all opening, for each gap that closes a room.

    The space between two corners is open air, as at the mouth of a courtyard or between two houses.
    """
    structural = [run for run in runs if run.is_structural]
    gaps: dict[frozenset[WallRun], WallRun] = {}
    for run, near in neighbours(runs, 0.1, ahead=WIDEST_LINTEL / 2).items():
        for other, start, end in _gaps(run, near) if run.is_structural else ():
            door = Hole(start, end, 0.0, height, "door")
            gap = replace(run, start=start, end=end, holes=[door], source=None, has_unread_openings=False)
            gaps.setdefault(frozenset((run, other)), gap)
    if not gaps:
        return []
    lines = [(run.point(run.start - run.reach), run.point(run.end + run.reach)) for run in structural]
    lines += [(gap.point(gap.start - gap.reach), gap.point(gap.end + gap.reach)) for gap in gaps.values()]
    rooms = shapely.STRtree(regions(lines))
    middles = {gap: shapely.Point(gap.point((gap.start + gap.end) / 2)) for gap in gaps.values()}
    closing = [gap for gap, middle in middles.items() if len(rooms.query(middle, "dwithin", 0.01))]
    beside = neighbours([*runs, *closing], 0.0)
    return [gap for gap in closing if not any(shared_length(gap, other) > 0.001 for other in beside[gap])]


def _gaps(run: WallRun, near: Sequence[WallRun]) -> Iterator[tuple[WallRun, float, float]]:
    """From each free end, the gap to the next wall in line."""
    in_line = [
        other
        for other in near
        if abs(run.sine(other)) < 0.01 and run.distance_at(run.end, other) < max(run.reach, other.reach)
    ]
    for edge, sense in ((run.end, 1), (run.start, -1)):
        spans = ((run.span_of(other)[::sense], other) for other in in_line)
        ahead = [
            (sense * (first - edge), other) for (first, last), other in spans if sense * (last - edge) > 0
        ]
        if not ahead or is_joined(run, edge, near):
            continue
        width, other = min(ahead, key=lambda each: each[0])
        there = other.place(run.point(edge + sense * width))[0]
        widest = WIDEST_DOORWAY if is_joined(other, there, near) else WIDEST_LINTEL
        if _NARROWEST <= width <= widest and other.is_structural:
            yield other, min(edge, edge + sense * width), max(edge, edge + sense * width)
