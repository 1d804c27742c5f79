import pytest

from rlbcheck import InputError
from tests.support.workbooks import read, saved, walls, workbook

PLAIN = read(workbook())


def merged(sheet, *ranges, **changes):
    book = workbook(**changes)
    for cells in ranges:
        book[sheet].merge_cells(cells)
    return book


def test_a_value_merged_down_holds_for_each_row():
    building, notices = read(merged("Walls", "A2:A7", "G2:G5", "H6:H7", Walls={"H6": "partition", "G2": 300}))
    assert [wall["thickness"] for wall in walls(building).values()] == ["300 mm"] * 4 + ["240 mm"] * 2
    assert [name for name, wall in walls(building).items() if wall.get("role") == "partition"] == ["E", "F"]
    assert not notices


def test_an_answer_merged_down_holds_for_each_field():
    building, _ = read(merged("Building", "B7:B8", Building={"B7": "yes"}))
    assert building["declared"] == {"diaphragms": True, "floors_tied": True}


def test_a_merge_over_spare_rows_adds_no_item():
    assert read(merged("Openings", "A2:A1000", "B2:B9", "H2:H9")) == PLAIN


def test_an_item_two_rows_high_is_one_item_though_it_has_a_second_note():
    assert read(merged("Walls", *(f"{c}7:{c}8" for c in "ABCDEFG"), Walls={"I8": "See plan"})) == PLAIN


def test_a_merge_that_starts_on_a_spare_row_adds_no_item():
    book = workbook()
    book["Walls"].insert_rows(2)
    book["Walls"]["A2"] = "Ground"
    book["Walls"].merge_cells("A2:A8")
    assert read(book) == PLAIN


def test_a_value_merged_across_is_not_given_to_another_field():
    building, notices = read(merged("Walls", "G7:H7"))
    assert building == PLAIN[0]
    assert "first alone: '240' in cell G7" in notices


def test_a_value_merged_over_its_unit_is_in_the_usual_unit():
    assert read(merged("Building", "B5:C5")) == PLAIN


def test_what_a_merge_covers_is_named_and_not_read():
    book = workbook(Openings={"F3": 1.5})
    merge = (
        r'(<c r="F3"[^>]*><v>1.5</v>.*</sheetData>)',
        r'\1<mergeCells><mergeCell ref="F2:F3"/></mergeCells>',
    )
    building, notices = read(saved(book, merge))
    assert building == PLAIN[0]
    assert "not read: '1.5' in cell F3" in notices


def test_a_merge_of_a_whole_sheet_is_not_expanded():
    merge = ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="K20:XFD1048576"/></mergeCells>')
    assert read(saved(workbook(), merge)) == PLAIN


def test_merged_titles_are_not_data():
    book = workbook()
    sheet = book["Walls"]
    sheet.insert_rows(6)
    sheet.insert_rows(1)
    sheet["A1"], sheet["A7"] = "Wall", "Inner walls"
    sheet.merge_cells("A1:I1")
    sheet.merge_cells("A7:I7")
    assert read(book) == (PLAIN[0], "Sheet Walls. Taken as a title, and not read: 'Inner walls' in cell A7.")


def test_a_heading_merged_across_takes_a_value_from_either_column():
    assert read(merged("Storeys", "D1:E1", Storeys={"D2": None, "E2": 2})) == PLAIN
    with pytest.raises(InputError, match="cell E2: The row has two cells"):
        read(merged("Storeys", "D1:E1", Storeys={"E2": 3}))


def test_a_heading_merged_down_is_not_a_value():
    book = workbook()
    book["Walls"].insert_rows(2)
    for letter in "ABCDEFGHI":
        book["Walls"].merge_cells(f"{letter}1:{letter}2")
    assert read(book) == PLAIN


def test_headings_on_two_rows_are_joined():
    book = workbook()
    sheet = book["Walls"]
    sheet.insert_rows(2)
    texts = {"C1": "From (m)", "E1": "To", "G1": "Thickness", "G2": "(cm)"}
    for name, text in (texts | {"C2": "x", "D2": "y", "E2": "x (m)", "F2": "y (m)"}).items():
        sheet[name] = text
    for cells in ("A1:A2", "B1:B2", "C1:D1", "E1:F1", "H1:H2", "I1:I2"):
        sheet.merge_cells(cells)
    for (cell,) in sheet["G3:G8"]:
        cell.value = 24
    assert read(book) == PLAIN


def test_a_unit_over_a_group_of_headings_holds_for_each():
    book = workbook(Openings={"F1": "Width", "G1": "Height", "F2": 1200, "G2": 1200, "F3": 1200, "G3": 1200})
    book["Openings"].insert_rows(1)
    book["Openings"]["F1"] = "Size in mm"
    book["Openings"].merge_cells("F1:G1")
    assert read(book) == PLAIN
