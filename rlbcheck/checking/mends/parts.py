"""The walls and openings that a change to an element would touch."""

from collections.abc import Iterator

from rlbcheck.building.expansion import storey_names, written_in
from rlbcheck.building.layout import LaidOpening, LaidWall
from rlbcheck.documents.tree import Address
from rlbcheck.facts.items import Measured, OpeningIn, StoreyOf, WallIn
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.row import UnitWall
from rlbcheck.geometry.sides import Side
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.values.vocabulary import Element


def whole_of(element: Element) -> Measured:
    whole: Measured = element.context["building"].item
    return whole


def reaches_of(element: Element) -> list[Reach]:
    """The lengths of wall line that an element is made of."""
    item = element.item
    if "leaf" in element.context:
        item = element.context["panel"].item
    if isinstance(item, Reach):
        return [item]
    if isinstance(item, Side):
        return list(item.reaches)
    if isinstance(item, WallIn | UnitWall):
        return [item.reach]
    if "storey_pair" in element.context:
        return reaches_of(min(element.members["storey"], key=_weight))
    if "direction_pair" in element.context:
        return reaches_of(min(element.members["direction"], key=_wall_area))
    if "direction" in element.context:
        walls = element.context["storey"].members["wall"]
        along = (wall.item for wall in walls if wall.item.line.direction == element.subject["direction"])
        return [wall.reach for wall in along if wall.laid.role == "shear"]
    if isinstance(item, StoreyOf):
        return [wall.item.reach for wall in element.members["wall"]]
    return [element.context["wall"].item.reach] if "wall" in element.context else []


def _weight(storey: Element) -> float:
    weight = whole_of(storey).structure.permanent_weight(storey.item.plan)
    return weight if isinstance(weight, float) else 0.0


def _wall_area(direction: Element) -> float:
    return sum(float(pier.reach.area * pier.share) for pier in direction.item.piers)


def walls_of(element: Element) -> list[LaidWall]:
    return list({wall.address: wall for reach in reaches_of(element) for wall in reach.walls}.values())


def openings_of(element: Element) -> Iterator[tuple[LaidOpening, LaidWall]]:
    """Those that the file lists, which a gap between walls is not."""
    if isinstance(element.item, OpeningIn):
        voids = [element.item.void]
    else:
        reaches = reaches_of(element)
        voids = [v for reach in reaches for v in reach.line.voids if reach.overlap(v.start, v.end) > TOUCHING]
    return ((void.opening, void.wall) for void in voids if not void.opening.is_gap)


def storeys_sharing(whole: Measured, address: Address) -> str:
    """The storey in which something is written, and those that copy it."""
    names, key = storey_names(whole.building), str(address[2])
    sharing = [
        name for index, name in enumerate(names) if written_in(whole.building, index, key) == address[1]
    ]
    return "every storey" if len(sharing) == len(names) > 1 else ", ".join(sharing)


def wall_name(whole: Measured, wall: LaidWall) -> str:
    return (
        "the walls" if whole.building.terrace else f"wall {wall.id} ({storeys_sharing(whole, wall.address)})"
    )


def opening_name(whole: Measured, opening: LaidOpening, wall: LaidWall) -> str:
    where = f"each {opening.address[-2]} wall" if whole.building.terrace else f"wall {wall.id}"
    number = opening.given.id or int(opening.address[-1]) + 1
    return f"{opening.given.kind} {number} in {where} ({storeys_sharing(whole, opening.address)})"
