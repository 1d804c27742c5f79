"""A picture of a draft over the drawing that it was made from, with the doubtful places numbered."""

import math
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count

import numpy as np

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drafting.draft import Draft
from rlbcheck.importers.drafting.storey import DraftStorey
from rlbcheck.importers.drafting.walls import Hole, WallRun, neighbours
from rlbcheck.importers.drawing.sheet import DrawingSheet, Lines, Region, lengths
from rlbcheck.render.drawing.canvas import FAINT, INK, PAPER, TEXT, TONES, Canvas, Drawing, text_width

_WIDTH, _TALLEST_PLAN, _MARGIN, _LINE = 260.0, 230.0, 8.0, 4.6
_MOST_UNDERLAY_LINES = 30_000
_MOST_LABELLED_WALLS = 300
_MOST_TEXTS, _FEWEST_LETTERS = 80, 4
_AROUND = 3.0
"""Metres: far enough to show a plan's title."""
_COLOURS = {
    "Structural wall": "#4a5361",
    "Partition": "#b4bac2",
    "Door": "#86cfa0",
    "Window": "#8dbdeb",
    "Gap with no symbol": "#e3a9df",
}
_UNDERLAY, _UNDERLAY_TEXT = "#d9822b", "#a85a0e"
_GUIDE = (
    "The drawing is in orange. Look for wall where the drawing has none, above all over a window: it would "
    "make the building seem stronger. Then look at each numbered place."
)

ToPaper = Callable[[Point], Point]


def review_picture(draft: Draft) -> Drawing:
    """Every storey is at one scale and in one place across the sheet, so that they can be compared."""
    points = np.array(
        [run.point(at) for storey in draft.storeys for run in storey.walls for at in (run.start, run.end)]
    )
    (left, bottom), (right, top) = (points.min(axis=0) - 1.2).tolist(), (points.max(axis=0) + 1.2).tolist()
    scale = min((_WIDTH - 2 * _MARGIN) / (right - left), _TALLEST_PLAN / (top - bottom))
    canvas = Canvas("review", "The draft over its drawing", _WIDTH, 1e9)
    canvas.box((0, 0), (_WIDTH, 1e4), PAPER)
    y = _heading(canvas, str(draft.content["name"]))
    numbers = count(1)
    for storey in draft.storeys:
        canvas.text(
            (_MARGIN, y + _LINE), storey.found.name, "start", font_weight="bold", font_size=1.5 * TEXT
        )
        canvas.text((_WIDTH - _MARGIN, y + _LINE), storey.found.drawn_in, "end", fill=FAINT)
        y += 2 * _LINE
        to_paper = _placing((left, top), (_MARGIN, y), scale)
        _plan(canvas, storey, to_paper)
        y += (top - bottom) * scale + _LINE
        _scale_bar(canvas, (_MARGIN, y), scale)
        y = _doubts(canvas, storey, to_paper, numbers, y + 2 * _LINE)
        for run in sorted(storey.walls, key=lambda run: -run.length)[:_MOST_LABELLED_WALLS]:
            _label(canvas, run, to_paper)
    canvas.height = y + _MARGIN
    return canvas.drawing()


def _heading(canvas: Canvas, name: str) -> float:
    canvas.text((_MARGIN, _MARGIN), f"Draft of {name}", "start", font_weight="bold", font_size=2 * TEXT)
    canvas.text((_MARGIN, _MARGIN + 1.5 * _LINE), _GUIDE, "start")
    x, y = _MARGIN, _MARGIN + 3 * _LINE
    for label, colour in _COLOURS.items():
        canvas.box((x, y - 1.3), (x + 7, y + 1.3), colour)
        canvas.text((x + 9, y), label, "start")
        x += 14 + text_width(label)
    return y + _LINE


def _plan(canvas: Canvas, storey: DraftStorey, to_paper: ToPaper) -> None:
    for run, near in neighbours(sorted(storey.walls, key=lambda run: run.is_structural), 0.0).items():
        colour = _COLOURS["Structural wall" if run.is_structural else "Partition"]
        for start, end in _piers(run, near):
            canvas.shape(map(to_paper, _corners(run, start, end)), colour)
        for hole in run.holes:
            colour = _COLOURS[_kind(hole, storey.found.height)]
            canvas.shape(map(to_paper, _corners(run, hole.start, hole.end)), colour)
        if run.cavity:
            canvas.line(
                to_paper(run.point(run.start)), to_paper(run.point(run.end)), stroke=PAPER, stroke_width=0.4
            )
    if storey.found.underlay is not None:
        _underlay(canvas, storey.found.underlay, storey.found.texts, to_paper)
    for run in (run for run in storey.walls if abs(run.heading[0] * run.heading[1]) < 0.1):
        canvas.keep_clear([to_paper(corner) for corner in _corners(run, run.start, run.end)])


def _underlay(canvas: Canvas, lines: Lines, texts: Sequence[tuple[str, Point]], to_paper: ToPaper) -> None:
    longest = np.argsort(-lengths(lines))[:_MOST_UNDERLAY_LINES]
    canvas.segments(((to_paper(a), to_paper(b)) for a, b in lines[longest].tolist()), _UNDERLAY, 0.12)
    names = [(text, at) for text, at in texts if sum(map(str.isalpha, text)) >= _FEWEST_LETTERS]
    for text, at in names[:_MOST_TEXTS]:
        canvas.text(to_paper(at), text, fill=_UNDERLAY_TEXT, font_size=2.0)


def sheet_picture(sheet: DrawingSheet, regions: Mapping[str, Region]) -> Drawing:
    """Each plan of a sheet with what is drawn round it, under the option that picks it."""
    canvas = Canvas("plans", "The plans on the sheet", _WIDTH, 1e9)
    canvas.box((0, 0), (_WIDTH, 1e4), PAPER)
    canvas.text(
        (_MARGIN, _MARGIN),
        "Give the --region of each storey, the lowest first",
        "start",
        font_size=1.5 * TEXT,
    )
    side = (_WIDTH - 3 * _MARGIN) / 2
    for index, (option, (left, bottom, right, top)) in enumerate(regions.items()):
        x, y = _MARGIN + index % 2 * (side + _MARGIN), 3 * _MARGIN + index // 2 * (side + 2 * _MARGIN)
        scale = side / (max(right - left, top - bottom) + 2 * _AROUND)
        part = sheet.within((left - _AROUND, bottom - _AROUND, right + _AROUND, top + _AROUND))
        canvas.text((x, y - _LINE), option, "start", font_weight="bold")
        to_paper = _placing((left - _AROUND, top + _AROUND), (x, y), scale)
        _underlay(canvas, part.as_lines(), part.labels, to_paper)
        canvas.box(to_paper((left, bottom)), to_paper((right, top)), stroke=INK)
        canvas.height = y + side + _MARGIN
    return canvas.drawing()


def _placing(corner: Point, on_paper: Point, scale: float) -> ToPaper:
    """From the plan to the paper, given the top left corner of each."""
    return lambda point: (
        on_paper[0] + (point[0] - corner[0]) * scale,
        on_paper[1] + (corner[1] - point[1]) * scale,
    )


def _piers(run: WallRun, near: Sequence[WallRun]) -> Iterator[tuple[float, float]]:
    def corner(end: float) -> float:
        """How far the wall runs on past an end, to fill the corner that it makes with another."""
        across = (other for other in near if not run.is_parallel(other))
        ends = ((other.point(at), other.reach) for other in across for at in (other.start, other.end))
        return min((reach for point, reach in ends if math.dist(point, run.point(end)) < 0.01), default=0.0)

    jambs = (edge for hole in run.holes for edge in (hole.start, hole.end))
    edges = [run.start - corner(run.start), *jambs, run.end + corner(run.end)]
    return ((start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end > start)


def _corners(run: WallRun, start: float, end: float) -> Sequence[Point]:
    dx, dy = -run.heading[1] * run.reach, run.heading[0] * run.reach
    (x1, y1), (x2, y2) = run.point(start), run.point(end)
    return (x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)


def _kind(hole: Hole, height: float) -> str:
    return "Gap with no symbol" if hole.top - hole.bottom >= height else hole.kind.capitalize()


def _label(canvas: Canvas, run: WallRun, to_paper: ToPaper) -> None:
    words = f"{run.id} · {run.thickness * 1000:.0f}" if run.length > 1.5 else run.id
    is_upright = abs(run.heading[1]) > 0.7
    spots = []
    for share in (0.5, 0.35, 0.65, 0.2, 0.8):
        along = run.start + share * run.length
        middle, face = np.array(to_paper(run.point(along))), to_paper(_corners(run, along, along)[0])
        aside = (face - middle) * (1 + 2 / np.hypot(*(face - middle)))
        spots += [tuple(middle + aside), tuple(middle - aside)]
    size = (text_width(words, 2.3), 2.5)
    spot = canvas.claim(spots, *(size[::-1] if is_upright else size))
    canvas.text(
        spot, words, upright=is_upright, font_size=2.3, stroke=PAPER, stroke_width=0.6, paint_order="stroke"
    )


def _scale_bar(canvas: Canvas, at: Point, scale: float) -> None:
    metres = max((each for each in (2, 5, 10, 20, 50) if each * scale < 70), default=1)
    x, y = at
    canvas.line(
        (x, y - 1), (x, y), (x + metres * scale, y), (x + metres * scale, y - 1), stroke=INK, stroke_width=0.3
    )
    words = f"{metres} m.   Beside each wall are its id and its thickness in mm."
    canvas.text((x + metres * scale + 2, y), words, "start", fill=FAINT)


def _doubts(
    canvas: Canvas, storey: DraftStorey, to_paper: ToPaper, numbers: Iterator[int], y: float
) -> float:
    """Rings each place, and lists them from `y` down. Returns where the list ends."""
    red = TONES["fail"]
    for doubt, number in zip(storey.doubts, numbers, strict=False):
        x, at_y = to_paper(doubt.at)
        canvas.disc((x, at_y), 3.0, "none", red)
        canvas.keep_clear([(x - 2.5, at_y - 2.5), (x + 2.5, at_y + 2.5)])
        spot = canvas.claim([(x + dx, at_y + dy) for dx in (5, -5) for dy in (-5, 5)], 4.4, 4.4)
        canvas.line(
            (x + 0.42 * (spot[0] - x), at_y + 0.42 * (spot[1] - at_y)), spot, stroke=red, stroke_width=0.3
        )
        for place in (spot, (_MARGIN + 2.2, y)):
            canvas.disc(place, 2.1, red, red)
            canvas.text(place, str(number), fill=PAPER, font_weight="bold")
        for line in textwrap.wrap(doubt.text, 150):
            canvas.text((_MARGIN + 6, y), line, "start")
            y += _LINE
    return y
