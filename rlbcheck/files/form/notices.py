"""Tells of cells that were read, but that a person looking at the workbook may take otherwise."""

from collections.abc import Iterator, Mapping

from openpyxl.utils import get_column_letter

from rlbcheck.files.form.cells import Cell, Sheet
from rlbcheck.files.form.tables import FormTable
from rlbcheck.parsing.fields import Text

_MOST_NAMED = 20
_HIDDEN = "Hidden or filtered out, but read all the same: {}. Delete whatever is not meant."
_STRUCK = "Struck out, but read all the same: {}. Delete whatever is not meant."


class Notices:
    """One notice for each sheet and message, which lists all of its places."""

    def __init__(self) -> None:
        self._places: dict[tuple[str, str], dict[str, None]] = {}

    def add(self, sheet: str, message: str, place: str) -> None:
        """`message` has `{}` where the places go."""
        self._places.setdefault((sheet, message), {})[place] = None

    def __iter__(self) -> Iterator[str]:
        for (sheet, message), places in self._places.items():
            rest = f"; and {len(places) - _MOST_NAMED} more" if len(places) > _MOST_NAMED else ""
            yield f"Sheet {sheet}. " + message.replace("{}", "; ".join([*places][:_MOST_NAMED]) + rest, 1)


def item_in(record: Mapping[str, Cell], table: FormTable) -> str:
    """What a row describes, such as `storey Ground, wall E`."""
    texts = {key: cell.text for key, cell in record.items() if cell.text}
    if table.title == "Building":
        return texts.get("field", "no field")
    parts = [
        f"{'mark' if key == 'id' else key} {texts[key]}"
        for key, column in table.columns.items()
        if key in texts and isinstance(column.reader, Text) and key not in ("like", "source", "without")
    ]
    if "at" in texts:
        parts.append(f"{texts.get('kind', 'opening')} at {texts['at']}")
    return ", ".join(parts) or table.title.lower()


def note_hidden_and_struck(
    notices: Notices, sheet: Sheet, record: Mapping[str, Cell], headings: Mapping[str, Cell], item: str
) -> None:
    filled = {key: cell for key, cell in record.items() if cell.text}
    row = next(iter(record.values())).row
    if sheet.is_hidden:
        notices.add(sheet.name, "The sheet is hidden, but was read all the same. It holds: {}.", item)
    if row in sheet.hidden_rows:
        notices.add(sheet.name, _HIDDEN, f"row {row} ({item})")
    is_row_struck = all(cell.is_struck for cell in filled.values())
    if is_row_struck:
        notices.add(sheet.name, _STRUCK, f"row {row} ({item})")
    for key, cell in filled.items():
        column = f"column {get_column_letter(cell.column)} ({headings[key].text})"
        if sheet.hidden_columns.issuperset(cell.columns):
            notices.add(sheet.name, _HIDDEN, column)
        if headings[key].is_struck:
            notices.add(sheet.name, _STRUCK, column)
        if cell.is_invisible:
            notices.add(sheet.name, _HIDDEN, f"cell {cell.name} ({item}), by its number format")
        if cell.is_struck and not is_row_struck:
            notices.add(sheet.name, _STRUCK, f"cell {cell.name} ({item})")
