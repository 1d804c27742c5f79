import math

import pytest

from tests.support.ifc_models import Model, drafted, rectangle, walls_of

LEAF = [("Brick", 0.1)]


@pytest.fixture
def model():
    return Model()


@pytest.fixture
def ground(model):
    return model.storey("Ground", 0)


def length(walls):
    return sum(math.dist(wall["from"], wall["to"]) for wall in walls)


@pytest.mark.parametrize(
    ("group", "name", "value"),
    [
        ("Other", "Status", "DEMOLISH"),
        ("Other", "Status", "TEMPORARY"),
        ("Phasing", "Phase Demolished", "New Construction"),
        ("AC_Pset_RenovationAndPhasing", "Renovation Status", "Abbruch"),
    ],
)
def test_a_wall_to_be_demolished_is_left_out(model, ground, group, name, value):
    model.properties(
        model.ring(ground)[0][0], "Phasing", {"Phase Created": "New", "Phase Demolished": "None"}
    )
    model.properties(model.wall(ground, (5, 0.3), (5, 5.7))[0], group, {name: value})
    assert len(walls_of(model)) == 4
    assert "to be demolished" in drafted(model)[1]


def test_a_partitioning_type_is_a_partition(model, ground):
    model.ring(ground)
    model.wall(ground, (5, 0.3), (5, 5.7))[0].PredefinedType = "PARTITIONING"
    assert walls_of(model)[4]["role"] == "partition"


@pytest.mark.parametrize(("others", "role"), [(True, "partition"), (False, "shear")])
def test_not_load_bearing_is_believed_only_among_walls_that_are(model, ground, others, role):
    model.ring(ground, LoadBearing=others)
    model.wall(ground, (5, 0.3), (5, 5.7), LoadBearing=False)
    assert [wall["role"] for wall in walls_of(model)] == ["shear"] * 4 + [role]


def test_a_thin_wall_is_structure_only_on_the_outside(model, ground):
    model.ring(ground, layers=[("Brick", 0.12)])
    model.wall(ground, (5, 0.12), (5, 5.88), layers=[("Brick", 0.12)])
    assert [wall["role"] for wall in walls_of(model)] == ["shear"] * 4 + ["partition"]


@pytest.mark.parametrize("mouth", [0.9, 2.6])
def test_the_mouth_of_a_courtyard_or_porch_stays_open(model, ground, mouth):
    left, right = 4, 4 + mouth
    model.ring(
        ground, corners=[(0, 0), (11, 0), (11, 9), (right, 9), (right, 3), (left, 3), (left, 9), (0, 9)]
    )
    walls = walls_of(model)
    assert len(walls) == 8
    assert not any("openings" in wall for wall in walls)


@pytest.mark.parametrize("gap", [0.05, 1.0])
def test_no_wall_crosses_the_gap_to_a_neighbour(model, ground, gap):
    for left in (0, 6 + gap):
        model.ring(ground, corners=rectangle(left, 6, 0, 8), layers=[("Brick", 0.24)])
    assert length(walls_of(model)) == pytest.approx(4 * (5.76 + 7.76))


def test_a_gap_between_garden_walls_is_no_doorway(model, ground):
    model.ring(ground)
    model.wall(ground, (10, 0), (12, 0))
    model.wall(ground, (13, 0), (15, 0))
    assert len(walls_of(model)) == 6


def test_leaves_drawn_apart_are_one_cavity_wall_with_the_openings_of_both(model, ground):
    model.opening(model.ring(ground, layers=LEAF)[0], 2, 1, 1, 1, depth=0.1)
    model.opening(
        model.ring(ground, corners=rectangle(0.2, 9.6, 0.2, 5.6), layers=LEAF)[0], 5, 2, 1, 1, depth=0.1
    )
    walls = walls_of(model)
    assert [wall["thickness"] for wall in walls] == [200] * 4
    assert length(walls) == pytest.approx(2 * (9.7 + 5.7))
    assert walls[0]["masonry"] == {"bond": "cavity", "cavity": {"width": 100, "outer_leaf": 100}}
    assert [(each["at"], each["width"]) for each in walls[0]["openings"]] == [(1.85, 1), (5.05, 2)]


def test_a_leaf_that_goes_on_alone_is_a_single_leaf_there(model, ground):
    model.ring(ground, layers=LEAF)
    model.wall(ground, (0.1, 0.2), (6, 0.2), layers=LEAF)
    front = [wall for wall in walls_of(model) if wall["id"].startswith("W1")]
    assert [(wall["thickness"], wall["to"][0]) for wall in front] == [(200, 6), (100, 9.95)]


def test_a_wall_keeps_both_ends_when_a_thicker_pier_stands_in_it(model, ground):
    model.ring(ground)
    model.wall(ground, (4, -0.1), (5, -0.1), layers=[("Brick", 0.5)])
    assert length(walls_of(model)) == pytest.approx(2 * (9.7 + 5.7))


def test_where_walls_do_not_close_the_slab_gives_the_outline(model, ground):
    for start, end in (((0, 0), (10, 0)), ((10, 0), (10, 6)), ((0, 6), (0, 0))):
        model.wall(ground, start, end)
    model.slab(rectangle(0.3, 9.4, 0.3, 5.7), 3)
    building, said = drafted(model)
    xs, ys = zip(*building["storeys"][0]["outline"], strict=True)
    assert (min(xs), max(xs), min(ys)) == (0, 10, 0)
    assert 6 <= max(ys) <= 6.15
    assert "the slab over it gives its outline" in said


def test_a_hole_in_the_slab_is_a_void(model, ground):
    model.ring(ground)
    slab = model.slab(rectangle(0, 10, 0, 6), 3)
    model.prism(well := model.part(((0, 0, 2.5), 0.0), "IfcOpeningElement"), rectangle(1, 3, 1, 2), 1)
    model.cut(slab, well)
    (void,) = drafted(model)[0]["storeys"][0]["voids"]
    assert sorted(void["corners"]) == [[1, 1], [1, 3], [4, 1], [4, 3]]


def test_a_slab_that_runs_on_past_the_walls_gives_the_outline(model, ground):
    model.ring(ground)
    model.slab(rectangle(0, 13, 0, 6), 3)
    assert max(x for x, _ in drafted(model)[0]["storeys"][0]["outline"]) == 13


def test_a_stair_well_at_the_edge_of_the_slab_is_a_void(model, ground):
    model.ring(ground)
    model.slab([(0, 0), (10, 0), (10, 6), (4, 6), (4, 4), (0, 4)], 3)
    (void,) = drafted(model)[0]["storeys"][0]["voids"]
    assert sorted(void["corners"]) == [[0.3, 4], [0.3, 5.7], [4, 4], [4, 5.7]]


def test_a_leaf_that_bears_no_load_is_not_added_to_one_that_does(model, ground):
    model.ring(ground, layers=LEAF, LoadBearing=False)
    model.ring(ground, corners=rectangle(0.15, 9.7, 0.15, 5.7), layers=[("Brick", 0.175)], LoadBearing=True)
    assert [wall["thickness"] for wall in walls_of(model)] == [175] * 4


def test_tie_columns_do_not_make_a_framed_building(model, ground):
    model.ring(ground)
    for step in range(14):
        model.prism(model.part(((0.7 * step, 0, 0), 0.0), "IfcColumn"), rectangle(0, 0.3, 0, 0.3), 3)
    assert drafted(model)[0]["declared"] == {"columns": True}


@pytest.mark.parametrize(
    ("name", "value", "count"),
    [("Fase de derribo", "Ninguno", 5), ("Demolished", True, 4), ("Status", "Att rivas", 4)],
)
def test_demolition_is_read_in_other_words(model, ground, name, value, count):
    model.ring(ground)
    model.properties(model.wall(ground, (5, 0.3), (5, 5.7))[0], "Other", {name: value})
    assert len(walls_of(model)) == count
