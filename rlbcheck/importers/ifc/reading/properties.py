"""What an element's properties, type and names say about its place in the structure."""

from collections.abc import Iterator
from typing import Any

from rlbcheck.importers.ifc.reading.entities import Entities, Entity
from rlbcheck.importers.words import meanings

PropertySets = dict[str, dict[str, Any]]

_FLAGS = {"true": True, "t": True, "1": True, "false": False, "f": False, "0": False}


def flag(value: object) -> bool | None:
    """Some programs write a boolean property as text or as a number."""
    return _FLAGS.get(str(value).lower())


def _about(subject: str, property_sets: PropertySets) -> Iterator[tuple[str, str]]:
    """The name and value of each property whose name is about a subject."""
    for properties in property_sets.values():
        for name, value in properties.items():
            if value and subject in meanings("property", name):
                yield name, str(value)


def is_removed(element: Entity, property_sets: PropertySets) -> bool:
    """Whether it is to be demolished, or is temporary."""
    for name, value in _about("status", property_sets):
        said = meanings("status", value)
        # Revit names the phase in which a wall is demolished.
        is_dated = "removed" in meanings("status", name) and "none" not in said and flag(value) is not False
        if is_dated or "removed" in said:
            return True
    shapes = element.Representation.Representations if element.Representation else ()
    layers = (layer.Name or "" for shape in shapes for layer in shape.LayerAssignments or ())
    return any("removed" in meanings("status", name) for name in (element.Name or "", *layers))


def is_load_bearing(property_sets: PropertySets) -> bool | None:
    stated = flag(property_sets.get("Pset_WallCommon", {}).get("LoadBearing"))
    uses = (meaning for _, value in _about("use", property_sets) for meaning in meanings("wall", value))
    return False if stated is None and "not bearing" in uses else stated


def is_partitioning(entities: Entities, wall: Entity, is_marked_bearing: bool) -> bool:
    """A type says so; a name does only if the wall is not marked as load-bearing."""
    keys = ("PredefinedType", "ObjectType", "ElementType", *(() if is_marked_bearing else ("Name",)))
    stated = (getattr(each, key, None) for each in (wall, entities.type_of(wall)) for key in keys)
    return any("partition" in meanings("wall", str(text or "")) for text in stated)
