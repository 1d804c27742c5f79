"""How closely a drawing is read. These are conventions of measurement, not limits of any code."""

TOUCHING = 0.005
"""Points and lines this close, in metres, coincide."""

PARALLEL = 0.002
"""Lines whose directions differ by less than this, in radians, are parallel."""

GREATEST_STEP = 1.1
"""More than half the thickest wall that a file may have, so that a search need look no further."""

_DRAWING_ERROR = 0.0015


def rounded(length: float) -> float:
    """To 0.1 mm, so that the way a plan is drawn cannot tip a value over a limit."""
    return round(length, 4) + 0.0


def parallel_within(length: float) -> float:
    """The angle by which a line may stray: more if it is short, as its ends are given to a millimetre."""
    return max(PARALLEL, _DRAWING_ERROR / max(length, 0.1))
