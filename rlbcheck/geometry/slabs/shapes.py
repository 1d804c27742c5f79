"""Names the shape of a footprint, for the words of a finding. No verdict rests on it."""

import shapely
from shapely import Polygon

PLAN_SHAPES = ("rectangular", "L-shaped", "T-shaped", "U-shaped", "not rectangular")

_TOLERANCE = 1e-3


def plan_shape(footprint: Polygon) -> str:
    """By the rectangles that are cut from the rectangle round it, on the building's own axes."""
    whole = footprint.envelope
    cuts = [cut for cut in shapely.get_parts(whole - footprint) if not cut.buffer(-_TOLERANCE).is_empty]
    if not cuts:
        return "rectangular"
    if any(cut.envelope.area - cut.area > _TOLERANCE * cut.length for cut in cuts):
        return "not rectangular"
    sides = [
        {side for side in range(4) if abs(cut.bounds[side] - whole.bounds[side]) < _TOLERANCE} for cut in cuts
    ]
    match sorted(map(len, sides)):
        case [1]:
            return "U-shaped"
        case [2]:
            return "L-shaped"
        case [2, 2] if sides[0] & sides[1]:
            return "T-shaped"
    return "not rectangular"
