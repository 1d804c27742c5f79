"""Takes the roles of walls and the heights of openings from an earlier file of the same building."""

import math
from collections.abc import Sequence

import shapely

from rlbcheck.building.layout import LaidStorey, LaidWall
from rlbcheck.importers.drafting.walls import Hole, WallRun

_SAME_PLACE = 0.5
_SAME_OPENING = 0.3


def take_from_earlier(runs: Sequence[WallRun], storey: LaidStorey) -> list[WallRun]:
    """Changes the walls that lie where one of the storey's does, and returns them."""
    middles = shapely.STRtree([shapely.LineString([wall.start, wall.end]).centroid for wall in storey.walls])
    matched = []
    for run in runs:
        near = middles.query(shapely.Point(run.point((run.start + run.end) / 2)), "dwithin", _SAME_PLACE)
        if wall := next((storey.walls[index] for index in near if _is_same(run, storey.walls[index])), None):
            run.given_role = wall.role
            run.holes = [_with_earlier_heights(hole, run, wall) for hole in run.holes]
            matched.append(run)
    return matched


def _is_same(run: WallRun, wall: LaidWall) -> bool:
    (start, aside), (end, other_aside) = sorted(run.place(point) for point in (wall.start, wall.end))
    is_in_line = max(abs(aside), abs(other_aside)) < run.reach and abs(wall.thickness - run.thickness) < 0.05
    return is_in_line and max(abs(start - run.start), abs(end - run.end)) < _SAME_PLACE


def _with_earlier_heights(hole: Hole, run: WallRun, wall: LaidWall) -> Hole:
    centre = run.point((hole.start + hole.end) / 2)
    for opening in wall.openings:
        given = opening.given
        share = (opening.at + given.width / 2) / wall.length
        there = [a + (b - a) * share for a, b in zip(wall.start, wall.end, strict=True)]
        if (
            math.dist(centre, there) < _SAME_OPENING
            and abs(given.width - (hole.end - hole.start)) < _SAME_OPENING
        ):
            sill = hole.bottom if opening.sill is None else opening.sill
            return hole._replace(bottom=sill, top=sill + given.height, kind=given.kind)
    return hole
