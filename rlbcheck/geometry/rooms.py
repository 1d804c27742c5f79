"""Rooms: the regions between wall lines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely import Polygon

from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.outline import SLIVER, centre_lines, edges, regions
from rlbcheck.geometry.tolerances import rounded


@dataclass(frozen=True, slots=True, eq=False)
class Room:
    shape: Polygon
    is_enclosed: bool


def rooms(
    enclosed: Sequence[Polygon], lines: Sequence[WallLine], given_outline: Polygon | None
) -> list[Room]:
    found = [Room(shape, True) for shape in enclosed if shape.area > SLIVER]
    if given_outline is not None:
        found += _open_rooms(enclosed, lines, given_outline)
    return sorted(found, key=lambda room: (rounded(room.shape.bounds[1]), rounded(room.shape.bounds[0])))


def _open_rooms(enclosed: Sequence[Polygon], lines: Sequence[WallLine], outline: Polygon) -> Iterator[Room]:
    """The floor that lies inside the outline and that walls do not enclose."""
    thickest = max(stretch.placed.wall.thickness for line in lines for stretch in line.stretches)
    walled = shapely.union_all(enclosed)
    for shape in regions([*centre_lines(lines), *edges(outline)]):
        point = shape.representative_point()
        # The strip between a centre line and an outline drawn on the wall's face is no room.
        is_strip = shape.buffer(-thickest / 2).is_empty
        if outline.covers(point) and not walled.covers(point) and not is_strip:
            yield Room(shape, False)
