"""Facts about a storey as a row of units."""

from collections.abc import Callable

from rlbcheck.facts.items import StoreyOf
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.storeys import STOREY
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.row import Row, UnitWall
from rlbcheck.values.unknown import Unknown, Value, missing
from rlbcheck.values.vocabulary import TRUTH, number, word

UNITS = FactSheet[StoreyOf](STOREY.kind.name, STOREY.kind.meaning)
UNIT_WALL = FactSheet[UnitWall](
    "unit_wall", "A side or the spine wall of a unit, on the ground storey.", within="storey building"
)


def row_of(storey: StoreyPlan) -> Row | Unknown:
    span = storey.laid.slab.span
    return missing(f"{storey.laid.field}.slab.span") if span is None else Row(storey, span)


def _of_row(measure: Callable[[Row], Value]) -> Callable[[StoreyOf], Value]:
    def read(storey: StoreyOf) -> Value:
        row = row_of(storey.plan)
        return row if isinstance(row, Unknown) else measure(row)

    return read


def length_between_bars(panel: Reach) -> float:
    """A panel's length, less the inset of the bars at each jamb."""
    posts = (void.wall.specification.reinforcement.posts for void in panel.beside)
    return max(0.0, panel.length - sum(post.inset or 0.0 for post in posts if post))


_M = number("m")

UNITS.add(
    "units.count", number(), "Bays between the walls that the slab bears on.", _of_row(lambda r: len(r.bays))
)
UNITS.add(
    "units.width", _M, "Width of the widest, along the span.", _of_row(lambda r: max(r.widths, default=0))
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
