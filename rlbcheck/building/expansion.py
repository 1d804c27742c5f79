"""Expands a building as written into explicit storeys, walls and openings."""

from collections.abc import Iterator
from typing import Any, TypeVar

from rlbcheck.building.description import Building
from rlbcheck.building.layout import LaidOpening, LaidStorey, LaidWall, Specification
from rlbcheck.building.materials import Masonry
from rlbcheck.building.reinforcement import Reinforcement
from rlbcheck.building.storeys import Slab, Storey, TerraceOpenings, Wall
from rlbcheck.building.terrace import default_span, terrace_walls
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.tree import Address

M = TypeVar("M", bound=Model)

COPIED_FIELDS: dict[str, type] = {
    "slab": dict,
    "outline": list,
    "voids": list,
    "walls": list,
    "openings": dict,
}
"""The groups and lists that `like` copies, each with the type whose empty value prevents the copy."""


def storey_names(building: Building) -> list[str]:
    return [storey.name or f"Storey {number}" for number, storey in enumerate(building.storeys, 1)]


def copied_storey(building: Building, index: int) -> int | None:
    """The lower storey that `like` names, if there is one."""
    lower = [name.casefold() for name in storey_names(building)[:index]]
    like = (building.storeys[index].like or "").casefold()
    return lower.index(like) if like in lower else None


def defining_storey(building: Building, index: int, key: str) -> int:
    """The index of the storey that holds a field of this storey, following `like`."""
    source: int | None = index
    while source is not None and getattr(building.storeys[source], key) is None:
        source = copied_storey(building, source)
    return index if source is None else source


def default_specification(building: Building) -> Specification:
    return Specification(building.masonry or Masonry(), building.reinforcement or Reinforcement())


def lay_out(building: Building) -> tuple[LaidStorey, ...]:
    shared = default_specification(building)
    return tuple(_storey(building, index, name, shared) for index, name in enumerate(storey_names(building)))


def _storey(building: Building, index: int, name: str, shared: Specification) -> LaidStorey:
    def source(key: str) -> Storey:
        return building.storeys[defining_storey(building, index, key)]

    def field(position: int) -> str:
        return f"storeys[{building.storeys[position].name or position + 1}]"

    slab = source("slab").slab or Slab()
    key = "openings" if building.terrace else "walls"
    origin = defining_storey(building, index, key)
    address, listed = ("storeys", origin, key), f"{field(origin)}.{key}"
    if building.terrace:
        openings = source(key).openings or TerraceOpenings()
        walls = tuple(terrace_walls(building.terrace, openings, shared, address, listed))
        slab = slab.model_copy(update={"span": slab.span or default_span(building.terrace)})
    else:
        walls = tuple(
            _wall(wall, wall.id or str(position + 1), shared, (*address, position), listed)
            for position, wall in enumerate(source(key).walls or ())
        )
    return LaidStorey(
        name=name,
        height=source("height").height or 0.0,
        is_attic=bool(building.storeys[index].attic),
        slab=slab,
        outline=source("outline").outline,
        voids=source("voids").voids or (),
        walls=walls,
        address=("storeys", index),
        field=field(index),
    )


def _wall(wall: Wall, name: str, shared: Specification, address: Address, field: str) -> LaidWall:
    openings = tuple(
        LaidOpening(
            id=opening.id or str(index + 1),
            at=opening.at,
            given=opening,
            address=(*address, "openings", index),
            field=f"{field}[{name}].openings[{opening.id or index + 1}]",
        )
        for index, opening in enumerate(wall.openings or ())
    )
    return LaidWall(
        id=name,
        start=wall.start,
        end=wall.end,
        thickness=wall.thickness,
        openings=openings,
        specification=_specification(wall, shared),
        address=address,
        role=wall.role or "shear",
        effective_height_factor=wall.effective_height_factor or 1.0,
        is_separating=wall.separating,
        has_unlisted_openings=bool(wall.openings_incomplete),
        load=None if wall.load is None or wall.load.is_blank() else wall.load,
        field=f"{field}[{name}]",
    )


def _specification(wall: Wall, shared: Specification) -> Specification:
    if all(group is None or group.is_blank() for group in (wall.masonry, wall.reinforcement)):
        return shared
    masonry = shared.masonry
    if wall.masonry:
        masonry = masonry.model_copy(update=dict.fromkeys(_not_inherited(masonry, wall.masonry)))
    return Specification(
        _overlay(masonry, wall.masonry), _overlay(shared.reinforcement, wall.reinforcement), is_override=True
    )


def _not_inherited(shared: Masonry, own: Masonry) -> Iterator[str]:
    """The building's masonry fields that do not apply to a wall, given what the wall overrides."""
    if own.density is not None:
        yield "wall_weight"
    if own.unit and shared.unit and own.unit != shared.unit:
        yield from (
            "unit_strength",
            "unit_strength_along_bed",
            "declared_strength",
            "characteristic_strength",
        )
    # The designations i to iv grow weaker in the order of their names.
    if own.mortar_designation and own.mortar_designation > (shared.mortar_designation or "iii"):
        yield "mortar_strength"


def _overlay(base: M, override: M | None) -> M:
    changes: dict[str, Any] = {}
    for key, value in override or ():
        inherited = getattr(base, key)
        if value is not None:
            changes[key] = _overlay(inherited, value) if isinstance(inherited, Model) else value
    return base.model_copy(update=changes)
