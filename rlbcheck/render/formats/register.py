"""A register in each of its formats, written row by row."""

import codecs
import csv
import json
from collections.abc import Iterator
from typing import BinaryIO

from rlbcheck.checking.register import Register
from rlbcheck.engine.results import VERDICTS
from rlbcheck.render.content import register_rows as rows
from rlbcheck.render.content.wording import DISCLAIMER, counted

_FORMULA_SIGNS = ("=", "+", "-", "@")


def write_text(register: Register, stream: BinaryIO) -> None:
    def line(text: str) -> None:
        stream.write(f"{text}\n".encode())
        stream.flush()

    if register.office:
        line(f"Office: {register.office}")
    for row in register:
        counts = {"unmet rule": len(row.failures), "missing item": len(row.missing)}
        remarks = [counted(count, noun) for noun, count in counts.items() if count]
        line(
            f"{rows.word(row.verdict).upper():16}{row.file}" + (f" ({', '.join(remarks)})" if remarks else "")
        )
        for text in (*row.error.splitlines(), *row.notes):
            line(f"{'':18}{text}")
    if commonest := register.commonest_failures():
        line(f"\n{rows.COMMONEST}")
    for rule, title, count in commonest:
        line(f"{count:6}  {rule}: {title}")


def write_csv(register: Register, stream: BinaryIO) -> None:
    # Without a BOM, Excel reads the file in the local code page.
    stream.write(codecs.BOM_UTF8)
    table = csv.writer(codecs.getwriter("utf-8")(stream), quoting=csv.QUOTE_ALL)
    table.writerow(map(_escape_formula, rows.widths(register)))
    table.writerows(map(_escape_formula, rows.cells(register, row)) for row in register)
    table.writerows([[], [rows.COMMONEST], rows.COMMONEST_HEADINGS])
    table.writerows(map(_escape_formula, each) for each in register.commonest_failures())
    if register.office:
        table.writerows([[], ["Office", _escape_formula(register.office)]])


def _escape_formula(value: object) -> object:
    return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(_FORMULA_SIGNS) else value


def write_jsonl(register: Register, stream: BinaryIO) -> None:
    def line(content: dict[str, object]) -> None:
        stream.write(f"{json.dumps({'format': 1, **content})}\n".encode())
        stream.flush()

    for row in register:
        line(rows.row_json(register, row))
    commonest = [
        {"rule": r, "title": title, "files": count} for r, title, count in register.commonest_failures()
    ]
    verdicts = dict.fromkeys(VERDICTS, 0) | register.verdicts
    line({"summary": {"verdicts": dict(sorted(verdicts.items())), "commonest_failures": commonest}})


def write_html(register: Register, stream: BinaryIO) -> None:
    from rlbcheck.render.formats.templates import stream_template

    stream_template("register.html", stream, register=register, rows=rows, disclaimer=DISCLAIMER)


def write_xlsx(register: Register, stream: BinaryIO) -> None:
    from openpyxl.utils import get_column_letter

    from rlbcheck.files.workbook import CellLink, Cells, add_sheet, new_workbook, workbook_bytes

    def linked() -> Iterator[Cells]:
        for row in register:
            *texts, path = rows.cells(register, row)
            yield [*texts, CellLink(path, rows.report_link(register, row)) if path else ""]

    book, widths = new_workbook(streamed=True), rows.widths(register)
    try:
        sheet = add_sheet(book, "Register", widths, linked())
    except BaseException:
        book.worksheets[0].close()
        raise
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{register.verdicts.total() + 1}"
    closing = [*register.commonest_failures(), (), ("", rows.tally(register)), ("", DISCLAIMER)]
    closing += [("Office", register.office)] if register.office else []
    add_sheet(book, rows.COMMONEST, dict(zip(rows.COMMONEST_HEADINGS, (36, 80, 10), strict=True)), closing)
    stream.write(workbook_bytes(book))
