"""The objects that facts are read from, where the plan has no single one."""

from typing import NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.layout import LaidWall
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.geometry.walls.lines import Aperture, Stretch, WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure.model import Structure
from rlbcheck.structure.storey import StoreyStructure


class MeasuredBuilding(NamedTuple):
    building: Building
    plan: Plan
    structure: Structure


class StoreyItem(NamedTuple):
    measured: MeasuredBuilding
    plan: StoreyPlan

    @property
    def structure(self) -> StoreyStructure:
        return self.measured.structure.storeys[self.plan]


class PierItem(NamedTuple):
    """A pier seen in one direction, in which it counts by `share`: cos² of its angle."""

    extent: Extent
    share: float
    measured: MeasuredBuilding


class DirectionItem(NamedTuple):
    storey: StoreyPlan
    name: str
    piers: list[PierItem]


class WallItem(NamedTuple):
    measured: MeasuredBuilding
    storey: StoreyPlan
    line: WallLine
    stretch: Stretch

    @property
    def laid(self) -> LaidWall:
        return self.stretch.placed.wall

    @property
    def structure(self) -> StoreyStructure:
        return self.measured.structure.storeys[self.storey]

    @property
    def extent(self) -> Extent:
        return Extent(self.line, self.stretch.start, self.stretch.end)


class OpeningItem(NamedTuple):
    measured: MeasuredBuilding
    storey: StoreyPlan
    line: WallLine
    position: int

    @property
    def aperture(self) -> Aperture:
        return self.line.apertures[self.position]
