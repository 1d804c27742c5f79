"""The walls and openings that a change to an element would touch."""

from collections.abc import Iterator, Sequence

from rlbcheck.building.expansion import defining_storey, storey_names
from rlbcheck.building.layout import LaidOpening, LaidWall
from rlbcheck.facts.items import MeasuredBuilding, OpeningItem, StoreyItem, WallItem
from rlbcheck.geometry.slabs.sides import Side
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.geometry.unit_row import UnitWall
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.mends.changes import EVERY_STOREY, Target
from rlbcheck.parsing.tree import Address
from rlbcheck.values.vocabulary import Element


def measured_of(element: Element) -> MeasuredBuilding:
    measured: MeasuredBuilding = element.context["building"].item
    return measured


def extents_of(element: Element) -> list[Extent]:
    """The lengths of wall line that an element is made of."""
    item = element.item
    if "leaf" in element.context:
        item = element.context["panel"].item
    if isinstance(item, Extent):
        return [item]
    if isinstance(item, Side):
        return list(item.extents)
    if isinstance(item, WallItem | UnitWall):
        return [item.extent]
    if "storey_pair" in element.context:
        return extents_of(min(element.members["storey"], key=_weight))
    if "direction_pair" in element.context:
        return extents_of(min(element.members["direction"], key=_wall_area))
    if "direction" in element.context:
        walls = element.context["storey"].members["wall"]
        along = (wall.item for wall in walls if wall.item.line.direction == element.subject["direction"])
        return [wall.extent for wall in along if wall.laid.role == "shear"]
    if isinstance(item, StoreyItem):
        return [wall.item.extent for wall in element.members["wall"]]
    return [element.context["wall"].item.extent] if "wall" in element.context else []


def _weight(storey: Element) -> float:
    weight = measured_of(storey).structure.permanent_weight(storey.item.plan)
    return weight if isinstance(weight, float) else 0.0


def _wall_area(direction: Element) -> float:
    return sum(float(pier.extent.area * pier.share) for pier in direction.item.piers)


def walls_of(element: Element) -> list[LaidWall]:
    return list({wall.address: wall for extent in extents_of(element) for wall in extent.walls}.values())


def openings_of(element: Element) -> Iterator[tuple[LaidOpening, LaidWall]]:
    """The element's openings that the file lists, so not gaps between walls."""
    if isinstance(element.item, OpeningItem):
        apertures = [element.item.aperture]
    else:
        extents = extents_of(element)
        apertures = [
            each
            for extent in extents
            for each in extent.line.apertures
            if extent.overlap(each.start, each.end) > TOUCHING
        ]
    return ((aperture.opening, aperture.wall) for aperture in apertures if not aperture.opening.is_gap)


def storeys_sharing(measured: MeasuredBuilding, address: Address) -> tuple[str, ...]:
    """The storey in which a field or list is written, and those that copy it."""
    building, key = measured.building, str(address[2])
    count = len(building.storeys)
    return _storeys_named(
        measured, [i for i in range(count) if defining_storey(building, i, key) == address[1]]
    )


def storeys_changed(measured: MeasuredBuilding, part: LaidWall | LaidOpening, *path: str) -> tuple[str, ...]:
    """The storeys that an edit to one field of a wall or opening, at its address, would alter."""
    if not any(storey.changes for storey in measured.building.storeys):
        return storeys_sharing(measured, part.address)

    def is_altered(other: LaidWall | LaidOpening) -> bool:
        for source in reversed(other.sources):
            if source.address == part.address:
                return True
            if source.gives(path):
                return False
        return False

    altered = [
        index
        for index, level in enumerate(measured.plan.levels)
        if any(is_altered(wall) or any(map(is_altered, wall.openings)) for wall in level.laid.walls)
    ]
    return _storeys_named(measured, altered)


def _storeys_named(measured: MeasuredBuilding, indexes: list[int]) -> tuple[str, ...]:
    names = storey_names(measured.building)
    return (EVERY_STOREY,) if len(indexes) == len(names) > 1 else tuple(names[i] for i in indexes)


def wall_target(measured: MeasuredBuilding, wall: LaidWall, path: Sequence[str], words: str = "") -> Target:
    """With the storeys in which a change to the field at `path` would be made."""
    if measured.building.terrace:
        return Target(f"{words} the walls".strip())
    return Target(words, wall.id, storeys_changed(measured, wall, *path))


def opening_target(measured: MeasuredBuilding, opening: LaidOpening, wall: LaidWall, key: str) -> Target:
    """With the storeys in which a change to the field `key` would be made."""
    number = opening.given.id or int(opening.sources[0].address[-1]) + 1
    words, storeys = f"{opening.given.kind} {number} in", storeys_changed(measured, opening, key)
    if measured.building.terrace:
        return Target(f"{words} each {opening.side} wall", "", storeys)
    return Target(words, wall.id, storeys)
