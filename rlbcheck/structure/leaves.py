"""How the leaves of one wall stand on those of another. An offset is outward, from the lower centre."""

from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.materials import Cavity
from rlbcheck.geometry.tolerances import TOUCHING

# The share of the thinner wall's thickness that may lie clear of the other.
_CLEAR_SHARE = 1 / 3
_SLACK = TOUCHING / 50


class _Leaf(NamedTuple):
    centre: float
    thickness: float


class Seating(NamedTuple):
    """How far off centre a wall's load is on the leaf that carries it, and how far a face overhangs."""

    eccentricity: float
    projection: float
    weight_offset: float
    """Between its centre of gravity and the centre of the wall below."""
    is_on_both_leaves: bool = False


def greatest_offset(upper: float, lower: float) -> float:
    """The greatest distance between centre lines at which one thickness of wall stands on another.

    The upper centre line must also lie over the lower wall.
    """
    return min(_greatest_overlap_offset(upper, lower), lower / 2)


def _greatest_overlap_offset(first: float, second: float) -> float:
    return abs(first - second) / 2 + _CLEAR_SHARE * min(first, second)


def has_leaves_to_compare(upper: LaidWall, lower: LaidWall) -> bool:
    """Whether either has a cavity, and the file says where every leaf is."""
    counts = len(_leaves(upper)), len(_leaves(lower))
    return all(counts) and max(counts) > 1


def fields_lacking(upper: LaidWall, lower: LaidWall) -> list[str]:
    """Those that would say where the leaves are, if the walls are not built alike."""
    builds = [wall.specification.masonry for wall in (upper, lower)]
    cavities = [each.cavity or Cavity() for each in builds if each.bond == "cavity"]
    sizes = {(each.outer_leaf, each.width) for each in cavities}
    if len(cavities) == 2 and len(sizes) == 1 and upper.thickness == lower.thickness:
        return []
    keys = ("outer_leaf", "width")
    return [f"masonry.cavity.{key}" for each in cavities for key in keys if getattr(each, key) is None]


def is_cavity_on_solid(upper: LaidWall, lower: LaidWall) -> bool:
    return len(_leaves(upper)) > len(_leaves(lower)) == 1


def seating(upper: LaidWall, lower: LaidWall, offset: float, is_external: bool) -> Seating | None:
    """None unless each leaf stands on one. In an external wall, only the inner leaves carry floors."""
    above, below = [_Leaf(each.centre + offset, each.thickness) for each in _leaves(upper)], _leaves(lower)
    if len(above) < len(below) and all(_covers(above[0], each) for each in below):
        # A wall over both leaves loads the part of each that it covers.
        overhangs = [_overhang(above[0], below[0], -1), _overhang(above[0], below[1], 1)]
        return Seating(
            max(0.0, -min(overhangs[: 1 if is_external else 2])) / 2, max(overhangs), abs(offset), True
        )
    under = [min(below, key=lambda each: abs(each.centre - leaf.centre)) for leaf in above]
    pairs = list(zip(above, under, strict=True))
    if not all(_stands(*pair) for pair in pairs) or (is_external and under[0] != below[0]):
        return None
    return Seating(
        max(abs(leaf.centre - bearer.centre) for leaf, bearer in pairs[: 1 if is_external else 2]),
        max(_overhang(*pair, side) for pair in pairs for side in (1, -1)),
        abs(offset + _centre_of_gravity(upper)),
    )


def _centre_of_gravity(wall: LaidWall) -> float:
    masonry, leaves = wall.specification.masonry, _leaves(wall)
    outer = masonry.of_outer_leaf()
    densities = (
        (masonry.density, outer.density) if outer and outer.density and masonry.density else (1.0, 1.0)
    )
    weights = [leaf.thickness * density for leaf, density in zip(leaves, densities, strict=False)]
    return sum(leaf.centre * weight for leaf, weight in zip(leaves, weights, strict=True)) / sum(weights)


def _overhang(leaf: _Leaf, below: _Leaf, side: int) -> float:
    return side * (leaf.centre - below.centre) + (leaf.thickness - below.thickness) / 2


def _stands(leaf: _Leaf, below: _Leaf) -> bool:
    return abs(leaf.centre - below.centre) - _SLACK <= greatest_offset(leaf.thickness, below.thickness)


def _covers(leaf: _Leaf, below: _Leaf) -> bool:
    apart = abs(leaf.centre - below.centre) - _SLACK
    return apart <= _greatest_overlap_offset(leaf.thickness, below.thickness)


def _leaves(wall: LaidWall) -> list[_Leaf]:
    """The inner first. There are none if the file does not say where they are."""
    masonry, half = wall.specification.masonry, wall.overall_thickness / 2
    if masonry.bond != "cavity":
        return [_Leaf(0.0, wall.thickness)]
    if not (masonry.cavity and masonry.cavity.width and (outer := masonry.cavity.outer_leaf)):
        return []
    inner = wall.thickness - outer
    return [_Leaf(inner / 2 - half, inner), _Leaf(half - outer / 2, outer)]
