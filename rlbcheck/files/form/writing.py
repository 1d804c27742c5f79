"""A building as a spreadsheet form that a person can fill in."""

from collections.abc import Sequence
from typing import Any

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from rlbcheck.building.description import Building
from rlbcheck.building.standalone_structures import STANDALONE_LISTS
from rlbcheck.building.storeys import TerraceOpenings
from rlbcheck.files.form.rows import Values, rows_of
from rlbcheck.files.form.tables import FormColumn, FormTable, list_title, tables
from rlbcheck.files.submission import plain_data
from rlbcheck.files.workbook import cell, fit_to_paper, new_workbook, workbook_bytes
from rlbcheck.parsing.fields import OneOf, YesOrNo
from rlbcheck.parsing.introspection import entries

_INPUT = PatternFill("solid", fgColor="FFFBE6")
_RULED = Border(bottom=Side("hair"), right=Side("hair"))
_SPARE_ROWS = {"Storeys": 4, "Walls": 60, "Openings": 30, "Outline": 12, "Pockets": 8}
# Columns that are there only when a building uses them; a person may also add them by hand.
_OPTIONAL_COLUMNS = ("masonry.", "reinforcement.", "source", "load.", "lintel_")
_NOT_IN_A_TERRACE = ("reinforcement.ring_beams", "reinforcement.tie_")


def form(building: Building) -> bytes:
    """A terrace fits on one sheet. Any other building has a sheet for each table."""
    rows, book = rows_of(plain_data(building)), new_workbook()
    if building.terrace:
        sheet: Worksheet = book.create_sheet("Terrace")
        for title in ("Storeys", "Openings", "Outline", "Pockets"):
            if rows[title] or title in ("Storeys", "Openings"):
                _add_table(sheet, tables()[title], rows[title], spare=4, sides=True)
        _add_building_fields(sheet, rows["Building"][0], is_terrace=True)
    else:
        _add_building_fields(book.create_sheet("Building"), rows["Building"][0], is_terrace=False)
        for title, spare in _SPARE_ROWS.items():
            _add_table(book.create_sheet(title), tables()[title], rows[title], spare)
    for title in map(list_title, STANDALONE_LISTS):
        if rows[title]:
            _add_table(book.create_sheet(title), tables()[title], rows[title], spare=8)
    for each in book.worksheets:
        fit_to_paper(each)
    return workbook_bytes(book)


def _add_headings(sheet: Worksheet, table: FormTable, headings: Sequence[str]) -> None:
    if sheet.max_row > 1:
        sheet.append([])
    title = cell(sheet, f"{table.title}. {table.guide}")
    title.font, title.alignment = Font("Calibri", 12, bold=True), Alignment()
    sheet.append([title])
    sheet.append([cell(sheet, heading, bold=True) for heading in headings])
    if sheet.title != "Terrace":
        sheet.freeze_panes = "A3"


def _input_cell(sheet: Worksheet, column: FormColumn, value: Any) -> Any:
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif column.unit or column.reader.json_schema().get("anyOf"):
        number = str(value).removesuffix(f" {column.unit}")
        value = value if value is None or " " in number else float(number)
    made = cell(sheet, value)
    made.fill, made.border = _INPUT, _RULED
    return made


def _add_help(sheet: Worksheet, column: FormColumn, cells: str, choices: Sequence[str] = ()) -> None:
    """Help that shows when a cell is chosen, and a list to choose from if there is one."""
    reader = column.reader
    choices = choices or (
        reader.words if isinstance(reader, OneOf) else ("yes", "no") if isinstance(reader, YesOrNo) else ()
    )
    guide = DataValidation(
        "list" if choices else None, f'"{",".join(choices)}"' if choices else None, allow_blank=True
    )
    guide.promptTitle, guide.prompt, guide.showInputMessage = column.heading[:32], column.help[:255], True
    guide.showErrorMessage = bool(choices)
    guide.add(cells)
    sheet.add_data_validation(guide)


def _add_table(
    sheet: Worksheet, table: FormTable, rows: list[Values], spare: int, sides: bool = False
) -> None:
    used = {name for row in rows for name in row}
    columns = [
        each
        for each in table.columns.values()
        if each.name in used or not each.name.startswith(_OPTIONAL_COLUMNS)
    ]
    _add_headings(sheet, table, [column.heading for column in columns])
    first = sheet.max_row + 1
    blank: Values = {}
    for row in (*rows, *[blank] * spare):
        sheet.append([_input_cell(sheet, column, row.get(column.name)) for column in columns])
    for number, column in enumerate(columns, 1):
        letter = get_column_letter(number)
        sheet.column_dimensions[letter].width = 24 if column.name in ("source", "lintel") else 14
        choices = list(entries(TerraceOpenings)) if sides and column.name == "wall" else []
        _add_help(sheet, column, f"{letter}{first}:{letter}{sheet.max_row}", choices)


def _add_building_fields(sheet: Worksheet, values: Values, is_terrace: bool) -> None:
    table = tables()["Building"]
    _add_headings(sheet, table, ["Field", "Value", "Unit", "Help"])
    unwanted = _NOT_IN_A_TERRACE if is_terrace else ("terrace.",)
    for column in sorted(
        table.columns.values(),
        key=lambda column: "." in column.name and not column.name.startswith("terrace."),
    ):
        if column.name in values or not column.name.startswith((*unwanted, "draft")):
            help_ = cell(sheet, column.help)
            help_.alignment = Alignment(vertical="top")
            sheet.append(
                [
                    cell(sheet, column.name),
                    _input_cell(sheet, column, values.get(column.name)),
                    column.unit or None,
                    help_,
                ]
            )
            _add_help(sheet, column, f"B{sheet.max_row}")
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 44, 22
    if not is_terrace:
        sheet.column_dimensions["D"].width = 110
