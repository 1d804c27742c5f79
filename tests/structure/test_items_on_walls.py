"""Beams, point loads, piers, outer leaves and existing walls, against hand arithmetic."""

import pytest
from pytest import approx

import rlbcheck
from rlbcheck.files.submission import submission_from_data
from tests.structure.test_structure import built, reactions
from tests.support.buildings import box, door, facts, result, wall

BLOCKS = {
    "system": "unreinforced",
    "bond": "solid",
    "unit": "concrete_solid",
    "density": 20,
    "characteristic_strength": 6,
}

# 1.35 x 20 + 1.5 x 10 = 42 kN bears on 200 x 250 mm, and spreads over 0.2 + 2 x 1.2 tan 30 = 1.586 m of wall.
# As a two-way slab, 21 m2 at 1.35 x 4 + 1.5 x 2 kPa are on 10 m of it.
STRESS = (42 / 0.05 + (42 / 1.586 + 21 * 8.4 / 10) / 0.25) / 1000


def store(**lists):
    building = built(box(10, 6, 250)) | {"masonry": BLOCKS}
    building["storeys"][0]["slab"]["eccentricity"] = 0
    storey = building["storeys"][0]["name"]
    return building | {key: [{"storey": storey, **item}] for key, item in lists.items()}


def point_load(**changes):
    load = {"wall": "W1", "at": 5, "dead": 20, "live": 10, "bearing_length": 0.2, "bearing_width": 0.25}
    return load | changes


def gains(building):
    before, after = reactions(store()), reactions(building)
    return {name: sum(after[name]) - sum(before[name]) for name in before}


def finding(building, rule):
    return result(building, rule)["findings"][0]


def test_a_point_load_reaches_the_foot_of_its_wall():
    assert gains(store(point_loads=point_load())) == approx({"W1": 20, "W2": 0, "W3": 0, "W4": 0})


def test_each_end_of_a_beam_takes_half_of_its_load():
    beam = point_load(other_wall="W3", other_at=5, dead=4)
    assert gains(store(beams=beam)) == approx({"W1": 4 * 3, "W2": 0, "W3": 4 * 3, "W4": 0})


def test_a_pier_adds_its_weight():
    pier = {"wall": "W1", "at": 5, "width": 0.4, "projection": 0.2}
    assert gains(store(piers=pier))["W1"] == approx(0.4 * 0.2 * 3 * 20)


def test_a_bearing_is_held_against_the_design_strength():
    found = finding(store(point_loads=point_load()), "ec6.bearing")
    assert (found["value"], found["limit"]) == approx((STRESS, 6 / 3.0), rel=1e-3)


def test_a_bearing_reaches_no_further_than_through_its_wall():
    found = finding(store(point_loads=point_load(bearing_width=0.5)), "ec6.bearing")
    assert found["value"] == approx(STRESS, rel=1e-3)


def test_a_load_over_a_door_is_referred():
    building = store(point_loads=point_load())
    building["storeys"][0]["walls"][0] = wall("W1", (0, 0), (10, 0), door(4.5, 1), thickness=250)
    found = result(building, "ec6.bearing")
    assert (found["status"], found["level"]) == ("fail", "route")
    assert "over an opening" in str(found["findings"][0])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wall": "W9"}, "no shear or bearing wall 'W9'"),
        ({"at": 11}, "past the end of wall W1"),
        ({"storey": "Cellar"}, "No full storey is named 'Cellar'"),
    ],
)
def test_a_load_that_is_on_no_wall_is_refused(changes, words):
    with pytest.raises(rlbcheck.InputError, match=words):
        submission_from_data(store(point_loads=point_load(**changes)))


@pytest.mark.parametrize(("is_existing", "factor"), [(False, 2.3), (True, 3.0)])
def test_an_existing_wall_does_not_gain_from_the_control_of_new_work(is_existing, factor):
    controlled = {"masonry": BLOCKS | {"unit_category": "I", "execution_class": 1}}
    building = store(point_loads=point_load()) | controlled
    building["storeys"][0]["walls"][0]["existing"] = is_existing
    assert finding(building, "ec6.bearing")["limit"] == approx(6 / factor, rel=1e-3)


def test_an_outer_leaf_shares_the_mortar_and_not_the_units():
    cavity = {
        "bond": "cavity",
        "cavity": {"outer_leaf": 100},
        "mortar_strength": 4,
        "outer": {"unit": "clay"},
    }
    building = store() | {"masonry": BLOCKS | cavity}
    outer = submission_from_data(building).measured.building.masonry.of_outer_leaf()
    assert (outer.unit, outer.mortar_strength, outer.characteristic_strength) == ("clay", 4000, None)


def test_bearings_that_meet_at_a_corner_are_added():
    building = store(point_loads=point_load(at=10))
    building["point_loads"].append(building["point_loads"][0] | {"wall": "W2", "at": 0})
    assert facts(building, "bearing.dead") == approx([40, 40])


def test_a_point_load_above_does_not_centre_the_load_below():
    def utilisation(**lists):
        building = built(box(10, 6, 250), box(10, 6, 250)) | {"site": {"wind_pressure": 1}}
        building["masonry"] = BLOCKS | {"flexural_strength_parallel": 0.2}
        for storey in building["storeys"]:
            storey["slab"]["eccentricity"] = "60 mm"
        upper = building["storeys"][1]["name"]
        building |= {key: [{"storey": upper, **item}] for key, item in lists.items()}
        finding = result(building, "ec6.vertical-load")["findings"][0]
        return finding["value"] / finding["limit"]

    assert utilisation(point_loads=point_load(dead=200)) >= utilisation()


@pytest.mark.parametrize("own", [{"unit": "clay"}, {"mortar_strength": 2}, {"mortar_designation": "iv"}])
def test_a_wall_of_other_units_or_weaker_mortar_inherits_no_strength_as_built(own):
    strengths = {
        "flexural_strength_parallel": 0.2,
        "initial_shear_strength": 0.3,
        "mortar_kind": "thin_layer",
    }
    building = store() | {"masonry": BLOCKS | strengths | {"mortar_strength": 10}}
    building["storeys"][0]["walls"][0]["masonry"] = own
    masonry = submission_from_data(building).measured.plan.storeys[0].laid.walls[0].specification.masonry
    assert [getattr(masonry, key) for key in (*strengths, "characteristic_strength")] == [None] * 4


def test_a_gable_has_the_strength_of_its_weaker_leaf():
    outer = {"unit": "clay", "flexural_strength_parallel": 0.1}
    cavity = {
        "bond": "cavity",
        "cavity": {"outer_leaf": 100},
        "flexural_strength_parallel": 0.2,
        "outer": outer,
    }
    building = store() | {"masonry": BLOCKS | cavity}
    assert facts(building, "masonry.least_flexural_strength_parallel") == approx([100, 100])


_BEARING = {"at": 4, "bearing_length": 0.2, "bearing_width": 0.1, "dead": 2, "live": 1}
WITH_ITEMS = store(
    beams={"id": "B<1>", "wall": "W1", "other_wall": "W3", "other_at": 6, **_BEARING},
    point_loads={"wall": "W2", **_BEARING},
    piers={"wall": "W4", "at": 3, "width": 0.44, "projection": 0.2},
)


def test_the_report_draws_them(cli, write, tmp_path):
    cli("check", write(WITH_ITEMS), "--rules", "ec6", "-o", tmp_path / "report.html")
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert ">beam B&lt;1&gt;</text>" in html
    assert html.count('r="0.90"') == 3
