"""Walls that stand free above the top storey: parapets, and the walls of attics."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.facts.walls import outer_leaf
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.walls.apertures import clear_spans
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.structure.defects import is_outer
from rlbcheck.structure.storey import StoreyStructure
from rlbcheck.structure.weights import face_weight, no_outline
from rlbcheck.values.unknown import Number
from rlbcheck.values.vocabulary import TRUTH, Element, number, word


class Upstand(NamedTuple):
    kind: str
    wall: LaidWall
    height: float
    is_outer: bool = True
    length_not_on_wall: Number = 0.0
    widest_opening: float = 0.0


def upstands_of(root: Element) -> Iterator[Element]:
    measured: MeasuredBuilding = root.item
    if not measured.plan.storeys:
        return
    top, attic, parapet = measured.plan.storeys[-1], measured.plan.attic, measured.building.parapet
    if top.footprint is None:
        if parapet or attic:
            yield Element("upstand", no_outline(top), {"storey": top.laid.name}, root)
        return
    if parapet:
        under = (wall for side in top.sides or () for extent in side.extents for wall in extent.walls)
        yield from (_element(root, top, Upstand("parapet", wall, parapet)) for wall in dict.fromkeys(under))
    if attic:
        walls = _attic_walls(measured.structure.storeys[attic])
        yield from (_element(root, attic, wall) for wall in walls)


def _attic_walls(attic: StoreyStructure) -> Iterator[Upstand]:
    for line in (*attic.plan.lines, *attic.plan.partitions):
        for start, end, placed in line.stretches:
            extent, wall = Extent(line, start, end), placed.wall
            if (is_outside := is_outer(attic.plan, extent)) or wall.is_structural:
                unsupported = (
                    attic.support.length_not_on_wall(extent) if attic.support and wall.is_structural else 0.0
                )
                widths = [
                    span.width for span in clear_spans(line.apertures) if extent.overlap(span.start, span.end)
                ]
                yield Upstand(
                    "attic_wall",
                    wall,
                    attic.plan.laid.height,
                    is_outside,
                    unsupported,
                    max(widths, default=0.0),
                )


def _element(root: Element, storey: StoreyPlan, upstand: Upstand) -> Element:
    specification = Element("specification", upstand.wall.specification, {}, root)
    return Element("upstand", upstand, {"storey": storey.laid.name, "wall": upstand.wall.id}, specification)


UPSTAND = FactRegistry[Upstand](
    "upstand",
    "The parapet over an outer wall, which is built like that wall; or a wall of the attic.",
    within="specification building",
)
UPSTAND.add("kind", word("parapet", "attic_wall"), "Which it is.", lambda each: each.kind)
UPSTAND.add("is_outer", TRUTH, "Whether it is on the outside.", lambda each: each.is_outer)
UPSTAND.add(
    "length_not_on_wall",
    number("m"),
    "How much of it stands on no structural wall; 0 for a parapet or a partition.",
    lambda each: each.length_not_on_wall,
)
UPSTAND.add("widest_opening", number("m"), "Its widest opening; 0 if none.", lambda each: each.widest_opening)
UPSTAND.add("height", number("m"), "Height above the slab.", lambda each: each.height)
UPSTAND.add("thickness", number("mm"), "Thickness.", lambda each: each.wall.thickness)
UPSTAND.add(
    "outer_leaf", number("mm"), "Its outer leaf; 0 if it has no cavity.", lambda each: outer_leaf(each.wall)
)
UPSTAND.add(
    "weight", number("kPa"), "Weight of a square metre of its face.", lambda each: face_weight(each.wall)
)
UPSTAND.add(
    "has_given_load", TRUTH, "Whether the file states a load on its wall.", lambda u: u.wall.load is not None
)
