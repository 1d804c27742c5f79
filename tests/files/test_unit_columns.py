import io

import openpyxl
import pytest

import rlbcheck
from tests.support.buildings import box, house, window


def problems(source):
    with pytest.raises(rlbcheck.InputError) as caught:
        rlbcheck.check(source)
    return [str(problem) for problem in caught.value.problems]


def with_windows(walls, **sizes):
    return [{**each, "openings": [window(**{"at": 1, **sizes})]} for each in walls]


@pytest.mark.parametrize(("unit", "scale"), [("mm", 1000), ("cm", 100)])
def test_coordinates_get_one_message(write, unit, scale):
    x, y = 10 * scale, 6 * scale
    building = house(with_windows(box(x, y)), box(x, y))
    building["storeys"][0]["outline"] = [[0, 0], [x, 0], [x, y], [0, y]]
    (problem,) = problems(write(building))
    assert f"The 40 coordinates are read in m, but seem to be in {unit}." in problem
    assert f"write the unit after each, as in [{x} {unit}, 0]" in problem


@pytest.mark.parametrize(
    ("walls", "words"),
    [
        (with_windows(box(), width=1200), "4 values of `width` are read in m, but seem to be in mm"),
        (with_windows(box(), width=120), "4 values of `width` are read in m, but seem to be in cm"),
        (with_windows(box(), sill=900), "as in 900 mm"),
        (box(thickness=0.24), "4 values of `thickness` are read in mm, but seem to be in m."),
        (box(thickness=24), "as in 24 cm"),
    ],
)
def test_a_field_gets_one_message(walls, words):
    (problem,) = problems(house(walls))
    assert words in problem


def test_a_column_that_is_within_its_bounds_is_named_with_the_others():
    found = problems(house(with_windows(box(), at=120, width=90)))
    assert ["as in 120 cm" in found[0], "as in 90 cm" in found[1], len(found)] == [True, True, 2]


def test_other_faults_are_still_listed(write):
    walls = with_windows(box(), width=1200)
    walls[1]["openings"][0]["at"] = 5.5
    column, overrun, misspelt = problems(write(house(walls, parapett=1)))
    assert "seem to be in mm" in column
    assert "walls[W2].openings[1]" in overrun
    assert "no such field" in misspelt


def test_slips_in_part_of_a_column_are_each_named():
    found = problems(house(with_windows(box(), width=1200), with_windows(box())))
    assert ["Did you mean 1200 mm?" in problem for problem in found] == [True] * 4


def test_a_very_long_building_is_not_blamed_for_another_fault():
    (problem,) = problems(house(box(200, 150), parapett=1))
    assert "no such field" in problem


def test_in_a_form_the_heading_is_named_and_changing_it_is_enough(cli, write, tmp_path):
    source = write(house(with_windows(box(), width=1.2)))
    cli("convert", source, "-o", "form.xlsx")
    book = openpyxl.load_workbook(tmp_path / "form.xlsx")
    _, heading, *cells = next(each for each in book["Openings"].columns if each[1].value == "Width (m)")

    def saved():
        book.save(content := io.BytesIO())
        return write(content.getvalue(), "typed.xlsx")

    for cell in cells[:4]:
        cell.value = 1200
    (problem,) = problems(saved())
    assert f"sheet Openings, cell {cells[0].coordinate}" in problem
    assert "put (mm) for (m) in the heading of this column" in problem
    heading.value = "Width (mm)"
    assert rlbcheck.load(saved()).storeys[0].walls[0].openings[0].width == 1.2
