"""Finds spacings with no unit that are so close in mm that they may have been typed in cm."""

from collections.abc import Iterator, Mapping
from typing import Any

from rlbcheck.building.description import Building
from rlbcheck.building.quantities import Spacing
from rlbcheck.parsing.fields import Model, normalised
from rlbcheck.parsing.introspection import entries
from rlbcheck.parsing.shorthand import ShorthandModel
from rlbcheck.parsing.tree import Address
from rlbcheck.values.blanks import stands_for_blank
from rlbcheck.values.designations import without_centres
from rlbcheck.values.units import read_quantity

# The closest usual spacing in mm, by group. These catch a wrong unit; they are not design limits.
_CLOSEST_USUAL = {
    "horizontal": 150,
    "vertical": 200,
    "cavity": 150,
    **dict.fromkeys(("posts", "ring_beams", "tie_beams", "tie_columns"), 1000),
}
_CLOSEST_USUAL_LINKS = 75


def close_spacings(root: Any) -> Iterator[tuple[Address, float]]:
    """The address and number of each, in the content of a valid building file."""
    for address, value in _spacings(Building, root, ()):
        number, unit = read_quantity(without_centres(normalised(str(value))))
        if unit is None and number < _CLOSEST_USUAL.get(str(address[-2]), _CLOSEST_USUAL_LINKS):
            yield address, number


def _spacings(model: type[Model], group: Any, address: Address) -> Iterator[tuple[Address, Any]]:
    if issubclass(model, ShorthandModel):
        group = model.written_out(group)
    if isinstance(group, list | tuple):
        for index, item in enumerate(group):
            yield from _spacings(model, item, (*address, index))
    elif isinstance(group, Mapping):
        for key, value in group.items():
            entry = entries(model)[key]
            if entry.model:
                yield from _spacings(entry.model, value, (*address, key))
            elif isinstance(entry.reader, Spacing) and value is not None and not stands_for_blank(value):
                yield (*address, key), value
