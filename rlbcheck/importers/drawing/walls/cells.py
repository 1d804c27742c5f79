"""Closes the lines of the wall layers into cells: the smallest areas that they enclose."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drawing.sheet import (
    Lines,
    cross,
    dot,
    headings,
    lengths,
    line_strings,
    lines_through,
)
from rlbcheck.importers.drawing.walls.clutter import tile_joints
from rlbcheck.importers.drawing.walls.shapes import (
    FACES_PARALLEL_SINE,
    GRID,
    SHORTEST_RETURN,
    THINNEST_WALL,
    WIDEST_OPEN_END,
    WIDEST_SLIP,
    nodes_of,
    point_keys,
    widths,
)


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


def cells_of(lines: Lines) -> Cells:
    network = shapely.union_all(shapely.multilinestrings(line_strings(lines)), grid_size=GRID)
    pieces = _pieces_of(network)
    if (is_joint := tile_joints(pieces)).any():
        # The faces are made whole again where the joints met them.
        network = shapely.line_merge(shapely.MultiLineString(list(pieces[~is_joint]))).simplify(GRID)
        pieces = _pieces_of(network)
    if closing := list(_closing_lines(pieces)):
        network = shapely.union(network, shapely.MultiLineString(closing), grid_size=GRID)
    shapes = shapely.get_parts(shapely.polygonize([network]))
    envelopes, width = shapely.oriented_envelope(shapes), widths(shapes)
    are_rectangles = shapely.area(shapes) > 0.96 * shapely.area(envelopes)
    are_bent = widths(envelopes) > width + SHORTEST_RETURN
    return Cells(
        shapes,
        width.tolist(),
        shapely.length(shapes).tolist(),
        are_rectangles.tolist(),
        are_bent.tolist(),
        _contacts(shapes),
    )


def _pieces_of(network: BaseGeometry) -> Lines:
    return lines_through(*shapely.get_coordinates(shapely.get_parts(network), return_index=True))


def _closing_lines(pieces: Lines) -> Iterator[tuple[Point, Point]]:
    """Lines from each loose end: to a line that it just misses, or across the open end of a wall."""
    nodes, degree = nodes_of(pieces)
    is_loose = degree[nodes] == 1
    own, side = np.nonzero(is_loose)
    if not len(own):
        return
    ends = pieces[own, side]
    end, other = shapely.STRtree(line_strings(pieces)).query(shapely.points(ends), "dwithin", WIDEST_OPEN_END)
    size, heading = lengths(pieces), headings(pieces)
    along = dot(heading[other], ends[end] - pieces[other, 0])
    nearest = pieces[other, 0] + heading[other] * np.clip(along, 0, size[other])[:, None]
    step = nearest - ends[end]
    apart, aside = np.hypot(*step.T), cross(heading[own[end]], step)
    is_slip = (apart <= WIDEST_SLIP) & (other != own[end])
    is_face = np.abs(cross(heading[own[end]], heading[other])) < FACES_PARALLEL_SINE
    is_face &= (np.abs(aside) >= THINNEST_WALL) & (apart - np.abs(aside) < 0.003)
    ends_too = (is_loose[other, 0] & (along < WIDEST_SLIP)) | (
        is_loose[other, 1] & (along > size[other] - WIDEST_SLIP)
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
        is_between = rival is not None and apart[pair] + apart[rival] <= WIDEST_OPEN_END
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
    keys, cell = point_keys(points), cell_of_ring[ring[:-1][is_edge]]
    middles, sizes = (keys[:-1] + keys[1:])[is_edge], np.abs(keys[1:] - keys[:-1])[is_edge]
    order = np.argsort(middles)
    shared = np.flatnonzero(middles[order][:-1] == middles[order][1:])
    first, second = order[shared], order[shared + 1]
    contacts: list[dict[int, tuple[float, float]]] = [{} for _ in shapes]
    for a, b, size in zip(cell[first].tolist(), cell[second].tolist(), sizes[first].tolist(), strict=True):
        longest, total = contacts[a].get(b, (0.0, 0.0))
        contacts[a][b] = contacts[b][a] = max(longest, size), total + size
    return contacts
