"""Pairs the faces of a solid that lie opposite one another."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from rlbcheck.importers.drawing.sheet import (
    Lines,
    Numbers,
    cross,
    dot,
    edges_of,
    headings,
    lengths,
    line_strings,
)
from rlbcheck.importers.drawing.walls.shapes import Band

_MOST_TAPER_SINE = 0.12
_SHORTEST = 0.03


class FacePair(NamedTuple):
    """`band` lies between the faces; if they taper, it has their least distance apart."""

    band: Band
    longer_face: float


def faces_of(parts: Sequence[shapely.Polygon]) -> Lines:
    """The edges of polygons, ring by ring, each with the solid on its left."""
    edges = edges_of([orient(part) for part in parts])
    return edges[lengths(edges) > 0]


def facing_bands(faces: Lines, nearest: float, furthest: float) -> list[FacePair]:
    """The band between each two faces that have one another on their left."""
    faces = faces[lengths(faces) >= _SHORTEST]
    if not len(faces):
        return []
    size, heading = lengths(faces), headings(faces)
    inward = heading[:, ::-1] * (-furthest, furthest)
    reach = shapely.polygons(np.concatenate([faces, faces[:, ::-1] + inward[:, None]], axis=1))
    this, that = shapely.STRtree(line_strings(faces)).query(reach)
    is_pair = dot(heading[this], heading[that]) < -np.sqrt(1 - _MOST_TAPER_SINE**2)
    is_pair &= (size[this] > size[that]) | ((size[this] == size[that]) & (this < that))
    this, that = this[is_pair], that[is_pair]
    # A tapering wall runs midway between its faces; a short face says little of a wall's direction.
    weight = np.where(size[that] > 1, size[this], size[that])[:, None]
    axis = heading[this] * size[this, None] - heading[that] * weight
    axis = _squared(axis / np.hypot(*axis.T)[:, None], size[this], heading, size)
    own, other = (
        np.stack([dot(axis[:, None], faces[i]), cross(axis[:, None], faces[i])], axis=-1)
        for i in (this, that)
    )
    start, end = np.maximum(own[:, 0, 0], other[:, 1, 0]), np.minimum(own[:, 1, 0], other[:, 0, 0])
    right = np.maximum(_across(own, start), _across(own, end))
    left = np.minimum(_across(other, start), _across(other, end))
    kept = (end - start >= _SHORTEST) & (left - right >= nearest) & (left - right <= furthest)
    rows = np.column_stack([axis, start, end, right, left, size[this]])[kept].tolist()
    return [FacePair(_forwards(Band((cos, sin), *sides)), longer) for cos, sin, *sides, longer in rows]


def _across(faces: Lines, along: Numbers) -> Numbers:
    share = (along - faces[:, 0, 0]) / (faces[:, 1, 0] - faces[:, 0, 0])
    return faces[:, 0, 1] + share * (faces[:, 1, 1] - faces[:, 0, 1])


def _squared(axes: Numbers, sizes: Numbers, headings: Numbers, lengths: Numbers) -> Numbers:
    """The directions, with those that miss the plan's main axes only by rounding set on them."""
    longest = headings[lengths.argmax()]
    turns = np.angle((headings @ (1, 1j) / complex(*longest)) ** 4) / 4
    near = np.abs(turns) < 0.004
    main = np.arctan2(longest[1], longest[0]) + np.average(turns[near], weights=lengths[near] ** 2)
    if abs(np.sin(2 * main)) < 0.001:
        main = 0.0
    angles = np.arctan2(axes[:, 1], axes[:, 0])
    square = main + np.round((angles - main) / (np.pi / 2)) * np.pi / 2
    angles = np.where(np.abs(angles - square) * np.maximum(sizes, 0.2) < 0.012, square, angles)
    return np.column_stack([np.cos(angles), np.sin(angles)]).round(12)


def _forwards(band: Band) -> Band:
    """The same band, running to the right or upwards."""
    cos, sin = band.heading
    if (cos if abs(cos) > 0.6 else sin) > 0:
        return band
    return Band((-cos + 0.0, -sin + 0.0), -band.end, -band.start, -band.left, -band.right)
