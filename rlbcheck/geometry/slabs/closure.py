"""Why the walls of a storey form no closed loop. This is for messages: no measurement uses it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import shapely
from shapely import LineString
from shapely.geometry.base import BaseGeometry

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.quantities import Point
from rlbcheck.geometry.axes import Axes
from rlbcheck.geometry.slabs.outline import centre_lines, grown, outer_loops, regions
from rlbcheck.geometry.tolerances import ALIGNED_SINE, TOUCHING, WIDEST_DOORWAY
from rlbcheck.geometry.walls.junctions import Meeting
from rlbcheck.geometry.walls.lines import WallLine
from rlbcheck.geometry.walls.piers import Extent

# With more free ends than this, the walls are too scattered to say which should meet.
_MOST_FREE_ENDS = 200
_NEAREST_LINES = 8
_MARGIN = 2 * TOUCHING


class LoopGap(NamedTuple):
    """A break in the outer loop. Its `ends` are in the drawing's coordinates, one on each of its `walls`."""

    walls: tuple[str, str]
    ends: tuple[Point, Point]
    continues_wall: bool
    """Whether lengthening one of its walls would close it."""
    is_between_wings: bool
    """Whether its walls stand out from closed rooms, and so may be garden walls."""
    partition: str | None
    """A partition that stands in it."""

    @property
    def place(self) -> frozenset[tuple[str, Point]]:
        """The same for one gap in any storey, whichever of its walls is listed first."""
        return frozenset(zip(self.walls, self.ends, strict=True))


class OutsideWall(NamedTuple):
    """A length of wall outside the closed loop. Its `ends` are in the drawing's coordinates."""

    wall: str
    ends: tuple[Point, Point]


class Closure(NamedTuple):
    gaps: tuple[LoopGap, ...] = ()
    outside: tuple[OutsideWall, ...] = ()
    """The walls that would still be outside the loop if the gaps were closed."""


class _Place(NamedTuple):
    line: WallLine
    along: float

    @property
    def point(self) -> Point:
        return self.line.point(self.along)

    @property
    def wall(self) -> LaidWall:
        return self.line.wall_at(self.along)

    @property
    def free_length(self) -> float:
        """The distance to the nearest junction on its line."""
        return min((abs(self.along - each) for each in self.line.junctions), default=self.line.length)

    def as_drawn(self, axes: Axes) -> Point:
        """At the end of a wall, the very numbers that the file gives."""
        point = axes.as_drawn(self.point)
        end = min((self.wall.start, self.wall.end), key=lambda end: math.dist(end, point))
        return end if math.dist(end, point) <= _MARGIN else point


@dataclass(frozen=True)
class _Link:
    """A possible gap, from a free end to another, or to a point on a wall line."""

    start: _Place
    end: _Place
    joins_free_ends: bool

    @property
    def length(self) -> float:
        return math.dist(self.start.point, self.end.point)

    @property
    def free_ends(self) -> tuple[_Place, ...]:
        return (self.start, self.end) if self.joins_free_ends else (self.start,)

    @property
    def is_in_line(self) -> bool:
        return any(aside <= ALIGNED_SINE * self.length for _, aside in self._components())

    @property
    def is_square(self) -> bool:
        """Whether it runs along, or at a right angle to, a wall that it starts from."""
        return any(min(each) <= ALIGNED_SINE * self.length for each in self._components())

    @property
    def cost(self) -> float:
        """The likeliest gaps are short and square, and account for two free ends."""
        return self.length * (1 if self.is_square else 2) / len(self.free_ends)

    def _components(self) -> Iterator[tuple[float, float]]:
        a, b = self.start.point, self.end.point
        for line, _ in self.free_ends:
            yield abs(line.along(a) - line.along(b)), abs(line.aside(a) - line.aside(b))

    def segment(self, overrun: float) -> tuple[Point, Point]:
        (ax, ay), (bx, by) = self.start.point, self.end.point
        dx, dy = (bx - ax) * overrun / self.length, (by - ay) * overrun / self.length
        return (ax - dx, ay - dy), (bx + dx, by + dy)


def find_closure(
    meetings: dict[WallLine, list[Meeting]], partitions: Sequence[WallLine], axes: Axes
) -> Closure:
    """The likeliest gaps in the outer loop of the lines in `meetings`, and the walls outside that loop."""
    lines = list(meetings)
    if not lines:
        return Closure()
    rooms = closed = _closed(_segments(lines))
    ends = (_Place(line, along) for line in lines for along in (line.start, line.end))
    free = [end for end in ends if not end.line.has_junction_at(end.along) and not _is_inside(end, closed)]
    if len(free) > _MOST_FREE_ENDS:
        return Closure()
    tree = shapely.STRtree([LineString(line.ends) for line in lines])
    links = (link for link in _links(free, lines, tree) if _could_be_gap(link, meetings))
    # Lines within the rooms cannot change the outer loop, which is found again for each link.
    core = grown(rooms, -_MARGIN)
    segments = _segments([line for line in lines if not _is_within(line, core)])
    chosen: list[_Link] = []
    unlinked = set(free)
    for link in sorted(links, key=lambda link: link.cost):
        if unlinked.intersection(link.free_ends) and _is_clear(link, tree, closed):
            chosen.append(link)
            unlinked.difference_update(link.free_ends)
            segments.append(link.segment(TOUCHING))
            closed = _closed(segments)
    # A link that closes only an inner room, or nothing, is no gap in the outer loop.
    edge = closed.boundary.buffer(_MARGIN) if not closed.is_empty else closed
    outer = (link for link in chosen if edge.covers(LineString(link.segment(0))))
    gaps = (_gap(link, rooms, partitions, axes) for link in outer)
    return Closure(tuple(sorted(gaps)), tuple(sorted(_outside(lines, closed, axes))))


def _segments(lines: Sequence[WallLine]) -> list[tuple[Point, Point]]:
    return centre_lines([Extent(line, line.start, line.end) for line in lines])


def _is_within(line: WallLine, core: BaseGeometry) -> bool:
    return core.intersection(LineString(line.ends)).length >= line.length - 3 * _MARGIN


def _closed(segments: Sequence[tuple[Point, Point]]) -> BaseGeometry:
    return shapely.union_all(outer_loops(regions(segments)))


def _is_inside(place: _Place, closed: BaseGeometry) -> bool:
    return closed.intersects(shapely.Point(place.point))


def _links(free: Sequence[_Place], lines: Sequence[WallLine], tree: shapely.STRtree) -> Iterator[_Link]:
    yield from (_Link(a, b, True) for a, b in combinations(free, 2))
    for end in free:
        distances = shapely.distance(shapely.Point(end.point), tree.geometries)
        for other in (lines[index] for index in distances.argsort(kind="stable")[:_NEAREST_LINES]):
            nearest = min(max(other.along(end.point), other.start), other.end)
            yield _Link(end, _Place(other, nearest), False)
            if not end.line.is_parallel(other):
                crossing = end.line.aside(other.origin) / other.sine(end.line)
                if other.start <= crossing <= other.end:
                    yield _Link(end, _Place(other, crossing), False)


def _could_be_gap(link: _Link, meetings: dict[WallLine, list[Meeting]]) -> bool:
    line, other = link.start.line, link.end.line
    if line is other or link.length <= TOUCHING:
        return False
    met = shapely.MultiLineString([meeting.other.ends for meeting in meetings[line]])
    if met.dwithin(shapely.Point(link.end.point), _MARGIN):
        # A short end that runs past a wall does not make a three-sided room with it.
        return link.joins_free_ends and all(end.free_length > end.line.length / 2 for end in link.free_ends)
    # A wall that stands alone beside the building is not one side of a room either.
    return link.joins_free_ends or link.is_in_line or bool(line.junctions)


def _is_clear(link: _Link, tree: shapely.STRtree, closed: BaseGeometry) -> bool:
    """Whether it crosses nothing, and is not just a line from the tip of a buttress or a wing wall."""
    inner = LineString(link.segment(-min(_MARGIN, link.length / 4)))
    if closed.intersects(inner) or len(tree.query(inner, "intersects")):
        return False
    return all(
        link.length <= end.free_length
        or link.is_in_line
        or (link.is_square and end.free_length > WIDEST_DOORWAY)
        for end in link.free_ends
        if _adjoins(end, closed)
    )


def _adjoins(place: _Place, closed: BaseGeometry) -> bool:
    return closed.dwithin(LineString(place.line.ends), _MARGIN)


def _gap(link: _Link, rooms: BaseGeometry, partitions: Sequence[WallLine], axes: Axes) -> LoopGap:
    first, second = sorted((link.start, link.end), key=lambda place: place.wall.address)
    middle = LineString(link.segment(0)).centroid
    standing = (
        wall.id
        for line in partitions
        if middle.dwithin(LineString(line.ends), (wall := line.wall_at(line.start)).thickness / 2)
    )
    ends = first.as_drawn(axes), second.as_drawn(axes)
    is_between_wings = all(_adjoins(end, rooms) for end in link.free_ends)
    return LoopGap(
        (first.wall.id, second.wall.id), ends, link.is_in_line, is_between_wings, next(standing, None)
    )


def _outside(lines: Sequence[WallLine], closed: BaseGeometry, axes: Axes) -> Iterator[OutsideWall]:
    if closed.is_empty:
        return
    padded = grown(closed, _MARGIN)
    for line in (line for line in lines if not padded.covers(LineString(line.ends))):
        for stretch in line.stretches:
            for part in Extent(line, stretch.start, stretch.end).cut_at(line.junctions):
                if not padded.covers(LineString(part.ends)):
                    start, end = (axes.as_drawn(point) for point in part.ends)
                    yield OutsideWall(stretch.placed.wall.id, (start, end))
