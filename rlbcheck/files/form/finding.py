"""Finds the form's tables in a workbook, wherever they stand and whatever the order of their columns."""

from collections.abc import Iterator

from rlbcheck.files.form import blanks
from rlbcheck.files.form.cells import NUMBER, Cell, Row, Sheet
from rlbcheck.files.form.records import Records
from rlbcheck.files.form.table_reader import TableReader
from rlbcheck.files.form.tables import FormTable, key_of, split_heading, tables
from rlbcheck.files.form.unit_rows import Headings


def find_records(sheets: list[Sheet], file: str) -> Records:
    records = Records(file)
    for sheet in sheets:
        rows = _with_units_in_headings(list(_with_headings_joined(sheet.rows)), records)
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
            records.unread_sheets.append(f"{sheet.name} (hidden)" if sheet.is_hidden else sheet.name)
        for (start, table), end in zip(
            headed, [*(index for index, _ in headed[1:]), len(rows)], strict=False
        ):
            body = rows[start + 1 : end]
            while end < len(rows) and body and len(body[-1]) == 1 and not _is_under_merge(body):
                body.pop()  # The title of the next table.
            records.by_table[table.title] += TableReader(sheet, table, records).read(rows[start], body)
        for cell in sheet.covered if headed else ():
            records.notices.add(sheet.name, "Hidden under merged cells, and not read: {}.", cell.quoted)
    blanks.clear_marks_that_name_nothing(records.by_table)
    return records


def _looks_like_data(row: Row) -> bool:
    is_opening = len(row) > 3 and any(key_of(cell.text) in ("door", "window") for cell in row)
    return is_opening or (
        len(row) > 3 and sum(cell.text[0].isdigit() and not cell.fault for cell in row) >= 3
    )


def _is_under_merge(body: list[Row]) -> bool:
    """Whether the last row shares merged cells with one above, and so is no title."""
    return any(cell.reaches(body[-1][0].row) for row in body[:-1] for cell in row)


def _table_headed_by(row: Row) -> FormTable | None:
    if any(NUMBER.fullmatch(cell.text) for cell in row):
        return None
    keys = {split_heading(cell.text)[0] for cell in row}
    return next((table for table in tables().values() if len(keys & table.identifying_headings) >= 2), None)


def _with_units_in_headings(rows: list[Row], records: Records) -> list[Row]:
    """The rows, with any units from just above or below a row of headings moved into it."""
    for index, row in enumerate(rows):
        if (table := _table_headed_by(row)) and table.title != "Building":
            headings = Headings(row, table, records)
            if index and not _table_headed_by(rows[index - 1]):
                rows[index - 1] = headings.take_units_above(rows[index - 1])
            if index + 1 < len(rows) and headings.take_units_below(rows[index + 1]):
                rows[index + 1] = []
            rows[index] = headings.row
    return [row for row in rows if row]


def _with_headings_joined(rows: list[Row]) -> Iterator[Row]:
    """The rows, with headings on two rows made one, as where `From` is merged over `x` and `y`."""
    index = 0
    while index < len(rows):
        joined = _joined(*rows[index : index + 2]) if index + 1 < len(rows) else None
        yield joined or rows[index]
        index += 2 if joined else 1


def _joined(upper: Row, lower: Row) -> Row | None:
    is_merged = any(cell.rows_merged > 1 or cell.columns_merged > 1 for cell in upper)
    has_numbers = any(NUMBER.fullmatch(cell.text) for cell in (*upper, *lower))
    if not is_merged or has_numbers or lower[0].row != upper[0].row + 1:
        return None
    above = {cell: next((each for each in upper if cell.column in each.columns), None) for cell in lower}
    headings = {cell: _heading(over, cell) if over else cell for cell, over in above.items()}
    alone = [cell for cell in upper if cell not in above.values()]
    is_title = len(upper) == 1 and upper[0].columns_merged >= len(lower)
    is_one_row = any(cell.reaches(lower[0].row) for cell in alone) or any(
        cell.text != heading.text for cell, heading in headings.items()
    )
    # A row of words under the headings, such as the building's name, is not more headings.
    is_data = _table_headed_by(upper) and not all(
        _is_column(heading.text) for cell, heading in headings.items() if above[cell]
    )
    row = sorted([*alone, *headings.values()], key=lambda cell: cell.column)
    return row if is_one_row and not (is_title or is_data) and _table_headed_by(row) else None


def _heading(upper: Cell, lower: Cell) -> Cell:
    """The lower heading, with the name or the unit that the upper one gives it."""
    group, group_unit = split_heading(upper.text)
    text = next(
        (each for each in (f"{group} {lower.text}", lower.text) if _is_column(each)),
        lower.text,
    )
    key, unit = split_heading(text)
    takes_unit = any(table.columns[key].unit for table in tables().values() if key in table.columns)
    return lower._replace(text=f"{text} ({group_unit})" if group_unit and takes_unit and not unit else text)


def _is_column(text: str) -> bool:
    key = split_heading(text)[0]
    return any(key in table.columns for title, table in tables().items() if title != "Building")
