"""Carries the ends of a storey's walls to the centre lines that they meet."""

import math
from collections.abc import Iterator, Sequence

from rlbcheck.importers.drafting.walls import SHORTEST, WallRun, neighbours

_SNAP_MARGIN = 0.03
_SEARCH_MARGIN = 0.5


def join(runs: Sequence[WallRun]) -> None:
    """Moves each end that lies at or in another wall to that wall's centre line."""
    ends = {run: _joined_ends(run, near) for run, near in neighbours(runs, _SEARCH_MARGIN).items()}
    for run, (start, end) in ends.items():
        run.start, run.end = start, end


def _joined_ends(run: WallRun, near: Sequence[WallRun]) -> tuple[float, float]:
    crossings = list(_crossings(run, near))
    ends = []
    for drawn in (run.start, run.end):
        met = [
            (not other.is_structural, abs(at - drawn), at)
            for at, tolerance, other in crossings
            if abs(at - drawn) <= tolerance
        ]
        ends.append(min(met)[2] if met and not _is_continued(run, drawn, near) else drawn)
    # An opening round a corner keeps its whole width, so there the wall runs on to its face.
    start = min([ends[0], *(hole.start for hole in run.holes)])
    end = max([ends[1], *(hole.end for hole in run.holes)])
    # A stub must not shrink to nothing.
    return (start, end) if end - start >= SHORTEST else (min(start, run.start), max(end, run.end))


def _crossings(run: WallRun, near: Sequence[WallRun]) -> Iterator[tuple[float, float, WallRun]]:
    """Where the line meets each wall that it could end on, and how far from there an end may be drawn."""
    for other in near:
        if not run.is_parallel(other) and (other.is_structural or not run.is_structural):
            sine = run.sine(other)
            at = other.place(run.origin)[1] / sine
            there = other.place(run.point(at))[0]
            # A mitre's tip lies further out the sharper the corner is.
            slant = math.sqrt(max(0.0, 1 - sine**2))
            tolerance, their_tolerance = (
                (a.reach + b.reach * slant) / abs(sine) + _SNAP_MARGIN
                for a, b in ((other, run), (run, other))
            )
            if other.start - their_tolerance <= there <= other.end + their_tolerance:
                yield at, tolerance, other


def _is_continued(run: WallRun, drawn: float, near: Sequence[WallRun]) -> bool:
    """Whether another wall continues straight on from this end."""
    point = run.point(drawn)
    return any(
        other.role == run.role
        and abs(run.sine(other)) < 0.01
        and min(math.dist(point, other.point(at)) for at in (other.start, other.end)) < 0.002
        for other in near
    )


def is_joined(run: WallRun, end: float, near: Sequence[WallRun]) -> bool:
    """Whether a structural wall crosses this one at an end."""
    crossings = _crossings(run, [other for other in near if other.is_structural])
    return any(abs(at - end) <= tolerance for at, tolerance, _ in crossings)
