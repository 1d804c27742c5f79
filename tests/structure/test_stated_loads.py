"""A wall's stated load may be an envelope or a mean, so it must hide no peak and balance nothing."""

import pytest
from pytest import approx

from rlbcheck.files.submission import submission_from_data
from rlbcheck.methods.walls.panel_loads import PanelFigures
from tests.structure.test_structure import built, cross_wall
from tests.support.buildings import EXAMPLES, box, changed, example, facts, result, unmet, wall

STORE = example(EXAMPLES / "ec6" / "passes.yaml")


def findings(building, rule, **subject):
    found = result(building, rule)["findings"]
    return [each for each in found if subject.items() <= each["subject"].items()]


def store(*storeys, **changes):
    slab = {"kind": "concrete", "dead": 4, "live": 2, "span": "x", "eccentricity": 0}
    levels = [{"name": f"S{n}", "height": 3, "slab": slab, "walls": walls} for n, walls in enumerate(storeys)]
    return changed(STORE | {"storeys": levels}, changes)


def test_a_mean_load_does_not_flatten_the_part_of_a_wall_that_carries_an_upper_storey():
    # The slabs span 5 m to each side. The upper storey covers half of the wall, which weighs 3 x 0.2 x 18.
    under = wall("under", (0, 3), (10, 3), thickness=200)
    lower, upper = [*box(10, 6, 200), cross_wall(5, 200), under], box(10, 3, 200)
    upper.append(wall("cross", (5, 0), (5, 3), thickness=200))
    mean = {"dead": 20 + (20 + 10.8) / 2, "live": 15, "eccentricity": 0}
    building = store(lower, upper, **{"storeys.0.walls.4.load": mean})
    heaviest = max(
        each["value"] for each in findings(building, "ec6.vertical-load", storey="S0", wall="cross")
    )
    assert heaviest == approx(1.35 * 2 * (20 + 10.8) + 1.5 * 2 * 10, rel=0.01)


def test_a_load_that_is_stated_above_does_not_centre_the_wall_below():
    def used(**changes):
        building = store(box(4, 6, 200), box(4, 6, 200), **{"storeys.0.slab.eccentricity": 90}, **changes)
        return utilisation(building, "W2")

    assert used(**{"storeys.1.walls.1.load": {"dead": 40, "live": 4, "eccentricity": 0}}) >= used() - 1e-9


def test_a_load_with_no_eccentricity_keeps_the_offset_of_the_wall_above():
    def resistance(offset):
        walls = [*box(10, 6, 230), cross_wall(5, 230)]
        building = store(
            walls,
            [*walls[:4], cross_wall(5 + offset, 230)],
            **{"storeys.0.walls.4.load": {"dead": 90, "live": 25}},
        )
        building["masonry"] = example(EXAMPLES / "stone-terrace-house.yaml")["masonry"]
        return findings(building, "malta.vertical-load", storey="S0", wall="cross")[0]["limit"]

    # At 0.3 t, the table's factor is under 0.5; at the centre it is over 0.8.
    assert resistance(0.069) < resistance(0) * 0.5 / 0.8


def test_a_stated_load_does_not_balance_a_plan():
    walls = box(10, 6, 250)
    walls[1]["thickness"] = 500
    plain = built(walls, **{"site.pga": "0.1 g"})
    loaded = changed(plain, {"storeys.0.walls.1.load": {"dead": 40, "live": 0}})
    offsets = [[each["value"] for each in findings(b, "ec8.symmetry")] for b in (plain, loaded)]
    assert max(offsets[0]) > 0
    assert offsets[1] == approx(offsets[0], abs=1e-6)


def test_a_stated_load_does_not_even_out_two_storeys():
    heavy = built(box(10, 6, 250), box(10, 6, 250), **{"storeys.0.slab.dead": 8})
    # The wall takes 5 x 4 = 20 kN/m from the roof, so 60 kN/m adds the 240 kN that the upper storey lacks.
    loaded = changed(heavy, {"storeys.1.walls.1.load": {"dead": 60, "live": 0}})
    assert facts(loaded, "storey.stated_dead_load") == approx([0, 240])
    assert findings(loaded, "ec8.mass-change")[0]["value"] == approx(
        findings(heavy, "ec8.mass-change")[0]["value"]
    )


def test_with_no_slab_only_the_walls_own_weight_resists_overturning():
    walls = [each | {"load": {"dead": 50, "live": 1, "eccentricity": 0}} for each in box(10, 6, 200)]
    building = store(walls, **{"storeys.0.slab": None})
    piers = findings(building, "ec6.stability", direction="y")[0]
    assert piers["limit"] == approx(2 * (3 * 0.2 * 18 * 6) * 6)


@pytest.mark.parametrize(
    ("upper", "is_loaded"), [({"thickness": 290, "masonry": {"bond": "solid"}}, True), ({}, False)]
)
def test_an_outer_leaf_takes_the_load_of_a_solid_wall_that_stands_on_it(upper, is_loaded):
    cavity = {"masonry.bond": "cavity", "masonry.cavity": {"outer_leaf": 120, "width": 50}}
    walls = box(4, 6, 240)
    building = store(walls, [walls[0], walls[1] | upper, *walls[2:]], **cavity)
    inner, outer = (
        findings(building, "ec6.vertical-load", storey="S0", wall="W2", leaf=leaf)[0]["value"]
        for leaf in ("inner", "outer")
    )
    assert outer == approx(inner if is_loaded else 1.35 * 0.12 * 18 * 6)


def test_thin_layer_mortar_in_thick_joints_is_a_contradiction():
    building = changed(
        STORE, {"masonry.mortar_kind": "thin_layer", "storeys.0.walls.0.masonry.joint_thickness": 10}
    )
    assert "conditions.thin-joints" in unmet(building, "ec6")[1]


def utilisation(building, name):
    found = findings(building, "ec6.vertical-load", storey="S0", wall=name)
    return max(each["value"] / each["limit"] for each in found)


def test_a_wall_over_part_of_a_panel_does_not_centre_the_rest():
    def under(*upper):
        storeys = [*box(10, 6, 200), cross_wall(5, 200)], [*box(10, 6, 200), *upper]
        return utilisation(store(*storeys, **{"storeys.0.slab.eccentricity": 70}), "cross")

    assert under(wall("cross", (5, 0), (5, 2), thickness=200)) == approx(under(), rel=0.02)
    assert under(cross_wall(5, 200)) < under()


def test_a_gable_does_not_centre_the_wall_below():
    building = store(box(6, 6, 200), box(6, 6, 200)[1::2], **{"storeys.0.slab.eccentricity": 70})
    building["storeys"][1] |= {"attic": True, "height": 2, "slab": {"dead": 0, "live": 0}}
    alone = store(box(6, 6, 200), **{"storeys.0.slab.eccentricity": 70})
    assert utilisation(building, "W2") == approx(utilisation(alone, "W2"))


def test_a_window_upstairs_does_not_stop_the_cavity_wall_house():
    building = example(EXAMPLES / "cavity-wall-house.yaml")
    wide = {"id": "w", "action": "add", "kind": "window", "at": 2.3, "width": 2.4, "height": 1.2, "sill": 0.9}
    building["storeys"][1]["changes"].append({"id": "left", "openings": [wide]})
    building["storeys"][0]["slab"]["bearing"] = "90 mm"
    assert result(building, "ec6.vertical-load")["status"] == "pass"


@pytest.mark.parametrize("roof_live", [2, None])
def test_a_stated_load_is_no_part_of_the_least_load_from_above(roof_live):
    changes = {"storeys.1.slab.live": roof_live, "storeys.1.walls.1.load": {"dead": 40, "live": 20}}
    measured = submission_from_data(store(box(4, 6, 200), box(4, 6, 200), **changes)).measured
    figures = PanelFigures(measured, measured.structure.loads)
    (panel,) = (each[0] for each in measured.plan.storeys[0].piers.values() if each[0].main_wall.id == "W2")
    # Spanning both ways, each half of the wall takes 4 m2 of the roof. The wall above weighs 10.8 kN/m.
    assert figures.least_above(panel) == approx((10.8 + 4 * 4 / 3, (roof_live or 0) * 4 / 3), rel=0.01)


def test_a_load_on_an_attic_wall_is_referred():
    building = store(box(4, 6, 200), box(4, 6, 200))
    building["storeys"][1] |= {"attic": True, "height": 1, "slab": {"kind": "timber", "dead": 1, "live": 0}}
    assert "conditions.attic-walls" not in unmet(building, "ec6")[1]
    loaded = changed(building, {"storeys.1.walls.0.load": {"dead": 20, "live": 10, "eccentricity": 0}})
    assert "conditions.attic-walls" in unmet(loaded, "ec6")[1]


def test_an_outer_leaf_keeps_the_load_of_a_solid_wall_two_storeys_up():
    cavity = {"masonry.bond": "cavity", "masonry.cavity": {"outer_leaf": 120, "width": 50}}
    walls = box(4, 6, 240)
    solid = walls[1] | {"thickness": 290, "masonry": {"bond": "solid"}}
    building = store(walls, walls, [walls[0], solid, *walls[2:]], **cavity)
    inner, outer = (each["value"] for each in findings(building, "ec6.vertical-load", storey="S0", wall="W2"))
    assert outer == approx(inner)


@pytest.mark.parametrize("brick", [8, 20])
def test_the_weight_of_an_outer_leaf_does_not_centre_the_inner_one(brick):
    cavity = {"masonry.bond": "cavity", "masonry.cavity": {"outer_leaf": 100, "width": 50}}
    light = {"masonry.density": 6, "masonry.outer": {"unit": "clay", "density": brick}}
    bare = {"storeys.1.slab.dead": 0, "storeys.1.slab.live": 0}
    measured = submission_from_data(store(box(4, 6, 200), box(4, 6, 200), **cavity, **light, **bare)).measured
    panel = next(iter(measured.plan.storeys[0].piers.values()))[0]
    assert PanelFigures(measured, measured.structure.loads).least_above(panel).dead == approx(3 * 0.1 * 6)
