"""Extra materials, worked by hand on a box of 10 m by 6 m with walls 3 m high: 32 m and 96 m2 of wall."""

import pytest

from rlbcheck.comparing.extras import changes_grades, extras
from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import box, changed, door, house, wall, window

# The mass of a metre of bar in kg, at 7850 kg/m3.
D6, D8, D10, D12, D16 = 0.22195, 0.39458, 0.61654, 0.88781, 1.57834

PLAIN = house(box(), masonry={"system": "unreinforced"})
REINFORCED = house(
    box(),
    masonry={"system": "reinforced"},
    reinforcement={
        "horizontal": {"bars": 2, "diameter": 6, "spacing": "500 mm"},
        "vertical": {"bars": 1, "diameter": 12, "spacing": "1200 mm"},
        "posts": {"bars": 2, "diameter": 12, "at_edges": True, "at_junctions": True},
    },
)
TIE = {"width": 0.24, "depth": 0.15, "bars": 4, "diameter": 10}
CONFINED = house(
    box(),
    masonry={"system": "confined"},
    reinforcement={
        "stirrups": {"diameter": 6, "spacing": "150 mm"},
        "tie_beams": {**TIE, "at_every_floor": True},
        "tie_columns": {**TIE, "spacing": "5 m", "at_edges": True, "at_junctions": True, "at_openings": True},
    },
)
CROSS_WALL = {"storeys.0.walls.+": [wall("X", (5, 0), (5, 6))]}
THICKER = {f"storeys.0.walls.{index}.thickness": 300 for index in range(4)}


def between(building, changes):
    return extras(*(submission_from_data(each).measured for each in (building, changed(building, changes))))


def about(members):
    return pytest.approx(members, rel=1e-3)


def with_openings(building, *openings):
    return changed(building, {"storeys.0.walls.0.openings": list(openings)})


def test_thicker_walls_are_measured_net_of_openings():
    building = with_openings(PLAIN, window(1, width=2, height=1.5), door(5))
    assert between(building, THICKER)["masonry"].measured == about({"walls": (96 - 3 - 2) * 0.06})


def test_a_narrower_opening_adds_masonry_and_the_bars_in_it():
    building = with_openings(REINFORCED, window(1, width=2, height=1.5))
    found = between(building, {"storeys.0.walls.0.openings.0.width": 1.2})
    assert found["masonry"].known_part == about(0.8 * 1.5 * 0.24)
    assert found["steel"].measured == about({"bed-joint steel": 1.2 / 0.5 * 2 * D6, "vertical steel": D12})


def test_a_moved_opening_and_stronger_mortar_add_nothing():
    changes = {"storeys.0.walls.0.openings.0.at": 1.35, "masonry.mortar_strength": "10 MPa"}
    found = between(with_openings(REINFORCED, window(1)), changes)
    assert [(each.measured, each.not_known) for each in found.values()] == [({}, {})] * 3


def test_a_lower_parapet_is_a_saving():
    found = between({**PLAIN, "parapet": 1.4}, {"parapet": 1.0})
    assert found["masonry"].measured == about({"parapet": -32 * 0.4 * 0.24})


def test_a_storey_that_is_copied_is_measured_again():
    building = changed(PLAIN, {"storeys.+": [{"name": "First", "like": "Ground"}]})
    assert between(building, THICKER)["masonry"].known_part == about(2 * 96 * 0.06)


def test_a_terrace_is_measured_wall_by_wall():
    terrace = {
        "terrace": {"units": 2, "width": 4, "length": 6, "thickness": 210},
        "storeys": [{"height": 2.5}],
    }
    found = between(terrace, {"terrace.thickness": 275})
    assert found["masonry"].known_part == about((2 * 8 + 3 * 6) * 2.5 * 0.065)


def test_a_partition_is_masonry_with_no_steel():
    partition = wall("P", (5, 0), (5, 6), thickness=100, role="partition")
    found = between(REINFORCED, {"storeys.0.walls.+": [partition]})
    assert (found["masonry"].known_part, found["steel"].measured) == (about(1.8), {})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"horizontal.spacing": "400 mm"}, {"bed-joint steel": 96 * (1 / 0.4 - 1 / 0.5) * 2 * D6}),
        ({"horizontal.diameter": 8}, {"bed-joint steel": 96 / 0.5 * 2 * (D8 - D6)}),
        ({"vertical.spacing": "800 mm"}, {"vertical steel": 96 * (1 / 0.8 - 1 / 1.2) * D12}),
        # A corner has one post, though two walls meet there.
        ({"posts.diameter": 16}, {"posts": 4 * 3 * 2 * (D16 - D12)}),
        # Two more in each 10 m wall, and one in each 6 m wall.
        ({"posts.spacing": "4 m"}, {"posts": 6 * 3 * 2 * D12}),
        # A 10 m wall is exactly two spacings long, and has one.
        ({"posts.spacing": "5 m"}, {"posts": 4 * 3 * 2 * D12}),
    ],
)
def test_the_steel_of_reinforced_masonry(changes, expected):
    found = between(REINFORCED, {f"reinforcement.{key}": value for key, value in changes.items()})
    assert (found["steel"].measured, found["steel"].not_known) == (about(expected), {})


def test_posts_stand_at_jambs_and_free_ends():
    nib = {"storeys.0.walls.+": [wall("N", (5, 6), (5, 4))]}
    building = changed(with_openings(REINFORCED, door(2)), nib)
    # Four corners, two jambs, and the two ends of the nib.
    assert between(building, {"reinforcement.posts.bars": 3})["steel"].known_part == about(8 * 3 * D12)


def test_a_wall_with_its_own_bars_keeps_them():
    building = changed(REINFORCED, {"storeys.0.walls.0.reinforcement": {"horizontal": {"diameter": 10}}})
    found = between(building, {"reinforcement.horizontal.diameter": 8})
    assert found["steel"].known_part == about((96 - 30) / 0.5 * 2 * (D8 - D6))


def test_larger_tie_columns():
    # Four corners, and one in the middle of each wall: 24 m.
    found = between(
        CONFINED, {"reinforcement.tie_columns.depth": 0.24, "reinforcement.tie_columns.diameter": 12}
    )
    assert found["concrete"].measured == about({"tie-columns": 24 * 0.24 * 0.09})
    assert found["steel"].measured == about(
        {"tie-columns": 24 * 4 * (D12 - D10), "stirrups of tie-columns": 24 / 0.15 * 2 * 0.09 * D6}
    )


@pytest.mark.parametrize(("width", "columns"), [(1.25, 8), (1.5, 9)])
def test_only_a_large_opening_has_tie_columns(width, columns):
    # With them, the front has panels of 4 m and 4.5 m, and no column in its middle.
    building = with_openings(CONFINED, window(4, width=width, height=1.2))
    found = between(building, {"reinforcement.tie_columns.bars": 5})
    assert found["steel"].known_part == about(columns * 3 * D10)


def test_a_new_confined_wall_brings_its_ties():
    # Its ends stand where two tie-columns already were, and its 6 m need one more.
    found = between(CONFINED, CROSS_WALL)
    assert found["masonry"].known_part == about(6 * 3 * 0.24)
    assert found["concrete"].measured == about({"tie-columns": 3 * 0.036, "tie-beams": 6 * 0.036})
    assert found["steel"].known_part == about(9 * (4 * D10 + 0.78 / 0.15 * D6))


def test_a_spacing_puts_tie_beams_between_floors():
    found = between(CONFINED, {"reinforcement.tie_beams.spacing": "2 m"})
    assert found["concrete"].known_part == about(32 * 0.036)


def test_ring_beams_have_steel_and_no_section():
    rings = {"reinforcement.ring_beams": {"bars": 2, "diameter": 12, "at_every_floor": True}}
    found = between(changed(PLAIN, rings), CROSS_WALL)
    assert found["steel"].measured == about({"ring beams": 6 * 2 * D12})
    assert found["concrete"].not_known == {"ring beams": "the file does not give the section"}


@pytest.mark.parametrize(
    ("building", "left_out", "changes", "material", "member", "lacking"),
    [
        (REINFORCED, "reinforcement.horizontal.diameter", CROSS_WALL, "steel", "bed-joint steel", "diameter"),
        (REINFORCED, "reinforcement.vertical", CROSS_WALL, "steel", "vertical steel", "number of bars"),
        (
            REINFORCED,
            "reinforcement.posts.at_junctions",
            {"reinforcement.posts.bars": 4},
            "steel",
            "posts",
            "positions",
        ),
        (
            REINFORCED,
            "reinforcement.posts.bars",
            {"reinforcement.posts.diameter": 16},
            "steel",
            "posts",
            "number of bars",
        ),
        (
            CONFINED,
            "reinforcement.tie_beams.width",
            {"reinforcement.tie_beams.depth": 0.2},
            "concrete",
            "tie-beams",
            "section",
        ),
        (
            CONFINED,
            "reinforcement.tie_columns.spacing",
            {"reinforcement.tie_columns.bars": 6},
            "steel",
            "tie-columns",
            "spacing",
        ),
        (PLAIN, "masonry.system", CROSS_WALL, "steel", "reinforcement", "system of the masonry"),
    ],
)
def test_a_size_that_is_left_out_is_not_zero(building, left_out, changes, material, member, lacking):
    extra = between(changed(building, {left_out: None}), changes)[material]
    assert extra.not_known[member] == f"the file does not give the {lacking}"
    assert member not in extra.measured


def test_a_member_of_unknown_size_that_does_not_change_leaves_the_total_known():
    building = changed(REINFORCED, {"reinforcement.horizontal.diameter": None})
    found = between(building, {"reinforcement.posts.bars": 3})
    assert (found["steel"].known_part, found["steel"].not_known) == (about(4 * 3 * D12), {})
    assert found["concrete"].not_known == {}


@pytest.mark.parametrize(
    ("field", "old", "new", "material", "member"),
    [
        ("frame.corner.diameter", 10, 12, "steel", "moment frames"),
        ("ties.peripheral", "20 kN", "40 kN", "steel", "ties against accidental damage"),
        ("footing.depth", "300 mm", "400 mm", "concrete", "footing"),
        ("reinforcement.vertical.spacing", "1200 mm", "800 mm", "concrete", "pockets of vertical bars"),
    ],
)
def test_what_a_file_cannot_size_is_not_known(field, old, new, material, member):
    assert list(between(changed(REINFORCED, {field: old}), {field: new})[material].not_known) == [member]


def test_a_parapet_on_walls_that_do_not_close_is_not_known():
    found = between(house(box()[:3], parapet=1.4), {"parapet": 1.0})
    assert list(found["masonry"].not_known) == ["parapet"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"masonry.mortar_strength": "10 MPa"}, True),
        ({"storeys.0.walls.0.masonry": {"unit_strength": "15 MPa"}}, True),
        ({"reinforcement.lap_diameters": 60}, True),
        ({**THICKER, **CROSS_WALL, "reinforcement.posts.bars": 4}, False),
    ],
)
def test_a_change_of_grade_is_noticed(changes, expected):
    before, after = (
        submission_from_data(each).measured for each in (REINFORCED, changed(REINFORCED, changes))
    )
    assert changes_grades(before, after) is expected
