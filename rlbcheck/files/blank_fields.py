"""Reads `n/a` and a lone dash in a building file as a field left blank.

They are looked for only among the values that validation refuses, so a name such as `NA` stays a name.
"""

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from rlbcheck.building.description import Building
from rlbcheck.building.storeys import TerraceOpenings
from rlbcheck.parsing.editing import Edits
from rlbcheck.parsing.fields import Model
from rlbcheck.parsing.introspection import entries, model_at
from rlbcheck.values.blanks import stands_for_blank

# Left blank, these are not unknown but take a value that may help a building to pass. Each has its mend.
_NEVER_UNKNOWN = {
    "parapet": "Give its height, or 0 if there is none.",
    "role": "Write shear, bearing or partition.",
    "inset": "Give the distance, or 0 if the bars are at the jambs.",
    "draft": "Write true or false.",
    "voids": "Give them, or write [] if there are none.",
    "openings": "Give them, or leave the field out if there are none.",
}


def may_be_marked_blank(model: type[Model], key: str) -> bool:
    entry = entries(model).get(key)
    is_optional = entry is not None and model.model_fields[entry.attribute].default is None
    return is_optional and _mend_if_never_unknown(model, key) is None


def blank_edits(error: ValidationError) -> Edits:
    """Edits that empty each refused field that is marked blank, and may be."""
    marked = (each["loc"] for each in error.errors(include_url=False) if stands_for_blank(each["input"]))
    return {at: None for at in marked if at and may_be_marked_blank(model_at(Building, at[:-1]), str(at[-1]))}


def explain_blank(detail: ErrorDetails) -> tuple[str, str] | None:
    """The message and mend for a field that is marked blank, and may not be."""
    address, typed = detail["loc"], detail["input"]
    if not (address and stands_for_blank(typed)) or detail["type"] == "extra_forbidden":
        return None
    if mend := _mend_if_never_unknown(model_at(Building, address[:-1]), str(address[-1])):
        return f"'{typed}' could mean 'not known', and this field cannot be unknown.", mend
    return f"'{typed}' is read as blank, and a value is needed here.", "Give the value."


def _mend_if_never_unknown(model: type[Model], key: str) -> str | None:
    return _NEVER_UNKNOWN.get("openings" if model is TerraceOpenings else key)
