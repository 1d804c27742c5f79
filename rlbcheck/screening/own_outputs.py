"""Recognises the registers and reports of an earlier screening, which are not submissions."""

import codecs
import re
import zipfile
from pathlib import Path

from rlbcheck.parsing.problems import InputError
from rlbcheck.screening.file_kinds import BUILDING_ENDINGS
from rlbcheck.screening.zips import opened_zip

_BYTES_READ = 2000
_MOST_SHEETS = 3
_REPORT_ENDINGS = tuple(f"{ending}.html" for ending in BUILDING_ENDINGS)
_HTML = re.compile(rb"<title>Register of submissions</title>")
# A CSV file loses its quotes, and may have semicolons, once Excel has saved it.
_BEGINNINGS = {
    ".csv": re.compile(rb'^"?(File\W+Building\W+Reference\W+Overall|Section\W+Item\W+Description\W+Files)\b'),
    ".jsonl": re.compile(rb'^\{"format": 1, "file": '),
    ".html": _HTML,
    ".htm": _HTML,
}
_REGISTER_SHEETS = re.compile(rb'<sheet [^>]*name="Register".*<sheet [^>]*name="Most commonly failed rules"')


def is_own_output(path: Path) -> bool:
    name, ending = path.name.lower(), path.suffix.lower()
    if name.endswith(_REPORT_ENDINGS):
        return True
    try:
        if ending == ".xlsx":
            return _is_register_workbook(path)
        # A pipe would never answer.
        if ending in _BEGINNINGS and path.is_file():
            with path.open("rb") as stream:
                return bool(
                    _BEGINNINGS[ending].search(stream.read(_BYTES_READ).removeprefix(codecs.BOM_UTF8))
                )
    except (OSError, InputError):
        pass  # It gets a row.
    return False


def _is_register_workbook(path: Path) -> bool:
    with opened_zip(path) as archive:
        info = archive.NameToInfo.get("xl/workbook.xml")
        if info is None or info.compress_type != zipfile.ZIP_DEFLATED:
            return False
        with archive.open(info) as stream:
            sheets = stream.read(4 * _BYTES_READ)
    # The sheets of a building form have other names, and there are more of them.
    return bool(_REGISTER_SHEETS.search(sheets)) and sheets.count(b"<sheet ") <= _MOST_SHEETS
