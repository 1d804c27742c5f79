"""Makes one wall of pieces that stand one on another within a storey."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely.affinity import affine_transform

from rlbcheck.geometry.graphs import connected
from rlbcheck.importers.drafting.walls import Hole
from rlbcheck.importers.ifc.bodies import Body
from rlbcheck.importers.ifc.holes import holes_in, is_studwork
from rlbcheck.importers.ifc.model import ModelWall

_WIDEST_JOINT = 0.05
_NEAR_FLOOR = 0.35
# A piece lower than this, on or under a wall of full height, is a kicker or a band.
_LOWEST_PIECE, _FULL_HEIGHT = 0.6, 2.2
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
    if abs(upper.bottom - lower.top) > _WIDEST_JOINT or any(
        abs(lower.top - each) < _NEAR_FLOOR for each in floors
    ):
        return False
    if any(lower.bottom + _FULL_HEIGHT < each < lower.top for each in floors):
        return False  # It would weaken the lower wall in a storey that the upper one is not in.
    low, high = sorted(body.top - body.bottom for body in (upper, lower))
    (start, aside), (end, other_aside) = (_place(lower, upper, along) for along in (0.0, upper.length))
    is_in_line = max(abs(aside), abs(other_aside)) < max(upper.thickness, lower.thickness) / 2
    shared = min(max(start, end), lower.length) - max(min(start, end), 0.0)
    is_more_than_a_corner = shared > min(
        upper.thickness + lower.thickness, upper.length / 2, lower.length / 2
    )
    return is_in_line and is_more_than_a_corner and (low >= _LOWEST_PIECE or high < _FULL_HEIGHT)


def _place(body: Body, other: Body, along: float) -> tuple[float, float]:
    """A point of the other body's centre line, as distances along this body and to its left."""
    (x, y), (cos, sin) = other.point(along), body.heading
    dx, dy = x - body.origin[0], y - body.origin[1]
    return dx * cos + dy * sin, dy * cos - dx * sin


def _combined(stack: Sequence[ModelWall]) -> ModelWall:
    weakest = min(stack, key=lambda wall: (_WEAKEST_FIRST.index(wall.layers.material), wall.layers.thickness))
    thinnest = min(stack, key=lambda wall: wall.layers.thickness)
    base = thinnest.body
    start = min(_place(base, wall.body, along)[0] for wall in stack for along in (0.0, wall.body.length))
    base = replace(base, origin=base.point(start))
    faces = [
        affine_transform(wall.body.face, [_sense(base, wall), 0, 0, 1, _shift(base, wall), 0])
        for wall in stack
    ]
    half = _WIDEST_JOINT / 2
    face = shapely.union_all([each.buffer(half, join_style="mitre") for each in faces]).buffer(
        -half, join_style="mitre"
    )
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


def _shift(base: Body, wall: ModelWall) -> float:
    return _place(base, wall.body, 0.0)[0]


def _sense(base: Body, wall: ModelWall) -> int:
    return 1 if _place(base, wall.body, wall.body.length)[0] > _shift(base, wall) else -1


def _moved_holes(base: Body, wall: ModelWall) -> Iterator[Hole]:
    for hole in wall.holes:
        start, end = sorted(_shift(base, wall) + _sense(base, wall) * edge for edge in (hole.start, hole.end))
        yield hole._replace(start=start, end=end)
