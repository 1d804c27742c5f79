import json

from tests.buildings import L_HOUSE, MPAZI, example


def outcomes(cli, old, new):
    changes = json.loads(cli("diff", old, new, "--format", "json").out)["changes"]
    return {(change["rule"], change["outcome"]) for change in changes}


def test_diff_tells_what_was_mended_broken_and_left(cli, write):
    new = example(MPAZI)
    new["parapet"] = 1.0
    new["masonry"]["mortar_strength"] = 5
    del new["masonry"]["unit_strength"]
    expected = {("rlb.parapet", "mended"), ("rlb.mortar-strength", "broke"), ("ec8.wall-thickness", "left")}
    found = outcomes(cli, MPAZI, write(new))
    assert found >= {*expected, ("malta.simple-strength", "withheld")}
    assert ("malta.simple-strength", "mended") not in found
    assert "1.4 m (fail) -> 1 m (pass)" in cli("diff", MPAZI, "building.yaml").words


def test_a_wall_that_became_a_partition_was_not_mended(cli, write):
    new = example(L_HOUSE)
    new["storeys"][1]["walls"][-1]["role"] = "partition"
    assert ("ec8.wall-continuity", "dropped") in outcomes(cli, L_HOUSE, write(new))


def test_diff_takes_a_saved_result_for_the_old_building(cli):
    cli("check", L_HOUSE, "-o", "old.json")
    cli("fix", L_HOUSE, "-o", "new.yaml")
    assert outcomes(cli, "old.json", "new.yaml") == outcomes(cli, L_HOUSE, "new.yaml")
    assert ("ec8.wall-thickness", "mended") in outcomes(cli, "old.json", "new.yaml")
