"""The words for walls that form no closed loop."""

import math
from collections.abc import Iterator

from rlbcheck.building.quantities import Point
from rlbcheck.geometry.plan import Plan
from rlbcheck.geometry.slabs.closure import LoopGap, OutsideWall
from rlbcheck.geometry.tolerances import WIDEST_DOORWAY

_MOST_LISTED = 8


def notes(plan: Plan) -> Iterator[str]:
    """Each gap and each wall outside the loop once, with the storeys that have it."""
    sentences = [
        *(f"{', '.join(storeys)}: {gap(each)}" for each, storeys in plan.loop_gaps.items()),
        *(f"{', '.join(storeys)}: {_outside(each)}" for each, storeys in plan.outside_walls.items()),
    ]
    yield from sentences[:_MOST_LISTED]
    if more := len(sentences[_MOST_LISTED:]):
        yield f"The walls form no closed loop in {more} more {'places' if more > 1 else 'place'}."


def gap(found: LoopGap) -> str:
    (first, second), (start, end) = found.walls, found.ends
    return (
        f"Walls {first} and {second} do not meet: there is a gap of {_length(start, end)} "
        f"between {_point(start)} and {_point(end)}. {_mend(found)}"
    )


def _mend(found: LoopGap) -> str:
    if_open = "If that side is really open, give the storey an outline."
    if found.partition:
        return (
            f"Wall {found.partition} stands there, but a partition closes nothing. "
            "If it carries load, make it a bearing or shear wall; if not, give the storey an outline."
        )
    if math.dist(*found.ends) <= WIDEST_DOORWAY:
        return "Move an end so that they meet. If it is a doorway, run the wall through it and list the door."
    if found.continues_wall:
        return f"Move an end so that they meet, or add the wall that is missing. {if_open}"
    if_wings = " List a wing or garden wall as a free-standing wall instead." * found.is_between_wings
    return f"Add the wall that is missing, or move an end if it is mistyped. {if_open}{if_wings}"


def _outside(found: OutsideWall) -> str:
    start, end = found.ends
    return (
        f"Wall {found.wall} runs outside the closed walls for {_length(start, end)}, "
        f"between {_point(start)} and {_point(end)}. If an end is mistyped, move it. "
        "If it is a wing or garden wall, list that part as a free-standing wall instead. "
        "If the slab rests on it, give the storey an outline."
    )


def _length(start: Point, end: Point) -> str:
    return f"{math.dist(start, end):.2f} m"


def _point(point: Point) -> str:
    x, y = (f"{round(each, 3) + 0.0:.3f}".rstrip("0").rstrip(".") for each in point)
    return f"({x}, {y})"
