import pytest

import rlbcheck
from tests.support.buildings import box, changed, door, house, wall, window
from tests.support.workbooks import saved, workbook

STAIR = {"kind": "floor", "corners": [[1, 1], [2, 1], [2, 3], [1, 3]]}
HATCH = {"kind": "floor", "corners": [[7, 1], [8, 1], [8, 2], [7, 2]]}


def alerts(building):
    return rlbcheck.check(building, "ec8").to_dict()["alerts"]


def terrace(**first):
    ground = {"name": "Ground", "height": 3, "openings": {"front": [door(1)], "back": [window(2)]}}
    return {
        "terrace": {"units": 2, "width": 5, "length": 6, "thickness": 275},
        "storeys": [ground, {"name": "First", "like": "Ground", **first}],
    }


def walled(**first):
    building = house([*box(), wall("inner", (5, 0), (5, 6))])
    building["storeys"][0] |= {"slab": {"kind": "timber", "dead": 1, "live": 2}, "voids": [STAIR]}
    building["storeys"][0]["walls"][0]["openings"] = [door(1)]
    building["storeys"].append({"name": "First", "like": "Ground", **first})
    return building


@pytest.mark.parametrize(
    ("building", "key", "lost"),
    [
        (terrace(openings={"front": [window(1)]}), "openings", "the window at 2 m in wall back"),
        (
            terrace(openings={"front": [window(3)], "back": [window(2)]}),
            "openings",
            "the door at 1 m in wall front",
        ),
        (walled(walls=box()), "walls", "the door at 1 m in wall W1; wall inner"),
        (walled(slab={"dead": 0.5}), "slab", "kind; live"),
        (walled(voids=[HATCH]), "voids", "the floor void with a corner at (1, 1)"),
    ],
)
def test_what_a_storey_does_not_copy_is_named(building, key, lost):
    (alert,) = alerts(building)
    assert alert.startswith(
        f"First is like Ground, but gives its own {key}, so these are not copied: {lost}."
    )
    assert ("the table Changes" in alert) == (key in ("walls", "openings"))


@pytest.mark.parametrize(
    "building",
    [
        terrace(),
        terrace(openings={}),
        terrace(openings={"front": [window(1)], "back": [window(2)]}),
        walled(voids=[], slab={}),
        walled(voids=[HATCH, STAIR], changes=[{"id": "inner", "action": "remove"}]),
    ],
)
def test_nothing_is_said_if_nothing_is_lost_unasked(building):
    assert alerts(building) == []


@pytest.mark.parametrize(
    ("path", "value", "number"),
    [
        ("reinforcement.horizontal.spacing", 60, 60),
        ("reinforcement.vertical.spacing", "150 c/c", 150),
        ("reinforcement.vertical", "2Y12@80", 80),
        ("reinforcement.posts.spacing", 400, 400),
        ("masonry.cavity.tie_spacing_along", 90, 90),
        ("storeys.0.walls.0.reinforcement.horizontal.spacing", 60, 60),
    ],
)
def test_a_bare_spacing_that_may_be_in_cm_is_named(path, value, number):
    (alert,) = alerts(changed(house(box()), {path: value}))
    assert f"is {number}. Type the unit after the number: {number} cm, or {number} mm" in alert


@pytest.mark.parametrize(
    ("group", "spacing"),
    [
        ("horizontal", "60 mm"),
        ("horizontal", "60 cm"),
        ("vertical", 800),
        ("stirrups", 100),
        ("posts", "n/a"),
    ],
)
def test_a_spacing_that_is_usual_or_has_its_unit_is_not(group, spacing):
    assert alerts(house(box(), reinforcement={group: {"spacing": spacing}})) == []


def test_a_close_spacing_beside_the_unit_of_a_form_is_named(write):
    book = workbook(Building={"A10": "reinforcement.horizontal.spacing", "B10": 60, "C10": "mm"})
    (alert,) = alerts(write(saved(book), "form.xlsx"))
    assert "reinforcement.horizontal.spacing is 60." in alert
