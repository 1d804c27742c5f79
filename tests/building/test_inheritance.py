"""A wall inherits no strength that was stated for better masonry than its own."""

import pytest

from rlbcheck.building.expansion import written_out
from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import EXAMPLES, box, changed, example, house, result, unmet

STRENGTHS = {"characteristic_strength": 8, "flexural_strength_parallel": 0.7}
CLAY = {"unit": "clay", "unit_strength": 30, "unit_group": 1, "holes": 10, "mortar_strength": 6} | STRENGTHS
CAVITY = CLAY | {"bond": "cavity", "outer": {"unit": "clay", "unit_strength": 20} | STRENGTHS}


def masonry_of(shared, **fields):
    walls = box()
    walls[0] |= fields
    plan = submission_from_data(house(walls, masonry=shared)).measured.plan
    return plan.storeys[0].laid.walls[0].specification.masonry


def has_strengths(masonry):
    return [getattr(masonry, key) is not None for key in STRENGTHS]


@pytest.mark.parametrize(
    "own",
    [
        {"unit_strength": 17},
        {"declared_strength": 30},
        {"unit_group": 2},
        {"holes": 40},
        {"mortar_kind": "lightweight"},
        {"longitudinal_joint": True},
        {"perpends": "unfilled"},
        {"unit_form": "uncoursed"},
        {"bond": "rowlock"},
        {"mortar_designation": "iii"},
        {"joint_thickness": 30},
    ],
)
def test_weaker_masonry_inherits_no_strength(own):
    assert has_strengths(masonry_of(CLAY, masonry=own)) == [False, False]


@pytest.mark.parametrize(
    "own",
    [
        {"unit_strength": 40},
        {"mortar_strength": 12},
        {"holes": 0},
        {"unit_form": "brick"},
        {"bond": "solid"},
        {"mortar_kind": "general_purpose"},
    ],
)
def test_masonry_that_is_no_weaker_inherits_them(own):
    assert has_strengths(masonry_of(CLAY, masonry=own)) == [True, True]


@pytest.mark.parametrize(
    "own",
    [
        {"existing": True},
        {"masonry": {"unit": "concrete_solid"}},
        {"masonry": {"mortar_kind": "general_purpose"}},
    ],
)
def test_the_strength_of_thin_layer_mortar_passes_to_no_other_mortar(own):
    assert masonry_of(CLAY | {"mortar_kind": "thin_layer"}, **own).mortar_strength is None


def test_nor_does_it_pass_to_an_outer_leaf():
    assert masonry_of(CAVITY | {"mortar_kind": "thin_layer"}).of_outer_leaf().mortar_strength is None


def test_a_wall_that_alone_states_its_strength_inherits_no_flexural_strength():
    shared = CLAY | {"characteristic_strength": None}
    assert has_strengths(masonry_of(shared, masonry={"characteristic_strength": 2})) == [True, False]


def test_an_existing_wall_inherits_no_strength_of_thin_joints():
    assert has_strengths(masonry_of(CLAY | {"mortar_kind": "thin_layer"}, existing=True)) == [False, False]
    assert has_strengths(masonry_of(CLAY, existing=True)) == [True, True]


@pytest.mark.parametrize(
    ("own", "inner", "outer"),
    [
        ({"mortar_strength": 2}, False, False),
        ({"unit_strength": 17}, False, True),
        ({"outer": {"mortar_strength": 2}}, True, False),
        ({"outer": {"unit_strength": 10}}, True, False),
        ({"outer": {"unit_strength": 25}}, True, True),
    ],
)
def test_each_leaf_is_held_against_its_own_materials(own, inner, outer):
    masonry = masonry_of(CAVITY, masonry=own)
    assert (has_strengths(masonry), has_strengths(masonry.of_outer_leaf())) == ([inner] * 2, [outer] * 2)


def test_an_outer_leaf_with_its_own_mortar_keeps_its_strengths():
    shared = CAVITY | {"outer": CAVITY["outer"] | {"mortar_strength": 6}}
    assert has_strengths(masonry_of(shared, masonry={"mortar_strength": 2}).of_outer_leaf()) == [True, True]


def test_a_designation_does_not_keep_a_strength_that_was_stated_for_other_mortar():
    assert masonry_of(CLAY, masonry={"mortar_designation": "ii"}).mortar_strength is None


def test_one_lower_strength_as_built_drops_the_others():
    assert masonry_of(CLAY, masonry={"characteristic_strength": 1.2}).flexural_strength_parallel is None


def test_other_units_inherit_no_weight_and_no_strength():
    aerated = {"unit": "aerated_concrete"}
    assert masonry_of(CLAY | {"density": 18}, masonry=aerated).density is None
    assert has_strengths(masonry_of(STRENGTHS, masonry=aerated)) == [False, False]


def test_the_outer_leaf_of_a_wall_that_alone_has_a_cavity_loses_its_strengths_too():
    masonry = masonry_of(CAVITY | {"bond": "solid"}, masonry={"bond": "cavity", "mortar_strength": 2})
    assert has_strengths(masonry.of_outer_leaf()) == [False, False]


def test_an_existing_outer_leaf_has_no_thin_joints():
    shared = CAVITY | {"outer": CAVITY["outer"] | {"mortar_kind": "thin_layer", "mortar_strength": 10}}
    leaf = masonry_of(shared, existing=True).of_outer_leaf()
    assert (leaf.mortar_kind, has_strengths(leaf)) == (None, [False, False])


def test_a_request_names_the_walls_that_do_not_inherit(cli, write):
    building = changed(
        example(EXAMPLES / "cavity-wall-house.yaml"), {"storeys.0.walls.0.masonry.mortar_strength": 2}
    )
    said = " ".join(cli("check", write(building), "--request").out.split())
    assert "so give it for each of these walls: front." in said


@pytest.mark.parametrize(
    ("name", "rule"),
    [("cavity-wall-house", "ec6.vertical-load"), ("stone-terrace-house", "malta.vertical-load")],
)
def test_weaker_masonry_gains_no_strength_from_a_table(name, rule):
    def resistances(changes):
        building = changed(
            example(EXAMPLES / f"{name}.yaml"), {"masonry.characteristic_strength": 1.5, **changes}
        )
        return [each["limit"] for each in result(building, rule)["findings"]]

    own = {"joint_thickness": 12, "flexural_strength_parallel": 0.25, "flexural_strength_perpendicular": 0.6}
    leaf = {"flexural_strength_parallel": 0.4, "flexural_strength_perpendicular": 1.1}
    weaker = {"storeys.0.walls.0.masonry": own | ({"outer": leaf} if "cavity" in name else {})}
    assert resistances(weaker) == pytest.approx(resistances({}))


def test_a_copied_wall_is_written_out_with_the_strength_that_it_kept():
    walls = box()
    walls[0]["masonry"] = {"characteristic_strength": 1.5}
    building = house(walls, masonry=CLAY)
    change = {"id": "W1", "masonry": {"mortar_strength": 12}}
    building["storeys"].append({"name": "First", "like": "Ground", "changes": [change]})
    copied = submission_from_data(building).measured.plan.storeys[1].laid.walls[0]
    assert written_out(copied).masonry.characteristic_strength == pytest.approx(1500)


@pytest.mark.parametrize("rules", ["england", "ec8", "malta", "ec6"])
@pytest.mark.parametrize("own", [{"joint_thickness": 11}, {"outer": {"unit": "clay", "unit_strength": 10}}])
def test_a_weaker_wall_must_restate_its_strengths_under_any_set(rules, own):
    walls = box()
    building = house(walls, masonry=CLAY | {"bond": "cavity"})
    assert "conditions.strengths-restated" not in unmet(building, rules)[1]
    walls[0]["masonry"] = own
    assert "conditions.strengths-restated" in unmet(building, rules)[1]
