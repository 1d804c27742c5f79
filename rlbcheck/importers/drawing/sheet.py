"""A drawing as straight lines, fills and text, each on a layer."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point

Lines = NDArray[np.float64]
"""Straight lines, indexed by line, end and axis."""
Numbers = NDArray[np.float64]
Mask = NDArray[np.bool_]
Region = tuple[float, float, float, float]


FILLS = " (fills)"


class Style(IntEnum):
    """What a line is, if its linetype or the name of its block says."""

    PLAIN = 0
    DASHED = 1
    DOOR = 2
    WINDOW = 3


class Fill(NamedTuple):
    """A band is a wide line. Its centre is among the lines too, as it may be only a heavy pen."""

    layer: int
    shape: BaseGeometry
    is_band: bool = False


class Label(NamedTuple):
    text: str
    centre: Point


@dataclass(frozen=True)
class DrawingSheet:
    """Lines are in the order in which they were drawn, so the pieces of a curve follow one another.

    A PDF with no layers has one for each pen and each colour of fill.
    """

    layers: Sequence[str]
    lines: Lines
    line_layers: NDArray[np.intp]
    styles: NDArray[np.intp]
    fills: Sequence[Fill] = ()
    labels: Sequence[Label] = ()
    hidden: Collection[int] = field(default_factory=frozenset)
    """The layers that are switched off."""
    stated_unit: str | None = None
    has_images: bool = False
    pages: int = 1
    """The number of pages in its file."""

    def on(self, layers: Collection[int]) -> Mask:
        return np.isin(self.line_layers, list(layers))

    def where(self, kept: Mask) -> "DrawingSheet":
        return replace(
            self, lines=self.lines[kept], line_layers=self.line_layers[kept], styles=self.styles[kept]
        )

    def without(self, layers: Collection[int]) -> "DrawingSheet":
        fills = [fill for fill in self.fills if fill.layer not in layers]
        return replace(self.where(~self.on(layers)), fills=fills)

    def scaled(self, factor: float) -> "DrawingSheet":
        shapes = shapely.transform(geometries([fill.shape for fill in self.fills]), lambda xy: xy * factor)
        fills = [fill._replace(shape=shape) for fill, shape in zip(self.fills, shapes, strict=True)]
        labels = [Label(text, (x * factor, y * factor)) for text, (x, y) in self.labels]
        return replace(self, lines=self.lines * factor, fills=fills, labels=labels)

    def with_fills_apart(self) -> "DrawingSheet":
        """With the fills of a layer that has lines too on a layer of their own, as only one may be wall."""
        mixed = sorted(
            {fill.layer for fill in self.fills if not fill.is_band} & set(self.line_layers.tolist())
        )
        new = {layer: len(self.layers) + index for index, layer in enumerate(mixed)}
        return replace(
            self,
            layers=[*self.layers, *(self.layers[layer] + FILLS for layer in mixed)],
            fills=[
                each if each.is_band else each._replace(layer=new.get(each.layer, each.layer))
                for each in self.fills
            ],
            hidden={*self.hidden, *(new[layer] for layer in self.hidden if layer in new)},
        )

    def as_lines(self) -> Lines:
        """Its lines and the edges of its fills, but not the seams of a fill that is printed as triangles."""
        edges = edges_of([fill.shape for fill in self.fills if not fill.is_band])
        _, first, count = np.unique(edges.sum(axis=1).round(3), axis=0, return_index=True, return_counts=True)
        return np.concatenate([self.lines, edges[first[count != 2]]])

    def within(self, region: Region) -> "DrawingSheet":
        """The part inside a rectangle. Lines are cut at its edge."""
        lines, is_inside = _clipped(self.lines, region)
        box = shapely.box(*region)
        labels = [each for each in self.labels if shapely.intersects_xy(box, *each.centre)]
        fills = (
            fill._replace(shape=fill.shape.intersection(box))
            for fill in self.fills
            if box.intersects(fill.shape)
        )
        return replace(
            replace(self, lines=lines, labels=labels).where(is_inside),
            fills=[each for each in fills if each.shape.area],
        )


def _clipped(lines: Lines, region: Region) -> tuple[Lines, Mask]:
    starts, steps = lines[:, 0], lines[:, 1] - lines[:, 0]
    steps_or_tiny = np.where(steps == 0, 1e-30, steps)
    edges = (np.reshape(region, (2, 1, 2)) - starts) / steps_or_tiny
    first = np.clip(edges.min(axis=0).max(axis=1), 0, 1)
    last = np.clip(edges.max(axis=0).min(axis=1), 0, 1)
    return np.stack([starts + first[:, None] * steps, starts + last[:, None] * steps], axis=1), first < last


def geometries(shapes: Sequence[BaseGeometry]) -> NDArray[np.object_]:
    array = np.empty(len(shapes), dtype=object)
    array[:] = shapes
    return array


def points_at(places: Numbers | Sequence[Point]) -> NDArray[np.object_]:
    return np.asarray(shapely.points(np.reshape(places, (-1, 2))))


def line_strings(lines: Lines) -> NDArray[np.object_]:
    return np.asarray(shapely.linestrings(lines)) if len(lines) else geometries([])


def lengths(lines: Lines) -> Numbers:
    steps = lines[:, 1] - lines[:, 0]
    return np.hypot(steps[:, 0], steps[:, 1])


def headings(lines: Lines) -> Numbers:
    """The unit vector along each line."""
    return (lines[:, 1] - lines[:, 0]) / lengths(lines)[:, None]


def dot(these: Numbers, those: Numbers) -> Numbers:
    return these[..., 0] * those[..., 0] + these[..., 1] * those[..., 1]


def cross(these: Numbers, those: Numbers) -> Numbers:
    """How far each second vector reaches to the left of the first, if that is a unit vector."""
    return these[..., 0] * those[..., 1] - these[..., 1] * those[..., 0]


def areas_in(shape: BaseGeometry) -> list[shapely.Polygon]:
    """The polygons of any shape."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty]


def lines_through(points: Numbers, paths: NDArray[np.intp]) -> Lines:
    """The lines from each point to the next, if that is on the same path."""
    return np.stack([points[:-1], points[1:]], axis=1).compress(paths[:-1] == paths[1:], axis=0)


def edges_of(shapes: Sequence[BaseGeometry]) -> Lines:
    """The edges of polygons, ring by ring."""
    rings = shapely.get_rings(geometries([part for shape in shapes for part in areas_in(shape)]))
    points, ring = shapely.get_coordinates(rings, return_index=True)
    return lines_through(points, ring)


def area_within(rings: Sequence[Sequence[Sequence[float]]]) -> BaseGeometry:
    """What a fill covers: the points that are inside an odd number of its rings."""
    parts = [shapely.Polygon(ring) for ring in rings if len(ring) >= 3]
    valid = [
        part if part.is_valid else shapely.MultiPolygon(areas_in(shapely.make_valid(part))) for part in parts
    ]
    while len(valid) > 1:
        half = len(valid) // 2
        valid = [*shapely.symmetric_difference(valid[:half], valid[half : 2 * half]), *valid[2 * half :]]
    return valid[0] if valid else shapely.Polygon()
