"""Decides which cells are wall.

A wall has open space along both faces. The strips of a window, the treads of a stair and the bars of a
rail lie side by side, and so do not.
"""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drafting.leaves import WIDEST_CAVITY
from rlbcheck.importers.drafting.walls import THINNEST_LEAF
from rlbcheck.importers.drawing.sheet import points_at
from rlbcheck.importers.drawing.walls.cells import Cells
from rlbcheck.importers.drawing.walls.shapes import THICKEST_WALL, THINNEST_WALL, band_round, weighted_median

_WIDEST_CELL = 1.1
_LONGEST_STEP = 3.5
_WIDEST_COLUMN = 0.6
_NARROWEST_ROOM = 0.3
_NARROWEST_FURNITURE = 0.45
_NARROWEST_CAVITY = 0.02
_SAME_PROFILE = 0.015
LONGEST_WINDOW = 4.5
_LEAST_OPEN_SHARE = 0.2
_MOST_SHARE_ALONGSIDE = 0.35
_FEWEST_BESIDE_AN_APRON = 4


class SortedCells(NamedTuple):
    """A `box` lies in line between two walls, as a window with no glass line does, and is not wall.

    A `layered` cell is wall, though a line runs along within that wall.
    """

    walls: set[int]
    cavities: set[int]
    boxes: set[int]
    layered: set[int]


def sort_cells(cells: Cells, hatched: Collection[int]) -> SortedCells:
    sorter = _Sorter(cells)
    sorter.open_skins()
    cavities = sorter.open_cavities()
    sorter.open_aprons(hatched)
    sorter.open_rooms(hatched)
    walls = {cell for cell in sorter.closed if sorter.is_wall(cell)}
    layered = {cell for cell in sorter.closed - walls if sorter.is_layer(cell)}
    walls |= layered | (set(hatched) & sorter.closed)
    walls |= {cell for cell in sorter.closed - walls if sorter.is_junction(cell, walls)}
    walls -= set(_furniture(cells, walls, hatched))
    walls -= set(_doorsteps(cells, walls, hatched))
    boxes = set(_boxes(cells, walls, hatched))
    return SortedCells(walls - boxes, cavities, boxes, layered)


def is_too_wide(width: float, usual: float) -> bool:
    """Whether a shape is a wardrobe, a counter or a balcony, among walls of this usual thickness."""
    return width > max(_NARROWEST_FURNITURE + 0.1, 2.6 * usual)


class _Sorter:
    """`closed` holds the cells that may yet be wall. The rest, and the outside, are open space."""

    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        width = np.array(cells.widths)
        middling = np.flatnonzero((width > _NARROWEST_FURNITURE) & (width <= _WIDEST_CELL))
        roomy = middling[
            ~shapely.is_empty(shapely.buffer(cells.shapes[middling], -THICKEST_WALL / 2, quad_segs=2))
        ]
        self.closed = set(np.flatnonzero(width <= _WIDEST_CELL).tolist()) - set(roomy.tolist())

    def _open_share(self, cell: int) -> float:
        shared = sum(
            total for other, (_, total) in self._cells.contacts[cell].items() if other in self.closed
        )
        return 1 - shared / self._cells.perimeters[cell]

    def _alongside(self, cell: int) -> dict[int, float]:
        """The closed cells that lie along it, not end to end, with the share of its length covered."""
        cells = self._cells
        return {
            other: total / cells.length(cell)
            for other, (longest, total) in cells.contacts[cell].items()
            if other in self.closed and longest > 1.3 * max(cells.widths[cell], cells.widths[other])
        }

    def open_skins(self) -> None:
        """Plaster, a sill, or the sliver beside a line that is drawn twice."""
        for _ in range(2):
            thin = (cell for cell in self.closed if self._cells.widths[cell] < THINNEST_WALL * 0.8)
            self.closed -= {cell for cell in thin if self._open_share(cell) > 0.4}

    def open_cavities(self) -> set[int]:
        """A window's strips can look like a cavity wall, so their widths must recur in a bent or long one."""
        profiles = {cell: profile for cell in self.closed if (profile := self._cavity_profile(cell))}
        proofs = (sizes for cell, sizes in profiles.items() if self._is_surely_cavity(cell))
        proven = {tuple(round(size, 3) for size in sizes) for sizes in proofs}
        cavities = {
            cell
            for cell, sizes in profiles.items()
            if any(math.dist(sizes, each) < _SAME_PROFILE for each in proven)
        }
        self.closed -= cavities
        return cavities

    def _leaves(self, cell: int) -> dict[int, float]:
        sides = self._alongside(cell).items()
        return {other: share for other, share in sides if self._cells.widths[other] >= THINNEST_LEAF}

    def _cavity_profile(self, cell: int) -> tuple[float, float, float] | None:
        """Its width and those of its thinner and its thicker leaf, if it lies between two."""
        width = self._cells.widths[cell]
        if not _NARROWEST_CAVITY <= width <= WIDEST_CAVITY + 0.005 or self._open_share(cell) >= 0.25:
            return None
        leaves = self._leaves(cell)
        sizes = [self._cells.widths[other] for other in leaves]
        return (width, min(sizes), max(sizes)) if sum(leaves.values()) > 1.2 else None

    def _is_surely_cavity(self, cell: int) -> bool:
        cells = self._cells
        faced = [
            each for each in self._leaves(cell) if self._open_share(each) > 0.3 and cells.length(each) > 0.5
        ]
        is_bent = any(cells.are_bent[each] for each in faced)
        return sum(map(self._leaves(cell).__getitem__, faced)) > 1.2 and (
            is_bent or cells.length(cell) > LONGEST_WINDOW
        )

    def open_aprons(self, hatched: Collection[int]) -> None:
        """The band out to the line of the eaves, a plinth or a footing, which runs past piers and windows."""
        self.closed -= {cell for cell in self.closed if cell not in hatched and self._is_apron(cell)}

    def _is_apron(self, cell: int) -> bool:
        cells = self._cells
        sides = self._alongside(cell) if cells.length(cell) > LONGEST_WINDOW else {}
        sides = {other: share for other, share in sides.items() if cells.widths[other] < _NARROWEST_FURNITURE}
        is_broken = len(sides) >= _FEWEST_BESIDE_AN_APRON and max(sides.values()) < 0.5
        return is_broken and sum(sides.values()) > 0.6 and any(cells.are_bent[other] for other in sides)

    def open_rooms(self, hatched: Collection[int]) -> None:
        """Small rooms and shafts, which walls surround; and furniture, which is wider than the walls."""
        cells = self._cells
        for _ in range(2):
            self.closed -= {cell for cell in self.closed if cell not in hatched and self._is_room(cell)}
        if faced := [
            cell for cell in self.closed if cells.widths[cell] >= THINNEST_WALL and self.is_wall(cell)
        ]:
            # A long wall counts for more than many short marks of the same length.
            sizes = np.array([(cells.widths[cell], cells.length(cell) ** 2) for cell in faced])
            usual = weighted_median(*sizes.T)
            compact = (cell for cell in self.closed if cells.length(cell) < 8 * cells.widths[cell])
            self.closed -= {cell for cell in compact if is_too_wide(cells.widths[cell], usual)}

    def _is_room(self, cell: int) -> bool:
        cells, width = self._cells, self._cells.widths[cell]
        if width < _NARROWEST_ROOM:
            return False
        others = [cells.widths[other] for other in cells.contacts[cell] if other in self.closed]
        if self._open_share(cell) < _LEAST_OPEN_SHARE and width > 1.2 * max(others):
            return True
        thinner = (
            share for other, share in self._alongside(cell).items() if 1.5 * cells.widths[other] < width
        )
        return width > _NARROWEST_FURNITURE and sum(thinner) > 0.5

    def is_wall(self, cell: int) -> bool:
        cells, sides = self._cells, self._alongside(cell)
        if cells.widths[cell] < THINNEST_WALL:
            return False
        if self._open_share(cell) < _LEAST_OPEN_SHARE:
            # Where walls cross, the square that they share has no face of its own.
            return not sides and cells.length(cell) <= 1.2 * max(
                cells.widths[other] for other in cells.contacts[cell]
            )
        is_longest = all(cells.length(cell) > 1.6 * cells.length(other) for other in sides)
        is_clear = sum(sides.values()) < _MOST_SHARE_ALONGSIDE
        return is_clear or (is_longest and (cells.are_bent[cell] or cells.length(cell) > LONGEST_WINDOW))

    def is_junction(self, cell: int, walls: Collection[int]) -> bool:
        """Whether it is where walls meet within the outline of a column that is drawn over them."""
        cells = self._cells
        is_compact = cells.perimeters[cell] <= 4 * _WIDEST_COLUMN and not cells.are_rectangles[cell]
        is_enclosed = self._open_share(cell) < _LEAST_OPEN_SHARE
        return is_compact and is_enclosed and sum(other in walls for other in cells.contacts[cell]) >= 3

    def is_layer(self, cell: int) -> bool:
        """Whether it is one of two strips that make a wall, and turn its corners, together."""
        cells = self._cells

        def is_bent_strip(each: int) -> bool:
            is_strip = cells.widths[each] >= THINNEST_LEAF and cells.length(each) > 8 * cells.widths[each]
            return is_strip and cells.are_bent[each] and self._open_share(each) > 0.35

        sides = self._alongside(cell) if is_bent_strip(cell) else {}
        return any(is_bent_strip(other) and share > 0.7 for other, share in sides.items())


def _furniture(cells: Cells, walls: Collection[int], hatched: Collection[int]) -> Iterator[int]:
    """Unhatched cells that are much wider than any long wall."""
    thickest = max(
        (cells.widths[cell] for cell in walls if cells.length(cell) > 4 * cells.widths[cell]), default=0
    )
    for cell in walls:
        is_alone = not any(other in walls for other in cells.contacts[cell])
        if cell not in hatched and cells.widths[cell] > max((1.4 if is_alone else 1.9) * thickest, 0.4):
            yield cell


def _doorsteps(cells: Cells, walls: Collection[int], hatched: Collection[int]) -> Iterator[int]:
    """Unhatched rectangles that lie against the face of a wall, across a gap in it."""
    short = [
        cell
        for cell in walls
        if cell not in hatched and cells.are_rectangles[cell] and 0.6 < cells.length(cell) < _LONGEST_STEP
    ]
    bands = [band_round(cells.shapes[cell]) for cell in short]
    # At each side and in line: beyond the start, at the middle, and beyond the end.
    places = [
        band.point(along, across)
        for band in bands
        for across in (band.right - 0.03, band.middle, band.left + 0.03)
        for along in (band.start - 0.1, (band.start + band.end) / 2, band.end + 0.1)
    ]
    is_wall = np.zeros(len(places), dtype=bool)
    is_wall[shapely.STRtree(cells.shapes[list(walls)]).query(points_at(places), "intersects")[0]] = True
    doorway, alone, clear = [True, False, True], [False, True, False], [False] * 3
    for cell, found in zip(short, is_wall.reshape(-1, 3, 3).tolist(), strict=True):
        if found in ([doorway, alone, clear], [clear, alone, doorway]):
            yield cell


def _boxes(cells: Cells, walls: Collection[int], hatched: Collection[int]) -> Iterator[int]:
    """Windows and piers alternate along a wall, and a cell that is bent or hatched is a pier."""
    in_line = {cell for cell in walls if cell not in hatched and _is_in_line(cells, cell, walls)}
    piers = [cell for cell in walls if cell in hatched or cells.are_bent[cell]]
    while piers:
        for box in in_line.intersection(cells.contacts[piers.pop(0)]):
            yield box
            beyond = in_line.intersection(cells.contacts[box]) if not hatched else set()
            in_line -= {box, *beyond}
            piers += beyond


def _is_in_line(cells: Cells, cell: int, walls: Collection[int]) -> bool:
    """Whether it is a rectangle from each end of which a wall goes straight on."""
    if not (cells.are_rectangles[cell] and 1.2 * cells.widths[cell] < cells.length(cell) <= LONGEST_WINDOW):
        return False
    if not (others := [other for other in cells.contacts[cell] if other in walls]):
        return False
    band, beyond = band_round(cells.shapes[cell]), shapely.MultiPolygon(list(cells.shapes[others]))
    # A window's frame is thinner than the walls at its ends.
    aside = 0.06 + max(0.0, max(cells.widths[other] for other in others) - band.width)
    ends = [
        [
            shapely.intersects_xy(beyond, *band.point(along, across))
            for across in (band.middle, band.right - aside, band.left + aside)
        ]
        for along in (band.start - 0.03, band.end + 0.03)
    ]
    return all(ahead for ahead, _, _ in ends) and sum(int(right) + int(left) for _, right, left in ends) <= 1
