"""What each edit on the plan does to the building."""

import hashlib
import json

import pytest
from playwright.sync_api import expect
from pytest import approx

import rlbcheck
from rlbcheck.building.expansion import lay_out
from tests.support.buildings import (
    BUILDINGS,
    EXAMPLES,
    L_HOUSE,
    MPAZI,
    PASSING,
    box,
    house,
    loop,
    wall,
    window,
)
from tests.support.outputs import text_of
from tests.web.driving import ends


@pytest.fixture
def rooms(user):
    """10 m by 6 m, with a cross wall at 4 m, and a window 2 m from the start of the top wall."""
    walls = [*box(), wall("X", (4, 0), (4, 6))]
    walls[2]["openings"] = [window(2)]
    user.open(house(walls), "ec8")
    return user


def test_a_dragged_wall_takes_its_neighbours_and_leaves_their_openings(rooms, tmp_path):
    rooms.drag((10, 3), (11, 3.4))
    (storey,) = rooms.saved(tmp_path).storeys
    assert ends(storey)["W2"] == ((11, 0), (11, 6))
    assert (ends(storey)["W1"][1], ends(storey)["W3"][0]) == ((11, 0), (11, 6))
    assert storey.walls[2].openings[0].at == 3


def test_a_wall_that_meets_a_moved_one_along_its_length_follows(rooms, tmp_path):
    rooms.drag((2, 6), (2, 5))
    assert ends(rooms.saved(tmp_path).storeys[0])["X"] == ((4, 0), (4, 5))
    rooms.drag((0, 0), (0, 1))
    # The bottom wall now falls from (0, 1) to (10, 0), and is 0.6 m up at 4 m.
    moved = ends(rooms.saved(tmp_path).storeys[0])
    assert (moved["W4"][1], moved["X"][0]) == ((0, 1), (4, 0.6))


def test_an_opening_slides_within_its_wall_and_an_edit_is_undone_and_redone(rooms, tmp_path):
    def at():
        return rooms.saved(tmp_path).storeys[0].walls[2].openings[0].at

    rooms.drag((7.5, 6), (5.5, 6.3))
    assert at() == approx(4)
    rooms.drag((5.5, 6), (-0.5, 6))
    assert at() == approx(9)
    rooms.keys("Control+z", "Control+z", "Control+y")
    assert at() == approx(4)


def test_a_typed_length_keeps_the_corner_square(rooms, tmp_path):
    rooms.click((7, 0))
    rooms.give(rooms.page.get_by_label("Length (m)"), "8,5")
    assert ends(rooms.saved(tmp_path).storeys[0])["W2"] == ((8.5, 0), (8.5, 6))


def test_several_walls_are_given_a_thickness_and_a_role(rooms, tmp_path):
    rooms.click((4, 3))
    rooms.page.keyboard.down("Shift")
    rooms.drag((9, -0.4), (10.5, 6.4))
    rooms.page.keyboard.up("Shift")
    rooms.give(rooms.page.locator("#panel").get_by_label("Thickness"), "30 cm")
    rooms.give(rooms.page.locator("#panel").get_by_label("Role"), "bearing")
    walls = rooms.saved(tmp_path).storeys[0].walls
    assert [each.id for each in walls if (each.thickness, each.role) == (0.3, "bearing")] == ["W2", "X"]


def test_an_outline_and_a_void_are_drawn(rooms, tmp_path):
    rooms.press("Zoom out")
    rooms.press("Outline")
    rooms.click((0, -1), (10, -1), (10, 6), (0, 6), (0, -1))
    rooms.press("Void")
    rooms.click((1, 1), (2, 1), (2, 3), (1, 3))
    rooms.press("Finish")
    (storey,) = rooms.saved(tmp_path).storeys
    assert storey.outline == ((0, -1), (10, -1), (10, 6), (0, 6))
    assert [(each.kind, each.corners) for each in storey.voids] == [
        ("floor", ((1, 1), (2, 1), (2, 3), (1, 3)))
    ]


def test_a_copied_storey_follows_the_one_below_until_it_is_changed(rooms, tmp_path):
    rooms.press("Add a storey")
    rooms.press("A copy of Ground")
    expect(rooms.page.locator(".below polygon")).to_have_count(5)
    rooms.press("Ground")
    rooms.drag((4, 3), (5, 3))
    rooms.press("First")
    rooms.click((7.5, 6))
    rooms.keys("Delete")
    expect(rooms.page.locator("#messages")).to_contain_text("no longer follows Ground")
    ground, first = rooms.saved(tmp_path).storeys
    assert (ends(first), first.walls[2].openings) == (ends(ground), None)
    assert first.like is None
    assert (ends(first)["X"][0], len(ground.walls[2].openings)) == ((5, 0), 1)


def test_a_wall_with_no_id_keeps_its_number_when_an_earlier_one_is_removed(user, tmp_path):
    walls = [{k: v for k, v in each.items() if k != "id"} for each in (wall("", (4, 0), (4, 6)), *box())]
    user.open(house(walls), "ec8")
    user.click((4, 3))
    user.keys("Delete")
    assert list(ends(user.saved(tmp_path).storeys[0])) == ["2", "3", "4", "5"]


def described(building):
    """Each wall's id, ends, thickness and openings, with each slab."""
    return [
        (
            storey.slab,
            [(w.id, w.start, w.end, w.thickness, [round(o.at, 9) for o in w.openings]) for w in storey.walls],
        )
        for storey in lay_out(building)
    ]


@pytest.mark.parametrize("terrace", [MPAZI, PASSING], ids=lambda path: path.stem)
def test_a_terrace_that_is_edited_is_the_same_building_wall_by_wall(user, terrace, tmp_path):
    user.open(terrace, "rlb", "ec8")
    user.click((0, 3))
    user.give(user.page.locator("#panel").get_by_label("Role"), "bearing")
    user.give(user.page.locator("#panel").get_by_label("Role"), "shear")
    saved = user.saved(tmp_path)
    assert (saved.terrace, described(saved)) == (None, described(rlbcheck.load(terrace)))
    assert rlbcheck.check(saved, "all").verdicts == rlbcheck.check(terrace, "all").verdicts


def test_a_copied_storey_is_not_listed_while_a_weaker_wall_lacks_a_strength(user, tmp_path):
    walls = box()
    walls[0]["masonry"] = {"characteristic_strength": 2}
    building = house(walls, masonry={"mortar_strength": 6})
    change = {"id": "W1", "masonry": {"mortar_strength": 2}}
    building["storeys"].append({"name": "First", "like": "Ground", "changes": [change]})
    (path := tmp_path / "house.json").write_text(json.dumps(building))
    user.open(path, "ec6")
    user.press("First")
    user.click((5, 6))
    user.keys("Delete")
    expect(user.page.locator("#messages")).to_contain_text("its own strengths")
    assert user.saved(tmp_path).storeys[1].like == "Ground"
    user.tab("Questions")
    user.give("storeys.1.changes.0.masonry.characteristic_strength", "1.5")
    user.wait()
    user.click((5, 6))
    user.keys("Delete")
    walls = user.saved(tmp_path).storeys[1].walls
    assert (len(walls), walls[0].masonry.characteristic_strength) == (3, 1500)  # kPa


def test_a_pass_with_piers_over_their_resistance_is_marked_in_the_bar(user):
    user.open(EXAMPLES / "stone-terrace-house.yaml", "malta")
    user.press("Read 1 warning")
    expect(user.page.locator("#panel")).to_contain_text("does not rest on the strength of piers")


def test_a_building_that_is_opened_and_saved_keeps_every_value(user, tmp_path):
    hidden = house(
        [{**each, "openings": [window(1)]} for each in box()],
        rules=["ec6"],
        survey={"bow_in_1m": "4 mm"},
        parapet="1 ft",
    )
    hidden["storeys"][0]["walls"][0] |= {"source": "0aB", "load": {"dead": 9}, "masonry": {"holes": "0.5 %"}}
    changes = [{"id": "W2", "thickness": "9 in"}]
    hidden["storeys"] += [{"name": "First", "like": "Ground", "slab": {}, "changes": changes}]
    (tmp_path / "hidden.json").write_text(json.dumps(hidden))
    for path in (tmp_path / "hidden.json", *BUILDINGS):
        user.press("Start")
        user.open(path, "ec8")
        assert user.saved(tmp_path).model_dump() == rlbcheck.load(path).model_dump(), path.name


def test_a_failing_wall_is_marked_and_a_click_says_why(user):
    user.open(L_HOUSE, "ec8")
    expect(user.page.locator("#plan .mark.fail")).to_have_count(1)
    user.click((3, 10))
    expect(user.page.locator("#panel .finding")).to_contain_text("Wall E: 200 mm; at least 240 mm is needed")
    assert user.serious_findings() == []
    user.give(user.page.locator("#panel").get_by_label("Thickness"), "240")
    user.wait()
    expect(user.page.locator("#plan .mark.fail")).to_have_count(0)


def test_the_gauges_show_the_wall_area_each_way(user):
    site = {"pga": "0.05 g", "ground_type": "A", "spectrum_type": 1, "importance_class": "II"}
    user.open(house(box(), masonry={"system": "confined"}, site=site), "ec8")
    # 2 x 10 x 0.24 and 2 x 6 x 0.24, over 60 m2. Table 9.3 asks for 2 %.
    expect(user.page.locator(".gauge")).to_have_text(
        ["along x8 %; at least 2 %", "along y4.8 %; at least 2 %"]
    )


def test_a_drag_does_not_wait_for_the_server(rooms):
    held = []
    rooms.page.route("**/page/verdict*", lambda route: held.append(route))
    rooms.drag((10, 3), (9, 3))
    rooms.drag((9, 3), (8, 3), release=False)
    expect(rooms.page.locator("#plan text", has_text="W1")).to_have_text("W1 · 8 m")
    rooms.status.to_have_text("Checking…")


def test_a_late_answer_does_not_replace_a_newer_one(user):
    user.open(PASSING, "ec8")
    user.tab("Details")
    held = []
    user.page.route("**/page/verdict*", lambda route: route.continue_() if held else held.append(route))
    with user.page.expect_request("**/page/verdict*"):
        user.give("terrace.thickness", "280")
    user.status.to_have_text("Checking…")
    user.give("terrace.thickness", "210")
    user.status.to_contain_text("Fail")
    with user.page.expect_response("**/page/verdict*") as late:
        held[0].continue_()
    assert late.value.json()["verdicts"][0]["tone"] == "pass"
    user.tab("Findings")
    user.status.to_contain_text("Fail")


def test_a_slip_removes_the_verdict_and_is_shown_at_its_field(user):
    user.open(PASSING, "ec8")
    user.tab("Details")
    user.give("terrace.thickness", "0.275")
    expect(user.page.locator("#panel .problem")).to_contain_text("0.275 mm is not plausible")
    expect(user.page.locator("#status .badge")).to_have_count(0)
    user.give("terrace.thickness", "275")
    user.status.to_contain_text("Pass")


def test_a_wall_stops_where_it_would_push_an_opening(rooms, tmp_path):
    rooms.click((10, 3))
    rooms.keys(*["Shift+ArrowLeft"] * 3)
    expect(rooms.page.locator("#messages")).to_contain_text("too short for its doors and windows")
    (storey,) = rooms.saved(tmp_path).storeys
    assert (ends(storey)["W3"][0], storey.walls[2].openings[0].at) == ((8, 6), 0)


def test_a_skew_wall_moves_without_turning_its_neighbours(user, tmp_path):
    user.open(house(loop((0, 0), (10, 0), (7, 4), (0, 4))), "ec8")
    user.click((8.5, 2))
    user.keys("Shift+ArrowRight")
    moved = ends(user.saved(tmp_path).storeys[0])
    assert (moved["W1"], moved["W3"]) == (((0, 0), (11, 0)), ((8, 4), (0, 4)))


def test_a_size_that_the_plan_cannot_show_is_refused(rooms, tmp_path):
    rooms.click((7.5, 6))
    rooms.give(rooms.page.locator("#panel").get_by_label("Width"), "3 ft")
    expect(rooms.page.get_by_role("alert")).to_contain_text("Type a plain number")
    assert rooms.saved(tmp_path).storeys[0].walls[2].openings[0].width == 1


def test_what_is_being_typed_does_not_pass_to_the_next_building(rooms, tmp_path):
    rooms.page.locator("#storeys input").fill("2.2")
    rooms.drop(**{"next.json": json.dumps(house(box(), name="Next")).encode()})
    rooms.press("Replace it")
    rooms.click((5, 3))
    building = rooms.saved(tmp_path)
    assert (building.name, building.storeys[0].height) == ("Next", 3)


def test_unfinished_work_is_saved_and_opened_again(rooms, tmp_path):
    rooms.click((7.5, 6))
    rooms.give(rooms.page.locator("#panel").get_by_label("Width"), "9")
    unfinished = rooms.from_downloads("Building file", tmp_path)
    rooms.drop(**{"again.yaml": unfinished.read_bytes()})
    expect(rooms.page.locator("#verdict")).to_contain_text("again.yaml")
    rooms.status.to_contain_text("past the end of its wall")


def test_the_report_of_an_edited_file_says_so_and_has_the_hash_of_the_download(rooms, tmp_path):
    rooms.drag((4, 3), (5, 3))
    building = rooms.from_downloads("Building file", tmp_path)
    report = " ".join(text_of(rooms.download("Report as PDF", tmp_path)).split())
    digest = hashlib.sha256(building.read_bytes()).hexdigest()
    assert f"EDITED COPY of house.yaml, SHA-256 {digest[:12]}" in report
    assert rlbcheck.load(building).rules == ("ec8",)
