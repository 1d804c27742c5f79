"""Scales, dimensions and balloons."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from rlbcheck.building.quantities import Point
from rlbcheck.render.drawing.canvas import FAINT, INK, PAPER, TEXT, TONES, Canvas, text_width
from rlbcheck.render.drawing.marks import Mark
from rlbcheck.values.numbers import format_number

_SCALES = (50, 75, 100, 125, 150, 200, 250, 500, 1000, 2000, 5000)
BALLOON = 5.6


def scale_to_fit(width: float, height: float, paper_width: float, paper_height: float) -> int:
    """The largest standard scale at which a size in metres fits the paper, in millimetres."""
    needed = 1000 * max(width / paper_width, height / paper_height)
    return next((scale for scale in _SCALES if scale >= needed), math.ceil(needed))


def dimensions(
    canvas: Canvas, marks: Sequence[float], level: float, per_metre: float, upright: bool = False
) -> None:
    """A chain of dimensions, in metres, between positions on the paper."""

    def at(along: float, off: float = 0.0) -> Point:
        return (level + off, along) if upright else (along, level + off)

    ticks = sorted({round(mark, 3) for mark in marks})
    canvas.line(at(ticks[0]), at(ticks[-1]), stroke=FAINT)
    for tick in ticks:
        canvas.line(at(tick, -1), at(tick, 1), stroke=FAINT)
    for start, end in pairwise(ticks):
        words = format_number(round((end - start) / per_metre, 3), 5)
        if text_width(words, 2.3) <= end - start + 1:
            canvas.text(at((start + end) / 2, -1.8), words, upright=upright, fill=FAINT, font_size=2.3)


def scale_bar(canvas: Canvas, at: Point, scale: int) -> None:
    per_metre = 1000 / scale
    step = next(metres for metres in (0.5, 1, 2, 5, 10, 20, 50, 100, 1e9) if metres * per_metre >= 6)
    x, y = at
    for count in range(4):
        left = x + count * step * per_metre
        canvas.box((left, y), (left + step * per_metre, y + 1.1), PAPER if count % 2 else INK, INK)
    end = x + 4 * step * per_metre
    canvas.text((x - 1.5, y + 0.5), "0", "end")
    canvas.text((end + 1.5, y + 0.5), f"{format_number(4 * step)} m (1:{scale} at full size)", "start")


def balloon(
    canvas: Canvas, mark: Mark, spots: Sequence[Point], leader: Callable[[Point], Point] | None = None
) -> None:
    """A mark's number, in a shape that tells its tone: square, diamond or circle."""
    x, y = canvas.claim(spots, BALLOON, BALLOON)
    colour = TONES[mark.tone]
    if leader:
        canvas.line(leader((x, y)), (x, y), stroke=colour, stroke_width=0.25)
    if mark.tone == "fail":
        canvas.box((x - 2.2, y - 2.2), (x + 2.2, y + 2.2), PAPER, colour, stroke_width=0.45)
    elif mark.tone == "refer":
        canvas.shape([(x - 3, y), (x, y - 3), (x + 3, y), (x, y + 3)], PAPER, colour, stroke_width=0.4)
    else:
        canvas.disc((x, y), 2.3, PAPER, colour)
    canvas.text((x, y), str(mark.number), fill=colour, font_weight="bold", font_size=TEXT * 0.9)
