"""Joins the centre lines of a storey's walls, so that they meet and do not overlap."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from rlbcheck.building.quantities import Point
from rlbcheck.importers.ifc.bodies import Body, Hole

_SNAP_MARGIN = 0.03
_NEARLY_PARALLEL_SINE = 0.11
_SHORTEST = 0.025
WIDEST_DOORWAY = 3.0


@dataclass(eq=False)
class WallRun:
    """A wall of the draft: an interval of the centre line of its body."""

    body: Body
    thickness: float
    role: str
    start: float
    end: float
    holes: list[Hole] = field(default_factory=list)

    def place(self, point: Point) -> tuple[float, float]:
        """A point's distances along the line and to the left of it."""
        (cos, sin), dx, dy = self.body.heading, point[0] - self.body.origin[0], point[1] - self.body.origin[1]
        return dx * cos + dy * sin, dy * cos - dx * sin

    def sine(self, other: "WallRun") -> float:
        return self.body.heading[0] * other.body.heading[1] - self.body.heading[1] * other.body.heading[0]

    def span_of(self, other: "WallRun") -> tuple[float, float]:
        low, high = sorted(self.place(other.body.point(at))[0] for at in (other.start, other.end))
        return low, high

    def distance_at(self, along: float, other: "WallRun") -> float:
        return abs(other.place(self.body.point(along))[1])


def join(runs: Sequence[WallRun]) -> None:
    """Moves each end that lies at or in another wall to that wall's centre line."""
    for run in runs:
        snap_points = list(_snap_points(run, runs))
        for end, drawn in (("start", 0.0), ("end", run.body.length)):
            near = [
                (other.role == "partition", abs(at - drawn), at)
                for at, tolerance, other in snap_points
                if abs(at - drawn) <= tolerance
            ]
            if near and not _is_continued(run, drawn, runs):
                setattr(run, end, min(near)[2])
        # An opening round a corner keeps its whole width, so there the wall runs on to its face.
        run.start, run.end = (
            min([run.start, *(h.start for h in run.holes)]),
            max([run.end, *(h.end for h in run.holes)]),
        )
        # A stub must not shrink to nothing.
        if run.end - run.start < _SHORTEST:
            run.start, run.end = min(run.start, 0.0), max(run.end, run.body.length)


def _snap_points(run: WallRun, runs: Sequence[WallRun]) -> Iterator[tuple[float, float, WallRun]]:
    for other in runs:
        if abs(sine := run.sine(other)) > _NEARLY_PARALLEL_SINE and (
            other.role != "partition" or run.role == "partition"
        ):
            at = other.place(run.body.origin)[1] / sine
            there = other.place(run.body.point(at))[0]
            # A mitre's tip lies further out the sharper the corner is.
            slant = math.sqrt(max(0.0, 1 - sine**2))
            tolerance, their_tolerance = (
                (a.body.thickness + b.body.thickness * slant) / 2 / abs(sine) + _SNAP_MARGIN
                for a, b in ((other, run), (run, other))
            )
            if -their_tolerance <= there <= other.body.length + their_tolerance:
                yield at, tolerance, other


def _is_continued(run: WallRun, drawn: float, runs: Sequence[WallRun]) -> bool:
    """Whether another wall continues straight on from this end."""
    point = run.body.point(drawn)
    return any(
        other is not run
        and other.role == run.role
        and abs(run.sine(other)) < 0.01
        and min(math.dist(point, other.body.point(at)) for at in (0.0, other.body.length)) < 0.002
        for other in runs
    )


def separate(runs: Sequence[WallRun]) -> Iterator[tuple[WallRun, WallRun]]:
    """Trims the lesser of two walls that overlap. Yields each wall trimmed away, with the one it lay in."""
    ranked = sorted(
        runs, key=lambda run: (run.role == "partition", -round(run.thickness, 3), run.start - run.end)
    )
    removed: set[WallRun] = set()
    for major, minor in combinations(ranked, 2):
        if major in removed or minor in removed or abs(major.sine(minor)) > _NEARLY_PARALLEL_SINE:
            continue
        low, high = minor.span_of(major)
        start, end = max(low, minor.start), min(high, minor.end)
        if (
            end - start > 0
            and minor.distance_at((start + end) / 2, major) < (major.thickness + minor.thickness) / 2 - 0.003
        ):
            before, after = low - minor.start, minor.end - high
            minor.start, minor.end = (minor.start, low) if before > after else (high, minor.end)
            if max(before, after) < _SHORTEST:
                removed.add(minor)
                yield minor, major


def gaps(runs: Sequence[WallRun]) -> Iterator[tuple[WallRun, float, float]]:
    """Doorways that are modelled as a gap between collinear walls, each as (wall, start, end)."""
    structural = [run for run in runs if run.role != "partition"]
    for index, run in enumerate(structural):
        beside = [o for o in runs if o is not run and abs(run.sine(o)) < 0.01]
        spans = [
            (run.span_of(o), o)
            for o in beside
            if run.distance_at(run.end, o) < (run.thickness + o.thickness) / 2
        ]
        for edge, sense in ((run.end, 1), (run.start, -1)):
            ahead = [
                (sense * (span[sense < 0] - edge), o)
                for span, o in spans
                if sense * (span[sense > 0] - edge) > 0
            ]
            width, other = min(ahead, key=lambda each: each[0], default=(0.0, run))
            is_in_line = (
                other in structural[index + 1 :]
                and run.distance_at(edge, other) < max(run.thickness, other.thickness) / 2
            )
            if 0.05 <= width <= WIDEST_DOORWAY and is_in_line:
                yield run, min(edge, edge + sense * width), max(edge, edge + sense * width)
