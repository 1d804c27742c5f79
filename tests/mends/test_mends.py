import pytest
from pytest import approx

import rlbcheck
from tests.support.buildings import BLOCK, L_HOUSE, MPAZI, box, example, house, results, wall, window

# Numeric failures in the examples that no change of size or steel can mend.
NEED_A_NEW_PLAN = {"ec8.long-walls", "ebcs8.long-walls", "ec8.recesses"}
# The block's storeys are copies of one, and a mend cannot thicken that one alone.
BEYOND_THE_MOVES = {"malta.soft-storey"}


def mended(building, rules=None):
    report = rlbcheck.check(building, rules).to_dict(mends=True)
    return {rule["id"]: rule for rule_set in report["rulesets"] for rule in rule_set["rules"]}


def test_the_smallest_practical_change_is_offered():
    rules = mended(MPAZI, "ebcs8")
    # 2 x 16 mm is 402 mm2. 226.2 / (0.1 % x 210) = 1077 mm.
    assert rules["ebcs8.post-area"]["mend"]["steps"] == ["Use 2 bars of 16 mm in the posts."]
    assert rules["ebcs8.vertical-ratio"]["mend"]["steps"] == [
        "Reduce the spacing of the vertical steel to 1050 mm."
    ]
    assert rules["ebcs8.wall-thickness"]["mend"]["steps"] == ["Thicken the walls to 240 mm."]


def test_a_mend_says_which_chosen_rules_it_breaks():
    # 56.5 / (500 x 240) = 0.047 %
    assert mended(MPAZI, "ebcs8")["ebcs8.wall-thickness"]["mend"]["breaks"] == ["ebcs8.horizontal-ratio"]


def test_a_window_with_no_room_to_move_is_narrowed():
    walls = box(3, 6)
    walls[0]["openings"] = [window(0.15, 2.35)]
    (step,) = mended(house(walls), "malta")["malta.corner-distance"]["mend"]["steps"]
    assert step == "Narrow window 1 in wall W1 (Ground) by 0.35 m at its near edge, to 2 m."


def test_wall_is_added_where_there_is_too_little():
    # 1.15 % of 160 m2 is 1.84 m2; there is 1.6, and 0.24 / 0.2 = 1.2 m more is needed.
    (step,) = mended(house(box(40, 4, thickness=200)), "malta")["malta.wall-density"]["mend"]["steps"]
    assert step.startswith("Add 1.2 m of 200 mm wall along y on Ground")


def test_a_wall_that_overrides_a_field_is_mended_on_that_wall(cli, write):
    walls = [*box(), wall("weak", (4, 0), (4, 6), masonry={"mortar_strength": 2})]
    cli("fix", write(house(walls, masonry={"system": "confined", "mortar_strength": 5})), "-o", "new.json")
    assert rlbcheck.load("new.json").storeys[0].walls[-1].masonry.mortar_strength == approx(5000)


@pytest.mark.parametrize("path", [MPAZI, L_HOUSE, BLOCK], ids=lambda path: path.stem)
def test_every_numeric_failure_of_size_or_steel_is_mended_and_then_passes(cli, path):
    original, rules = path.read_bytes(), mended(path)
    numeric = (
        {
            name
            for name, rule in rules.items()
            if any(f["status"] == "fail" and isinstance(f["value"], float) for f in rule["findings"])
        }
        - NEED_A_NEW_PLAN
        - BEYOND_THE_MOVES
    )
    assert numeric
    assert [name for name in numeric if rules[name].get("mend", {}).get("failures_left") != 0] == []
    cli("fix", path, "-o", "new.yaml", "--advice")
    after = results("new.yaml")
    assert [name for name in numeric if after[name]["status"] != "pass"] == []
    decisive = [
        name for name, rule in after.items() if rule["status"] == "fail" and rule["level"] != "advisory"
    ]
    assert [name for name in decisive if rules[name]["status"] != "fail"] == []
    assert path.read_bytes() == original


def test_fix_keeps_comments_and_never_writes_over_a_file(cli, write, tmp_path):
    path = write(L_HOUSE.read_text(encoding="utf-8"))
    assert "Thicken wall E" in cli("fix", path, "-o", "new.yaml").words
    assert "# A made-up house" in (tmp_path / "new.yaml").read_text()
    assert cli("fix", path, "-o", path).code == cli("fix", path, "-o", "new.yaml").code == 2


def test_a_mend_to_an_aliased_part_changes_it_only_where_it_is_needed(cli, write):
    walls = box(thickness=200)
    building = house(walls, walls)
    building["storeys"][1]["height"] = 3.6
    cli("fix", write(building), "-o", "new.yaml", "--rules", "malta")
    assert [storey.walls[0].thickness for storey in rlbcheck.load("new.yaml").storeys] == approx([0.2, 0.24])


def test_a_declaration_is_never_changed_to_make_a_pass(cli):
    cli("fix", L_HOUSE, "-o", "new.yaml")
    assert rlbcheck.load("new.yaml").declared.model_dump(exclude_none=True) == example(L_HOUSE)["declared"]
