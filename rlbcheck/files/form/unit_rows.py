"""Reads units that have cells of their own, in the row above a table's headings or the row below."""

from rlbcheck.files.form.cells import NUMBER, Cell, Row
from rlbcheck.files.form.labels import words_for
from rlbcheck.files.form.records import Records
from rlbcheck.files.form.tables import FormTable, split_heading
from rlbcheck.files.form.unit_names import are_of_one_kind, unit_alone, units_differ
from rlbcheck.values.blanks import stands_for_blank

_NOT_A_UNIT = "Above a heading that has no unit, and not read: {}. If it is the unit, put it in the heading."


class Headings:
    """A table's row of headings, into which units are moved from the rows next to it."""

    def __init__(self, row: Row, table: FormTable, records: Records) -> None:
        self.row, self._table, self._records = list(row), table, records

    def take_units_above(self, above: Row) -> Row:
        """Returns what is left of the row, such as a title."""
        if any(NUMBER.fullmatch(cell.text) for cell in above):
            return above
        return [cell for cell in above if not self._take_unit_above(cell)]

    def take_units_below(self, below: Row) -> bool:
        """Whether the row was one of units alone."""
        cells = [cell for cell in below if not stands_for_blank(cell.text.strip("()[]"))]
        is_units = bool(cells) and all(unit_alone(cell.text) and self._in_line(cell) for cell in cells)
        for cell in cells if is_units else ():
            self._set_unit(cell)
        return is_units

    def _take_unit_above(self, cell: Cell) -> bool:
        positions = self._in_line(cell)
        if positions and unit_alone(cell.text):
            self._set_unit(cell)
            return True
        if not positions or cell.column not in self.row[positions[0]].columns:
            return False
        key, own = split_heading(self.row[positions[0]].text)
        unit, read_in = split_heading(cell.text)[1], own or self._table.columns[key].unit
        if are_of_one_kind(unit, read_in) and units_differ(unit, read_in):
            message = f"It is not clear which columns '{cell.text}' gives the unit of."
            self._records.refuse(cell, message, f"Put ({unit}) in the heading of each, and clear this cell.")
        elif not own and not are_of_one_kind(unit, read_in):
            self._records.notices.add(cell.sheet, _NOT_A_UNIT, cell.quoted)
        return False

    def _in_line(self, cell: Cell) -> list[int]:
        """The positions of the headings over or under a cell, of columns that take a unit."""
        return [
            position
            for position, heading in enumerate(self.row)
            if heading.column < cell.columns.stop
            and cell.column < heading.columns.stop
            and (column := self._table.columns.get(split_heading(heading.text)[0]))
            and column.unit
        ]

    def _set_unit(self, cell: Cell) -> None:
        unit = unit_alone(cell.text)
        for position in self._in_line(cell):
            heading = self.row[position]
            key, own = split_heading(heading.text)
            if units_differ(unit, own):
                message = f"This gives the unit as {unit}, but the heading '{heading.text}' gives {own}."
                self._records.refuse(cell, message, "Keep the one that is meant.")
            self.row[position] = heading._replace(text=f"{words_for(key)} ({unit})")
