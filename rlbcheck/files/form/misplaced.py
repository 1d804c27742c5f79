"""Recognises a value that was typed beside its own cell."""

import re

from rlbcheck.files.form.tables import FormColumn, key_of, tables
from rlbcheck.files.form.unit_names import unit_named
from rlbcheck.parsing.fields import Text
from rlbcheck.values.errors import FieldError

_QUANTITY = re.compile(r"[-+]?[.,]?\d[\d.,]*\s*(.*)")
_FIELD_AND_VALUE = re.compile(r"([\w.]+)\s*[\s:=]\s*(.+)")


def is_value(text: str, column: FormColumn | None) -> bool:
    """Whether text is a number, with or without a unit, or else an answer that the field accepts."""
    if (match := _QUANTITY.fullmatch(text)) and (not match[1] or unit_named(match[1])):
        return True
    if column is None:
        return text.lower() in ("yes", "no", "true", "false")
    return accepts(column, text)


def accepts(column: FormColumn, text: str) -> bool:
    """False for a field of free text, which would accept any note."""
    try:
        column.reader.validate(text)
    except FieldError:
        return False
    return not isinstance(column.reader, Text)


def is_value_in_place_of_unit(text: str, column: FormColumn | None) -> bool:
    if unit_named(text) and (column is None or column.unit):
        return False
    is_free_text = column is not None and isinstance(column.reader, Text)
    return is_value(text, column) or _QUANTITY.fullmatch(text) is not None or is_free_text


def is_field_with_value(text: str) -> bool:
    """Whether a field's name has its value after it in the same cell, as in `parapet: 1.5`."""
    match = _FIELD_AND_VALUE.fullmatch(text)
    column = tables()["Building"].columns.get(key_of(match[1])) if match else None
    return bool(match and column and is_value(match[2], column))
