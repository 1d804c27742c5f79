import pytest

from tests.support.ifc_models import Model, drafted, rectangle

GABLE = [(0, 0), (6, 0), (3, 3)]


def heights(building):
    return [storey["height"] for storey in building["storeys"] if not storey.get("attic")]


def test_walls_through_three_levels_are_in_each():
    model = Model()
    ground = model.storey("Ground", 0)
    model.storey("First", 2.8)
    model.storey("Second", 5.6)
    model.ring(ground, height=8.4)
    for x in (2, 3, 4, 5, 6, 7, 8):
        model.wall(ground, (x, 0.3), (x, 5.7), height=2.8)
    building, said = drafted(model)
    assert heights(building) == [2.8, 2.8, 2.8]
    assert [len(storey["walls"]) for storey in building["storeys"]] == [11, 4, 4]
    assert "no slab at level First" in said


def test_the_tallest_walls_set_the_height_and_the_lower_are_named():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground, height=2.7)
    for start, end in (((10, 0), (14, 0)), ((14, 0), (14, 6)), ((14, 6), (10, 6))):
        model.wall(ground, start, end, height=5)
    building, said = drafted(model)
    assert heights(building) == [5]
    assert {wall["role"] for wall in building["storeys"][0]["walls"]} == {"shear"}
    assert "W1 (2.7 m)" in said


def test_a_short_wall_that_is_cut_down_is_named():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.wall(ground, (4, 2), (5, 2), height=6)
    building, said = drafted(model)
    assert heights(building) == [3]
    assert "taller than their storey are cut off at its top: W5 (6 m)" in said


@pytest.mark.parametrize(
    ("name", "level", "height"), [("Ceiling", 2.6, 3.3), ("Ref", 2.6, 3.3), ("Plafond", 2.6, 5)]
)
def test_a_level_that_ends_no_wall_does_not_end_the_storey(name, level, height):
    model = Model()
    model.ring(model.storey("Ground", 0), height=height)
    model.storey(name, level)
    assert heights(drafted(model)[0]) == [height]


def test_walls_that_run_past_a_roof_slab_are_its_parapet():
    model = Model()
    model.ring(model.storey("Ground", 0), height=3.9)
    model.storey("Roof", 3)
    model.slab(rectangle(0.3, 9.4, 0.3, 5.4), 3)
    building, _ = drafted(model)
    assert (heights(building), building["parapet"]) == ([3], 0.9)


def test_two_rings_on_one_level_are_two_storeys():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.ring(ground, 3)
    building, said = drafted(model)
    assert heights(building) == [3, 3]
    assert "A floor is taken at 3 m" in said


def test_a_slab_half_way_up_tall_walls_is_a_floor():
    model = Model()
    model.ring(model.storey("Ground", 0), height=6)
    model.slab(rectangle(0.3, 9.4, 0.3, 5.4), 3)
    assert heights(drafted(model)[0]) == [3, 3]


def test_a_level_of_gables_alone_is_an_attic():
    model = Model()
    model.ring(model.storey("Ground", 0))
    roof = model.storey("Roof", 3)
    model.wall(roof, (10, 0), (10, 6), 3, face=GABLE)
    model.wall(roof, (0, 6), (0, 0), 3, face=GABLE)
    building, _ = drafted(model)
    assert (heights(building), building["storeys"][1]["attic"]) == ([3], True)


def test_stacked_walls_are_one_of_their_least_thickness():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground, height=1.5)
    model.ring(ground, 1.5, height=1.5, layers=[("Brick", 0.2)])
    building, said = drafted(model)
    assert heights(building) == [3]
    assert [(wall["thickness"], wall["role"]) for wall in building["storeys"][0]["walls"]] == [
        (200, "shear")
    ] * 4
    assert "stand one on another" in said


def test_the_space_between_stacked_pieces_is_an_opening():
    model = Model()
    ground = model.storey("Ground", 0)
    for start, end, bottom in ((0, 10, 0), (0, 3, 1), (5, 10, 1), (0, 10, 2)):
        model.wall(ground, (start, 0), (end, 0), bottom, 1)
    (wall,) = drafted(model)[0]["storeys"][0]["walls"]
    assert wall["openings"] == [{"kind": "window", "at": 3, "width": 2, "height": 1, "sill": 1}]


def test_a_wall_that_hangs_over_the_floor_is_no_shear_wall():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.wall(ground, (5, 0.3), (5, 5.7), 1.1, 1.9)
    assert drafted(model)[0]["storeys"][0]["walls"][4]["role"] == "partition"


def test_landing_levels_do_not_chain_the_storeys_into_one():
    model = Model()
    for number in range(3):
        model.ring(model.storey(f"Floor {number}", 2.8 * number), 2.8 * number, height=2.8)
        half = 2.8 * number + 1.4
        model.wall(model.storey(f"Landing {number}", half), (4, 2), (5, 2), half, 2.6)
    assert heights(drafted(model)[0]) == [2.8, 2.8, 2.8]


def test_walls_that_start_below_their_level_are_named():
    model = Model()
    model.ring(model.storey("Ground", 0), -0.9, height=3.9)
    assert "start below their storey's level" in (said := drafted(model)[1])
    assert "W1 (0.9 m below)" in said


def test_a_floor_with_no_readable_walls_is_noted():
    model = Model()
    model.storey("Ground", 0)
    model.ring(model.storey("First", 3), 3)
    assert "3.0 m below these storeys" in drafted(model)[1]


def test_a_ring_beam_between_stacked_walls_does_not_end_the_storey():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground, height=2.2)
    model.ring(ground, 2.4, height=1.5)
    building, _ = drafted(model)
    assert heights(building) == [3.9]
    assert not any("openings" in wall for wall in building["storeys"][0]["walls"])


def test_low_walls_on_a_roof_slab_are_its_parapet_whatever_their_level():
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.slab(rectangle(0, 10, 0, 6), 3.2)
    model.ring(ground, 3.2, height=1.1, layers=[("Brick", 0.115)])
    building, _ = drafted(model)
    assert sum(heights(building)) + building["parapet"] == pytest.approx(4.3)
    assert {wall["thickness"] for wall in building["storeys"][0]["walls"]} == {300}


@pytest.mark.parametrize("face", [rectangle(0, 5.4, 0, 2.2), [(0, 0), (5.4, 0), (5.4, 3), (0, 0.2)]])
def test_a_wall_that_stops_short_of_the_floor_above_is_no_shear_wall(face):
    model = Model()
    ground = model.storey("Ground", 0)
    model.ring(ground)
    model.wall(ground, (5, 0.3), (5, 5.7), face=face)
    assert drafted(model)[0]["storeys"][0]["walls"][4]["role"] == "partition"
