"""For each rule set, everything but the storeys of an ordinary house that can pass it."""

import copy

from tests.support.buildings import PASSING, example

_DECLARED = {
    "level_founding": True,
    "diaphragms": True,
    "floors_tied": True,
    "parapets_bonded": True,
    "columns": False,
    "collar_beams": True,
    "lintels": "reinforced_concrete",
    "lintel_bearing": "250 mm",
    "filled_jambs": True,
    "free_standing": True,
    "wings_in_proportion": True,
}
_EVERY = {
    "use": {"kind": "dwelling", "dwellings": 1, "flats": False, "largest_assembly": 8},
    "footing": {"continuous": True, "depth": "500 mm"},
    "declared": _DECLARED,
}
_CLAY = {key: example(PASSING)[key] for key in ("site", "masonry", "reinforcement")}
del _CLAY["masonry"]["wall_weight"]
_REINFORCED = _CLAY | {"masonry": _CLAY["masonry"] | {"bond": "solid", "density": 18}}
_BLOCK = {
    "system": "unreinforced",
    "bond": "solid",
    "unit": "concrete_solid",
    "unit_form": "block",
    "holes": "0 %",
    "unit_strength": 10,
    "mortar_strength": 4,
    "mortar_designation": "iii",
    "density": 18,
}
_BY_SET = {
    "rlb": _CLAY | {"masonry": _CLAY["masonry"] | {"density": 12}},
    "ec8": _REINFORCED,
    "ebcs8": _REINFORCED,
    "malta": {
        "site": {"terrain": "town_centre", "founded_on": "rock"},
        "masonry": _BLOCK | {"unit": "stone", "unit_strength": 20, "joint_thickness": 10},
    },
    "ec6": {
        "site": {"wind_pressure": 0.4},
        "masonry": _BLOCK
        | {
            "flexural_strength_parallel": 0.25,
            "flexural_strength_perpendicular": 0.55,
            "initial_shear_strength": 0.15,
        },
    },
    "england": {
        "site": {
            "wind_speed": 21.5,
            "altitude": 50,
            "slope": "2 %",
            "terrain": "outskirts",
            "distance_to_coast": "80 km",
            "level_difference": 0,
        },
        "masonry": _BLOCK | {"declared_strength": 10.4, "strength_condition": "C"},
        "ties": {"strap_spacing": "1.8 m", "strap_strength": 8},
    },
}
_TIMBER = {"kind": "timber", "dead": 0.8, "live": 1.5}
_CONCRETE = {"kind": "concrete", "dead": 4.5, "live": 1.5, "cast_in_place": True}
RULE_SETS = tuple(_BY_SET)


def specified(rule_set, building):
    """A house with the site and materials for a rule set, which it names."""
    building = copy.deepcopy({"rules": [rule_set], **_EVERY, **_BY_SET[rule_set], **building})
    slab = _TIMBER if rule_set in ("rlb", "england") else _CONCRETE
    for storey in building["storeys"]:
        storey["slab"] = slab | {"eccentricity": 30} | storey.get("slab", {})
    building["storeys"][-1]["slab"]["live"] = 0.75
    if rule_set == "england":
        height = sum(storey["height"] for storey in building["storeys"])
        building.setdefault("heights", {"walls": height, "overall": height + 1.5})
    return building
