"""Chooses the layers that hold a drawing's walls."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from rlbcheck.importers.drawing.sheet import (
    FILLS,
    DrawingSheet,
    Lines,
    Style,
    cross,
    dot,
    edges_of,
    geometries,
    headings,
    lengths,
)
from rlbcheck.importers.drawing.walls.plan import Reading, read_layers
from rlbcheck.importers.drawing.walls.shapes import rectangles, widths
from rlbcheck.importers.drawing.walls.solid import solid_of
from rlbcheck.importers.drawing.walls.symbols import Symbols
from rlbcheck.importers.words import layer_meanings, meanings
from rlbcheck.parsing.problems import InputError, refusal
from rlbcheck.values.errors import suggest

MOST_WALL_LINES = 100_000
_MOST_TRIED = 6
_MOST_COMPARED = 400
_LEAST_SHARE_OF_WALLS, _LEAST_NEW_AREA = 0.85, 0.3
_THINNEST, _THICKEST = 0.07, 0.95
_SHORTEST_FACE, _LONGEST_FACE = 0.7, 80.0


class Choice(NamedTuple):
    """`why` is a clause that follows "as". The `added` layers hold walls that join those of the rest.

    `others` also hold something like walls, and are not used.
    """

    layers: list[int]
    reading: Reading
    why: str
    added: Sequence[int] = ()
    others: Sequence[int] = ()


def layers_named(sheet: DrawingSheet, names: Sequence[str], file: str) -> list[int]:
    """The layers with these names, in any case. Another storey's file may have the ones that are missing."""
    wanted = {name.casefold() + ending for name in names for ending in ("", FILLS)}
    if found := [index for index, name in enumerate(sheet.layers) if name.casefold() in wanted]:
        return found
    raise unknown_layer(names[0], sheet.layers, file)


def unknown_layer(name: str, layers: Sequence[str], file: str) -> InputError:
    listed = ", ".join(f"'{each}'" for each in layers[:30]) + (", and more" if layers[30:] else "")
    return refusal(file, f"There is no layer '{name}'.", suggest(name, layers, f"Its layers are {listed}."))


def named_for_walls(sheet: DrawingSheet) -> list[int]:
    """With any that are named for masonry or concrete, if some are named for walls."""
    said = {index: layer_meanings(sheet.layers[index]) for index in _in_use(sheet)}
    walls = [index for index in said if said[index] == {"wall"}]
    return walls and sorted(
        [*walls, *(index for index in said if not said[index] and _is_masonry(sheet.layers[index]))]
    )


def named_for_columns(sheet: DrawingSheet) -> list[int]:
    return [index for index in _in_use(sheet) if layer_meanings(sheet.layers[index]) == {"column"}]


def _in_use(sheet: DrawingSheet) -> list[int]:
    return sorted({*np.unique(sheet.line_layers).tolist(), *(fill.layer for fill in sheet.fills)})


def faces_on(sheet: DrawingSheet, layers: Collection[int]) -> Lines:
    fills = [fill.shape for fill in sheet.fills if fill.layer in layers]
    lines = np.concatenate([sheet.lines[sheet.on(layers) & (sheet.styles == Style.PLAIN)], edges_of(fills)])
    return lines[lengths(lines) > 0]


def paired_length(faces: Lines, metres: float = 1.0) -> float:
    """The length of the longer lines that have a parallel one about a wall's thickness away.

    `metres` is the size of the drawing's unit, and the answer is in that unit.
    """
    size = lengths(faces) * metres
    usable = np.flatnonzero((size >= _SHORTEST_FACE) & (size <= _LONGEST_FACE))
    usable = usable[np.argsort(-size[usable])[:_MOST_COMPARED]]
    faces, size = faces[usable] * metres, size[usable]
    heading, middles = headings(faces)[:, None], faces.mean(axis=1)
    offsets = middles[None] - middles[:, None]
    apart = np.abs(cross(heading, offsets))
    is_beside = np.abs(dot(heading, offsets)) < np.maximum.outer(size, size) / 2
    is_beside &= np.abs(cross(heading, heading.transpose(1, 0, 2))) < 0.06
    return float(size[(is_beside & (apart >= _THINNEST) & (apart <= _THICKEST)).any(axis=1)].sum() / metres)


def choose_layers(sheet: DrawingSheet, symbols: Symbols) -> Choice | None:
    """`sheet` is in metres. None if no layer holds a plan."""
    named = named_for_walls(sheet)
    unnamed = [index for index in _in_use(sheet) if not layer_meanings(sheet.layers[index])]
    paired = {index: paired_length(faces_on(sheet, [index])) for index in unnamed}
    likely = sorted((index for index in unnamed if paired[index] > 3), key=lambda index: -paired[index])
    likely = [index for index in likely[:_MOST_TRIED] if sheet.on([index]).sum() <= MOST_WALL_LINES]
    if named and (reading := read_layers(sheet, named, symbols)).outlines:
        chosen = Choice(named, reading, "the names say so")
    elif not (found := _by_shape(sheet, likely, symbols)):
        return None
    else:
        chosen = found
    return _with_adjoining(chosen, sheet, [index for index in likely if index not in chosen.layers], symbols)


def _by_shape(sheet: DrawingSheet, likely: Sequence[int], symbols: Symbols) -> Choice | None:
    why = "that is where the longest network of double lines or narrow fills is"
    tried = [Choice([index], read_layers(sheet, [index], symbols), why) for index in likely]
    if len(likely) > 1 and not any(_is_closed(each.reading) for each in tried):
        # A wall's two faces may be on two layers.
        tried.append(Choice(list(likely), read_layers(sheet, likely, symbols), why))
    best = max(tried, key=lambda each: _merit(each.reading), default=None)
    return best if best and _merit(best.reading) else None


def _is_closed(reading: Reading) -> bool:
    return any(outline.enclosed > 0.4 * outline.hull.area for outline in reading.outlines)


def _merit(reading: Reading) -> float:
    if not reading.outlines or reading.outlines[0].thickness < _THINNEST:
        return 0.0
    main = reading.outlines[0]
    # Doors and windows tell walls from a foundation or a border; a hatch tells them from rails and stairs.
    openings = sum(each.kind != "gap" for each in reading.openings)
    hatched = reading.solid.hatched.area / sum(part.area for part in reading.solid.parts)
    weight = (1 if _is_closed(reading) else 0.4) * (1 if openings else 0.2) * (1 + min(hatched, 1))
    return (main.area / main.thickness + 2 * openings) * weight


def _with_adjoining(chosen: Choice, sheet: DrawingSheet, others: Sequence[int], symbols: Symbols) -> Choice:
    """Adds the layers that hold more of the same walls: their hatch, or walls that run from them."""
    added, unused = [], []
    is_named = chosen.layers == named_for_walls(sheet)
    for index in others:
        share, new_area = _share_of_walls(solid_of(sheet, [index]).parts, chosen.reading)
        is_filled = any(fill.layer == index for fill in sheet.fills)
        is_expected = is_filled or not is_named
        if share > _LEAST_SHARE_OF_WALLS and is_expected and (new_area > _LEAST_NEW_AREA or is_filled):
            added.append(index)
        elif new_area > _LEAST_NEW_AREA:
            unused.append(index)
    if not added:
        return chosen._replace(others=unused)
    layers = [*chosen.layers, *added]
    return Choice(layers, read_layers(sheet, layers, symbols), chosen.why, added, unused)


def _share_of_walls(parts: Sequence[shapely.Polygon], known: Reading) -> tuple[float, float]:
    """The share of these shapes that lies in the known walls or runs from them, and the area that it adds."""
    if not parts:
        return 0.0, 0.0
    shapes, walls = geometries(parts), shapely.MultiPolygon(known.solid.parts)
    area, width = shapely.area(shapes), widths(shapes)
    inside = shapely.area(shapely.intersection(shapes, walls.buffer(0.02, join_style="mitre")))
    openings = shapely.union_all(rectangles([each.band.grown(0, 0.1) for each in known.openings]))
    is_wall = (width >= _THINNEST) & (width <= 2 * max(outline.thickness for outline in known.outlines))
    is_wall &= shapely.dwithin(shapes, walls, 0.03) & (
        shapely.area(shapely.intersection(shapes, openings)) < 0.2 * area
    )
    # A cupboard or a lining touches a wall along its length, and another wall only at its ends.
    is_wall &= (inside > 0.9 * area) | (inside < np.maximum(0.05 * area, 0.045 * width))
    return float(area[is_wall].sum() / area.sum()), float((area - inside)[is_wall].sum())


def _is_masonry(layer: str) -> bool:
    return bool({"masonry", "concrete"} & set(meanings("material", layer)))
