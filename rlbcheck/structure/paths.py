"""How load on top of a wall line reaches the feet of its piers."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

import shapely

from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.apertures import clear_spans
from rlbcheck.geometry.walls.lines import Aperture, WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.values.records import record


@record
class Segment:
    """A part of a pier, no longer than the storey is high. Load is taken as uniform at its base."""

    extent: Extent
    pier: Extent


class LoadPath(NamedTuple):
    segment: Segment
    share: float
    is_over_opening: bool


class LoadPaths:
    def __init__(self, storey: StoreyPlan) -> None:
        self._storey = storey
        self.segments = {
            pier: list(_segments(pier, storey.laid.height))
            for piers in storey.piers.values()
            for pier in piers
        }
        self._paths: dict[tuple[WallLine, float, float], list[LoadPath]] = {}
        self._parts: dict[WallLine, list[tuple[float, float, Segment | Aperture]]] = {}
        for line, piers in storey.piers.items():
            solid = [(s.extent.start, s.extent.end, s) for pier in piers for s in self.segments[pier]]
            spans = [(span.start, span.end, span) for span in clear_spans(line.apertures)]
            self._parts[line] = sorted([*solid, *spans], key=lambda part: part[0])

    def segments_in(self, extent: Extent) -> list[Segment]:
        parts = self._parts_in(extent.line, extent.start, extent.end)
        return [part for start, end, part in parts if isinstance(part, Segment) and end > start]

    def edges(self, line: WallLine, start: float, end: float) -> list[float]:
        """The ends of a length of line, and the places between at which a segment or an opening starts."""
        inside = {
            low for low, _, _ in self._parts_in(line, start, end) if start + TOUCHING < low < end - TOUCHING
        }
        return [start, *sorted(inside), end]

    def paths(self, line: WallLine, start: float, end: float) -> list[LoadPath]:
        """Distributes a uniform or point load on a line to segments. The shares add up to 1."""
        if (key := (line, start, end)) not in self._paths:  # Each span case loads the same lengths.
            self._paths[key] = list(self._find_paths(line, start, end))
        return self._paths[key]

    def _find_paths(self, line: WallLine, start: float, end: float) -> Iterator[LoadPath]:
        parts = self._parts_in(line, start, end)
        if (length := sum(high - low for low, high, _ in parts)) > TOUCHING:
            for low, high, part in parts:
                if isinstance(part, Segment):
                    yield LoadPath(part, (high - low) / length, False)
                else:
                    yield from self._lintel(line, part, (low + high) / 2, (high - low) / length)
            return
        at = (start + end) / 2
        distances = [(max(low - at, at - high, 0), part) for low, high, part in self._parts[line]]
        nearest = min(distance for distance, _ in distances)
        touched = [part for distance, part in distances if distance <= nearest + TOUCHING / 100]
        for part in touched:
            if isinstance(part, Segment):
                yield from self._over_pier(part.pier, 1 / len(touched), False)
            else:
                yield from self._lintel(line, part, min(max(at, part.start), part.end), 1 / len(touched))

    def _parts_in(
        self, line: WallLine, start: float, end: float
    ) -> list[tuple[float, float, Segment | Aperture]]:
        parts, found = self._parts[line], []
        for index in range(bisect_right(parts, start, key=lambda part: part[1]), len(parts)):
            low, high, part = parts[index]
            if low >= end:
                break
            found.append((max(low, start), min(high, end), part))
        return found

    def _over_pier(self, pier: Extent, share: float, is_over_opening: bool) -> Iterator[LoadPath]:
        length = pier.end - pier.start
        for segment in self.segments[pier]:
            yield LoadPath(
                segment, share * (segment.extent.end - segment.extent.start) / length, is_over_opening
            )

    def _lintel(self, line: WallLine, span: Aperture, at: float, share: float) -> Iterator[LoadPath]:
        """A lintel is a simple beam; with a pier at one end only, a cantilever."""
        near, far = self.lintel_piers(line, span)
        far_share = (at - span.start) / (span.end - span.start) if near and far else float(bool(far))
        if not (near or far):
            near = self._nearest_piers(line.point(at))
        for piers, part in ((near, 1 - far_share), (far, far_share)):
            for pier in piers:
                yield from self._over_pier(pier, share * part / len(piers), True)

    def lintel_piers(self, line: WallLine, span: Aperture) -> tuple[list[Extent], list[Extent]]:
        """What each end of a lintel rests on: a pier of its line, or else of the walls that meet there."""
        return self._piers_at(line, span.start), self._piers_at(line, span.end)

    def _piers_at(self, line: WallLine, at: float) -> list[Extent]:
        def touching(line: WallLine, at: float) -> list[Extent]:
            return [p for p in self._storey.piers[line] if p.start - TOUCHING <= at <= p.end + TOUCHING]

        met = (each for each in self._storey.meetings[line] if abs(each.here - at) <= 2 * TOUCHING)
        return touching(line, at) or [pier for each in met for pier in touching(each.other, each.there)]

    def _nearest_piers(self, point: tuple[float, float]) -> list[Extent]:
        distances = {
            pier: shapely.LineString(pier.ends).distance(shapely.Point(point)) for pier in self.segments
        }
        nearest = min(distances.values(), default=0.0)
        return [pier for pier, distance in distances.items() if distance <= nearest + TOUCHING]


def _segments(pier: Extent, height: float) -> Iterator[Segment]:
    for panel in pier.cut_at(pier.line.junctions):
        count = max(1, math.ceil(round(panel.length / height, 6)))
        step = (panel.end - panel.start) / count
        for index in range(count):
            yield Segment(
                Extent(pier.line, panel.start + index * step, panel.start + (index + 1) * step), pier
            )
