"""A house that passes each set, and the changes to it that must cost it the pass, or must not."""

import pytest

from tests.support.buildings import box, changed, door, house, loop, unmet, wall, window
from tests.support.specifications import specified

SETS = ("ec8", "ebcs8", "malta", "ec6", "england")


def walls(thickness=275):
    """8 m by 7 m, in four rooms."""
    inner = [("cross", (4, 0), (4, 7)), ("spine", (0, 3.5), (8, 3.5))]
    return [*box(8, 7, thickness), *(wall(*each, thickness=thickness) for each in inner)]


def sound(rule_set):
    building = house(walls(), walls())
    for storey in building["storeys"]:
        storey |= {"height": 2.6, "slab": {"span": "x"}}
    return specified(rule_set, building)


def rectangle(left, bottom, right, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def voids(*bounds, kind="floor"):
    return [{"kind": kind, "corners": rectangle(*each)} for each in bounds]


def attic(height, attic_walls, **slab):
    roof = {"kind": "timber", "dead": 0.9, "live": 0.5, "span": "x", **slab}
    storey = {"name": "Loft", "attic": True, "height": height, "slab": roof, "walls": attic_walls}
    return {"storeys.1.slab.live": 1.5, "storeys.+": [storey], "heights": {"walls": 7, "overall": 9}}


def gables(thickness, inset=0):
    return [wall(f"G{x}", (x, 0), (x, 7), thickness=thickness) for x in (inset, 8 - inset)]


def both(path, value):
    return {f"storeys.{number}.{path}": value for number in (0, 1)}


def partition(start, end):
    return wall(f"P{start}{end}", start, end, thickness=100, role="partition")


def load(dead, eccentricity=0):
    return {"dead": dead, "live": 2, "eccentricity": eccentricity}


LOOSE = [
    wall("A", (1.5, 0), (6.5, 0)),
    wall("B", (8, 1.5), (8, 5.5)),
    wall("C", (1.5, 7), (6.5, 7)),
    wall("D", (0, 1.5), (0, 5.5)),
]
ONE_WAY = [wall(f"W{x}", (x, 0), (x, 7)) for x in (0, 4, 8)]
CAVITY = {"bond": "cavity", "cavity": {"outer_leaf": 100, "width": 150}}
SLAB = both("outline", rectangle(0, 0, 8, 7))

DEFECTS = {
    "wall-support": [
        {"storeys.1.walls.+": [wall("extra", (2, 0), (2, 3.5), role="bearing")]},
        {"storeys.1.walls.0.masonry": CAVITY},
    ],
    "projection": [
        {"storeys.1.walls.4.thickness": 600, "storeys.0.walls.4.thickness": 150},
    ],
    "one-block": [both("walls", LOOSE) | SLAB],
    "held-both-ways": [both("walls", ONE_WAY) | SLAB],
    "joints": [{"movement_joints.spacing": 3}],
    "slab-support": [
        {"storeys.1.outline": rectangle(0, 0, 10, 7)},
        {
            "storeys.1.outline": rectangle(0, 0, 8, 7),
            "storeys.1.walls": walls()[1:4],
            "storeys.1.slab.span": "y",
        },
    ],
    "slab-span": [both("walls", box(13, 13, 275))],
    "slab-seating": [{"storeys.0.slab": {"kind": "precast", "dead": 3, "live": 2, "bearing": "20 mm"}}],
    "voids": [
        {"storeys.0.voids": voids((0.15, 0.2, 1.2, 6.8))},
        {"storeys.0.voids": voids((0.4, 0.2, 1.2, 6.8))},
        {"storeys.0.voids": voids((0.15, 0.5, 1.2, 3.3), (0.15, 3.7, 1.2, 6.5))},
        both("voids", voids((0.3, 0.3, 7.7, 6.7), kind="courtyard")) | both("walls", box(8, 7, 275)),
    ],
    "void-width": [{"storeys.0.voids": voids((1.5, 0.1, 2.5, 6.9))}],
    "outer-partitions": [
        {"storeys.1.walls.1.role": "partition", "storeys.1.outline": rectangle(0, 0, 8, 7)},
        {"storeys.0.walls.+": [partition((8, 1), (11, 1)), partition((11, 1), (11, 5))]},
    ],
    "lintel-support": [both("walls.0.openings", [window(0, 2)]) | both("walls.3.openings", [window(5, 2)])],
    "pier-area": [
        {"storeys.1.walls.0.openings": [window(1), window(2.03)]},
        {"storeys.1.walls.0.openings": [window(0.01)], "storeys.1.walls.3.openings": [window(5.99)]},
    ],
    "void-area": [both("voids", voids((1, 1, 7, 6), kind="courtyard")) | both("walls", box(8, 7, 275))],
    "attic-span": [attic(2, [wall(f"G{x}", (x, 0), (x, 7)) for x in (0, 14)]) | both("walls", box(14, 7))],
    "unit-holes": [{"masonry.holes": "85 %"}],
    "load-position": [{"storeys.1.walls.4.load": load(30, 200)}, {"storeys.0.slab.eccentricity": 250}],
    "wall-ties": [
        {
            "masonry.bond": "cavity",
            "masonry.cavity": CAVITY["cavity"] | {"tie_spacing_along": "2 m", "tie_spacing_up": "1 m"},
        }
    ],
    "attic-roof": [attic(1.4, [wall("stub", (0, 0), (1, 0))], kind="steel", dead=7)],
    "attic-walls": [
        attic(1.4, box(8, 7, 60)),
        attic(3, gables(100)),
        attic(3, gables(100, inset=0.08)),
        attic(2, gables(215, inset=2)),
        attic(2.5, [wall("G", (0, 0), (0, 7), door(1, 4))]),
    ],
    "tall-parapet": [{"parapet": 2.2}],
    "survey": [{"survey.storey_out_of_plumb": "150 mm"}],
}
CONTRADICTIONS = {
    "reviewed": [{"draft": True}],
    "acceleration": [{"site.pga": "0 g"}],
    "wind": [{"site.wind_pressure": 0.1, "site.wind_speed": 45}],
    "importance": [
        {"use.kind": "hospital", "site.importance_class": "II"},
        {"use.kind": "annexe", "use.dwellings": 2, "site.importance_class": "I"},
    ],
    "attic": [
        attic(2.5, walls()),
        attic(2.5, [*gables(275), partition((0, 0), (7.5, 0))]),
        attic(2.5, gables(275), kind="steel", dead=7),
    ],
    "heights": [{"heights.walls": 4}, {"heights": {"walls": 14, "overall": 15}}],
    "courtyard": [{"storeys.0.voids": voids((1, 1, 2, 2), kind="courtyard")}],
    "effective-height": [
        {"storeys.0.walls.0.effective_height_factor": 0.5},
        {"storeys.0.slab": {"dead": 0.7, "live": 2}, "storeys.0.walls.0.effective_height_factor": 0.65},
    ],
    "wall-load": [{"storeys.0.walls.4.load": load(5)}],
    "slab-loads-given": [{"storeys.0.walls.4.load": load(15)} | both("slab", {"span": "x"})],
    "sea-front": [{"site.terrain": "sea_front", "site.distance_to_coast": "80 km"}],
    "load-share": [both("walls.4.role", "bearing") | {"declared.shear_wall_load_share": "100 %"}],
    "wall-weight": [{"masonry.wall_weight": 0.3}],
    "slab-weight": [
        {"storeys.0.slab.kind": "concrete", "storeys.0.slab.dead": 0.5},
        {"use.kind": "assembly"},
    ],
    "reinforced": [{"masonry.system": "reinforced", "reinforcement.vertical": {"bars": 0}}],
    "mortar": [{"masonry.mortar_designation": "i", "masonry.mortar_strength": 1}],
    "strength": [
        {"masonry.characteristic_strength": 20},
        {
            "masonry.unit_strength": 20,
            "masonry.mortar_strength": 2,
            "masonry.joint_thickness": 15,
            "masonry.characteristic_strength": 10,
        },
    ],
    "cavity": [{"masonry.cavity.width": 60}],
    "effective-thickness": [
        {"masonry.bond": "cavity", "masonry.cavity": CAVITY["cavity"], "masonry.effective_thickness": 600}
    ],
}


def each_of(table):
    return [
        pytest.param(name, changes, id=f"{name}-{number}")
        for name, listed in table.items()
        for number, changes in enumerate(listed, 1)
    ]


@pytest.mark.parametrize("rule_set", SETS)
def test_the_unchanged_house_passes(rule_set):
    assert unmet(sound(rule_set)) == ("pass", set())


@pytest.mark.parametrize(("condition", "changes"), each_of(DEFECTS | CONTRADICTIONS))
def test_a_defect_or_a_contradiction_costs_the_pass_of_every_set(condition, changes):
    for rule_set in SETS:
        verdict, rules = unmet(changed(sound(rule_set), changes))
        assert (verdict != "pass", f"conditions.{condition}" in rules) == (True, True), rule_set


@pytest.mark.parametrize(
    "changes",
    [
        {"declared.diaphragms": False},
        {"declared.floors_tied": False},
        {"declared.level_founding": False},
        {"site.level_difference": 2.3},
        {"site.wind_pressure": 5, "site.wind_speed": 21},
        {"parapet": 1.7},
        {"site.wind_speed": 60},
        {"site.pga": "0.5 g", "masonry.system": "unreinforced"},
        {"declared.columns": True, "declared.shear_wall_load_share": "20 %"},
        {"masonry.characteristic_strength": 0.12},
        {"site.pga": "0.5 g", "masonry.system": None},
        {"reinforcement.lap_diameters": 10},
        {"storeys.0.walls.4.openings": [door(0.5, 2.4, 2.6)]},
        {"storeys.0.walls.0.openings": [window(0)], "storeys.0.walls.3.openings": [window(6)]},
        {"declared.lintel_bearing": 0, "storeys.1.walls.0.openings": [window(1.5)]},
        {"storeys.1.walls.0.openings": [window(0.6, 3.2, 2.4, 0.2)]},
        {"masonry.unit_strength": 1, "masonry.declared_strength": 1},
        {"storeys.1.height": 4.6, "storeys.1.walls.4.thickness": 90, "storeys.1.walls.4.role": "bearing"},
    ],
    ids=lambda changes: next(iter(changes)),
)
@pytest.mark.parametrize("rule_set", SETS)
def test_what_a_file_states_is_checked_or_referred_by_every_set(rule_set, changes):
    assert unmet(changed(sound(rule_set), changes))[0] != "pass"


def test_a_set_for_garden_walls_does_not_pass_the_house():
    building = sound("malta") | {
        "free_standing_walls": [{"height": 0.6, "thickness": 225, "unbonded_dpc": False, "foot_level": 0}]
    }
    assert unmet(building, "malta-walls") == ("incomplete", {"conditions.storeys-examined"})
    assert unmet(building, "malta") == ("incomplete", {"conditions.free-standing-walls-examined"})
    assert unmet(building, "malta,malta-walls") == ("pass", set())


L_PLAN = loop((0, 0), (8, 0), (8, 3.5), (4, 3.5), (4, 7), (0, 7), thickness=275)
PLAIN = {"masonry": {"system": "unreinforced"}}
LONG_PLAIN = {
    "masonry.system": "unreinforced",
    "reinforcement.ring_beams": {"bars": 4, "diameter": 10, "at_every_floor": True},
    "site.pga": "0.05 g",
}
NIB = wall("nib", (6, 0), (6, 0.3), thickness=275)
FEW_PIERS = [*ONE_WAY, wall("back", (0, 7), (8, 7), door(0.6, 3.2), door(4.2, 3.2))]
INNER_BEARING = both("walls.4.role", "bearing") | both("walls.5.role", "bearing")
WIDE_DOORS = [door(0.3, 3), door(4.7, 3)]

SLIPS = {
    "ec8.recesses": [both("walls", L_PLAN) | SLAB],
    "ec8.symmetry": [both("walls.0.role", "bearing") | both("walls.5.role", "bearing")],
    "ec8.vertical-load-share": [
        INNER_BEARING,
        INNER_BEARING | {"storeys.1.walls.0.load": load(200), "declared.shear_wall_load_share": "90 %"},
    ],
    "ec8.wall-continuity": [{"storeys.0.walls.0.openings": WIDE_DOORS}],
    "ec8.cross-wall-spacing": [LONG_PLAIN | both("walls", [*box(12, 6, 275), NIB])],
    "ec8.parapet": [{"parapet": 1.5}, {"parapet": 1, "site.pga": "0.02 g", "site.wind_pressure": 3}],
    "ec8.cavity-wall": [
        {"masonry.bond": "cavity", "masonry.cavity.outer_leaf": 135, "masonry.effective_thickness": 270}
    ],
    "ec8.outer-bearing-walls": [both("walls.0.role", "bearing") | both("walls.0.thickness", 100)],
    "ec8.diaphragm": [{"storeys.1.slab": {"kind": "timber", "dead": 1}, "declared.diaphragms": None}],
    "ebcs8.reinforced-only": [{"storeys.0.walls.4.masonry": PLAIN["masonry"]}],
    "ebcs8.wall-continuity": [{"storeys.0.walls.4.role": "bearing"}],
    "ebcs8.torsion": [both("walls.0.role", "bearing") | both("walls.5.role", "bearing")],
    "ebcs8.soft-storey": [{"irregularity.elevation": "soft_storey"}],
    "ebcs8.zone": [{"site.pga": "1 g", "site.ebcs_zone": 1}],
    "ebcs8.vertical-spread": [{"reinforcement.vertical": {"bars": 14, "diameter": 25, "spacing": "20 m"}}],
    "malta.vertical-load-method": [{"masonry.unit": "concrete_solid"}],
    "malta.vertical-load": [{"masonry.characteristic_strength": 0.3}],
    "malta.seismic-design": [{"heights.overall": 27}],
    "ec6.stability": [
        both("walls", FEW_PIERS) | SLAB | {"site.wind_pressure": 1.4},
        both("walls", [each | {"load": load(150)} for each in FEW_PIERS])
        | SLAB
        | {"site.wind_pressure": 1.4},
    ],
    "ec6.wind-bending": [
        {"site.wind_pressure": 2.5, "storeys.1.slab.dead": 2, "storeys.1.walls.0.load": load(150)}
    ],
    "ec6.attic-wind": [attic(3, gables(190)) | {"site.wind_pressure": 2}],
    "ec8.unit-strength": [{"storeys.0.walls.4.masonry": {"unit": "aerated_concrete"}}],
    "england.mortar-strength": [{"storeys.0.walls.4.masonry": {"mortar_designation": "iv"}}],
    "ec8.bearing-wall-continuity": [
        both("walls.4.role", "bearing") | {"storeys.0.walls.4.openings": [door(0.3, 2.9), door(3.8, 2.9)]}
    ],
    "ebcs8.all-wall-area-change": [both("walls.4.role", "bearing") | {"storeys.0.walls.4.thickness": 500}],
    "ec8.all-wall-symmetry": [
        both("walls.0.role", "bearing")
        | both("walls.0.thickness", 900)
        | both("walls.2.role", "bearing")
        | both("walls.2.openings", [door(0.5, 3), door(4.5, 3)])
    ],
    "ebcs8.ground": [{"site.ground_type": "S2"}],
    "england.attic-wall": [attic(1, box(8, 7, 100))],
    "england.imposed-loads": [attic(2, gables(275), live=1.5)],
}


@pytest.mark.parametrize(("rule", "changes"), each_of(SLIPS))
def test_a_rule_is_not_escaped(rule, changes):
    assert rule in unmet(changed(sound(rule.partition(".")[0]), changes))[1]


def shifted(by):
    moved = [
        {**each, "from": [c + by for c in each["from"]], "to": [c + by for c in each["to"]]}
        for each in walls()
    ]
    return {"storeys.1.walls": moved}


ORDINARY = {
    "upper walls 10 mm off": shifted(0.01),
    "a wall 40 mm out of square": both("walls.0.to", [8.04, 0]) | both("walls.1.from", [8.04, 0]),
    "eaves": {"storeys.1.outline": rectangle(-0.6, -0.6, 8.6, 7.6)},
    "a stair well by an outer wall": {"storeys.0.voids": voids((0.14, 0.14, 1.1, 2.9))},
    "a long stair well inside": {"storeys.0.voids": voids((1.5, 1.5, 2.5, 5))},
    "a low attic": attic(0.7, box(8, 7, 275)),
    "gables": attic(1.2, gables(275)),
    "a partition upstairs": {"storeys.1.walls.+": [partition((2, 0), (2, 3.5))]},
    "a low parapet": {"parapet": 0.5},
}


@pytest.mark.parametrize("name", ORDINARY)
@pytest.mark.parametrize("rule_set", SETS)
def test_an_ordinary_feature_keeps_the_pass(rule_set, name):
    assert unmet(changed(sound(rule_set), ORDINARY[name])) == ("pass", set())
