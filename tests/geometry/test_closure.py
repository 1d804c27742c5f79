"""Where walls fail to close."""

import math

import pytest
from pytest import approx

from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import box, house, loop, wall

RECTANGLE = [(0, 0), (8, 0), (8, 6), (0, 6)]
PLANS = {
    "rectangle": RECTANGLE,
    "L": [(0, 0), (12, 0), (12, 5), (6, 5), (6, 10), (0, 10)],
    "skewed": [(0, 0), (10, 0), (12, 7), (1, 6)],
    "turned": [(500, 100), (508, 106), (504.4, 110.8), (496.4, 104.8)],
}


def closure(walls):
    return submission_from_data(house(walls)).measured.plan.storeys[0].closure


def gaps(walls):
    return [(gap.walls, gap.ends) for gap in closure(walls).gaps]


def moved(walls, index, **ends):
    walls[index] |= {key.rstrip("_"): list(point) for key, point in ends.items()}
    return walls


@pytest.mark.parametrize("slip", [0.2, 0.3, 1, 2.5, 4])
@pytest.mark.parametrize("plan", PLANS)
def test_a_short_end_is_found_at_every_corner(plan, slip):
    corners = PLANS[plan]
    for index, (start, end) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)):
        share = slip / math.dist(start, end)
        short = tuple(round(b + (a - b) * share, 3) for a, b in zip(start, end, strict=True))
        found = closure(moved(loop(*corners), index, to=short))
        assert [set(gap.ends) for gap in found.gaps] == [{short, end}]
        assert not found.outside


@pytest.mark.parametrize("plan", PLANS)
def test_any_missing_wall_is_found(plan):
    for index in range(len(PLANS[plan])):
        walls = loop(*PLANS[plan])
        gone = walls.pop(index)
        assert [set(ends) for _, ends in gaps(walls)] == [{tuple(gone["from"]), tuple(gone["to"])}]


def test_an_end_within_the_other_wall_meets_it():
    assert closure(moved(box(8, 6), 1, to=(8, 5.94))) == ((), ())


@pytest.mark.parametrize("end", [(8.3, 6), (10, 6), (8.3, 5.6), (8.5, 6.5)])
def test_an_end_that_is_mistyped_sideways_is_paired_with_the_end_that_it_misses(end):
    assert gaps(moved(box(8, 6), 1, to=end)) == [(("W2", "W3"), (end, (8, 6)))]


def test_two_ends_that_both_stop_short_make_one_gap():
    walls = moved(moved(box(8, 6), 1, to=(8, 5.7)), 2, from_=(7.6, 6))
    assert gaps(walls) == [(("W2", "W3"), ((8, 5.7), (7.6, 6)))]


def test_each_of_several_gaps_is_found():
    walls = moved(moved(box(8, 6), 1, from_=(8, 0.5), to=(8, 5.7)), 3, to=(0, 2))
    assert gaps(walls) == [
        (("W1", "W2"), ((8, 0), (8, 0.5))),
        (("W1", "W4"), ((0, 0), (0, 2))),
        (("W2", "W3"), ((8, 5.7), (8, 6))),
    ]


INNER = {
    "closed rooms": [wall("cross", (4, 0), (4, 6)), wall("spine", (0, 3), (8, 3))],
    "a nib in a closed room": [wall("cross", (4, 0), (4, 6)), wall("nib", (2, 0), (2, 5.8))],
    "a nib beside the gap": [wall("nib", (7, 0), (7, 5.8))],
    "a pier that stands alone": [wall("pier", (3, 3), (5, 3))],
}


@pytest.mark.parametrize("inner", INNER)
def test_inner_walls_neither_hide_a_gap_nor_add_one(inner):
    found = closure([*moved(box(8, 6), 1, to=(8, 5.7)), *INNER[inner]])
    assert ([gap.ends for gap in found.gaps], found.outside) == ([((8, 5.7), (8, 6))], ())


@pytest.mark.parametrize("tip", [(5, 3), (7, 1)])
def test_a_missing_wall_is_not_routed_through_the_end_of_an_inner_wall(tip):
    walls = [each for each in box(8, 6) if each["id"] != "W2"]
    assert gaps([*walls, wall("spine", (0, tip[1]), tip)]) == [(("W1", "W3"), ((8, 0), (8, 6)))]


def test_a_wall_that_stops_short_of_the_middle_of_another():
    annexe = [wall("A", (8, 1), (11, 1)), wall("B", (11, 1), (11, 4)), wall("C", (11, 4), (8.4, 4))]
    assert gaps([*box(8, 6), *annexe]) == [(("W2", "C"), ((8, 4), (8.4, 4)))]


def test_the_open_side_of_a_garage_is_a_gap():
    (gap,) = closure([*box(), wall("back", (10, 6), (16, 6)), wall("side", (16, 6), (16, 0))]).gaps
    assert (gap.ends, gap.continues_wall) == (((10, 0), (16, 0)), False)


OUTSIDE = {
    "a wing wall": [wall("A", (8, 3), (10, 3))],
    "a garden wall in line": [wall("A", (8, 0), (20, 0))],
    "two that point apart": [wall("A", (8, 0), (12, 0)), wall("B", (8, 6), (8, 10))],
    "two on opposite sides": [wall("A", (8, 3), (10, 3)), wall("B", (-2, 3), (0, 3))],
    "two buttresses": [wall("A", (8, 1), (8.6, 1)), wall("B", (8, 5), (8.6, 5))],
    "one that stands apart": [wall("A", (10, 1), (10, 5))],
}


@pytest.mark.parametrize("case", OUTSIDE)
def test_a_wall_outside_a_closed_loop_is_no_gap(case):
    expected = tuple((each["id"], (tuple(each["from"]), tuple(each["to"]))) for each in OUTSIDE[case])
    assert closure([*box(8, 6), *OUTSIDE[case]]) == ((), expected)


def test_two_ends_that_run_past_their_corner_are_no_gap():
    found = closure(moved(moved(box(8, 6), 1, to=(8, 6.5)), 2, from_=(8.4, 6)))
    assert not found.gaps
    assert [math.dist(*each.ends) for each in found.outside] == approx([0.5, 0.4])


def test_a_gap_and_a_wing_wall_are_told_apart():
    found = closure([*moved(box(8, 6), 1, to=(8, 5.7)), wall("wing", (-3, 2), (0, 2))])
    assert ([gap.walls for gap in found.gaps], [each.wall for each in found.outside]) == (
        [("W2", "W3")],
        ["wing"],
    )


def test_a_partition_in_the_gap_is_named():
    walls = box(8, 6)
    walls[1]["role"] = "partition"
    assert [gap.partition for gap in closure(walls).gaps] == ["W2"]


def test_one_wall_alone_has_no_gap():
    assert closure(box()[:1]) == ((), ())
