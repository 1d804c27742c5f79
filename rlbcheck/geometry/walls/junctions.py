"""Joins walls into lines, and finds where the lines meet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.walls.apertures import apertures_in
from rlbcheck.geometry.walls.gaps import Gap, find_gaps
from rlbcheck.geometry.walls.lines import (
    PlacedWall,
    WallLine,
    line_through,
    merge_collinear,
    merged,
    near_pairs,
)

# At a shallow angle, a face is far from its centre line; such an end is left where it was drawn.
_LONGEST_SNAP_IN_THICKNESSES = 2


def wall_lines(walls: Sequence[PlacedWall], height: float) -> tuple[WallLine, ...]:
    lines = _with_junctions(merge_collinear([line_through([(wall.start, wall.end, wall)]) for wall in walls]))
    gaps: dict[LaidWall, list[Gap]] = {}
    if found := find_gaps(lines):
        lines = _with_junctions(merged(lines, (gap.between for gap in found)))
        for gap in found:
            gaps.setdefault(gap.wall, []).append(gap)
    finished = []
    for line in lines:
        own = (
            gap.aperture(line, height)
            for stretch in line.stretches
            for gap in gaps.get(stretch.placed.wall, ())
        )
        finished.append(
            replace(line, apertures=tuple(sorted((*apertures_in(line, height), *own), key=itemgetter(0))))
        )
    return tuple(sorted(finished, key=lambda line: (line.direction, line.offset, line.ends)))


def _with_junctions(drawn: Sequence[WallLine]) -> list[WallLine]:
    """The lines with their ends snapped to the walls that they meet, and with their junctions."""
    met = crossings(drawn)
    lines = [_snapped(line, crossing) for line, crossing in zip(drawn, met, strict=True)]
    if any(snapped is not line for snapped, line in zip(lines, drawn, strict=True)):
        # Two walls that stopped at opposite faces of a third now touch.
        lines = merge_collinear(lines)
        met = crossings(lines)
    return [
        replace(line, junctions=_junctions(line, crossing)) for line, crossing in zip(lines, met, strict=True)
    ]


Crossing = tuple[float, float, WallLine]
"""Where two centre lines would cross: the distance along each, and the other line."""


def crossings(lines: Sequence[WallLine]) -> list[list[Crossing]]:
    found: list[list[Crossing]] = [[] for _ in lines]
    for i, j in near_pairs(lines, lines):
        line, other = lines[i], lines[j]
        if i < j and not line.is_parallel(other):
            here = other.aside(line.origin) / line.sine(other)
            there = other.along(line.point(here))
            found[i].append((rounded(here), rounded(there), other))
            found[j].append((rounded(there), rounded(here), line))
    return found


class Meeting(NamedTuple):
    """A junction: its distance along this line (`here`) and along the `other` (`there`)."""

    here: float
    there: float
    other: WallLine


def meetings(lines: Sequence[WallLine]) -> dict[WallLine, list[Meeting]]:
    return {
        line: [Meeting(*each) for each in met if _contains(line, each[0]) and _contains(each[2], each[1])]
        for line, met in zip(lines, crossings(lines), strict=True)
    }


def _snapped(line: WallLine, crossings: list[Crossing]) -> WallLine:
    """The line with each end that lies in another wall moved to that wall's centre line."""
    start, end = (
        min(_snap_points(line, drawn, crossings), key=lambda point: abs(point - drawn), default=drawn)
        for drawn in (line.start, line.end)
    )
    if (start, end) == (line.start, line.end) or end - start <= TOUCHING:
        return line
    stretches = [s._replace(start=max(s.start, start), end=min(s.end, end)) for s in line.stretches]
    stretches = [stretch for stretch in stretches if stretch.start < stretch.end] or [line.stretches[0]]
    stretches[0] = stretches[0]._replace(start=start)
    stretches[-1] = stretches[-1]._replace(end=end)
    return replace(line, stretches=tuple(stretches))


def _snap_points(line: WallLine, drawn: float, crossings: list[Crossing]) -> Iterator[float]:
    own = line.thickness_at(drawn)
    for here, there, other in crossings:
        theirs, sine = other.thickness_at(there), abs(line.sine(other))
        longest = _LONGEST_SNAP_IN_THICKNESSES * max(own, theirs)
        tolerance, their_tolerance = (min(t / 2 / sine, longest) + TOUCHING for t in (theirs, own))
        if (
            abs(here - drawn) <= tolerance
            and other.start - their_tolerance <= there <= other.end + their_tolerance
        ):
            yield here


def _junctions(line: WallLine, crossings: list[Crossing]) -> tuple[float, ...]:
    junctions: list[float] = []
    for here, there, other in sorted(crossings, key=lambda crossing: crossing[0]):
        is_new = not junctions or here - junctions[-1] > TOUCHING
        if is_new and _contains(line, here) and _contains(other, there):
            junctions.append(here)
    return tuple(junctions)


def _contains(line: WallLine, along: float) -> bool:
    return line.start - TOUCHING <= along <= line.end + TOUCHING
