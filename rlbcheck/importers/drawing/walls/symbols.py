"""Recognises the symbols for doors and windows: swings, and lines along a wall."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.sheet import (
    DrawingSheet,
    Style,
    cross,
    dot,
    lengths,
    line_strings,
    points_at,
)
from rlbcheck.importers.drawing.walls.arcs import Arcs, swings_in
from rlbcheck.importers.drawing.walls.shapes import Band, rectangles, touching
from rlbcheck.importers.words import layer_meanings

_SHORTEST_LINE = 0.15
_BESIDE = 0.06
_SAME_LINE = 0.008


class Evidence(NamedTuple):
    """What is drawn in a gap. `named` is the kind that a layer's or a block's name gives."""

    swings: list[int]
    lines: int
    inner_lines: int
    named: str

    @property
    def is_symbol(self) -> bool:
        return bool(self.swings or self.named or self.lines >= 3 or (self.lines == 2 and self.inner_lines))

    @property
    def kind(self) -> str:
        """A door, a window, or a gap that shows neither."""
        if self.swings:
            return "door"
        return self.named or ("window" if self.inner_lines and self.is_symbol else "gap")


class Symbols:
    def __init__(self, sheet: DrawingSheet) -> None:
        arcs = swings_in(sheet.lines)
        self.swings, self._quarters = arcs, arcs.as_quarter_circles()
        by_name = np.array([_style_of(name) for name in sheet.layers], dtype=np.intp)
        styles = np.where(sheet.styles == Style.PLAIN, by_name[sheet.line_layers], sheet.styles)
        kept = (styles != Style.DASHED) & (lengths(sheet.lines) >= _SHORTEST_LINE)
        self.lines, self.styles = sheet.lines[kept], styles[kept]
        self._tree = shapely.STRtree(line_strings(self.lines))

    def lines_along(self, bands: Sequence[Band]) -> Iterator[list[tuple[Band, int]]]:
        """For each band, the lines that run along in it, each as a band of no width and with its style."""
        found: list[list[tuple[Band, int]]] = [[] for _ in bands]
        if bands:
            band, line = self._tree.query(rectangles([each.grown(0, _BESIDE) for each in bands]))
            heading = np.array([each.heading for each in bands])[band][:, None]
            along, across = np.sort(dot(heading, self.lines[line])), cross(heading, self.lines[line])
            is_along = np.abs(across[:, 1] - across[:, 0]) < 0.04 * (along[:, 1] - along[:, 0])
            rows = np.column_stack([band, along, across.mean(axis=1), self.styles[line]])[is_along].tolist()
            for index, start, end, offset, style in rows:
                own = bands[int(index)]
                if (
                    own.right - _BESIDE <= offset <= own.left + _BESIDE
                    and start < own.end
                    and end > own.start
                ):
                    found[int(index)].append((Band(own.heading, start, end, offset, offset), int(style)))
        return iter(found)

    def evidence(self, gaps: Sequence[Band]) -> Iterator[Evidence]:
        hinges = touching(rectangles([gap.grown(0.45, 0.45) for gap in gaps]), points_at(self.swings.centres))
        for gap, lines, near in zip(gaps, self.lines_along(gaps), hinges, strict=True):
            # A grid line or the edge of a floor runs on far past the gap.
            own = [(line, style) for line, style in lines if line.length < gap.length + 0.7]
            covered: dict[int, float] = {}
            for line, _ in own:
                key = round(line.middle / _SAME_LINE)
                covered[key] = covered.get(key, 0.0) + line.shared_length(gap)
            offsets = [key * _SAME_LINE for key, length in covered.items() if length > 0.4 * gap.length]
            inner = [each for each in offsets if gap.right + 0.012 < each < gap.left - 0.012]
            styles = {style for line, style in own if line.shared_length(gap) > 0.25 * gap.length}
            named = "door" if Style.DOOR in styles else "window" if Style.WINDOW in styles else ""
            swings = [
                at for at in near if any(_shuts_in(arcs, at, gap) for arcs in (self.swings, self._quarters))
            ]
            yield Evidence(swings, len(offsets), len(inner), named)


def _shuts_in(arcs: Arcs, swing: int, gap: Band) -> bool:
    """Whether a door's leaf, at one end of its swing, lies along the gap."""
    room = gap.grown(0.15, 0.15)
    hinge, *tips = gap.local(np.array([arcs.centres[swing], *arcs.ends[swing]])).tolist()
    inside = [room.start <= x <= room.end and room.right <= y <= room.left for x, y in (hinge, *tips)]
    return inside[0] and any(inside[1:]) and bool(arcs.radii[swing] > 0.2 * gap.length)


def _style_of(layer: str) -> Style:
    """The lines of a foundation, a stair or the like are passed over, as dashed ones are."""
    said = layer_meanings(layer)
    if "other" in said:
        return Style.PLAIN if said & {"window", "door"} else Style.DASHED
    return Style.WINDOW if "window" in said else Style.DOOR if "door" in said else Style.PLAIN
