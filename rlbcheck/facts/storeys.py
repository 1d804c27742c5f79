"""Facts about storeys, and about their outlines, sides and rooms."""

from collections.abc import Callable

from shapely import Polygon

from rlbcheck.building.storeys import Slab
from rlbcheck.facts import weights
from rlbcheck.facts.items import StoreyOf
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.geometry import recesses
from rlbcheck.geometry.outline import radius_of_gyration, sizes
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.rooms import Room
from rlbcheck.geometry.sides import Side
from rlbcheck.values.unknown import Number, total
from rlbcheck.values.vocabulary import TRUTH, number

STOREY = FactSheet[StoreyOf](
    "storey",
    "A storey, other than an attic.",
    within="building",
    members="direction axis pier wall opening panel bay side room",
)
STOREY_PAIR = FactSheet[tuple[StoreyPlan, StoreyPlan]](
    "storey_pair", "A storey and the one below it.", within="building", members="storey"
)
SIDE = FactSheet[Side]("side", "A straight run of the outline.", within="storey building")
ROOM = FactSheet[Room]("room", "A region of floor between wall lines.", within="storey building")


def _of_outline(measure: Callable[[Polygon], float]) -> Callable[[StoreyOf], Number]:
    return lambda s: weights.no_outline(s.plan) if s.plan.outline is None else measure(s.plan.outline)


def _upwards(storey: StoreyOf) -> list[StoreyPlan]:
    storeys = storey.whole.plan.storeys
    return storeys[storeys.index(storey.plan) :]


def _downwards(storey: StoreyOf) -> list[StoreyPlan]:
    storeys = storey.whole.plan.storeys
    return storeys[: storeys.index(storey.plan) + 1]


def _step_back(pair: tuple[StoreyPlan, StoreyPlan]) -> Number:
    lower, upper = pair
    if lower.outline is None or upper.outline is None:
        return total(weights.no_outline(storey) for storey in pair if storey.outline is None)
    return recesses.departure(lower.outline, upper.outline)


_M, _M2, _KN = number("m"), number("m2"), number("kN")

STOREY.add("height", _M, "Height from this floor to the next.", lambda s: s.plan.laid.height)
STOREY.add("is_ground", TRUTH, "Whether it is the lowest storey.", lambda s: s.plan.below is None)
STOREY.add("is_top", TRUTH, "Whether it is the highest storey.", lambda s: s.plan.above is None)
STOREY.add(
    "height_above",
    _M,
    "From its top to that of the parapet or attic.",
    lambda s: weights.overall_height(s.whole) - sum(each.laid.height for each in _downwards(s)),
)
STOREY.add("storeys_carried", number(), "Number of storeys at and above it.", lambda s: len(_upwards(s)))
STOREY.add("floor_area", _M2, "Area inside the outline.", lambda s: weights.floor_area(s.plan))
STOREY.add(
    "floor_area_carried",
    _M2,
    "Floor area of this storey and all above.",
    lambda s: total(map(weights.floor_area, _upwards(s))),
)
STOREY.add(
    "long_side", _M, "Longer side of the rectangle round it.", _of_outline(lambda o: max(sizes(o).values()))
)
STOREY.add("short_side", _M, "Shorter side of that rectangle.", _of_outline(lambda o: min(sizes(o).values())))
STOREY.add(
    "out_of_rectangle",
    number("mm"),
    "Greatest distance between the outline and the rectangle round it.",
    _of_outline(recesses.out_of_rectangle),
)
STOREY.add(
    "recess_area",
    _M2,
    "The rectangle round the outline, less the outline.",
    _of_outline(recesses.recess_area),
)
STOREY.add(
    "projection_area",
    _M2,
    "The outline, less the largest rectangle inside it.",
    _of_outline(recesses.projection_area),
)
STOREY.add(
    "recess_depth",
    number("%"),
    "Depth of the deepest recess, over the storey's size that way.",
    _of_outline(recesses.deepest_recess),
)
STOREY.add(
    "wall_length", _M, "Length of all wall lines.", lambda s: sum(line.length for line in s.plan.lines)
)
STOREY.add(
    "permanent_weight",
    _KN,
    "Walls net of openings, and the slab's dead load; at the top, the parapet and attic too.",
    weights.permanent_weight,
)
STOREY.add("imposed_weight", _KN, "The slab's live load; 0 for a roof.", weights.imposed_weight)
STOREY.add("radius_of_gyration", _M, "Of its floor, taken as of even mass.", _of_outline(radius_of_gyration))
STOREY.add_fields("slab", Slab, lambda s: s.plan.laid.slab, lambda s: f"{s.plan.laid.field}.slab")

STOREY_PAIR.add("step_back", number("mm"), "Greatest distance between the two outlines.", _step_back)

SIDE.add("length", _M, "Length from corner to corner.", lambda side: side.length)
SIDE.add("open_length", _M, "Width of its openings, and any length with no wall.", lambda s: s.open_length)

ROOM.add("area", _M2, "Area within centre lines.", lambda room: room.shape.area)
ROOM.add("is_enclosed", TRUTH, "Whether it has walls all round.", lambda room: room.is_enclosed)
ROOM.add("long_side", _M, "Longer side of the rectangle round it.", lambda r: max(sizes(r.shape).values()))
ROOM.add("short_side", _M, "Shorter side of that rectangle.", lambda r: min(sizes(r.shape).values()))
ROOM.add("size_x", _M, "Size of that rectangle along x.", lambda room: sizes(room.shape)["x"])
ROOM.add("size_y", _M, "Size of that rectangle along y.", lambda room: sizes(room.shape)["y"])
