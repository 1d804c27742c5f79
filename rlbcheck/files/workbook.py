"""Writes spreadsheets, in which no text is ever taken for a formula."""

import datetime
import io
import math
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from rlbcheck.parsing.problems import printable

_FIXED_TIME = datetime.datetime(2000, 1, 1)
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_LINKED = Font("Calibri", 11, color="17508F", underline="single")
_LINE_POINTS, _TALLEST_ROW = 15, 400
_WRAPPING_ALLOWANCE = 1.1
_BOLD = Font("Calibri", 11, bold=True)
_FILLS = {
    word: PatternFill("solid", fgColor=colour)
    for words, colour in (
        (("Fail", "Unreadable", "Not screened"), "FBE3E0"),
        (("Refer", "Missing", "Incomplete"), "FDEECD"),
        (("Pass",), "E3F1E7"),
        (("heading",), "E6E9ED"),
    )
    for word in words
}

Cells = Sequence[object]


class CellLink(NamedTuple):
    text: str
    target: str


def new_workbook(streamed: bool = False) -> Workbook:
    book = Workbook(write_only=streamed)
    if not streamed:
        book.remove(book.worksheets[0])
    book.properties.creator = "rlbcheck"
    book.properties.created = book.properties.modified = _FIXED_TIME
    return book


def cell(sheet: Worksheet, value: object, bold: bool = False) -> Cell:
    if isinstance(value, CellLink):
        made = cell(sheet, value.text)
        made.hyperlink, made.font = Hyperlink("", target=value.target), _LINKED
        return made
    made = Cell(sheet, 1, 1, value if isinstance(value, int | float | None) else printable(str(value)))
    made.alignment = _WRAPPED
    if isinstance(value, str):
        # openpyxl would make a formula of "=1+1", and Excel would do so again when the cell is edited.
        made.data_type = "s"
        made.quotePrefix = value.startswith(("=", "+", "-", "@"))
        if fill := _FILLS.get("heading" if bold else value):
            made.fill = fill
    if bold:
        made.font = _BOLD
    return made


def fit_to_paper(sheet: Worksheet) -> None:
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)


def add_sheet(book: Workbook, title: str, widths: Mapping[str, int], rows: Iterable[Cells]) -> Worksheet:
    """A table under a heading row that stays in view. `widths` has the headings."""
    sheet: Worksheet = book.create_sheet(title)
    for number, width in enumerate(widths.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "A2"
    fit_to_paper(sheet)
    sheet.append([cell(sheet, heading, bold=True) for heading in widths])
    for number, row in enumerate(rows, 2):
        # Not every spreadsheet program fits a row to its wrapped text.
        lines = max(map(_line_count, row, widths.values()), default=1)
        if lines > 1:
            sheet.row_dimensions[number].height = min(lines * _LINE_POINTS, _TALLEST_ROW)
        sheet.append([cell(sheet, value) for value in row])
        if book.write_only:
            sheet.row_dimensions.pop(number, None)
    return sheet


def _line_count(value: object, width: int) -> int:
    return (
        sum(math.ceil(len(line) * _WRAPPING_ALLOWANCE / width) for line in value.split("\n"))
        if isinstance(value, str)
        else 1
    )


def workbook_bytes(book: Workbook) -> bytes:
    """The workbook's bytes. Its timestamps are fixed, so that the same content gives the same bytes."""
    timed, fixed = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(timed, "w")).save()
    with zipfile.ZipFile(timed) as source, zipfile.ZipFile(fixed, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return fixed.getvalue()
