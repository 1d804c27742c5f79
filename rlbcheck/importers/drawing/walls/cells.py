"""Closes the lines of the wall layers into cells: the smallest areas that they enclose."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drawing.sheet import (
    Lines,
    Mask,
    Numbers,
    cross,
    dot,
    headings,
    lengths,
    line_strings,
    lines_through,
    points_at,
)
from rlbcheck.importers.drawing.walls.shapes import GRID, THINNEST_WALL, widths

_WIDEST_SLIP = 0.04
_WIDEST_OPEN_END = 0.65
_PARALLEL_SINE = 0.1
_SHORTEST_RETURN = 0.22
_SHORTEST_GRID_LINE = 2.5
_FEWEST_HATCH_LINES = 12
_WIDEST_HATCH_SPACING = 0.25


@dataclass(frozen=True)
class Cells:
    """`contacts` has, for each cell, each neighbour's longest shared edge and all their shared length."""

    shapes: NDArray[np.object_]
    widths: list[float]
    perimeters: list[float]
    are_rectangles: list[bool]
    are_bent: list[bool]
    """Whether each turns a corner or branches, as only a wall does."""
    contacts: list[dict[int, tuple[float, float]]]

    def length(self, cell: int) -> float:
        return self.perimeters[cell] / 2 - self.widths[cell]


def hatch_lines(lines: Lines) -> Mask:
    """The slanting lines of a hatch that was drawn, or printed, line by line."""
    found = np.zeros(len(lines), dtype=bool)
    if len(lines) < _FEWEST_HATCH_LINES:
        return found
    size, heading = lengths(lines), headings(lines)
    # Four times the angle is the same for both of a plan's axes.
    turns = np.exp(4j * np.arctan2(heading[:, 1], heading[:, 0]))
    axes = np.angle((turns * np.where(size > 1, size, 0)).sum())
    follows = np.concatenate([[False], np.hypot(*(lines[1:, 0] - lines[:-1, 1]).T) < GRID, [False]])
    stands_alone = ~follows[:-1] & ~follows[1:]
    slanting = np.flatnonzero((np.cos(np.angle(turns) - axes) < 0.7) & (size < 2.2) & stands_alone)
    if len(slanting) >= _FEWEST_HATCH_LINES:
        middles = shapely.points(lines[slanting].mean(axis=1))
        this, that = slanting[shapely.STRtree(middles).query(middles, "dwithin", 2 * _WIDEST_HATCH_SPACING)]
        apart = np.abs(cross(heading[this], lines[that, 0] - lines[this, 0]))
        is_parallel = np.abs(cross(heading[this], heading[that])) < 0.03
        alike = this[is_parallel & (apart > 0.005) & (apart < _WIDEST_HATCH_SPACING)]
        found = np.bincount(alike, minlength=len(lines)) >= 2
        # The lines at the ends of a hatch have fewer neighbours.
        found[this[is_parallel & found[that] & (apart < _WIDEST_HATCH_SPACING)]] = True
    return found if found.sum() >= _FEWEST_HATCH_LINES else np.zeros(len(lines), dtype=bool)


def lone_lines(lines: Lines) -> Mask:
    """Long lines, such as a grid's, that have neither a corner nor a second face at either end."""
    size, heading = lengths(lines), headings(lines)
    long, others = np.flatnonzero(size > _SHORTEST_GRID_LINE), np.flatnonzero(size > _SHORTEST_RETURN)
    ends = lines[long].reshape(-1, 2)
    end, near = shapely.STRtree(line_strings(lines[others])).query(
        points_at(ends), "dwithin", _WIDEST_OPEN_END
    )
    own, other = long[end // 2], others[near]
    is_corner = (
        np.linalg.norm(lines[other] - ends[end, None], axis=2).min(axis=1, initial=np.inf) < 2 * _WIDEST_SLIP
    )
    is_face = np.abs(cross(heading[own], heading[other])) < _PARALLEL_SINE
    found = np.zeros(len(lines), dtype=bool)
    found[long] = True
    is_apart = np.abs(cross(heading[own], lines[other].mean(axis=1) - ends[end])) > GRID
    found[own[(is_corner | is_face) & is_apart]] = False
    return found


def cells_of(lines: Lines) -> Cells:
    network = shapely.union_all(shapely.multilinestrings(line_strings(lines)), grid_size=GRID)
    pieces = lines_through(*shapely.get_coordinates(shapely.get_parts(network), return_index=True))
    if closing := list(_closing_lines(pieces)):
        network = shapely.union(network, shapely.MultiLineString(closing), grid_size=GRID)
    shapes = shapely.get_parts(shapely.polygonize([network]))
    envelopes, width = shapely.oriented_envelope(shapes), widths(shapes)
    are_rectangles = shapely.area(shapes) > 0.96 * shapely.area(envelopes)
    are_bent = widths(envelopes) > width + _SHORTEST_RETURN
    return Cells(
        shapes,
        width.tolist(),
        shapely.length(shapes).tolist(),
        are_rectangles.tolist(),
        are_bent.tolist(),
        _contacts(shapes),
    )


def _keys(points: Numbers) -> NDArray[np.complex128]:
    return points[..., 0] + 1j * points[..., 1]


def _closing_lines(pieces: Lines) -> Iterator[tuple[Point, Point]]:
    """Lines from each loose end: to a line that it just misses, or across the open end of a wall."""
    _, node, degree = np.unique(_keys(pieces).ravel(), return_inverse=True, return_counts=True)
    is_loose = (degree[node] == 1).reshape(-1, 2)
    own, side = np.nonzero(is_loose)
    if not len(own):
        return
    ends = pieces[own, side]
    end, other = shapely.STRtree(line_strings(pieces)).query(
        shapely.points(ends), "dwithin", _WIDEST_OPEN_END
    )
    size, heading = lengths(pieces), headings(pieces)
    along = dot(heading[other], ends[end] - pieces[other, 0])
    nearest = pieces[other, 0] + heading[other] * np.clip(along, 0, size[other])[:, None]
    step = nearest - ends[end]
    apart, aside = np.hypot(*step.T), cross(heading[own[end]], step)
    is_slip = (apart <= _WIDEST_SLIP) & (other != own[end])
    is_face = np.abs(cross(heading[own[end]], heading[other])) < _PARALLEL_SINE
    is_face &= (np.abs(aside) >= THINNEST_WALL) & (apart - np.abs(aside) < 0.003)
    ends_too = (is_loose[other, 0] & (along < _WIDEST_SLIP)) | (
        is_loose[other, 1] & (along > size[other] - _WIDEST_SLIP)
    )
    slipped = set(end[is_slip & ~is_face].tolist())
    best: dict[tuple[int, bool], int] = {}
    for pair in sorted(np.flatnonzero(is_slip | is_face).tolist(), key=apart.__getitem__):
        if is_slip[pair] == (end[pair] in slipped):
            best.setdefault((int(end[pair]), bool(is_slip[pair] or aside[pair] > 0)), pair)
    for (this, is_left), pair in best.items():
        # A face that ends here too is the wall's other face. Failing that, the nearer one is; but a line that
        # ends between two faces, as a window's glass does, is closed to both.
        rival = best.get((this, not is_left))
        is_between = rival is not None and apart[pair] + apart[rival] <= _WIDEST_OPEN_END
        if (
            rival is None
            or ends_too[pair]
            or (not ends_too[rival] and (is_between or apart[pair] <= apart[rival]))
        ):
            yield tuple(ends[this]), tuple(nearest[pair] + step[pair] / max(apart[pair], GRID) * 2 * GRID)


def _contacts(shapes: NDArray[np.object_]) -> list[dict[int, tuple[float, float]]]:
    rings, cell_of_ring = shapely.get_rings(shapes, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    is_edge = ring[:-1] == ring[1:]
    keys, cell = _keys(points), cell_of_ring[ring[:-1][is_edge]]
    middles, sizes = (keys[:-1] + keys[1:])[is_edge], np.abs(keys[1:] - keys[:-1])[is_edge]
    order = np.argsort(middles)
    shared = np.flatnonzero(middles[order][:-1] == middles[order][1:])
    first, second = order[shared], order[shared + 1]
    contacts: list[dict[int, tuple[float, float]]] = [{} for _ in shapes]
    for a, b, size in zip(cell[first].tolist(), cell[second].tolist(), sizes[first].tolist(), strict=True):
        longest, total = contacts[a].get(b, (0.0, 0.0))
        contacts[a][b] = contacts[b][a] = max(longest, size), total + size
    return contacts
