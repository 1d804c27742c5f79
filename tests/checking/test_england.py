import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import rlbcheck
from tests.support.buildings import EXAMPLES, box, door, example, house, result, results, values, wall, window
from tests.support.random_houses import houses, redrawn


def dwelling(*more_walls, **use):
    """14 m long and 6 m high, so that a buttress must be 1 m long."""
    return house(
        [*box(14, 6, 200), *more_walls],
        heights={"walls": 6, "overall": 7},
        use={"kind": "dwelling", "dwellings": 1, **use},
        masonry={"bond": "solid", "unit": "clay", "declared_strength": 10},
    )


@pytest.mark.parametrize(
    ("cross_wall", "length"),
    [
        (wall("X", (5, 0), (5, 1.1), thickness=90), 9),
        (wall("X", (5, 0), (5, 1.09), thickness=90), 14),
        (wall("X", (5, 0), (5, 6), thickness=75), 14),
        (wall("X", (5, 0), (5, 6), door(0.65), thickness=90), 9),
        (wall("X", (5, 0), (5, 6), door(0.64), thickness=90), 14),
        (wall("X", (5, 0), (7, 1), thickness=200), 14),
        (wall("X", (5, 0), (5, 6), role="partition"), 14),
    ],
)
def test_only_a_wall_that_is_long_thick_and_solid_enough_divides_another(cross_wall, length):
    assert values(dwelling(cross_wall), "england.wall-size")[0] == length


def test_a_buttress_that_meets_a_window_holds_nothing():
    building = dwelling(wall("X", (5, 0), (5, 6)))
    building["storeys"][0]["walls"][0]["openings"] = [window(4.5)]
    assert values(building, "england.wall-size")[0] == 14


def test_a_wall_with_a_free_end_is_referred():
    findings = result(dwelling(wall("X", (5, 0), (5, 3))), "england.buttresses")["findings"]
    assert [f["subject"]["wall"] for f in findings if f["status"] == "fail" and f["check"] == "ends"] == ["X"]


def test_openings_are_measured_between_buttresses():
    building = dwelling(wall("X", (5, 0), (5, 6)))
    building["storeys"][0]["walls"][0]["openings"] = [window(0.8, 1.5), window(2.7, 2.1)]
    assert values(building, "england.openings-in-a-wall")[0] == approx(100 * 3.6 / 5)
    piers = [(f["value"], f["limit"], f["status"]) for f in result(building, "england.piers")["findings"]]
    assert piers == [(0.8, 0.25, "pass"), (0.2, 0.35, "fail"), (0.4, 0.6, "fail")]
    assert values(building, "england.corner-distance")[0] == approx(0.8 + 0.1)


def test_with_several_dwellings_an_inner_wall_must_say_whether_it_separates_them():
    building = dwelling(wall("X", (7, 0), (7, 6), thickness=100), dwellings=2)
    assert result(building, "england.wall-thickness")["findings"][-1]["missing"] == [
        "storeys[Ground].walls[X].separating"
    ]
    building["storeys"][0]["walls"][-1]["separating"] = True
    assert result(building, "england.wall-thickness")["status"] == "fail"


def test_the_dividing_walls_of_a_terrace_separate_and_its_spine_does_not():
    building = dwelling(dwellings=2)
    building["storeys"] = [{"height": 2.5}]
    building["terrace"] = {"units": 2, "width": 5, "length": 8, "thickness": 200, "spine_wall": True}
    assert [f["subject"]["wall"] for f in result(building, "england.internal-wall")["findings"]] == ["spine"]


def test_a_missed_condition_of_2c_refers_and_does_not_fail():
    flats = example(EXAMPLES / "england" / "fails.yaml")
    flats["declared"]["collapse_measure"] = "anchorage"
    assert rlbcheck.check(flats).verdict == "refer"


def test_an_outer_leaf_as_thick_as_its_wall_is_refused():
    building = example(EXAMPLES / "england" / "passes.yaml")
    del building["storeys"][0]["walls"][-1]["masonry"]
    with pytest.raises(rlbcheck.InputError, match="outer leaf alone"):
        rlbcheck.check(building)


@pytest.mark.parametrize(("at", "length"), [(0.7, 9), (0.69, 14)])
def test_the_face_of_a_cavity_wall_is_beyond_its_cavity(at, length):
    building = dwelling(wall("X", (5, 0), (5, 6), door(at)))
    building["masonry"] |= {"bond": "cavity", "cavity": {"width": 100}}
    assert values(building, "england.wall-size")[0] == length


@pytest.mark.parametrize(
    "building", [dwelling(flats=True), dwelling(wall("X", (5, 0), (5, 6), role="partition", separating=True))]
)
def test_statements_that_would_excuse_each_other_are_refused(building):
    with pytest.raises(rlbcheck.InputError, match=r"is a house|cannot be a separating"):
        rlbcheck.check(building)


@given(houses, st.randoms(use_true_random=True))
def test_the_way_a_plan_is_drawn_changes_no_result(building, rng):
    particulars = example(EXAMPLES / "england" / "passes.yaml")
    building |= {key: particulars[key] for key in ("site", "use", "heights", "masonry", "ties", "declared")}

    def statuses(drawn):
        return {name: rule["status"] for name, rule in results(drawn, "england").items()}

    assert statuses(redrawn(building, rng)) == statuses(building)
