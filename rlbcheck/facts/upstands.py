"""Walls that stand free above the top storey: parapets, and the walls of attics."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import Measured
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.walls import outer_leaf
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.voids import clear_spans
from rlbcheck.structure.defects import is_outer
from rlbcheck.structure.level import StoreyStructure
from rlbcheck.structure.weights import face_weight, no_outline
from rlbcheck.values.vocabulary import TRUTH, Element, number, word


class Upstand(NamedTuple):
    kind: str
    wall: LaidWall
    height: float
    is_outer: bool = True
    length_not_on_wall: float = 0.0
    widest_opening: float = 0.0


def upstands_of(root: Element) -> Iterator[Element]:
    whole: Measured = root.item
    if not whole.plan.storeys:
        return
    top, attic, parapet = whole.plan.storeys[-1], whole.plan.attic, whole.building.parapet
    if top.footprint is None:
        if parapet or attic:
            yield Element("upstand", no_outline(top), {"storey": top.laid.name}, root)
        return
    if parapet:
        under = (wall for side in top.sides or () for reach in side.reaches for wall in reach.walls)
        yield from (_element(root, top, Upstand("parapet", wall, parapet)) for wall in dict.fromkeys(under))
    if attic:
        walls = _attic_walls(whole.structure.storeys[attic])
        yield from (_element(root, attic, wall) for wall in walls)


def _attic_walls(attic: StoreyStructure) -> Iterator[Upstand]:
    for line in (*attic.plan.lines, *attic.plan.partitions):
        for start, end, placed in line.stretches:
            reach, wall = Reach(line, start, end), placed.wall
            if (is_outside := is_outer(attic.plan, reach)) or wall.is_structural:
                bare = attic.support.length_on_nothing(reach) if attic.support and wall.is_structural else 0.0
                widths = [
                    span.width for span in clear_spans(line.voids) if reach.overlap(span.start, span.end)
                ]
                yield Upstand(
                    "attic_wall", wall, attic.plan.laid.height, is_outside, bare, max(widths, default=0.0)
                )


def _element(root: Element, storey: StoreyPlan, upstand: Upstand) -> Element:
    made_of = Element("specification", upstand.wall.specification, {}, root)
    return Element("upstand", upstand, {"storey": storey.laid.name, "wall": upstand.wall.id}, made_of)


UPSTAND = FactSheet[Upstand](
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
