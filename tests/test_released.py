"""Files that an earlier release saved must still open whole. Never rewrite them."""

import json

import pytest

from tests.buildings import ROOT

RELEASE = ROOT / "tests" / "released" / "03403bd"
HOUSE = RELEASE / "l-shaped-house.yaml"


@pytest.mark.parametrize("ending", [".yaml", ".xlsx", ".json"])
def test_a_building_keeps_every_value(cli, tmp_path, ending):
    cli("convert", HOUSE.with_suffix(ending), "-o", "now.json")
    now, saved = (json.loads(p.read_bytes()) for p in (tmp_path / "now.json", HOUSE.with_suffix(".json")))
    assert {**now, "format": 1} == saved


def test_a_waiver_still_applies(cli):
    result = json.loads(cli("check", HOUSE, "--waivers", RELEASE / "waivers.yaml", "--format", "json").out)
    assert [waiver["objection"] for waiver in result["waivers"]] == [None]


def test_a_rule_set_of_one_s_own_passes_its_examples(cli):
    assert cli("rules", "test", RELEASE / "own-rules").code == 0


def test_a_result_opens_and_its_inputs_are_said_to_be_unknown(cli):
    run = cli("diff", RELEASE / "result.json", HOUSE)
    assert run.code == 1
    assert "The inputs of the old result are unknown" in run.words
    assert "200 mm (fail) -> 200 mm (fail)" in run.words
