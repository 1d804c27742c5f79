"""Recognises the symbols for doors and windows: swings, and lines along a wall."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.sheet import (
    DrawingSheet,
    Lines,
    Mask,
    Numbers,
    Style,
    cross,
    dot,
    headings,
    lengths,
    line_strings,
    points_at,
)
from rlbcheck.importers.drawing.walls.shapes import Band, rectangles, touching
from rlbcheck.importers.words import meanings

NARROWEST_LEAF, WIDEST_LEAF = 0.25, 1.4
_SHORTEST_LINE = 0.15
_BESIDE = 0.06
_SAME_LINE = 0.008


class Arcs(NamedTuple):
    """Arcs of about a quarter of a circle or less. `ends` has the two ends of each."""

    centres: Numbers
    radii: Numbers
    ends: Lines
    sweeps: Numbers

    def where(self, kept: Mask) -> "Arcs":
        return Arcs(self.centres[kept], self.radii[kept], self.ends[kept], self.sweeps[kept])

    def as_quarter_circles(self) -> "Arcs":
        """With the same ends. A swing is often sketched too flat, so that its centre is not the hinge."""
        middles, half = self.ends.mean(axis=1), lengths(self.ends) / 2
        inwards = self.centres - middles
        centres = middles + inwards * (half / np.hypot(*inwards.T))[:, None]
        return Arcs(centres, half * np.sqrt(2), self.ends, self.sweeps)


def arcs_in(lines: Lines) -> Arcs:
    """Runs of lines that follow one another, each about as long as the last and turned as much."""
    size, heading = lengths(lines), headings(lines)
    turn = np.arctan2(cross(heading[:-1], heading[1:]), dot(heading[:-1], heading[1:]))
    follows = np.hypot(*(lines[1:, 0] - lines[:-1, 1]).T) < 0.02 * size[1:]
    bends = (
        follows
        & (np.abs(turn) > 0.005)
        & (np.abs(turn) < 0.62)
        & (np.abs(np.log(size[1:] / size[:-1])) < 0.8)
    )
    steps = np.diff(np.concatenate([[0], bends.astype(int), [0]]))
    first, last = np.flatnonzero(steps == 1), np.flatnonzero(steps == -1)
    turned = np.concatenate([[0], np.cumsum(turn)])
    sweep = np.abs(turned[last] - turned[first]) * (last - first + 1) / (last - first)
    is_arc = (last - first >= 2) & (sweep > 0.45) & (sweep < 1.85)
    first, last, sweep = first[is_arc], last[is_arc], sweep[is_arc]
    a, b, c = lines[first, 0], lines[(first + last + 1) // 2, 0], lines[last, 1]
    u, v = b - a, c - a
    offset = (
        (dot(u, u)[:, None] * v - dot(v, v)[:, None] * u)[:, ::-1]
        * (1, -1)
        / (2 * cross(u, v)[:, None] + 1e-300)
    )
    return Arcs(a + offset, np.hypot(*offset.T), np.stack([a, c], axis=1), sweep)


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
        arcs = arcs_in(sheet.lines)
        arcs = arcs.where((arcs.radii >= NARROWEST_LEAF) & (arcs.radii <= WIDEST_LEAF))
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
    said = set(meanings("layer", layer)) - {"wall"}
    if "other" in said or not said:
        return Style.PLAIN
    return Style.WINDOW if "window" in said else Style.DOOR
