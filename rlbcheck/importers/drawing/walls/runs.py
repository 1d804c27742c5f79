"""Turns the strips of a plan into the walls that a draft is made from."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rlbcheck.importers.drafting.leaves import THICKEST_LEAF
from rlbcheck.importers.drafting.walls import CavitySizes, Hole, WallRun
from rlbcheck.importers.drawing.walls.plan import DrawnPlan
from rlbcheck.importers.drawing.walls.shapes import THINNEST_WALL, Band, rectangles, touching
from rlbcheck.importers.drawing.walls.strips import PARALLEL_SINE


class StoreyHeights(NamedTuple):
    """What a plan does not show, in metres above the floor."""

    storey: float
    sill: float
    head: float


def wall_runs(plan: DrawnPlan, heights: StoreyHeights, first: int) -> list[WallRun]:
    """The walls, numbered from `first` as a page is read."""
    strips = sorted(
        plan.strips,
        key=lambda strip: (abs(strip.heading[1]) > 0.7, -round(strip.centre[1], 1), strip.centre[0]),
    )
    shapes = rectangles(strips)
    near = zip(
        touching(shapes, rectangles([each.band for each in plan.openings])),
        touching(shapes, rectangles(plan.cavities)),
        strict=True,
    )
    runs: list[WallRun] = []
    for strip, (openings, cavities) in zip(strips, near, strict=True):
        holes = [
            _hole(strip, band, plan.openings[index].kind, heights)
            for index in openings
            if (band := _within(plan.openings[index].band, strip))
        ]
        slots = [band for index in cavities if (band := _within(plan.cavities[index], strip))]
        slots = [slot for slot in slots if not any(_is_in_hole(slot, hole) for hole in holes)]
        for band, cavity in _leaves(
            strip, slots, strip.length - sum(hole.end - hole.start for hole in holes)
        ):
            runs.append(
                WallRun(
                    id=f"W{first + len(runs)}",
                    origin=band.point(0.0, band.middle),
                    heading=band.heading,
                    start=band.start,
                    end=band.end,
                    thickness=round(band.width - (cavity.width or 0.0 if cavity else 0.0), 3),
                    reach=band.width / 2,
                    holes=list(holes),
                    cavity=cavity,
                )
            )
    return runs


def _within(band: Band, strip: Band) -> Band | None:
    """A band as measured along a strip, if it lies in it."""
    seen = band.seen_from(strip)
    is_in = (
        band.sine(strip) < PARALLEL_SINE
        and seen.shared_width(strip) > 0.01
        and seen.shared_length(strip) > 0.02
    )
    return seen if is_in else None


def _is_in_hole(slot: Band, hole: Hole) -> bool:
    return hole.start - 0.05 < slot.start and slot.end < hole.end + 0.05


def _hole(strip: Band, band: Band, kind: str, heights: StoreyHeights) -> Hole:
    """A gap that shows no door or window may have no lintel, so it is as high as the storey."""
    bottom = heights.sill if kind == "window" else 0.0
    top = heights.storey if kind == "gap" else heights.head
    return Hole(
        max(band.start, strip.start),
        min(band.end, strip.end),
        bottom,
        top,
        "window" if kind == "window" else "door",
    )


def _leaves(
    strip: Band, slots: Sequence[Band], solid_length: float
) -> Iterator[tuple[Band, CavitySizes | None]]:
    """The strip as one solid wall, as one cavity wall, or as two thick walls that stand close together."""
    slot = max(slots, key=lambda each: each.shared_length(strip), default=None)
    if slot is None or sum(each.shared_length(strip) for each in slots) < 0.15 * solid_length:
        yield strip, None
        return
    leaves = [strip._replace(left=slot.right), strip._replace(right=slot.left)]
    thinner, thicker = sorted(leaf.width for leaf in leaves)
    if THINNEST_WALL <= thinner <= THICKEST_LEAF:
        yield (
            strip,
            CavitySizes(round(slot.width, 3), round(thinner, 3) if thicker - thinner < 0.004 else None),
        )
    else:
        yield from ((leaf, None) for leaf in leaves if leaf.width >= THINNEST_WALL)
