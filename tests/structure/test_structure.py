"""Support, restraint and loads, against hand arithmetic."""

import pytest
from pytest import approx

import rlbcheck
from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import box, changed, door, facts, house, result, wall, window

MASONRY = {"bond": "solid", "density": 20}


def built(*storeys, span="x", **changes):
    """Walls of 250 mm weigh 15 kN/m, and slabs 4 kPa."""
    building = house(*storeys, masonry=MASONRY)
    for storey in building["storeys"]:
        storey["slab"] = {"dead": 4, "live": 2, "span": span}
    return changed(building, changes)


def reactions(building):
    """The dead load at the foot of each ground wall, with the slabs spanning as they say."""
    measured = submission_from_data(building).measured
    found = {}
    for segment, load in measured.structure.loads.case()[measured.plan.storeys[0]].loads.items():
        found.setdefault(segment.extent.main_wall.id, {}).setdefault(round(segment.pier.start, 3), 0)
        found[segment.extent.main_wall.id][round(segment.pier.start, 3)] += load.at_base.dead
    return {name: list(piers.values()) for name, piers in found.items()}


def cross_wall(x, thickness=250, *openings):
    return wall("cross", (x, 0), (x, 6), *openings, thickness=thickness)


def test_a_one_way_slab_goes_half_to_each_end():
    found = reactions(built([*box(10, 6, 250), cross_wall(4)]))
    assert found["W4"] == approx([6 * (15 + 4 * 2)])
    assert found["cross"] == approx([6 * (15 + 4 * 5)])
    assert found["W1"] == approx([10 * 15])


@pytest.mark.parametrize(("size", "short", "long"), [((10, 6), "W2", "W1"), ((6, 10), "W1", "W2")])
def test_a_two_way_slab_gives_each_short_wall_a_triangle(size, short, long):
    found = reactions(built(box(*size, 250), span=None))
    # Lines at 45 degrees cut 60 m2 into triangles of 9 and trapezia of 21.
    assert (*found[short], *found[long]) == approx((6 * 15 + 4 * 9, 10 * 15 + 4 * 21))


def test_a_lintel_on_no_pier_loads_the_nearest_ones():
    found = reactions(built([*box(10, 6, 250), wall("head", (4, 3), (5, 3), door(0), thickness=250)]))
    # 1 m2 of wall is over the door, midway between the long walls.
    assert (*found["W1"], *found["W3"]) == approx((152.5, 152.5))


def test_an_overhang_goes_whole_to_the_wall_under_it():
    building = built(box(10, 6, 250), **{"storeys.0.outline": [[0, 0], [11, 0], [11, 6], [0, 6]]})
    assert reactions(building)["W2"] == approx([6 * (15 + 4 * (5 + 1))], rel=1e-3)
    assert facts(building, "storey.overhang") == [1]


def test_a_void_lightens_the_nearer_wall_more():
    void = {"kind": "floor", "corners": [[1, 2], [3, 2], [3, 4], [1, 4]]}
    found = reactions(built(box(10, 6, 250), **{"storeys.0.voids": [void]}))
    # 16 kN is missing, 2 m along a span of 10.
    assert (*found["W4"], *found["W2"]) == approx((210 - 12.8, 210 - 3.2))


@pytest.mark.parametrize("inset", [0, 0.12, 0.2])
def test_a_courtyard_has_no_slab_and_its_walls_are_external(inset):
    sky = [[4 + inset, 2 + inset], [6 - inset, 2 + inset], [6 - inset, 4 - inset], [4 + inset, 4 - inset]]
    corners = [[4, 2], [6, 2], [6, 4], [4, 4]]
    inner = [
        wall(f"C{n}", a, b) for n, (a, b) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True))
    ]
    building = built([*box(), *inner], **{"storeys.0.voids": [{"kind": "courtyard", "corners": sky}]})
    assert facts(building, "storey.floor_area") == approx([60 - (2 - 2 * inset) ** 2])
    assert facts(building, "wall.is_external") == [True] * 8


def test_a_lintel_is_a_simple_beam_over_all_the_openings_that_touch():
    walls = box(10, 6, 250)
    walls[1]["openings"] = [door(1, 0.6), door(1.6, 2.4)]
    # 35 kN/m on the wall, and 25 kN/m over the 3 m of doors, which are 2 m high.
    assert reactions(built(walls))["W2"] == approx([35 + 37.5, 70 + 37.5])


@pytest.mark.parametrize("offset", [0, 0.01, 0.125, 0.16])
def test_a_wall_that_is_centred_flush_or_a_little_off_loads_the_wall_below(offset):
    building = built([*box(10, 6, 250), cross_wall(4, 500)], [*box(10, 6, 250), cross_wall(4 + offset)])
    assert reactions(building)["cross"] == approx([6 * (30 + 15 + 2 * 20)], rel=1e-3)
    assert facts(building, "wall.length_not_on_wall")[-1] == 0


def test_a_wall_with_over_a_third_of_its_thickness_clear_stands_on_no_wall():
    lower = [*box(10, 6, 250), cross_wall(4, 240)]
    bare = [
        facts(built(lower, [*box(10, 6, 250), cross_wall(4 + offset, 240)]), "wall.length_not_on_wall")[-1]
        for offset in (0.08, 0.09)
    ]
    assert bare == approx([0, 6])


@pytest.mark.parametrize(("width", "broken"), [(3, 0), (3.1, 6)])
def test_a_pier_with_under_half_its_length_on_piers_is_not_continuous(width, broken):
    building = built([*box(), cross_wall(4, 240, window(1, width))], [*box(), cross_wall(4, 240)])
    assert facts(building, "wall.length_not_on_shear_wall")[-1] == approx(broken)


def test_a_partition_is_off_the_slab_from_the_face_of_the_wall_below():
    screen = wall("screen", (8, 3), (11, 3), thickness=100, role="partition")
    building = built(box(10, 6, 250), [*box(10, 6, 250), screen])
    assert facts(building, "storey.length_off_slab")[0] == approx(1 - 0.125, abs=0.01)


def test_projections_add_up_from_storey_to_storey():
    building = built(*([*box(), cross_wall(4 + step)] for step in (0, 0.05, 0.1)))
    assert facts(building, "wall.projection")[4::5] == approx([0, 0.05, 0.1])


def test_a_stated_load_is_carried_down_but_never_less_than_the_slab():
    def ground_reaction(dead):
        stated = {"storeys.1.walls.1.load": {"dead": dead, "live": 0}}
        return reactions(built(box(10, 6, 250), box(10, 6, 250), **stated))["W2"]

    assert ground_reaction(50) == approx([6 * (50 + 15 + 35)])
    assert ground_reaction(5) == approx([6 * 2 * 35])


def test_a_stated_load_is_no_more_central_than_the_wall_that_brings_it():
    stated = {"storeys.0.walls.4.load": {"dead": 90, "live": 20, "eccentricity": 0}}
    building = built([*box(), cross_wall(4)], [*box(), cross_wall(4.045)], **stated)
    assert facts(building, "wall.load_eccentricity")[4] == approx(0.045)


@pytest.mark.parametrize(
    ("other", "spacing"),
    [
        (cross_wall(4), 6),
        (wall("return", (4, 0), (4, 0.8)), 6),
        (wall("nib", (4, 0), (4, 0.6)), 10),
        (wall("thin", (4, 0), (4, 6), thickness=75), 10),
        (cross_wall(4, 240, door(0.12, 1)), 10),
        (wall("shallow", (4, 0), (8, 1.5)), 10),
    ],
    ids=lambda each: each["id"] if isinstance(each, dict) else None,
)
def test_only_a_real_return_holds_a_wall(other, spacing):
    building = house([*box(), other], masonry={"system": "unreinforced"})
    found = result(building, "ec8.cross-wall-spacing")["findings"]
    assert max(each["value"] for each in found if each["subject"]["wall"] == "W1") == approx(spacing)


def test_a_gap_between_walls_in_line_is_a_storey_high_opening():
    walls = [wall("left", (0, 0), (4, 0)), wall("right", (5.5, 0), (10, 0)), *box()[1:]]
    assert (facts(house(walls), "opening.width"), facts(house(walls), "opening.height")) == ([1.5], [3])
    assert facts(house(walls), "storey.floor_area") == approx([60])


@pytest.mark.parametrize(
    ("corners", "message"),
    [
        ([[1, 1], [2, 2]], "from 3 to"),
        ([[1, 1], [2, 2], [2, 1], [1, 2]], "crosses itself"),
        ([[9, 1], [11, 1], [11, 2], [9, 2]], "runs outside the slab"),
    ],
)
def test_a_void_that_cannot_be_is_refused(corners, message):
    with pytest.raises(rlbcheck.InputError, match=message):
        rlbcheck.check(built(box(), **{"storeys.0.voids": [{"kind": "floor", "corners": corners}]}))


@pytest.mark.parametrize("outline", [{}, {"storeys.0.outline": [[-1, 0], [10, 0], [10, 6], [-1, 6]]}])
def test_voids_go_into_the_form_and_come_back(cli, write, tmp_path, outline):
    holes = [
        {"kind": kind, "corners": [[x, 1], [x + 1, 1], [x + 1, 3], [x, 3]]}
        for kind, x in (("floor", 1), ("floor", 4), ("courtyard", 7))
    ]
    path = write(built(box(), **{"storeys.0.voids": holes}, **outline))
    assert cli("convert", path, "-o", "form.xlsx").code == 0
    before, after = (rlbcheck.load(each).storeys[0] for each in (path, tmp_path / "form.xlsx"))
    assert (after.voids, after.outline) == (before.voids, before.outline)
