"""Finds the form's tables in a workbook, wherever they stand and whatever the order of their columns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

from rlbcheck.files.form.cells import Cell, Row
from rlbcheck.files.form.tables import FormTable, key_of, split_heading, tables
from rlbcheck.parsing.problems import Problem
from rlbcheck.values.errors import suggest

_IGNORED_HEADINGS = ("help", "note", "notes", "comment", "comments", "remarks")
_FIELD_HEADINGS = ("field", "value", "unit", "name in messages")
_NUMBER = re.compile(r"[-+]?[\d.,]*\d[.,]?")

Record = dict[str, Cell]
"""A row by the keys of its columns. A blank is a cell with no text, so that an error can point at it."""


@dataclass
class Records:
    """The rows of each of the form's tables, and the problems met in finding them."""

    file: str
    by_table: dict[str, list[Record]] = field(default_factory=lambda: {title: [] for title in tables()})
    problems: list[Problem] = field(default_factory=list)
    unread_sheets: list[str] = field(default_factory=list)

    def refuse(self, cell: Cell, message: str, mend: str) -> None:
        self.problems.append(Problem(self.file, None, "", message, mend, cell.place))


def with_unit(cell: Cell, unit: str) -> Cell:
    return cell._replace(text=f"{cell.text} {unit}") if unit and _NUMBER.fullmatch(cell.text) else cell


def find_records(sheets: dict[str, list[Row]], file: str) -> Records:
    records = Records(file)
    for name, rows in sheets.items():
        headed = [(index, table) for index, row in enumerate(rows) if (table := _table_headed_by(row))]
        first = headed[0][0] if headed else len(rows)
        # Passing over a table of openings for a slip in its headings would make the walls solid.
        if stray := next((row for row in rows[:first] if _looks_like_data(row)), None):
            records.refuse(
                stray[0],
                "This row has no headings above it that are known.",
                "Restore the form's headings, or remove the row.",
            )
        elif rows and not headed:
            records.unread_sheets.append(name)
        for (start, table), end in zip(
            headed, [*(index for index, _ in headed[1:]), len(rows)], strict=False
        ):
            body = rows[start + 1 : end]
            while end < len(rows) and body and len(body[-1]) == 1:
                body.pop()  # The title of the next table.
            records.by_table[table.title] += _records(table, rows[start], body, records)
    return records


def _table_headed_by(row: Row) -> FormTable | None:
    keys = {split_heading(cell.text)[0] for cell in row}
    is_headings = not any(_NUMBER.fullmatch(cell.text) for cell in row)
    return next(
        (table for table in tables().values() if is_headings and len(keys & table.identifying_headings) >= 2),
        None,
    )


def _looks_like_data(row: Row) -> bool:
    is_opening = len(row) > 3 and any(key_of(cell.text) in ("door", "window") for cell in row)
    return is_opening or (
        len(row) > 3 and sum(cell.text[0].isdigit() and not cell.fault for cell in row) >= 3
    )


def _records(table: FormTable, headings: Row, body: list[Row], records: Records) -> Iterator[Record]:
    known = _FIELD_HEADINGS if table.title == "Building" else tuple(table.columns)
    columns: dict[int, tuple[str, str]] = {}
    for cell in headings:
        key, unit = split_heading(cell.text)
        if key in (taken for taken, _ in columns.values()):
            records.refuse(cell, f"There are two columns '{cell.text}'.", "Remove one.")
        elif key in known:
            columns[cell.column] = (key, unit)
        elif key not in _IGNORED_HEADINGS and any(each.column == cell.column for row in body for each in row):
            records.refuse(
                cell,
                f"'{cell.text}' is not a column of this table.",
                suggest(key, known, "Head a column of your own 'Notes'."),
            )
    headed = {cell.column for cell in headings}
    for row in body:
        number = row[0].name.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        record = {
            key: Cell(row[0].sheet, f"{get_column_letter(at)}{number}", at, "")
            for at, (key, _) in columns.items()
        }
        for cell in row:
            if cell.column not in headed:
                records.refuse(
                    cell, "This cell has no heading above it.", "Move it, or head its column 'Notes'."
                )
            elif cell.column in columns and cell.fault:
                records.refuse(cell, *cell.fault)
            elif cell.column in columns:
                key, unit = columns[cell.column]
                record[key] = with_unit(cell, unit)
        if any(cell.text for cell in record.values()):
            yield record
