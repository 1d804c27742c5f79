"""The things that facts are read from, where the plan has no single object for them."""

from typing import NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.framing import FrameLine
from rlbcheck.geometry.lines import Stretch, Void, WallLine
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.geometry.row import UnitWall
from rlbcheck.structure.level import StoreyStructure
from rlbcheck.structure.model import Structure


class Measured(NamedTuple):
    building: Building
    plan: Plan
    structure: Structure


class StoreyOf(NamedTuple):
    whole: Measured
    plan: StoreyPlan

    @property
    def structure(self) -> StoreyStructure:
        return self.whole.structure.storeys[self.plan]


class PierIn(NamedTuple):
    """A pier seen in one direction, in which it counts by `share`: cos² of its angle."""

    reach: Reach
    share: float
    whole: Measured


class DirectionIn(NamedTuple):
    storey: StoreyPlan
    name: str
    piers: list[PierIn]


class WallIn(NamedTuple):
    whole: Measured
    storey: StoreyPlan
    line: WallLine
    stretch: Stretch

    @property
    def laid(self) -> LaidWall:
        return self.stretch.placed.wall

    @property
    def structure(self) -> StoreyStructure:
        return self.whole.structure.storeys[self.storey]

    @property
    def reach(self) -> Reach:
        return Reach(self.line, self.stretch.start, self.stretch.end)


class OpeningIn(NamedTuple):
    whole: Measured
    storey: StoreyPlan
    line: WallLine
    position: int

    @property
    def void(self) -> Void:
        return self.line.voids[self.position]


class BayIn(NamedTuple):
    """Bay `place` of the `bays` in a panel, which is itself the wall's panel `number`."""

    wall: UnitWall
    panel: Reach
    number: int
    place: int
    bays: int

    @property
    def label(self) -> str:
        return f"{self.number}.{self.place + 1}" if self.bays > 1 else str(self.number)

    @property
    def opening_width(self) -> float:
        """Of the openings that touch this bay."""
        return sum(
            void.end - void.start
            for void in self.panel.beside
            if self.place == (0 if void.start < self.panel.start else self.bays - 1)
        )


class FrameMemberIn(NamedTuple):
    frame: FrameLine
    storey: int
    position: int
    is_column: bool

    @property
    def name(self) -> str:
        return f"{'column' if self.is_column else 'spandrel'} {self.position + 1}"

    @property
    def label(self) -> str:
        return f"{self.name} of storey {self.storey + 1}"
