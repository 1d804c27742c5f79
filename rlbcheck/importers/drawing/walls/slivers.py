"""Clears away the short strips that rebates, junctions and rounded corners leave."""

import math
from collections.abc import Sequence

import shapely

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drawing.walls.shapes import Band, rectangles, touching
from rlbcheck.importers.drawing.walls.strips import PARALLEL_SINE, merged

_LONGEST_SLIVER = 0.2
_LONGEST_FACET, _LONGEST_CHORD = 0.45, 1.2
_MOST_SHARE_COVERED = 0.7


def without_slivers(strips: Sequence[Band], openings: Sequence[Band]) -> list[Band]:
    tidied = _absorbed(_uncovered(_with_chords(strips)), openings)
    shapes = rectangles([strip.grown(0.05, 0) for strip in tidied])
    return merged(tidied, touching(shapes, shapes))


def _with_chords(strips: Sequence[Band]) -> list[Band]:
    """With one straight strip for the facets of each rounded corner."""
    facets = [strip for strip in strips if strip.length < _LONGEST_FACET]
    shapes = rectangles([facet.grown(0.03, 0) for facet in facets])
    links = (
        (i, j)
        for i, others in enumerate(touching(shapes, shapes))
        for j in others
        if 0.02 < facets[i].sine(facets[j]) < 0.6 and abs(facets[i].width - facets[j].width) < 0.02
    )
    chords, replaced = [], set()
    for group in (group for group in connected(len(facets), links) if len(group) > 2):
        ends = [facets[at].point(along, facets[at].middle) for at in group for along in facets[at][1:3]]
        a, b = max(((a, b) for a in ends for b in ends), key=lambda pair: math.dist(*pair))
        if (length := math.dist(a, b)) <= _LONGEST_CHORD:
            cos, sin = (b[0] - a[0]) / length, (b[1] - a[1]) / length
            along, across, half = a[0] * cos + a[1] * sin, a[1] * cos - a[0] * sin, facets[group[0]].width / 2
            chords.append(Band((cos, sin), along, along + length, across - half, across + half))
            replaced |= {facets[at] for at in group}
    return [*(strip for strip in strips if strip not in replaced), *chords]


def _uncovered(strips: Sequence[Band]) -> list[Band]:
    """Without the short ones that lie mostly within longer ones."""
    shapes = rectangles(strips)
    kept = []
    for strip, shape, near in zip(strips, shapes, touching(shapes, shapes), strict=True):
        longer = [at for at in near if strips[at].length > strip.length]
        is_short = strip.length < strip.width + _LONGEST_SLIVER and longer
        covered = shape.intersection(shapely.union_all(shapes[longer])).area if is_short else 0.0
        if covered <= _MOST_SHARE_COVERED * shape.area:
            kept.append(strip)
    return kept


def _absorbed(strips: Sequence[Band], openings: Sequence[Band]) -> list[Band]:
    """With each sliver, and each strip that is only an opening, made part of a wall that it continues."""
    shapes = rectangles([strip.grown(0.05, 0) for strip in strips])
    near, holes = touching(shapes, shapes), touching(shapes, rectangles(openings))
    kept = dict(enumerate(strips))
    for index in sorted(kept, key=lambda at: strips[at].length):
        own = kept[index]
        along = (openings[at] for at in holes[index] if own.sine(openings[at]) < PARALLEL_SINE)
        solid = own.length - sum(max(0.0, own.shared_length(each.seen_from(own))) for each in along)
        hosts = [at for at in near[index] if at != index and at in kept and _may_take(kept[at], own, solid)]
        if solid <= _LONGEST_SLIVER and hosts:
            host = max(hosts, key=lambda at: kept[at].length)
            seen = kept.pop(index).seen_from(kept[host])
            kept[host] = kept[host]._replace(
                start=min(kept[host].start, seen.start), end=max(kept[host].end, seen.end)
            )
    return list(kept.values())


def _may_take(host: Band, strip: Band, solid: float) -> bool:
    """Whether the host could run on through the strip and add next to no wall."""
    seen = strip.seen_from(host)
    is_in_line = host.sine(strip) < 0.05 and host.shared_length(seen) > -0.04
    shared = host.shared_width(seen)
    return (
        is_in_line and shared > 0.6 * min(host.width, strip.width) and (host.width - shared) * solid < 0.005
    )
