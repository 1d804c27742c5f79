"""Makes one wall of pieces that stand one on another within a storey."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

import shapely
from shapely.affinity import affine_transform
from shapely.geometry.base import BaseGeometry

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Body
from rlbcheck.importers.ifc.holes import holes_in, is_studwork
from rlbcheck.importers.ifc.model import ModelWall

_WIDEST_JOINT, _DEEPEST_BEAM = 0.05, 0.35
_NEAR_FLOOR = 0.35
# A piece lower than this, on or under a wall of full height, is a kicker or a band.
_LOWEST_PIECE, _FULL_HEIGHT = 0.4, 2.2
_WEAKEST_FIRST = ("lining", "framed", "unknown", "masonry", "concrete")


def unstacked(walls: Sequence[ModelWall], floors: Sequence[float]) -> tuple[list[ModelWall], list[str]]:
    """The walls, with each stack made one; and a note of each stack."""
    lines = [shapely.LineString([wall.body.point(0), wall.body.point(wall.body.length)]) for wall in walls]
    near = zip(*shapely.STRtree(lines).query(lines, "dwithin", 0.3).tolist(), strict=True)
    links = ((i, j) for i, j in near if i != j and _stands_on(walls[i].body, walls[j].body, floors))
    stacks = [[walls[index] for index in group] for group in connected(len(walls), links)]
    notes = [
        f"Walls {', '.join(wall.source for wall in stack)} stand one on another, and are taken as one wall "
        "with the least thickness of them."
        for stack in stacks
        if len(stack) > 1
    ]
    return [_combined(stack) if len(stack) > 1 else stack[0] for stack in stacks], notes


def _stands_on(upper: Body, lower: Body, floors: Sequence[float]) -> bool:
    is_at_floor = any(lower.top - _NEAR_FLOOR < each < upper.bottom + _NEAR_FLOOR for each in floors)
    if is_at_floor or not -_WIDEST_JOINT <= upper.bottom - lower.top <= _DEEPEST_BEAM:
        return False
    if any(lower.bottom + _FULL_HEIGHT < each < lower.top for each in floors):
        return False  # It would weaken the lower wall in a storey that the upper one is not in.
    low, high = sorted(body.top - body.bottom for body in (upper, lower))
    start, end = sorted(lower.place(upper.point(along))[0] for along in (0.0, upper.length))
    corner = min(upper.thickness + lower.thickness, upper.length / 2, lower.length / 2)
    is_shared = upper.is_in_plane_of(lower) and min(end, lower.length) - max(start, 0.0) > corner
    return is_shared and (low >= _LOWEST_PIECE or high < _FULL_HEIGHT)


def _combined(stack: Sequence[ModelWall]) -> ModelWall:
    weakest = min(stack, key=lambda wall: (_WEAKEST_FIRST.index(wall.layers.material), wall.layers.thickness))
    thinnest = min(stack, key=lambda wall: wall.layers.thickness)
    base = thinnest.body
    start = min(base.place(wall.body.point(along))[0] for wall in stack for along in (0.0, wall.body.length))
    base = replace(base, origin=base.point(start))
    faces = [
        affine_transform(wall.body.face, [_sense(base, wall), 0, 0, 1, _shift(base, wall), 0])
        for wall in stack
    ]
    face = shapely.union_all([*faces, *_joints(faces)])
    body = replace(base, length=face.bounds[2], face=face)
    marks = {wall.is_load_bearing for wall in stack}
    return replace(
        thinnest,
        source=max(stack, key=lambda wall: wall.body.face.area).source,
        body=body,
        layers=thinnest.layers._replace(material=weakest.layers.material),
        holes=[
            *(() if is_studwork(body) else holes_in(body)),
            *(hole for wall in stack for hole in _moved_holes(base, wall)),
        ],
        has_unread_openings=any(wall.has_unread_openings for wall in stack),
        level=min(stack, key=lambda wall: wall.body.bottom).level,
        is_load_bearing=False if False in marks else True if True in marks else None,
        is_external=any(wall.is_external for wall in stack),
        is_partitioning=any(wall.is_partitioning for wall in stack),
    )


def _joints(faces: Sequence[BaseGeometry]) -> Iterator[BaseGeometry]:
    """The spaces between pieces that lie close over one another, as where a ring beam runs."""
    for lower, upper in permutations((face.bounds for face in faces), 2):
        start, end = max(lower[0], upper[0]), min(lower[2], upper[2])
        if start < end and 0 < upper[1] - lower[3] <= _DEEPEST_BEAM:
            yield shapely.box(start, lower[3], end, upper[1])


def _shift(base: Body, wall: ModelWall) -> float:
    return base.place(wall.body.origin)[0]


def _sense(base: Body, wall: ModelWall) -> int:
    return 1 if base.place(wall.body.point(wall.body.length))[0] > _shift(base, wall) else -1


def _moved_holes(base: Body, wall: ModelWall) -> Iterator[Hole]:
    for hole in wall.holes:
        start, end = sorted(_shift(base, wall) + _sense(base, wall) * edge for edge in (hole.start, hole.end))
        yield hole._replace(start=start, end=end)
