import pytest
from pytest import approx

import rlbcheck
from rlbcheck.checking.library import MAIN_SETS, all_ids, built_in, choose
from rlbcheck.engine.comparison import align_topics
from rlbcheck.engine.examples import run_examples
from tests.support.buildings import (
    EXAMPLES,
    L_HOUSE,
    MPAZI,
    PASSING,
    box,
    example,
    house,
    result,
    results,
    values,
)


@pytest.mark.parametrize("name", all_ids())
def test_every_rule_has_passing_failing_and_limit_examples_that_hold(name):
    trials = run_examples(built_in(name))
    assert trials
    assert {trial.rule.id: trial.faults for trial in trials if trial.faults} == {}


@pytest.mark.parametrize("name", all_ids())
def test_every_rule_has_a_clause_and_every_set_says_what_it_leaves_out(name):
    assert all(rule.clause and rule.fix for rule in built_in(name).rules)
    assert built_in(name).not_checked


def test_the_complete_example_passes_every_main_set_that_has_a_table_for_clay():
    report = rlbcheck.check(PASSING, MAIN_SETS)
    assert report.verdicts == dict.fromkeys(MAIN_SETS, "pass") | {"malta": "refer"}
    assert report.to_dict()["missing"] == []


def test_mpazi_by_hand():
    # Ground, along x: 4 x (1.5 + 2.7) x 0.21 = 3.528 m2, on 117 m2 of floor with 234 m2 carried.
    assert values(MPAZI, "ec8.wall-area")[0] == approx(100 * 3.528 / 117)
    assert values(MPAZI, "ebcs8.wall-area")[0] == approx(100 * 3.528 / 234)
    # 2 x 28.274 / (500 x 210)
    assert values(MPAZI, "rlb.horizontal-ratio")[0] == approx(0.053856, rel=1e-4)
    assert min(values(MPAZI, "rlb.panel-length")) == 0.75


def test_the_l_shaped_house_has_the_faults_that_it_lists():
    failed = {name for name, rule in results(L_HOUSE).items() if rule["status"] == "fail"}
    listed = ["ec8.wall-thickness", "ec8.tie-column-steel", "ec8.recesses", "ec8.wall-continuity"]
    assert failed >= {*listed, "malta.corner-distance", "malta.opening-spacing"}


def test_geometry_alone_passes_nothing():
    assert set(rlbcheck.check(house(box())).verdicts.values()) == {"incomplete"}


def test_a_set_that_does_not_cover_the_building_says_why():
    (ebcs8,) = rlbcheck.check(L_HOUSE, "ebcs8").to_dict()["rulesets"]
    assert ebcs8["verdict"] == "not_applicable"
    assert "holds no limits" in ebcs8["reason"]


def test_one_wall_of_weak_mortar_fails_a_building_of_strong_mortar():
    walls = box()
    walls[2]["masonry"] = {"mortar_strength": 2}
    findings = result(
        house(walls, masonry={"system": "confined", "mortar_strength": 10}), "ec8.mortar-strength"
    )
    assert [(f["status"], f["subject"].get("wall")) for f in findings["findings"]] == [
        ("pass", None),
        ("fail", "W3"),
    ]


def test_one_unreinforced_wall_classes_the_building_as_unreinforced():
    walls = box()
    walls[0]["masonry"] = {"system": "unreinforced"}
    building = house(walls, masonry={"system": "reinforced"})
    assert result(building, "ec8.storeys")["findings"][0]["limit"] == 4
    assert rlbcheck.check(building, "ebcs8").verdict == "refer"


def test_a_table_with_no_entry_fails_with_no_limit():
    building = example(PASSING)
    building["site"]["pga"] = "0.5 g"
    finding = result(building, "ec8.wall-area")["findings"][0]
    assert (finding["status"], finding["limit"]) == ("fail", None)
    assert finding["note"] == "Table 9.3 has no entry for this case"


def test_a_missing_limit_names_every_field_that_it_needs():
    building = example(PASSING)
    del building["site"]
    wanted = result(building, "ec8.wall-area")["findings"][0]["missing"]
    assert wanted == ["site.ground_type", "site.importance_class", "site.pga", "site.spectrum_type"]


def test_the_maltese_damage_level_is_named():
    # 2 x 6 x 0.1 / 120 = 1 % along y.
    findings = result(house(box(20, 6, thickness=100)), "malta.wall-density")["findings"]
    assert [finding["note"] for finding in findings] == ["light damage expected", "moderate damage expected"]


def test_an_annex_overrides_a_parameter_and_leaves_the_original_alone():
    both = results(L_HOUSE, ["ec8", EXAMPLES / "national-annex"])
    assert both["ec8.unit-strength"]["status"] == "pass"
    assert both["example-annex.unit-strength"]["findings"][0]["limit"] == 8


def test_an_office_can_exempt_a_light_roof():
    both = results(MPAZI, ["ec8", EXAMPLES / "national-annex"])
    assert both["ec8.mass-change"]["status"] == "fail"
    assert both["example-annex.mass-change"]["status"] == "not_applicable"


@pytest.mark.parametrize("name", [name for name in all_ids() if name not in MAIN_SETS])
def test_each_further_set_has_an_example_that_passes_and_one_that_fails(name):
    assert rlbcheck.check(EXAMPLES / name / "passes.yaml").verdicts == {name: "pass"}
    assert rlbcheck.check(EXAMPLES / name / "fails.yaml").verdicts == {name: "fail"}


@pytest.mark.parametrize(
    ("topic", "sets"),
    [
        ("wall-thickness", {"rlb", "ec8", "ebcs8", "england", "ecobrix"}),
        ("slenderness", {"rlb", "ec8", "ebcs8", "malta", "england", "ecobrix", "ec6"}),
        ("storeys", {"rlb", "ec8", "ebcs8", "england", "ecobrix"}),
        ("opening-to-corner", {"rlb", "malta", "england", "ecobrix"}),
    ],
)
def test_topics_line_up_across_countries(topic, sets):
    (found,) = [each for each in align_topics(choose("all")) if each.id == topic]
    assert {name for name, entries in found.cells.items() if entries} >= sets


def damage(**more):
    report = rlbcheck.check({**example(PASSING), **more}, "malta").to_dict()
    assert report["verdict"] == rlbcheck.check(PASSING, "malta").verdict
    return {each["id"].rpartition(".")[2]: each["value"] for each in report["rulesets"][0]["information"]}


def test_expected_damage_is_the_handbooks_and_changes_no_verdict():
    site = {**example(PASSING)["site"], "founded_on": "clay"}
    assert (damage()["damage-type"], damage()["typical-damage"]) == ("C", 10)
    assert "damage-vi" not in damage()
    # 28.04: type C on clay at intensity VI has 10 %.
    moderate = damage(site=site, irregularity={"elevation": "stepped", "interior": "irregular_spans"})
    assert (moderate["irregularity-factor"], moderate["damage-vi"]) == approx((1.3 * 1.5, 10))
    soft = damage(
        site={**site, "founded_on": "rock"},
        irregularity={"elevation": "soft_storey", "interior": "window_bands"},
    )
    assert [soft[key] for key in ("irregularity-factor", "damage-vi", "damage-vii", "damage-viii")] == [
        10,
        30,
        60,
        100,
    ]
