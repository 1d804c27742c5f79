"""The filled cells of a workbook, as text."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from openpyxl import load_workbook

from rlbcheck.parsing.problems import InputError, printable, refusal

MOST_UNPACKED_BYTES = 50_000_000
MOST_CELLS = 500_000
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


class Cell(NamedTuple):
    """A filled cell. `fault` is the message and mend to give if a field is read from it."""

    sheet: str
    name: str
    column: int
    text: str
    fault: tuple[str, str] | None = None

    @property
    def place(self) -> str:
        return f"sheet {self.sheet}, cell {self.name}"


Row = list[Cell]


def read_sheets(content: bytes, file: str) -> dict[str, list[Row]]:
    """The rows of each sheet that are not empty."""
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
            saved, typed = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False)
            )
            return {
                printable(a.title): list(_rows(a, b, file))
                for a, b in zip(saved.worksheets, typed.worksheets, strict=True)
            }
    except InputError:
        raise
    except Exception:  # A damaged archive can make openpyxl raise nearly anything.
        raise refusal(
            file, "This is not a workbook that can be read.", "Open it, and save it again as .xlsx."
        ) from None


def _rows(saved: Any, typed: Any, file: str) -> Iterator[Row]:
    for sheet in (saved, typed):
        # Some programs understate a sheet's size, which would hide its last rows.
        sheet.reset_dimensions()
    count = 0
    for values, sources in zip(saved.iter_rows(), typed.iter_rows(), strict=True):
        count += len(values)
        if count > MOST_CELLS:
            raise refusal(
                file,
                f"Sheet {saved.title} has over {MOST_CELLS} cells.",
                "Delete its unused rows and columns.",
            )
        cells = (
            _cell(saved.title, *pair)
            for pair in zip(values, sources, strict=True)
            if pair[1].value is not None
        )
        if row := [cell for cell in cells if cell.text]:
            yield row


def _cell(sheet: str, saved: Any, typed: Any) -> Cell:
    value, fault = saved.value, None
    if typed.data_type == "f" and value is None and saved.data_type != "str":
        value = "formula"
        fault = (
            "The formula has no saved value.",
            "Open the workbook in a spreadsheet program and save it, or type the value.",
        )
    elif saved.data_type == "e":
        fault = (f"The cell shows the error {value}.", "Mend its formula, or type the value.")
    elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fault = (
            "The cell has been turned into a date.",
            "Set its format to General or Text, and type it again.",
        )
    elif isinstance(value, int | float) and not isinstance(value, bool):
        is_percentage = "%" in (saved.number_format or "") and '"%"' not in saved.number_format
        value = f"{value * 100:.12g} %" if is_percentage else f"{value:.15g}"
    text = "" if value is None else " ".join(str(value).split())
    return Cell(printable(sheet), typed.coordinate, typed.column, printable(text), fault)
