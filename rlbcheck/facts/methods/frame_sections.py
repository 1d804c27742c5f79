"""The file's frame members as sections in the plane of one frame."""

from rlbcheck.analysis.sections import Section, flanged, rectangular
from rlbcheck.building.frame import Frame, FrameMember
from rlbcheck.building.reinforcement import bar_area
from rlbcheck.geometry.framing import Column
from rlbcheck.values.unknown import Unknown, missing

SPANDREL = Column(0.0, "spandrel")
_SHAPED = ("corner", "junction")


def member_of(frame: Frame | None, form: str) -> FrameMember:
    return getattr(frame, form, None) or FrameMember()


def wanting(frame: Frame | None, forms: set[str], with_bars: bool) -> Unknown | None:
    """The fields that these members still need."""
    keys = ("along", "across", "pockets", *(["diameter"] if with_bars else []))
    fields = [
        f"frame.{form}.{key}"
        for form in forms
        for key in keys
        if not getattr(member_of(frame, form), key) and (key != "across" or form in _SHAPED)
    ]
    return missing(*fields) if fields else None


def extent(member: FrameMember, column: Column, thickness: float) -> tuple[float, float]:
    """Where a member's section starts and ends in the plane of the frame, from its centre line."""
    depth = (member.across if column.is_across else member.along) or 0.0
    if column.form in _SHAPED and (column.form == "corner" or column.is_across):
        return -thickness / 2, depth - thickness / 2
    return -depth / 2, depth / 2


def section_of(member: FrameMember, column: Column, thickness: float, diameter: float) -> Section:
    """Depth runs from a column's left face, and from a spandrel's top."""
    start, end = extent(member, column, thickness)
    datum = -start if column.form in _SHAPED else 0.0
    bars = [
        (
            datum + ((pocket.across or 0.0) if column.is_across else pocket.along),
            pocket.bars * bar_area(diameter),
        )
        for pocket in member.pockets or ()
    ]
    if column.form not in _SHAPED:
        return rectangular(end - start, thickness, bars)
    flange = (member.along if column.is_across else member.across) or thickness
    section = flanged(end - start, thickness, flange, -start - thickness / 2, bars)
    return section.flipped() if column.sense < 0 else section


def holds_its_bars(member: FrameMember, form: str, thickness: float) -> bool:
    """Whether every pocket lies inside the masonry of the member."""
    along, across, half = member.along or 0.0, member.across or 0.0, thickness / 2
    if form not in _SHAPED:
        return all(0 < pocket.along < along for pocket in member.pockets or ())
    start = -half if form == "corner" else -along / 2
    return min(along, across) >= thickness and all(
        (abs(pocket.across or 0.0) < half and start < pocket.along < start + along)
        or (abs(pocket.along) < half and -half < (pocket.across or 0.0) < across - half)
        for pocket in member.pockets or ()
    )
