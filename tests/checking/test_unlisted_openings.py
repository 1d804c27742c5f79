"""A wall that is marked `openings_incomplete`."""

import pytest

import rlbcheck
from tests.support.buildings import box, changed, example, house, unmet, wall
from tests.support.specifications import specified

FLAG = {"storeys.0.walls.1.openings_incomplete": True}
FIELD = "storeys[Ground].walls[W2].openings_incomplete"
RULE = "conditions.openings-listed"


@pytest.fixture
def sound():
    return specified("ec6", house([*box(8, 6, 275), wall("cross", (4, 0), (4, 6))]))


def test_it_alone_costs_the_pass(sound):
    assert unmet(sound, "ec6") == ("pass", set())
    assert unmet(changed(sound, FLAG), "ec6") == ("incomplete", {RULE})
    assert unmet(changed(sound, dict.fromkeys(FLAG, False)), "ec6") == ("pass", set())


@pytest.mark.parametrize(("role", "is_asked"), [("bearing", True), ("partition", False)])
def test_it_matters_only_on_a_structural_wall(sound, role, is_asked):
    inner = wall("inner", (0, 3), (4, 3), role=role, openings_incomplete=True)
    assert (RULE in unmet(changed(sound, {"storeys.0.walls.+": [inner]}), "ec6")[1]) is is_asked


def test_it_matters_on_a_gable(sound):
    gable = wall("gable", (0, 0), (0, 6), openings_incomplete=True)
    attic = {"name": "Loft", "attic": True, "height": 1.2, "walls": [gable]}
    missing = rlbcheck.check(changed(sound, {"storeys.+": [attic]}), "ec6").to_dict()["missing"]
    assert "storeys[Loft].walls[gable].openings_incomplete" in missing


def test_the_report_and_the_request_name_the_wall_and_the_mend(cli, write, sound):
    path = write(changed(sound, FLAG))
    report = cli("check", path, "--rules", "ec6").words
    assert "Needs a full list of the doors and windows (Ground, wall W2)." in report
    request = cli("check", path, "--rules", "ec6", "--request").words
    assert "Ground, wall W2: It has doors or windows that are not yet listed. List them" in request
    assert FIELD in request


def test_it_cannot_be_waived(cli, write, sound):
    waivers = write(
        {"waivers": [{"rule": RULE, "reason": "Seen.", "who": "Us", "date": "2026-01-01"}]}, "w.yaml"
    )
    run = cli("check", write(changed(sound, FLAG)), "--rules", "ec6", "--waivers", waivers)
    assert "Overall: INCOMPLETE" in run.words
    assert "Missing data cannot be waived." in run.words


def test_fix_keeps_it(cli, write, tmp_path):
    thin = specified("england", house([*box(8, 6, 150), wall("cross", (4, 0), (4, 6))]))
    cli("fix", write(changed(thin, FLAG)), "--rules", "england", "-o", fixed := tmp_path / "fixed.yaml")
    assert example(fixed)["storeys"][0]["walls"][1]["thickness"] not in (150, "150 mm")
    assert FIELD in rlbcheck.check(fixed, "england").to_dict()["missing"]


@pytest.mark.parametrize("ending", ["xlsx", "json"])
def test_convert_keeps_it(cli, write, sound, tmp_path, ending):
    cli("convert", write(changed(sound, FLAG)), "-o", copy := tmp_path / f"copy.{ending}")
    assert unmet(copy, "ec6") == ("incomplete", {RULE})
