"""Reads the rows under one set of headings into records, each cell as it looks."""

import re
from collections.abc import Iterator

from rlbcheck.files.form import blanks, misplaced
from rlbcheck.files.form.cells import NUMBER, Cell, Row, Sheet
from rlbcheck.files.form.notices import item_in, note_hidden_and_struck
from rlbcheck.files.form.records import Record, Records, in_stated_unit, with_unit
from rlbcheck.files.form.tables import FormColumn, FormTable, building_fields, key_of, split_heading
from rlbcheck.files.form.unit_names import are_of_one_kind, symbol_of, unit_alone, unit_named, units_differ
from rlbcheck.files.xlsx.number_formats import ShownNumber
from rlbcheck.parsing.fields import Text
from rlbcheck.values.blanks import stands_for_blank
from rlbcheck.values.errors import suggest

_IGNORED_HEADINGS = ("help", "note", "notes", "comment", "comments", "remarks")
_FIELD_HEADINGS = ("field", "value", "unit", "name in messages")
_NOTE_LIKE_A_VALUE = "Not read, as it is among the notes: {}. If it is a value, move it to its own column."
_VALUE_AMONG_WORDS = "Not read: {}. If it gives the field's value or unit, move that to its own column."
# These are often under 1 %, and saved forms hold them as bare numbers.
_SMALL_SHARES = ("slope", "largest_hole")
_FRACTION = re.compile(r"\+?0*[.,]0*[1-9]\d*")
_SMALL_SHARE = "Read as less than 1 %, and not as a fraction: {}. Type % after the number that is meant."


def _field_named_in(record: Record) -> FormColumn | None:
    """The field that a row of the building's table is for."""
    names = (key_of(cell.text) for key, cell in record.items() if key not in ("value", "unit"))
    return next(filter(None, map(building_fields().get, names)), None)


class TableReader:
    def __init__(self, sheet: Sheet, table: FormTable, records: Records) -> None:
        self._sheet, self._table, self._records = sheet, table, records
        self._is_building = table.title == "Building"
        self._headings: dict[str, Cell] = {}
        self._units: dict[str, str] = {}
        self._keys: dict[int, str] = {}
        """The key of the heading over each column, whether or not the column is read."""

    def read(self, headings: Row, body: list[Row]) -> Iterator[Record]:
        self._read_headings(headings, body)
        merged: Record = {}
        for row, following in zip(body, [*body[1:], None], strict=False):
            own, number = self._own_cells(row), row[0].row
            merged = {key: cell for key, cell in merged.items() if cell.reaches(number)} | own
            # A row that only continues merged cells, or only starts them, is not another item.
            starts_merge = (
                following is not None
                and all(cell.reaches(following[0].row) for cell in own.values())
                and any(self._keys.get(cell.column) in self._headings for cell in following)
            )
            if not own or starts_merge or self._is_subtitle(merged):
                continue
            record = {
                key: merged.get(key, Cell(heading.sheet, number, heading.column, ""))._replace(row=number)
                for key, heading in self._headings.items()
            }
            if all(not cell.text or stands_for_blank(cell.text) for cell in record.values()):
                continue
            notes = [cell for cell in row if self._keys.get(cell.column) in _IGNORED_HEADINGS]
            yield self._read_field(record, notes) if self._is_building else self._read_item(record, notes)

    def _note(self, message: str, place: str) -> None:
        self._records.notices.add(self._sheet.name, message, place)

    def _read_headings(self, headings: Row, body: list[Row]) -> None:
        known = _FIELD_HEADINGS if self._is_building else tuple(self._table.columns)
        used = {cell.column for row in body for cell in row}
        for cell in headings:
            key, unit = split_heading(cell.text)
            self._keys |= dict.fromkeys(cell.columns, key)
            if key in self._headings:
                self._records.refuse(cell, f"There are two columns '{cell.text}'.", "Remove one.")
                self._keys |= dict.fromkeys(cell.columns, "")
            elif key in known:
                self._headings[key], self._units[key] = cell, unit
            elif key not in _IGNORED_HEADINGS and not used.isdisjoint(cell.columns):
                self._records.refuse(
                    cell,
                    f"'{cell.text}' is not a column of this table.",
                    suggest(key, known, "Head a column of your own 'Notes'."),
                )

    def _own_cells(self, row: Row) -> Record:
        """The cells of a row that are read, without those merged into it from above."""
        own: Record = {}
        for cell in row:
            if (key := self._keys.get(cell.column)) is None:
                self._records.refuse(
                    cell, "This cell has no heading above it.", "Move it, or head its column 'Notes'."
                )
            elif key in own:
                message = f"The row has two cells under '{self._headings[key].text}'."
                self._records.refuse(cell, message, "Keep one, or give each its own heading.")
            elif key in self._headings and cell.fault:
                self._records.refuse(cell, *cell.fault)
            elif key in self._headings:
                own[key] = cell
        return own

    def _keys_over(self, cell: Cell) -> list[str]:
        return [
            key
            for key, heading in self._headings.items()
            if heading.column < cell.columns.stop and cell.column < heading.columns.stop
        ]

    def _is_subtitle(self, cells: Record) -> bool:
        """Whether a row is only words merged across columns. Among storeys, that could be a storey."""
        cell, *others = cells.values()
        if others or self._table.title in ("Building", "Storeys") or NUMBER.fullmatch(cell.text):
            return False
        if is_subtitle := len(self._keys_over(cell)) > 1:
            self._note("Taken as a title, and not read: {}.", cell.quoted)
        return is_subtitle

    def _read_item(self, record: Record, notes: list[Cell]) -> Record:
        columns = self._table.columns
        for key, cell in record.items():
            if cell.text and cell.columns_merged > 1 and len(self._keys_over(cell)) > 1:
                message = "Merged across columns, and read for the first alone: {}. The others are blank."
                self._note(message, f"{cell.quoted} ({self._headings[key].text})")
            record[key] = self._with_unit(cell, columns[key], self._units[key])
        for note in notes:
            is_measure = note.text[0].isdigit() and misplaced.is_value(note.text, None)
            is_answer = any(misplaced.accepts(columns[k], note.text) for k in record if not record[k].text)
            is_unit = any(are_of_one_kind(unit_alone(note.text), columns[k].unit) for k in record)
            if is_measure or is_answer or is_unit:
                self._note(_NOTE_LIKE_A_VALUE, note.quoted)
        self._note_hidden_and_struck(record)
        return record

    def _read_field(self, record: Record, notes: list[Cell]) -> Record:
        column = _field_named_in(record)
        if "unit" in record and stands_for_blank(record["unit"].text):
            record["unit"] = record["unit"]._replace(text="")
        unit = self._units["value"] or (record["unit"].text if "unit" in record else "")
        if column and NUMBER.fullmatch(record["value"].text) and not record["value"].shown:
            self._check_units_in_notes(record, notes, column, unit)
        record["value"] = self._with_unit(record["value"], column, unit)
        for cell in (*record.values(), *notes):
            if self._keys[cell.column] != "value" and cell.text and not cell.fault:
                self._check_for_value(cell, record, column)
        if record["value"].text:
            self._note_hidden_and_struck(record)
        return record

    def _check_units_in_notes(self, record: Record, notes: list[Cell], column: FormColumn, unit: str) -> None:
        """For a bare number, which is in `unit` or else in the field's own."""
        for note in notes:
            text = misplaced.without_help(note.text, column)
            mentioned = misplaced.units_mentioned(text, column)
            if not any(units_differ(each, symbol_of(unit) or column.unit) for each in mentioned):
                continue
            if unit_alone(text):
                self._records.refuse(
                    note,
                    f"'{text}' looks like the unit of {column.name}, "
                    f"but is in the {self._keys[note.column]} column.",
                    f"Type it after the number in cell {record['value'].name}, or clear this cell.",
                )
            else:
                self._note(_VALUE_AMONG_WORDS, f"{note.quoted} ({record['field'].text})")

    def _check_for_value(self, cell: Cell, record: Record, column: FormColumn | None) -> None:
        """Refuses a value that is beside its own cell. One that may only be a remark gets a notice."""
        key, value, text = self._keys[cell.column], record["value"], cell.text
        if key in _IGNORED_HEADINGS:
            text = misplaced.without_help(text, column)
        elif key != "unit":
            named, text = misplaced.field_and_rest(text)
            column = column or named
        if not text or stands_for_blank(text):
            return
        if key == "unit":
            is_value = misplaced.is_value_in_place_of_unit(text, column)
        else:
            is_value = misplaced.is_value(text, column) or misplaced.is_value_with_words(text, column)
        is_own_note = key in _IGNORED_HEADINGS and key != "help"
        place = f"{cell.quoted} ({record['field'].text})"
        if is_value and (is_own_note or (key == "help" and value.text)):
            self._note(_NOTE_LIKE_A_VALUE, place)
        elif is_value:
            of_field = f" of {column.name}" if column else ""
            self._records.refuse(
                cell,
                f"'{text}' looks like the value{of_field}, but is in the {key} column.",
                f"Put the value in cell {value.name}, and restore or clear this cell.",
            )
        elif misplaced.mentions_value(text, column) or (
            not (value.text or is_own_note) and misplaced.starts_with_value(text, column)
        ):
            self._note(_VALUE_AMONG_WORDS, place)

    def _with_unit(self, cell: Cell, column: FormColumn | None, unit: str) -> Cell:
        """A cell as it looks, with the unit that it is in."""
        cell = in_stated_unit(self._as_shown(cell, column, unit), unit, column)
        is_small_share = (
            column and column.path and column.path[-1] in _SMALL_SHARES and symbol_of(unit) == "%"
        )
        if is_small_share and _FRACTION.fullmatch(cell.text):
            self._note(_SMALL_SHARE, cell.quoted)
            return with_unit(cell, unit)
        return cell

    def _note_hidden_and_struck(self, record: Record) -> None:
        item = item_in(record, self._table)
        note_hidden_and_struck(self._records.notices, self._sheet, record, self._headings, item)

    def _as_shown(self, cell: Cell, column: FormColumn | None, unit: str) -> Cell:
        """A cell with the unit that its format shows, and with no text if it is marked as blank."""
        if stands_for_blank(cell.text) and (
            column is None or blanks.is_unknown_if_marked(self._table, column)
        ):
            return cell._replace(text="")
        return self._with_format(cell, cell.shown, column, unit) if cell.shown else cell

    def _with_format(self, cell: Cell, shown: ShownNumber, column: FormColumn | None, unit: str) -> Cell:
        looks = f"{shown.before}{cell.text}{shown.after}"
        if column and isinstance(column.reader, Text):
            return cell._replace(text=looks)
        if shown.is_clear and (own := _unit_in(shown, column)):
            if units_differ(own, unit):
                message = f"Read in {own}, as the number format shows, and not in {unit}: {{}}."
                self._note(message, f"cell {cell.name}")
            return with_unit(cell, own)
        if shown.is_clear and column and misplaced.accepts(column, looks):
            return cell._replace(text=looks)
        # Words beside a count, as in `4 bars`, cannot change it. Beside a measure, they may be its unit.
        if not shown.is_clear or column is None or column.unit:
            added = f"'{shown.after or shown.before}', which is not a known unit"
            self._records.refuse(
                cell,
                f"The cell's number format adds {added if shown.is_clear else 'digits or signs'}.",
                "Set its format to General, and type the value with its unit.",
            )
        return cell


def _unit_in(shown: ShownNumber, column: FormColumn | None) -> str:
    """The unit after a number, as in `240 mm thick`, or before it if it is of the column's kind."""
    if shown.after:
        return next(filter(unit_named, (shown.after, shown.after.split()[0])), "")
    return shown.before if column and are_of_one_kind(shown.before, column.unit) else ""
