"""The shear panels of a wall in one storey, and the part of each that stands on piers to the ground."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.terrace_units.facts import bar_positions, length_between_bars
from rlbcheck.geometry.tolerances import TOUCHING, rounded
from rlbcheck.geometry.unit_row import UnitWall
from rlbcheck.geometry.walls.piers import Extent


class Panel(NamedTuple):
    """`length` of the reach is counted, and it is as strong as the weakest of `walls`."""

    extent: Extent
    number: int
    length: float
    walls: Sequence[LaidWall]

    @property
    def is_shortened(self) -> bool:
        return self.length < length_between_bars(self.extent) - TOUCHING

    @property
    def has_other_materials(self) -> bool:
        """Whether a wall that it stands on is made differently from its own."""
        own, every = (
            {(wall.specification.masonry, wall.specification.reinforcement) for wall in walls}
            for walls in (self.extent.walls, self.walls)
        )
        return own != every


def panels_of(wall: UnitWall) -> list[Panel]:
    return [
        Panel(extent, number, length_between_bars(extent), extent.walls)
        for number, extent in enumerate(wall.panels, 1)
    ]


def supported_part(panel: Panel, below: Sequence[UnitWall]) -> Panel:
    """The panel between the outermost points that have shear wall under them in every storey."""
    spans, walls = [bar_positions(panel.extent)], list(panel.walls)
    for wall in below:
        spans = list(_overlaps(spans, [bar_positions(pier) for pier in wall.panels]))
    if not spans:
        return panel._replace(length=0.0)
    start, end = spans[0][0], spans[-1][1]
    for wall in below:
        walls += Extent(wall.extent.line, start, end).walls
    return panel._replace(length=rounded(end - start), walls=walls)


def _overlaps(
    these: Sequence[tuple[float, float]], those: Sequence[tuple[float, float]]
) -> Iterator[tuple[float, float]]:
    shared = ((max(a, c), min(b, d)) for a, b in these for c, d in those)
    return ((start, end) for start, end in shared if end - start > TOUCHING)
