"""Measures the thickness of a wall whose section varies, as with a plinth, piers, a batter or a niche."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Body, Triangles, solids

_EVEN_STEPS, _MOST_STEPS = 10, 40
_MOST_TRIANGLES = 5000
# A part that is thinner over less of the face than this, such as a chase, does not set the thickness.
_LEAST_SHARE_OF_FACE = 0.08
_THICKEST_BACK_OF_NICHE = 0.12


class LeastSection(NamedTuple):
    """`middle` is to the left of the body's centre line. `cavity` is the air within its extent."""

    thickness: float
    middle: float
    cavity: float
    niches: list[Hole]


def least_section(body: Body, meshes: Sequence[Triangles]) -> LeastSection | None:
    """From lines through the wall, at a grid of places on its face. None if it has two plain faces."""
    local = body.local(np.concatenate(meshes))
    if len(np.unique(local[..., 1].round(3))) <= 2 or len(local) > _MOST_TRIANGLES:
        return None
    # A mitred end is thinner than its wall.
    margin = min(body.thickness, body.length / 4)
    alongs, ups = (
        _steps(local[..., 0], margin, body.length - margin),
        _steps(local[..., 2], body.bottom, body.top),
    )
    cells = np.array([(a, b, c, d) for a, c in pairwise(alongs) for b, d in pairwise(ups)])
    # Off the middle, so that no line runs along the diagonal between two triangles.
    places = cells[:, :2] + (cells[:, 2:] - cells[:, :2]) * (0.4937, 0.5129)
    hits = [_hits(solid, places) for mesh in meshes for solid in solids(body.local(mesh))]
    spans = np.array([_solid_spans([each[index] for each in hits]) for index in range(len(places))])
    cells, spans = cells[spans[:, 0] > 0], spans[spans[:, 0] > 0]
    if not len(cells):
        return None
    order, areas = np.argsort(spans[:, 0]), (cells[:, 2:] - cells[:, :2]).prod(axis=1)
    usual = spans[order[np.searchsorted(np.cumsum(areas[order]), areas.sum() / 2)], 0]
    is_niche = spans[:, 0] < min(usual / 2, _THICKEST_BACK_OF_NICHE)
    order = order[~is_niche[order]]
    thickness, near, far = spans[
        order[np.searchsorted(np.cumsum(areas[order]), _LEAST_SHARE_OF_FACE * areas[order].sum())]
    ].tolist()
    return LeastSection(thickness, (near + far) / 2, far - near - thickness, list(_holes(cells[is_niche])))


def _steps(corners: NDArray[np.float64], start: float, end: float) -> list[float]:
    """Where the mesh has corners, and at even steps between."""
    found = np.unique(corners.round(3))
    found = found[(found > start) & (found < end)]
    kept = np.unique([*found[:: 1 + len(found) // _MOST_STEPS], *np.linspace(start, end, _EVEN_STEPS + 1)])
    steps: list[float] = kept[np.diff(kept, prepend=-np.inf) > 0.002].tolist()
    return steps


def _hits(solid: Triangles, places: NDArray[np.float64]) -> list[list[float]]:
    """For each place on the face, how far across the wall a line through it meets the solid's surface."""
    first, sides = solid[:, 0], solid[:, 1:] - solid[:, :1]
    area = sides[:, 0, 0] * sides[:, 1, 2] - sides[:, 0, 2] * sides[:, 1, 0]
    first, sides, area = (each[np.abs(area) > 1e-9] for each in (first, sides, area))
    x, z = places[:, :1] - first[:, 0], places[:, 1:] - first[:, 2]
    u, v = (x * sides[:, 1, 2] - z * sides[:, 1, 0]) / area, (z * sides[:, 0, 0] - x * sides[:, 0, 2]) / area
    across = first[:, 1] + u * sides[:, 0, 1] + v * sides[:, 1, 1]
    inside = (u >= 0) & (v >= 0) & (u + v <= 1)
    return [sorted(row[is_hit].tolist()) for row, is_hit in zip(across, inside, strict=True)]


def _solid_spans(hits: list[list[float]]) -> tuple[float, float, float]:
    """The length of a line that is in any solid, and where it first enters and last leaves."""
    spans = sorted(span for each in hits for span in zip(each[::2], each[1::2], strict=False))
    total, reached = 0.0, -np.inf
    for near, far in spans:
        total, reached = total + max(0.0, far - max(near, reached)), max(reached, far)
    return (total, spans[0][0], reached) if spans else (0.0, 0.0, 0.0)


def _holes(cells: NDArray[np.float64]) -> Iterator[Hole]:
    for part in shapely.get_parts(shapely.union_all(shapely.box(*cells.T))):
        start, bottom, end, top = part.bounds
        if min(end - start, top - bottom) >= 0.25:
            yield Hole(start, end, bottom, top)
