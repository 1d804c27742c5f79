"""Makes one wall of leaves and linings that are drawn as separate walls."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rlbcheck.importers.drafting.walls import THINNEST_LEAF, CavitySizes, WallRun, neighbours

WIDEST_CAVITY = 0.2
THICKEST_LEAF = 0.16
"""Only an outer wall may have one thicker leaf. Others stand apart, as round a lift or between houses."""

_NARROWEST_CAVITY = 0.005
_LEAST_SHARE_ALONGSIDE = 0.5
_PARALLEL_SINE = 0.02


def without_linings(runs: Sequence[WallRun]) -> tuple[list[WallRun], list[tuple[WallRun, WallRun]]]:
    """The walls less their linings; and each lining, with the wall that it lines.

    A wall takes the openings that only its lining has.
    """
    linings = {}
    for run, near in neighbours(runs, WIDEST_CAVITY).items():
        for wall in near:
            is_facing = (
                run.is_load_bearing is False and wall.is_load_bearing and run.thickness <= THICKEST_LEAF
            )
            is_lesser = run.material in ("lining", "framed") or is_facing
            if (
                is_lesser
                and wall.material not in ("lining", "framed")
                and _cavity_between(wall, run) is not None
            ):
                wall.holes += [
                    hole for hole in wall.holes_from(run) if not any(map(hole.overlaps, wall.holes))
                ]
                wall.has_unread_openings |= run.has_unread_openings
                if run.material != "framed":
                    linings[run] = wall
    return [run for run in runs if run not in linings], list(linings.items())


def paired(runs: Sequence[WallRun]) -> tuple[list[WallRun], list[tuple[WallRun, WallRun]]]:
    """The walls with each pair of leaves made one; and each such wall, with the leaf that it took in."""
    parts = {run: [run] for run in runs}
    pairs = []
    for run, near in neighbours([run for run in runs if _may_be_leaf(run)], WIDEST_CAVITY).items():
        for other in near:
            while found := next(_pairs(parts[run], parts[other]), None):
                this, that, cavity = found
                wall = _cavity_wall(this, that, cavity)
                parts[run] = [*(part for part in parts[run] if part is not this), wall, *_beyond(this, wall)]
                parts[other] = [*(part for part in parts[other] if part is not that), *_beyond(that, wall)]
                pairs.append((wall, other))
    return [part for run in runs for part in parts[run]], pairs


def _may_be_leaf(run: WallRun) -> bool:
    is_solid = run.material not in ("lining", "framed") and run.cavity is None
    return is_solid and not run.why_partition and run.thickness >= THINNEST_LEAF


def _pairs(these: Sequence[WallRun], those: Sequence[WallRun]) -> Iterator[tuple[WallRun, WallRun, float]]:
    for this in filter(_may_be_leaf, these):
        for that in filter(_may_be_leaf, those):
            cavity = _cavity_between(this, that)
            thinner, thicker = sorted((this.thickness, that.thickness))
            is_external = this.is_external or that.is_external
            if cavity is not None and (thinner if is_external else thicker) <= THICKEST_LEAF:
                yield this, that, cavity


def _cavity_between(this: WallRun, that: WallRun) -> float | None:
    """The clear distance between the masonry of two walls, if they stand side by side."""
    start, end = this.overlap(that)
    cavity = this.distance_at((start + end) / 2, that) - (this.thickness + that.thickness) / 2
    is_alongside = end - start > _LEAST_SHARE_ALONGSIDE * min(this.length, that.length)
    is_parallel = abs(this.sine(that)) < _PARALLEL_SINE
    return cavity if is_parallel and is_alongside and -0.003 <= cavity <= WIDEST_CAVITY + 0.001 else None


def _cavity_wall(this: WallRun, that: WallRun, cavity: float) -> WallRun:
    start, end = this.overlap(that)
    offset = this.place(that.point(that.start))[1]
    overall = this.thickness + cavity + that.thickness
    shift = (overall - this.thickness) / 2 * (1 if offset > 0 else -1)
    # At a corner one leaf runs on past the other, by no more than the width of the wall that it meets.
    (low, high), corner = this.span_of(that), overall + 0.01
    low, high = min(low, this.start), max(high, this.end)
    marks = {this.is_load_bearing, that.is_load_bearing}
    wall = replace(
        this,
        origin=(this.origin[0] - shift * this.heading[1], this.origin[1] + shift * this.heading[0]),
        start=low if start - low <= corner else start,
        end=high if high - end <= corner else end,
        thickness=this.thickness + that.thickness,
        reach=overall / 2 + max(leaf.reach - leaf.thickness / 2 for leaf in (this, that)),
        cavity=CavitySizes(
            cavity if cavity >= _NARROWEST_CAVITY else None,
            this.thickness if abs(this.thickness - that.thickness) < 0.001 else None,
        ),
        has_unread_openings=this.has_unread_openings or that.has_unread_openings,
        is_external=this.is_external or that.is_external,
        is_load_bearing=True if True in marks else False if False in marks else None,
    )
    wall.holes = [*wall.holes_from(this), *wall.holes_from(that)]
    return wall


def _beyond(leaf: WallRun, wall: WallRun) -> list[WallRun]:
    """The parts of a leaf that go on alone, past the cavity wall."""
    low, high = leaf.span_of(wall)
    return [leaf.part(a, b) for a, b in ((leaf.start, low), (high, leaf.end)) if b - a > 0.001]
