"""The rows of the form's tables, as they were found in a workbook."""

from dataclasses import dataclass, field

from rlbcheck.files.form.cells import NUMBER, Cell
from rlbcheck.files.form.notices import Notices
from rlbcheck.files.form.tables import tables
from rlbcheck.files.form.unit_names import symbol_of
from rlbcheck.parsing.problems import Problem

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
