"""The axial force and moment that a reinforced masonry section can take, by strain compatibility.

Depth runs from one face. Compression is positive, and so is a moment that compresses that face.
Moments are about the centroid of the masonry, which takes no tension.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

_BISECTIONS = 50
_DEEPEST_AXIS_IN_DEPTHS = 1000


class Strip(NamedTuple):
    start: float
    end: float
    width: float


class Materials(NamedTuple):
    masonry_strength: float
    crushing_strain: float
    block_ratio: float
    steel_strength: float
    steel_modulus: float


@dataclass(frozen=True)
class MasonrySection:
    strips: tuple[Strip, ...]
    bars: tuple[tuple[float, float], ...]
    """The depth and area of each group."""

    @property
    def depth(self) -> float:
        return max(strip.end for strip in self.strips)

    @property
    def area(self) -> float:
        return sum((end - start) * width for start, end, width in self.strips)

    @property
    def centroid(self) -> float:
        return sum((end**2 - start**2) / 2 * width for start, end, width in self.strips) / self.area

    @property
    def inertia(self) -> float:
        about_face = sum((end**3 - start**3) / 3 * width for start, end, width in self.strips)
        return about_face - self.area * self.centroid**2

    def flipped(self) -> "MasonrySection":
        depth = self.depth
        strips = tuple(Strip(depth - end, depth - start, width) for start, end, width in self.strips)
        return MasonrySection(strips, tuple((depth - at, area) for at, area in self.bars))


def flanged(
    depth: float, web: float, flange: float, flange_at: float, bars: Sequence[tuple[float, float]]
) -> MasonrySection:
    """A web with a flange as thick as itself: an L if `flange_at` is 0, and a T if it is further in."""
    strips = (
        Strip(0, flange_at, web),
        Strip(flange_at, flange_at + web, flange),
        Strip(flange_at + web, depth, web),
    )
    return MasonrySection(tuple(strip for strip in strips if strip.end > strip.start), tuple(bars))


def rectangular(depth: float, width: float, bars: Sequence[tuple[float, float]]) -> MasonrySection:
    return MasonrySection((Strip(0, depth, width),), tuple(bars))


def resultant(section: MasonrySection, materials: Materials, axis: float) -> tuple[float, float]:
    """The force and moment when the face crushes with the neutral axis at this depth."""
    block, centroid = materials.block_ratio * axis, section.centroid
    forces = [
        (materials.masonry_strength * width * (min(end, block) - start), (start + min(end, block)) / 2)
        for start, end, width in section.strips
        if start < block
    ]
    for at, area in section.bars:
        stress = materials.steel_modulus * materials.crushing_strain * (1 - at / axis)
        forces.append((area * max(-materials.steel_strength, min(stress, materials.steel_strength)), at))
    return sum(force for force, _ in forces), sum(force * (centroid - at) for force, at in forces)


def axial_limits(section: MasonrySection, materials: Materials) -> tuple[float, float]:
    """The greatest tension, as a negative force, and the greatest compression."""
    steel = sum(area for _, area in section.bars)
    squashed = min(materials.steel_strength, materials.steel_modulus * materials.crushing_strain)
    return -steel * materials.steel_strength, section.area * materials.masonry_strength + steel * squashed


def moment_limits(section: MasonrySection, materials: Materials, axial: float) -> tuple[float, float] | None:
    """The least and greatest moment that can go with an axial force; None if that force is too great."""
    tension, compression = axial_limits(section, materials)
    if not tension <= axial <= compression:
        return None
    return -_moment_with(section.flipped(), materials, axial), _moment_with(section, materials, axial)


def _moment_with(section: MasonrySection, materials: Materials, axial: float) -> float:
    low, high = 0.0, _DEEPEST_AXIS_IN_DEPTHS * section.depth
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if resultant(section, materials, middle)[0] < axial else (low, middle)
    return resultant(section, materials, high)[1]


def envelope(
    section: MasonrySection, materials: Materials, up_to: float, points: int = 30
) -> list[tuple[float, float]]:
    """The boundary, as (moment, axial force), from pure tension to an axial force and back."""
    tension, compression = axial_limits(section, materials)
    top = min(up_to, compression)
    forces = [min(top, tension + (top - tension) * step / points) for step in range(points + 1)]
    limits = [(moment_limits(section, materials, axial) or (0.0, 0.0), axial) for axial in forces]
    return [(high, axial) for (_, high), axial in limits] + [
        (low, axial) for (low, _), axial in reversed(limits)
    ]
