"""Finds the lines on a wall layer that are not the faces of walls: hatches, grids, dimensions and tiles."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

import numpy as np
import shapely
from numpy.typing import NDArray

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drawing.sheet import Lines, Mask, cross, headings, lengths, line_strings, points_at
from rlbcheck.importers.drawing.walls.shapes import (
    FACES_PARALLEL_SINE,
    GRID,
    SHORTEST_RETURN,
    WIDEST_OPEN_END,
    WIDEST_SLIP,
    nodes_of,
)

_SHORTEST_GRID_LINE = 2.5
_FEWEST_HATCH_LINES = 12
_WIDEST_HATCH_SPACING = 0.25
_LONGEST_TICK = 0.45
# Beyond its last tick. The face of a wall, which dimensions cross, runs on further.
_LONGEST_OVERRUN = 0.21
_LONGEST_TILE = 1.25
_SAME_SPACING = 0.008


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
    long, others = np.flatnonzero(size > _SHORTEST_GRID_LINE), np.flatnonzero(size > SHORTEST_RETURN)
    ends = lines[long].reshape(-1, 2)
    end, near = shapely.STRtree(line_strings(lines[others])).query(
        points_at(ends), "dwithin", WIDEST_OPEN_END
    )
    own, other = long[end // 2], others[near]
    is_corner = (
        np.linalg.norm(lines[other] - ends[end, None], axis=2).min(axis=1, initial=np.inf) < 2 * WIDEST_SLIP
    )
    is_face = np.abs(cross(heading[own], heading[other])) < FACES_PARALLEL_SINE
    found = np.zeros(len(lines), dtype=bool)
    found[long] = True
    is_apart = np.abs(cross(heading[own], lines[other].mean(axis=1) - ends[end])) > GRID
    found[own[(is_corner | is_face) & is_apart]] = False
    return found


def dimension_lines(lines: Lines) -> Mask:
    """Lines with a tick near each end: a short, slanting stroke whose middle lies on the line."""
    size, heading = lengths(lines), headings(lines)
    short = np.flatnonzero((size > WIDEST_SLIP) & (size < _LONGEST_TICK))
    middles = lines[short].mean(axis=1)
    tick, line = shapely.STRtree(line_strings(lines)).query(points_at(middles), "dwithin", 3 * GRID)
    slant = np.abs(cross(heading[short[tick]], heading[line]))
    from_ends = np.linalg.norm(lines[line] - middles[tick, None], axis=2)
    is_ticked = np.zeros((len(lines), 2), dtype=bool)
    for end in (0, 1):
        is_near = from_ends[:, end] < np.minimum(_LONGEST_OVERRUN, size[line] / 2)
        is_ticked[line[is_near & (slant > 0.5) & (slant < 0.9)], end] = True
    return np.asarray(is_ticked.all(axis=1))


def tile_joints(pieces: Lines) -> Mask:
    """Of lines that are cut wherever they meet, those that are the rows of an evenly spaced lattice.

    The joints of a floor cross one another, and stop at the faces of its walls.
    """
    nodes, degree = nodes_of(pieces)
    size = lengths(pieces)
    is_short = size <= _LONGEST_TILE
    is_crossing = np.bincount(nodes[size > WIDEST_SLIP].ravel(), minlength=len(degree)) >= 4
    is_link = is_short & is_crossing[nodes].all(axis=1)
    # Walls that are drawn through one another cross too, but no crossing is midway between its neighbours.
    steps, balance = pieces[is_link, ::-1] - pieces[is_link], np.zeros((len(degree), 2))
    np.add.at(balance, nodes[is_link], steps)
    is_even = (np.bincount(nodes[is_link].ravel(), minlength=len(degree)) == 4) & (
        np.hypot(*balance.T) < _SAME_SPACING
    )
    is_joint = np.zeros(len(pieces), dtype=bool)
    # One alone may be the middle of a crossed box.
    if is_even[nodes].all(axis=1).any():
        on_lattice = np.isin(nodes, nodes[is_link & is_even[nodes].any(axis=1)])
        for row in connected(len(pieces), _straight_on(pieces, nodes, degree >= 4)):
            is_joint[row] = on_lattice[row].any()
    return np.asarray(is_joint & is_short)


def _straight_on(pieces: Lines, nodes: NDArray[np.intp], is_crossing: Mask) -> Iterator[tuple[int, int]]:
    """The pairs of pieces that are one line through a crossing."""
    heading, arms = headings(pieces), defaultdict(list)
    for piece, end in zip(*np.nonzero(is_crossing[nodes]), strict=True):
        arms[nodes[piece, end]].append(int(piece))
    pairs = np.array([pair for meeting in arms.values() for pair in combinations(meeting, 2)])
    is_straight = np.abs(cross(heading[pairs[:, 0]], heading[pairs[:, 1]])) < FACES_PARALLEL_SINE
    return zip(*pairs[is_straight].T.tolist(), strict=True)
