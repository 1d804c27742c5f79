"""Facts about a storey as a row of units."""

import math
from collections.abc import Callable, Iterator

from rlbcheck.facts.items import MeasuredBuilding, StoreyItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.facts.storeys import STOREY
from rlbcheck.facts.terrace_units.items import BayItem, FrameMemberItem
from rlbcheck.facts.walls import post_spacing
from rlbcheck.geometry.frame_lines import FrameLine, frame_lines
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.tolerances import rounded
from rlbcheck.geometry.unit_row import UnitRow, UnitWall
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.values.unknown import Number, Unknown, Value, missing
from rlbcheck.values.vocabulary import TRUTH, number, word

UNITS = FactRegistry[StoreyItem](STOREY.kind.name, STOREY.kind.meaning)
UNIT_WALL = FactRegistry[UnitWall](
    "unit_wall", "A side or the spine wall of a unit, in one storey.", within="storey building"
)


def row_of(storey: StoreyPlan) -> UnitRow | Unknown:
    return storey.row or missing(f"{storey.laid.field}.slab.span")


def _of_row(measure: Callable[[UnitRow], Value]) -> Callable[[StoreyItem], Value]:
    def read(storey: StoreyItem) -> Value:
        row = row_of(storey.plan)
        return row if isinstance(row, Unknown) else measure(row)

    return read


def bar_positions(panel: Extent) -> tuple[float, float]:
    """A panel's ends, moved in at each jamb by the inset of the bars there."""
    start, end = panel.start, panel.end
    for aperture in panel.beside:
        posts = aperture.wall.specification.reinforcement.posts
        inset = (posts and posts.inset) or 0.0
        start, end = (start + inset, end) if aperture.start < panel.start else (start, end - inset)
    return start, end


def length_between_bars(panel: Extent) -> float:
    start, end = bar_positions(panel)
    return max(0.0, rounded(end - start))


def bay_count(panel: Extent) -> Number:
    """Posts cut a panel into the fewest equal bays that are no longer than their spacing."""
    spacing = post_spacing(panel)
    if isinstance(spacing, Unknown):
        return spacing
    return max(1, math.ceil(round(length_between_bars(panel) / spacing, 6)))


def bays_of(wall: UnitWall) -> Iterator[BayItem]:
    for position, panel in enumerate(wall.panels, 1):
        count = 1 if isinstance(bays := bay_count(panel), Unknown) else int(bays)
        yield from (BayItem(wall, panel, position, index, count) for index in range(count))


def frames_of(measured: MeasuredBuilding, row: UnitRow) -> Iterator[FrameLine]:
    frame = measured.building.frame
    return frame_lines(measured.plan, row, frame.column.along if frame and frame.column else None)


def members_of(frame: FrameLine, storeys: int) -> Iterator[FrameMemberItem]:
    for storey in range(storeys):
        yield from (FrameMemberItem(frame, storey, index, True) for index in range(len(frame.columns)))
        yield from (FrameMemberItem(frame, storey, index, False) for index in range(len(frame.columns) - 1))


_M = number("m")

UNITS.add(
    "units.count", number(), "Bays between the walls that the slab bears on.", _of_row(lambda r: len(r.bays))
)
UNITS.add(
    "units.width", _M, "Width of the widest, along the span.", _of_row(lambda r: max(r.widths, default=0))
)
UNITS.add(
    "units.storeys",
    number(),
    "Number of storeys from this one up.",
    lambda storey: len(storey.measured.plan.storeys) - storey.measured.plan.storeys.index(storey.plan),
)
UNITS.add("units.length", _M, "Their length from front to back.", _of_row(lambda row: row.length))
UNITS.add(
    "units.are_alike",
    TRUTH,
    "Whether all have one width, and all or none a spine wall.",
    _of_row(lambda row: row.has_like_units),
)
UNITS.add(
    "units.are_walled",
    TRUTH,
    "Whether each has walls on four sides, and none is askew.",
    _of_row(lambda row: row.is_walled),
)
UNITS.add(
    "units.have_plain_spine",
    TRUTH,
    "Whether at most one wall runs between front and back, and that midway.",
    _of_row(lambda row: row.has_plain_spine),
)

UNIT_WALL.add(
    "position", word("front", "back", "spine", "end", "dividing"), "Which it is.", lambda wall: wall.position
)
UNIT_WALL.add(
    "longest_panel",
    _M,
    "Its longest panel of shear wall, between the bars; 0 if none.",
    lambda wall: max(map(length_between_bars, wall.panels), default=0.0),
)
