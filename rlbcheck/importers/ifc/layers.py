"""Tells masonry from the other layers of a wall, by the names of their materials."""

import re
from collections.abc import Sequence
from typing import NamedTuple

# In English, German, Dutch, French, Italian, Spanish and Portuguese. The first that fits is taken.
_SORTS = {
    "other": r"insulat|d[aä]mm|isol|aisla|plaster|putz|render|stuc|gyp|gips|enduit|intonac|board",
    "air": r"\bair\b|cavity|luft|spouw|lame d|intercap|c[aá]mara",
    "framed": r"timber|wood|holz|\bhout|\bbois|legno|madera|metal|steel|stahl(?!beton)|glass|glas\b|\b2x\d",
    "masonry": r"mason|brick|block|\bcmu\b|stone|clay|mauer|ziegel|stein|(leicht|poren|gas|cellen)beton|"
    r"\baac\b|metsel|steen|ma[cç]onn|brique|parpaing|pierre|\bbloc|muratur|matton|lateriz|ladrill|mampost|"
    r"tijolo|alvenaria",
    "concrete": r"concrete|b[eé]ton|calcestruzzo|hormig|concreto|bet[aã]o",
}


class Layer(NamedTuple):
    material: str
    thickness: float | None

    @property
    def sort(self) -> str:
        name = self.material.casefold()
        if re.search(r"stud|furring", name):
            return "framed"
        return next((sort for sort, words in _SORTS.items() if re.search(words, name)), "unknown")


class WallLayers(NamedTuple):
    """`sort` is masonry, concrete, framed or unknown."""

    sort: str
    thickness: float
    has_cavity: bool = False


def wall_layers(layers: Sequence[Layer], overall: float) -> WallLayers:
    sorts = [layer.sort for layer in layers]
    for sort in ("masonry", "concrete"):
        if places := [index for index, each in enumerate(sorts) if each == sort]:
            thickness = sum(layers[index].thickness or overall for index in places)
            has_cavity = sort == "masonry" and places[-1] - places[0] >= len(places)
            return WallLayers(sort, min(thickness, overall), has_cavity)
    if "framed" in sorts or (sorts and "unknown" not in sorts):
        return WallLayers("framed", overall)
    core = sum(layer.thickness or overall for layer in layers if layer.sort == "unknown")
    return WallLayers("unknown", min(core or overall, overall))
