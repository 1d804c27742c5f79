import pytest
from pytest import approx

import rlbcheck
from rlbcheck.checking.library import all_ids
from tests.support.buildings import EXAMPLES, PASSING, example, result

GARDEN = EXAMPLES / "malta-walls" / "passes.yaml"


def test_the_gateway_by_hand():
    # H = (1.4 x 18 + 1.6 x 3) x 9 / 8 / 0.9 = 37.5 kN
    stress, abutment = result(GARDEN, "malta-walls.arch")["findings"]
    assert (stress["value"], stress["limit"]) == approx((37.5 / 230 / 260 * 1000, 1.5 * 7.4 / 3.1))
    assert abutment["limit"] == approx(37.5 * 2.5 / (2 * 500 * 0.23))
    assert abutment["subject"] == {"arch": "gateway"}


def test_no_set_for_buildings_passes_a_file_with_no_storeys():
    verdicts = rlbcheck.check(GARDEN, "all").verdicts
    assert verdicts == {**dict.fromkeys(all_ids(), "not_applicable"), "malta-walls": "pass"}


def test_a_pass_says_that_listed_structures_were_not_checked(cli, tmp_path):
    path = tmp_path / "house.yaml"
    path.write_text(
        PASSING.read_text() + "retaining_walls: [{height: 3, thickness: 100, retained_height: 3}]\n"
    )
    assert "retaining walls, and none of the chosen rule sets checks them" in cli("check", path).words
    assert "No retaining wall in this file is checked" in rlbcheck.check(path).to_dict()["alerts"][0]


def test_a_missing_field_is_named_by_its_item():
    garden = example(GARDEN)
    del garden["arches"][0]["live"]
    assert result(garden, "malta-walls.arch")["findings"][0]["missing"] == ["arches[gateway].live"]


@pytest.mark.parametrize(
    ("building", "message"),
    [
        ({"name": "Nothing"}, "0 storeys"),
        ({"arches": []}, "0 storeys"),
        (
            {"retaining_walls": [{"height": 1, "thickness": 400, "retained_height": 1.5}]},
            "higher than the wall",
        ),
        (
            {"reinforced_members": [{"width": 0.2, "depth": 0.3, "effective_depth": 0.3}]},
            "outside the section",
        ),
        ({"free_standing_walls": [{"id": "A", "height": 1, "thickness": 230}] * 2}, "also called 'A'"),
    ],
)
def test_what_cannot_be_built_is_refused(building, message):
    with pytest.raises(rlbcheck.InputError, match=message):
        rlbcheck.check(building)


@pytest.mark.parametrize("ending", ["html", "pdf", "xlsx", "md", "xml", "json"])
def test_every_report_can_be_made_without_a_plan(cli, tmp_path, ending):
    out = tmp_path / f"report.{ending}"
    assert cli("check", GARDEN.with_name("fails.yaml"), "-o", out).code == 1
    assert out.stat().st_size > 500


def test_there_is_no_plan_to_draw(cli):
    assert "has no storeys" in cli("plan", GARDEN).err
