"""Sets one storey's plan over the one below."""

from collections import Counter
from typing import NamedTuple

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.quantities import Point
from rlbcheck.importers.drawing.sheet import Numbers, areas_in

_MOST_CORNERS = 60
_MOST_TRIED = 12
_NEARLY_AS_GOOD = 0.95
_ANOTHER_PLACE = 0.3


class Alignment(NamedTuple):
    """`share` of the upper walls then stands on the lower. A `rival` shift fits nearly as well."""

    shift: Point
    share: float
    rival: Point | None = None


def alignment(upper: BaseGeometry, lower: BaseGeometry) -> Alignment:
    """The shift that puts most wall on wall, of those that bring corners together. None is preferred."""
    steps = (_corners(lower)[:, None] - _corners(upper)[None]).reshape(-1, 2)
    cells = list(map(tuple, (steps / 0.02).round().tolist()))
    by_cell = dict(zip(cells, steps.round(4).tolist(), strict=True))
    shifts = [(by_cell[cell][0], by_cell[cell][1]) for cell, _ in Counter(cells).most_common(_MOST_TRIED)]
    boxes = np.subtract(lower.bounds, upper.bounds).round(4).tolist()
    shifts += [(x, y) for x in boxes[::2] for y in boxes[1::2]]
    centred = round((boxes[0] + boxes[2]) / 2, 4), round((boxes[1] + boxes[3]) / 2, 4)
    # A thinner wall stands wholly on a thicker one in many places, and the middle of them is taken.
    tried = (aligned(upper, lower, shift) for shift in dict.fromkeys([centred, *shifts]))
    best, *others = sorted(tried, key=lambda each: (each.shift == centred) * -0.02 - each.share)
    if (unmoved := aligned(upper, lower, (0.0, 0.0))).share >= 0.7 * best.share:
        return unmoved
    elsewhere = (each for each in others if np.hypot(*np.subtract(each.shift, best.shift)) > _ANOTHER_PLACE)
    return best._replace(
        rival=next((each.shift for each in elsewhere if each.share > _NEARLY_AS_GOOD * best.share), None)
    )


def aligned(upper: BaseGeometry, lower: BaseGeometry, shift: Point) -> Alignment:
    return Alignment(shift, translate(upper, *shift).intersection(lower).area / upper.area)


def _corners(solid: BaseGeometry) -> Numbers:
    """The corners of its outside first, and then those of its rooms."""
    parts = sorted(areas_in(solid), key=lambda part: -part.area)
    rings = [*(part.exterior for part in parts), *(ring for part in parts for ring in part.interiors)]
    corners = (shapely.get_coordinates(ring.simplify(0.05))[:-1] for ring in rings[:_MOST_CORNERS])
    return np.concatenate(list(corners))[:_MOST_CORNERS]
