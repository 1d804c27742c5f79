"""Reads `n/a` and a lone dash in a building file as a field left blank.

They are looked for only among the values that validation refuses, so a name such as `NA` stays a name.
"""

from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from rlbcheck.building.description import Building
from rlbcheck.building.storeys import Opening, OpeningChange, TerraceOpenings, Wall, WallChange
from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.introspection import entries, model_at
from rlbcheck.parsing.tree import Address, value_at
from rlbcheck.values.blanks import stands_for_blank

# Left blank, these are not unknown but take a value that may help a building to pass. Each has its mend.
_NEVER_UNKNOWN = {
    "parapet": "Give its height, or 0 if there is none.",
    "role": "Write shear, bearing or partition.",
    "inset": "Give the distance, or 0 if the bars are at the jambs.",
    "draft": "Write true or false.",
    "voids": "Give them, or write [] if there are none.",
    "openings": "Give them, or leave the field out if there are none.",
    "openings_incomplete": "Write true if some of its doors or windows are not listed, or else false.",
}
_AS_COPIED = "Give the value, or leave it empty to keep the one that is copied."
_AS_BUILDING = "Give its own value, or leave it empty to take the building's."
# Left blank, these groups of a wall, and all that is in them, take their values from elsewhere.
_WALL_GROUPS = {
    "masonry": _AS_BUILDING,
    "reinforcement": f"{_AS_BUILDING} Where a wall has no such steel, give 0 for the number of bars.",
    "load": "Give the load, or leave it empty to have it taken down from the slabs.",
}
_COPIED_BY_LIKE = ("height", "slab", "outline", "walls")


def may_be_marked_blank(model: type[Model], key: str) -> bool:
    entry = entries(model).get(key)
    is_optional = entry is not None and model.model_fields[entry.attribute].default is None
    return is_optional and _mend_if_never_unknown(model, key) is None


def blank_edits(error: ValidationError, root: Any) -> Edits:
    """Edits that empty each refused field that is marked blank, and may be."""
    marked = (each["loc"] for each in error.errors(include_url=False) if stands_for_blank(each["input"]))
    return {
        at: None
        for at in marked
        if at and may_be_marked_blank(model_at(Building, at[:-1]), str(at[-1])) and not _mend_at(root, at)
    }


def explain_blank(root: Any, detail: ErrorDetails) -> tuple[str, str] | None:
    """The message and mend for a field that is marked blank, and may not be."""
    address, typed = detail["loc"], detail["input"]
    if not (address and stands_for_blank(typed)) or detail["type"] == "extra_forbidden":
        return None
    if mend := _mend_at(root, address):
        return f"'{typed}' could mean 'none' or 'not known', and this field cannot be unknown.", mend
    return f"'{typed}' is read as blank, and a value is needed here.", "Give the value."


def _mend_at(root: Any, address: Address) -> str | None:
    """The mend for a mark at an address, if a blank there is not unknown."""
    match address:
        case ("storeys", _, "changes", _, "masonry" | "reinforcement" | "load", *_):
            return _AS_COPIED
        case ("storeys", _, "walls", _, str(group), *_) if group in _WALL_GROUPS:
            return _WALL_GROUPS[group]
        case ("storeys", index, key) if key in _COPIED_BY_LIKE and value_at(root, ("storeys", index, "like")):
            return _AS_COPIED
    return _mend_if_never_unknown(model_at(Building, address[:-1]), str(address[-1]))


def _mend_if_never_unknown(model: type[Model], key: str) -> str | None:
    if model in (WallChange, OpeningChange):
        return None if key == "action" else _AS_COPIED
    if model is Wall and key in _WALL_GROUPS:
        return _WALL_GROUPS[key]
    if model is Opening and key.startswith("lintel"):
        return _AS_BUILDING
    return _NEVER_UNKNOWN.get("openings" if model is TerraceOpenings else key)
