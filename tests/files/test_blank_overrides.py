import pytest

import rlbcheck
from tests.support.buildings import box, changed, house, window
from tests.support.workbooks import read, workbook

WALL, FIRST = "storeys.0.walls.0", "storeys.1"
OVERRIDES = [
    "masonry",
    "masonry.unit_strength",
    "masonry.cavity.width",
    "reinforcement",
    "reinforcement.posts",
    "reinforcement.vertical.bars",
    "load",
    "load.dead",
    "openings_incomplete",
]


def two_storeys():
    building = house(box())
    building["storeys"][0]["walls"][0]["openings"] = [window(1)]
    change = {"id": "W1", "openings": [{"id": 1, "width": 0.8}]}
    building["storeys"].append({"name": "First", "like": "Ground", "changes": [change]})
    return building


@pytest.mark.parametrize(
    "path",
    [
        *(f"{wall}.{key}" for wall in (WALL, f"{FIRST}.changes.0") for key in OVERRIDES),
        *(f"{WALL}.openings.0.{key}" for key in ("lintel", "lintel_bearing", "lintel_depth", "lintel_links")),
        *(f"{FIRST}.changes.0.{key}" for key in ("thickness", "separating", "openings.0.sill")),
        *(f"{FIRST}.{key}" for key in ("height", "slab", "outline")),
    ],
)
def test_a_mark_is_refused_where_a_blank_would_take_a_value_from_elsewhere(path):
    with pytest.raises(rlbcheck.InputError) as caught:
        rlbcheck.check(changed(two_storeys(), {path: "n/a"}))
    (problem,) = caught.value.problems
    assert problem.field.endswith(path.rpartition(".")[2])
    assert "cannot be unknown" in problem.message


@pytest.mark.parametrize(
    ("sheets", "cell"),
    [
        ({"Walls": {"J1": "reinforcement.vertical.bars", "J3": "-"}}, "J3"),
        ({"Walls": {"J1": "Openings incomplete", "J3": "n/a"}}, "J3"),
        ({"Openings": {"I1": "Lintel", "I2": "-"}}, "I2"),
        ({"Storeys": {"A3": "First", "B3": "Ground", "C3": "-"}}, "C3"),
    ],
)
def test_such_a_mark_is_refused_in_a_form(sheets, cell):
    with pytest.raises(rlbcheck.InputError, match=f"cell {cell}: .* cannot be unknown"):
        read(workbook(**sheets))


def test_a_mark_for_the_load_on_a_copied_slab_is_unknown():
    book = workbook(Storeys={"A3": "First", "B3": "Ground", "D3": "n/a"})
    assert read(book)[0]["storeys"][1]["slab"] == {}
