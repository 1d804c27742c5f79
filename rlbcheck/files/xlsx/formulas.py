"""Finds the formulas whose saved value was never worked out.

A program that writes workbooks without calculating saves no value, or a zero, or empty text.
"""

from collections.abc import Mapping
from typing import NamedTuple
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from openpyxl.worksheet.cell_range import CellRange

from rlbcheck.files.xlsx.arithmetic import result_of
from rlbcheck.files.xlsx.sheet_xml import Position, is_on

_PLACEHOLDERS = (0, "0", "")
_ROUNDING_ERROR = 1e-9
_MOST_CELLS_LOOKED_UP = 2_000_000

CellKey = tuple[str, Position]
"""A sheet's name in small letters, and a position in it."""


class CalculationState(NamedTuple):
    """What a workbook tells of how it was saved."""

    asks_for_recalculation: bool
    is_from_spreadsheet_program: bool


def calculation_state(archive: ZipFile, workbook_part: str) -> CalculationState:
    # Read from the XML, as openpyxl supplies the flag where the file has none.
    element = fromstring(archive.read(workbook_part)).find("{*}calcPr")
    flags = {} if element is None else element.attrib
    names = archive.namelist()
    return CalculationState(
        any(is_on(flags.get(name)) for name in ("fullCalcOnLoad", "forceFullCalc"))
        or not all(is_on(flags.get(name, "1")) for name in ("calcCompleted", "calcOnSave")),
        # Libraries give their name as Excel, but only Excel writes the order of calculation.
        "xl/calcChain.xml" in names
        or ("docProps/app.xml" in names and b"LibreOffice" in archive.read("docProps/app.xml")),
    )


def uncalculated(
    formulas: Mapping[CellKey, str], values: Mapping[CellKey, object], state: CalculationState
) -> set[CellKey]:
    """The formulas with no saved value, or with a zero or a blank that cannot be trusted.

    Plain arithmetic is worked out. Any other formula is trusted if the workbook was calculated.
    """
    unsaved = {key for key in formulas if values.get(key) is None}
    results = _Results(formulas, values)
    doubtful = {key: results.of(key) for key in formulas if values.get(key) in _PLACEHOLDERS}
    wrong = {key for key, result in doubtful.items() if abs(result or 0) > _ROUNDING_ERROR}
    untested = {key for key, result in doubtful.items() if result is None}
    if not (state.asks_for_recalculation or wrong):
        has_other_results = len(formulas) > len(unsaved) + len(doubtful)
        is_calculated = state.is_from_spreadsheet_program or has_other_results
        untested = {key for key in untested if not is_calculated and values[key] != ""}
    return unsaved | wrong | untested


class _Results:
    def __init__(self, formulas: Mapping[CellKey, str], values: Mapping[CellKey, object]) -> None:
        self._formulas, self._values = formulas, values
        self._sheets = {sheet for sheet, _ in values}
        self._known: dict[CellKey, float | None] = {}
        self._looked_up = 0

    def of(self, key: CellKey) -> float | None:
        if key not in self._known:
            self._known[key] = None  # For a formula that refers to itself.
            self._known[key] = result_of(self._formulas[key], lambda text: self._numbers_in(text, key[0]))
        return self._known[key]

    def _numbers_in(self, reference: str, own_sheet: str) -> list[float]:
        name, _, cells = reference.rpartition("!")
        sheet = name.strip("'").replace("''", "'").casefold() or own_sheet
        try:
            area = CellRange(cells)
        except TypeError:  # A whole row or column.
            raise ValueError(reference) from None
        self._looked_up += area.size["rows"] * area.size["columns"]
        if sheet not in self._sheets or self._looked_up > _MOST_CELLS_LOOKED_UP:
            raise ValueError(reference)
        keys = ((sheet, position) for position in area.cells)
        return [self._number(key) for key in keys if key in self._values or key in self._formulas]

    def _number(self, key: CellKey) -> float:
        value = self._values.get(key)
        if key in self._formulas and value in (None, *_PLACEHOLDERS):
            value = self.of(key)
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise ValueError(key)
        return value
