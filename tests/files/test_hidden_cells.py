import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Border, Font, Side

from tests.support.workbooks import read, saved, workbook

MEND = "Delete whatever is not meant."
HIDDEN, STRUCK = "Hidden or filtered out, but read all the same: ", "Struck out, but read all the same: "


def notices_of(book):
    building, notices = read(book)
    assert building == read(workbook())[0]
    return notices


@pytest.mark.parametrize("attribute", ['hidden="1"', 'hidden="true"', 'ht="0" customHeight="1"', 'ht="0.75"'])
def test_a_hidden_row_is_named_with_its_item(attribute):
    notices = notices_of(saved(workbook(), ('<row r="(3|6)"', rf'<row r="\1" {attribute}')))
    assert notices.splitlines() == [
        f"Sheet Walls. {HIDDEN}row 3 (storey Ground, wall B); row 6 (storey Ground, wall E). {MEND}",
        f"Sheet Openings. {HIDDEN}row 3 (storey Ground, wall A, window at 6 m). {MEND}",
    ]  # fmt: skip


def test_a_hidden_field_is_named():
    book = workbook()
    book["Building"].row_dimensions.group(3, 4, hidden=True)
    assert f"{HIDDEN}row 4 (site.pga). " in notices_of(book)


def test_hidden_columns_are_named_if_anything_is_read_from_them():
    book = workbook(Walls={"I2": "A note"})
    book["Walls"].column_dimensions.group("F", "I", hidden=True)
    book["Storeys"].column_dimensions["C"].width = 0.1
    notices = notices_of(book)
    assert f"{HIDDEN}column F (To y (m)); column G (Thickness (mm)). " in notices
    assert f"{HIDDEN}column C (Height (m)). " in notices


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_named(state):
    book = workbook()
    book.create_sheet("Old").append(["First thoughts"])
    book["Openings"].sheet_state = book["Old"].sheet_state = state
    notices = notices_of(book)
    assert (
        "Sheet Openings. The sheet is hidden, but was read all the same. It holds: storey Ground" in notices
    )
    assert "Sheet Old (hidden) holds no table" in notices


def test_a_cell_hidden_by_its_format_is_named():
    book = workbook()
    book["Walls"]["G6"].number_format = book["Walls"]["B7"].number_format = ";;;"
    notices = notices_of(book)
    assert f"{HIDDEN}cell G6 (storey Ground, wall E), by its number format; cell B7" in notices


def test_struck_out_rows_cells_and_columns_are_named():
    book = workbook(Walls={"I2": "An old note"})
    sheet = book["Walls"]
    for cell in (*sheet[6], sheet["B7"], sheet["I2"], book["Storeys"]["D1"]):
        cell.font = Font(strike=True)
    sheet["G3"].border = Border(diagonal=Side("thin"), diagonalUp=True)
    notices = notices_of(book)
    assert f"{STRUCK}cell G3 (storey Ground, wall B); row 6 (storey Ground, wall E); cell B7 (" in notices
    assert f"{STRUCK}column D (Slab.live (kPa))" in notices


def test_struck_out_letters_are_noticed_in_a_cell():
    book = workbook(Walls={"B6": CellRichText(TextBlock(InlineFont(strike=True), "E"))})
    assert f"{STRUCK}cell B6 (storey Ground, wall E)" in notices_of(book)


def test_struck_out_letters_are_noticed_in_a_shared_string():
    strings = (
        '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        '<si><r><rPr><strike val="0"/></rPr><t>E</t></r></si>'
        "<si><r><rPr><strike/></rPr><t>F</t></r></si></sst>"
    )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    content = saved(
        workbook(Walls={"B6": 1000, "B7": 1001}),
        (r't="n"><v>100(\d)</v>', r't="s"><v>\1</v>'),
        ("</Types>", f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'),
        parts={"xl/sharedStrings.xml": strings},
    )
    assert f"{STRUCK}cell B7 (storey Ground, wall F). " in notices_of(content)


def test_a_long_list_of_places_is_cut_short_and_counted():
    book = workbook()
    for number in range(25):
        book["Storeys"].append([f"Floor {number}", "Ground"])
    book["Storeys"].row_dimensions.group(3, 27, hidden=True)
    assert "row 22 (storey Floor 19); and 5 more." in read(book)[1]


def test_the_notice_reaches_the_terminal(cli, write):
    book = workbook()
    book["Walls"].row_dimensions[6].hidden = True
    assert (
        "row 6 (storey Ground, wall E)" in cli("check", write(saved(book), "form.xlsx"), "--rules", "ec8").err
    )
