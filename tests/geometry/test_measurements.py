import math

import pytest
from pytest import approx

from tests.support.buildings import box, door, facts, house, loop, result, values, wall, window

L_PLAN = [(0, 0), (12, 0), (12, 5), (6, 5), (6, 10), (0, 10)]
U_PLAN = [(0, 0), (12, 0), (12, 10), (8, 10), (8, 6), (4, 6), (4, 10), (0, 10)]


def partitioned():
    """10 x 6 m, with a cross wall at 4 m and two openings in the south wall."""
    walls = [*box(), wall("cross", (4, 0), (4, 6))]
    walls[0]["openings"] = [window(1, 1.5), door(7)]
    return house(walls)


def test_a_pier_runs_through_junctions_and_a_panel_stops_at_them():
    assert facts(partitioned(), "pier.length")[:4] == approx([1, 4.5, 2, 10])
    assert facts(partitioned(), "panel.length")[:6] == approx([1, 1.5, 3, 2, 4, 6])


def test_a_bay_includes_its_openings():
    assert sorted(facts(partitioned(), "bay.length")) == approx([4, 4, 6, 6, 6, 6, 6])


def test_wall_area_is_net_of_openings():
    # x: (20 - 2.5) x 0.24; y: 18 x 0.24
    assert facts(partitioned(), "direction.wall_area") == approx([4.2, 4.32])


def test_rooms_lie_between_structural_walls_only():
    building = partitioned()
    building["storeys"][0]["walls"].append(wall("screen", (7, 0), (7, 6), role="partition"))
    assert facts(building, "room.area") == approx([24, 36])


def test_a_bearing_wall_gives_no_wall_area_even_in_line_with_a_shear_wall():
    walls = [wall("a", (0, 0), (4, 0)), wall("b", (4, 0), (10, 0), role="bearing"), *box()[1:]]
    assert facts(house(walls), "direction.wall_area")[0] == approx(14 * 0.24)


def test_a_skew_pier_counts_by_the_square_of_its_cosine():
    # The slope is 3 along x and 4 along y: 5 m long, cos2 = 0.36 and 0.64.
    building = house(loop((0, 0), (10, 0), (7, 4), (0, 4), thickness=200))
    assert facts(building, "direction.wall_area") == approx([(17 + 1.8) * 0.2, (4 + 3.2) * 0.2])
    assert facts(building, "storey.floor_area") == approx([34])


def test_a_wall_that_ends_on_a_skew_wall_divides_the_room():
    building = house([*loop((0, 0), (10, 0), (7, 4), (0, 4)), wall("cross", (0, 1), (9.25, 1))])
    assert facts(building, "room.area") == approx([9.625, 24.375])


@pytest.mark.parametrize("stop", [0.12, -0.12])
def test_an_end_at_either_face_of_another_wall_is_carried_to_its_centre_line(stop):
    building = house([*box(), wall("cross", (4, stop), (4, 6 - stop))])
    assert facts(building, "wall.length")[-1] == approx(6)
    assert facts(building, "room.area") == approx([24, 36])


def test_walls_that_stop_at_both_faces_of_a_third_are_one_line():
    halves = [wall("a", (0, 3), (3.88, 3)), wall("b", (4.12, 3), (10, 3))]
    building = house([*box(), wall("cross", (4, 0), (4, 6)), *halves])
    assert facts(building, "pier.length")[:3] == approx([10, 10, 10])


def test_walls_set_flush_end_to_end_are_one_line():
    south = [wall("a", (0, 0), (5, 0), thickness=300), wall("b", (5, -0.05), (10, -0.05), thickness=200)]
    building = house([*south, *box()[1:]])
    assert facts(building, "storey.floor_area") == approx([60.25])
    assert facts(building, "bay.length")[0] == approx(10)


def test_a_wall_over_nothing_but_an_opening_is_unsupported():
    building = house([*box(), wall("c", (4, 0), (4, 6), door(0.5, 5))], [*box(), wall("c", (4, 1), (4, 4))])
    assert facts(building, "wall.length_not_on_wall")[-1] == approx(3)


def test_a_wing_wall_does_not_make_the_outer_walls_internal():
    walls = [*box(), wall("wing", (10, 6), (11, 6))]
    walls[0]["openings"] = [window(0.4)]
    building = house(walls)
    building["storeys"][0]["outline"] = [[-1, -1], [11, -1], [11, 7], [-1, 7]]
    assert values(building, "malta.corner-distance") == approx([0.4])


def test_an_l_shaped_plan():
    building = house(loop(*L_PLAN))
    assert facts(building, "storey.floor_area") == approx([90])
    # The notch is 6 x 5; the largest rectangle inside is 60 m2.
    assert values(building, "ec8.recesses") == approx([100 * 30 / 90])
    assert facts(building, "storey.recess_depth") == approx([0.5])


def test_a_u_shaped_plan_has_its_recess_measured_from_the_side_it_opens_on():
    building = house(loop(*U_PLAN))
    assert facts(building, "storey.recess_area") == approx([16])
    assert facts(building, "storey.projection_area") == approx([32])
    assert facts(building, "storey.recess_depth") == approx([0.4])
    assert len(facts(building, "side.length")) == 8


def test_the_gaps_beside_a_small_porch_are_shallow():
    porch = [(0, 1), (5, 1), (5, 0), (7, 0), (7, 1), (12, 1), (12, 10), (0, 10)]
    assert facts(house(loop(*porch)), "storey.recess_depth") == approx([0.1])
    assert facts(house(loop(*porch)), "storey.projection_area") == approx([2])


def test_a_turned_plan_is_measured_in_its_own_axes():
    cos, sin = math.cos(0.5), math.sin(0.5)
    corners = [(round(x * cos - y * sin + 500, 3), round(x * sin + y * cos, 3)) for x, y in L_PLAN]
    assert facts(house(loop(*corners)), "direction.length") == approx([12, 10], abs=0.002)


def test_walls_that_do_not_close_ask_for_the_outline():
    finding = result(house(box()[:3]), "malta.room-area")["findings"][0]
    assert (finding["status"], finding["missing"]) == ("missing", ["storeys[Ground].outline"])


def test_one_closed_room_is_not_taken_for_the_whole_floor():
    open_garage = [wall("back", (10, 6), (16, 6)), wall("side", (16, 6), (16, 0))]
    assert result(house([*box(), *open_garage]), "malta.wall-density")["status"] == "missing"


def test_a_given_outline_makes_an_open_room_and_an_open_side():
    building = house([*box(), wall("back", (10, 6), (16, 6)), wall("side", (16, 6), (16, 0))])
    building["storeys"][0]["outline"] = [[0, 0], [16, 0], [16, 6], [0, 6]]
    rooms = result(building, "malta.room-area")["findings"]
    assert [(room["value"], room["limit"]) for room in rooms] == [(60, 60), (36, 30)]
    assert max(values(building, "malta.wall-openings")) == approx(37.5)


def test_walls_under_an_overhanging_floor_are_still_external():
    walls = box()
    walls[0]["openings"] = [window(0.2)]
    building = house(walls)
    building["storeys"][0]["outline"] = [[-1, -1], [11, -1], [11, 7], [-1, 7]]
    assert values(building, "malta.corner-distance") == approx([0.2])


def test_a_window_over_a_door_is_measured_as_one_opening():
    walls = box()
    walls[0]["openings"] = [window(1.8, 1.4, 0.4, 2.2), door(2)]
    assert facts(house(walls), "opening.height") == approx([2.6])
    assert facts(house(walls), "pier.length")[:2] == approx([1.8, 6.8])


def test_two_openings_that_touch_need_one_lintel():
    walls = box()
    walls[0]["openings"] = [window(2, 0.8), window(2.8, 0.8)]
    assert facts(house(walls), "opening.span") == approx([1.6, 1.6])


def test_a_wall_is_unsupported_where_nothing_stands_under_it():
    building = house([*box(), wall("cross", (4, 0), (4, 2))], [*box(), wall("cross", (4, 0), (4, 6))])
    # Of the 4 m, half a thickness is over the footprint of a wall at each end.
    assert facts(building, "wall.length_not_on_wall")[-1] == approx(4 - 2 * 0.12, abs=1e-3)


def test_a_thinner_wall_set_flush_stands_on_the_one_below():
    upper = loop((-0.05, -0.05), (10.05, -0.05), (10.05, 6.05), (-0.05, 6.05), thickness=200)
    assert facts(house(box(thickness=300), upper), "wall.length_not_on_wall") == [0] * 8


def test_a_spandrel_is_as_deep_as_the_shortest_way_to_an_opening_above():
    lower, upper = box(), box()
    lower[0]["openings"] = [door(1), door(5)]
    upper[0]["openings"] = [window(1.5, sill=0.6)]
    # 1.0 over each door; 1.2 over the window. The second door is 2.5 to one side of it: hypot(2.5, 1.6).
    assert facts(house(lower, upper, parapet=0.5), "opening.spandrel_depth") == approx([1.6, 2.9682, 1.7])


def test_storey_weight_counts_partitions_the_parapet_and_the_attic():
    walls = [*box(thickness=250), wall("screen", (4, 0), (4, 6), door(1), thickness=100, role="partition")]
    building = house(walls, masonry={"density": 20}, parapet=1)
    building["storeys"][0]["slab"] = {"dead": 5, "live": 2}
    # Walls 32 x 3 x 5 = 480; partition (18 - 2) x 2 = 32; slab 300; parapet 32 x 5 = 160.
    assert facts(building, "storey.permanent_weight") == approx([972])
    assert facts(building, "storey.imposed_weight") == [0]
    gable = wall("gable", (0, 0), (0, 6), thickness=250)
    building["storeys"].append({"attic": True, "height": 1, "slab": {"dead": 1}, "walls": [gable]})
    assert facts(building, "storey.permanent_weight") == approx([972 + 30 + 60])
    assert facts(building, "storey.imposed_weight") == approx([120])
    assert facts(building, "building.storeys") == [1]


def test_units_are_the_bays_between_the_walls_that_the_slab_bears_on():
    building = partitioned()
    assert result({**building, "masonry": {"bond": "rowlock"}}, "rlb.units")["status"] == "missing"
    building["storeys"][0]["slab"] = {"span": "x"}
    assert facts(building, "units.count") == [2]
    assert facts(building, "units.are_alike") == [False]
    assert facts(building, "units.are_walled") == [True]


def test_the_inset_of_the_bars_shortens_a_panel_at_each_jamb():
    walls = box(6, 8)
    walls[0]["openings"] = [door(0.5), door(4.5)]
    building = house(walls, reinforcement={"posts": {"inset": "100 mm"}})
    building["storeys"][0]["slab"] = {"span": "x"}
    assert facts(building, "unit_wall.longest_panel")[0] == approx(2.8)
