"""Trims walls that run inside one another, so that no masonry counts twice and no opening is lost."""

from collections.abc import Sequence

from rlbcheck.importers.drafting.walls import SHORTEST, WallRun, neighbours

_TOUCHING = 0.003
_SHARE_OF_A_DUPLICATE = 0.9


def separated(runs: Sequence[WallRun]) -> tuple[list[WallRun], list[tuple[WallRun, WallRun]]]:
    """The walls once trimmed; and each that was trimmed away, with the wall that it lay in."""
    near = neighbours(runs, 0.0)
    for run in runs:
        _take_least_thickness(run, near[run])
    kept: dict[WallRun, list[WallRun]] = {}
    removed = []
    for run in sorted(runs, key=lambda run: (not run.is_structural, -round(run.thickness, 3), -run.length)):
        parts = [run]
        for major in (part for other in near[run] for part in kept.get(other, ())):
            parts = [piece for part in parts for piece in _outside(part, major)]
            if not parts:
                removed.append((run, major))
                break
        kept[run] = parts
    return [part for run in runs for part in kept[run]], removed


def shared_length(run: WallRun, other: WallRun) -> float:
    """The length over which two walls occupy the same space."""
    start, end = run.overlap(other)
    is_inside = run.distance_at((start + end) / 2, other) < (run.thickness + other.thickness) / 2 - _TOUCHING
    return end - start if run.is_parallel(other) and is_inside else 0.0


def _take_least_thickness(run: WallRun, near: Sequence[WallRun]) -> None:
    """Of a wall that is drawn twice, the thinner copy is believed."""
    for other in near:
        is_duplicate = shared_length(run, other) > _SHARE_OF_A_DUPLICATE * max(run.length, other.length)
        if is_duplicate and other.is_structural and other.thickness < run.thickness:
            run.thickness, run.cavity = other.thickness, other.cavity


def _outside(minor: WallRun, major: WallRun) -> list[WallRun]:
    """The parts of the lesser wall that are left. The greater one takes the openings of the rest."""
    if shared_length(minor, major) <= 0:
        return [minor]
    major.holes += major.holes_from(minor)
    major.has_unread_openings |= minor.has_unread_openings
    low, high = minor.span_of(major)
    ends = ((minor.start, low), (high, minor.end))
    return [minor.part(start, end) for start, end in ends if end - start >= SHORTEST]
