"""The parts of a row of units that facts are read from."""

from typing import NamedTuple

from rlbcheck.geometry.frame_lines import FrameLine
from rlbcheck.geometry.unit_row import UnitWall
from rlbcheck.geometry.walls.piers import Extent


class BayItem(NamedTuple):
    """One bay of a panel. `number` is the panel's in its wall, and `place` the bay's among `bays`."""

    wall: UnitWall
    panel: Extent
    number: int
    place: int
    bays: int

    @property
    def label(self) -> str:
        return f"{self.number}.{self.place + 1}" if self.bays > 1 else str(self.number)


class FrameMemberItem(NamedTuple):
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
