"""The junctions that restrain a wall out of its plane, and the lengths between them."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.tolerances import LEAST_CORNER_SINE, TOUCHING, rounded
from rlbcheck.geometry.walls.junctions import Meeting
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent, unbroken


class Return(NamedTuple):
    """One arm of a wall that meets a line `at` a distance along it. Lengths are normal to the line's face."""

    at: float
    length: float
    """To the end of the arm, or to its first storey-high opening."""
    pier_length: float
    """The part of that length which is not openings."""
    solid_length: float
    """To the first opening."""
    thickness: float
    storey_height: float


Criterion = Callable[[Return], bool]
"""Whether a return is big enough to restrain a wall. Each rule set has its own test."""


def returns(storey: StoreyPlan) -> dict[WallLine, list[Return]]:
    """The returns of each line, without walls that meet it at an opening or at a shallow angle."""
    return {
        line: [
            arm
            for meeting in met
            if abs(line.sine(meeting.other)) >= LEAST_CORNER_SINE
            and any(
                pier.start - TOUCHING <= meeting.here <= pier.end + TOUCHING for pier in storey.piers[line]
            )
            for arm in _arms(line, meeting, storey)
        ]
        for line, met in storey.meetings.items()
    }


def _arms(line: WallLine, meeting: Meeting, storey: StoreyPlan) -> Iterator[Return]:
    here, there, other = meeting
    met = line.walls_between(here - 2 * TOUCHING, here + 2 * TOUCHING)
    sine, face = abs(line.sine(other)), max(wall.overall_thickness for wall, _ in met) / 2
    parts = (part for part in unbroken(other) if part.start - TOUCHING <= there <= part.end + TOUCHING)
    for arm in (Extent(other, *ends) for part in parts for ends in ((part.start, there), (there, part.end))):
        if arm.length > TOUCHING:
            piers = [pier for pier in storey.piers[other] if arm.overlap(pier.start, pier.end)]
            first = [pier for pier in piers if pier.start - TOUCHING <= there <= pier.end + TOUCHING]
            lengths = (
                arm.length,
                *(sum(arm.overlap(p.start, p.end) for p in some) for some in (piers, first)),
            )
            length, pier_length, solid = (rounded(each * sine - face) for each in lengths)
            yield Return(here, length, pier_length, solid, arm.thickness, storey.laid.height)


class Restraint:
    """A wall line with the returns that restrain it."""

    def __init__(self, line: WallLine, holds: list[Return]) -> None:
        self.line, self.holds = line, holds
        self.points = sorted({hold.at for hold in holds})

    @cached_property
    def lengths(self) -> list[Extent]:
        """From one restraint or free end to the next."""
        return list(Extent(self.line, self.line.start, self.line.end).cut_at(self.points))

    def lengths_in(self, part: Extent) -> list[Extent]:
        return [
            each for each in self.lengths if each.overlap(part.start, part.end) > TOUCHING
        ] or self.lengths

    def holds_at(self, along: float) -> list[Return]:
        return [hold for hold in self.holds if abs(hold.at - along) <= TOUCHING]

    def ends_held(self, part: Extent) -> int:
        return bool(self.holds_at(part.start)) + bool(self.holds_at(part.end))

    def open_share(self, part: Extent) -> float:
        return (
            sum(part.overlap(aperture.start, aperture.end) for aperture in self.line.apertures) / part.length
        )
