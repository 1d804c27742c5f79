"""The load-bearing leaves of panels."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.facts.walls import inner_leaf, outer_leaf
from rlbcheck.structure.weights import face_weight
from rlbcheck.values.unknown import Number, missing
from rlbcheck.values.vocabulary import Element, number, word


class LeafItem(NamedTuple):
    wall: LaidWall
    position: str

    @property
    def thickness(self) -> Number:
        return outer_leaf(self.wall) if self.position == "outer" else inner_leaf(self.wall)


def leaves_of(panel: Element) -> Iterator[Element]:
    for wall in panel.members["wall"]:
        laid: LaidWall = wall.item.laid
        subject = {**panel.subject, "part": laid.id} if laid.id != panel.subject["wall"] else panel.subject
        match laid.specification.masonry.bond:
            case None:
                yield Element("leaf", missing("masonry.bond"), subject, panel, wall)
            case "cavity":
                for side in ("inner", "outer"):
                    yield Element("leaf", LeafItem(laid, side), {**subject, "leaf": side}, panel, wall)
            case _:
                yield Element("leaf", LeafItem(laid, "single"), subject, panel, wall)


LEAF = FactRegistry[LeafItem](
    "leaf",
    "One leaf of a panel of cavity wall, or the whole of any other panel.",
    within="panel wall specification storey building",
)
LEAF.add("position", word("single", "inner", "outer"), "Which it is.", lambda leaf: leaf.position)
LEAF.add("thickness", number("mm"), "Thickness.", lambda leaf: leaf.thickness)
LEAF.add(
    "weight",
    number("kPa"),
    "Its share, by thickness, of the weight of a square metre of the wall.",
    lambda leaf: face_weight(leaf.wall) * leaf.thickness / leaf.wall.thickness,
)
