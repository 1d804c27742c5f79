"""What openpyxl's streaming reader leaves out of a sheet: merges, what is hidden, and formulas.

Its full reader has them, but makes an object for every cell of a merged range, however large.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple, get_column_letter
from openpyxl.worksheet.cell_range import CellRange

Position = tuple[int, int]
"""A row and a column, each counted from 1."""

_LAST_COLUMN = 16384
# Nothing can be read in a row or a column that is smaller, in points and in characters.
_LEAST_HEIGHT, _LEAST_WIDTH = 3.0, 0.5


@dataclass
class SheetDetails:
    merges: list[CellRange] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck_text: set[Position] = field(default_factory=set)
    """Cells with a line through some of their letters, which the cell's own font does not tell."""
    formulas: dict[Position, str] = field(default_factory=dict)
    arrays: list[CellRange] = field(default_factory=list)
    """Ranges filled by one formula, which only the first cell holds."""


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")


def struck_strings(source: IO[bytes]) -> set[str]:
    """The numbers of the shared strings that have struck-out letters."""
    strings = (element for name, element in _elements(source) if name == "si")
    return {str(number) for number, element in enumerate(strings) if _has_strike(element)}


def read_details(source: IO[bytes], struck: Collection[str]) -> SheetDetails:
    details, row = SheetDetails(), 0
    shared: dict[str, Translator] = {}
    for name, element in _elements(source):
        if name == "mergeCell":
            details.merges.append(CellRange(element.attrib["ref"]))
        elif name == "col" and _is_hidden(element, "width", _LEAST_WIDTH):
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            details.hidden_columns.update(range(max(first, 1), min(last, _LAST_COLUMN) + 1))
        elif name == "row":
            row, column = int(float(element.get("r", row + 1))), 0
            if _is_hidden(element, "ht", _LEAST_HEIGHT):
                details.hidden_rows.add(row)
            for cell in element:
                column = coordinate_to_tuple(cell.attrib["r"])[1] if cell.get("r") else column + 1
                if len(cell):
                    _note_cell(details, cell, (row, column), struck, shared)
            element.clear()
    return details


def _note_cell(
    details: SheetDetails, cell: Element, at: Position, struck: Collection[str], shared: dict[str, Translator]
) -> None:
    if cell.findtext("{*}v") in struck if cell.get("t") == "s" else _has_strike(cell):
        details.struck_text.add(at)
    if (formula := cell.find("{*}f")) is None:
        return
    text, name = f"={formula.text or ''}", f"{get_column_letter(at[1])}{at[0]}"
    if formula.get("t") == "array":
        details.arrays.append(CellRange(formula.get("ref", name)))
    elif (group := formula.get("si")) in shared:
        text = shared[group].translate_formula(name)
    elif group and formula.text:
        shared[group] = Translator(text, name)
    details.formulas[at] = text


def _elements(source: IO[bytes]) -> Iterator[tuple[str, Element]]:
    return ((element.tag.rpartition("}")[2], element) for _, element in iterparse(source))


def _is_hidden(element: Element, size: str, least: float) -> bool:
    return is_on(element.get("hidden")) or float(element.get(size, least)) < least


def _has_strike(text: Element) -> bool:
    return any(is_on(strike.get("val", "1")) for strike in text.iterfind(".//{*}strike"))
