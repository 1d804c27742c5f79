"""Finds what a storey does not copy from the one that it is `like`, because it gives its own."""

from collections.abc import Iterator
from typing import NamedTuple

from rlbcheck.building.description import Building
from rlbcheck.building.expansion import (
    copied_storey,
    defining_storey,
    layout_key,
    parts_of_storeys,
    storey_names,
)
from rlbcheck.building.parts.listed import StoreyParts
from rlbcheck.building.storeys import Storey
from rlbcheck.values.numbers import format_number


class Uncopied(NamedTuple):
    """`key` is the field that `storey` gives, and `items` are what `lower` has there and it has not."""

    storey: str
    lower: str
    key: str
    items: list[str]


def uncopied(building: Building) -> Iterator[Uncopied]:
    """A field that is given empty is passed over, as that is the way to ask for no copy."""
    names, parts = storey_names(building), parts_of_storeys(building)
    for index, storey in enumerate(building.storeys):
        if (lower := copied_storey(building, index)) is None:
            continue
        by_key = {
            layout_key(building): _walls_and_openings(storey, parts[index], parts[lower]),
            "slab": _slab_fields(storey, building.storeys[defining_storey(building, lower, "slab")]),
            "voids": _voids(storey, building.storeys[defining_storey(building, lower, "voids")]),
        }
        for key, missing in by_key.items():
            if items := list(missing):
                yield Uncopied(names[index], names[lower], key, items)


def _walls_and_openings(storey: Storey, own: StoreyParts, lower: StoreyParts) -> Iterator[str]:
    if not (storey.walls or (storey.openings and not storey.openings.is_blank())):
        return
    for key, openings in lower.openings.items():
        wall = lower.walls[key].id if key in lower.walls else key
        if key not in own.openings:
            yield f"wall {wall}"
            continue
        # One in the same place has taken its place, as a window does over a door.
        places = {each.given.at for each in own.openings[key]}
        for opening in (each.given for each in openings if each.given.at not in places):
            yield f"the {opening.kind} at {format_number(opening.at)} m in wall {wall}"


def _slab_fields(storey: Storey, lower: Storey) -> Iterator[str]:
    if storey.slab and lower.slab and not storey.slab.is_blank():
        own = dict(storey.slab)
        yield from (
            key.replace("_", " ") for key, value in lower.slab if value is not None and own[key] is None
        )


def _voids(storey: Storey, lower: Storey) -> Iterator[str]:
    places = {frozenset(void.corners) for void in storey.voids or ()}
    for void in lower.voids or ():
        if places and frozenset(void.corners) not in places:
            x, y = (format_number(each, 12) for each in void.corners[0])
            yield f"the {void.kind} void with a corner at ({x}, {y})"
