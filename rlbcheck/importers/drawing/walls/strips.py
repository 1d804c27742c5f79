"""Divides the solid, with its openings filled in, into straight strips of one thickness."""

from collections.abc import Sequence

import numpy as np
import shapely

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drawing.sheet import Lines
from rlbcheck.importers.drawing.walls.faces import FacePair, faces_of, facing_bands
from rlbcheck.importers.drawing.walls.shapes import (
    THICKEST_WALL,
    THINNEST_WALL,
    Band,
    crossings,
    lines_near,
    rectangles,
    touching,
)

PARALLEL_SINE = 0.15
_SAME_FACE = 0.012
_INSET = 0.015
_MOST_SHARE_OVERLAPPED = 0.3


def strips_of(parts: Sequence[shapely.Polygon], openings: Sequence[Band]) -> list[Band]:
    """Each strip runs through its junctions, to the far face of the wall that it meets."""
    faces = faces_of(parts)
    pairs = _inside(facing_bands(faces, THINNEST_WALL, THICKEST_WALL), parts)
    strips = _chosen(_clear_of(pairs, openings))
    reach = [strip.grown(THICKEST_WALL + 0.1, 0) for strip in strips]
    in_reach = touching(rectangles(reach), rectangles(strips))
    extended = [
        _extended(strip, strip.local(faces[near]), [strips[other] for other in others if other != index])
        for index, (strip, near, others) in enumerate(
            zip(strips, lines_near(reach, faces), in_reach, strict=True)
        )
    ]
    return merged(extended, in_reach)


def _inside(pairs: Sequence[FacePair], parts: Sequence[shapely.Polygon]) -> list[FacePair]:
    """The pairs that have only solid between them."""
    whole = shapely.MultiPolygon(parts)
    shapely.prepare(whole)
    cores = rectangles([pair.band.grown(-0.01, -min(_INSET, pair.band.width / 3)) for pair in pairs])
    return [pair for pair, is_solid in zip(pairs, shapely.covers(whole, cores), strict=True) if is_solid]


def _clear_of(pairs: Sequence[FacePair], openings: Sequence[Band]) -> list[FacePair]:
    """Without those that lie across an opening, which would make wall of it."""
    cores = rectangles([opening.grown(-0.03, -0.015) for opening in openings])
    shapes = rectangles([pair.band for pair in pairs])
    return [
        pair
        for pair, shape, near in zip(pairs, shapes, touching(shapes, cores), strict=True)
        if not any(
            pair.band.sine(openings[at]) > PARALLEL_SINE and shape.intersects(cores[at]) for at in near
        )
    ]


def _chosen(pairs: Sequence[FacePair]) -> list[Band]:
    """Of strips that overlap, the one that is longer than it is thick, or else lies along a longer face."""
    ranked = sorted(pairs, key=lambda pair: (pair.band.length < 1.2 * pair.band.width, -pair.longer_face))
    shapes = rectangles([pair.band for pair in ranked])
    taken: dict[int, Band] = {}
    for index, others in enumerate(touching(shapes, shapes)):
        rivals = [other for other in others if other in taken]
        overlapped = (
            shapely.area(shapely.intersection(shapes[index], shapes[rivals])).sum() if rivals else 0.0
        )
        if overlapped < _MOST_SHARE_OVERLAPPED * shapes[index].area:
            taken[index] = ranked[index].band
    return list(taken.values())


def _extended(strip: Band, faces: Lines, others: Sequence[Band]) -> Band:
    """Run on while the solid holds its whole width, but not into the next strip in line."""
    inset = min(_INSET + strip.width / 10, strip.width / 3)
    middle = (strip.start + strip.end) / 2
    hits = np.concatenate([crossings(faces, 1, at) for at in (strip.right + inset, strip.left - inset)])
    start = hits[hits < min(strip.start + 0.01, middle)].max(initial=strip.start - THICKEST_WALL)
    end = hits[hits > max(strip.end - 0.01, middle)].min(initial=strip.end + THICKEST_WALL)
    for other in (other.seen_from(strip) for other in others if strip.sine(other) < PARALLEL_SINE):
        if strip.shared_width(other) > _SAME_FACE:
            start = max(start, other.end) if other.end < middle else start
            end = min(end, other.start) if other.start > middle else end
    return strip._replace(start=min(float(start), strip.start), end=max(float(end), strip.end))


def merged(strips: Sequence[Band], near: Sequence[Sequence[int]]) -> list[Band]:
    """Strips in line that have the same faces and meet, as one."""
    links = (
        (i, j) for i, others in enumerate(near) for j in others if i < j and _continues(strips[i], strips[j])
    )
    merged = []
    for group in connected(len(strips), links):
        main = max((strips[index] for index in group), key=lambda strip: strip.length)
        pieces = [strips[index].seen_from(main) for index in group]
        merged.append(
            main._replace(start=min(each.start for each in pieces), end=max(each.end for each in pieces))
        )
    return merged


def _continues(strip: Band, other: Band) -> bool:
    if strip.sine(other) > 0.03:
        return False
    longer, shorter = (strip, other) if strip.length > other.length else (other, strip)
    shorter = shorter.seen_from(longer)
    is_flush = max(abs(longer.right - shorter.right), abs(longer.left - shorter.left)) <= _SAME_FACE
    return is_flush and longer.shared_length(shorter) > -0.04
