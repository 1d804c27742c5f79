"""Facts about storeys, and about their outlines, sides and rooms."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain

from shapely import Polygon

from rlbcheck.building.storeys import Slab
from rlbcheck.facts.building import overall_height
from rlbcheck.facts.items import StoreyItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.slabs import recesses
from rlbcheck.geometry.slabs.outline import radius_of_gyration, sizes
from rlbcheck.geometry.slabs.rooms import Room
from rlbcheck.geometry.slabs.shapes import PLAN_SHAPES, plan_shape
from rlbcheck.geometry.slabs.sides import Side
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.walls.lines import Aperture, WallLine
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure import weights
from rlbcheck.structure.takedown import SegmentLoad
from rlbcheck.values.unknown import Number, Value, greatest, total
from rlbcheck.values.vocabulary import TRUTH, number, word

_ROUND_A_COURTYARD = "built round a courtyard"

STOREY = FactRegistry[StoreyItem](
    "storey",
    "A storey, other than an attic.",
    within="building",
    members="direction axis pier wall opening panel bay side room bearing attached_pier",
)
STOREY_PAIR = FactRegistry[tuple[StoreyPlan, StoreyPlan]](
    "storey_pair", "A storey and the one below it.", within="building", members="storey"
)
SIDE = FactRegistry[Side](
    "side", "A straight run round the footprint or a courtyard.", within="storey building"
)
ROOM = FactRegistry[Room]("room", "A region of floor between wall lines.", within="storey building")


def _of_outline(measure: Callable[[Polygon], float]) -> Callable[[StoreyItem], Number]:
    return lambda s: weights.no_outline(s.plan) if s.plan.outline is None else measure(s.plan.outline)


def _of_footprint(measure: Callable[[Polygon], float]) -> Callable[[StoreyItem], Number]:
    return lambda s: weights.no_outline(s.plan) if s.plan.footprint is None else measure(s.plan.footprint)


def _with_courtyards(measure: Callable[[Polygon], float]) -> Callable[[StoreyItem], Number]:
    return lambda s: _of_footprint(measure)(s) + sum(courtyard.area for courtyard in s.plan.courtyards)


def _out_of_rectangle(storey: StoreyItem) -> Number:
    courtyards = (min(sizes(courtyard).values()) for courtyard in storey.plan.courtyards)
    return greatest([_of_footprint(recesses.out_of_rectangle)(storey), *courtyards])


def _shape(storey: StoreyItem) -> Value:
    if (footprint := storey.plan.footprint) is None:
        return weights.no_outline(storey.plan)
    return _ROUND_A_COURTYARD if storey.plan.courtyards else plan_shape(footprint)


def _recess_depth(storey: StoreyItem) -> Number:
    if (footprint := storey.plan.footprint) is None:
        return weights.no_outline(storey.plan)
    size = sizes(footprint)
    courtyards = (min(sizes(each)[way] / size[way] for way in size) for each in storey.plan.courtyards)
    return max([recesses.deepest_recess(footprint), *courtyards])


def _storeys_from(storey: StoreyItem) -> list[StoreyPlan]:
    storeys = storey.measured.plan.storeys
    return storeys[storeys.index(storey.plan) :]


def _storeys_up_to(storey: StoreyItem) -> list[StoreyPlan]:
    storeys = storey.measured.plan.storeys
    return storeys[: storeys.index(storey.plan) + 1]


def _dead_load_under(
    storey: StoreyItem, piers: Mapping[WallLine, Sequence[Extent]], with_stated: bool = True
) -> Number:
    return total(load.at_base.dead for load in _loads_on(storey, piers, with_stated))


def _loads_on(
    storey: StoreyItem, piers: Mapping[WallLine, Sequence[Extent]], with_stated: bool = True
) -> Iterator[SegmentLoad]:
    structure = storey.measured.structure
    loads = structure.loads if with_stated else structure.loads.unstated
    for pier in chain(*piers.values()):
        yield from loads.on_length(storey.structure, pier)


def _step_back(pair: tuple[StoreyPlan, StoreyPlan]) -> Number:
    lower, upper = pair
    if lower.footprint is None or upper.footprint is None:
        return total(weights.no_outline(storey) for storey in pair if storey.outline is None)
    return recesses.boundary_distance(lower.footprint, upper.footprint)


def _apertures(side: Side) -> list[Aperture]:
    lines = dict.fromkeys(extent.line for extent in side.extents)
    return [
        each
        for line in lines
        for each in line.apertures
        if any(
            extent.line is line and extent.overlap(each.start, each.end) > TOUCHING for extent in side.extents
        )
    ]


def opening_area(side: Side) -> float:
    return sum(each.opening.given.width * each.opening.given.height for each in _apertures(side))


_M, _M2, _KN = number("m"), number("m2"), number("kN")

STOREY.add("height", _M, "Height from this floor to the next.", lambda s: s.plan.laid.height)
STOREY.add("is_ground", TRUTH, "Whether it is the lowest storey.", lambda s: s.plan.below is None)
STOREY.add("is_top", TRUTH, "Whether it is the highest storey.", lambda s: s.plan.above is None)
STOREY.add(
    "height_above",
    _M,
    "From its top to that of the parapet or attic.",
    lambda s: overall_height(s.measured) - sum(each.laid.height for each in _storeys_up_to(s)),
)
STOREY.add("storeys_carried", number(), "Number of storeys at and above it.", lambda s: len(_storeys_from(s)))
STOREY.add(
    "floor_area", _M2, "Area inside the outline, less any courtyard.", lambda s: weights.floor_area(s.plan)
)
STOREY.add(
    "floor_area_carried",
    _M2,
    "Floor area of this storey and all above.",
    lambda s: total(map(weights.floor_area, _storeys_from(s))),
)
STOREY.add(
    "long_side",
    _M,
    "Longer side of the rectangle round its walls.",
    _of_footprint(lambda o: max(sizes(o).values())),
)
STOREY.add(
    "short_side", _M, "Shorter side of that rectangle.", _of_footprint(lambda o: min(sizes(o).values()))
)
STOREY.add(
    "out_of_rectangle",
    number("mm"),
    "Greatest distance between the footprint and the rectangle round it; at "
    "least the width of any courtyard.",
    _out_of_rectangle,
)
STOREY.add("shape", word(*PLAN_SHAPES, _ROUND_A_COURTYARD), "The shape of its footprint, in words.", _shape)
STOREY.add(
    "recess_area",
    _M2,
    "The rectangle round the footprint, less the footprint; and any courtyard.",
    _with_courtyards(recesses.recess_area),
)
STOREY.add(
    "projection_area",
    _M2,
    "The footprint, less the largest rectangle inside it; and any courtyard.",
    _with_courtyards(recesses.projection_area),
)
STOREY.add(
    "recess_depth",
    number("%"),
    "Depth of the deepest recess or courtyard, over the storey's size that way.",
    _recess_depth,
)
STOREY.add(
    "wall_length", _M, "Length of all wall lines.", lambda s: sum(line.length for line in s.plan.lines)
)
STOREY.add(
    "permanent_weight",
    _KN,
    "Walls net of openings, the slab's dead load, and any that the file adds to a wall; "
    "at the top, the parapet and attic too.",
    lambda s: s.measured.structure.permanent_weight(s.plan),
)
STOREY.add(
    "imposed_weight",
    _KN,
    "The slab's live load, unless it is a roof, and any that the file adds to a wall.",
    lambda s: s.measured.structure.imposed_weight(s.plan),
)
STOREY.add(
    "stated_dead_load",
    _KN,
    "The part of its permanent weight that walls' loads, beams, point loads and attached piers add.",
    lambda s: total(weight for weight, _ in s.measured.structure.stated_dead_lumps(s.plan)),
)
STOREY.add(
    "stated_live_load",
    _KN,
    "The part of its imposed weight that they add.",
    lambda s: total(weight for weight, _ in s.measured.structure.stated_live_lumps(s.plan)),
)
STOREY.add(
    "dead_load", _KN, "Dead load at the feet of all its piers.", lambda s: _dead_load_under(s, s.plan.piers)
)
STOREY.add(
    "weight_carried",
    _KN,
    "The same of the slabs and walls alone, with no stated load.",
    lambda s: _dead_load_under(s, s.plan.piers, with_stated=False),
)
STOREY.add(
    "slab_load",
    _KN,
    "The part of its dead load that comes from its own slab.",
    lambda s: total(load.slab.dead for load in _loads_on(s, s.plan.piers)),
)
STOREY.add(
    "dead_load_on_shear_walls",
    _KN,
    "Dead load at the feet of its shear walls.",
    lambda s: _dead_load_under(s, s.plan.shear_piers),
)
STOREY.add("radius_of_gyration", _M, "Of its floor, taken as of even mass.", _of_outline(radius_of_gyration))
STOREY.add_fields("slab", Slab, lambda s: s.plan.laid.slab, lambda s, key: f"{s.plan.laid.field}.slab")

STOREY_PAIR.add("step_back", number("mm"), "Greatest distance between the two footprints.", _step_back)

SIDE.add("length", _M, "Length from corner to corner.", lambda side: side.length)
SIDE.add("open_length", _M, "Width of its openings, and any length with no wall.", lambda s: s.open_length)
SIDE.add("openings", number(), "Number of its doors and windows.", lambda side: len(_apertures(side)))
SIDE.add("opening_area", _M2, "Area of its doors and windows.", opening_area)

ROOM.add("area", _M2, "Area within centre lines.", lambda room: room.shape.area)
ROOM.add("is_enclosed", TRUTH, "Whether it has walls all round.", lambda room: room.is_enclosed)
ROOM.add("open_sides", number(), "How many of its sides have no wall.", lambda room: room.open_sides)
ROOM.add(
    "overhang",
    _M,
    "If it spans between no walls: how far it projects, which is then each of its sizes. Otherwise 0.",
    lambda room: room.overhang,
)
ROOM.add("long_side", _M, "Longer side of the rectangle round it.", lambda r: max(r.sizes.values()))
ROOM.add("short_side", _M, "Shorter side of that rectangle.", lambda r: min(r.sizes.values()))
ROOM.add("size_x", _M, "Size of that rectangle along x.", lambda room: room.sizes["x"])
ROOM.add("size_y", _M, "Size of that rectangle along y.", lambda room: room.sizes["y"])
