"""How far an outline is from a rectangle."""

from itertools import pairwise

import shapely
from shapely import Polygon

from rlbcheck.geometry.slabs.outline import corners, edges, grown, sizes
from rlbcheck.geometry.tolerances import TOUCHING, rounded

# A sloping edge is stepped this many times. The rectangle found is then a little small, which is safe.
_STEPS_ON_A_SLOPE = 40


def boundary_distance(outline: Polygon, other: Polygon) -> float:
    """The Hausdorff distance: the greatest distance from either boundary to the other."""
    return rounded(shapely.hausdorff_distance(outline.exterior, other.exterior, densify=0.25))


def out_of_rectangle(outline: Polygon) -> float:
    return boundary_distance(outline, shapely.box(*outline.bounds))


def recess_area(outline: Polygon) -> float:
    """The bounding rectangle less the outline."""
    return max(0.0, round(outline.envelope.area - outline.area, 8))


def projection_area(outline: Polygon) -> float:
    """The outline less the largest rectangle, square to the axes, that fits inside it."""
    if recess_area(outline) == 0:
        return 0.0
    xs, ys = (_grid(outline, axis) for axis in (0, 1))
    padded = grown(outline, 1e-6)
    shapely.prepare(padded)
    heights = [0.0] * (len(xs) - 1)
    largest = 0.0
    for bottom, top in pairwise(ys):
        inside = shapely.covers(padded, shapely.box(xs[:-1], [bottom], xs[1:], [top]))
        heights = [h + top - bottom if is_in else 0.0 for h, is_in in zip(heights, inside, strict=True)]
        largest = max(largest, _largest_in_histogram(xs, heights))
    return max(0.0, round(outline.area - largest, 8))


def _grid(outline: Polygon, axis: int) -> list[float]:
    coordinates = {corner[axis] for corner in corners(outline)}
    if any(start[0] != end[0] and start[1] != end[1] for start, end in edges(outline)):
        low, high = min(coordinates), max(coordinates)
        coordinates |= {low + (high - low) * step / _STEPS_ON_A_SLOPE for step in range(1, _STEPS_ON_A_SLOPE)}
    return sorted(coordinates)


def _largest_in_histogram(xs: list[float], heights: list[float]) -> float:
    """The area of the largest rectangle under a histogram."""
    largest = 0.0
    stack: list[tuple[float, float]] = []
    for x, height in zip(xs, [*heights, 0.0], strict=True):
        left = x
        while stack and stack[-1][1] >= height:
            left, tall = stack.pop()
            largest = max(largest, (x - left) * tall)
        stack.append((left, height))
    return largest


def deepest_recess(outline: Polygon) -> float:
    """The greatest depth of a recess, as a share of the building's size that way.

    A recess at a corner is as deep as the lesser of its two depths.
    """
    left, bottom, right, top = outline.bounds
    size = sizes(outline)
    deepest = 0.0
    for piece in shapely.get_parts(outline.envelope.difference(outline)):
        if piece.area < TOUCHING**2:
            continue
        depth = sizes(piece)
        shares = []
        for start, end in pairwise(shapely.get_coordinates(piece.exterior).tolist()):
            if start[0] == end[0] and start[0] in (left, right):
                shares.append(depth["x"] / size["x"])
            if start[1] == end[1] and start[1] in (bottom, top):
                shares.append(depth["y"] / size["y"])
        deepest = max(deepest, min(shares, default=0.0))
    return deepest
