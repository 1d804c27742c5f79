import io

import openpyxl
import pytest

from rlbcheck import InputError
from rlbcheck.files.form.writing import form
from rlbcheck.files.submission import plain_data, submission_from_data
from tests.support.buildings import PASSING, box, example, house
from tests.support.workbooks import read, workbook

PLAIN = read(workbook())


def field(name, value, unit):
    return workbook(Building={"A10": name, "B10": value, "C10": unit})


def with_row(sheet, row, cells):
    book = workbook()
    book[sheet].insert_rows(row)
    for name, value in cells.items():
        book[sheet][name] = value
    return book


@pytest.mark.parametrize(
    "book",
    [
        workbook(Building={"B6": 0.55}),
        workbook(Building={"B6": "0,55"}),
        field("declared.shear_wall_load_share", 0.55, "%"),
        workbook(Walls={"J1": "masonry.holes (%)", "J2": 0.55}),
    ],
)
def test_a_fraction_beside_a_per_cent_sign_is_refused(book):
    with pytest.raises(InputError, match=r"Write 55 % or 0\.55 %"):
        read(book)


def test_a_share_under_one_per_cent_is_read_if_its_cell_has_the_sign():
    building, notices = read(workbook(Building={"B6": "0.55 %"}))
    assert (building["masonry"]["holes"], notices) == ("0.55 %", "")


@pytest.mark.parametrize(("group", "key"), [("site", "slope"), ("masonry", "largest_hole")])
def test_a_share_that_is_often_under_one_per_cent_is_read_with_a_notice(group, key):
    building, notices = read(field(f"{group}.{key}", 0.5, "%"))
    assert building[group][key] == "0.5 %"
    assert "not as a fraction: '0.5' in cell B10" in notices


def test_a_form_keeps_shares_under_one_per_cent():
    content = house(box(), masonry={"holes": "0.5 %"}, site={"slope": "0.2 %"})
    building = submission_from_data(content).measured.building
    assert read(form(building)) == (plain_data(building), "")


@pytest.mark.parametrize(
    "cells",
    [
        {"A3": "Parapet height: 1.5 m"},
        {"A3": "Parapet height 1.5"},
        {"A3": "Parapet height = 1.5 m high"},
        {"A3": "Parapet height (1.5 m)"},
        {"A3": "Parapet height: 1.5 m", "F1": "Name in messages", "F3": "parapet"},
        {"F3": "parapet 1.5", "F1": "Name in messages"},
        {"A7": "Floors act as diaphragms: no"},
        {"D3": "1.5 m high"},
        {"D3": "Height of the parapet. Left out, there is none. 1.5 m"},
    ],
)
def test_a_value_after_its_label_or_with_a_word_in_the_help_is_refused(cells):
    with pytest.raises(InputError, match=f"cell {next(iter(cells))}: .* looks like the value"):
        read(workbook(Building=cells))


@pytest.mark.parametrize(
    ("cell", "text"),
    [("D3", "about 1.5 m"), ("D3", "1 high"), ("A3", "Parapet height is 1.5 m"), ("E3", "It is 1500mm high"),
     ("D7", "No, they are loose"), ("D5", "Strength in kg/cm2")],
)  # fmt: skip
def test_a_remark_that_may_give_a_value_or_a_unit_gets_a_notice(cell, text):
    building, notices = read(workbook(Building={cell: text}))
    assert building == PLAIN[0]
    assert f"Not read: '{text}' in cell {cell}" in notices


@pytest.mark.parametrize("cells", [{"D5": "kg/cm2", "C5": None}, {"D5": "(kg/cm2)"}, {"E5": "in kg/cm²"}])
def test_another_unit_in_the_help_or_notes_is_refused(cells):
    with pytest.raises(InputError, match=f"cell {next(iter(cells))}: .* looks like the unit.* cell B5"):
        read(workbook(Building=cells))


def test_the_same_unit_in_the_help_changes_nothing():
    assert read(workbook(Building={"D5": "N/mm2", "C5": None})) == PLAIN


@pytest.mark.parametrize("unit", ["mm", "(mm)", "[mm]", "in millimetres"])
def test_a_unit_above_or_below_a_heading_is_read(unit):
    assert (
        read(with_row("Storeys", 1, {"A1": "Our storeys", "C1": unit, "C2": "Height", "C3": 2700})) == PLAIN
    )
    below = {"C1": "Height", "A2": "-", "C2": unit, "D2": "kN/m2", "C3": 2700}
    assert read(with_row("Storeys", 2, below)) == PLAIN


def test_a_unit_above_a_heading_is_read_in_a_table_that_is_under_another():
    building = submission_from_data(example(PASSING)).measured.building
    book = openpyxl.load_workbook(io.BytesIO(form(building)))
    sheet = book["Terrace"]
    (heading,) = [c for row in sheet.iter_rows() for c in row if c.value == "Sill (m)"][:1]
    heading.value, heading.offset(-1).value = "Sill", "cm"
    for cell in (heading.offset(row) for row in range(1, 9)):
        cell.value = cell.value and round(cell.value * 100)
    assert read(book) == (plain_data(building), "")


@pytest.mark.parametrize(
    ("row", "cells", "words"),
    [
        (1, {"D1": "t/m2"}, "cell D1: This gives the unit as t/m2, but the heading"),
        (2, {"D2": "t/m2"}, "cell D2: This gives the unit as t/m2, but the heading"),
        (1, {"D1": "Loads (t/m2)", "D2": "Slab live"}, r"cell D1: .* Put \(t/m2\) in the heading of each"),
    ],
)
def test_a_unit_by_a_heading_is_refused_if_it_is_in_doubt(row, cells, words):
    with pytest.raises(InputError, match=words):
        read(with_row("Storeys", row, cells))


def test_an_unknown_unit_above_a_heading_gets_a_notice():
    _, notices = read(with_row("Storeys", 1, {"D1": "(psf)", "D2": "Slab live"}))
    assert "not read: '(psf)' in cell D1" in notices


@pytest.mark.parametrize("typed", [40, "40 c/c", "@ 40", "Y12@40 c/c", "400 mm c/c"])
def test_a_spacing_in_notation_takes_the_unit_beside_it(typed):
    building, _ = read(field("reinforcement.vertical.spacing", typed, "cm"))
    assert building["reinforcement"]["vertical"]["spacing"] == "400 mm"


def test_a_few_openings_wholly_in_mm_are_told_to_change_the_headings():
    cells = {"E2": 300, "E3": 600, "F2": 250, "F3": 900, "G2": 1200, "G3": 1200, "H2": 900, "H3": None}
    with pytest.raises(InputError) as caught:
        read(workbook(Openings=cells))
    mends = [problem.mend for problem in caught.value.problems]
    assert mends == ["If so, put (mm) for (m) in the heading of this column."] * 4


def test_an_opening_in_a_copied_storey_is_sent_to_the_table_of_changes():
    with pytest.raises(InputError, match=r"cell B3: This storey copies .* from Ground.* table Changes"):
        read(workbook(Storeys={"A3": "First", "B3": "Ground"}, Openings={"A3": "First"}))
