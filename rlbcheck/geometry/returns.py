"""The walls that meet a wall line, as they stand out from its face."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rlbcheck.geometry.junctions import crossings, holds
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.tolerances import TOUCHING, rounded


class Return(NamedTuple):
    """One arm of a wall that meets a line `at` a distance along it. Lengths are square to the line's face."""

    at: float
    length: float
    solid_length: float
    thickness: float


def returns(lines: Sequence[WallLine]) -> dict[WallLine, list[Return]]:
    return {
        line: [
            arm
            for here, there, other in met
            if holds(line, here) and holds(other, there)
            for arm in _arms(line, here, other, there)
        ]
        for line, met in zip(lines, crossings(lines), strict=True)
    }


def _arms(line: WallLine, here: float, other: WallLine, there: float) -> Iterator[Return]:
    met = line.walls_between(here - 2 * TOUCHING, here + 2 * TOUCHING)
    sine, face = abs(line.sine(other)), max(wall.overall_thickness for wall, _ in met) / 2
    for sense, end in ((1, other.end), (-1, other.start)):
        if (length := sense * (end - there)) <= TOUCHING:
            continue
        edges = (sorted((sense * (v.start - there), sense * (v.end - there))) for v in other.voids)
        solid = min((near for near, far in edges if far > 0), default=length)
        thickness = min(wall.thickness for wall, _ in other.walls_between(*sorted((there, end))))
        yield Return(here, rounded(length * sine - face), rounded(solid * sine - face), thickness)
