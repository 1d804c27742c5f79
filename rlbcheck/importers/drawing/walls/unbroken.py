"""Finds doors and windows that are drawn over a wall whose lines or hatch run on through them."""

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
    found = []
    for strip, lines, swings, (openings, slots) in zip(
        strips, symbols.lines_along(strips), hinges, nearby, strict=True
    ):
        taken = [known[index].band.seen_from(strip) for index in openings]
        faces = [side for index in slots for side in cavities[index].seen_from(strip)[3:]]
        doors = (_door(strip, symbols, swing) for swing in swings if swing not in used)
        for opening in (*filter(None, doors), *_glazing(strip, lines, faces)):
            is_known = (each.shared_length(opening.band) > 0.3 * opening.band.length for each in taken)
            if not any(is_known):
                found.append(opening)
                taken.append(opening.band)
    return found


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
    strip: Band, lines: Sequence[tuple[Band, int]], faces: Sequence[float]
) -> Iterator[DrawnOpening]:
    """Lines within the wall: of a window's layer or block, or two alike that stop short of its ends."""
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
        and line.length <= min(_LONGEST_UNNAMED, strip.length - 2 * strip.width - 0.1)
    ]
    spans = [line for line, style in inner if style == Style.WINDOW]
    spans += [line for line in plain if any(_is_twin(line, other) for other in plain)]
    runs: list[Band] = []
    for line in sorted(spans, key=lambda line: line.start):
        if runs and line.start < runs[-1].end + 0.12:
            runs[-1] = runs[-1]._replace(end=max(runs[-1].end, line.end))
        else:
            runs.append(strip._replace(start=line.start, end=line.end))
    return (DrawnOpening(run, "window", _OVER_WALL.format("window")) for run in runs)


def _is_twin(line: Band, other: Band) -> bool:
    is_level = max(abs(line.start - other.start), abs(line.end - other.end)) < 0.06
    return is_level and abs(line.middle - other.middle) > 0.004
