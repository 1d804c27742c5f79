import json

import pytest
from pytest import approx

from tests.support.buildings import L_HOUSE, box, door, house, result, results, wall


def stone_house(storeys=1, walls=None, height=1.5, **masonry):
    building = house(*[walls or box(thickness=225)] * storeys)
    building["masonry"] = {
        "system": "unreinforced",
        "bond": "solid",
        "unit": "stone",
        "unit_strength": 20,
        "mortar_designation": "iv",
        "density": 20,
        **masonry,
    }
    building["reinforcement"] = {"grout": {"strength": 25}}
    for storey in building["storeys"]:
        storey |= {"height": height, "slab": {"dead": 0, "live": 0, "span": "y"}}
    return building


TABLE_15 = [
    ("stone", 225, 20, {"iv": 537, "iii": 602}),
    ("stone", 225, 75, {"ii": 1640}),
    ("stone", 180, 20, {"iv": 493, "iii": 551}),
    ("stone", 150, 20, {"iv": 469, "iii": 522}),
    ("concrete_hollow", 225, 8.5, {"iv": 283, "iii": 319}),
    ("concrete_hollow", 225, 7, {"iv": 268, "iii": 297}),
    ("concrete_hollow", 150, 7, {"iv": 217, "iii": 246}),
    ("concrete_hollow", 115, 5, {"iv": 163, "iii": 185}),
    ("concrete_infilled", 225, 15, {"iv": 457, "iii": 522, "ii": 551}),
]


@pytest.mark.parametrize(("unit", "thickness", "strength", "loads"), TABLE_15)
def test_the_handbooks_table_15(unit, thickness, strength, loads):
    walls = [{**each, "effective_height_factor": 0.6} for each in box(thickness=thickness)]
    for mortar, load in loads.items():
        building = stone_house(walls=walls, unit=unit, unit_strength=strength, mortar_designation=mortar)
        assert result(building, "malta.vertical-load")["findings"][0]["limit"] == approx(load, abs=1)


@pytest.mark.parametrize(("diameter", "load"), [(12, 944), (20, 1301)])
def test_the_reinforced_rows_of_table_15_with_steel_of_460_mpa(diameter, load):
    building = stone_house(
        unit="concrete_infilled", unit_strength=15, mortar_designation="ii", system="reinforced"
    )
    building["reinforcement"] |= {
        "yield_strength": 460,
        "vertical": {"bars": 1, "diameter": diameter, "spacing": 225},
    }
    assert result(building, "malta.vertical-load")["findings"][0]["limit"] == approx(load, abs=1)


def test_loads_are_taken_down_through_the_storeys_and_round_the_openings():
    walls = [*box(thickness=225), wall("spine", (0, 2), (10, 2), door(4, 2), thickness=225)]
    building = stone_house(2, walls, height=3)
    for storey in building["storeys"]:
        storey["slab"] |= {"dead": 5, "live": 2}
    loads = {
        (f["subject"]["storey"], f["subject"]["wall"]): f["value"]
        for f in result(building, "malta.vertical-load")["findings"]
    }
    # The spine has 3 m of slab and 13.5 kN/m of wall in each storey; a 4 m pier carries 5 m of line.
    # Its half of the door, 1 m by 2 m, weighs 9 kN less.
    assert loads["Ground", "spine"] == approx(2 * (1.4 * (5 * (15 + 13.5) - 9) + 1.6 * 5 * 6) / 4)
    assert loads["First", "W1"] == approx(1.4 * (5 + 13.5) + 1.6 * 2)


def test_a_wall_on_a_slab_stops_the_takedown_and_refers():
    rules = results(L_HOUSE, "malta")
    assert "stands on no wall" in rules["malta.vertical-load-method"]["findings"][0]["note"]
    assert {finding["subject"]["storey"] for finding in rules["malta.vertical-load"]["findings"]} == {"First"}


def test_only_the_inner_leaf_of_a_double_wall_counts():
    walls = [{**each, "effective_height_factor": 0.6} for each in box(thickness=300)]
    building = stone_house(walls=walls, bond="cavity", cavity={"outer_leaf": 150}, effective_thickness=200)
    assert result(building, "malta.vertical-load")["findings"][0]["limit"] == approx(469, abs=1)


def test_the_sheet_gives_the_width_of_slab_on_each_wall(cli, write):
    building = stone_house()
    building["storeys"][0]["slab"] |= {"dead": 5, "live": 2}
    sheet = json.loads(cli("calc", write(building), "--rules", "malta", "--format", "json").out)
    sections = sheet["rulesets"][0]["calculations"][0]["sections"]
    widths = [line["value"] for each in sections for line in each["lines"] if line["symbol"] == "bs"]
    # 10 m by 6 m. A long wall takes half of the span; a short one a triangle of 9 m2, if it spans both ways.
    assert sorted(set(widths)) == approx([9 / 6, 3])
