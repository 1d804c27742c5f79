"""The file's frame members as sections in the plane of one frame."""

import math
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.frame import Frame, FrameMember
from rlbcheck.building.quantities import Point
from rlbcheck.building.reinforcement import bar_area
from rlbcheck.geometry.frame_lines import FrameColumn
from rlbcheck.geometry.tolerances import rounded
from rlbcheck.methods.rowlock.frames.section_capacity import MasonrySection, flanged, rectangular
from rlbcheck.values.unknown import Number, Unknown, missing, undefined

SPANDREL = FrameColumn(0.0, "spandrel")
_SHAPED = ("corner", "junction")


def member_of(frame: Frame | None, form: str) -> FrameMember:
    return getattr(frame, form, None) or FrameMember()


def missing_fields(frame: Frame | None, forms: set[str], with_bars: bool) -> Unknown | None:
    """The fields that these members still need."""
    keys = ("along", "across", "pockets", *(["diameter"] if with_bars else []))
    fields = [
        f"frame.{form}.{key}"
        for form in forms
        for key in keys
        if not getattr(member_of(frame, form), key) and (key != "across" or form in _SHAPED)
    ]
    return missing(*fields) if fields else None


def member_extent(member: FrameMember, column: FrameColumn, thickness: float) -> tuple[float, float]:
    """Where a member's section starts and ends in the plane of the frame, from its centre line."""
    depth = (member.across if column.is_across else member.along) or 0.0
    if column.form in _SHAPED and (column.form == "corner" or column.is_across):
        return -thickness / 2, depth - thickness / 2
    return -depth / 2, depth / 2


def section_of(
    member: FrameMember, column: FrameColumn, thickness: float, diameter: float, most_bars: float
) -> MasonrySection:
    """Depth runs from a column's left face, and from a spandrel's top. A pocket counts up to `most_bars`."""
    start, end = member_extent(member, column, thickness)
    datum = -start if column.form in _SHAPED else 0.0
    bars = [
        (
            datum + ((pocket.across or 0.0) if column.is_across else pocket.along),
            min(pocket.bars, most_bars) * bar_area(diameter),
        )
        for pocket in member.pockets or ()
    ]
    if column.form not in _SHAPED:
        return rectangular(end - start, thickness, bars)
    flange = (member.along if column.is_across else member.across) or thickness
    section = flanged(end - start, thickness, flange, -start - thickness / 2, bars)
    return section.flipped() if column.sense < 0 else section


def _pockets(member: FrameMember, form: str) -> list[Point]:
    return [(p.along, (p.across or 0.0) if form in _SHAPED else 0.0) for p in member.pockets or ()]


def _shape(member: FrameMember, form: str, thickness: float) -> BaseGeometry:
    """The section, on the axes from which its pockets are measured."""
    along, across, half = member.along or 0.0, member.across or 0.0, thickness / 2
    if form not in _SHAPED:
        return shapely.box(0, -half, along, half)
    start = -half if form == "corner" else -along / 2
    return shapely.box(start, -half, start + along, half).union(
        shapely.box(-half, -half, half, across - half)
    )


def holds_its_bars(member: FrameMember, form: str, thickness: float) -> bool:
    """Whether every pocket lies inside the masonry of the member."""
    if form in _SHAPED and min(member.along or 0.0, member.across or 0.0) < thickness:
        return False
    shape = _shape(member, form, thickness)
    return all(shape.contains(shapely.Point(pocket)) for pocket in _pockets(member, form))


def cover(member: FrameMember, form: str, thickness: float) -> float:
    """From a bar at the centre of any pocket to the nearest face."""
    faces = _shape(member, form, thickness).boundary
    nearest = min(faces.distance(shapely.Point(pocket)) for pocket in _pockets(member, form))
    return rounded(nearest - (member.diameter or 0.0) / 2)


def pocket_spacing(member: FrameMember, form: str) -> Number:
    distances = [math.dist(a, b) for a, b in combinations(_pockets(member, form), 2)]
    return rounded(min(distances)) if distances else undefined("it has one pocket")


def steel_ratio(member: FrameMember, form: str, thickness: float) -> float:
    bars = sum(pocket.bars for pocket in member.pockets or ())
    return bars * bar_area(member.diameter or 0.0) / _shape(member, form, thickness).area
