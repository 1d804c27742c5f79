"""How closely a drawing is read. These are conventions of measurement, not limits of any code."""

import math

TOUCHING = 0.005
"""Points and lines this close, in metres, coincide."""

PARALLEL = 0.002
"""Lines whose directions differ by less than this, in radians, are parallel."""

NEARLY_SQUARE = math.sin(math.radians(5))
"""A wall this near an axis, or the line of a wall below, runs along it. It is the sine of the angle."""

SHALLOWEST_CORNER = math.sin(math.radians(30))
"""Walls that meet at less than this continue one another, and neither holds the other."""

LEAST_HEAD = 0.15
"""An opening that leaves less of the storey's height than this, in metres, is storey-high."""

WIDEST_DOORWAY = 1.2
"""The masonry each side of a storey-high opening no wider than this is still one piece."""

WIDEST_LINTEL = 3.0
"""A storey-high opening wider than this is no wall at all: it carries nothing, and encloses nothing."""

NARROWEST_SLAB = 0.9
"""A strip of slab narrower than this holds no wall, and does not divide one void from another."""

GREATEST_STEP = 1.1
"""More than half the thickest wall that a file may have, so that a search need look no further."""

_DRAWING_ERROR = 0.0015


def rounded(length: float) -> float:
    """To 0.1 mm, so that the way a plan is drawn cannot tip a value over a limit."""
    return round(length, 4) + 0.0


def parallel_within(length: float) -> float:
    """The angle by which a line may stray: more if it is short, as its ends are given to a millimetre."""
    return max(PARALLEL, _DRAWING_ERROR / max(length, 0.1))
