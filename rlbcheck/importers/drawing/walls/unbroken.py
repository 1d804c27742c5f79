"""Finds doors and windows that are drawn over a wall whose lines or hatch run on through them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rlbcheck.importers.drawing.sheet import Style, points_at
from rlbcheck.importers.drawing.walls.gaps import WIDEST_OPENING, DrawnOpening
from rlbcheck.importers.drawing.walls.shapes import Band, rectangles, touching
from rlbcheck.importers.drawing.walls.symbols import Symbols

_NARROWEST = 0.35
_NARROWEST_DOOR = 0.55
_LONGEST_UNNAMED = 3.5
_INSET = 0.012
_LEAST_SHARE_WITH_CAVITY = 0.7
_THICKEST_PLASTER = 0.03
_WIDEST_DASH_GAP = 0.35
_OVER_WALL = "A {} is drawn over an unbroken wall here, and is taken as an opening."


def openings_over(
    strips: Sequence[Band], known: Sequence[DrawnOpening], cavities: Sequence[Band], symbols: Symbols
) -> list[DrawnOpening]:
    shapes = rectangles([strip.grown(0, 0.08) for strip in strips])
    hinges = touching(shapes, points_at(symbols.swings.centres))
    nearby = zip(
        touching(shapes, rectangles([each.band for each in known])),
        touching(shapes, rectangles(cavities)),
        strict=True,
    )
    used = {swing for opening in known for swing in opening.swings}
    # Where walls are drawn overlapping, the end of one is a line within another.
    shortest = 0.1 + max((strip.width for strip in strips), default=0.0)
    # One line is little to go on, so it is taken for a window only where none is drawn as a gap.
    shortest = math.inf if any(each.kind == "window" for each in known) else shortest
    found = []
    for strip, lines, swings, (openings, slots) in zip(
        strips, symbols.lines_along(strips), hinges, nearby, strict=True
    ):
        taken = [known[index].band.seen_from(strip) for index in openings]
        faces = _cavity_faces(strip, [cavities[index].seen_from(strip) for index in slots], taken)
        doors = (_door(strip, symbols, swing) for swing in swings if swing not in used)
        for opening in (*filter(None, doors), *_glazing(strip, lines, faces, shortest)):
            is_known = (each.shared_length(opening.band) > 0.3 * opening.band.length for each in taken)
            if not any(is_known):
                found.append(opening)
                taken.append(opening.band)
    return found


def _cavity_faces(strip: Band, slots: Sequence[Band], openings: Sequence[Band]) -> list[float]:
    """Where the faces of its cavity lie across a strip. Slots in only part of it may be window frames."""
    covered = sum(max(0.0, each.shared_length(strip)) for each in (*slots, *openings))
    is_cavity = covered > _LEAST_SHARE_WITH_CAVITY * (strip.length - 2 * strip.width)
    return [side for slot in slots for side in (slot.right, slot.left)] if is_cavity else []


def _door(strip: Band, symbols: Symbols, swing: int) -> DrawnOpening | None:
    """A quarter circle whose leaf stands out from the wall, and would shut along it."""
    radius, sweep = symbols.swings.radii[swing], symbols.swings.sweeps[swing]
    hinge, *tips = strip.local(
        np.array([symbols.swings.centres[swing], *symbols.swings.ends[swing]])
    ).tolist()
    room = strip.grown(0.02, 0.03)
    if radius < _NARROWEST_DOOR or sweep < 1.3 or not room.right <= hinge[1] <= room.left:
        return None
    for along, across in tips:
        start, end = sorted((hinge[0], along))
        if room.right <= across <= room.left and room.start <= start and end <= room.end:
            return DrawnOpening(strip._replace(start=start, end=end), "door", _OVER_WALL.format("door"))
    return None


def _glazing(
    strip: Band, lines: Sequence[tuple[Band, int]], faces: Sequence[float], shortest: float
) -> Iterator[DrawnOpening]:
    """Lines that lie along within the wall, or that are of a window's layer or block."""
    inner = [
        (line, style)
        for line, style in lines
        if _NARROWEST <= line.length <= WIDEST_OPENING
        and line.shared_length(strip) > 0.8 * line.length
        and strip.right - _INSET < line.middle < strip.left + _INSET
    ]
    plain = [
        line
        for line, _ in inner
        if strip.right + _INSET < line.middle < strip.left - _INSET
        and all(abs(line.middle - face) > _INSET for face in faces)
        and line.length <= _LONGEST_UNNAMED
        # Plaster runs the whole length of a short wall, and a window's frame may too.
        and (line.length < strip.length - 2 * strip.width or _is_clear_of_faces(line, strip))
    ]
    spans = [line for line, style in inner if style == Style.WINDOW]
    spans += [line for line in plain if any(_is_twin(line, other) for other in plain)]
    spans += [line for line in plain if line.length > shortest and _stands_alone(line, strip, lines)]
    runs: list[Band] = []
    for line in sorted(spans, key=lambda line: line.start):
        if runs and line.start < runs[-1].end + 0.12:
            runs[-1] = runs[-1]._replace(end=max(runs[-1].end, line.end))
        else:
            runs.append(strip._replace(start=line.start, end=line.end))
    return (DrawnOpening(run, "window", _OVER_WALL.format("window")) for run in runs)


def _stands_alone(line: Band, strip: Band, lines: Sequence[tuple[Band, int]]) -> bool:
    """Whether it is clear of the wall's faces and ends, and is not one dash of a grid line."""
    is_within = strip.start + strip.width < line.start and line.end < strip.end - strip.width
    is_within &= _is_clear_of_faces(line, strip)
    in_line = (other for other, _ in lines if abs(other.middle - line.middle) < 0.004)
    return is_within and not any(-_WIDEST_DASH_GAP < line.shared_length(other) < 0.01 for other in in_line)


def _is_clear_of_faces(line: Band, strip: Band) -> bool:
    return abs(line.middle - strip.middle) < strip.width / 2 - _THICKEST_PLASTER


def _is_twin(line: Band, other: Band) -> bool:
    is_level = max(abs(line.start - other.start), abs(line.end - other.end)) < 0.06
    return is_level and abs(line.middle - other.middle) > 0.004
