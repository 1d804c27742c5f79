"""The filled cells of a workbook, as text."""

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import SHARED_STRINGS

from rlbcheck.files.xlsx.formulas import CellKey, calculation_state, uncalculated
from rlbcheck.files.xlsx.number_formats import ShownNumber, shown_number, shows_nothing
from rlbcheck.files.xlsx.sheet_xml import Position, SheetDetails, read_details, struck_strings
from rlbcheck.parsing.problems import InputError, printable, refusal

MOST_UNPACKED_BYTES = 50_000_000
MOST_CELLS = 500_000
NUMBER = re.compile(r"[-+]?[\d.,]*\d[.,]?")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_NO_SAVED_VALUE = (
    "The formula has no saved value.",
    "Open the workbook in a spreadsheet program and save it, or type the value.",
)
_DUMMY_VALUE = (
    "The formula's saved value is a zero or a blank that may never have been worked out.",
    "Recalculate the workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, "
    "or type the value.",
)


class Cell(NamedTuple):
    """A filled cell. `fault` is the message and mend to give if a field is read from it."""

    sheet: str
    row: int
    column: int
    text: str
    fault: tuple[str, str] | None = None
    shown: ShownNumber | None = None
    """Given if the number format puts text beside the number."""
    rows_merged: int = 1
    columns_merged: int = 1
    is_struck: bool = False
    is_invisible: bool = False

    @property
    def name(self) -> str:
        return f"{get_column_letter(self.column)}{self.row}"

    @property
    def place(self) -> str:
        return f"sheet {self.sheet}, cell {self.name}"

    @property
    def quoted(self) -> str:
        return f"'{self.text}' in cell {self.name}"

    @property
    def columns(self) -> range:
        return range(self.column, self.column + self.columns_merged)

    def reaches(self, row: int) -> bool:
        """Whether it is merged down as far as a row."""
        return row < self.row + self.rows_merged


Row = list[Cell]


class Sheet(NamedTuple):
    name: str
    rows: list[Row]
    """Those that are not empty."""
    is_hidden: bool
    hidden_rows: set[int]
    hidden_columns: set[int]
    covered: list[Cell]
    """Cells that a merge hides, and that hold something other than it shows. They are in no row."""


def read_sheets(content: bytes, file: str) -> list[Sheet]:
    if content.startswith(_OLD_OFFICE):
        raise refusal(
            file, "This is an old or a password-protected workbook.", "Save it as .xlsx, with no password."
        )
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                message = f"The workbook unpacks to over {MOST_UNPACKED_BYTES // 10**6} MB."
                raise refusal(file, message, "Copy the form's cells into a new workbook.")
        with warnings.catch_warnings():
            # They are about styles and extensions, which are not read.
            warnings.simplefilter("ignore")
            reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
            reader.read()
            return list(_sheets(reader, file))
    except InputError:
        raise
    except Exception:  # A damaged archive can make openpyxl raise nearly anything.
        raise refusal(
            file, "This is not a workbook that can be read.", "Open it, and save it again as .xlsx."
        ) from None


def _sheets(reader: Any, file: str) -> Iterator[Sheet]:
    strings = reader.package.find(SHARED_STRINGS)
    struck = struck_strings(reader.archive.open(strings.PartName[1:])) if strings else set()
    parts = {sheet.name: part.target for sheet, part in reader.parser.find_sheets()}
    sheets = [
        (sheet, read_details(reader.archive.open(parts[sheet.title]), struck), dict(_filled(sheet, file)))
        for sheet in reader.wb.worksheets
    ]
    formulas: dict[CellKey, str] = {}
    values: dict[CellKey, object] = {}
    for sheet, details, filled in sheets:
        name, positions = sheet.title.casefold(), list(filled)
        in_arrays = {at: "=" for area in details.arrays for at in _within(area, positions)}
        formulas |= {(name, at): text for at, text in (in_arrays | details.formulas).items()}
        values |= {(name, at): saved.value if saved.value is not None else "" for at, saved in filled.items()}
    state = calculation_state(reader.archive, reader.parser.workbook_part_name)
    doubted = uncalculated(formulas, values, state)
    for sheet, details, filled in sheets:
        title = printable(sheet.title)
        cells = {at: _cell(title, at, saved, at in details.struck_text) for at, saved in filled.items()}
        for at in (at for name, at in doubted if name == sheet.title.casefold()):
            cells[at] = Cell(title, *at, "formula", _DUMMY_VALUE if at in filled else _NO_SAVED_VALUE)
        yield _sheet(title, sheet.sheet_state != "visible", details, cells)


def _filled(sheet: Any, file: str) -> Iterator[tuple[Position, Any]]:
    # Some programs understate a sheet's size, which would hide its last rows.
    sheet.reset_dimensions()
    count = 0
    for row in sheet.iter_rows():
        count += len(row)
        if count > MOST_CELLS:
            raise refusal(
                file,
                f"Sheet {sheet.title} has over {MOST_CELLS} cells.",
                "Delete its unused rows and columns.",
            )
        # The type "str" with no value is a formula that gave empty text.
        yield from (((c.row, c.column), c) for c in row if c.value is not None or c.data_type == "str")


def _within(area: CellRange, positions: Sequence[Position]) -> list[Position]:
    """Those of the sorted `positions` that are in a range."""
    first = bisect_left(positions, (area.min_row, area.min_col))
    last = bisect_right(positions, (area.max_row, area.max_col))
    return [at for at in positions[first:last] if area.min_col <= at[1] <= area.max_col]


def _sheet(name: str, is_hidden: bool, details: SheetDetails, cells: dict[Position, Cell]) -> Sheet:
    cells = {at: cells[at] for at in sorted(cells) if cells[at].text}
    positions, covered = list(cells), []
    for area in details.merges:
        corner = (area.min_row, area.min_col)
        under = [cells.pop(at) for at in _within(area, positions) if at != corner and at in cells]
        if first := cells.get(corner):
            cells[corner] = first._replace(rows_merged=area.size["rows"], columns_merged=area.size["columns"])
        covered += [cell for cell in under if first is None or cell.text != first.text]
    rows = [list(row) for _, row in groupby(cells.values(), lambda cell: cell.row)]
    return Sheet(name, rows, is_hidden, details.hidden_rows, details.hidden_columns, covered)


def _cell(sheet: str, at: Position, saved: Any, has_struck_text: bool) -> Cell:
    value, number_format = saved.value, saved.number_format or "General"
    text = "" if value is None else _tidy(str(value))
    fault, shown = None, None
    if saved.data_type == "e":
        fault = (f"The cell shows the error {value}.", "Mend its formula, or type the value.")
    elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fault = (
            "The cell has been turned into a date.",
            "Set its format to General or Text, and type it again.",
        )
    elif type(value) in (int, float) or NUMBER.fullmatch(text):
        number = shown_number(text if isinstance(value, str) else value, number_format)
        text = number.number
        if number.before or number.after or not number.is_clear:
            shown = number._replace(before=_tidy(number.before), after=_tidy(number.after))
    return Cell(
        sheet,
        *at,
        text,
        fault,
        shown,
        is_struck=has_struck_text or _is_struck(saved),
        is_invisible=shows_nothing(value, number_format),
    )


def _is_struck(saved: Any) -> bool:
    """Whether its font has a line through it, or its border a line from corner to corner."""
    try:
        font, border = saved.font, saved.border
    except IndexError:  # Some programs write a style without its font or border.
        return False
    is_crossed = (border.diagonalUp or border.diagonalDown) and border.diagonal and border.diagonal.style
    return bool(font.strike or is_crossed)


def _tidy(text: str) -> str:
    return printable(" ".join(text.split()))
