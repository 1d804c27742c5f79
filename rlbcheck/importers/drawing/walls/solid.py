"""The area that is wall in a plan, from the lines and fills of its wall layers."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.importers.drafting.leaves import WIDEST_CAVITY
from rlbcheck.importers.drafting.storey import Doubt
from rlbcheck.importers.drawing.sheet import DrawingSheet, Fill, Style, areas_in, geometries
from rlbcheck.importers.drawing.walls.arcs import door_lines
from rlbcheck.importers.drawing.walls.cells import Cells, cells_of
from rlbcheck.importers.drawing.walls.clutter import dimension_lines, hatch_lines, lone_lines
from rlbcheck.importers.drawing.walls.faces import faces_of, facing_bands
from rlbcheck.importers.drawing.walls.shapes import (
    THICKEST_WALL,
    THINNEST_WALL,
    Band,
    band_round,
    point_inside,
    rectangles,
    united,
    weighted_median,
    widths,
)
from rlbcheck.importers.drawing.walls.wall_cells import LONGEST_WINDOW, is_too_wide, sort_cells

_NARROWEST_CAVITY = 0.024
_LEAST_CAVITY_LENGTH, _LEAST_SHARE_WITH_CAVITY = 2.0, 0.08
_LARGEST_CRACK = 0.05
"""Square metres."""


@dataclass
class Solid:
    """`parts` include the `cavities`, so that a cavity wall is one piece."""

    parts: list[shapely.Polygon]
    cavities: list[Band] = field(default_factory=list)
    boxes: list[Band] = field(default_factory=list)
    hatched: BaseGeometry = field(default_factory=shapely.Polygon)
    doubts: list[Doubt] = field(default_factory=list)
    is_among_fittings: bool = False
    """Whether its layers hold doors too, and so may hold anything."""


def solid_of(sheet: DrawingSheet, layers: Collection[int]) -> Solid:
    lines = sheet.lines[sheet.on(layers) & (sheet.styles == Style.PLAIN)]
    is_door = door_lines(lines)
    lines = lines[~is_door & ~lone_lines(lines) & ~dimension_lines(lines)]
    is_hatch = hatch_lines(lines)
    cells = cells_of(lines[~is_hatch])
    filled = _wall_fills([fill for fill in sheet.fills if fill.layer in layers])
    tree = shapely.STRtree(cells.shapes)
    marked = tree.query(shapely.points(lines[is_hatch].mean(axis=1)), "within")[1] if is_hatch.any() else []
    hatched = {*np.flatnonzero(np.bincount(marked) > 1).tolist(), *_covered(cells, tree, filled)}
    found = sort_cells(cells, hatched)
    if found.cavities and filled:
        filled = areas_in(
            shapely.multipolygons(filled).difference(shapely.union_all(cells.shapes[list(found.cavities)]))
        )
    walls, doubts = _trusted(cells, found.walls, hatched, filled)
    doubts += (
        Doubt(
            point_inside(cells.shapes[cell]),
            "A line runs along inside this wall. The layers on both sides of it are counted.",
        )
        for cell in found.layered & walls
        if not any(other < cell for other in found.layered.intersection(cells.contacts[cell]))
    )
    parts = areas_in(united([*filled, *cells.shapes[list(walls)]]))
    parts = [
        part
        for part, width in zip(parts, widths(geometries(parts)), strict=True)
        if width > THINNEST_WALL * 0.8
    ]
    if cavities := _cavities(parts):
        parts = areas_in(united([*parts, *rectangles(cavities)]))
    return Solid(
        parts=[_without_cracks(part) for part in parts],
        cavities=cavities,
        boxes=[band_round(cells.shapes[cell]) for cell in found.boxes],
        hatched=shapely.GeometryCollection([*filled, *cells.shapes[list(hatched & walls)]]),
        doubts=doubts,
        is_among_fittings=bool(is_door.any()),
    )


def _wall_fills(fills: Sequence[Fill]) -> list[shapely.Polygon]:
    """The fills that are as narrow as walls: no floors, wardrobes or heavy pen lines."""
    pieces = [(part, fill.is_band) for fill in fills for part in areas_in(fill.shape)]
    if not pieces:
        return []
    shapes, are_bands = geometries([part for part, _ in pieces]), np.array([is_band for _, is_band in pieces])
    width = widths(shapes)
    kept = (width < THICKEST_WALL) & ~(are_bands & (width < 1.5 * THINNEST_WALL))
    shapes, width = shapes[kept], width[kept]
    whole = geometries(areas_in(united(list(shapes))))
    if not len(whole):
        return []
    usual = weighted_median(widths(whole), shapely.length(whole) ** 2)
    is_wide = np.array([is_too_wide(each, usual) for each in width]) & (shapely.area(shapes) > 0.6)
    is_wide &= shapely.length(shapes) < 18 * width
    parts = areas_in(united(list(shapes[~is_wide]))) if is_wide.any() else list(whole)
    return [part for part, each in zip(parts, widths(geometries(parts)), strict=True) if each < THICKEST_WALL]


def _covered(cells: Cells, tree: shapely.STRtree, filled: Sequence[shapely.Polygon]) -> Iterator[int]:
    if filled:
        shapes = geometries(filled)
        fill, cell = tree.query(shapes, "intersects")
        narrow = np.array(cells.widths)[cell] < THICKEST_WALL
        fill, cell = fill[narrow], cell[narrow]
        shared = shapely.area(shapely.intersection(shapes[fill], cells.shapes[cell]))
        covered = np.bincount(cell, shared, minlength=len(cells.shapes))
        yield from np.flatnonzero(covered > 0.5 * shapely.area(cells.shapes)).tolist()


def _trusted(
    cells: Cells, walls: set[int], hatched: Collection[int], filled: Sequence[shapely.Polygon]
) -> tuple[set[int], list[Doubt]]:
    """Where most walls are hatched, an unhatched cell must be long and stand clear of other lines."""
    plain = {cell for cell in walls if cell not in hatched}
    marked = max(sum(each.area for each in filled), sum(cells.shapes[cell].area for cell in walls - plain))
    if marked < 0.5 * sum(cells.shapes[cell].area for cell in plain):
        return walls, []
    open_cells = {cell for cell, width in enumerate(cells.widths) if width > 0.7}
    clear = {
        cell
        for cell in plain
        if cells.widths[cell] > 1.5 * THINNEST_WALL
        and sum(total for other, (_, total) in cells.contacts[cell].items() if other not in open_cells)
        < 0.25 * cells.perimeters[cell] + 2 * cells.widths[cell]
        and (cells.length(cell) > 3 * cells.widths[cell] or cells.are_rectangles[cell])
    }
    text = "This is counted as wall, though it is not hatched as the other walls are."
    doubts = [Doubt(point_inside(cells.shapes[cell]), text) for cell in clear if cells.length(cell) > 0.5]
    return (walls - plain) | clear, doubts


def _cavities(parts: Sequence[shapely.Polygon]) -> list[Band]:
    """The long, narrow slots between two leaves."""
    slots = facing_bands(faces_of(parts)[:, ::-1], _NARROWEST_CAVITY, WIDEST_CAVITY + 0.005)
    bands = [slot.band for slot in slots if slot.band.length > 0.1]
    lengths: dict[int, float] = {}
    for band in (band for band in bands if band.length > max(0.5, 3 * band.width)):
        lengths[round(band.width * 100)] = lengths.get(round(band.width * 100), 0.0) + band.length
    # The glass of a few windows can look like a cavity too.
    least = max(_LEAST_CAVITY_LENGTH, _LEAST_SHARE_WITH_CAVITY * sum(part.length for part in parts) / 2)
    usual = [width / 100 for width, length in lengths.items() if length >= least]
    usual += [band.width for band in bands if band.length > LONGEST_WINDOW]
    return [band for band in bands if any(abs(band.width - width) < 0.011 for width in usual)]


def _without_cracks(part: shapely.Polygon) -> shapely.Polygon:
    holes = [ring for ring in part.interiors if shapely.Polygon(ring).area > _LARGEST_CRACK]
    return part if len(holes) == len(part.interiors) else shapely.Polygon(part.exterior, holes)
