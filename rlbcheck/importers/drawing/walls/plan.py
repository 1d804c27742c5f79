"""The walls and openings of one plan."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drafting.storey import Doubt
from rlbcheck.importers.drafting.walls import THINNEST_LEAF
from rlbcheck.importers.drawing.sheet import DrawingSheet, Region, areas_in, geometries, points_at
from rlbcheck.importers.drawing.walls.doubtful_strips import Outlying, outlying, without_furniture
from rlbcheck.importers.drawing.walls.gaps import DrawnOpening, doors_across, openings_between
from rlbcheck.importers.drawing.walls.shapes import (
    Band,
    enclosed_area,
    point_inside,
    rectangles,
    touching,
    united,
    widths,
)
from rlbcheck.importers.drawing.walls.slivers import without_slivers
from rlbcheck.importers.drawing.walls.solid import Solid, solid_of
from rlbcheck.importers.drawing.walls.strips import strips_of
from rlbcheck.importers.drawing.walls.symbols import Symbols
from rlbcheck.importers.drawing.walls.unbroken import openings_over

_SMALLEST_PLAN = 5.0
"""Square metres."""
_MOST_SHARE_OF_WALL = 0.6
_NEAREST_PLANS, _NEAREST_WALL = 0.6, 0.25
_SMALLEST_REMNANT = 0.04
_BOX = "A box in line with the wall is taken as an opening. It may be a pier."
_LEFT_OUT = "This is outside the house and unlike its walls, and is left out. Add it if it is a wall."
_COUNTED = "This has no door or window, and is counted as wall. Delete it if it is a step or a low wall."
_BARE_GAP = "This gap has no door or window symbol, and is taken as a storey-high opening."


@dataclass
class Outline:
    """Walls that make one building, as polygons with their openings filled in."""

    parts: list[shapely.Polygon]

    @property
    def area(self) -> float:
        return sum(part.area for part in self.parts)

    @property
    def thickness(self) -> float:
        """The mean thickness of its walls."""
        return 2 * self.area / sum(part.length for part in self.parts)

    @property
    def enclosed(self) -> float:
        return enclosed_area(self.parts)

    @property
    def hull(self) -> BaseGeometry:
        return shapely.MultiPolygon(self.parts).convex_hull

    @property
    def bounds(self) -> Region:
        left, bottom, right, top = shapely.total_bounds(self.parts).tolist()
        return left, bottom, right, top


@dataclass
class Reading:
    """What some layers of a sheet hold. `outlines` has the largest first."""

    solid: Solid
    openings: list[DrawnOpening]
    outlines: list[Outline]


@dataclass
class DrawnPlan:
    strips: list[Band]
    openings: list[DrawnOpening]
    cavities: list[Band]
    doubts: list[Doubt]


def read_layers(sheet: DrawingSheet, layers: Collection[int], symbols: Symbols) -> Reading:
    solid = solid_of(sheet, layers)
    openings = _with_boxes(openings_between(solid.parts, symbols), solid.boxes, symbols)
    openings += doors_across(solid.parts, openings, symbols)
    parts = (
        areas_in(united([*solid.parts, *rectangles([each.band for each in openings])]))
        if openings
        else solid.parts
    )
    return Reading(solid, openings, sorted(_outlines(parts, solid), key=lambda outline: -outline.area))


def plan_of(reading: Reading, outlines: Sequence[Outline], symbols: Symbols) -> DrawnPlan:
    parts = [part for outline in outlines for part in outline.parts]
    whole = shapely.MultiPolygon(parts)
    shapely.prepare(whole)
    openings = [each for each in reading.openings if shapely.intersects_xy(whole, *each.band.centre)]
    bands = [each.band for each in openings]
    strips = without_furniture(without_slivers(strips_of(parts, bands), bands), reading.solid.hatched)
    openings += openings_over(strips, openings, reading.solid.cavities, symbols)
    outside = outlying(strips, openings, reading.solid)
    doubts = [doubt for doubt in reading.solid.doubts if shapely.intersects_xy(whole, *doubt.at)]
    doubts += (
        Doubt(each.band.centre, each.doubt or _BARE_GAP)
        for each in openings
        if each.doubt or each.kind == "gap"
    )
    doubts += _remnants(whole, [*strips, *bands])
    kept = [strip for strip in strips if strip not in outside.unlike]
    return DrawnPlan(kept, openings, reading.solid.cavities, _with_outlying(doubts, outside))


def _with_outlying(doubts: Sequence[Doubt], outside: Outlying) -> list[Doubt]:
    """With one doubt for each group of outlying strips, and no other about what is left out."""
    left_out, counted = (
        shapely.union_all(rectangles([strip.grown(0.01, 0.01) for strip in strips])) for strips in outside
    )
    return [
        *(doubt for doubt in doubts if not shapely.intersects_xy(left_out, *doubt.at)),
        *(Doubt(point_inside(part), _LEFT_OUT) for part in areas_in(left_out)),
        *(Doubt(point_inside(part), _COUNTED) for part in areas_in(counted)),
    ]


def _with_boxes(openings: list[DrawnOpening], boxes: Sequence[Band], symbols: Symbols) -> list[DrawnOpening]:
    """A box that holds no symbol is a doubt, and one that no gap matches is still an opening."""
    near = touching(
        points_at([box.centre for box in boxes]),
        rectangles([each.band for each in openings]),
    )
    for box, indices, evidence in zip(boxes, near, symbols.evidence(boxes), strict=True):
        if not indices:
            openings.append(DrawnOpening(box, evidence.kind, _BOX))
        for index in (index for index in indices if openings[index].kind == "gap"):
            openings[index] = openings[index]._replace(doubt=_BOX)
    return openings


def _outlines(parts: Sequence[shapely.Polygon], solid: Solid) -> Iterator[Outline]:
    """Groups the parts into buildings, and leaves out legends, furniture and the sheet's border."""
    shapes = geometries(parts)
    hulls = shapely.convex_hull(shapes)
    is_large = (shapely.area(hulls) >= _SMALLEST_PLAN) & (
        shapely.area(shapes) < _MOST_SHARE_OF_WALL * shapely.area(hulls)
    )
    large = [
        index
        for index in np.flatnonzero(is_large).tolist()
        if not _is_border(parts[index], list(hulls[is_large]))
    ]
    if not large:
        return
    pairs = shapely.STRtree(hulls[large]).query(hulls[large], "dwithin", _NEAREST_PLANS).T.tolist()
    small = np.flatnonzero(~is_large)
    for group in connected(len(large), pairs):
        main = Outline([parts[large[index]] for index in group])
        if inside := [parts[index] for index in small[shapely.dwithin(main.hull, shapes[small], 0.05)]]:
            main.parts += list(_detached_walls(inside, main, solid.hatched))
        yield main


def _detached_walls(
    parts: Sequence[shapely.Polygon], main: Outline, hatched: BaseGeometry
) -> Iterator[shapely.Polygon]:
    """A table is a rectangle too, so a piece must be hatched, run from a wall, or be as thick as one."""
    sizes, walls = (
        np.array([strip.width for strip in strips_of(main.parts, [])]),
        shapely.MultiPolygon(main.parts),
    )
    for part, width in zip(parts, widths(geometries(parts)).tolist(), strict=True):
        is_straight = part.area > 0.9 * part.convex_hull.area
        is_long = part.length > 14 * width > 14 * THINNEST_LEAF and walls.dwithin(part, _NEAREST_WALL)
        is_marked = width <= 1.5 * sizes.max(initial=0) and (is_long or part.intersects(hatched))
        if is_marked or (is_straight and (np.abs(sizes - width) < 0.012).any()):
            yield part


def _is_border(part: shapely.Polygon, hulls: Sequence[shapely.Polygon]) -> bool:
    """Whether it is a plain frame, well clear of a plan within it."""
    if len(part.exterior.coords) > 5 or not part.interiors:
        return False
    inner = max((shapely.Polygon(ring) for ring in part.interiors), key=lambda each: each.area).buffer(-0.5)
    return any(hull.area > 4 * _SMALLEST_PLAN and inner.contains(hull) for hull in hulls)


def _remnants(whole: BaseGeometry, strips: Sequence[Band]) -> Iterator[Doubt]:
    rest = whole.difference(shapely.union_all(rectangles([strip.grown(0.04, 0.04) for strip in strips])))
    for part in areas_in(rest):
        if part.area > _SMALLEST_REMNANT:
            yield Doubt(point_inside(part), "This part of a wall is not a straight strip, and is left out.")
