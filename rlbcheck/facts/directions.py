"""Facts about the shear walls of a storey, taken one direction at a time."""

from rlbcheck.facts.items import DirectionItem, PierItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.plan import ACROSS, DIRECTIONS, StoreyPlan
from rlbcheck.geometry.slabs.outline import sizes
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.structure.takedown import SegmentLoad
from rlbcheck.structure.weights import no_outline
from rlbcheck.values.unknown import Number, total
from rlbcheck.values.vocabulary import TRUTH, number

DIRECTION = FactRegistry[DirectionItem](
    "direction", "One of the two directions of a storey.", within="storey building", members="axis pier"
)
DIRECTION_PAIR = FactRegistry[tuple[DirectionItem, DirectionItem]](
    "direction_pair",
    "One direction of a storey and of the one below.",
    within="building",
    members="direction",
)
AXIS = FactRegistry[float](
    "axis",
    "The piers of shear wall that lie on one straight line along x or y, touching or not.",
    within="direction storey building",
    members="pier",
)
PIER = FactRegistry[PierItem](
    "pier",
    "A solid stretch of shear wall between ends and openings. A skew one is in both directions.",
    within="direction storey building",
    members="wall",
)


def _size(storey: StoreyPlan, direction: str) -> Number:
    return no_outline(storey) if storey.sizes is None else storey.sizes[direction]


def _footprint_size(direction: DirectionItem) -> Number:
    footprint = direction.storey.footprint
    return no_outline(direction.storey) if footprint is None else sizes(footprint)[direction.name]


def _opening_height(pier: PierItem) -> float:
    extent, line = pier.extent, pier.extent.line
    ends = (end for end in (line.start, line.end) if extent.start - TOUCHING <= end <= extent.end + TOUCHING)
    if not all(map(line.has_junction_at, ends)):
        return pier.measured.structure.by_line[line].plan.laid.height
    return max((aperture.opening.given.height for aperture in extent.beside), default=0.0)


def _loads(pier: PierItem, with_stated: bool = True) -> list[SegmentLoad]:
    structure = pier.measured.structure
    loads = structure.loads if with_stated else structure.loads.unstated
    return loads.on_length(structure.by_line[pier.extent.line], pier.extent)


def _dead_load(pier: PierItem, with_stated: bool = True) -> Number:
    return total(load.at_base.dead for load in _loads(pier, with_stated)) * pier.share


def _area_of_all_walls(direction: DirectionItem) -> float:
    axis = DIRECTIONS.index(direction.name)
    piers = direction.storey.piers.items()
    return sum(pier.area * line.heading[axis] ** 2 for line, on_line in piers for pier in on_line)


_M, _M2 = number("m"), number("m2")

DIRECTION.add("length", _M, "Size of the storey this way.", lambda d: _size(d.storey, d.name))
DIRECTION.add(
    "length_across", _M, "Size of the storey the other way.", lambda d: _size(d.storey, ACROSS[d.name])
)
DIRECTION.add(
    "wall_area",
    _M2,
    "Length times thickness of all piers; a skew one counts by the square of its cosine.",
    lambda direction: sum(pier.extent.area * pier.share for pier in direction.piers),
)
DIRECTION.add("area_of_all_walls", _M2, "The same, with the piers of bearing walls too.", _area_of_all_walls)
DIRECTION.add(
    "pier_length",
    _M,
    "Length of all piers, with skew ones counted likewise.",
    lambda direction: sum(pier.extent.length * pier.share for pier in direction.piers),
)

DIRECTION_PAIR.add("lower_length", _M, "Size of the lower footprint.", lambda pair: _footprint_size(pair[0]))
DIRECTION_PAIR.add("upper_length", _M, "Size of the upper footprint.", lambda pair: _footprint_size(pair[1]))

AXIS.add("offset", _M, "Where it lies across the plan.", lambda offset: offset)

PIER.add("length", _M, "Length, through any junctions.", lambda pier: pier.extent.length)
PIER.add("area", _M2, "The wall area that it gives in this direction.", lambda p: p.extent.area * p.share)
PIER.add(
    "runs_this_way",
    TRUTH,
    "Whether it runs nearer this direction than the other.",
    lambda pier: round(pier.share, 3) > 0.5,
)
PIER.add(
    "opening_height",
    _M,
    "Height of the taller opening beside it, or of the storey if an end is free; 0 if neither.",
    _opening_height,
)
PIER.add(
    "dead_load",
    number("kN"),
    "Dead load at its foot; a skew one counts as its area does.",
    _dead_load,
)
PIER.add(
    "weight_carried",
    number("kN"),
    "The same of the slabs and walls alone, with no stated load.",
    lambda pier: _dead_load(pier, with_stated=False),
)
PIER.add(
    "slab_load",
    number("kN"),
    "The part of its dead load that comes from the slab on it.",
    lambda pier: total(load.slab.dead for load in _loads(pier)) * pier.share,
)
