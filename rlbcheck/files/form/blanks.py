"""Reads `n/a` and a lone dash as blank, except where one is the name of something."""

from collections import Counter
from collections.abc import Mapping

from rlbcheck.files.form.cells import Cell
from rlbcheck.files.form.tables import FormColumn, FormTable, tables
from rlbcheck.parsing.fields import Text
from rlbcheck.values.blanks import stands_for_blank

_TABLES_THAT_INHERIT = ("Storeys", "Walls", "Openings", "Changes")
_OWN_NAMES = (("id",), ("name",))
# For each column that refers to an item: the table and the column that name such items.
_REFERENCES = {
    "storey": ("Storeys", "storey"),
    "like": ("Storeys", "storey"),
    "wall": ("Walls", "wall"),
    "changed wall": ("Walls", "wall"),
    "changed opening": ("Openings", "id"),
    "void": ("Outline", "void"),
}


def is_unknown_if_marked(table: FormTable, column: FormColumn) -> bool:
    """False where a mark may be a name, or where a blank may not be unknown, which validation decides."""
    if isinstance(column.reader, Text):
        return column.name in ("rules", "without")
    if column.path and table.title in _TABLES_THAT_INHERIT:
        return False
    return "left out" not in column.help.lower() and column.name != "draft"


def clear_marks_that_name_nothing(by_table: Mapping[str, list[dict[str, Cell]]]) -> None:
    """A mark is an item's name if no item beside it has the same, and refers to an item if one has it."""
    for title, records in by_table.items():
        for key in (key for key, column in tables()[title].columns.items() if column.path in _OWN_NAMES):
            marked = [record for record in records if stands_for_blank(_text(record, key))]
            names = [tuple(_text(record, each) for each in ("storey", "wall", key)) for record in marked]
            counts = Counter(names)
            for record, name in zip(marked, names, strict=True):
                if counts[name] > 1:
                    record[key] = record[key]._replace(text="")
    for key, (title, own) in _REFERENCES.items():
        known = {_text(item, own) for item in by_table[title] if key != "void" or _text(item, "void kind")}
        for record in (record for records in by_table.values() for record in records):
            if stands_for_blank(_text(record, key)) and _text(record, key) not in known:
                record[key] = record[key]._replace(text="")


def _text(record: Mapping[str, Cell], key: str) -> str:
    return record[key].text.casefold() if key in record else ""
