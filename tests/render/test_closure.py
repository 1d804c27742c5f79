"""How walls that do not close are reported."""

import json

import pytest

import rlbcheck
from tests.support.buildings import box, changed, house, wall
from tests.support.outputs import ENDINGS, text_of
from tests.support.specifications import specified

GAP = "Walls W2 and W3 do not meet: there is a gap of 0.30 m between (8, 5.7) and (8, 6)."
SLIP = {"storeys.0.walls.1.to": [8, 5.7]}


@pytest.fixture
def slipped():
    copy = {"storeys.+": [{"name": "First", "like": "Ground"}]}
    return changed(house(box(8, 6)), SLIP | copy)


def alerts(walls):
    return rlbcheck.check(house(walls), "malta").to_dict()["alerts"]


@pytest.mark.parametrize("ending", [ending for ending in ENDINGS if ending != "json"])
def test_a_report_states_a_gap_once_and_asks_for_no_outline(slipped, tmp_path, ending):
    rlbcheck.check(slipped, "malta,ec8").save(path := tmp_path / f"report.{ending}")
    words = " ".join(text_of(path).split())
    assert words.count(f"Ground, First: {GAP}") == 1
    assert "].outline" not in words


def test_a_request_asks_first_and_once_for_walls_that_meet(cli, write, slipped):
    words = cli("check", write(slipped), "--rules", "malta,ec8", "--request").words
    assert (words.count(GAP), words.count("Outer walls that meet")) == (1, 1)
    assert "1. Ground: Outer walls that meet" in words
    assert "outline" not in words


def test_json_gives_the_gap_as_data_and_keeps_the_missing_field(cli, write, slipped):
    result = rlbcheck.check(slipped, "malta").to_dict()
    (gap,) = result["gaps"]
    assert (gap["storeys"], gap["walls"]) == (["Ground", "First"], ["W2", "W3"])
    assert (gap["ends"], gap["length"]) == ([[8, 5.7], [8, 6]], 0.3)
    assert gap["message"].startswith(GAP)
    assert "storeys[Ground].outline" in result["missing"]
    request = cli("check", write(slipped), "--rules", "malta", "--request", "--format", "json")
    assert json.loads(request.out)["gaps"] == [gap]


def test_a_gap_still_costs_the_pass():
    rooms = [*box(8, 6, 275), wall("cross", (4, 0), (4, 6)), wall("spine", (0, 3), (8, 3))]
    sound = specified("ec6", house(rooms))
    assert rlbcheck.check(sound, "ec6").verdict == "pass"
    assert rlbcheck.check(changed(sound, SLIP), "ec6").verdict in ("incomplete", "refer", "fail")


def test_a_missing_wall_is_to_be_added_unless_that_side_is_open():
    assert alerts(box(8, 6)[:3]) == [
        "Ground: Walls W1 and W3 do not meet: there is a gap of 6.00 m between (0, 0) and (0, 6). "
        "Add the wall that is missing, or move an end if it is mistyped. "
        "If that side is really open, give the storey an outline."
    ]


def test_a_given_outline_or_a_closed_loop_has_no_note():
    given = changed(house(box(8, 6)[:3]), {"storeys.0.outline": [[0, 0], [8, 0], [8, 6], [0, 6]]})
    assert rlbcheck.check(given, "malta").to_dict()["alerts"] == alerts(box()) == []


def test_a_wing_wall_is_named_with_each_thing_that_it_could_be():
    (note,) = alerts([*box(8, 6), wall("wing", (8, 3), (10, 3))])
    assert "Wall wing runs outside the closed walls for 2.00 m, between (8, 3) and (10, 3)." in note
    assert all(mend in note for mend in ("move it", "free-standing wall", "outline"))


def test_two_long_wing_walls_may_be_a_room_that_lacks_a_wall():
    (note,) = alerts([*box(8, 6), wall("A", (8, 1), (11, 1)), wall("B", (8, 5), (11, 5))])
    assert "a gap of 4.00 m between (11, 1) and (11, 5). Add the wall that is missing" in note
    assert "free-standing wall" in note


def test_eight_places_are_listed_and_the_rest_are_counted():
    notes = alerts([*box(12, 6), *(wall(f"F{x}", (x, 0), (x, -0.5)) for x in range(1, 11))])
    assert notes[8:] == ["The walls form no closed loop in 2 more places."]


def test_the_plans_alone_state_a_gap(cli, write, slipped, tmp_path):
    cli("plan", write(slipped), "-o", path := tmp_path / "plans.html")
    assert GAP in " ".join(text_of(path).split())
