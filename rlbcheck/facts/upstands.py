"""Walls that stand free above the top storey: parapets, and the outer walls of attics."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import Measured
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.walls import outer_leaf
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.sides import sides
from rlbcheck.structure.weights import face_weight, no_outline
from rlbcheck.values.vocabulary import Element, number, word


class Upstand(NamedTuple):
    kind: str
    wall: LaidWall
    height: float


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
        outer = sides(top.footprint, [*attic.lines, *attic.partitions])
        walls = dict.fromkeys(wall for side in outer for reach in side.reaches for wall in reach.walls)
        yield from (_element(root, attic, Upstand("attic_wall", wall, attic.laid.height)) for wall in walls)


def _element(root: Element, storey: StoreyPlan, upstand: Upstand) -> Element:
    made_of = Element("specification", upstand.wall.specification, {}, root)
    return Element("upstand", upstand, {"storey": storey.laid.name, "wall": upstand.wall.id}, made_of)


UPSTAND = FactSheet[Upstand](
    "upstand",
    "The parapet over an outer wall, which is built like that wall; or an outer wall of the attic.",
    within="specification building",
)
UPSTAND.add("kind", word("parapet", "attic_wall"), "Which it is.", lambda each: each.kind)
UPSTAND.add("height", number("m"), "Height above the slab.", lambda each: each.height)
UPSTAND.add("thickness", number("mm"), "Thickness.", lambda each: each.wall.thickness)
UPSTAND.add(
    "outer_leaf", number("mm"), "Its outer leaf; 0 if it has no cavity.", lambda each: outer_leaf(each.wall)
)
UPSTAND.add(
    "weight", number("kPa"), "Weight of a square metre of its face.", lambda each: face_weight(each.wall)
)
