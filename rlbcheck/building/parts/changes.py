"""Applies a storey's `changes` to the walls and openings that it copies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from rlbcheck.building.layout import Fault, Source
from rlbcheck.building.parts.listed import ListedPart, Openings, P, StoreyParts, by_id
from rlbcheck.building.storeys import Opening, OpeningChange, TerraceOpenings, Wall, WallChange, WallLoad
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.introspection import entries
from rlbcheck.parsing.tree import Address
from rlbcheck.values.errors import suggest

C = TypeVar("C", WallChange, OpeningChange)
Change = WallChange | OpeningChange

_NOT_VALUES = ("id", "action", "openings")
# A suggestion compares a name with every other, which is too slow for thousands of bad changes.
_MOST_NAME_COMPARISONS = 50_000


def changed_parts(
    copied: StoreyParts, changes: Sequence[WallChange], address: Address, name: str, is_terrace: bool
) -> StoreyParts:
    """`address` and `name` say where the changes are written."""
    parts = StoreyParts(dict(copied.walls), dict(copied.openings))
    for change, source in _each_once(changes, address, name, parts.faults):
        key = change.id.casefold()
        if is_terrace:
            fault = _side_fault(change, source)
        else:
            fault = _apply(Wall, parts.walls, change, source, len(parts.faults))
        if fault:
            parts.faults.append(fault)
        elif change.action == "remove":
            del parts.openings[key]
        else:
            parts.openings[key] = _changed_openings(parts.openings.get(key, ()), change, source, parts.faults)
    return parts


def _changed_openings(copied: Openings, wall: WallChange, place: Source, faults: list[Fault]) -> Openings:
    address = (*place.address, "openings")
    if wall.openings == () and wall.action is None:
        mend = "List each opening to leave out, with its `id` and `action: remove`."
        faults.append(Fault(address, "An empty list changes nothing here.", mend))
    if not wall.openings:
        return copied
    openings = by_id(copied)
    for change, source in _each_once(wall.openings, address, f"{place.field}.openings", faults):
        is_in_new_wall = wall.action == "add" and change.action is None
        made = change.model_copy(update={"action": "add"}) if is_in_new_wall else change
        if fault := _apply(Opening, openings, made, source, len(faults)):
            faults.append(fault)
    return tuple(openings.values())


def _each_once(
    changes: Sequence[C], address: Address, name: str, faults: list[Fault]
) -> Iterator[tuple[C, Source]]:
    seen = set()
    for position, change in enumerate(changes):
        if change.id.casefold() in seen:
            message = f"'{change.id}' is changed twice here."
            faults.append(Fault((*address, position, "id"), message, "Put all its changes together."))
        else:
            seen.add(change.id.casefold())
            yield change, Source((*address, position), f"{name}[{change.id}]", change)


def _values(change: Change) -> dict[str, Any]:
    """The fields that a change gives, by attribute."""
    return {
        key: value
        for key, value in change
        if key not in _NOT_VALUES
        and value is not None
        and not (isinstance(value, Model) and value.is_blank())
    }


def _side_fault(change: WallChange, source: Source) -> Fault | None:
    sides = entries(TerraceOpenings)
    if change.id.casefold() not in sides:
        return Fault(
            (*source.address, "id"), f"A terrace has no wall '{change.id}'.", suggest(change.id, sides)
        )
    if change.action or _values(change):
        mend = "Give only `id` and `openings`, or remove `terrace` and list every wall."
        return Fault(source.address, "In a terrace, only openings can be changed.", mend)
    return None


def _apply(
    model: type[P], parts: dict[str, ListedPart[P]], change: Change, source: Source, faults_so_far: int
) -> Fault | None:
    """Adds, removes or changes one of `parts`, or else says why it cannot."""
    key, what, values = change.id.casefold(), model.__name__.lower(), _values(change)
    if change.action == "add":
        return _add(model, parts, change, source)
    if key not in parts:
        mend = f"For a new {what}, give `action: add`."
        if parts and len(parts) * faults_so_far <= _MOST_NAME_COMPARISONS:
            mend = f"{suggest(change.id, [each.id for each in parts.values()], 'Check its id.')} {mend}"
        return Fault((*source.address, "id"), f"No {what} '{change.id}' is copied here.", mend)
    if change.action == "remove":
        if values or getattr(change, "openings", None):
            message = f"This {what} is both removed and changed."
            return Fault((*source.address, "action"), message, "Remove `action`, or the other fields.")
        del parts[key]
    elif values:
        part: ListedPart[P] = parts[key]
        if isinstance(part.given, Wall) and part.given.load and "load" in values:
            values["load"] = _overlaid(part.given.load, values["load"])
        if isinstance(part.given, Opening) and values.get("kind", part.given.kind) != part.given.kind:
            # A door has no window's sill, nor a window a door's.
            values.setdefault("sill", None)
        parts[key] = replace(
            part, given=part.given.model_copy(update=values), sources=(*part.sources, source)
        )
    return None


def _add(model: type[P], parts: dict[str, ListedPart[P]], change: Change, source: Source) -> Fault | None:
    what, values = model.__name__.lower(), _values(change)
    if change.id.casefold() in parts:
        mend = "Give the new one its own id, or remove `action` to change this one."
        return Fault((*source.address, "id"), f"The {what} '{change.id}' is already here.", mend)
    needed = [
        info.alias or key
        for key, info in model.model_fields.items()
        if info.is_required() and key not in values
    ]
    if needed:
        return Fault((*source.address, needed[0]), f"A new {what} needs: {', '.join(needed)}.", "Add each.")
    parts[change.id.casefold()] = ListedPart(
        change.id, model.model_construct(id=change.id, **values), (source,)
    )
    return None


def _overlaid(load: WallLoad, change: WallLoad) -> WallLoad:
    return load.model_copy(update={key: value for key, value in change if value is not None})
