"""A small house as a workbook, to be changed as people and other programs change one."""

import io
import re
import zipfile

import openpyxl

from rlbcheck.files.submission import plain_data, submission_from_bytes

SHEETS = {
    "Building": [
        ["Field", "Value", "Unit", "Help", "Notes"],
        ["name", "House", None, "Name of the building."],
        ["parapet", None, "m", "Height of the parapet."],
        ["site.pga", 0.1, "g"],
        ["masonry.unit_strength", 15, "MPa"],
        ["masonry.holes", None, "%"],
        ["declared.diaphragms", None],
        ["declared.floors_tied", None],
        ["use.dwellings", None],
    ],
    "Storeys": [["Storey", "Like", "Height (m)", "Slab.live (kPa)"], ["Ground", None, 2.7, 2]],
    "Walls": [
        ["Storey", "Wall", "From x (m)", "From y (m)", "To x (m)", "To y (m)", "Thickness (mm)",
         "Role", "Notes"],
        ["Ground", "A", 0, 0, 8, 0, 240],
        ["Ground", "B", 8, 0, 8, 6, 240],
        ["Ground", "C", 8, 6, 0, 6, 240],
        ["Ground", "D", 0, 6, 0, 0, 240],
        ["Ground", "E", 3, 0, 3, 6, 240],
        ["Ground", "F", 5, 0, 5, 6, 240],
    ],
    "Openings": [
        ["Storey", "Wall", "Id", "Kind", "At (m)", "Width (m)", "Height (m)", "Sill (m)"],
        ["Ground", "A", None, "window", 1, 1.2, 1.2, 0.9],
        ["Ground", "A", None, "window", 6, 1.2, 1.2, 0.9],
    ],
}  # fmt: skip


def workbook(**changes):
    """Each change is a sheet's name, with new values by cell."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in SHEETS.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for name, value in changes.get(title, {}).items():
            sheet[name] = value
    return book


def saved(book, *replacements, parts=None):
    """The bytes of a workbook, with each (pattern, replacement) applied to its XML, and more `parts`."""
    plain, edited = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(edited, "w") as target:
        texts = {name: source.read(name).decode() for name in source.namelist()}
        for pattern, replacement in replacements:
            assert any(re.search(pattern, text) for text in texts.values()), pattern
            texts = {name: re.sub(pattern, replacement, text) for name, text in texts.items()}
        for name, text in (texts | (parts or {})).items():
            target.writestr(name, text)
    return edited.getvalue()


def read(book):
    """The building as plain data, and the notices as one text."""
    submission = submission_from_bytes(book if isinstance(book, bytes) else saved(book), "form.xlsx")
    return plain_data(submission.measured.building), "\n".join(submission.notices)


def walls(building):
    return {wall.get("id"): wall for wall in building["storeys"][0]["walls"]}
