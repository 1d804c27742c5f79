"""A straight wall of one storey, as an importer finds it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np
import shapely

from rlbcheck.building.quantities import Point

Material = Literal["masonry", "concrete", "unknown", "framed", "lining"]
"""A lining is insulation, cladding or a finish, with no structure in it."""

NEARLY_PARALLEL_SINE = 0.11
SHORTEST = 0.025
THINNEST_LEAF = 0.065
"""Masonry that is thinner than this, in metres, is a facing."""


class Hole(NamedTuple):
    """An opening: `start` and `end` along its wall, and the heights of its `bottom` and `top`."""

    start: float
    end: float
    bottom: float
    top: float
    kind: str = ""

    def overlaps(self, other: "Hole") -> bool:
        along = min(self.end, other.end) - max(self.start, other.start)
        return min(along, min(self.top, other.top) - max(self.bottom, other.bottom)) > 0.0005


class CavitySizes(NamedTuple):
    """What is known of a cavity wall, in metres."""

    width: float | None = None
    outer_leaf: float | None = None


@dataclass(eq=False)
class WallRun:
    """An interval of a centre line, in metres. The heights of its holes are above the storey's floor."""

    id: str
    origin: Point
    heading: Point
    start: float
    end: float
    thickness: float
    reach: float
    """The distance from the centre line to the further face, with any cavity and finishes."""
    holes: list[Hole] = field(default_factory=list)
    has_unread_openings: bool = False
    material: Material = "unknown"
    cavity: CavitySizes | None = None
    is_external: bool = False
    is_load_bearing: bool | None = None
    why_partition: str = ""
    """Why it cannot be structure, if the importer knows: a clause that follows "as"."""
    given_role: str | None = None
    source: str | None = None
    role: str = "shear"

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def is_structural(self) -> bool:
        return self.role != "partition"

    def point(self, along: float) -> Point:
        return self.origin[0] + along * self.heading[0], self.origin[1] + along * self.heading[1]

    def place(self, point: Point) -> tuple[float, float]:
        """A point's distances along the line and to the left of it."""
        (cos, sin), dx, dy = self.heading, point[0] - self.origin[0], point[1] - self.origin[1]
        return dx * cos + dy * sin, dy * cos - dx * sin

    def sine(self, other: "WallRun") -> float:
        return self.heading[0] * other.heading[1] - self.heading[1] * other.heading[0]

    def is_parallel(self, other: "WallRun") -> bool:
        return abs(self.sine(other)) <= NEARLY_PARALLEL_SINE

    def project(self, other: "WallRun", start: float, end: float) -> tuple[float, float]:
        """A part of another wall, as distances along this one."""
        low, high = sorted(self.place(other.point(along))[0] for along in (start, end))
        return low, high

    def span_of(self, other: "WallRun") -> tuple[float, float]:
        return self.project(other, other.start, other.end)

    def overlap(self, other: "WallRun") -> tuple[float, float]:
        """The part of this wall that a parallel one lies beside; it ends before it starts if none."""
        low, high = self.span_of(other)
        return max(low, self.start), min(high, self.end)

    def distance_at(self, along: float, other: "WallRun") -> float:
        return abs(other.place(self.point(along))[1])

    def holes_from(self, other: "WallRun") -> list[Hole]:
        """The openings of a parallel wall, as far as they lie beside this one."""
        spans = ((hole, self.project(other, hole.start, hole.end)) for hole in other.holes)
        moved = (hole._replace(start=start, end=end) for hole, (start, end) in spans)
        return _clipped(moved, self.start, self.end)

    def part(self, start: float, end: float) -> "WallRun":
        return replace(self, start=start, end=end, holes=_clipped(self.holes, start, end))

    def footprint(self, beyond: float = 0.0) -> shapely.Polygon:
        """Its plan from face to face, run on by `beyond` at each end."""
        line = shapely.LineString([self.point(self.start - beyond), self.point(self.end + beyond)])
        return line.buffer(self.reach, cap_style="flat")


def _clipped(holes: Iterable[Hole], start: float, end: float) -> list[Hole]:
    cut = (hole._replace(start=max(hole.start, start), end=min(hole.end, end)) for hole in holes)
    return [hole for hole in cut if hole.end - hole.start > 0.001]


def neighbours(runs: Sequence[WallRun], margin: float, ahead: float = 0.0) -> dict[WallRun, list[WallRun]]:
    """For each wall, those whose faces may come within `margin` of it, or within `ahead` more of an end."""
    found: dict[WallRun, list[WallRun]] = {run: [] for run in runs}
    if runs:
        ends = np.array([(run.point(run.start - ahead), run.point(run.end + ahead)) for run in runs])
        pad = np.array([[run.reach + margin / 2] for run in runs])
        boxes = shapely.box(*(ends.min(axis=1) - pad).T, *(ends.max(axis=1) + pad).T)
        for this, other in sorted(zip(*shapely.STRtree(boxes).query(boxes).tolist(), strict=True)):
            if this != other:
                found[runs[this]].append(runs[other])
    return found
