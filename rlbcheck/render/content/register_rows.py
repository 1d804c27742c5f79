"""The text of a register, shared by every format."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import quote

from rlbcheck.checking.register import Register, RegisterRow
from rlbcheck.render.content.wording import STATUS, counted

COMMONEST = "Most commonly failed rules"
COMMONEST_HEADINGS = ("Rule", "Requirement", "Files")
_WORDS = {**STATUS, "unreadable": "Unreadable", "not_screened": "Not screened"}


def word(verdict: str) -> str:
    return _WORDS[verdict]


def widths(register: Register) -> dict[str, int]:
    """The headings, each with the width of its column in a spreadsheet."""
    titles = list(register.columns.values())
    codes = {title if titles.count(title) == 1 else name: 19 for name, title in register.columns.items()}
    before = {"File": 30, "Building": 26, "Reference": 14, "Overall": 14}
    after = {"Other codes": 20, "Failed rules": 60, "Missing items": 60, "Errors and notes": 60, "Report": 30}
    return (
        before | {f"{title} " if title in before | after else title: w for title, w in codes.items()} | after
    )


def other_codes(register: Register, row: RegisterRow) -> str:
    """The sets that a file names for itself, and that have no column."""
    return "; ".join(f"{name}: {word(v)}" for name, v in row.verdicts.items() if name not in register.columns)


def cells(register: Register, row: RegisterRow) -> list[str]:
    return [
        row.file,
        row.name,
        row.reference,
        word(row.verdict),
        *(word(row.verdicts[name]) if name in row.verdicts else "" for name in register.columns),
        other_codes(register, row),
        "; ".join(row.failures),
        "; ".join(row.missing),
        "\n".join(filter(None, (row.error, *row.notes))),
        report_path(register, row),
    ]


def report_path(register: Register, row: RegisterRow) -> str:
    """Relative to the register, so that the two can be moved together."""
    if row.report is None:
        return ""
    try:
        return Path(os.path.relpath(row.report, register.folder)).as_posix()
    except ValueError:  # They are on two drives.
        return row.report.absolute().as_posix()


def report_link(register: Register, row: RegisterRow) -> str:
    path = Path(report_path(register, row))
    return "" if row.report is None else path.as_uri() if path.is_absolute() else quote(path.as_posix())


def tally(register: Register) -> str:
    counts = (f"{register.verdicts[v]} {text.lower()}" for v, text in _WORDS.items() if register.verdicts[v])
    return f"{counted(register.verdicts.total(), 'file')}: {', '.join(counts)}."


def row_json(register: Register, row: RegisterRow) -> dict[str, Any]:
    return {
        "file": row.file,
        "name": row.name or None,
        "reference": row.reference or None,
        "office": register.office,
        "verdict": row.verdict,
        "verdicts": dict(row.verdicts),
        "failures": list(row.failures),
        "missing": list(row.missing),
        "notes": list(row.notes),
        "error": row.error or None,
        "report": report_path(register, row) or None,
    }
