"""The walls and openings that a storey lists, each with its id and its place in the file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from rlbcheck.building.layout import Fault, Source
from rlbcheck.building.storeys import Opening, Storey, Wall
from rlbcheck.parsing.tree import Address

P = TypeVar("P", Wall, Opening)


@dataclass(frozen=True, slots=True)
class ListedPart(Generic[P]):
    """A wall or opening with its changes made. `sources` are its first entry, and each change since."""

    id: str
    given: P
    sources: tuple[Source, ...]


Openings = tuple[ListedPart[Opening], ...]


@dataclass
class StoreyParts:
    """The walls of a storey, and its openings by wall or by side of a terrace. Keys are in lower case."""

    walls: dict[str, ListedPart[Wall]] = field(default_factory=dict)
    openings: dict[str, Openings] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    """One for each change that could not be made."""


def by_id(parts: Sequence[ListedPart[P]]) -> dict[str, ListedPart[P]]:
    """A repeated id gets a key that no change can name, so that the part is kept to be refused later."""
    keyed: dict[str, ListedPart[P]] = {}
    for position, part in enumerate(parts):
        key = part.id.casefold()
        keyed[f"{key}\n{position}" if key in keyed else key] = part
    return keyed


def listed_parts(storey: Storey, storey_address: Address, storey_field: str, is_terrace: bool) -> StoreyParts:
    key = "openings" if is_terrace else "walls"
    address, name = (*storey_address, key), f"{storey_field}.{key}"
    if is_terrace:
        sides = storey.openings or ()
        return StoreyParts(
            {}, {side: _openings(each, (*address, side), f"{name}.{side}") for side, each in sides}
        )
    listed = []
    for position, wall in enumerate(storey.walls or ()):
        wall_id = wall.id or str(position + 1)
        listed.append(ListedPart(wall_id, wall, (Source((*address, position), f"{name}[{wall_id}]", wall),)))
    parts = StoreyParts(by_id(listed))
    for wall_key, part in parts.walls.items():
        place = part.sources[0]
        parts.openings[wall_key] = _openings(
            part.given.openings, (*place.address, "openings"), f"{place.field}.openings"
        )
    return parts


def _openings(listed: Sequence[Opening] | None, address: Address, name: str) -> Openings:
    ids = [opening.id or str(number) for number, opening in enumerate(listed or (), 1)]
    return tuple(
        ListedPart(
            ids[position], opening, (Source((*address, position), f"{name}[{ids[position]}]", opening),)
        )
        for position, opening in enumerate(listed or ())
    )
