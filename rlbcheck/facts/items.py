"""The things that facts are read from, where the plan has no single object for them."""

from typing import NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.lines import Stretch, Void, WallLine
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import Plan, StoreyPlan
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
