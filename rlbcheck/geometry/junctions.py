"""Joins walls into lines, and finds where the lines meet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rlbcheck.geometry.lines import PlacedWall, Void, WallLine, line_through, merge_collinear, near_pairs
from rlbcheck.geometry.tolerances import TOUCHING, rounded

# At a shallow angle, a face is far from its centre line; such an end is left where it was drawn.
_LONGEST_CARRY_IN_THICKNESSES = 2


def wall_lines(walls: Sequence[PlacedWall]) -> tuple[WallLine, ...]:
    drawn = merge_collinear([line_through([(wall.start, wall.end, wall)]) for wall in walls])
    met = crossings(drawn)
    lines = [_carried(line, crossing) for line, crossing in zip(drawn, met, strict=True)]
    if any(carried is not line for carried, line in zip(lines, drawn, strict=True)):
        # Two walls that stopped at opposite faces of a third now touch.
        lines = merge_collinear(lines)
        met = crossings(lines)
    finished = [
        replace(line, voids=voids_in(line), junctions=_junctions(line, crossing))
        for line, crossing in zip(lines, met, strict=True)
    ]
    return tuple(sorted(finished, key=lambda line: (line.direction, line.offset, line.ends)))


def voids_in(line: WallLine) -> tuple[Void, ...]:
    voids = []
    for wall, start, end in (stretch.placed for stretch in line.stretches):
        datum = line.along(start)
        sense = 1 if line.along(end) > datum else -1
        for opening in wall.openings:
            edges = (datum + sense * opening.at, datum + sense * (opening.at + opening.given.width))
            # An opening round a corner runs on past the centre line at which its wall is taken to end.
            low, high = max(rounded(min(edges)), line.start), min(rounded(max(edges)), line.end)
            if high > low:
                voids.append(Void(low, high, opening, wall))
    merged: list[Void] = []
    for void in sorted(voids, key=lambda void: (void.start, void.opening.sill or 0.0)):
        is_stacked = merged and merged[-1].wall is void.wall and void.start < merged[-1].end - TOUCHING
        merged.append(_envelope(merged.pop(), void) if is_stacked else void)
    return tuple(merged)


def _envelope(first: Void, second: Void) -> Void:
    """Openings one over another weaken a wall as one opening that holds them both."""
    lower, upper = sorted((first.opening, second.opening), key=lambda opening: opening.sill or 0.0)
    end, sill = max(first.end, second.end), lower.sill or 0.0
    head = max((each.sill or 0.0) + each.given.height for each in (lower, upper))
    size = {"width": rounded(end - first.start), "height": head - sill, "lintel": upper.given.lintel}
    return first._replace(end=end, opening=replace(lower, given=lower.given.model_copy(update=size)))


Crossing = tuple[float, float, WallLine]
"""Where two centre lines would cross: along this line, along the other, and the other."""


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


def _carried(line: WallLine, crossings: list[Crossing]) -> WallLine:
    """The line with each end that lies in another wall moved to that wall's centre line."""
    start, end = (
        min(_stops(line, drawn, crossings), key=lambda stop: abs(stop - drawn), default=drawn)
        for drawn in (line.start, line.end)
    )
    if (start, end) == (line.start, line.end) or end - start <= TOUCHING:
        return line
    stretches = [s._replace(start=max(s.start, start), end=min(s.end, end)) for s in line.stretches]
    stretches = [stretch for stretch in stretches if stretch.start < stretch.end] or [line.stretches[0]]
    stretches[0] = stretches[0]._replace(start=start)
    stretches[-1] = stretches[-1]._replace(end=end)
    return replace(line, stretches=tuple(stretches))


def _stops(line: WallLine, drawn: float, crossings: list[Crossing]) -> Iterator[float]:
    own = line.thickness_at(drawn)
    for here, there, other in crossings:
        theirs, sine = other.thickness_at(there), abs(line.sine(other))
        longest = _LONGEST_CARRY_IN_THICKNESSES * max(own, theirs)
        reach, their_reach = (min(t / 2 / sine, longest) + TOUCHING for t in (theirs, own))
        if abs(here - drawn) <= reach and other.start - their_reach <= there <= other.end + their_reach:
            yield here


def _junctions(line: WallLine, crossings: list[Crossing]) -> tuple[float, ...]:
    junctions: list[float] = []
    for here, there, other in sorted(crossings, key=lambda crossing: crossing[0]):
        is_new = not junctions or here - junctions[-1] > TOUCHING
        if is_new and holds(line, here) and holds(other, there):
            junctions.append(here)
    return tuple(junctions)


def holds(line: WallLine, along: float) -> bool:
    return line.start - TOUCHING <= along <= line.end + TOUCHING
