"""Finds a wall's openings: voids in its mesh, opening elements, and doors and windows that stand in it."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from rlbcheck.geometry.slabs.outline import polygons
from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Body, Triangles, solids

_SMALLEST_VOID = 0.25
_SMALLEST_CUT = 0.05
# A notch at the foot or head of a wall that is lower than this is a step or a bearing, not an opening.
_LOWEST_NOTCH = 0.45
_NARROWEST_SLIT, _SHORTEST_SLIT = 0.1, 0.8
_MOST_SLICES = 8
_FEWEST_STUD_GAPS = 5
_FURTHEST_FILLING = 0.05


def holes_in(body: Body) -> Iterator[Hole]:
    """Openings that are cut into the mesh itself."""
    for gap in (gap for gap in _gaps(body) if not gap.is_empty):
        start, bottom, end, top = gap.bounds
        is_at_top, fill = top > body.top - 0.01, gap.area / gap.envelope.area
        pieces = [Hole(start, end, bottom, top)] if fill > (0.9 if is_at_top else 0.7) else _slices(gap, body)
        for hole in pieces:
            least, most = sorted((hole.end - hole.start, hole.top - hole.bottom))
            is_at_edge = hole.top > body.top - 0.01 or hole.bottom < body.bottom + 0.01
            is_large = least >= _SMALLEST_VOID or (least >= _NARROWEST_SLIT and most >= _SHORTEST_SLIT)
            if is_large and not (is_at_edge and hole.top - hole.bottom < _LOWEST_NOTCH):
                yield hole


def _slices(gap: shapely.Polygon, body: Body) -> Iterator[Hole]:
    """A gap of any shape as upright rectangles, without the slope of a gable or of the ground."""
    edges = np.unique(shapely.get_coordinates(gap)[:, 0].round(3)).tolist()
    if len(edges) > _MOST_SLICES and gap.bounds[3] < body.top - 0.01:
        edges = [edges[0], edges[-1]]
    for left, right in pairwise(edges):
        for piece in polygons(gap.intersection(shapely.box(left, body.bottom, right, body.top))):
            _, bottom, _, top = piece.bounds
            is_square = piece.area > 0.97 * piece.envelope.area and right - left > _NARROWEST_SLIT
            is_under_slope = top > body.top - 0.01 and bottom > body.lowest_top - 0.01 and body.is_sloped
            if (is_square and not is_under_slope) or body.bottom + 0.01 < bottom < top < body.top - 0.01:
                yield Hole(left, right, bottom, top)


def is_studwork(body: Body) -> bool:
    """Whether the mesh is a row of studs, whose gaps are not openings."""
    is_mostly_air = body.face.area < 0.5 * body.length * (body.top - body.bottom)
    widths = [gap.bounds[2] - gap.bounds[0] for gap in _gaps(body)]
    return is_mostly_air and len(widths) >= _FEWEST_STUD_GAPS and float(np.median(widths)) < 0.7


def _gaps(body: Body) -> list[shapely.Polygon]:
    return list(shapely.get_parts(shapely.box(0, body.bottom, body.length, body.top).difference(body.face)))


def holes_through(body: Body, core: tuple[float, float], cutter: Triangles, kind: str) -> list[Hole]:
    """The holes that an opening element makes. `core` is the extent of the masonry across the wall.

    Its solids that lie one behind another are one hole. A recess under half as deep as the core is none.
    """
    cuts: list[tuple[Hole, float]] = []
    for solid in solids(cutter):
        hole, near, far = _extent(body, solid, kind)
        depth = max(0.0, min(far, core[1]) - max(near, core[0]))
        if min(hole.end - hole.start, hole.top - hole.bottom) >= _SMALLEST_CUT and depth:
            cuts.append((hole, depth))
    return [
        hole
        for hole, _ in cuts
        if sum(depth for other, depth in cuts if other.overlaps(hole)) > (core[1] - core[0]) / 2
    ]


def hole_for_filling(body: Body, filling: Triangles, kind: str) -> Hole | None:
    """The hole that a door or window needs, if it stands in this wall and along it."""
    hole, near, far = _extent(body, filling, kind)
    is_in_wall = (
        near < body.thickness / 2 + _FURTHEST_FILLING and far > -body.thickness / 2 - _FURTHEST_FILLING
    )
    # An open leaf reaches out from its wall about as far as it is wide.
    is_along = hole.end - hole.start > max(0.6 * (far - near), _SMALLEST_VOID)
    return hole if is_in_wall and is_along and hole.top - hole.bottom >= _SMALLEST_VOID else None


def is_covered(hole: Hole, others: list[Hole]) -> bool:
    """Whether other holes already make room for a door or window, less its frame and trim."""
    face = shapely.box(hole.start, hole.bottom, hole.end, hole.top)
    made = shapely.union_all([shapely.box(each.start, each.bottom, each.end, each.top) for each in others])
    return bool(face.intersection(made).area > 0.6 * face.area)


def _extent(body: Body, triangles: Triangles, kind: str) -> tuple[Hole, float, float]:
    """A mesh's rectangle in the wall's face, and its least and greatest distance across the wall."""
    local = body.local(triangles).reshape(-1, 3)
    (start, near, bottom), (end, far, top) = local.min(axis=0).tolist(), local.max(axis=0).tolist()
    hole = Hole(max(start, 0.0), min(end, body.length), max(bottom, body.bottom), min(top, body.top), kind)
    return hole, near, far
