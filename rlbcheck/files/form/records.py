"""The rows of the form's tables, as they were found in a workbook."""

from dataclasses import dataclass, field

from rlbcheck.building.quantities import Spacing
from rlbcheck.files.form.cells import NUMBER, Cell
from rlbcheck.files.form.notices import Notices
from rlbcheck.files.form.tables import FormColumn, tables
from rlbcheck.files.form.unit_names import symbol_of, units_differ
from rlbcheck.parsing.problems import Problem
from rlbcheck.values.designations import without_centres

Record = dict[str, Cell]
"""A row by the keys of its columns. A blank is a cell with no text, so that an error can point at it."""


@dataclass
class Records:
    """The rows of each of the form's tables, and the problems met in finding them."""

    file: str
    by_table: dict[str, list[Record]] = field(default_factory=lambda: {title: [] for title in tables()})
    problems: list[Problem] = field(default_factory=list)
    unread_sheets: list[str] = field(default_factory=list)
    notices: Notices = field(default_factory=Notices)

    def refuse(self, cell: Cell, message: str, mend: str) -> None:
        self.problems.append(Problem(self.file, None, "", message, mend, cell.place))


def with_unit(cell: Cell, unit: str) -> Cell:
    symbol = symbol_of(unit)
    return cell._replace(text=f"{cell.text} {symbol}") if symbol and NUMBER.fullmatch(cell.text) else cell


def in_stated_unit(cell: Cell, unit: str, column: FormColumn | None) -> Cell:
    """A cell with the unit of its heading, or of the cell beside it.

    A share or a spacing in the form's own unit stays bare, to be doubted as it would be in any other file.
    """
    if column is None:
        return with_unit(cell, unit)
    is_spacing = isinstance(column.reader, Spacing)
    if (is_spacing or column.unit == "%") and not units_differ(column.unit, unit):
        return cell
    if is_spacing:
        bars, at, spacing = without_centres(cell.text).rpartition("@")
        return cell._replace(text=bars + at + with_unit(cell._replace(text=spacing.strip()), unit).text)
    return with_unit(cell, unit)
